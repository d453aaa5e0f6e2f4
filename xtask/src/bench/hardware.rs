//! What the cores cost, and how accurate they are.

use std::{ops::RangeInclusive, time::Instant};

use anyhow::{Result, ensure};
use rtlfft_cosim::{Bench, Frame, RunOptions, internal::timing_of};
use rtlfft_hdl::{Config, Core, Param, Sources};
use rtlfft_model::{Accuracy, Direction, Signal};
use rtlfft_synth::{Design, Resources, Target, read_script, route, route_design, synthesise};
use rtlfft_tools::in_parallel;

use crate::{
    checks::{Spec, configs},
    flows::{audio, drop_ins::USUAL_AMD},
    markdown::table,
    programs::yosys,
    rtl::write_rtl,
    scratch::Scratch,
    vendor_ip::Case,
};

pub type Seeds = RangeInclusive<u32>;

/// One placement can move a clock rate by 10% or more, so a headline figure is the median of three.
pub const MEDIAN_SEEDS: Seeds = 1..=3;
pub const ONE_SEED: Seeds = 1..=1;

const RESOURCES: [&str; 5] = ["LUTs", "memory LUTs", "flip-flops", "DSPs", "RAMs"];
const NOISE_FRAMES: u64 = 32;

/// A row for each configuration. If all are at the default size, their options leave it out.
fn measured(
    header: &[&str],
    specs: &[Spec],
    figures: impl Fn(&Config) -> Result<Vec<String>> + Sync,
) -> Result<String> {
    let is_default_size = specs.iter().all(|&(_, points, _)| points == 1024);
    let rows = in_parallel(&configs(specs)?, |config| {
        let options = format!("`{config}`");
        let options = if is_default_size {
            options.replace(" --points 1024", "")
        } else {
            options
        };
        Ok([vec![options], figures(config)?].concat())
    });
    Ok(table(header, &rows.into_iter().collect::<Result<Vec<_>>>()?))
}

pub fn build(config: &Config) -> Result<Bench> {
    Ok(Bench::build_for(config, &Sources::embedded(), NOISE_FRAMES)?)
}

/// The noise fills half the range of `width` bits.
pub fn on_noise(bench: &Bench, config: &Config, width: u32) -> Result<Accuracy> {
    let samples = |number| match width {
        16 => Signal::Noise.frame_for(config, config.points(), 1, number),
        _ => Signal::Noise.frame(config.points(), width, 1, number),
    };
    let noise = |number| Frame::new(samples(number), Direction::Forward);
    let report = bench.run((0..NOISE_FRAMES).map(noise), &RunOptions::default())?;
    Ok(report.failure.map_or(Ok(report.accuracy), Err)?)
}

fn sqnr(accuracy: &Accuracy) -> String {
    format!("{:.1}", accuracy.sqnr_db().unwrap_or(f64::NAN))
}

pub fn accuracy(specs: &[Spec]) -> Result<String> {
    measured(
        &["on noise", "rms error, LSB", "SQNR, dB", "latency", "period"],
        specs,
        |config| {
            let bench = build(config)?;
            let (accuracy, timing) = (on_noise(&bench, config, 16)?, bench.timing()?);
            let rms = format!("{:.3}", accuracy.rms_error());
            Ok(vec![
                rms,
                sqnr(&accuracy),
                timing.latency.to_string(),
                timing.period.to_string(),
            ])
        },
    )
}

pub fn at_three_levels(specs: &[Spec]) -> Result<String> {
    measured(
        &["SQNR in dB, on noise of", "±16384", "±1024", "±64", "latency"],
        specs,
        |config| {
            let bench = build(config)?;
            let at_width = |width| Ok(sqnr(&on_noise(&bench, config, width)?));
            [16, 12, 8]
                .into_iter()
                .map(at_width)
                .chain([Ok(bench.timing()?.latency.to_string())])
                .collect()
        },
    )
}

