//! One recommendation that would serve this signal better. Each change is tried on the model, and what that shows is mended
//! too, so that following the recommendation brings no new one.

mod steps;

use rtlfft_cosim::{Error, Frame, Report, RunOptions, run_model};
use rtlfft_hdl::{Config, Param};

use super::{Args, levels::Levels, spectrum::Spectrum};
use crate::{config_args::changed, stimulus::Stimulus};
pub use steps::Observed;

/// Changes are tried on this many samples from the start.
const EXCERPT_SAMPLES: usize = 1 << 18;
const MOST_STEPS: usize = 8;

#[derive(Default)]
pub struct Advice {
    /// A better shift, with every other setting as it is.
    pub shift: Option<u32>,
    /// There is at most one.
    pub words: Vec<String>,
}

#[derive(Default)]
pub struct Excerpt {
    frames: Vec<Frame>,
    samples: usize,
    is_partial: bool,
}

impl Excerpt {
    pub fn add(&mut self, frame: &Frame) {
        self.is_partial = self.samples >= EXCERPT_SAMPLES;
        if !self.is_partial {
            self.samples += frame.samples.len();
            self.frames.push(frame.clone());
        }
    }

    /// The same input at another scale, if it can be read again.
    fn rescaled(args: &Args, config: &Config, full_scale: f64) -> Option<Self> {
        let mut rescaled = args.stimulus.clone();
        rescaled.full_scale = Some(full_scale);
        rescaled.input.as_ref().filter(|path| path.is_file())?;
        let (mut stimulus, mut excerpt) = (Stimulus::open(&rescaled, &args.shapes, config).ok()?, Self::default());
        while let Some(frame) = stimulus.next().filter(|_| !excerpt.is_partial) {
            excerpt.add(&frame.ok()?);
        }
        Some(excerpt)
    }

    /// `peak` is the whole run's largest component before the shift, which an excerpt may lack.
    fn observe(&self, config: &Config, is_padded: bool, peak: f64) -> Result<Observed, Error> {
        let (mut spectrum, mut levels) = (Spectrum::new(config, None, None), Levels::default());
        let frames = self.frames.iter().cloned().map(Ok::<_, Error>);
        let report = run_model(config, frames, &RunOptions::default(), |outcome| {
            levels.add(config, outcome);
            spectrum.add(outcome);
            Ok(())
        })?;
        let mut observed = Observed::new(&report, &spectrum, levels.spread(is_padded && !self.is_partial));
        if self.is_partial && !config.is_on(Param::BlockFloat) {
            observed.peak = observed.peak.max(peak / f64::from(observed.shifts.1).exp2());
            observed.has_saturated |= observed.peak > 2f64.powi(config.get(Param::OutWidth) as i32 - 1) - 1.0;
        }
        Ok(observed)
    }
}

impl Observed {
    pub fn new(report: &Report, spectrum: &Spectrum, spread: u32) -> Self {
        Self {
            has_saturated: report.saturated_samples > 0,
            peak: report.accuracy.peak(),
            max_error: report.accuracy.max_error(),
            shifts: report.shifts.unwrap_or_default(),
            spread,
            hidden: spectrum.hidden(),
        }
    }
}

impl Advice {
    pub fn new(args: &Args, config: &Config, stimulus: &Stimulus, mut run: Observed, mut excerpt: Excerpt) -> Self {
        let (mut reasons, is_padded) = (Vec::new(), stimulus.padding > 0);
        let mut peak = run.peak * f64::from(run.shifts.1).exp2();
        // A vendor's file decides the settings that advice would change.
        let mut can_go_on = Param::Shift.applies_to(config.core()) && args.from.from.is_none();
        let scale = stimulus
            .reader()
            .filter(|_| Param::InWidth.applies_to(config.core()))
            .and_then(|reader| steps::on_scale(reader).or_else(|| steps::on_sums(config, reader, &run)));
        let shift = steps::better_shift(config, &run).filter(|_| can_go_on && scale.is_none());
        // No setting of the core brings back what the input has lost, and the right scale changes all the rest.
        if let Some(scale) = &scale {
            reasons.push(scale.reason.clone());
            peak *= stimulus.full_scale() / scale.full_scale;
            let rescaled = Excerpt::rescaled(args, config, scale.full_scale).filter(|_| can_go_on);
            match rescaled.and_then(|rescaled| Some((rescaled.observe(config, is_padded, peak).ok()?, rescaled))) {
                Some(again) => (run, excerpt) = again,
                None => can_go_on = false,
            }
        }

        let (mut better, mut shifts) = (config.clone(), args.shapes.shifts.clone());
        let mut more_shift = 0;
        for _ in (0..MOST_STEPS).filter(|_| can_go_on) {
            let Some(step) = steps::first(&better, &run) else { break };
            let Ok(next) = changed(&better, &step.changes) else {
                break;
            };
            let moved = |shift: &mut u32| *shift = shift.saturating_add_signed(step.more_shift);
            excerpt
                .frames
                .iter_mut()
                .flat_map(|frame| &mut frame.shift)
                .for_each(moved);
            let Ok(observed) = excerpt.observe(&next, is_padded, peak) else {
                break;
            };
            shifts.iter_mut().for_each(moved);
            more_shift += step.more_shift;
            reasons.extend(reasons.is_empty().then_some(step.reason));
            (better, run) = (next, observed);
        }

        // With a shift for each frame, the fixed one is at most a fallback.
        let is_idle = |param| param == Param::Shift && (better.is_on(Param::BlockFloat) || !shifts.is_empty());
        let differing = Param::ALL
            .iter()
            .copied()
            .filter(|&param| better.get(param) != config.get(param) && !is_idle(param));
        let mut options = Vec::from_iter(differing.map(|param| format!("{} {}", param.option(), better.get(param))));
        if shifts != args.shapes.shifts {
            options.push(format!(
                "--shifts {}",
                Vec::from_iter(shifts.iter().map(u32::to_string)).join(",")
            ));
        } else if more_shift != 0 && excerpt.frames.iter().any(|frame| frame.shift.is_some()) {
            options.push(format!("with {more_shift:+} on each shift in tuser"));
        }
        let options = Vec::from_iter(
            scale
                .map(|scale| scale.options)
                .into_iter()
                .chain((!options.is_empty()).then(|| options.join(" "))),
        );
        let words = reasons
            .first()
            .filter(|_| !options.is_empty())
            .map(|reason| format!("{reason}; use {}", options.join(", and ")));
        Self {
            shift,
            words: words.into_iter().collect(),
        }
    }
}
