//! What the vendors' tools and users' designs need of the RTL. Each rule also meets a fault that breaks it.

use std::fs;

use anyhow::{Result, anyhow, ensure};
use rtlfft_hdl::{Config, Core, Core::*, Param::*, Sources};
use rtlfft_synth::read_script;

use super::portability::{corners, extremes};
use crate::{
    checks::{Check, Spec, configs, fails_with},
    programs::{pinned_verilator, script, system_verilator, yosys},
    rtl::{Fault, injected, paths, write_rtl},
    scratch::Scratch,
};

type Rule = fn(&Config, &Sources, &Scratch) -> Result<()>;

/// Where the loops are longest, beyond the corners that every tool gets.
const LARGEST: &[Spec] = &[
    (Parallel, 1024, &[]),
    (Stream, 65536, &[(Lanes, 64), (RuntimeSize, 1)]),
    (Mixed, 59049, &[]),
];

const SMALL: &[Spec] = &[
    (Stream, 16, &[]),
    (Stream, 8, &[(Lanes, 2), (NaturalOutput, 0), (RuntimeSize, 1)]),
    (Iterative, 8, &[]),
    (Mixed, 6, &[]),
    (Parallel, 4, &[]),
    (Radix8, 2, &[]),
    (SplitRadix, 2, &[]),
];

const REVERSE: &str = "common/rtlfft_reverse.sv";
const ROUND: &str = "common/rtlfft_round.sv";
const RAM: &str = "tech/rtlfft_ram.sv";
const COUNTER: &str = "common/rtlfft_counter.sv";

/// Each with the message that it must get.
const BREACHES: &[(Fault, &str)] = &[
    (
        (COUNTER, "endmodule", "if (1) begin : g_a end endmodule"),
        "Quartus Standard needs `generate`",
    ),
    (
        (REVERSE, "for (i = 0", "for (genvar i = 0"),
        "Quartus Standard needs the genvar",
    ),
    ((REVERSE, " : g_bit", ""), "Quartus Standard needs a name"),
    (
        ("common/rtlfft_delay.sv", " : g_line", ""),
        "Quartus Standard needs a name",
    ),
    ((REVERSE, "i < BITS", "i < 2001"), "Gowin stops a loop"),
    (
        ("common/rtlfft_axis_in.sv", "lane < LANES", "lane < 2001"),
        "Gowin stops a loop",
    ),
    (
        ("common/rtlfft_twiddle_pkg.sv", "n = 16", "n = 4004"),
        "Gowin stops a loop",
    ),
    (
        ("common/rtlfft_math_pkg.sv", "i < bits", "i < bits + 2001"),
        "Gowin stops a loop",
    ),
    (
        (COUNTER, "endmodule", "localparam real HALF = 1; endmodule"),
        "Quartus has no real values",
    ),
    (
        (COUNTER, "endmodule", "localparam int ONE = 0.5 * 2; endmodule"),
        "Quartus has no real values",
    ),
    (
        (COUNTER, "endmodule", "localparam int ONE = $cos(0); endmodule"),
        "Quartus has no $cos",
    ),
    (
        (COUNTER, "if (rst)", "if (rst inside {1})"),
        "Quartus Standard has no `inside`",
    ),
    (
        (COUNTER, "parameter int", "parameter type T = int, parameter int"),
        "Quartus Standard has no type parameters",
    ),
    (
        (COUNTER, "+ 1'b1;", "+ 1'b1;;"),
        "Quartus Standard refuses a second semicolon",
    ),
    (
        (COUNTER, "endmodule", "initial count = 0; endmodule"),
        "Synplify ignores `initial`",
    ),
    ((COUNTER, "input  wire ", "input  logic"), "Vivado needs `input wire`"),
    (
        ("common/rtlfft_check.sv", "assign passed = 1'b1;", ""),
        "Vivado takes the empty module rtlfft_check",
    ),
    (
        (
            ROUND,
            "{{WIDTH{component[IN_WIDTH-1]}}, component}",
            "$signed(component)",
        ),
        "Vivado has dropped the sign",
    ),
    (
        (COUNTER, "always_ff", "(* keep *) always_ff"),
        "only rtl/tech may have an attribute",
    ),
    (
        (COUNTER, "endmodule", "`ifdef YOSYS\n`endif\nendmodule"),
        "only rtl/tech may ask which tool",
    ),
    (
        (
            COUNTER,
            "endmodule",
            "localparam bit A = rtlfft_tech_pkg::FOR_YOSYS; endmodule",
        ),
        "only rtl/tech may ask which tool",
    ),
    ((RAM, "(* no_rw_check, ", "(* "), "Yosys adds collision logic"),
    (
        (RAM, " ramstyle = \"no_rw_check\",", ""),
        "Quartus adds collision logic",
    ),
    (
        (RAM, " syn_ramstyle = \"no_rw_check\",", ""),
        "Synplify adds collision logic",
    ),
    ((RAM, ", rw_addr_collision = \"no\"", ""), "Vivado adds collision logic"),
];
const LOUD_AT_POWER_UP: [(Fault, &str); 2] = [
    (
        (
            "common/rtlfft_skid_buffer.sv",
            "valid || stalled_q",
            "valid || !advance",
        ),
        "m_axis_tvalid is high",
    ),
    (
        ("common/rtlfft_axis_in.sv", "awake_q && ready", "!rst"),
        "s_axis_tready is high",
    ),
];
const UNHAPPY_NEIGHBOURS: [(Fault, &str); 2] = [
    ((COUNTER, "/* verilator lint_off TIMESCALEMOD */", ""), "TIMESCALEMOD"),
    (
        (COUNTER, "/* verilator lint_off TIMESCALEMOD */", "`timescale 1ns / 1ps"),
        "TIMESCALEMOD",
    ),
];

