//! What the cores cost, and how accurate they are.

use std::time::Instant;

use anyhow::Result;
use rtlfft::text::table;
use rtlfft_cosim::{Bench, Frame, RunOptions};
use rtlfft_hdl::{Config, Core::*, Param::*, Sources};
use rtlfft_model::{Accuracy, Direction, Signal};
use rtlfft_synth::{Target, read_script, route, synthesise};
use rtlfft_tools::in_parallel;

use crate::{
    checks::{Spec, configs},
    programs::yosys,
    rtl::write_rtl,
};

const RESOURCES: [&str; 5] = ["LUTs", "memory LUTs", "flip-flops", "DSPs", "RAMs"];
const ACCURACY_AND_TIMING: [&str; 5] = ["on noise", "rms error, LSB", "SQNR, dB", "latency", "period"];

fn measured(
    header: &[&str],
    specs: &[Spec],
    figures: impl Fn(&Config) -> Result<Vec<String>> + Sync,
) -> Result<String> {
    let rows = in_parallel(&configs(specs)?, |config| Ok([vec![format!("`{config}`")], figures(config)?].concat()));
    Ok(table(header, 1, rows.into_iter().collect::<Result<Vec<_>>>()?))
}

/// The noise fills half the range of `width` bits.
fn on_noise(bench: &Bench, config: &Config, width: u32) -> Result<Accuracy> {
    let samples = |number| match width {
        16 => Signal::Noise.frame_for(config, config.points(), 1, number),
        _ => Signal::Noise.frame(config.points(), width, 1, number),
    };
    let noise = |number| Frame::new(samples(number), Direction::Forward);
    let report = bench.run((0..32).map(noise), &RunOptions::default())?;
    Ok(report.failure.map_or(Ok(report.accuracy), Err)?)
}

fn accuracy_and_timing(config: &Config) -> Result<Vec<String>> {
    let bench = Bench::build(config)?;
    let (accuracy, timing) = (on_noise(&bench, config, 16)?, bench.timing()?);
    let (rms, sqnr) = (accuracy.rms_error(), accuracy.sqnr_db().unwrap_or(f64::NAN));
    Ok(vec![format!("{rms:.3}"), format!("{sqnr:.1}"), timing.latency.to_string(), timing.period.to_string()])
}

fn resources(config: &Config, target: Target) -> Result<Vec<String>> {
    let used = synthesise(config, &Sources::embedded(), target)?;
    Ok(used
        .lut_sites()
        .into_iter()
        .chain(used.amounts().map(|(_, amount)| amount))
        .map(|amount| amount.to_string())
        .collect())
}

fn on(target: Target, specs: &[Spec]) -> Result<String> {
    let sites: &[_] = if target == Target::Xc7 { &["LUT sites"] } else { &[] };
    measured(&[&[target.to_string().as_str()], sites, &RESOURCES[..]].concat(), specs, |config| {
        resources(config, target)
    })
}

fn routed(target: Target, specs: &[Spec]) -> Result<String> {
    measured(&[&[target.to_string().as_str()], &RESOURCES[..], &["MHz"]].concat(), specs, |config| {
        Ok([resources(config, target)?, vec![format!("{:.1}", route(config, &Sources::embedded(), target)?.clock_mhz)]]
            .concat())
    })
}

pub fn headline() -> Result<Vec<String>> {
    let three = (Multipliers, 3);
    Ok(vec![
        measured(
            &ACCURACY_AND_TIMING,
            &[
                (Stream, 1024, &[]),
                (Stream, 1024, &[(Shift, 9)]),
                (Stream, 1024, &[(OutWidth, 22), (Shift, 5)]),
                (Stream, 1024, &[(OutWidth, 22), (Shift, 4)]),
                (Stream, 1024, &[(GroupStages, 2), (NaturalOutput, 0)]),
                (Stream, 1024, &[(GroupStages, 4)]),
                (Stream, 1024, &[(Lanes, 4)]),
                (Iterative, 1024, &[]),
                (Iterative, 1024, &[(InPlace, 0)]),
                (Iterative, 1024, &[(Radix, 4)]),
                (Iterative, 1024, &[(Radix, 4), (InPlace, 0)]),
            ],
            accuracy_and_timing,
        )?,
        on(
            Target::Xc7,
            &[
                (Stream, 1024, &[three]),
                (Stream, 1024, &[]),
                (Stream, 1024, &[(GroupStages, 2), (NaturalOutput, 0)]),
                (Stream, 1024, &[three, (GroupStages, 4)]),
                (Stream, 1024, &[three, (Shift, 9)]),
                (Stream, 1024, &[three, (OutWidth, 22), (Shift, 4)]),
                (Stream, 1024, &[three, (Lanes, 4)]),
                (Iterative, 1024, &[three]),
                (Iterative, 1024, &[three, (Radix, 4), (InPlace, 0)]),
            ],
        )?,
        routed(
            Target::Ecp5,
            &[
                (Stream, 1024, &[]),
                (Stream, 1024, &[(Shift, 9)]),
                (Stream, 1024, &[(Shift, 5)]),
                (Stream, 1024, &[(InWidth, 24)]),
                (Iterative, 1024, &[]),
            ],
        )?,
        routed(Target::Ice40, &[(Iterative, 1024, &[(TwiddleWidth, 16)])])?,
        on(Target::Gowin, &[(Stream, 1024, &[]), (Iterative, 1024, &[])])?,
        on(Target::CycloneV, &[(Stream, 1024, &[]), (Iterative, 1024, &[])])?,
    ])
}

