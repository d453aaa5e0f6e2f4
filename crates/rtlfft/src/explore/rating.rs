//! Measures each configuration, and finds the ones that no other beats.

use anyhow::{Result, bail};
use rtlfft_cosim::{RunOptions, run_model};
use rtlfft_hdl::{Config, Param, Sources};
use rtlfft_model::Counts;
use rtlfft_synth::{Resources, synthesise};

use super::{Args, candidates};
use crate::stimulus::{ShapeArgs, Stimulus, StimulusArgs};

/// Why a configuration's figures would mislead.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Unsound(String);

pub struct Row {
    pub config: Config,
    /// Infinite if there is no error.
    pub sqnr_db: f64,
    pub rms_error: f64,
    pub saturated: u64,
    pub samples_per_clock: f64,
    pub multipliers: u64,
    pub resources: Option<Resources>,
    pub unbeaten: bool,
}

/// The least refinement of `config` that meets the need, if any does.
pub fn rate(args: &Args, stimulus: &StimulusArgs, rtl: &Sources, config: &Config) -> Result<Option<Row>> {
    let samples_per_clock = config.points() as f64 / f64::from(config.period());
    if args.samples_per_clock.is_some_and(|need| samples_per_clock < need) {
        return Ok(None);
    }
    for config in candidates::refinements(args, config) {
        let mut frames = Stimulus::open(stimulus, &ShapeArgs::default(), &config)?;
        let report = run_model(&config, &mut frames, &RunOptions::default(), |_| Ok(()))?;
        if let Some(objection) = frames.objection() {
            bail!(Unsound(objection));
        }
        let sqnr_db = report.accuracy.sqnr_db().unwrap_or(f64::INFINITY);
        if args.min_sqnr.is_none_or(|need| sqnr_db >= need) {
            let resources = match args.target.map(|target| synthesise(&config, rtl, target)).transpose() {
                Err(wrong @ rtlfft_synth::Error::Undefined { .. }) => bail!(Unsound(wrong.to_string())),
                resources => resources?,
            };
            return Ok(Some(Row {
                sqnr_db,
                rms_error: report.accuracy.rms_error(),
                saturated: report.saturated_samples,
                samples_per_clock,
                multipliers: Counts::theory(&config).real_multipliers,
                resources,
                unbeaten: false,
                config,
            }));
        }
    }
    Ok(None)
}

impl Row {
    /// Figures of which less is better. With no synthesis, the word lengths and buffers stand for the area.
    fn costs(&self) -> Vec<f64> {
        let config = &self.config;
        let area = match &self.resources {
            Some(used) => vec![used.luts + used.memory_luts, used.flip_flops, used.dsps, used.rams],
            None => {
                let widths = [Param::InWidth, Param::OutWidth, Param::TwiddleWidth, Param::GuardBits]
                    .map(|param| config.get(param).into());
                [self.multipliers, u64::from(!config.is_on(Param::InPlace))].into_iter().chain(widths).collect()
            }
        };
        // Accuracy counts as it is shown, so that no mark hangs on a difference that nobody sees.
        let performance = [-(self.sqnr_db * 10.0).round(), -self.samples_per_clock, config.latency().into()];
        performance.into_iter().chain(area.into_iter().map(|amount| amount as f64)).collect()
    }
}

pub fn mark_unbeaten(rows: &mut [Row]) {
    let costs: Vec<_> = rows.iter().map(|row| (row.config.points(), row.costs())).collect();
    for (row, (points, own)) in rows.iter_mut().zip(&costs) {
        let beats = |other: &Vec<f64>| other != own && other.iter().zip(own).all(|(theirs, ours)| theirs <= ours);
        row.unbeaten = !costs.iter().any(|(other_points, other)| other_points == points && beats(other));
    }
}