/// Some of the sizes of `rtlfft_dft`, and the worst of them all.
pub fn over_the_sizes() -> Result<String> {
    let [fixed, floating] = [0, 1].map(|is_on| Config::new(Core::Dft, 3240, &[(Param::BlockFloat, is_on)]));
    let (fixed, floating) = (fixed?, floating?);
    let benches = [build(&fixed)?, build(&floating)?];
    let figures = in_parallel(&Vec::from_iter(fixed.frame_sizes()), |&size| {
        let count = NOISE_FRAMES.max(16384 / size as u64);
        let noise = |number| Frame::new(Signal::Noise.frame(size, 16, 1, number), Direction::Forward);
        let accuracy = |bench: &Bench| {
            let report = bench.run((0..count).map(noise), &RunOptions::default())?;
            anyhow::Ok(report.failure.map_or(Ok(report.accuracy), Err)?)
        };
        let (latency, period) = timing_of(&benches[0], &[noise(0)])?;
        let sqnr = accuracy(&benches[1])?.sqnr_db().unwrap_or(f64::NAN);
        Ok((size, accuracy(&benches[0])?.rms_error(), sqnr, latency, period))
    });
    let figures = figures.into_iter().collect::<Result<Vec<_>>>()?;
    let shown = figures
        .iter()
        .filter(|row| [12, 72, 300, 1200, 2916, 3072, 3240].contains(&row.0));
    let mut rows = Vec::from_iter(shown.map(|(size, rms, sqnr, latency, period)| {
        vec![
            size.to_string(),
            format!("{rms:.3}"),
            format!("{sqnr:.1}"),
            latency.to_string(),
            period.to_string(),
        ]
    }));
    let rms = figures.iter().map(|row| row.1).fold(0.0, f64::max);
    let sqnr = figures.iter().map(|row| row.2).fold(f64::INFINITY, f64::min);
    let worst = format!("The worst of all {}", figures.len());
    rows.push(vec![
        worst,
        format!("{rms:.3}"),
        format!("{sqnr:.1}"),
        String::new(),
        String::new(),
    ]);
    let header = [
        "Size",
        "rms error with the fixed shift, LSB",
        "SQNR with `BLOCK_FLOAT`, dB",
        "latency",
        "period",
    ];
    Ok(table(&header, &rows))
}

fn amounts(used: &Resources) -> Vec<String> {
    let amounts = used
        .lut_sites()
        .into_iter()
        .chain(used.amounts().map(|(_, amount)| amount));
    amounts.map(|amount| amount.to_string()).collect()
}

pub fn resources(target: Target, specs: &[Spec]) -> Result<String> {
    let sites: &[_] = if target == Target::Xc7 { &["LUT sites"] } else { &[] };
    measured(
        &[&[target.to_string().as_str()], sites, &RESOURCES[..]].concat(),
        specs,
        |config| Ok(amounts(&synthesise(config, &Sources::embedded(), target)?)),
    )
}

/// In MHz.
#[derive(Debug, PartialEq)]
pub struct ClockRates {
    pub median: f64,
    least: f64,
    most: f64,
}

impl ClockRates {
    /// There is an odd number of `rates`.
    fn of(mut rates: Vec<f64>) -> Self {
        rates.sort_by(f64::total_cmp);
        Self {
            median: rates[rates.len() / 2],
            least: rates[0],
            most: rates[rates.len() - 1],
        }
    }
}

pub fn clock_rates(config: &Config, target: Target, seeds: Seeds) -> Result<ClockRates> {
    let rates = in_parallel(&Vec::from_iter(seeds), |&seed| {
        route(config, &Sources::embedded(), target, seed)
    });
    Ok(ClockRates::of(
        rates
            .into_iter()
            .map(|routed| Ok(routed?.clock_mhz))
            .collect::<Result<_>>()?,
    ))
}

pub fn routed(target: Target, seeds: Seeds, specs: &[Spec]) -> Result<String> {
    let has_range = seeds != ONE_SEED;
    let rate: &[_] = if has_range {
        &["median MHz", "range"]
    } else {
        &["MHz, seed 1"]
    };
    measured(
        &[&[target.to_string().as_str()], &RESOURCES[..], rate].concat(),
        specs,
        |config| {
            let mut figures = amounts(&synthesise(config, &Sources::embedded(), target)?);
            let ClockRates { median, least, most } = clock_rates(config, target, seeds.clone())?;
            figures.push(format!("{median:.1}"));
            figures.extend(has_range.then(|| format!("{least:.1} to {most:.1}")));
            Ok(figures)
        },
    )
}

