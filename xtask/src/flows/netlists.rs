//! Synthesised netlists against the model, with their DSP blocks in use.

use std::path::Path;

use anyhow::{Result, anyhow, ensure};
use rtlfft_hdl::{Config, Core::*, Param::*, Sources, internal::sources_from};
use rtlfft_model::Counts;
use rtlfft_synth::{Design, Target, Target::*, Testbench};

use crate::{
    checks::{Check, Spec, configs, fails_with},
    programs::rtlfft,
    rtl::{Fault, essence_for, essence_of, injected},
};

/// The quick checks: the streaming core on both families that users meet most, and on one of them each architecture
/// that does not just wrap another.
const VERIFIED_ALWAYS: &[(Target, Spec)] = &[
    (Ice40, (Iterative, 16, &[(InWidth, 14), (TwiddleWidth, 16)])),
    (
        Ice40,
        (Stream, 16, &[(InWidth, 13), (TwiddleWidth, 16), (Multipliers, 3)]),
    ),
    (Ice40, (Radix8, 8, &[(InWidth, 15), (TwiddleWidth, 20)])),
    (Ice40, (Mixed, 18, &[(InWidth, 6), (TwiddleWidth, 10)])),
    (Ice40, (Iterative, 8, &[(Reuse, 16)])),
    (Xc7, (Framer, 8, &[(Window, 1), (Hop, 3), (Taps, 3)])),
    (
        Ice40,
        (
            OverlapAdd,
            16,
            &[(Window, 5), (Hop, 8), (RealInput, 1), (TwiddleWidth, 16)],
        ),
    ),
    (Xc7, (Dft, 60, &[(Multipliers, 3)])),
    (Ice40, (Transpose, 16, &[(Rows, 8)])),
    (
        Xc7,
        (Stream, 16, &[(InWidth, 24), (TwiddleWidth, 19), (Multipliers, 3)]),
    ),
];

