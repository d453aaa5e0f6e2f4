//! `rtlfft_overlap_add`.

use num_complex::{Complex, Complex64};
use num_traits::Zero;
use rtlfft_hdl::{Config, Param, internal::Shape};

use super::{BitExact, CoreModel, Dft, Exact};
use crate::{
    Counts, Sample, Settings, Transformed, area,
    arithmetic::{product, round, saturate},
    counts::NONE,
    window,
};

pub(super) const MODEL: CoreModel = CoreModel {
    bit_exact: |config| {
        Box::new(OverlapAdd {
            config: config.clone(),
            sums: Sums::new(config, window::table(config)),
            saturated: Vec::new(),
        })
    },
    exact: |config| Box::new(Sums::new(config, window::exact_table(config))),
    judge: |accuracy, config, results, exact, shift| {
        let frames = (config.points() as u32).div_ceil(config.get(Param::Hop));
        let full_scale = 2f64.powi(config.get(Param::InWidth) as i32 - 1 - shift as i32);
        let from_window = f64::from(frames) * window::coefficient_error(config) * full_scale;
        accuracy.add_within(config, results, exact, 0.5 + from_window)
    },
    as_spectrum: |_, samples| samples,
    counts: |_, config| {
        let real_adders = Shape::of(config).input.components() as u64 * u64::from(overlap(config) > 0);
        window::counts(config) + Counts { real_adders, ..NONE }
    },
    area: |config, counts| {
        let sums = overlap(config) * (config.get(Param::InWidth) + config.get(Param::TwiddleWidth));
        let queue = 2 * config.get(Param::Hop) * config.get(Param::OutWidth);
        area::of_block(config, counts, (sums + queue).into())
    },
};

fn overlap(config: &Config) -> u32 {
    config.points() as u32 - config.get(Param::Hop)
}

/// What the frames so far have left at each place of the next.
#[derive(Clone, Debug)]
struct Sums<S, W> {
    sums: Vec<S>,
    weights: Vec<W>,
    hop: usize,
}

impl<S: Copy + Zero, W: Copy> Sums<S, W> {
    fn new(config: &Config, weights: Vec<W>) -> Self {
        Self {
            sums: Vec::new(),
            weights,
            hop: config.get(Param::Hop) as usize,
        }
    }

    /// Adds a frame, and returns the sums that it finishes.
    fn add<T: Copy>(&mut self, frame: &[T], product: impl Fn(T, W) -> S) -> Vec<S> {
        self.sums.resize(frame.len(), S::zero());
        for ((sum, &sample), &weight) in self.sums.iter_mut().zip(frame).zip(&self.weights) {
            *sum = *sum + product(sample, weight);
        }
        self.sums.drain(..self.hop).collect()
    }
}

#[derive(Clone, Debug)]
struct OverlapAdd {
    config: Config,
    sums: Sums<Complex<i128>, i64>,
    saturated: Vec<bool>,
}

impl BitExact for OverlapAdd {
    fn transform(&mut self, frame: &mut Vec<Sample>, _: Settings) -> Transformed<'_> {
        let shift = self.config.get(Param::Shift);
        let drop = (self.config.get(Param::TwiddleWidth) - 2 + shift) as i32;
        *frame = Vec::from_iter(self.sums.add(frame, product).into_iter().map(|sum| round(sum, drop)));
        Transformed {
            shift,
            saturated: saturate(frame, self.config.get(Param::OutWidth), &mut self.saturated),
        }
    }

    fn boxed_clone(&self) -> Box<dyn BitExact> {
        Box::new(self.clone())
    }
}

impl Exact for Sums<Complex64, f64> {
    fn results(&mut self, values: Vec<Complex64>, _: Settings, _: Dft) -> Vec<Complex64> {
        self.add(&values, |value, weight| value * weight)
    }
}
