//! `rtlfft_float`. Each component of a frame holds the bits of an IEEE binary32.

use std::f64::consts::TAU;

use num_complex::Complex64;
use rtlfft_hdl::{
    Config, Param,
    internal::{
        binary32::{self, LSB},
        float::{self, FIXED_WIDTH},
    },
};

use super::{BitExact, CoreModel, complex};
use crate::{Accuracy, Counts, Direction, Excess, Sample, Settings, Transformed, area};

pub(super) const MODEL: CoreModel = CoreModel {
    bit_exact: |config| Box::new(Float::new(config)),
    exact: complex::exact,
    judge,
    as_spectrum,
    counts: |_, config| Counts::theory(&float::transform(config)),
    area,
};

const BIAS: i32 = 127;
const NOT_FINITE: i32 = 255;
const QUIET_NAN: i64 = 0x7fc0_0000;

#[derive(Clone, Debug)]
struct Float {
    config: Config,
    transform: Box<dyn BitExact>,
    overflows: Vec<bool>,
}

impl Float {
    fn new(config: &Config) -> Self {
        let transform = float::transform(config);
        Self {
            config: config.clone(),
            transform: (super::of(&transform).bit_exact)(&transform),
            overflows: Vec::new(),
        }
    }

    /// Transforms integers, and returns their shift.
    fn fixed_point(&mut self, frame: &mut Vec<Sample>, direction: Direction) -> u32 {
        let (size, points) = (frame.len(), self.config.points());
        if !float::stretches(&self.config) || size == points {
            return self.transform.transform(frame, direction.into()).shift;
        }
        let mut stretched = vec![Sample::ZERO; points];
        for (place, sample) in stretched.iter_mut().step_by(points / size).zip(&*frame) {
            *place = *sample;
        }
        let shift = self.transform.transform(&mut stretched, direction.into()).shift;
        let is_centred = self.config.is_on(Param::DcCentred) && direction == Direction::Forward;
        frame.copy_from_slice(&stretched[if is_centred { size / 2 } else { 0 }..][..size]);
        shift
    }
}

fn biased_exponent(word: i64) -> i32 {
    (word >> 23 & 255) as i32
}

/// `rtlfft_float_from_fixed`, for `integer` · `unit`.
fn from_fixed(integer: i64, unit: f64) -> i64 {
    // The integer is rounded first, so a result that rounds up to the least normal number is kept.
    let value = f64::from(integer as f32) * unit;
    binary32::word(if value.abs() < f32::MIN_POSITIVE.into() {
        0f64.copysign(value)
    } else {
        value
    })
}

impl BitExact for Float {
    fn transform(&mut self, frame: &mut Vec<Sample>, settings: Settings) -> Transformed<'_> {
        let is_scaled = settings.direction == Direction::Inverse && self.config.is_on(Param::ScaleInverse);
        let shift = if is_scaled { frame.len().ilog2() } else { 0 };
        let words = frame.iter().flat_map(|sample| [sample.re, sample.im]);
        let largest = words.map(biased_exponent).max().unwrap_or(0);
        let each = |frame: &mut [Sample], convert: &dyn Fn(i64) -> i64| {
            frame
                .iter_mut()
                .for_each(|sample| *sample = Sample::new(convert(sample.re), convert(sample.im)));
        };

        if largest == NOT_FINITE {
            frame.fill(Sample::new(QUIET_NAN, QUIET_NAN));
        } else {
            let lsb = 2f64.powi(largest - BIAS - (FIXED_WIDTH as i32 - 2));
            each(frame, &|word| (binary32::as_input(word) / lsb).round_ties_even() as i64);
            let unit = lsb * 2f64.powi(self.fixed_point(frame, settings.direction) as i32 - shift as i32);
            each(frame, &|integer| from_fixed(integer, unit));
        }
        let overflows = |sample: &Sample| {
            [sample.re, sample.im]
                .iter()
                .any(|&word| binary32::value(word).is_infinite())
        };
        self.overflows.clear();
        self.overflows.extend(frame.iter().map(overflows));
        Transformed {
            shift,
            saturated: &self.overflows,
        }
    }

    fn in_place(&mut self, frame: &mut [Sample], direction: Direction) -> Option<&[bool]> {
        let mut results = frame.to_vec();
        let saturated = self.transform(&mut results, direction.into()).saturated;
        frame.copy_from_slice(&results);
        Some(saturated)
    }

    fn boxed_clone(&self) -> Box<dyn BitExact> {
        Box::new(self.clone())
    }
}

