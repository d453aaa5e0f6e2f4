//! What `rtlfft export --name` writes.

use std::{fs, path::Path, process::Command};

use anyhow::{Result, anyhow, ensure};
use rtlfft_hdl::{
    Config,
    Core::*,
    Param::*,
    Sources,
    internal::{Table, sources_from},
};
use rtlfft_synth::{Design, Target};

use super::{exported::simulate, netlists};
use crate::{
    checks::{Check, Spec, configs, fails_with},
    programs::{debian, rtlfft, script, system_verilator, yosys},
    root,
    rtl::{essence_of, injected, paths, write_rtl},
    scratch::Scratch,
};

const EACH_CORE: &[Spec] = &[
    (Stream, 1024, &[(Multipliers, 3)]),
    (Iterative, 4096, &[]),
    (
        Stream,
        64,
        &[(Lanes, 4), (RuntimeSize, 1), (CyclicPrefix, 1), (InWidth, 9)],
    ),
    (
        Stream,
        16,
        &[
            (Channels, 2),
            (BlockFloat, 1),
            (DcCentred, 1),
            (StripPrefix, 1),
            (InWidth, 7),
        ],
    ),
    (Stream, 2, &[]),
    (Mixed, 18, &[(InWidth, 6), (TwiddleWidth, 10)]),
    (
        Framer,
        128,
        &[(Window, 1), (Taps, 2), (Hop, 96), (InWidth, 8), (RealInput, 1)],
    ),
    (Parallel, 8, &[(InWidth, 8)]),
    (Radix2, 8, &[(InWidth, 5), (OutWidth, 9)]),
    (Radix4, 8, &[(InWidth, 8)]),
    (Radix8, 8, &[(InWidth, 8)]),
    (SplitRadix, 8, &[(InWidth, 8)]),
];

/// These add no kind of table or memory to those, so they are not synthesised.
const BUILT_ON_THOSE: &[Spec] = &[
    (Dft, 12, &[]),
    (Dft, 384, &[(BlockFloat, 1), (InWidth, 8)]),
    (Framer, 8, &[]),
    (Framer, 8, &[(Lanes, 8), (Taps, 3), (Reuse, 2)]),
    (OverlapAdd, 16, &[(Window, 5), (Hop, 8)]),
    (Transpose, 8, &[(Rows, 2)]),
    (Spectrometer, 16, &[(Window, 0), (Hop, 4), (Taps, 2)]),
    (Mixed, 16, &[(InWidth, 6)]),
    (Mixed, 15, &[(InWidth, 6), (DcCentred, 1)]),
    (Mixed, 24, &[(InWidth, 6)]),
    (Real, 16, &[(IterativeCore, 1), (Reuse, 2)]),
    (Spectrometer, 16, &[(IterativeCore, 1), (RealInput, 1), (Reuse, 16)]),
    (Real, 256, &[(InverseOnly, 1), (InWidth, 9)]),
    (
        Spectrometer,
        64,
        &[(RealInput, 1), (Lanes, 4), (Window, 3), (Decibels, 1)],
    ),
    (Spectrometer, 32, &[(IterativeCore, 1), (Window, 4), (InWidth, 32)]),
    (Float, 16, &[(IterativeCore, 1), (RuntimeSize, 1)]),
    (Float, 32, &[]),
];

const TABLES_IN_RAM: &[Spec] = &[
    (Iterative, 1024, &[(InWidth, 4), (TwiddleWidth, 16)]),
    (
        Spectrometer,
        512,
        &[(IterativeCore, 1), (InWidth, 4), (TwiddleWidth, 12)],
    ),
];

fn listed_files(dir: &Path) -> Result<Vec<String>> {
    let list = fs::read_to_string(dir.join("files.f"))?;
    Ok(list.lines().map(str::to_owned).collect())
}

/// Exports into `dir`, and returns the lines of `files.f`.
fn export(name: &str, config: &Config, dir: &Path) -> Result<Vec<String>> {
    fs::create_dir_all(dir)?;
    rtlfft(&format!("export --out . --name {name}"), config, dir)?;
    listed_files(dir)
}

pub fn passes_on_icarus(config: &Config, dir: &Scratch) -> Result<()> {
    export("fft", config, dir)?;
    simulate(dir, "fft_tb", &["-c", "files.f", "fft_tb.sv"])
}

fn passes_in_each_tool(config: &Config, dir: &Scratch) -> Result<()> {
    passes_on_icarus(config, dir).and_then(|()| each_tool_accepts(dir))
}

/// This and the next are for a block called `fft` that has been exported into `dir`.
pub fn each_tool_accepts(dir: &Scratch) -> Result<()> {
    let files = listed_files(dir)?;
    dir.run(script("vendor_rules.py")?.args(["--top", "fft"]).args(&files))?;
    dir.run(debian("ghdl", "ghdl")?.args(["-s", "fft_component.vhd"]))?;
    // With `-i` the core may be missing, so that this reads the top alone.
    dir.run(debian("iverilog", "iverilog")?.args(["-g2001", "-i", "-t", "null", "fft.v"]))?;
    dir.run(system_verilator()?.args(["--lint-only", "-Wall", "-f", "files.f"]))
        .map(drop)
}

