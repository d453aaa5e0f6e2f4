//! `rtlfft_parallel`, and the fixed-radix cores that equal it.

use rtlfft_hdl::{Config, Param, internal::data_lsb};

use super::{CoreModel, complex};
use crate::{
    Accuracy, Sample, area,
    arithmetic::{butterfly2, reverse_bits, reverse_order, round},
    twiddle::Twiddles,
};

pub(super) const MODEL: CoreModel = CoreModel {
    bit_exact: |config| complex::plain(config, transform),
    counts: |theory, config| theory.dit(config.log2_n(), config.get(Param::Radix).ilog2()),
    // Words grow by a bit in each layer.
    area: |config, counts| {
        area::of_complex(
            config,
            counts,
            area::width_at(config, 0) + f64::from(config.log2_n()) / 2.0,
            0.0,
        )
    },
    exact: complex::exact,
    judge: Accuracy::add_fixed_point,
    as_spectrum: |_, values| values,
};

fn transform(config: &Config, twiddles: &Twiddles, frame: &mut [Sample]) -> i32 {
    let lsb = load(config, frame);
    dit(twiddles, frame, 1, config.log2_n(), config.get(Param::Radix).ilog2());
    lsb
}

/// `rtlfft_parallel_shell`: appends the guard bits and reverses the order. Returns the new lowest bit's weight.
pub(super) fn load(config: &Config, frame: &mut [Sample]) -> i32 {
    let lsb = data_lsb(config, 0);
    frame.iter_mut().for_each(|sample| *sample = round(*sample, lsb));
    reverse_order(frame);
    lsb
}

/// `rtlfft_dit`, on the 2^`log2_n` samples that lie `stride` apart from the start of `data`.
pub(super) fn dit(twiddles: &Twiddles, data: &mut [Sample], stride: usize, log2_n: u32, log2_radix: u32) {
    let log2_r = match log2_n {
        0 => return,
        1 => return butterfly2(data, 0, stride),
        _ if log2_n > log2_radix => log2_radix,
        2 => 1,
        _ => 2,
    };
    let m = 1 << (log2_n - log2_r);
    for block in 0..1 << log2_r {
        let smaller = &mut data[block * m * stride..];
        dit(twiddles, smaller, stride, log2_n - log2_r, log2_r);
        for k in 0..m {
            smaller[k * stride] = twiddles.rotate_const(smaller[k * stride], log2_n, reverse_bits(block, log2_r) * k);
        }
    }
    for k in 0..m {
        dit(twiddles, &mut data[k * stride..], m * stride, log2_r, log2_r);
    }
}
