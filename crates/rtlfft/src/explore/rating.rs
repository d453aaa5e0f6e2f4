//! Measures each configuration, and finds the ones that no other beats.

use anyhow::{Result, bail};
use rtlfft_hdl::{Config, Param, Sources, Window, internal::Shape};
use rtlfft_model::{Counts, internal::estimate_area};
use rtlfft_synth::{Resources, synthesise};

use super::{
    Args,
    meter::{Measured, Meter, Unsound},
    search::Search,
};
use crate::stimulus::StimulusArgs;

pub struct Row {
    pub config: Config,
    pub measured: Measured,
    pub multipliers: u64,
    pub area_estimate: f64,
    pub resources: Option<Resources>,
    pub unbeaten: bool,
}

pub fn samples_per_clock(config: &Config) -> f64 {
    Shape::of(config).samples() as f64 / f64::from(config.period())
}

/// `config` with the cheapest word lengths that meet the need, if any do.
pub fn rate(args: &Args, stimulus: &StimulusArgs, rtl: &Sources, config: &Config) -> Result<Option<Row>> {
    if args
        .samples_per_clock
        .is_some_and(|need| samples_per_clock(config) < need)
    {
        return Ok(None);
    }
    let meter = Meter::new(stimulus, config)?;
    let need_db = args.min_sqnr.unwrap_or(f64::NEG_INFINITY);
    let Some(config) = Search::new(config, &meter).cheapest(&args.freedom(config), need_db)? else {
        return Ok(None);
    };
    let resources = match args.target.map(|target| synthesise(&config, rtl, target)).transpose() {
        Err(wrong @ rtlfft_synth::Error::Undefined { .. }) => bail!(Unsound(wrong.to_string())),
        resources => resources?,
    };
    let counts = Counts::theory(&config);
    Ok(Some(Row {
        measured: meter.measure(&config)?,
        multipliers: counts.real_multipliers,
        area_estimate: estimate_area(&config, &counts),
        resources,
        unbeaten: false,
        config,
    }))
}

impl Row {
    /// Figures of which less is better.
    fn costs(&self) -> Vec<f64> {
        let area = match &self.resources {
            Some(used) => [used.logic(), used.flip_flops, used.dsps, used.rams]
                .map(|amount| amount as f64)
                .to_vec(),
            None => vec![self.multipliers as f64, self.area_estimate],
        };
        // Accuracy counts as it is shown, so that no mark hangs on a difference that nobody sees.
        let accuracy = (self.measured.sqnr_db * 10.0).round();
        [
            -accuracy,
            -samples_per_clock(&self.config),
            self.config.latency().into(),
        ]
        .into_iter()
        .chain(area)
        .collect()
    }
}

/// Only rows that are alike in these can stand in for each other.
fn job(config: &Config) -> impl PartialEq + use<> {
    let Shape {
        input,
        output,
        is_transform,
        ..
    } = Shape::of(config);
    let encoding = (!output.is_fixed_point()).then_some(output.encoding);
    (
        config.points(),
        config.channels(),
        Window::of(config),
        [Param::Hop, Param::Taps, Param::Rows].map(|param| config.get(param)),
        (!is_transform).then_some((config.core(), input.encoding)),
        input.is_one_sided(),
        encoding,
    )
}

pub fn mark_unbeaten(rows: &mut [Row]) {
    let costs: Vec<_> = rows.iter().map(|row| (job(&row.config), row.costs())).collect();
    for (row, (job, own)) in rows.iter_mut().zip(&costs) {
        let beats = |other: &Vec<f64>| other != own && other.iter().zip(own).all(|(theirs, ours)| theirs <= ours);
        row.unbeaten = !costs.iter().any(|(other_job, other)| other_job == job && beats(other));
    }
}
