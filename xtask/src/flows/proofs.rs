//! Proves `sim/formal/rtlfft_properties.sv` at small sizes.
//!
//! The rules of the handshake close by induction in Yosys. The rules about counts do not, as a stall
//! can hide a wrong count for ever. But each depends on about a hundred registers at most, so ABC, which is
//! Yosys's logic engine, can find an invariant or visit every state that is reachable.

use std::fs;

use anyhow::{Result, bail, ensure};
use rtlfft_hdl::{Config, Core::*, Param::*, Sources, internal::Shape};
use rtlfft_synth::read_script;

use crate::{
    checks::{Check, Spec, fails_with},
    programs::{debian, yosys},
    rtl::{Fault, essence_for, injected},
    scratch::Scratch,
};

const PROPERTIES: &str = include_str!("../../../sim/formal/rtlfft_properties.sv");

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Rule {
    Handshake,
    StaysReady,
    EveryFrame,
    BeatCount,
    Cover,
}
use Rule::*;

/// A core, and a fault with the rule that it must break.
const FOR_ALL_TIME: &[(Spec, Fault, Rule)] = &[
    (
        (Stream, 16, &[(RuntimeSize, 1)]),
        (INPUT, "frames_inside_q == 0", "frames_inside_q <= 1"),
        BeatCount,
    ),
    (
        (Parallel, 8, &[]),
        ("common/rtlfft_skid_buffer.sv", "if (advance) skid_q", "skid_q"),
        Handshake,
    ),
    ((Stream, 4, &[]), (READOUT, "<= {hold, 1'b0}", "<= 2'b10"), EveryFrame),
    (
        (Stream, 4, &[(NaturalOutput, 0)]),
        ("stream/rtlfft_stream_stage.sv", "|| emitted[", "&& !emitted["),
        Cover,
    ),
    (
        (Stream, 8, &[(Lanes, 2), (DcCentred, 1)]),
        (
            "stream/rtlfft_stream_order.sv",
            "(position) << LOG2_LANES",
            "(position)",
        ),
        BeatCount,
    ),
    (
        (Stream, 2, &[(CyclicPrefix, 1)]),
        (READOUT, "wraps && !hold", "wraps"),
        BeatCount,
    ),
    (
        (Stream, 4, &[(StripPrefix, 1)]),
        (INPUT, "in_ready = en &&", "in_ready = en && !(is_prefix && valid_q) &&"),
        StaysReady,
    ),
    (
        (Stream, 2, &[(Channels, 2)]),
        (INPUT, "LOG2_LANES << LOG2_CHANNELS) - 1", "LOG2_LANES) - 1"),
        EveryFrame,
    ),
    (
        (Stream, 4, &[(BlockFloat, 1)]),
        (
            "stream/rtlfft_stream_block_float.sv",
            "RESCALE)\n  ) u_valid",
            "RESCALE + 1)\n  ) u_valid",
        ),
        BeatCount,
    ),
    (
        (Iterative, 8, &[(BlockFloat, 1), (DcCentred, 1)]),
        ("iterative/rtlfft_iterative_unload.sv", "position ^ flip", "position"),
        BeatCount,
    ),
    (
        (Iterative, 8, &[(Radix, 4), (InPlace, 0)]),
        (
            "iterative/rtlfft_iterative_schedule.sv",
            " && (output_free || !last_pass)",
            "",
        ),
        EveryFrame,
    ),
    (
        (Mixed, 6, &[(DcCentred, 1)]),
        ("mixed/rtlfft_mixed_centre.sv", "position < HALF", "position <= HALF"),
        BeatCount,
    ),
    (
        (Mixed, 9, &[]),
        (
            "mixed/rtlfft_mixed_gather.sv",
            "(out_valid && !last)",
            "(out_valid && !last && write)",
        ),
        EveryFrame,
    ),
    (
        (Real, 16, &[(Lanes, 2)]),
        ("real/rtlfft_real_pairs.sv", "{!full_q[write_page_q],", "{full_q == 0,"),
        StaysReady,
    ),
    (
        (Real, 16, &[(Lanes, 2), (InverseOnly, 1)]),
        ("real/rtlfft_real_inverse.sv", "pair_index, 1'b0}", "pair_index, 1'b1}"),
        BeatCount,
    ),
    (
        (Real, 16, &[(IterativeCore, 1)]),
        ("real/rtlfft_real_passes.sv", "repeats_q + 1'b1", "repeats_q"),
        EveryFrame,
    ),
    (
        (Iterative, 8, &[(Reuse, 2)]),
        (
            "iterative/rtlfft_iterative_schedule.sv",
            "may_read || !reading_q",
            "may_read",
        ),
        EveryFrame,
    ),
    (
        (Float, 8, &[(IterativeCore, 1)]),
        (FLOAT_BUFFER, "(out_valid && !played)", "out_valid"),
        EveryFrame,
    ),
    (
        (Dft, 12, &[]),
        ("dft/rtlfft_dft_schedule.sv", " && (output_free || !is_last)", ""),
        BeatCount,
    ),
    (
        (Framer, 8, &[(Lanes, 2), (Taps, 2)]),
        (FRAMER_BUFFER, "!held_q[RING_BITS];", "held_q[RING_BITS-:2] == 0;"),
        StaysReady,
    ),
    (
        (Framer, 8, &[(Hop, 3), (Window, 1), (Reuse, 2)]),
        (FRAMER_BUFFER, "LAST_LEAVING = HOP - 1", "LAST_LEAVING = HOP - 2"),
        EveryFrame,
    ),
    (
        (OverlapAdd, 8, &[(Hop, 3)]),
        ("blocks/rtlfft_overlap_queue.sv", "out_ready && out_last", "out_ready"),
        EveryFrame,
    ),
    (
        (OverlapAdd, 8, &[(Window, 1)]),
        ("blocks/rtlfft_overlap_queue.sv", "$clog2(2 * HOP)", "$clog2(HOP)"),
        StaysReady,
    ),
    (
        (Transpose, 8, &[(Rows, 2), (Channels, 2)]),
        (
            "blocks/rtlfft_transpose_core.sv",
            " && (full_q || !fetched_first_q)",
            "",
        ),
        EveryFrame,
    ),
];

