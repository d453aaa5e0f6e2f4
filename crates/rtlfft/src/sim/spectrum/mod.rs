//! The mean power in each bin over a run and its channels, for the plot, the strongest bins and the error floor.

mod picture;

pub use picture::frequency_unit;

use rtlfft_cosim::{Outcome, internal::as_numpy};
use rtlfft_hdl::{
    Config, Param,
    internal::{Shape, log2_size},
};
use rtlfft_model::{Direction, internal::as_spectrum};

use super::{peaks, waterfall::Waterfall};

const STRONGEST_BINS: usize = 3;
/// A bin holds signal if it is this far above what rounding the input leaves there.
const SIGNAL_OVER_ROUNDING: f64 = 10.0;
const HARMONIC_SHARE: f64 = 1.0 / 16.0;
/// A level this far under the rounding of both the input and the output is taken as none.
const NEGLIGIBLE: f64 = 1e-3;
/// The power that rounding both components leaves in a sample.
const ROUNDING: f64 = 1.0 / 6.0;

#[derive(Clone, Copy, Default)]
struct Energy {
    core: f64,
    exact: f64,
    /// The exact spectrum under a Hann window, in which a tone has no skirt.
    tapered: f64,
    error: f64,
}

pub struct Peak {
    pub bin: usize,
    pub hertz: Option<f64>,
    pub on_air: Option<f64>,
    pub dbfs: f64,
}

/// The bins whose signal is lost in the core's error.
pub struct Hidden {
    pub count: usize,
    pub strongest: Peak,
}

pub struct Spectrum {
    config: Config,
    shape: Shape,
    /// Of the largest frames so far. Smaller ones have other bins, and are left out.
    bins: Vec<Energy>,
    has_smaller_frames: bool,
    frames: f64,
    /// The results are samples, as from an inverse transform or a block. Each place in a frame then stands for a bin.
    is_time: bool,
    real_input: bool,
    holds_peaks: bool,
    sample_rate: Option<f64>,
    /// The frequency on the air of bin 0.
    centre: Option<f64>,
    waterfall: Waterfall,
    /// The input's samples: all, and those up to the last results.
    samples: (usize, usize),
}

impl Spectrum {
    pub fn new(config: &Config, sample_rate: Option<f64>, centre: Option<f64>) -> Self {
        Self {
            config: config.clone(),
            shape: Shape::of(config),
            bins: Vec::new(),
            has_smaller_frames: false,
            frames: 0.0,
            is_time: !Shape::of(config).is_transform,
            real_input: true,
            holds_peaks: false,
            sample_rate,
            centre,
            waterfall: Waterfall::default(),
            samples: (0, 0),
        }
    }

    pub fn add(&mut self, outcome: &Outcome) {
        let (points, channels, port) = (
            outcome.frame.size(&self.config),
            self.config.channels(),
            self.shape.output,
        );
        let size = if self.shape.is_transform {
            points
        } else {
            port.values(points) / port.packets / channels
        };
        let is_inverse = outcome.frame.direction == Direction::Inverse;
        self.is_time |= is_inverse;
        self.holds_peaks |= outcome.frame.peak_hold;
        self.real_input = self.real_input && outcome.frame.samples.iter().all(|sample| sample.im == 0);
        self.samples.0 += self.shape.input.lead.map_or(points, |_| outcome.frame.samples.len());
        if outcome.results.is_empty() {
            return;
        }
        self.samples.1 = self.samples.0;
        self.has_smaller_frames |= !self.bins.is_empty() && size != self.bins.len();
        if size > self.bins.len() {
            (self.bins, self.frames) = (vec![Energy::default(); size], 0.0);
        }
        if size < self.bins.len() {
            return;
        }
        let place_of_dc = if self.config.is_on(Param::DcCentred) && !is_inverse {
            size / 2
        } else {
            0
        };
        // Every frame is measured at the fixed shift, whatever its own.
        let gain = 4f64.powi(outcome.shift as i32 - self.config.shift_at(log2_size(points)) as i32);
        let results = outcome
            .results
            .iter()
            .map(|&word| as_numpy::as_exact(self.shape.output, word))
            .collect();
        let [results, exacts] = [results, outcome.exact.to_vec()].map(|values| as_spectrum(&self.config, values));
        let has_phase = self.shape.output.is_amplitude();
        for first in (0..port.packets).flat_map(|packet| (packet * size * channels..).take(channels)) {
            self.frames += 1.0;
            let place = |bin: usize| first + (bin + place_of_dc) % size * channels;
            for (bin, energy) in self.bins.iter_mut().enumerate() {
                let (result, exact) = (results[place(bin)], exacts[place(bin)]);
                let beside = (exacts[place(bin + 1)] + exacts[place(bin + size - 1)]) * f64::from(u8::from(has_phase));
                energy.core += gain * result.norm_sqr();
                energy.exact += gain * exact.norm_sqr();
                energy.tapered += gain * (exact - beside * 0.5).norm_sqr();
                energy.error += gain * (result - exact).norm_sqr();
            }
        }
        if self.shape.has_groups {
            let rail = 2f64.powi(self.config.get(Param::OutWidth) as i32 - 1);
            let level = |bin: usize| (20.0 * (results[(bin + place_of_dc) % size].re / rail).log10()) as f32;
            self.waterfall
                .add(&self.shown().map(|(_, bin)| level(bin)).collect::<Vec<_>>());
        }
    }

    pub fn is_of_a_real_signal(&self) -> bool {
        self.real_input && !self.is_time
    }

    /// What rounding the input leaves in each bin.
    fn input_rounding(&self) -> f64 {
        let shift = self.config.shift_at(log2_size(self.bins.len()));
        let growth = if self.shape.is_transform {
            self.bins.len() as f64
        } else {
            1.0
        };
        self.frames * ROUNDING * growth / 4f64.powi(shift as i32)
    }

