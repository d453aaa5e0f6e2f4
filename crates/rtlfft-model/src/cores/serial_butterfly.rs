//! `rtlfft_mixed_butterfly` and `rtlfft_dft_butterfly`, which have the same arithmetic.

use num_complex::Complex;

use crate::{
    Counts, Sample,
    arithmetic::{product, round, shorten, times_minus_j},
    counts::NONE,
    twiddle::twiddle,
};

#[derive(Clone, Debug)]
pub(super) struct SerialButterfly {
    /// cos + j sin of each of its angles.
    factors: Vec<Complex<i32>>,
    /// The low bits that its sums lose.
    cut: i32,
}

impl SerialButterfly {
    /// Its sums keep `fraction` bits below the samples' lowest.
    pub fn new(radix: usize, twiddle_width: u32, fraction: i32) -> Self {
        Self {
            factors: Vec::from_iter((0..radix as i64).map(|k| twiddle(radix as u32, -k, twiddle_width))),
            cut: twiddle_width as i32 - 2 - fraction,
        }
    }

    /// It has two adders and a multiplier on each component of each pair of legs, and one adder more.
    pub fn counts(radix: u64) -> Counts {
        Counts {
            complex_adds: radix,
            real_adders: 2 * radix,
            real_multipliers: radix - 1,
            ..NONE
        }
    }

    /// Replaces the legs that lie `span` apart, after `rotated` has had each. The results lose `drop` bits of the sums'.
    #[inline]
    pub fn run(&self, samples: &mut [Sample], span: usize, rotated: impl Fn(usize, Sample) -> Sample, drop: i32) {
        let (radix, mut x) = (self.factors.len(), [Sample::ZERO; 5]);
        (0..radix).for_each(|leg| x[leg] = rotated(leg, samples[leg * span]));
        for k in 0..=radix / 2 {
            let (a, b) = self.sums(&x[..radix], k);
            samples[k * span] = round(a + times_minus_j(b), drop);
            samples[(radix - k) % radix * span] = round(a - times_minus_j(b), drop);
        }
    }

    /// a[k] and b[k].
    fn sums(&self, x: &[Sample], k: usize) -> (Sample, Sample) {
        let (mut a, mut b) = (product(x[0], self.factors[0].re.into()), Complex::ZERO);
        for pair in 1..=x.len() / 2 {
            let high = if 2 * pair == x.len() {
                Sample::ZERO
            } else {
                x[x.len() - pair]
            };
            let factor = self.factors[pair * k % x.len()];
            a += product(x[pair] + high, factor.re.into());
            b += product(x[pair] - high, factor.im.into());
        }
        let shortened = |sum| round(shorten::<i128>(sum, self.cut), 0);
        (shortened(a), shortened(b))
    }
}