/// These have too many states, so they are proved for this many cycles after a reset. That lets a first frame out.
const BOUNDED: &[(u32, (Spec, Fault, Rule))] = &[
    (
        41,
        (
            (Mixed, 6, &[(CyclicPrefix, 1), (StripPrefix, 1)]),
            (READOUT, "+ 1'b1 - prefix", "- prefix"),
            BeatCount,
        ),
    ),
    (
        56,
        (
            (Float, 8, &[(DcCentred, 1)]),
            (FLOAT_BUFFER, " || played);", ");"),
            StaysReady,
        ),
    ),
    (
        80,
        (
            (Spectrometer, 16, &[(MaxLog2Frames, 1)]),
            ("spectrometer/rtlfft_spectrometer_detect.sv", "valid && ends}", "valid}"),
            EveryFrame,
        ),
    ),
    (
        90,
        (
            (Dft, 24, &[]),
            ("dft/rtlfft_dft_unload.sv", "if (claim) {number_q", "{number_q"),
            BeatCount,
        ),
    ),
];

const FLOAT_BUFFER: &str = "float/rtlfft_float_buffer.sv";
const FRAMER_BUFFER: &str = "blocks/rtlfft_framer_buffer.sv";
const INPUT: &str = "stream/rtlfft_stream_input.sv";
const READOUT: &str = "stream/rtlfft_stream_readout.sv";

fn parameters(config: &Config) -> Vec<(&'static str, u32)> {
    let (shape, points) = (Shape::of(config), config.points());
    let sizes = [
        ("IN_BITS", shape.input.tdata_width()),
        ("OUT_BITS", shape.output.tdata_width()),
        ("IN_BEATS", shape.batch * shape.input.beats()),
        (
            "FIRST_BEATS",
            shape.batch * shape.input.values_in(0, points) / shape.input.lanes,
        ),
        ("OUT_BEATS", shape.output.beats() / shape.output.packets),
        ("PACKETS", shape.output.packets),
        ("OUT_LANES", shape.output.lanes),
        ("POINTS", points),
        ("MOST_HALVINGS", config.frame_sizes().count() - 1),
        ("WHOLE_SIZE", usize::from(shape.takes_whole_size)),
        ("STAYS_READY", usize::from(shape.stays_ready)),
    ];
    let own = [
        Channels,
        NaturalOutput,
        CyclicPrefix,
        StripPrefix,
        DcCentred,
        MaxLog2Frames,
    ];
    let sizes = sizes.into_iter().map(|(name, size)| (name, size as u32));
    sizes
        .chain(own.map(|param| (param.name(), config.get(param))))
        .chain([("LATENCY", config.latency())])
        .collect()
}

impl Rule {
    const ALL: [Self; 5] = [Handshake, StaysReady, EveryFrame, BeatCount, Cover];

    /// Yosys's commands that leave its result in `RULE.log`, or a circuit in `RULE.aig` with an output that is high
    /// when the assertion fails or the cover is met.
    fn script(self) -> String {
        let keep = |assertions| format!("design -load whole; chformal -remove {assertions} %n; opt_clean");
        let circuit = format!(
            "opt -fine -keepdc; techmap; opt -keepdc -purge; setundef -undriven -anyseq; formalff -clk2ff; dffunmap; \
             aigmap; opt_clean; write_aiger -zinit {self:?}.aig\n"
        );
        let one = |assertion| format!("{}; select -assert-count 1 t:$assert; {circuit}", keep(assertion));
        match self {
            Handshake => format!(
                "{}; select -assert-count 2 t:$assert; tee -q -o {self:?}.log sat -tempinduct -maxsteps 4 -prove-asserts\n",
                keep("c:quiet_after_reset c:holds_while_stalled %u")
            ),
            StaysReady => one("c:stays_ready"),
            EveryFrame => one("c:every_frame_and_no_other"),
            BeatCount => one("c:beats_follow_count"),
            Cover => format!("design -load whole; chformal -remove; expose w:covered; opt_clean; {circuit}"),
        }
    }