    /// Minus infinity for a negligible `energy`.
    fn dbfs(&self, energy: f64) -> f64 {
        // A float has no least step.
        if !self.shape.output.is_float() && energy < NEGLIGIBLE * self.input_rounding().min(self.frames * ROUNDING) {
            return f64::NEG_INFINITY;
        }
        self.level(energy)
    }

    /// Averaging takes the error in a power far below any rounding, and it is still no accident.
    fn error_dbfs(&self, energy: f64) -> f64 {
        if self.shape.has_groups {
            self.level(energy)
        } else {
            self.dbfs(energy)
        }
    }

    fn level(&self, energy: f64) -> f64 {
        10.0 * (energy / self.frames / 4f64.powi(self.config.get(Param::OutWidth) as i32 - 1)).log10()
    }

    /// The bins worth showing, from the lowest frequency up. A real signal's negative half repeats its positive one.
    fn shown(&self) -> impl Iterator<Item = (i64, usize)> {
        let size = self.bins.len() as i64;
        let numbers = match self {
            Self { is_time: true, .. } => 0..size,
            _ if self.shape.output.is_one_sided() => 0..self.shape.output.unpacked_values(self.bins.len()) as i64,
            Self { real_input: true, .. } if self.shape.output.is_amplitude() => 0..size.min(size / 2 + 1),
            _ => -(size / 2)..(size + 1) / 2,
        };
        numbers.map(move |number| (number, number.rem_euclid(size) as usize))
    }

    fn bin_width(&self) -> Option<f64> {
        self.sample_rate
            .filter(|_| !self.is_time)
            .map(|rate| rate / self.bins.len() as f64)
    }

    fn peak(&self, (number, bin): (i64, usize), pick: fn(&Energy) -> f64) -> Peak {
        let hertz = self.bin_width().map(|width| number as f64 * width);
        let on_air = hertz.zip(self.centre).map(|(hertz, centre)| hertz + centre);
        Peak {
            bin,
            hertz,
            on_air,
            dbfs: self.dbfs(pick(&self.bins[bin])),
        }
    }

    /// The signal's true peaks, among the bins shown. An inverse transform gives time, and has none.
    fn true_peaks(&self) -> impl Iterator<Item = (i64, usize)> {
        let column = |pick: fn(&Energy) -> f64| self.bins.iter().map(pick).collect::<Vec<_>>();
        let peaks = match self.is_time {
            true => Vec::new(),
            false => peaks::find(
                &column(|energy| energy.exact),
                &column(|energy| energy.tapered),
                self.frames,
            ),
        };
        self.shown().filter(move |(_, bin)| peaks.binary_search(bin).is_ok())
    }

    /// The highest peaks that the core's output shows.
    pub fn strongest(&self) -> Vec<Peak> {
        let is_shown =
            |&(_, bin): &(i64, usize)| self.bins[bin].core > 0.0 && self.bins[bin].exact > self.bins[bin].error;
        let mut peaks: Vec<_> = self
            .true_peaks()
            .filter(is_shown)
            .map(|at| self.peak(at, |energy| energy.core))
            .collect();
        peaks.sort_by(|a, b| b.dbfs.total_cmp(&a.dbfs));
        peaks.truncate(STRONGEST_BINS);
        peaks
    }

    /// The mean error in a bin, in dBFS, if there is any.
    pub fn error_floor(&self) -> Option<f64> {
        let total: f64 = self.bins.iter().map(|energy| energy.error).sum();
        let floor = self.error_dbfs(total) - 10.0 * (self.bins.len() as f64).log10();
        (floor.is_finite() && self.shape.is_transform).then_some(floor)
    }

    /// The bin with the most error, if there is any.
    pub fn largest_spur(&self) -> Option<Peak> {
        let is_mirrored = self.shape.input.components() == 1;
        let bins = 0..if is_mirrored {
            self.shown().count()
        } else {
            self.bins.len()
        };
        let errors = bins.map(|bin| Peak {
            dbfs: self.error_dbfs(self.bins[bin].error),
            ..self.peak((bin as i64, bin), |energy| energy.error)
        });
        errors
            .filter(|spur| spur.dbfs.is_finite() && self.shape.is_transform)
            .max_by(|a, b| a.dbfs.total_cmp(&b.dbfs))
    }

    /// Any spectrum has a few low bins by chance, so it takes a peak, or a quarter of the bins.
    pub fn hidden(&self) -> Option<Hidden> {
        let least_signal = SIGNAL_OVER_ROUNDING * self.input_rounding();
        let is_hidden =
            |&(_, bin): &(i64, usize)| (least_signal..2.0 * self.bins[bin].error).contains(&self.bins[bin].exact);
        // Rounding a periodic signal gathers the error into its harmonics.
        let gathered = self.bins.len() as f64 * HARMONIC_SHARE * self.input_rounding();
        let is_no_harmonic = |&(_, bin): &(i64, usize)| self.bins[bin].exact > gathered;
        let (all, peaks): (Vec<_>, Vec<_>) = (
            self.shown().filter(is_hidden).collect(),
            self.true_peaks().filter(is_hidden).filter(is_no_harmonic).collect(),
        );
        let telling = if peaks.is_empty() && 4 * all.len() >= self.shown().count() {
            &all
        } else {
            &peaks
        };
        let strongest = telling
            .iter()
            .map(|&at| self.peak(at, |energy| energy.exact))
            .max_by(|a, b| a.dbfs.total_cmp(&b.dbfs))?;
        Some(Hidden {
            count: all.len(),
            strongest,
        })
    }
}