/// Each build compiles Verilator's runtime again, which takes longer than all the other tools together.
pub fn verilator_runs(dir: &Scratch) -> Result<()> {
    let build = "--binary --unroll-count 2048 --top-module fft_tb -f files.f fft_tb.sv -MAKEFLAGS OPT_FAST=-O0 \
                 -MAKEFLAGS OPT_GLOBAL=-O0";
    let printed = dir.run_in_order(&mut [
        system_verilator()?.args(build.split_whitespace()),
        &mut Command::new("obj_dir/Vfft_tb"),
    ])?;
    ensure!(printed.contains("PASS"), "{printed}");
    Ok(())
}

fn passes_on_verilator(config: &Config, dir: &Scratch) -> Result<()> {
    export("fft", config, dir).and_then(|_| verilator_runs(dir))
}

fn design(config: &Config, rtl: &Sources) -> Result<Design> {
    let mut files = rtlfft_export::files(config, rtl, Some("fft"))?;
    files.retain(|(path, _)| path.starts_with("rtl/") || path == "fft.v");
    Ok(Design {
        name: format!("the export of {config}"),
        rtl: essence_of(&sources_from(files)),
        top: "fft".into(),
        parameters: Vec::new(),
    })
}

/// Synthesis refuses a netlist whose RAM has undefined contents.
fn tables_survive_yosys_on_ice40(config: &Config, _: &Scratch) -> Result<()> {
    design(config, &Sources::embedded())?.resources(Target::Ice40)?;
    let unguarded = design(config, &injected(netlists::NO_SPARE_COLUMNS)?)?;
    fails_with(
        unguarded.resources(Target::Ice40).map_err(Into::into),
        "SB_RAM40_4K.INIT",
    )
}

fn takes_the_same_blocks(config: &Config, _: &Scratch) -> Result<()> {
    let named = design(config, &Sources::embedded())?;
    let (named, plain) = (
        named.resources(Target::Xc7)?,
        netlists::design(config, &Sources::embedded()).resources(Target::Xc7)?,
    );
    ensure!(
        (named.dsps, named.rams) == (plain.dsps, plain.rams),
        "{named:?} is not {plain:?}"
    );
    Ok(())
}

