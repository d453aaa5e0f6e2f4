//! The rules that every model shares, under the names that they have in `rtl/common`.

use num_complex::Complex;
use num_traits::{AsPrimitive, PrimInt};

use crate::Sample;

/// Divides by 2^`drop`, to nearest with ties to even. A negative `drop` appends zeros.
#[inline]
pub(crate) fn round<T: PrimInt + AsPrimitive<i64>>(value: Complex<T>, drop: i32) -> Sample {
    let (one, bits) = (T::one(), drop.unsigned_abs() as usize);
    let rounded = |component: T| match drop {
        ..=0 => component << bits,
        _ => (component + (one << (bits - 1)) - one + (component >> bits & one)) >> bits,
    };
    Sample::new(rounded(value.re).as_(), rounded(value.im).as_())
}

/// Cuts `bits` off each component. The lowest that is left records whether any of them was set.
#[inline]
pub(crate) fn shorten<T: PrimInt>(value: Complex<T>, bits: i32) -> Complex<T> {
    let (bits, mask) = (bits as usize, (T::one() << bits as usize) - T::one());
    let shortened = |component: T| {
        component >> bits
            | if (component & mask).is_zero() {
                T::zero()
            } else {
                T::one()
            }
    };
    Complex::new(shortened(value.re), shortened(value.im))
}

/// The exact product of a sample and a real factor.
#[inline]
pub(crate) fn product(sample: Sample, factor: i64) -> Complex<i128> {
    Complex::new(sample.re.into(), sample.im.into()) * i128::from(factor)
}

/// Holds each component to `width` bits, and returns which samples that changed.
pub(crate) fn saturate<'a>(frame: &mut [Sample], width: u32, flags: &'a mut Vec<bool>) -> &'a [bool] {
    let rail = 1 << (width - 1);
    flags.clear();
    flags.extend(frame.iter_mut().map(|sample| {
        let held = Sample::new(sample.re.clamp(-rail, rail - 1), sample.im.clamp(-rail, rail - 1));
        std::mem::replace(sample, held) != held
    }));
    flags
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

/// Multiplies by −j.
pub(crate) fn times_minus_j(sample: Sample) -> Sample {
    Sample::new(sample.im, -sample.re)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ties_go_to_even() {
        let quarters: Vec<_> = (-7..=7i64)
            .map(|component| round(Sample::from(component), 2).re)
            .collect();
        assert_eq!(quarters, [-2, -2, -1, -1, -1, 0, 0, 0, 0, 0, 1, 1, 1, 2, 2]);
    }
}
