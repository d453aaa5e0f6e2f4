//! Compares the results with one hypothesis, and counts what speaks for it and against it.

use std::ops::Range;

use num_complex::Complex64;
use rtlfft_hdl::{
    Config, Param,
    internal::{Shape, binary32},
};

use super::expected::Expected;

/// A gain is tried on all the results only if it suits these largest ones.
const PROBES: usize = 32;
/// A gain that is no power of two can be fitted to a few values by chance.
const LEAST_EVIDENCE_OF_FREE_GAIN: usize = 4;
const EVIDENCE_FOR_EACH_MISS: usize = 9;
/// A search tries up to millions of hypotheses, so one must be less likely than 2^-this to fit by chance.
pub const LEAST_SURPRISE: f64 = 32.0;
/// Another FFT is less exact, and its results should be recognised too. This share of their size is allowed for that.
const LOOSENESS: f64 = 1.0 / 128.0;

/// `results[i]` beside `expected[i + lag]`, where there are both.
pub struct Overlap<'a> {
    pub range: Range<usize>,
    results: &'a [Complex64],
    expected: &'a [Expected],
    /// 2^(OUT_WIDTH−1), or infinite for floats.
    pub rail: f64,
    /// 1, or for floats 2^−23 of the rms of the expected components.
    pub lsb: f64,
    /// The model's largest error, and the rms of its results.
    model_error: f64,
    rms: f64,
    /// The rms of the results themselves.
    spread: f64,
    are_integers: bool,
    has_imaginary: bool,
    /// If not, two words agree only if they are equal.
    are_amplitudes: bool,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Fit {
    pub gain: f64,
    /// Results that agree, and are too large to do so by chance.
    pub evidence: usize,
    /// How unlikely it is that unrelated results of this size would agree as well, in bits.
    pub surprise: f64,
    pub misses: usize,
    /// Results that are not the model's bit for bit.
    pub inexact: usize,
    pub wrapped: usize,
    saturated: usize,
    pub is_silent: bool,
    /// The energy of the differences, in all the results and in those that agree.
    pub residue: f64,
    pub tolerated: f64,
}

impl Fit {
    pub fn is_borne_out(&self) -> bool {
        let least = if self.gain.log2().fract() == 0.0 {
            1
        } else {
            LEAST_EVIDENCE_OF_FREE_GAIN
        };
        let fits =
            self.inexact == 0 && !self.is_silent || self.evidence >= least.max(EVIDENCE_FOR_EACH_MISS * self.misses);
        fits && self.surprise >= LEAST_SURPRISE
    }