/// One name is the start of the other, and both differ from `rtl/`, which is in the design too.
fn two_live_in_one_design(dir: &Scratch) -> Result<()> {
    let mut design = vec!["both.sv".to_owned()];
    for (name, points) in [("fft", 128), ("fft_stream", 32)] {
        let files = export(name, &Config::new(Stream, points, &[])?, &dir.join(name))?;
        design.extend(files.iter().map(|file| format!("{name}/{file}")));
        for hex in ["input", "output"].map(|side| format!("{name}_{side}.hex")) {
            fs::copy(dir.join(name).join(&hex), dir.join(hex))?;
        }
        // The first to pass must wait for the other.
        let testbench = fs::read_to_string(dir.join(format!("{name}/{name}_tb.sv")))?;
        fs::write(
            dir.join(format!("{name}_tb.sv")),
            testbench.replace("$finish;", "wait (0);").replace("PASS", "done"),
        )?;
        design.push(format!("{name}_tb.sv"));
    }
    design.extend(paths(&write_rtl(&Sources::embedded(), Stream, dir)?));
    let both = "module both;
  fft_tb a ();
  fft_stream_tb b ();
  initial begin
    wait (a.received == 3 * 128 && b.received == 3 * 32) $display(\"PASS\");
    $finish;
  end
endmodule\n";
    fs::write(dir.join("both.sv"), both)?;
    simulate(dir, "both", &Vec::from_iter(design.iter().map(String::as_str)))
}

/// The top module's ports, as `mock_vendor.tcl` prints them.
fn ports(top: &Path, dir: &Scratch) -> Result<Vec<String>> {
    fs::copy(top, dir.join("fft.v"))?;
    yosys(dir, "read_verilog -lib fft.v\nwrite_json ports.json\n")?;
    let netlist: serde_json::Value = serde_json::from_slice(&fs::read(dir.join("ports.json"))?)?;
    let ports = netlist["modules"]["fft"]["ports"]
        .as_object()
        .ok_or_else(|| anyhow!("fft.v has no ports"))?;
    let line = |(name, port): (_, &serde_json::Value)| {
        let (direction, bits) = (port["direction"].as_str().unwrap_or_default(), port["bits"].as_array());
        format!("port {name} {direction} {}", bits.map_or(0, Vec::len))
    };
    Ok(ports.iter().map(line).collect())
}

fn scripts_name_every_file_and_port(dir: &Scratch) -> Result<()> {
    let home = dir.canonicalize()?.join("my [ip] $cores {1}");
    let config = Config::new(Stream, 64, &[(InWidth, 12), (OutWidth, 20), (Lanes, 2)])?;
    let files: Vec<_> = export("fft", &config, &home)?
        .iter()
        .map(|file| format!("file {}", home.join(file).display()))
        .collect();
    let top = vec!["top fft".to_owned()];
    let fileset = [top.clone(), files.clone()].concat();

    for (tool, script, arguments, expected) in [
        ("vivado", "fft_vivado.tcl", "", files.clone()),
        ("vivado-project", "fft_vivado.tcl", "package theirs", files.clone()),
        (
            "vivado",
            "fft_vivado.tcl",
            "package xc7a35tcpg236-1",
            [files.clone(), top, vec!["saved".into()]].concat(),
        ),
        ("quartus", "fft.qip", "", files.clone()),
        (
            "qsys",
            "fft_hw.tcl",
            "",
            [fileset.clone(), fileset, ports(&home.join("fft.v"), dir)?].concat(),
        ),
    ] {
        let mut tclsh = debian("tclsh", "tcl")?;
        tclsh
            .current_dir(&**dir)
            .arg(root().join("xtask/scripts/mock_vendor.tcl"))
            .arg(tool)
            .arg(home.strip_prefix(dir.canonicalize()?)?.join(script));
        let printed = rtlfft_tools::run(tclsh.args(arguments.split_whitespace()))?;
        ensure!(
            printed.lines().eq(&expected),
            "{script} in {tool} gave:\n{printed}\nand not:\n{}",
            expected.join("\n")
        );
    }
    Ok(())
}

/// A stand-in for the table prints its parameters, which is quick enough for every size.
fn tables_are_those_of_the_rtl(config: &Config, dir: &Scratch) -> Result<()> {
    let stand_in = "module rtlfft_twiddle_rom #(parameter int POINTS = 0, ADDRESS_BITS = 0, STEP = 0, WIDTH = 0)
    (input wire clk, en, input wire [ADDRESS_BITS-1:0] address, output wire [2*WIDTH-1:0] twiddle);
  initial $display(\"Table { points: %0d, address_bits: %0d, step: %0d }\", POINTS, ADDRESS_BITS, STEP);
endmodule\n";
    let rtl = write_rtl(&Sources::embedded(), config.core(), dir)?;
    fs::write(dir.join("rtl/tech/rtlfft_twiddle_rom.sv"), stand_in)?;
    let (top, mut icarus) = (config.core().module(), debian("iverilog", "iverilog")?);
    icarus.args(["-g2012", "-o", "core.vvp", "-s", &top]).args(paths(&rtl));
    icarus.args(
        config
            .parameters()
            .iter()
            .map(|(name, value)| format!("-P{top}.{name}={value}")),
    );

    let printed = dir.run_in_order(&mut [&mut icarus, debian("vvp", "iverilog")?.arg("core.vvp")])?;
    let asked = std::collections::BTreeSet::from_iter(printed.lines().map(str::to_owned));
    let written = Table::all(config).iter().map(|table| format!("{table:?}")).collect();
    ensure!(
        asked == written,
        "{config} has {asked:?}, and an export would have {written:?}"
    );
    Ok(())
}

fn tables_at_every_size() -> Result<Vec<Check>> {
    let shapes = [
        (Iterative, Radix, 2),
        (Iterative, Radix, 4),
        (Stream, Lanes, 1),
        (Stream, Lanes, 2),
        (Stream, Lanes, 8),
        (Real, Lanes, 4),
    ];
    let sizes = (1..=16)
        .flat_map(|log2_n| shapes.map(|(core, param, value)| Config::new(core, 1 << log2_n, &[(param, value)])));
    let check = |config: Config| {
        let is_weekly = config.points() > 1024;
        Check::new(format!("named export: the tables of {config}"), move |dir| {
            tables_are_those_of_the_rtl(&config, dir)
        })
        .weekly_if(is_weekly)
    };
    Ok(sizes
        .flatten()
        .chain([Config::new(Stream, 8192, &[(Lanes, 64)])?])
        .map(check)
        .collect())
}

pub fn checks() -> Result<Vec<Check>> {
    let on = |title, config: &Config, body: fn(&Config, &Scratch) -> Result<()>| {
        let config = config.clone();
        Check::new(format!("named export: {title} {config}"), move |dir| body(&config, dir))
    };
    let mut checks = vec![
        Check::new("named export: two in one design", two_live_in_one_design),
        Check::new("named export: the vendors' scripts", scripts_name_every_file_and_port),
    ];
    for (number, config) in configs(&[EACH_CORE, BUILT_ON_THOSE].concat())?.iter().enumerate() {
        checks.push(on("each tool accepts", config, passes_in_each_tool).weekly_if(config.points() > 1024));
        checks.push(on("Verilator runs", config, passes_on_verilator).weekly_if(number > 0));
    }
    for config in configs(EACH_CORE)? {
        checks.push(on("DSPs and RAMs of", &config, takes_the_same_blocks).weekly_if(true));
    }
    for config in configs(TABLES_IN_RAM)? {
        checks
            .push(on("iCE40 tables of", &config, tables_survive_yosys_on_ice40).weekly_if(config.core() != Iterative));
    }
    checks.extend(tables_at_every_size()?);
    Ok(checks)
}