/// A multiplier's operand has two bits more than the input, and a parallel core's have grown by then.
/// An iCE40 block takes 16 by 16 bits, and an xc7 block 25 by 18. With those above, each architecture gets both kinds of
/// product inside those limits, and one beyond them.
const VERIFIED_WEEKLY: &[(Target, Spec)] = &[
    (
        Ice40,
        (
            Real,
            16,
            &[(IterativeCore, 1), (TwiddleWidth, 16), (Multipliers, 3), (DspWidth, 16)],
        ),
    ),
    (Xc7, (Float, 8, &[(IterativeCore, 1), (Multipliers, 3)])),
    (
        Ice40,
        (
            Spectrometer,
            16,
            &[(InWidth, 6), (TwiddleWidth, 10), (IterativeCore, 1), (MaxLog2Frames, 1)],
        ),
    ),
    (Xc7, (Dft, 24, &[])),
    (Xc7, (Iterative, 16, &[(InWidth, 23)])),
    (
        Ice40,
        (
            Framer,
            256,
            &[(Window, 1), (Taps, 2), (RealInput, 1), (TwiddleWidth, 16)],
        ),
    ),
    (
        Ice40,
        (Framer, 8, &[(Taps, 2), (InWidth, 18), (DspWidth, 16), (RealInput, 1)]),
    ),
    (
        Xc7,
        (Framer, 16, &[(Taps, 3), (Lanes, 2), (InWidth, 26), (OutWidth, 40)]),
    ),
    (Xc7, (Framer, 16, &[(Window, 1), (Taps, 4), (Reuse, 8)])),
    (Xc7, (Dft, 360, &[(Multipliers, 3), (BlockFloat, 1), (InWidth, 17)])),
    (Ice40, (Dft, 36, &[(InWidth, 12), (TwiddleWidth, 16), (Multipliers, 3)])),
    (Xc7, (OverlapAdd, 16, &[(Window, 5), (Hop, 8)])),
    (Xc7, (Transpose, 8, &[(Rows, 4), (Channels, 2)])),
    (
        Xc7,
        (
            Spectrometer,
            16,
            &[(Hop, 8), (Taps, 2), (Multipliers, 3), (MaxLog2Frames, 1)],
        ),
    ),
    (Xc7, (Mixed, 18, &[(Multipliers, 3)])),
    (Xc7, (Mixed, 200, &[(Multipliers, 3)])),
    (Xc7, (Mixed, 20, &[(InWidth, 24)])),
    (Ice40, (Mixed, 30, &[(DspWidth, 16)])),
    (Xc7, (Stream, 256, &[(Lanes, 2), (GroupStages, 2), (Multipliers, 3)])),
    (Xc7, (Spectrometer, 16, &[(IterativeCore, 1), (Reuse, 4)])),
    (
        Ice40,
        (
            Spectrometer,
            16,
            &[(IterativeCore, 1), (RealInput, 1), (Decibels, 1), (Reuse, 16)],
        ),
    ),
    (Xc7, (Float, 16, &[(RuntimeSize, 1)])),
    (Xc7, (Float, 16, &[(Multipliers, 3)])),
    (Ice40, (Float, 8, &[(IterativeCore, 1), (Multipliers, 3)])),
    (CycloneV, (Iterative, 16, &[(Multipliers, 3)])),
    (Ecp5, (Iterative, 8, &[(InWidth, 6), (TwiddleWidth, 8)])),
    (Gowin, (Iterative, 8, &[(InWidth, 6), (TwiddleWidth, 8)])),
    (
        Ice40,
        (Iterative, 16, &[(InWidth, 13), (TwiddleWidth, 16), (Multipliers, 3)]),
    ),
    (
        Ice40,
        (Iterative, 16, &[(InWidth, 14), (TwiddleWidth, 16), (Multipliers, 3)]),
    ),
    (Ice40, (Iterative, 256, &[(InWidth, 15), (TwiddleWidth, 17)])),
    (
        Ice40,
        (Iterative, 16, &[(InWidth, 18), (TwiddleWidth, 16), (DspWidth, 16)]),
    ),
    (
        Ice40,
        (Iterative, 16, &[(InWidth, 15), (TwiddleWidth, 16), (DspWidth, 16)]),
    ),
    (
        Ice40,
        (
            Stream,
            16,
            &[(InWidth, 14), (TwiddleWidth, 16), (DspWidth, 16), (Multipliers, 3)],
        ),
    ),
    // This has its twiddles in block RAM.
    (Ice40, (Iterative, 1024, &[(InWidth, 4), (TwiddleWidth, 16)])),
    (Ice40, (Stream, 128, &[(InWidth, 14), (TwiddleWidth, 16)])),
    (Ice40, (Stream, 16, &[(InWidth, 15), (TwiddleWidth, 17), (Lanes, 2)])),
    (Ice40, (Parallel, 16, &[(Radix, 4), (InWidth, 6), (TwiddleWidth, 10)])),
    (
        Ice40,
        (SplitRadix, 16, &[(InWidth, 4), (TwiddleWidth, 16), (Multipliers, 3)]),
    ),
    (Xc7, (Iterative, 512, &[(Multipliers, 3)])),
    (
        Xc7,
        (
            Iterative,
            16,
            &[(InWidth, 24), (TwiddleWidth, 19), (Radix, 4), (InPlace, 0)],
        ),
    ),
    (Xc7, (Stream, 16, &[(InWidth, 23)])),
    (Xc7, (Stream, 128, &[(Multipliers, 3)])),
    (Xc7, (Stream, 16, &[(InWidth, 17), (GroupStages, 2)])),
    (Xc7, (Stream, 16, &[(InWidth, 23), (DspWidth, 25)])),
    (
        Xc7,
        (
            Stream,
            32,
            &[(InWidth, 23), (Multipliers, 3), (GroupStages, 4), (Lanes, 2)],
        ),
    ),
    (
        Xc7,
        (
            Stream,
            16,
            &[
                (BlockFloat, 1),
                (DcCentred, 1),
                (StripPrefix, 1),
                (Channels, 2),
                (InWidth, 19),
                (Multipliers, 3),
            ],
        ),
    ),
    (
        Xc7,
        (
            Iterative,
            16,
            &[(BlockFloat, 1), (DcCentred, 1), (InWidth, 19), (Multipliers, 3)],
        ),
    ),
    (
        Ice40,
        (
            Stream,
            16,
            &[(RuntimeShift, 1), (RuntimeSize, 1), (InWidth, 8), (TwiddleWidth, 16)],
        ),
    ),
    (
        Ice40,
        (
            Real,
            16,
            &[
                (IterativeCore, 1),
                (InverseOnly, 1),
                (TwiddleWidth, 16),
                (Multipliers, 3),
                (DspWidth, 16),
            ],
        ),
    ),
    (Xc7, (Real, 32, &[(Lanes, 2), (Multipliers, 3)])),
    (Xc7, (Spectrometer, 16, &[(Multipliers, 3), (MaxLog2Frames, 2)])),
    (Ice40, (Mixed, 25, &[(InWidth, 8), (TwiddleWidth, 12), (DcCentred, 1)])),
    (Xc7, (Radix4, 16, &[(InWidth, 6)])),
    (Xc7, (SplitRadix, 16, &[(InWidth, 4), (Multipliers, 3)])),
    (Xc7, (Radix2, 8, &[(InWidth, 24), (TwiddleWidth, 21)])),
];

