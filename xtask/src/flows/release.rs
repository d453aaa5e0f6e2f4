//! The clients of each release that need other people's tools. The rest are tests of the `rtlfft` crate.

use std::fs;

use anyhow::{Result, ensure};
use rtlfft_hdl::{Config, Core, Sources};

use super::exported::simulate;
use crate::{
    checks::{Check, fails_with},
    programs::rtlfft_json,
    rtl::{injected, paths},
    scratch::Scratch,
};

/// A testbench's name and text.
type Client = (&'static str, &'static str);

const FIRST: Client = ("release_0_1_tb", include_str!("../../../sim/release_0_1_tb.sv"));
const SECOND: Client = ("release_df61750_tb", include_str!("../../../sim/release_df61750_tb.sv"));
const SYNTH_KEYS: &str = "passed failure config target luts memory_luts flip_flops dsps rams device clock_mhz cells \
                          lut_sites unregistered_dsps verified verified_without";

/// Each client, a file and a parameter that a new one displaces, and the core that must then fail.
const MOVES: [(Client, &str, &str, &str); 2] = [
    (FIRST, "stream/rtlfft_stream.sv", "parameter int RUNTIME_SIZE", "core 5"),
    (SECOND, "real/rtlfft_real.sv", "parameter int DSP_WIDTH", "core 0"),
];

fn by_position((top, design): Client, rtl: &Sources, dir: &Scratch) -> Result<()> {
    rtl.write_to(&dir.join("rtl"))?;
    fs::write(dir.join("tb.sv"), design)?;
    let files = paths(rtl);
    simulate(
        dir,
        top,
        &Vec::from_iter(files.iter().map(String::as_str).chain(["tb.sv"])),
    )
}

fn synth_keeps_its_keys(dir: &Scratch) -> Result<()> {
    let report = rtlfft_json("synth --target ice40", &Config::new(Core::Radix2, 2, &[])?, dir)?;
    SYNTH_KEYS.split(' ').try_for_each(|key| {
        ensure!(report.get(key).is_some(), "it has no {key}");
        Ok(())
    })
}

pub fn checks() -> Vec<Check> {
    let mut checks = vec![Check::new("release: synth keeps its keys", synth_keeps_its_keys)];
    for (client @ (name, _), file, parameter, symptom) in MOVES {
        checks.push(Check::new(
            format!("release: parameters and ports by position in {name}"),
            move |dir| by_position(client, &Sources::embedded(), dir),
        ));
        checks.push(Check::new(
            format!("release: {name} sees a parameter that moves"),
            move |dir| {
                let moved = injected((file, parameter, &format!("parameter int NEW = 0,\n{parameter}")))?;
                fails_with(by_position(client, &moved, dir), symptom)
            },
        ));
    }
    checks
}