fn sqnr_at_three_levels(config: &Config) -> Result<Vec<String>> {
    let bench = Bench::build(config)?;
    let at_width = |width| Ok(format!("{:.1}", on_noise(&bench, config, width)?.sqnr_db().unwrap_or(f64::NAN)));
    [16, 12, 8].into_iter().map(at_width).chain([Ok(bench.timing()?.latency.to_string())]).collect()
}

pub fn options() -> Result<Vec<String>> {
    let (three, floating) = ((Multipliers, 3), (BlockFloat, 1));
    Ok(vec![
        measured(
            &["SQNR in dB, on noise of", "±16384", "±1024", "±64", "latency"],
            &[(Stream, 1024, &[]), (Stream, 1024, &[floating]), (Iterative, 1024, &[floating])],
            sqnr_at_three_levels,
        )?,
        on(
            Target::Xc7,
            &[
                (Stream, 1024, &[three, floating]),
                (Stream, 1024, &[three, (RuntimeShift, 1)]),
                (Stream, 1024, &[three, (DcCentred, 1)]),
                (Stream, 1024, &[three, (StripPrefix, 1)]),
                (Stream, 1024, &[three, (Channels, 4)]),
                (Stream, 1024, &[three, (RuntimeSize, 1), (CyclicPrefix, 1)]),
                (Iterative, 1024, &[three, floating]),
                (Iterative, 1024, &[three, (RuntimeShift, 1)]),
                (Iterative, 1024, &[three, (DcCentred, 1)]),
            ],
        )?,
        routed(
            Target::Ecp5,
            &[
                (Stream, 1024, &[floating]),
                (Stream, 1024, &[(DcCentred, 1), (StripPrefix, 1), (Channels, 4)]),
                (Iterative, 1024, &[floating, (DspWidth, 18)]),
            ],
        )?,
    ])
}

pub fn real() -> Result<Vec<String>> {
    let (three, two_lanes, iterative, inverse) = ((Multipliers, 3), (Lanes, 2), (IterativeCore, 1), (InverseOnly, 1));
    Ok(vec![
        measured(
            &ACCURACY_AND_TIMING,
            &[
                (Real, 1024, &[two_lanes]),
                (Real, 1024, &[two_lanes, inverse]),
                (Real, 1024, &[iterative]),
                (Real, 1024, &[iterative, inverse]),
            ],
            accuracy_and_timing,
        )?,
        on(
            Target::Xc7,
            &[
                (Stream, 1024, &[three, two_lanes]),
                (Real, 1024, &[three, two_lanes]),
                (Real, 1024, &[three, two_lanes, inverse]),
                (Real, 1024, &[three, iterative]),
                (Spectrometer, 1024, &[three]),
                (Spectrometer, 1024, &[three, iterative, (RealInput, 1), (Decibels, 1)]),
            ],
        )?,
        routed(Target::Ecp5, &[(Real, 1024, &[two_lanes]), (Spectrometer, 1024, &[])])?,
        routed(Target::Ice40, &[(Real, 1024, &[three, iterative, (TwiddleWidth, 16), (DspWidth, 16)])])?,
    ])
}

pub fn mixed() -> Result<Vec<String>> {
    let sizes =
        [(Mixed, 60), (Stream, 64), (Mixed, 1000), (Stream, 1024), (Mixed, 1200), (Mixed, 1536), (Stream, 2048)];
    let with = |settings| sizes.map(|(core, points)| (core, points, settings));
    Ok(vec![
        measured(&ACCURACY_AND_TIMING, &with(&[][..]), accuracy_and_timing)?,
        on(Target::Xc7, &with(&[(Multipliers, 3)]))?,
        routed(Target::Ecp5, &with(&[]))?,
    ])
}

pub fn parallel() -> Result<Vec<String>> {
    let both_ways = |points| [(SplitRadix, points, &[][..]), (SplitRadix, points, &[(Multipliers, 0)])];
    Ok(vec![on(Target::Xc7, &[both_ways(64), both_ways(16)].concat())?, routed(Target::Ecp5, &both_ways(16))?])
}

pub fn growth() -> Result<Vec<String>> {
    let sizes = |core| [64, 256, 1024, 4096, 16384, 65536].map(|points| (core, points, &[(Multipliers, 3)][..]));
    let resources = on(Target::Xc7, &[sizes(Stream), sizes(Iterative)].concat())?;

    let dir = tempfile::tempdir()?;
    let script =
        read_script(&write_rtl(&Sources::embedded(), Stream, dir.path())?, &Stream.module(), &[("LOG2_N", 16)]);
    let start = Instant::now();
    yosys(dir.path(), &format!("{script}proc\n"))?;
    Ok(vec![
        resources,
        format!("Yosys reads the 65536-point streaming core in {:.0} s.", start.elapsed().as_secs_f64()),
    ])
}