/// A scaled, pipelined drop-in of 1024 points, and the bare cores that are nearest to it.
pub fn drop_in() -> Result<String> {
    let (rtl, usual, dir) = (Sources::embedded(), Case::amd(USUAL_AMD), Scratch::new()?);
    let (general, tuned) = (usual.drop_in(&dir)?, usual.with(Param::MinShift, 10).drop_in(&dir)?);
    let fixed = Config::new(Core::Stream, 1024, &[(Param::Multipliers, 3)])?;
    let bare = |name, config| (name, Design::core(config, &rtl), Config::latency(config));
    let designs = [
        (
            "The drop-in, for every schedule",
            general.design(&rtl)?,
            general.latency(),
        ),
        bare("`rtlfft_stream` with the same shifts", general.config()),
        (
            "The drop-in with `--min-shift 10`",
            tuned.design(&rtl)?,
            tuned.latency(),
        ),
        bare("`rtlfft_stream` with the same shifts", tuned.config()),
        bare("`rtlfft_stream` with a fixed shift", &fixed),
    ];
    let rows = in_parallel(&designs, |(name, design, latency)| {
        let used = amounts(&design.resources(Target::Xc7)?);
        Ok([vec![name.to_string()], used, vec![latency.to_string()]].concat())
    });
    let header = [&["xc7", "LUT sites"], &RESOURCES[..], &["latency"]].concat();
    Ok(table(&header, &rows.into_iter().collect::<Result<Vec<_>>>()?))
}

/// A table of one design, with its clock rate if it was routed.
pub fn design_row(design: &Design, target: Target, clock_mhz: Option<f64>) -> Result<String> {
    let (name, used) = (target.to_string(), design.resources(target)?);
    let header = [name.as_str()].into_iter().chain(used.lut_sites().map(|_| "LUT sites"));
    let header = header.chain(RESOURCES).chain(clock_mhz.map(|_| "MHz, seed 1"));
    let row = [format!("`{}`", design.top)].into_iter().chain(amounts(&used));
    let row = row.chain(clock_mhz.map(|rate| format!("{rate:.1}")));
    Ok(table(&Vec::from_iter(header), &[row.collect()]))
}

pub fn audio_example() -> Result<String> {
    let design = audio::design()?;
    let (used, routed) = (
        design.resources(Target::Ice40)?,
        route_design(&design, Target::Ice40, 1)?,
    );
    ensure!(
        routed.clock_mhz > 12.0,
        "the audio example is too slow for a common board's oscillator"
    );
    Ok(format!(
        "The example takes {} LUTs, {} DSPs and {} RAMs of the \
         iCE40 UP5K, and reaches {:.1} MHz with seed 1.",
        used.luts, used.dsps, used.rams, routed.clock_mhz
    ))
}

pub fn reading_time() -> Result<String> {
    let dir = Scratch::new()?;
    let rtl = write_rtl(&Sources::embedded(), Core::Stream, &dir)?;
    let script = read_script(&rtl, &Core::Stream.module(), &[("LOG2_N", 16)]);
    // Preparing Yosys is no part of the time.
    rtlfft_synth::yosys()?;
    let start = Instant::now();
    yosys(&dir, &format!("{script}proc\n"))?;
    let seconds = start.elapsed().as_secs_f64();
    Ok(format!(
        "Yosys reads the 65536-point streaming core in {seconds:.0} s, most of it working out the twiddles."
    ))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_median_is_the_middle_rate_whatever_its_seed() {
        let rates = ClockRates::of(vec![170.0, 137.0, 165.0]);
        assert_eq!(
            rates,
            ClockRates {
                median: 165.0,
                least: 137.0,
                most: 170.0
            }
        );
    }
}