/// A radix-2 Stockham transform in double precision. Of a frame's results, it gives N times the input, in another order.
fn transformed_again(results: &[Complex64]) -> Vec<Complex64> {
    let (size, mut from, mut to) = (results.len(), results.to_vec(), results.to_vec());
    for stride in (0..size.ilog2()).rev().map(|bits| 1 << bits) {
        for (k, legs) in from.chunks(2 * stride).enumerate() {
            let twiddle = Complex64::cis(-TAU * (k * stride) as f64 / size as f64);
            for j in 0..stride {
                let (even, odd) = (legs[j], legs[stride + j] * twiddle);
                (to[k * stride + j], to[k * stride + j + size / 2]) = (even + odd, even - odd);
            }
        }
        (from, to) = (to, from);
    }
    from
}

/// The bound of `docs/float.md`, on each frame's rms error. An LSB is 2^−23 of the rms of that frame's exact results.
fn judge(accuracy: &mut Accuracy, _: &Config, words: &[Sample], exact: &[Complex64], _shift: u32) -> Option<Excess> {
    let excess = |bin, error, bound| Excess { bin, error, bound };
    let got = |bin: usize| [words[bin].re, words[bin].im].map(binary32::value);
    if !exact.iter().all(|result| result.is_finite()) {
        let is_a_number = |&bin: &usize| !got(bin).iter().all(|component| component.is_nan());
        return (0..words.len())
            .find(is_a_number)
            .map(|bin| excess(bin, f64::INFINITY, 0.0));
    }

    let size = exact.len() as f64;
    let rms = (exact.iter().map(Complex64::norm_sqr).sum::<f64>() / size).sqrt();
    let largest_input = transformed_again(exact).iter().map(|x| x.norm()).fold(0.0, f64::max) / size;
    let lsb = (rms * LSB).max(f64::MIN_POSITIVE) / 2f64.sqrt();
    let (mut energy, mut worst) = (0.0, (0, 0.0));
    for (bin, result) in exact.iter().enumerate() {
        for (got, expected) in got(bin).into_iter().zip([result.re, result.im]) {
            // An infinity stands for every value beyond the range, and a zero for every value below it.
            let (least, most) = (f64::from(f32::MIN_POSITIVE), f64::from(f32::MAX));
            let nearest = match got {
                f64::INFINITY => expected.max(most),
                f64::NEG_INFINITY => expected.min(-most),
                0.0 => expected.clamp(-least, least),
                _ => got,
            };
            let error = (nearest - expected).abs() / lsb;
            if rms > 0.0 {
                accuracy.add_unbounded(expected.abs() / lsb, error);
            }
            energy += error * error;
            worst = if error > worst.1 || error.is_nan() {
                (bin, error)
            } else {
                worst
            };
        }
    }
    let error = (energy / (2.0 * size)).sqrt();
    let bound = 2.0 * (1.0 + size.sqrt() * largest_input / 4.0 / rms.max(f64::MIN_POSITIVE));
    (error > bound || error.is_nan()).then(|| excess(worst.0, error, bound))
}

/// A complex tone of amplitude 1 is at full scale. An infinity is drawn as the largest number.
fn as_spectrum(_: &Config, values: Vec<Complex64>) -> Vec<Complex64> {
    let (unit, most) = (2f64.powi(31) / values.len() as f64, f64::from(f32::MAX));
    let held = |value: Complex64| Complex64::new(value.re.clamp(-most, most), value.im.clamp(-most, most));
    values.into_iter().map(|value| held(value) * unit).collect()
}

/// Each of the four converters is a shifter of five layers, and an adder.
fn area(config: &Config, counts: &Counts) -> f64 {
    let transform = float::transform(config);
    let converters = 2.0 * 6.0 * f64::from(FIXED_WIDTH + transform.get(Param::OutWidth));
    area::estimate(&transform, counts) + converters + config.points() as f64
}

#[cfg(test)]
mod tests {
    use rtlfft_hdl::Core;

    use super::*;
    use crate::direct_dft;

    #[test]
    fn the_judge_applies_the_bound_of_the_largest_input() {
        // One input of 3, so every result has that size, and the bound is 2^−22 · (3 + 4 · 3 / 4).
        let mut input = [Complex64::ZERO; 16];
        input[5] = Complex64::new(0.0, 3.0);
        let (config, exact) = (
            Config::new(Core::Float, 16, &[]).unwrap(),
            direct_dft(&input, Direction::Forward),
        );
        let passes = |error: f64| {
            let word = |x: &Complex64| Sample::new(binary32::word(x.re + error), binary32::word(x.im));
            Accuracy::default()
                .add(&config, &Vec::from_iter(exact.iter().map(word)), &exact)
                .is_none()
        };
        let bound = 6.0 / f64::from(1 << 22);
        assert!(passes(0.9 * bound) && !passes(1.1 * bound));
        assert!(!passes(f64::NAN) && !passes(f64::INFINITY));
    }
}