    /// Among values that saturated as they should, a wrong one may look wrapped by chance.
    pub fn has_wrapped(&self) -> bool {
        self.wrapped > self.saturated
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Agreement {
    Close,
    Saturated,
    Wrapped,
    Miss,
}

impl<'a> Overlap<'a> {
    pub fn new(config: &Config, results: &'a [Complex64], expected: &'a [Expected], lag: isize) -> Self {
        let (first, first_expected) = ((-lag).max(0) as usize, lag.max(0) as usize);
        let (first, first_expected) = (first.min(results.len()), first_expected.min(expected.len()));
        let count = (results.len() - first).min(expected.len() - first_expected);
        let (results, expected) = (&results[first..][..count], &expected[first_expected..][..count]);

        let port = Shape::of(config).output;
        let finite_energy = expected
            .iter()
            .map(|expected| expected.model.norm_sqr())
            .filter(|energy| energy.is_finite());
        let rms = (finite_energy.sum::<f64>() / count.max(1) as f64).sqrt();
        let (rail, lsb) = match port.is_float() {
            true => (
                f64::INFINITY,
                (rms * binary32::LSB / 2f64.sqrt()).max(f64::MIN_POSITIVE),
            ),
            false => (2f64.powi(config.get(Param::OutWidth) as i32 - 1), 1.0),
        };
        let error = |model: f64, exact: f64| (model - exact.clamp(-rail, rail - 1.0)).abs();
        let errors = expected.iter().map(|expected| {
            error(expected.model.re, expected.exact.re).max(error(expected.model.im, expected.exact.im))
        });
        Self {
            range: first..first + count,
            results,
            expected,
            rail,
            lsb,
            model_error: errors.filter(|error| error.is_finite()).fold(0.5 * lsb, f64::max),
            rms,
            spread: (results.iter().map(Complex64::norm_sqr).sum::<f64>() / count.max(1) as f64).sqrt(),
            are_amplitudes: port.is_amplitude(),
            has_imaginary: port.components() == 2,
            are_integers: !port.is_float()
                && results
                    .iter()
                    .all(|result| result.re.fract() == 0.0 && result.im.fract() == 0.0),
        }
    }

    /// A gain of 1, and from there outwards those that suit the largest results.
    pub fn likely_gains(&self) -> Vec<f64> {
        if !self.are_amplitudes {
            return vec![1.0];
        }
        let mut probes: Vec<_> = (0..self.results.len()).collect();
        if probes.len() > PROBES {
            let size = |&index: &usize| self.results[index].norm_sqr();
            probes.select_nth_unstable_by(PROBES, |a, b| size(b).total_cmp(&size(a)));
            probes.truncate(PROBES);
        }
        let powers = (1..=50).flat_map(|bits| [bits, -bits]).map(|bits| 2f64.powi(bits));
        let suits = |&gain: &f64| {
            let fit = self.count(gain, probes.iter().copied());
            fit.evidence > 0 && 4 * fit.misses <= 3 * probes.len()
        };
        [1.0]
            .into_iter()
            .chain(powers.chain(self.free_gain(&probes)).filter(suits))
            .collect()
    }

    /// The gain of least squares, unless it is as good as a power of two.
    fn free_gain(&self, probes: &[usize]) -> Option<f64> {
        let pairs = || {
            probes
                .iter()
                .map(|&index| (self.results[index], self.expected[index].exact))
        };
        let product: f64 = pairs().map(|(got, expected)| (got * expected.conj()).re).sum();
        let gain = product / pairs().map(|(_, expected)| expected.norm_sqr()).sum::<f64>();
        let is_power = (gain.log2() - gain.log2().round()).abs() < 4.0 * LOOSENESS;
        (gain.is_normal() && !is_power).then_some(gain)
    }

    pub fn fit(&self, gain: f64) -> Fit {
        self.count(gain, 0..self.results.len())
    }

    /// The results that `fit` leaves unexplained, each with its expected value. Only the model's own bits will do, unless a gain or a
    /// wrap that `is_borne_out` has changed them.
    pub fn differences(&self, fit: Fit, is_borne_out: bool) -> impl Iterator<Item = (usize, Complex64)> {
        let is_altered = is_borne_out && (fit.gain != 1.0 || fit.has_wrapped());
        let noise = self.noise(fit.gain);
        let differs = move |&index: &usize| match is_altered {
            true => self.agreement(fit.gain, noise, index) == Agreement::Miss,
            false => self.results[index] != self.expected[index].model,
        };
        (0..self.results.len())
            .filter(differs)
            .map(move |index| (self.range.start + index, self.expected[index].model * fit.gain))
    }

    fn count(&self, gain: f64, indices: impl Iterator<Item = usize>) -> Fit {
        let mut fit = Fit {
            gain,
            is_silent: true,
            ..Fit::default()
        };
        let noise = self.noise(gain);
        for index in indices {
            let (got, agreement) = (self.results[index], self.agreement(gain, noise, index));
            let is_exact = gain == 1.0 && got == self.expected[index].model;
            fit.inexact += usize::from(!is_exact);
            let residue = (got - self.expected[index].exact * gain).norm_sqr();
            fit.residue += residue;
            fit.tolerated += if agreement == Agreement::Close { residue } else { 0.0 };
            fit.is_silent &= got == Complex64::ZERO;
            fit.misses += usize::from(agreement == Agreement::Miss);
            fit.wrapped += usize::from(agreement == Agreement::Wrapped);
            fit.saturated += usize::from(agreement == Agreement::Saturated);
            fit.surprise += self.surprise(got, agreement, is_exact, noise);
            fit.evidence += usize::from(agreement != Agreement::Miss && got.re.abs().max(got.im.abs()) > 2.0 * noise);
        }
        if !fit.has_wrapped() {
            fit.misses += fit.wrapped;
        }
        fit
    }

    /// Each component could have been anywhere in the results' spread, and was within what is allowed. Many values saturate
    /// alike, so that shows only their signs.
    fn surprise(&self, got: Complex64, agreement: Agreement, is_exact: bool, noise: f64) -> f64 {
        let bits = |component: f64| {
            let allowed = if is_exact {
                0.5 * self.lsb
            } else {
                noise + LOOSENESS * component.abs()
            };
            (self.spread.max(component.abs()) / allowed).log2().max(0.0)
        };
        match agreement {
            Agreement::Miss => 0.0,
            Agreement::Saturated => 1.0,
            Agreement::Close | Agreement::Wrapped => bits(got.re) + if self.has_imaginary { bits(got.im) } else { 0.0 },
        }
    }

    /// Each result, with what is expected of it.
    pub fn pairs(&self) -> impl Iterator<Item = (Complex64, &Expected)> {
        self.results.iter().copied().zip(self.expected)
    }

    /// How far any component may be from its exact value.
    fn noise(&self, gain: f64) -> f64 {
        if !self.are_amplitudes {
            return 0.0;
        }
        let (truncation, lsb) = if self.are_integers {
            (1.0, gain.abs().max(1.0))
        } else {
            (0.0, gain.abs())
        };
        truncation + 1.5 * self.model_error * lsb + LOOSENESS * (self.rms * gain.abs()).min(self.rail)
    }

    fn agreement(&self, gain: f64, noise: f64, index: usize) -> Agreement {
        let (got, exact, rail) = (self.results[index], self.expected[index].exact, self.rail);
        if !self.are_amplitudes {
            return if got == exact {
                Agreement::Close
            } else {
                Agreement::Miss
            };
        }
        let component = |got: f64, exact: f64| {
            let (expected, allowed) = (gain * exact, noise + LOOSENESS * got.abs());
            let is_past = |value: f64, margin: f64| value >= rail - 1.0 - margin || value <= -rail + margin;
            // The gain may have come before the limit of the output's range, or after it.
            let has_wrapped = |scale: f64| {
                let (range, away) = (2.0 * rail * scale, got - expected);
                got.abs() <= range / 2.0
                    && 16.0 * allowed < range
                    && (away - (away / range).round() * range).abs() <= allowed
            };
            if (got - expected).abs() <= allowed {
                Agreement::Close
            } else if got == expected.clamp(-rail, rail - 1.0)
                || (got - gain * exact.clamp(-rail, rail - 1.0)).abs() <= allowed
            {
                Agreement::Saturated
            } else if is_past(expected, allowed) && has_wrapped(1.0)
                || is_past(exact, self.model_error) && has_wrapped(gain.abs())
            {
                Agreement::Wrapped
            } else {
                Agreement::Miss
            }
        };
        component(got.re, exact.re).max(component(got.im, exact.im))
    }
}
