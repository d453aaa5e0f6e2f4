//! The mean power in each bin over a run, for the plot and for the strongest bins.

use anyhow::Result;
use num_complex::Complex64;
use rtlfft_cosim::Outcome;
use rtlfft_hdl::{Config, Param};

use crate::plot::{Axis, Mark, Panel, PlotFile, Series};

const STRONGEST_BINS: usize = 3;
/// An exact zero has no level in dB. It is drawn at this power, in output LSBs squared.
const FLOOR: f64 = 1e-3;

#[derive(Clone, Copy, Default)]
struct Energy {
    core: f64,
    exact: f64,
    error: f64,
}

pub struct Peak {
    pub bin: usize,
    pub hertz: Option<f64>,
    pub dbfs: f64,
}

pub struct Spectrum {
    /// Of the largest frames so far. Smaller ones have other bins, and are left out.
    bins: Vec<Energy>,
    frames: f64,
    /// The output's full scale, as a power.
    reference: f64,
    inverse: bool,
    real_input: bool,
    sample_rate: Option<f64>,
}

impl Spectrum {
    pub fn new(config: &Config, inverse: bool, sample_rate: Option<f64>) -> Self {
        let reference = 4f64.powi(config.get(Param::OutWidth) as i32 - 1);
        Self { bins: Vec::new(), frames: 0.0, reference, inverse, real_input: true, sample_rate }
    }

    pub fn add(&mut self, outcome: &Outcome) {
        self.real_input = self.real_input && outcome.frame.samples.iter().all(|sample| sample.im == 0);
        if outcome.results.len() > self.bins.len() {
            (self.bins, self.frames) = (vec![Energy::default(); outcome.results.len()], 0.0);
        }
        if outcome.results.len() == self.bins.len() {
            self.frames += 1.0;
            for ((energy, result), exact) in self.bins.iter_mut().zip(outcome.results).zip(outcome.exact) {
                let result = Complex64::new(result.re as f64, result.im as f64);
                energy.core += result.norm_sqr();
                energy.exact += exact.norm_sqr();
                energy.error += (result - exact).norm_sqr();
            }
        }
    }

    fn dbfs(&self, energy: f64) -> f64 {
        10.0 * ((energy / self.frames).max(FLOOR) / self.reference).log10()
    }

    /// The bins worth showing, from the lowest frequency up. A real signal's negative half repeats its positive one.
    fn shown(&self) -> impl Iterator<Item = (i64, usize)> {
        let size = self.bins.len() as i64;
        let numbers = match self {
            Self { inverse: true, .. } => 0..size,
            Self { real_input: true, .. } => 0..size.min(size / 2 + 1),
            _ => -size / 2..size / 2,
        };
        numbers.map(move |number| (number, number.rem_euclid(size) as usize))
    }

    fn bin_width(&self) -> Option<f64> {
        self.sample_rate.filter(|_| !self.inverse).map(|rate| rate / self.bins.len() as f64)
    }

    /// The highest local peaks. An inverse transform gives time, and has none.
    pub fn strongest(&self) -> Vec<Peak> {
        let power = |bin: usize| self.bins[bin % self.bins.len()].core;
        let is_peak =
            |bin| power(bin) > 0.0 && power(bin) >= power(bin + 1) && power(bin) >= power(bin + self.bins.len() - 1);
        let mut peaks: Vec<_> = self.shown().filter(|&(_, bin)| !self.inverse && is_peak(bin)).collect();
        peaks.sort_by(|a, b| power(b.1).total_cmp(&power(a.1)));
        let peak = |(number, bin)| Peak {
            bin,
            hertz: self.bin_width().map(|width| number as f64 * width),
            dbfs: self.dbfs(power(bin)),
        };
        peaks.into_iter().take(STRONGEST_BINS).map(peak).collect()
    }

    pub fn plot(&self, file: PlotFile, title: &str) -> Result<()> {
        let (label, step) = match self.bin_width() {
            Some(width) => {
                let (unit, hertz) = frequency_unit(width * self.bins.len() as f64 / 2.0);
                (format!("frequency, {unit}"), width / hertz)
            }
            None => (if self.inverse { "sample" } else { "bin" }.to_owned(), 1.0),
        };
        let series = |name: &str, width, pick: fn(&Energy) -> f64| Series {
            name: name.to_owned(),
            points: self
                .shown()
                .map(|(number, bin)| (number as f64 * step, self.dbfs(pick(&self.bins[bin]))))
                .collect(),
            mark: Mark::Line(width),
        };
        let panel = |y, series| Panel { x: Axis::linear(&label), y: Axis::linear(y), series };
        let spectra = vec![series("rustfft", 4, |energy| energy.exact), series("core", 1, |energy| energy.core)];
        file.draw(
            title,
            &[
                panel("mean power, dBFS", spectra),
                panel("error, dBFS", vec![series("error", 1, |energy| energy.error)]),
            ],
        )
    }
}

/// The unit that suits a frequency, and its size in hertz.
pub fn frequency_unit(hertz: f64) -> (&'static str, f64) {
    [("GHz", 1e9), ("MHz", 1e6), ("kHz", 1e3)].into_iter().find(|(_, size)| hertz.abs() >= *size).unwrap_or(("Hz", 1.0))
}