    fn holds(self, cycles: Option<u32>, dir: &Scratch) -> Result<bool> {
        if self == Handshake {
            return Ok(fs::read_to_string(dir.join("Handshake.log"))?.contains("Induction step proven"));
        }
        let abc = |engine: &str| {
            let script = format!("read_aiger {self:?}.aig; strash; orpos; scleanup; scorr; dc2; print_stats; {engine}");
            dir.run(debian("berkeley-abc", "berkeley-abc")?.args(["-c", &script]))
        };
        // Random runs find most traces at once. What they miss, the proof finds.
        if abc("sim3 -F 50 -W 20 -R 20")?.contains("was asserted") {
            return Ok(self == Cover);
        }
        // A search of the states can take minutes or a second, by the luck of its order. What it finds hard, property-directed
        // reachability often finds easy.
        if cycles.is_none() && abc("pdr -T 2")?.contains("Property proved") {
            return Ok(self != Cover);
        }
        let cycles = cycles.map(|cycles| if self == Cover { 2 * cycles } else { cycles });
        let printed = abc(&cycles.map_or("reach -B 5000000 -F 2000".to_owned(), |cycles| {
            format!("bmc3 -g -F {cycles}")
        }))?;
        let is_constant_zero = printed.contains("lat =    0  and =      0") && abc("sat")?.contains("UNSATISFIABLE");
        let bounded = cycles.is_some_and(|cycles| printed.contains(&format!("No output asserted in {cycles} frames")));
        match printed {
            printed if printed.contains("was asserted") => Ok(self == Cover),
            printed if printed.contains("proved unreachable") || bounded || is_constant_zero => Ok(self != Cover),
            printed => bail!("ABC did not decide {self:?}:\n{printed}"),
        }
    }
}

fn prove(config: &Config, rtl: &Sources, rules: &[Rule], cycles: Option<u32>, dir: &Scratch) -> Result<()> {
    let rtl = essence_for(rtl, config.core());
    rtl.write_to(&dir.join("rtl"))?;
    fs::write(
        dir.join("properties.sv"),
        format!("`define CORE {}\n{PROPERTIES}", config.module_with_parameters()),
    )?;
    // No property depends on what a product is, so products become free inputs.
    let prepare = format!(
        "read_verilog -sv -formal -defer properties.sv\n{}proc; cutpoint *rtlfft_product*/t:$mul; flatten; async2sync; \
         chformal -lower; opt_clean; memory -nordff; design -save whole\n",
        read_script(&rtl, "rtlfft_properties", &parameters(config))
    );
    yosys(dir, &rules.iter().fold(prepare, |script, rule| script + &rule.script()))?;
    // ABC then need not run again after an edit that leaves its circuits as they were.
    fs::remove_dir_all(dir.join("rtl"))?;
    for rule in rules {
        ensure!(rule.holds(cycles, dir)?, "{rule:?} does not hold");
    }
    Ok(())
}

pub fn checks() -> Result<Vec<Check>> {
    let bounded = BOUNDED.iter().map(|&(cycles, proof)| (Some(cycles), proof));
    let (mut checks, mut broken) = (Vec::new(), Vec::new());
    for (cycles, ((core, points, settings), fault, rule)) in
        bounded.chain(FOR_ALL_TIME.iter().map(|&proof| (None, proof)))
    {
        let narrow = [(InWidth, 4), (TwiddleWidth, 8)]
            .into_iter()
            .filter(|(param, _)| param.applies_to(core));
        let config = Config::new(core, points, &[&Vec::from_iter(narrow), settings].concat())?;
        let (faulty, span) = (
            config.clone(),
            cycles.map_or("all time".to_owned(), |cycles| format!("{cycles} cycles")),
        );
        let is_slow = cycles.is_some()
            || [InverseOnly, RuntimeSize, IterativeCore]
                .iter()
                .any(|&param| config.is_on(param))
            || core == Mixed && config.is_on(DcCentred);
        checks.push(
            Check::new(format!("proof for {span}: {config}"), move |dir| {
                prove(&config, &Sources::embedded(), &Rule::ALL, cycles, dir)
            })
            .weekly_if(is_slow),
        );
        // The quick checks show once that each rule can fail.
        let name = format!("proof: a fault in {} breaks {rule:?} for {faulty}", fault.0);
        let fails = move |dir: &_| fails_with(prove(&faulty, &injected(fault)?, &[rule], cycles, dir), "does not hold");
        checks.push(Check::new(name, fails).weekly_if(broken.contains(&rule)));
        broken.push(rule);
    }
    Ok(checks)
}
