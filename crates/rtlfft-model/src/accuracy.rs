//! A core's error against the exact result, and the bounds that it must keep.

use num_complex::Complex64;
use rtlfft_hdl::{
    Config, Param,
    shape::{Kind, Shape},
    word_lengths::log2_size,
};

use crate::Sample;

/// A bin whose error is over the largest allowed.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Excess {
    /// The worst bin of the frame.
    pub bin: usize,
    /// Its error, in output LSBs.
    pub error: f64,
    /// The bound for this frame.
    pub bound: f64,
}

/// Error figures over any number of frames. Errors are for each part, in output LSBs, against the
/// exact result held to the output's range. A spectrometer's are those of the root of each power, in input LSBs.
#[derive(Clone, Debug, Default)]
pub struct Accuracy {
    parts: f64,
    signal_energy: f64,
    error_energy: f64,
    energy_with_clipping: f64,
    allowed_energy: f64,
    max_error: f64,
    peak: f64,
}

fn twiddle_noise(config: &Config, log2_size: u32) -> f64 {
    f64::from(log2_size).sqrt() * 0.5f64.powi(config.get(Param::TwiddleWidth) as i32 - 1)
}

impl Accuracy {
    /// Adds a frame's results and their exact values, and holds them to the bound on the largest error.
    pub fn add(&mut self, config: &Config, results: &[Sample], exact: &[Complex64]) -> Option<Excess> {
        self.add_shifted(
            config,
            results,
            exact,
            config.shift_at(log2_size(Shape::of(config).output.size(results.len()))),
        )
    }

    /// The same for a frame with its own shift. The SQNR weighs each frame as if that shift were undone.
    pub fn add_shifted(
        &mut self,
        config: &Config,
        results: &[Sample],
        exact: &[Complex64],
        shift: u32,
    ) -> Option<Excess> {
        let port = Shape::of(config).output;
        let size = Some(port.size(results.len())).filter(|&size| size > 0)?;
        let log2_size = log2_size(size);
        if Shape::of(config).gives_powers() {
            return self.add_powers(config, results, exact);
        }
        let weight = 4f64.powi(shift as i32 - config.shift_at(log2_size) as i32);
        let rail = 2f64.powi(config.get(Param::OutWidth) as i32 - 1);
        let (mut energy, mut peak, mut worst, mut worst_bin) = (0.0, 0f64, 0.0, 0);
        for (bin, (result, exact)) in results.iter().zip(exact).enumerate() {
            for (got, due) in [(result.re as f64, exact.re), (result.im as f64, exact.im)] {
                let error = (got - due.clamp(-rail, rail - 1.0)).abs();
                self.error_energy += error * error;
                self.energy_with_clipping += (got - due) * (got - due) * weight;
                energy += due * due;
                peak = peak.max(due.abs());
                if error > worst {
                    (worst, worst_bin) = (error, bin);
                }
            }
        }

        let (size, parts, gain) = (size as f64, (port.parts() * results.len()) as f64, 0.5f64.powi(shift as i32));
        let input_noise = (size / 12.0).sqrt() * gain;
        let twiddle_noise = twiddle_noise(config, log2_size);
        self.allowed_energy += parts * (0.16 + input_noise.powi(2) / 4.0) + twiddle_noise.powi(2) * energy;
        self.parts += parts;
        self.signal_energy += energy * weight;
        self.max_error = self.max_error.max(worst);
        self.peak = self.peak.max(peak);

        let bound = 1.5 + 3.0 * input_noise + size * gain / 16.0 + 3.0 * twiddle_noise * peak;
        (worst > bound).then_some(Excess { bin: worst_bin, error: worst, bound })
    }

    fn add_powers(&mut self, config: &Config, words: &[Sample], exact: &[Complex64]) -> Option<Excess> {
        let (port, rail) = (Shape::of(config).output, 2f64.powi(config.get(Param::InWidth) as i32 - 1));
        let peak = exact.iter().map(|power| power.re).fold(0.0, f64::max).sqrt() * rail;
        let bound =
            2.0 / (config.points() as f64).sqrt() + 1.0 / 16.0 + 3.0 * twiddle_noise(config, config.log2_n()) * peak;
        // The word's own rounding, as a share of the root, and the least root that it holds.
        let (share, floor) = match port.kind {
            Kind::Decibels => (10f64.powf(0.02 / 20.0) - 1.0, 10f64.powf(-255.98 / 20.0) * rail),
            _ => (f64::from(f32::EPSILON) / 4.0, 0.0),
        };
        let mut worst = None::<Excess>;
        for (bin, (word, exact)) in words.iter().zip(exact).enumerate() {
            let (got, due) = (port.power(word.re)?.sqrt() * rail, exact.re.sqrt() * rail);
            let (error, bound) = ((got - due).abs(), bound + if got == 0.0 { floor } else { share * got.max(due) });
            self.error_energy += error * error;
            self.energy_with_clipping += error * error;
            self.signal_energy += due * due;
            self.max_error = self.max_error.max(error);
            if error.is_nan() || error > bound && worst.is_none_or(|worst| error > worst.error) {
                worst = Some(Excess { bin, error, bound });
            }
        }
        self.parts += words.len() as f64;
        (self.allowed_energy, self.peak) = (f64::INFINITY, self.peak.max(peak));
        worst
    }

    /// The rms error.
    pub fn rms_error(&self) -> f64 {
        (self.error_energy / self.parts.max(1.0)).sqrt()
    }

    /// The rms error allowed on noise-like input. There is none for fewer than 1024 parts, nor for powers.
    pub fn rms_bound(&self) -> Option<f64> {
        (self.parts >= 1024.0).then(|| (self.allowed_energy / self.parts).sqrt()).filter(|bound| bound.is_finite())
    }

    /// The largest error.
    pub fn max_error(&self) -> f64 {
        self.max_error
    }

    /// The largest part of any exact result.
    pub fn peak(&self) -> f64 {
        self.peak
    }

    /// Signal over error in dB, with saturation counted as error. There is none if either is zero.
    pub fn sqnr_db(&self) -> Option<f64> {
        Some(10.0 * (self.signal_energy / self.energy_with_clipping).log10()).filter(|db| db.is_finite())
    }
}
