//! `rtlfft_framer`.

use std::{collections::VecDeque, iter::Sum};

use num_complex::Complex64;
use rtlfft_hdl::{Config, Param, internal::Shape};

use super::{BitExact, CoreModel, Dft, Exact};
use crate::{
    Sample, Settings, Transformed, area,
    arithmetic::{product, round, saturate},
    window,
};

pub(super) const MODEL: CoreModel = CoreModel {
    bit_exact: |config| {
        Box::new(Framer {
            frames: Frames::new(config, window::table(config)),
            drop: config.get(Param::TwiddleWidth) as i32 - 2 - Shape::of(config).output.fraction,
            out_width: config.get(Param::OutWidth),
            saturated: Vec::new(),
        })
    },
    exact: |config| {
        let gain = 2f64.powi(Shape::of(config).output.fraction);
        let weights = window::exact_table(config).into_iter().map(|weight| weight * gain);
        Box::new(Frames::new(config, weights.collect()))
    },
    judge: |accuracy, config, results, exact, _| {
        let full_scale = 2f64.powi(config.get(Param::OutWidth) as i32 - 1);
        let from_coefficients = f64::from(config.get(Param::Taps)) * window::coefficient_error(config) * full_scale;
        accuracy.add_within(config, results, exact, 0.5 + from_coefficients)
    },
    as_spectrum: |_, samples| samples,
    counts: |_, config| window::counts(config),
    area: |config, counts| {
        let samples = (config.get(Param::Taps) as usize + 1) * config.points() * config.channels();
        area::of_block(config, counts, samples as f64 * f64::from(config.get(Param::InWidth)))
    },
};

/// The samples that a frame spans, and the weight of each.
#[derive(Clone, Debug)]
pub(super) struct Frames<T, W> {
    span: VecDeque<T>,
    weights: Vec<W>,
    points: usize,
    channels: usize,
}

impl<T: Copy, W: Copy> Frames<T, W> {
    pub fn new(config: &Config, weights: Vec<W>) -> Self {
        Self {
            span: VecDeque::new(),
            weights,
            points: config.points(),
            channels: config.channels(),
        }
    }

    /// The sums of the frame that `samples` complete.
    pub fn next<S: Sum>(&mut self, samples: &[T], product: impl Fn(T, W) -> S) -> impl Iterator<Item = S> {
        self.span.drain(..samples.len().min(self.span.len()));
        self.span.extend(samples);
        let (length, span) = (self.points * self.channels, &self.span);
        let (weights, log2_channels) = (&self.weights, self.channels.ilog2());
        (0..length).map(move |place| {
            let taps = (place..span.len()).step_by(length);
            taps.map(|at| product(span[at], weights[at >> log2_channels])).sum()
        })
    }
}

#[derive(Clone, Debug)]
struct Framer {
    frames: Frames<Sample, i64>,
    drop: i32,
    out_width: u32,
    saturated: Vec<bool>,
}

impl BitExact for Framer {
    fn transform(&mut self, frame: &mut Vec<Sample>, _: Settings) -> Transformed<'_> {
        *frame = Vec::from_iter(self.frames.next(frame, product).map(|sum| round(sum, self.drop)));
        Transformed {
            shift: 0,
            saturated: saturate(frame, self.out_width, &mut self.saturated),
        }
    }

    fn boxed_clone(&self) -> Box<dyn BitExact> {
        Box::new(self.clone())
    }
}

impl Exact for Frames<Complex64, f64> {
    fn results(&mut self, values: Vec<Complex64>, _: Settings, _: Dft) -> Vec<Complex64> {
        self.next(&values, |value, weight| value * weight).collect()
    }
}
