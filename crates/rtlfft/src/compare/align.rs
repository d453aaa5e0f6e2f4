//! Finds how far two runs of samples are out of step.

use num_complex::Complex64;
use rtlfft_cosim::Reference;
use rtlfft_hdl::Config;
use rtlfft_model::Direction;

const CANDIDATES: usize = 3;
/// Scores that agree in this many bits are equal, as those of a periodic signal are.
const SCORE_BITS: i32 = 20;

/// How many samples a capture may hold before its first result, or after its last.
pub fn slack(config: &Config) -> usize {
    (4 * config.points() * config.channels()).max(1 << 12)
}

/// Evens out the sizes, so that a few large values that have wrapped do not decide.
pub fn companded(value: Complex64) -> Complex64 {
    if value == Complex64::ZERO {
        value
    } else {
        value / value.norm().sqrt()
    }
}

/// The size of each value, about their mean.
pub fn swings(values: impl Iterator<Item = Complex64>) -> Vec<Complex64> {
    let sizes: Vec<_> = values.map(Complex64::norm).collect();
    let mean = sizes.iter().sum::<f64>() / sizes.len() as f64;
    sizes.into_iter().map(|size| (size - mean).into()).collect()
}

/// The lags at which `excerpt[i]` is most like a multiple of `whole[i + lag]`. Of equal ones, those nearest `likeliest` win.
pub fn best_lags(
    reference: &mut Reference,
    whole: &[Complex64],
    excerpt: &[Complex64],
    likeliest: isize,
) -> Vec<isize> {
    let size = (whole.len() + excerpt.len()).next_power_of_two();
    let [mut sums, pattern] = [whole, excerpt].map(|values| {
        let mut spectrum = values.to_vec();
        spectrum.resize(size, Complex64::ZERO);
        reference.transform(&mut spectrum, Direction::Forward);
        spectrum
    });
    sums.iter_mut()
        .zip(pattern)
        .for_each(|(sum, pattern)| *sum *= pattern.conj());
    reference.transform(&mut sums, Direction::Inverse);

    let unit = sums.iter().map(Complex64::norm_sqr).fold(f64::MIN_POSITIVE, f64::max) * 0.5f64.powi(SCORE_BITS);
    let mut lags: Vec<_> = (1 - excerpt.len() as isize..whole.len() as isize).collect();
    let rank = |&lag: &isize| {
        let score = (sums[lag.rem_euclid(size as isize) as usize].norm_sqr() / unit).round() as i64;
        (-score, lag.abs_diff(likeliest), -lag)
    };
    if lags.len() > CANDIDATES {
        lags.select_nth_unstable_by_key(CANDIDATES, rank);
        lags.truncate(CANDIDATES);
    }
    lags.sort_by_key(rank);
    lags
}
