//! `rtlfft_iterative`, as its in-place schedule. The self-sorting one does the same butterflies.

use rtlfft_hdl::{Config, Param, word_lengths::data_lsb};

use crate::{
    Sample,
    arithmetic::{butterfly2, quarter_turn, reverse_bits, reverse_order, round},
    twiddle::Twiddles,
};

/// Fraction bits of a product that reach the adders.
const KEPT: i32 = 2;

pub(crate) fn transform(config: &Config, twiddles: &Twiddles, frame: &mut [Sample]) -> i32 {
    let log2_n = config.log2_n();
    let mut last_lsb = data_lsb(config, log2_n);
    frame.iter_mut().for_each(|sample| *sample = round(*sample, last_lsb - log2_n as i32));
    reverse_order(frame);

    let mut done = 0;
    while done < log2_n {
        let log2_radix = if config.get(Param::Radix) == 4 && (log2_n - done).is_multiple_of(2) { 2 } else { 1 };
        let span = 1 << done;
        done += log2_radix;
        let mut drop = KEPT + log2_radix as i32;
        if done == log2_n {
            // The last pass is rounded only once, to the output's precision.
            (last_lsb, drop) = (last_lsb - drop, 0);
        }

        for block in frame.chunks_exact_mut(span << log2_radix) {
            for k in 0..span {
                let legs = &mut [Sample::ZERO; 4][..1 << log2_radix];
                for (leg, value) in legs.iter_mut().enumerate() {
                    let twiddle = twiddles.at(done, reverse_bits(leg, log2_radix) * k);
                    *value = twiddles.shortened(block[k + leg * span], twiddle, KEPT);
                }
                combine(legs);
                for (leg, value) in legs.iter().enumerate() {
                    block[k + leg * span] = round(*value, drop);
                }
            }
        }
    }
    last_lsb
}

/// A transform of 2 or 4 points, from bit-reversed order.
fn combine(legs: &mut [Sample]) {
    butterfly2(legs, 0, 1);
    if legs.len() == 4 {
        butterfly2(legs, 2, 3);
        legs[3] = quarter_turn(legs[3]);
        butterfly2(legs, 0, 2);
        butterfly2(legs, 1, 3);
    }
}
