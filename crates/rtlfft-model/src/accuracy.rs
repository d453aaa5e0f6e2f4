//! A core's error against the exact result, and the bounds that it must keep.

use num_complex::Complex64;
use rtlfft_hdl::{
    Config, Param,
    internal::{Port, Shape, log2_size},
};

use crate::{Sample, cores};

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

/// Error figures over any number of frames. Errors are for each component, in output LSBs, against the
/// exact result held to the output's range. A spectrometer's are those of the root of each power, in input LSBs.
/// For the floating-point core, an LSB is 2^−23 of the rms of the frame's exact components.
#[derive(Clone, Debug, Default)]
pub struct Accuracy {
    components: f64,
    signal_energy: f64,
    error_energy: f64,
    energy_with_clipping: f64,
    allowed_energy: f64,
    max_error: f64,
    peak: f64,
}

/// One frame's largest error, and the size of its exact results.
#[derive(Default)]
struct FrameErrors {
    components: f64,
    energy: f64,
    peak: f64,
    worst: f64,
    worst_bin: usize,
}

impl FrameErrors {
    fn over(&self, bound: f64) -> Option<Excess> {
        (self.worst > bound).then_some(Excess {
            bin: self.worst_bin,
            error: self.worst,
            bound,
        })
    }
}

pub(crate) fn twiddle_noise(config: &Config, log2_size: u32) -> f64 {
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

    /// The same for a frame with per-frame scaling. The SQNR weighs each frame as if that shift were undone.
    pub fn add_shifted(
        &mut self,
        config: &Config,
        results: &[Sample],
        exact: &[Complex64],
        shift: u32,
    ) -> Option<Excess> {
        if results.is_empty() {
            None
        } else {
            (cores::of(config).judge)(self, config, results, exact, shift)
        }
    }

    /// The bounds of `docs/interface.md`, which every fixed-point transform keeps.
    pub(crate) fn add_fixed_point(
        &mut self,
        config: &Config,
        results: &[Sample],
        exact: &[Complex64],
        shift: u32,
    ) -> Option<Excess> {
        let port = Shape::of(config).output;
        let size = port.size(results.len());
        let log2_size = log2_size(size);
        let weight = 4f64.powi(shift as i32 - config.shift_at(log2_size) as i32);
        let frame = self.add_errors(port, results, exact, weight);

        let (size, gain) = (size as f64, 0.5f64.powi(shift as i32));
        let input_noise = (size / 12.0).sqrt() * gain;
        let twiddle_noise = twiddle_noise(config, log2_size);
        self.allowed_energy +=
            frame.components * (0.16 + input_noise.powi(2) / 4.0) + twiddle_noise.powi(2) * frame.energy;
        frame.over(1.5 + 3.0 * input_noise + size * gain / 16.0 + 3.0 * twiddle_noise * frame.peak)
    }

    /// For a block, whose largest error has this `bound`, and whose rms error has none.
    pub(crate) fn add_within(
        &mut self,
        config: &Config,
        results: &[Sample],
        exact: &[Complex64],
        bound: f64,
    ) -> Option<Excess> {
        self.allowed_energy = f64::INFINITY;
        self.add_errors(Shape::of(config).output, results, exact, 1.0)
            .over(bound)
    }

    fn add_errors(&mut self, port: Port, results: &[Sample], exact: &[Complex64], weight: f64) -> FrameErrors {
        let rail = 2f64.powi(port.width as i32 - 1);
        let mut frame = FrameErrors {
            components: (port.components() * results.len()) as f64,
            ..FrameErrors::default()
        };
        for (bin, (result, exact)) in results.iter().zip(exact).enumerate() {
            for (got, expected) in [(result.re as f64, exact.re), (result.im as f64, exact.im)] {
                let error = (got - expected.clamp(-rail, rail - 1.0)).abs();
                self.error_energy += error * error;
                self.energy_with_clipping += (got - expected) * (got - expected) * weight;
                frame.energy += expected * expected;
                frame.peak = frame.peak.max(expected.abs());
                if error > frame.worst {
                    (frame.worst, frame.worst_bin) = (error, bin);
                }
            }
        }
        self.components += frame.components;
        self.signal_energy += frame.energy * weight;
        self.max_error = self.max_error.max(frame.worst);
        self.peak = self.peak.max(frame.peak);
        frame
    }

    /// Adds one exact value and its error, for a core whose rms error over a whole run has no bound.
    pub(crate) fn add_unbounded(&mut self, exact: f64, error: f64) {
        self.components += 1.0;
        self.signal_energy += exact * exact;
        self.error_energy += error * error;
        self.energy_with_clipping += error * error;
        (self.allowed_energy, self.max_error, self.peak) =
            (f64::INFINITY, self.max_error.max(error), self.peak.max(exact));
    }

    /// The rms error.
    pub fn rms_error(&self) -> f64 {
        (self.error_energy / self.components.max(1.0)).sqrt()
    }

    /// The rms error allowed on noise-like input. There is none for fewer than 1024 components, nor for powers, floats or blocks.
    pub fn rms_bound(&self) -> Option<f64> {
        (self.components >= 1024.0)
            .then(|| (self.allowed_energy / self.components).sqrt())
            .filter(|bound| bound.is_finite())
    }

    /// The largest error.
    pub fn max_error(&self) -> f64 {
        self.max_error
    }

    /// The largest component of any exact result.
    pub fn peak(&self) -> f64 {
        self.peak
    }

    /// Signal over error in dB, with saturation counted as error. There is none if either is zero.
    pub fn sqnr_db(&self) -> Option<f64> {
        Some(10.0 * (self.signal_energy / self.energy_with_clipping).log10()).filter(|db| db.is_finite())
    }
}