/// In each, an adder's result is an operand of two DSP blocks: a sum of twiddle components, a - b, and the sum in a rotation by W8.
const SHARED_ADDERS: &[Spec] = &[
    (Iterative, 8, &[(InWidth, 26), (Multipliers, 3)]),
    (Iterative, 8, &[(InWidth, 17), (TwiddleWidth, 20), (Multipliers, 3)]),
    (Radix2, 8, &[(InWidth, 19), (TwiddleWidth, 22)]),
];

/// Without it Yosys gives such an adder to one xc7 block, and zero to the other.
const NOT_HELD: Fault = ("tech/rtlfft_product.sv", "!(PRE_ADDED && FITS_A_DSP48E1)", "0");
/// Without it Yosys loses a product of the narrow iterative core.
const NOT_KEPT: Fault = ("tech/rtlfft_product.sv", "(* keep *)", "");
/// Without them Yosys spoils the twiddles in block RAM.
pub const NO_SPARE_COLUMNS: Fault = ("tech/rtlfft_tech_pkg.sv", "COLUMN_GROUP = 16", "COLUMN_GROUP = 1");
/// A fault that leaves nothing undefined.
const WRONG_SIGN: Fault = ("tech/rtlfft_multiply_cascade.sv", "-late_s}", "late_s}");

/// The core, in a form whose netlist stays in the cache when only a comment or another core's function changes.
pub fn design(config: &Config, rtl: &Sources) -> Design {
    Design::core(config, &essence_for(rtl, config.core()))
}

/// Returns how many DSP blocks the netlist has.
pub fn verify(design: &Design, config: &Config, target: Target) -> Result<u64> {
    let verdict = design.verify(target, &rtlfft_export::netlist_testbench(config, &design.top)?)?;
    verdict
        .failure
        .map_or(Ok(design.resources(target)?.dsps), |failure| Err(anyhow!(failure)))
}

