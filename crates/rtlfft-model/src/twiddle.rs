//! Twiddle factors from integers alone: `rtlfft_twiddle_pkg`.

use num_complex::Complex;
use num_traits::PrimInt;
use rtlfft_hdl::{Config, Param};

use crate::{
    Sample,
    arithmetic::{round, shorten},
};

const FRACTION: u32 = 60;
const ONE: u128 = 1 << FRACTION;
const QUARTER_PI: u128 = 0x0C90_FDAA_2216_8C23;

/// W^`index` on a circle of any number of `points`, rounded to nearest, where 1.0 is 2^(`width` − 2).
pub fn twiddle(points: u32, index: i64, width: u32) -> Complex<i32> {
    let (points, eighths) = (u128::from(points), 8 * index.rem_euclid(points.into()) as u128);
    let octant = eighths / points;
    let offset = if octant % 2 == 1 {
        points - eighths % points
    } else {
        eighths % points
    };
    let x = QUARTER_PI * offset / points;

    let square = (x * x) >> FRACTION;
    let series = |last: u64| {
        let step = |sum: u128, n: u64| ONE - u128::from(((square * sum) >> FRACTION) as u64 / (n * (n - 1)));
        (2..=last).rev().step_by(2).fold(ONE, step)
    };
    let rounded = |value: u128| (((value >> (FRACTION + 1 - width)) + 1) >> 1) as i32;
    let (cos, sin) = (rounded(series(16)), rounded((x * series(17)) >> FRACTION));

    let (re, im) = if matches!(octant, 1 | 2 | 5 | 6) {
        (sin, cos)
    } else {
        (cos, sin)
    };
    Complex::new(
        if (2..6).contains(&octant) { -re } else { re },
        if octant < 4 { -im } else { im },
    )
}

/// Every power of W on a circle.
#[derive(Clone, Debug)]
pub(crate) struct Twiddles {
    table: Vec<Complex<i32>>,
    /// 1.0 is 2 to this power.
    pub fraction: i32,
}

impl Twiddles {
    /// On the circle of the configuration's radix-2 stages.
    pub fn new(config: &Config) -> Self {
        Self::on_circle(1 << config.points().trailing_zeros(), config.get(Param::TwiddleWidth))
    }

    pub fn on_circle(points: usize, width: u32) -> Self {
        let table = (0..points)
            .map(|index| twiddle(points as u32, index as i64, width))
            .collect();
        Self {
            table,
            fraction: width as i32 - 2,
        }
    }

    pub fn points(&self) -> usize {
        self.table.len()
    }

    /// W^`index` on a circle of 2^`log2_n` points.
    #[inline]
    pub fn at(&self, log2_n: u32, index: usize) -> Complex<i32> {
        self.table[(index * (self.table.len() >> log2_n)) & (self.table.len() - 1)]
    }

    /// The exact product with that twiddle.
    pub fn multiply(&self, sample: Sample, log2_n: u32, index: usize) -> Complex<i128> {
        product(sample, self.at(log2_n, index))
    }

    /// That product, rounded to the sample's own precision.
    pub fn rotate_const(&self, sample: Sample, log2_n: u32, index: usize) -> Sample {
        self.multiply_and_round(sample, self.at(log2_n, index), 0)
    }

    /// The same on the table's own circle, of any size.
    pub fn rotate(&self, sample: Sample, index: usize) -> Sample {
        self.multiply_and_round(sample, self.table[index], 0)
    }

    /// The product with `twiddle`, rounded to `drop` bits less than the sample has.
    #[inline]
    pub fn multiply_and_round(&self, sample: Sample, twiddle: Complex<i32>, drop: i32) -> Sample {
        match self.is_narrow(sample) {
            true => round(product::<i64>(sample, twiddle), self.fraction + drop),
            false => round(product::<i128>(sample, twiddle), self.fraction + drop),
        }
    }

    /// The same product, shortened to `kept` fraction bits.
    #[inline]
    pub fn shortened(&self, sample: Sample, twiddle: Complex<i32>, kept: i32) -> Sample {
        match self.is_narrow(sample) {
            true => shorten(product::<i64>(sample, twiddle), self.fraction - kept),
            false => round(shorten(product::<i128>(sample, twiddle), self.fraction - kept), 0),
        }
    }

    /// Whether its products fit 64 bits, as most do. That is twice as fast.
    #[inline]
    fn is_narrow(&self, sample: Sample) -> bool {
        (sample.re.unsigned_abs() | sample.im.unsigned_abs()) >> (61 - self.fraction) == 0
    }
}

#[inline]
fn product<T: PrimInt + From<i64>>(sample: Sample, twiddle: Complex<i32>) -> Complex<T> {
    let [a, b, c, s] = [sample.re, sample.im, twiddle.re.into(), twiddle.im.into()].map(Into::into);
    Complex::<T>::new(a, b) * Complex::new(c, s)
}

#[cfg(test)]
mod tests {
    use std::f64::consts::TAU;

    use super::*;

    fn exact(points: u32, index: u32, width: u32) -> Complex<f64> {
        Complex::from_polar(2f64.powi(width as i32 - 2), -TAU * f64::from(index) / f64::from(points))
    }

    /// Smaller powers of two are among these angles. None is so near a tie that a double could round it wrongly.
    #[test]
    fn powers_of_two_give_the_rounded_cosine_at_every_width() {
        for (index, width) in (0..65536).flat_map(|index| (8..=32).map(move |width| (index, width))) {
            let (got, expected) = (twiddle(65536, index.into(), width), exact(65536, index, width));
            assert_eq!(
                got,
                Complex::new(expected.re.round() as i32, expected.im.round() as i32),
                "{index} {width}"
            );
            let from_tie = (expected.re.abs().fract() - 0.5).abs() / 2f64.powi(width as i32 - 2);
            assert!(from_tie > 32.0 * f64::EPSILON, "{index} {width}");
        }
    }

    #[test]
    fn any_circle_is_within_half_a_bit_of_the_cosine_and_is_symmetric() {
        for (points, width) in (1..=200)
            .chain([1000, 1536, 3240, 59049, 60000])
            .flat_map(|n| [(n, 9), (n, 32)])
        {
            for index in 0..points {
                let (got, expected) = (twiddle(points, index.into(), width), exact(points, index, width));
                let error = (f64::from(got.re) - expected.re)
                    .abs()
                    .max((f64::from(got.im) - expected.im).abs());
                assert!(error < 0.500_002, "{index} of {points} at {width} bits: {error}");
                assert_eq!(twiddle(points, -i64::from(index), width), got.conj());
            }
        }
    }
}
