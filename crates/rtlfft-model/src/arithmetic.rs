//! The rules that every model shares, under the names that they have in `rtl/common`.

use std::f64::consts::TAU;

use num_complex::Complex;
use rtlfft_hdl::{Config, Param};

use crate::Sample;

/// The weight of a rounded part's lowest bit after `stage` stages, as a power of two of the input's.
pub(crate) fn data_lsb(config: &Config, stage: u32) -> i32 {
    let with_headroom = config.get(Param::InWidth) + 1;
    let growth = stage.min(config.log2_n().saturating_sub(config.get(Param::Shift)));
    let data_width = (with_headroom + config.get(Param::GuardBits) + growth).max(8);
    (with_headroom + stage) as i32 - data_width as i32
}

/// Divides by 2^`drop`, to nearest with ties to even. A negative `drop` appends zeros.
pub(crate) fn round<T: Into<i128>>(value: Complex<T>, drop: i32) -> Sample {
    let rounded = |part: i128| match drop {
        ..=0 => (part << -drop) as i64,
        _ => ((part + (1 << (drop - 1)) - 1 + (part >> drop & 1)) >> drop) as i64,
    };
    Sample::new(rounded(value.re.into()), rounded(value.im.into()))
}

pub(crate) fn reverse_bits(value: usize, bits: u32) -> usize {
    value.reverse_bits().checked_shr(usize::BITS - bits).unwrap_or(0)
}

pub(crate) fn reverse_order(frame: &mut [Sample]) {
    let bits = frame.len().ilog2();
    for index in 0..frame.len() {
        let mirror = reverse_bits(index, bits);
        if index < mirror {
            frame.swap(index, mirror);
        }
    }
}

/// Replaces `data[a]` and `data[b]` with their sum and difference.
pub(crate) fn butterfly2(data: &mut [Sample], a: usize, b: usize) {
    (data[a], data[b]) = (data[a] + data[b], data[a] - data[b]);
}

/// Multiplies by −i.
pub(crate) fn quarter_turn(sample: Sample) -> Sample {
    Sample::new(sample.im, -sample.re)
}

/// Every power of W on the configuration's circle.
#[derive(Clone, Debug)]
pub(crate) struct Twiddles {
    table: Vec<Complex<i32>>,
    /// 1.0 is 2 to this power.
    pub fraction: i32,
}

impl Twiddles {
    pub fn new(config: &Config) -> Self {
        let fraction = config.get(Param::TwiddleWidth) as i32 - 2;
        let twiddle = |index: usize| {
            let exact = Complex::from_polar(2f64.powi(fraction), -TAU * index as f64 / config.points() as f64);
            Complex::new(exact.re.round() as i32, exact.im.round() as i32)
        };
        Self { table: (0..config.points()).map(twiddle).collect(), fraction }
    }

    /// The exact product with W^`index` on a circle of 2^`log2_n` points.
    pub fn multiply(&self, sample: Sample, log2_n: u32, index: usize) -> Complex<i128> {
        let twiddle = self.table[(index * (self.table.len() >> log2_n)) & (self.table.len() - 1)];
        Complex::new(i128::from(sample.re), sample.im.into()) * Complex::new(i128::from(twiddle.re), twiddle.im.into())
    }

    /// That product, rounded to the sample's own precision.
    pub fn rotate_const(&self, sample: Sample, log2_n: u32, index: usize) -> Sample {
        round(self.multiply(sample, log2_n, index), self.fraction)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The RTL relies on this: an error of a few last bits in an angle or a cosine changes no twiddle.
    #[test]
    fn no_twiddle_is_near_a_tie() {
        for (index, fraction) in (0..=16384).flat_map(|index| (6..=30).map(move |fraction| (index, fraction))) {
            let scale = 2f64.powi(fraction);
            let distance = (((TAU * f64::from(index) / 65536.0).cos() * scale).fract() - 0.5).abs() / scale;
            assert!(distance > 32.0 * f64::EPSILON, "{index} {fraction}");
        }
    }

    #[test]
    fn ties_go_to_even() {
        let quarters: Vec<_> = (-7..=7i64).map(|part| round(Sample::from(part), 2).re).collect();
        assert_eq!(quarters, [-2, -2, -1, -1, -1, 0, 0, 0, 0, 0, 1, 1, 1, 2, 2]);
    }
}