/// `xtask/scripts/vendor_rules.py` has these rules, with their messages.
fn language(config: &Config, rtl: &Sources, dir: &Scratch) -> Result<()> {
    let files = paths(&write_rtl(rtl, config.core(), dir)?);
    let parameters = config
        .parameters()
        .into_iter()
        .map(|(name, value)| format!("-G{name}={value}"));
    dir.run(
        script("vendor_rules.py")?
            .args(["--top", &config.core().module()])
            .args(parameters)
            .args(files),
    )?;
    Ok(())
}

fn quiet_at_power_up(config: &Config, rtl: &Sources, dir: &Scratch) -> Result<()> {
    let read = read_script(
        &write_rtl(rtl, config.core(), dir)?,
        &config.core().module(),
        &config.parameters(),
    );
    let ports = ["m_axis_tvalid", "s_axis_tready"];
    let proofs = ports.map(|port| format!("tee -q -o {port}.log sat -seq 1 -set-init-zero -prove {port} 0\n"));
    yosys(
        dir,
        &format!(
            "{read}proc; flatten; cutpoint t:$mul t:$memrd*; delete t:$mem*; opt_clean\n{}",
            proofs.concat()
        ),
    )?;
    for port in ports {
        let proved = fs::read_to_string(dir.join(format!("{port}.log")))?.contains("no model found: SUCCESS");
        ensure!(
            proved,
            "{port} is high when an FPGA powers up with every register at zero, which AXI forbids"
        );
    }
    Ok(())
}

/// A user's file, with a timescale or without, before ours or after.
fn beside_a_users_files(ours: &[String], options: &[&str], dir: &Scratch) -> Result<()> {
    for header in ["", "`timescale 1ns / 1ps\n`default_nettype none\n"] {
        fs::write(dir.join("user.sv"), format!("{header}module user (); endmodule\n"))?;
        let theirs = ["user.sv".to_owned()];
        for files in [[&theirs[..], ours], [ours, &theirs]] {
            for mut verilator in [pinned_verilator()?, system_verilator()?] {
                dir.run(
                    verilator
                        .args(["--lint-only", "-Wno-MULTITOP"])
                        .args(options)
                        .args(files.concat()),
                )
                .map_err(|error| anyhow!("Verilator warns beside a file with {header:?}: {error}"))?;
            }
        }
    }
    Ok(())
}

/// Every file is read, and no core is elaborated.
fn timescales(rtl: &Sources, dir: &Scratch) -> Result<()> {
    rtl.write_to(&dir.join("rtl"))?;
    beside_a_users_files(&paths(rtl), &["--top-module", "user"], dir)
}

pub fn checks() -> Result<Vec<Check>> {
    let rules: [(_, Rule, _, &[_]); 2] = [
        ("language", language, [configs(LARGEST)?, corners()?].concat(), BREACHES),
        ("power-up", quiet_at_power_up, configs(SMALL)?, &LOUD_AT_POWER_UP),
    ];
    let (mut checks, quick) = (Vec::new(), [extremes()?, configs(SMALL)?].concat());
    for (title, rule, configs, faults) in rules {
        for config in configs {
            let (name, is_weekly) = (format!("vendor rules: {title} of {config}"), !quick.contains(&config));
            checks.push(Check::new(name, move |dir| rule(&config, &Sources::embedded(), dir)).weekly_if(is_weekly));
        }
        // The quick checks show once that the tool can find a breach.
        for (number, &(fault @ (file, right, wrong), symptom)) in faults.iter().enumerate() {
            let name = format!("vendor rules: {title} with `{wrong}` for `{right}` in {file}");
            let is_found = move |dir: &_| {
                let config = Config::new(Stream, 16, &[(Lanes, 2)])?;
                fails_with(rule(&config, &injected(fault)?, dir), symptom)
            };
            checks.push(Check::new(name, is_found).weekly_if(number > 0));
        }
    }
    checks.push(Check::new("vendor rules: timescales", |dir| {
        timescales(&Sources::embedded(), dir)
    }));
    checks.extend(UNHAPPY_NEIGHBOURS.map(|(fault, symptom)| {
        let name = format!("vendor rules: timescales with `{}` for `{}`", fault.2, fault.1);
        Check::new(name, move |dir| fails_with(timescales(&injected(fault)?, dir), symptom))
    }));
    checks.extend(Core::EVERY.iter().map(|&core| {
        Check::new(
            format!("vendor rules: no warning for {core} at its defaults, beside a user's files"),
            move |dir| beside_a_users_files(&paths(&write_rtl(&Sources::embedded(), core, dir)?), &["-Wall"], dir),
        )
        .weekly_if(true)
    }));
    Ok(checks)
}
