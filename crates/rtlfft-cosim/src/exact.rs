//! What a configuration would give with no rounding and no saturation, from rustfft.

use num_complex::{Complex, Complex64};
use rtlfft_hdl::{
    Config, Param, Window,
    shape::{Kind, Shape},
};
use rtlfft_model::{Direction, Settings};
use rustfft::num_traits::AsPrimitive;

use crate::Reference;

#[doc(hidden)]
pub struct Exact {
    config: Config,
    reference: Reference,
    /// A spectrometer's window, and the settings, frames and powers of its group so far.
    window: Vec<f64>,
    group: Settings,
    frames: u32,
    powers: Vec<f64>,
}

impl Exact {
    pub fn new(config: &Config) -> Self {
        let size = if Shape::of(config).gives_powers() { config.points() } else { 0 };
        Self {
            config: config.clone(),
            reference: Reference::default(),
            window: (0..size).map(|n| Window::of(config).value(n, size)).collect(),
            group: Settings::default(),
            frames: 0,
            powers: Vec::new(),
        }
    }

    /// The next frame's results, laid out as the model's are.
    pub fn results<T: AsPrimitive<f64>>(
        &mut self,
        samples: &[Complex<T>],
        settings: Settings,
        shift: u32,
    ) -> Vec<Complex64> {
        let (gain, shape) = (0.5f64.powi(shift as i32), Shape::of(&self.config));
        let mut values: Vec<_> = samples.iter().map(|x| Complex64::new(x.re.as_(), x.im.as_()) * gain).collect();
        values.iter_mut().zip(&self.window).for_each(|(value, weight)| *value *= weight);
        if shape.input.kind == Kind::PackedBin {
            values = both_halves(&values);
        }
        let size = values.len() / self.config.channels();
        let mut results =
            self.transformed(&values, shape.fixed_inverse.unwrap_or(settings.direction == Direction::Inverse));
        match shape.output.kind {
            Kind::Complex => {}
            Kind::Real => results.iter_mut().for_each(|result| result.im = 0.0),
            Kind::PackedBin => results[0].im = results[size / 2].re,
            Kind::Binary32 | Kind::Decibels => return self.averaged(&results[..shape.output.values(size)], settings),
        }
        results.truncate(shape.output.values(size));
        results
    }

    fn transformed(&mut self, values: &[Complex64], is_inverse: bool) -> Vec<Complex64> {
        let half = if self.config.is_on(Param::DcCentred) { values.len() / self.config.channels() / 2 } else { 0 };
        let (before, after, direction) =
            if is_inverse { (half, 0, Direction::Inverse) } else { (0, half, Direction::Forward) };
        let mut results = vec![Complex64::ZERO; values.len()];
        for channel in 0..self.config.channels() {
            let places = (channel..values.len()).step_by(self.config.channels());
            let mut own: Vec<_> = places.clone().map(|place| values[place]).collect();
            own.rotate_left(before);
            self.reference.transform(&mut own, direction);
            own.rotate_right(after);
            places.zip(own).for_each(|(place, value)| results[place] = value);
        }
        results
    }

    fn averaged(&mut self, bins: &[Complex64], settings: Settings) -> Vec<Complex64> {
        if self.frames == 0 {
            (self.group, self.powers) = (settings, vec![0.0; bins.len()]);
        }
        let (full_scale, frames) = (4f64.powi(self.config.get(Param::InWidth) as i32 - 1), 1 << self.group.log2_frames);
        for (kept, power) in self.powers.iter_mut().zip(bins.iter().map(|bin| bin.norm_sqr() / full_scale)) {
            *kept = if self.group.peak_hold { kept.max(power) } else { *kept + power / f64::from(frames) };
        }
        self.frames = (self.frames + 1) % frames;
        self.powers.iter().filter(|_| self.frames == 0).map(Complex64::from).collect()
    }
}

/// All N bins of a real signal, from the N/2 words that hold them.
#[doc(hidden)]
pub fn both_halves(packed: &[Complex64]) -> Vec<Complex64> {
    let [first, middle] = [packed[0].re, packed[0].im].map(Complex64::from);
    let mirrored = packed[1..].iter().rev().map(Complex64::conj);
    [first].into_iter().chain(packed[1..].iter().copied()).chain([middle]).chain(mirrored).collect()
}
