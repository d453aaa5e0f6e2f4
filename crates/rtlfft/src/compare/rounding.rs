//! Tells the results of another correct FFT, which rounds in its own way, from results that are wrong.

use num_complex::Complex64;
use rtlfft_hdl::{Config, Param, internal::Shape};

use super::fit::Overlap;

/// The rms error of a core that truncates after every stage stays below this, in LSBs.
const MOST_RMS: f64 = 3.0;
/// And that of twiddles of 12 bits or more stays below this share of the results.
const MOST_SHARE: f64 = 1.0 / 2048.0;
const MOST_BIAS: f64 = 2.0;
/// An error is damage if it is this many times the rms of all.
const OUTLIER: f64 = 8.0;
/// Two ways of rounding differ in at least one result of this many.
const LEAST_DIFFERING: usize = 16;
const LEAST_SIGNAL_OVER_ERROR: f64 = 8.0;

/// The error in each component against the exact transform, in LSBs.
#[derive(Clone, Copy, Debug)]
pub struct Errors {
    pub rms: f64,
    pub largest: f64,
    /// The mean.
    pub bias: Complex64,
    pub are_rounding: bool,
}

impl Errors {
    /// There are none if the results are not amplitudes.
    pub fn of(config: &Config, overlap: &Overlap) -> Option<Self> {
        let (port, count) = (Shape::of(config).output, overlap.range.len());
        if !port.is_amplitude() || count == 0 {
            return None;
        }
        let (rail, lsb) = (overlap.rail, overlap.lsb);
        let clipped =
            |exact: Complex64| Complex64::new(exact.re.clamp(-rail, rail - 1.0), exact.im.clamp(-rail, rail - 1.0));
        let errors = || {
            overlap
                .pairs()
                .map(|(got, expected)| (got - clipped(expected.exact)) / lsb)
        };
        let rms_of = |energy: f64| (energy / (count * port.components()) as f64).sqrt();
        let rms = rms_of(errors().map(|error| error.norm_sqr()).sum());
        let largest = errors()
            .map(|error| error.re.abs().max(error.im.abs()))
            .fold(0.0, f64::max);
        let bias = errors().sum::<Complex64>() / count as f64;

        let signal = rms_of(overlap.pairs().map(|(got, _)| got.norm_sqr()).sum()) / lsb;
        let peak = overlap.pairs().map(|(got, _)| got.norm()).fold(0.0, f64::max) / lsb;
        // Without scaling, what the first stages round away grows as noise does.
        let growth = (config.points() as f64).sqrt() / f64::from(config.get(Param::Shift)).exp2();
        let differing = overlap.pairs().filter(|(got, expected)| *got != expected.model).count();
        let are_rounding = rms <= MOST_RMS + growth + MOST_SHARE * signal
            && largest <= OUTLIER * rms + 8.0 * growth + MOST_SHARE * peak
            && bias.re.abs().max(bias.im.abs()) <= MOST_BIAS
            && differing >= (count / LEAST_DIFFERING).max(2)
            && signal >= LEAST_SIGNAL_OVER_ERROR * rms;
        Some(Self {
            rms,
            largest,
            bias,
            are_rounding,
        })
    }

    /// The bias, if it is more than chance would give in `count` results.
    pub fn clear_bias(&self, count: usize) -> Option<Complex64> {
        let chance = (4.0 * self.rms / (count as f64).sqrt()).max(0.05);
        Some(self.bias).filter(|bias| bias.re.abs().max(bias.im.abs()) > chance)
    }
}
