//! The clients of release 0.1.0 that need other people's tools. The rest are tests of the `rtlfft` crate.

use std::fs;

use anyhow::{Result, ensure};
use rtlfft_hdl::{Config, Core, Sources};

use super::exported::simulate;
use crate::{
    checks::{Check, fails_with},
    programs::rtlfft_json,
    rtl::{Fault, paths, planted},
    scratch::Scratch,
};

const DESIGN: &str = include_str!("../../../sim/release_0_1_tb.sv");
const SYNTH_KEYS: &str = "passed failure config target luts memory_luts flip_flops dsps rams device clock_mhz cells";
const MOVED_PARAMETER: Fault =
    ("stream/rtlfft_stream.sv", "parameter int RUNTIME_SIZE", "parameter int NEW = 0,\n parameter int RUNTIME_SIZE");

fn by_position(rtl: &Sources, dir: &Scratch) -> Result<()> {
    rtl.write_to(&dir.join("rtl"))?;
    fs::write(dir.join("tb.sv"), DESIGN)?;
    let files = paths(rtl);
    simulate(dir, "release_0_1_tb", &Vec::from_iter(files.iter().map(String::as_str).chain(["tb.sv"])))
}

pub fn checks() -> Vec<Check> {
    vec![
        Check::new("release: parameters and ports by position", |dir| by_position(&Sources::embedded(), dir)),
        Check::new("release: a parameter that moves is seen", |dir| {
            fails_with(by_position(&planted(MOVED_PARAMETER)?, dir), "core 5")
        }),
        Check::new("release: synth keeps its keys", |dir| {
            let report = rtlfft_json("synth --target ice40", &Config::new(Core::Radix2, 2, &[])?, dir)?;
            SYNTH_KEYS.split(' ').try_for_each(|key| {
                ensure!(report.get(key).is_some(), "it has no {key}");
                Ok(())
            })
        }),
    ]
}
