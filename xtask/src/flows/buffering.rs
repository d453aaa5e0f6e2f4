//! The framer as an ADC's buffer, at exactly the rate that it promises to take, and just above it.

use std::fs;

use anyhow::Result;
use rtlfft_hdl::{Core, Sources};

use super::exported::simulate;
use crate::{
    checks::{Check, fails_with},
    rtl::{paths, write_rtl},
    scratch::Scratch,
};

const TOP: &str = "framer_buffering_tb";
const TESTBENCH: &str = include_str!("../../../sim/framer_buffering_tb.sv");

fn run(settings: &str, dir: &Scratch) -> Result<()> {
    fs::write(dir.join("tb.sv"), TESTBENCH)?;
    let mut arguments = Vec::from_iter(settings.split(' ').map(|setting| format!("-P{TOP}.{setting}")));
    arguments.extend(paths(&write_rtl(&Sources::embedded(), Core::Framer, dir)?));
    let arguments = Vec::from_iter(arguments.iter().map(String::as_str).chain(["tb.sv"]));
    simulate(dir, TOP, &arguments)
}

pub fn checks() -> Vec<Check> {
    vec![Check::new(
        "the framer buffers a steady source, up to its limit",
        |dir| {
            for settings in [
                "HOP=16 CYCLES_PER_SAMPLE=1",
                "HOP=16 CYCLES_PER_SAMPLE=9",
                "HOP=16 CYCLES_PER_SAMPLE=2 TAPS=4",
                "HOP=15 CYCLES_PER_SAMPLE=2 WINDOW=1",
                "HOP=8 CYCLES_PER_SAMPLE=2 TAPS=3",
                "HOP=1 CYCLES_PER_SAMPLE=16",
            ] {
                run(settings, dir)?;
            }
            fails_with(
                run("HOP=16 CYCLES_PER_SAMPLE=3 SINK_CYCLES=49", dir),
                "a sample was refused",
            )
        },
    )]
}
