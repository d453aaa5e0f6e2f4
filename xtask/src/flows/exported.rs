//! What `rtlfft export` writes: its testbench and its VHDL.

use std::fs;

use anyhow::{Result, ensure};
use rtlfft_hdl::{Core::*, Param::*};

use crate::{
    checks::{Check, Spec, configs, fails_with},
    programs::{debian, rtlfft},
    scratch::Scratch,
};

/// Icarus has four states, so these also show that no output is X after reset.
const ON_RTL: &[Spec] = &[
    (Parallel, 32, &[(Radix, 16)]),
    (Radix2, 8, &[]),
    (Radix4, 8, &[(InWidth, 5)]),
    (Radix8, 16, &[]),
    (SplitRadix, 16, &[]),
    (Stream, 1024, &[]),
    (Stream, 2, &[(NaturalOutput, 0)]),
    (Stream, 64, &[(Lanes, 4), (RuntimeSize, 1), (CyclicPrefix, 1)]),
    (Mixed, 45, &[(DcCentred, 1), (CyclicPrefix, 1), (StripPrefix, 1)]),
    (Dft, 360, &[(BlockFloat, 1)]),
    (Real, 64, &[(Lanes, 4)]),
    (Real, 16, &[(InverseOnly, 1), (IterativeCore, 1), (InWidth, 7)]),
    (Float, 16, &[(RuntimeSize, 1)]),
    (Spectrometer, 16, &[(Lanes, 16)]),
    (Spectrometer, 32, &[(RealInput, 1), (IterativeCore, 1), (Window, 0)]),
    (Spectrometer, 16, &[(IterativeCore, 1), (Reuse, 4)]),
    (Spectrometer, 16, &[(Hop, 6), (Taps, 3), (Lanes, 2), (Decibels, 1)]),
    (Framer, 8, &[(Hop, 3), (Taps, 5), (Channels, 2), (Reuse, 4)]),
    (Framer, 8, &[(Lanes, 8), (Taps, 2)]),
    (OverlapAdd, 16, &[(Hop, 5), (Window, 5)]),
    (OverlapAdd, 8, &[(Hop, 6), (RealInput, 1)]),
    (Transpose, 8, &[(Rows, 4), (Channels, 2)]),
    (Iterative, 64, &[]),
    (Iterative, 32, &[(Radix, 4), (InPlace, 0), (OutWidth, 24), (Shift, 0)]),
];

const RTL_FILES: [&str; 4] = ["-c", "files.f", "rtlfft_example.sv", "rtlfft_tb.sv"];

pub fn simulate(dir: &Scratch, top: &str, design: &[&str]) -> Result<()> {
    let printed = dir.run_in_order(&mut [
        debian("iverilog", "iverilog")?
            .args(["-g2012", "-s", top, "-o", "tb.vvp"])
            .args(design),
        debian("vvp", "iverilog")?.arg("tb.vvp"),
    ])?;
    ensure!(printed.contains("PASS"), "{printed}");
    Ok(())
}

pub fn checks() -> Result<Vec<Check>> {
    let after_export = |title, specs, then: fn(&Scratch) -> Result<()>| {
        anyhow::Ok(configs(specs)?.into_iter().map(move |config| {
            Check::new(format!("{title} {config}"), move |dir| {
                rtlfft("export --out .", &config, dir).and_then(|_| then(dir))
            })
        }))
    };
    let on_rtl = after_export("export: testbench and VHDL of", ON_RTL, |dir| {
        dir.run(debian("ghdl", "ghdl")?.args(["-s", "rtlfft_component.vhd"]))?;
        simulate(dir, "rtlfft_tb", &RTL_FILES)
    })?;
    let can_fail = after_export(
        "export: the testbench sees a wrong beat of",
        &[(Stream, 8, &[])],
        |dir| {
            let beats = fs::read_to_string(dir.join("output.hex"))?;
            fs::write(dir.join("output.hex"), beats.replacen("1_", "0_", 1))?;
            fails_with(simulate(dir, "rtlfft_tb", &RTL_FILES), "FAIL: beat")
        },
    )?;
    Ok(on_rtl.chain(can_fail).collect())
}
