//! `rtlfft_spectrometer`.

use num_complex::Complex64;
use rtlfft_hdl::{
    Config, Param,
    internal::{Encoding, Shape, spectrometer, window::width as window_width},
};

use super::{BitExact, CoreModel, Dft, Exact, complex, framer::Frames, real::both_halves};
use crate::{
    Accuracy, Counts, Excess, Sample, Settings, Transformed,
    accuracy::twiddle_noise,
    area,
    arithmetic::{product, round},
    counts::{NONE, digits},
    window,
};

pub(super) const MODEL: CoreModel = CoreModel {
    bit_exact: |config| Box::new(Spectrometer::new(config)),
    exact: |config| Box::new(ExactSpectrometer::new(config)),
    judge,
    as_spectrum,
    counts: |_, config| Counts::theory(&spectrometer::transform(config)) + own_counts(config),
    area,
};

/// 10 log10(2) in 128ths of a decibel, with 8 fraction bits.
const OCTAVE: i64 = 98641;

#[derive(Clone, Debug)]
struct Spectrometer {
    config: Config,
    transform: Box<dyn BitExact>,
    frames: Frames<Sample, i64>,
    totals: Vec<u128>,
    /// Those of the group's first frame, and how many frames it still lacks.
    group: Settings,
    lacking: u32,
}

impl Spectrometer {
    fn new(config: &Config) -> Self {
        let transform = spectrometer::transform(config);
        Self {
            config: config.clone(),
            transform: (super::of(&transform).bit_exact)(&transform),
            frames: Frames::new(config, window::table(config)),
            totals: Vec::new(),
            group: Settings::default(),
            lacking: 0,
        }
    }

    /// Replaces a group's last frame with its spectrum, and empties the others.
    fn add(&mut self, frame: &mut Vec<Sample>, settings: Settings) {
        let drop = (window_width(&self.config) - 2 - spectrometer::sample_fraction(&self.config)) as i32;
        *frame = Vec::from_iter(self.frames.next(frame, product).map(|sum| round(sum, drop)));
        self.transform.transform(frame, Settings::default());
        if self.config.is_on(Param::RealInput) {
            frame[0].im = 0;
        }

        if self.lacking == 0 {
            (self.group, self.lacking) = (settings, 1 << settings.log2_frames);
            self.totals.clear();
            self.totals.resize(frame.len(), 0);
        }
        for (total, bin) in self.totals.iter_mut().zip(frame.drain(..)) {
            let power = (i128::from(bin.re).pow(2) + i128::from(bin.im).pow(2)).unsigned_abs();
            *total = if self.group.peak_hold {
                power.max(*total)
            } else {
                power + *total
            };
        }
        self.lacking -= 1;
        if self.lacking == 0 {
            frame.extend(self.totals.iter().map(|&total| Sample::from(self.word(total))));
        }
    }

    fn word(&self, total: u128) -> i64 {
        let full_scale = self.config.get(Param::InWidth) - 1 + spectrometer::bin_fraction(&self.config);
        let lsb = -i64::from(
            2 * full_scale
                + if self.group.peak_hold {
                    0
                } else {
                    self.group.log2_frames
                },
        );
        match (total, self.config.is_on(Param::Decibels)) {
            (0, false) => 0,
            (0, true) => i16::MIN.into(),
            (_, false) => normalised(total, lsb + 127, 23),
            (_, true) => decibels(normalised(total, lsb, 8)),
        }
    }
}

impl BitExact for Spectrometer {
    fn transform(&mut self, frame: &mut Vec<Sample>, settings: Settings) -> Transformed<'_> {
        self.add(frame, settings);
        Transformed {
            shift: self.config.get(Param::Shift),
            saturated: &[],
        }
    }

    fn boxed_clone(&self) -> Box<dyn BitExact> {
        Box::new(self.clone())
    }
}

/// `rtlfft_normalise`: {exponent, fraction} of `total` · 2^`lsb`.
fn normalised(total: u128, lsb: i64, fraction_bits: u32) -> i64 {
    let top = total.ilog2();
    let mantissa = round(
        num_complex::Complex::from(total as i128),
        top as i32 - fraction_bits as i32,
    )
    .re;
    ((lsb + i64::from(top) - 1) << fraction_bits) + mantissa
}

/// `rtlfft_decibels`, of {exponent, 8 bits of fraction}.
fn decibels(float: i64) -> i64 {
    let (mut x, mut log2) = ((256 + (float & 255)) << 22, 0);
    for _ in 0..16 {
        x = (x * x) >> 30;
        log2 = 2 * log2 + (x >> 31);
        x >>= log2 & 1;
    }
    let entry = (log2 * OCTAVE + (1 << 21)) >> 22;
    (((float >> 8) * OCTAVE + 64 * entry + 128) >> 8).max(i16::MIN.into())
}

struct ExactSpectrometer {
    config: Config,
    transform: Box<dyn Exact>,
    framer: Frames<Complex64, f64>,
    /// The settings, the frames and the powers of its group so far.
    group: Settings,
    frames: u32,
    powers: Vec<f64>,
}

impl ExactSpectrometer {
    fn new(config: &Config) -> Self {
        let transform = complex::exact(config);
        Self {
            config: config.clone(),
            transform,
            framer: Frames::new(config, window::exact_table(config)),
            group: Settings::default(),
            frames: 0,
            powers: Vec::new(),
        }
    }
}

