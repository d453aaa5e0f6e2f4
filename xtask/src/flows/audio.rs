//! The worked example of `docs/spectrometer.md`, from a WAV file to a routed netlist.

use std::fs;

use anyhow::{Result, anyhow, ensure};
use rtlfft_hdl::{Config, Core, Param::*, Sources};
use rtlfft_synth::{Design, Target, Testbench, route_design};

use super::exported::simulate;
use crate::{
    checks::{Check, fails_with},
    programs::rtlfft,
    rtl::{paths, write_rtl},
    scratch::Scratch,
};

const TOP: &str = "audio_spectrum";
const DESIGN: &str = include_str!("../../../examples/audio_spectrum.sv");
const TESTBENCH: &str = include_str!("../../../examples/audio_spectrum_tb.sv");
const AUDIO: &[u8] = include_bytes!("../../../examples/two_tones.wav");

fn config() -> Result<Config> {
    let settings = [(Reuse, 16), (IterativeCore, 1), (RealInput, 1), (Decibels, 1)];
    Ok(Config::new(Core::Spectrometer, 256, &settings)?)
}

pub fn design() -> Result<Design> {
    Ok(Design::core(&config()?, &Sources::embedded()).wrapped(TOP, DESIGN.to_owned()))
}

/// Writes `in.hex` and `out.hex`.
fn model_the_audio(dir: &Scratch) -> Result<()> {
    fs::write(dir.join("audio.wav"), AUDIO)?;
    let report = rtlfft(
        "sim --engine model --average 2 --input audio.wav --hex-in in.hex --hex-out out.hex",
        &config()?,
        dir,
    )?;
    let facts = [
        "(1.500 kHz) at -6.0 dBFS",
        "(9.000 kHz) at -",
        "a frame every 16344 cycles",
    ];
    ensure!(facts.iter().all(|fact| report.contains(fact)), "{report}");
    Ok(())
}

fn on_rtl(design: &str, dir: &Scratch) -> Result<()> {
    model_the_audio(dir)?;
    let mut files = paths(&write_rtl(&Sources::embedded(), Core::Spectrometer, dir)?);
    for (name, text) in [("design.sv", design), ("tb.sv", TESTBENCH)] {
        fs::write(dir.join(name), text)?;
        files.push(name.to_owned());
    }
    simulate(
        dir,
        "audio_spectrum_tb",
        &Vec::from_iter(files.iter().map(String::as_str)),
    )
}

fn on_the_up5k(dir: &Scratch) -> Result<()> {
    model_the_audio(dir)?;
    let design = design()?;
    let mut files = vec![("tb.sv".to_owned(), TESTBENCH.to_owned())];
    for name in ["in.hex", "out.hex"] {
        files.push((name.to_owned(), fs::read_to_string(dir.join(name))?));
    }
    let verdict = design.verify(
        Target::Ice40,
        &Testbench {
            top: format!("{TOP}_tb"),
            files,
        },
    )?;
    verdict.failure.map_or(Ok(()), |failure| Err(anyhow!(failure)))?;

    Ok(route_design(&design, Target::Ice40, 1).map(drop)?)
}

pub fn checks() -> Vec<Check> {
    vec![
        Check::new(
            "audio example: routed on the UP5K, and verified as a netlist",
            on_the_up5k,
        )
        .weekly_if(true),
        Check::new("audio example: as RTL, and with half the FIFO", |dir| {
            on_rtl(DESIGN, dir)?;
            fails_with(
                on_rtl(&DESIGN.replace("FIFO_ADDRESS_BITS = 7", "FIFO_ADDRESS_BITS = 6"), dir),
                "overran",
            )
        })
        .weekly_if(true),
    ]
}