/// Returns the DSP blocks. Yosys finds that the clock enable is constant, and packs them another way.
fn with_a_sink_that_never_stalls(config: &Config, rtl: &Sources) -> Result<u64> {
    let (in_bits, out_bits) = (config.input_tdata_width(), config.output_tdata_width());
    let wrapper = format!(
        "module tied (input wire clk, rst, valid, input wire [{in_bits}-1:0] in, output wire [{out_bits}-1:0] out);
  {} core (.clk, .rst, .s_axis_tvalid(valid), .s_axis_tdata(in), .s_axis_tlast(1'b0), .s_axis_tuser(32'b0),
      .m_axis_tready(1'b1), .m_axis_tdata(out));
endmodule\n",
        config.module_with_parameters()
    );
    Ok(Design::core(config, &essence_for(rtl, config.core()))
        .wrapped("tied", wrapper)
        .resources(Ice40)?
        .dsps)
}

/// A caller that knows of no workaround gives one sum to two products. It is the wider operand, as only that port
/// has a pre-adder.
fn a_new_caller_shares_an_adder(rtl: &Sources) -> Result<()> {
    let caller = "module shared (input wire clk, input wire signed [19:0] a, b, input wire [11:0] c, d,
    output wire [63:0] out);
  wire signed [19:0] sum = a + b;
  rtlfft_product #(20, 12, 32) first (.clk, .en(1'b1), .x(sum), .y(c), .out(out[31:0]));
  rtlfft_product #(20, 12, 32) second (.clk, .en(1'b1), .x(sum), .y(d), .out(out[63:32]));
endmodule\n";
    let testbench = "module tb;
  reg clk = 0;
  wire [63:0] out;
  shared u (.clk, .a(20'd3), .b(20'd4), .c(12'd5), .d(12'd6), .out);
  initial begin
    repeat (12) #1 clk = !clk;
    if (out === {32'd42, 32'd35}) $display(\"PASS\");
    else $display(\"FAIL: a product is wrong in %h\", out);
  end
endmodule\n";
    let needed = ["_math_pkg.sv", "_tech_pkg.sv", "/rtlfft_product.sv"];
    let files = rtl
        .files()
        .filter(|(path, _)| needed.iter().any(|end| path.ends_with(end)));
    let files = files
        .chain([("shared.sv", caller)])
        .map(|(path, text)| (path.to_owned(), text.to_owned()));
    let rtl = essence_of(&sources_from(files));
    let design = Design {
        name: "two products".into(),
        rtl,
        top: "shared".into(),
        parameters: Vec::new(),
    };
    let testbench = Testbench {
        top: "tb".into(),
        files: vec![("tb.sv".into(), testbench.into())],
    };
    design
        .verify(Xc7, &testbench)?
        .failure
        .map_or(Ok(()), |failure| Err(anyhow!(failure)))
}

/// Each command must fail its check, with status 1.
fn refused(fault: Fault, command: &str, symptom: &str, dir: &Path) -> Result<()> {
    injected(fault)?.write_to(&dir.join("rtl"))?;
    let narrow = Config::new(Iterative, 16, &[(InWidth, 14), (TwiddleWidth, 16)])?;
    let ran = rtlfft(&format!("{command} --target ice40 --rtl rtl"), &narrow, dir);
    [symptom, "exit status: 1"]
        .iter()
        .try_for_each(|phrase| fails_with(ran.as_ref().map_err(|error| anyhow!("{error}")), phrase))
}

pub fn checks() -> Result<Vec<Check>> {
    let mut checks = Vec::new();
    for (list, is_weekly) in [(VERIFIED_ALWAYS, false), (VERIFIED_WEEKLY, true)] {
        for &(target, (core, points, settings)) in list {
            let config = Config::new(core, points, settings)?;
            let check = Check::new(format!("netlist: {target} {config}"), move |_| {
                let dsps = verify(&design(&config, &Sources::embedded()), &config, target)?;
                ensure!(
                    dsps > 0 || Counts::theory(&config).real_multipliers == 0,
                    "it has no DSP block"
                );
                Ok(())
            });
            checks.push(check.weekly_if(is_weekly));
        }
    }
    for (number, config) in configs(SHARED_ADDERS)?.into_iter().enumerate() {
        let faulty = config.clone();
        let kept = Check::new(format!("netlist: xc7 keeps the shared adders of {config}"), move |_| {
            verify(&design(&config, &Sources::embedded()), &config, Xc7).map(drop)
        });
        let lost = Check::new(
            format!("netlist: without the workaround, xc7 loses an adder of {faulty}"),
            move |_| fails_with(verify(&design(&faulty, &injected(NOT_HELD)?), &faulty, Xc7), "beat"),
        );
        checks.extend([kept.weekly_if(number == 1), lost.weekly_if(true)]);
    }
    checks.push(Check::new(
        "netlist: xc7 keeps an adder that a new caller shares, and needs the workaround",
        |_| {
            a_new_caller_shares_an_adder(&Sources::embedded())?;
            fails_with(a_new_caller_shares_an_adder(&injected(NOT_HELD)?), "a product is wrong")
        },
    ));
    let digits = Config::new(SplitRadix, 16, &[(InWidth, 4), (TwiddleWidth, 12), (Multipliers, 0)])?;
    checks.push(
        Check::new(format!("netlist: xc7 {digits}"), move |_| {
            ensure!(
                verify(&design(&digits, &Sources::embedded()), &digits, Xc7)? == 0,
                "it has a DSP block"
            );
            Ok(())
        })
        .weekly_if(true),
    );
    checks.push(
        Check::new("netlist: a sink that never stalls", |_| {
            let narrow = |core| Config::new(core, 16, &[(InWidth, 12), (TwiddleWidth, 14)]);
            for core in [Stream, Iterative] {
                ensure!(
                    with_a_sink_that_never_stalls(&narrow(core)?, &Sources::embedded())? == 4,
                    "a product is lost"
                );
            }
            fails_with(
                with_a_sink_that_never_stalls(&narrow(Iterative)?, &injected(NOT_KEPT)?),
                "an undefined value",
            )
        })
        .weekly_if(true),
    );
    checks.push(Check::new("netlist: a table that Yosys spoils is found", |_| {
        let config = Config::new(Iterative, 1024, &[(InWidth, 4), (TwiddleWidth, 16)])?;
        fails_with(
            design(&config, &injected(NO_SPARE_COLUMNS)?)
                .resources(Ice40)
                .map_err(Into::into),
            "SB_RAM40_4K.INIT",
        )
    }));
    for (fault, command, symptom) in [
        (
            NOT_KEPT,
            "synth --route",
            "FAIL the ice40 netlist is wrong: an undefined value reaches SB_MAC16.C",
        ),
        (NOT_KEPT, "explore", "is left out: the ice40 netlist is wrong"),
        (WRONG_SIGN, "synth --verify", "FAIL the ice40 netlist is wrong: beat"),
    ] {
        let name = format!("netlist: `{command}` fails on a wrong one");
        checks.push(Check::new(name, move |dir| refused(fault, command, symptom, dir)).weekly_if(command == "explore"));
    }
    Ok(checks)
}