impl Exact for ExactSpectrometer {
    fn results(&mut self, values: Vec<Complex64>, settings: Settings, dft: Dft) -> Vec<Complex64> {
        let values = self.framer.results(values, settings, dft);
        let mut bins = self.transform.results(values, Settings::default(), dft);
        bins.truncate(Shape::of(&self.config).output.values(self.config.points()));
        if self.frames == 0 {
            (self.group, self.powers) = (settings, vec![0.0; bins.len()]);
        }
        let (full_scale, frames) = (
            4f64.powi(self.config.get(Param::InWidth) as i32 - 1),
            1 << self.group.log2_frames,
        );
        for (kept, power) in self
            .powers
            .iter_mut()
            .zip(bins.iter().map(|bin| bin.norm_sqr() / full_scale))
        {
            *kept = if self.group.peak_hold {
                kept.max(power)
            } else {
                *kept + power / f64::from(frames)
            };
        }
        self.frames = (self.frames + 1) % frames;
        self.powers
            .iter()
            .filter(|_| self.frames == 0)
            .map(Complex64::from)
            .collect()
    }
}

/// Errors are those of the root of each power, in input LSBs.
fn judge(
    accuracy: &mut Accuracy,
    config: &Config,
    words: &[Sample],
    exact: &[Complex64],
    _shift: u32,
) -> Option<Excess> {
    let (port, rail) = (
        Shape::of(config).output,
        2f64.powi(config.get(Param::InWidth) as i32 - 1),
    );
    let peak = exact.iter().map(|power| power.re).fold(0.0, f64::max).sqrt() * rail;
    let from_samples = 2.0 * f64::from(config.get(Param::Taps)) / (config.points() as f64).sqrt();
    let bound = from_samples + 1.0 / 16.0 + 3.0 * twiddle_noise(config, config.log2_n()) * peak;
    // The word's own rounding, as a share of the root, and the least root that it holds.
    let (share, floor) = match port.encoding == Encoding::Decibels {
        true => (10f64.powf(0.02 / 20.0) - 1.0, 10f64.powf(-255.98 / 20.0) * rail),
        false => (f64::from(f32::EPSILON) / 4.0, 0.0),
    };
    let mut worst = None::<Excess>;
    for (bin, (word, exact)) in words.iter().zip(exact).enumerate() {
        let (got, expected) = (port.power(word.re)?.sqrt() * rail, exact.re.sqrt() * rail);
        let (error, bound) = (
            (got - expected).abs(),
            bound + if got == 0.0 { floor } else { share * got.max(expected) },
        );
        accuracy.add_unbounded(expected, error);
        if error.is_nan() || error > bound && worst.is_none_or(|worst| error > worst.error) {
            worst = Some(Excess { bin, error, bound });
        }
    }
    worst
}

/// Amplitudes in input LSBs, at which a full-scale tone is at full scale through any window or filter bank.
fn as_spectrum(config: &Config, mut powers: Vec<Complex64>) -> Vec<Complex64> {
    let unit = 2f64.powi(config.get(Param::InWidth) as i32 - 1) / window::gain(config);
    powers.iter_mut().for_each(|power| power.re = power.re.sqrt() * unit);
    if !config.is_on(Param::RealInput) {
        return powers;
    }
    // Half of a real tone is in the bins that are left out.
    powers[1..].iter_mut().for_each(|amplitude| *amplitude *= 2.0);
    both_halves(&powers)
}

/// Those of the window, powers, totals and decibels.
fn own_counts(config: &Config) -> Counts {
    let decibels = if config.is_on(Param::Decibels) {
        digits(OCTAVE as i32)
    } else {
        0
    };
    // With REUSE the two squares share a multiplier, and its accumulator adds them.
    let bin = Counts {
        real_multipliers: if config.get(Param::Reuse) > 1 { 1 } else { 2 },
        real_adders: 2 + decibels,
        ..NONE
    };
    window::counts(config) + bin * Shape::of(config).output.lanes as u64
}

fn area(config: &Config, counts: &Counts) -> f64 {
    let (transform, bins) = (
        spectrometer::transform(config),
        Shape::of(config).output.values(config.points()),
    );
    let width = f64::from(transform.get(Param::OutWidth));
    let total_bits = (2.0 * width + f64::from(config.get(Param::MaxLog2Frames))) * bins as f64;
    let input = Shape::of(config).input;
    let buffered = input
        .lead
        .map_or(0, |lead| (lead + config.points()) * input.components());
    area::around(
        config,
        &transform,
        counts,
        [width; 2],
        total_bits + buffered as f64 * f64::from(input.width),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    fn totals() -> impl Iterator<Item = u128> {
        let near_powers = (0..110).flat_map(|bits| [(1 << bits) + 1, 1 << bits, (2 << bits) - 1, 3 << bits]);
        let ties = (0..64).map(|n| ((1 << 24) + n) << 30);
        near_powers.chain(ties).chain((0..200_000u128).map(|n| (1 << 17) + n))
    }

    #[test]
    fn a_binary32_is_the_nearest_with_ties_to_even() {
        for total in totals() {
            assert_eq!(
                normalised(total, 127 - 106, 23),
                (total as f32 * 2f32.powi(-106)).to_bits().into(),
                "{total}"
            );
        }
    }

    #[test]
    fn decibels_are_within_two_hundredths_down_to_the_floor() {
        for (total, lsb) in totals().flat_map(|total| [(total, -106), (total, -101), (total % 1000 + 1, -9)]) {
            let exact = 10.0 * (total as f64 * 2f64.powi(lsb)).log10();
            let error = decibels(normalised(total, lsb.into(), 8)) as f64 / 128.0 - exact.max(-256.0);
            assert!(error.abs() < 0.015, "{total} at 2^{lsb}: {error}");
        }
        assert_eq!(decibels(normalised(1 << 40, -40, 8)), 0);
    }
}
