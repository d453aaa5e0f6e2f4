//! `rtlfft_stream`. The frame is indexed as it flows: beat by beat, and lane by lane within a beat.
//!
//! The RTL negates its differences and restores the sign later. Rounding is symmetric, so that
//! changes no bit and needs no model.

use rtlfft_hdl::{Config, Param, stream_plan};

use crate::{
    Sample,
    arithmetic::{data_lsb, quarter_turn, reverse_bits, reverse_order, round},
    parallel,
    twiddle::Twiddles,
};

/// The width of a part, and the weight of its lowest bit.
#[derive(Clone, Copy)]
struct Format {
    width: i32,
    lsb: i32,
}

impl Format {
    fn rounded(config: &Config, stage: u32) -> Self {
        let lsb = data_lsb(config, stage);
        Self { width: (config.get(Param::InWidth) + 1 + stage) as i32 - lsb, lsb }
    }
}

pub(crate) fn transform(config: &Config, twiddles: &Twiddles, frame: &mut [Sample]) -> i32 {
    let lanes = config.lanes();
    let stages = config.log2_n() - lanes.ilog2();
    let mut format = Format { width: config.get(Param::InWidth) as i32, lsb: 0 };

    for (stage, rotation) in (1..).zip(stream_plan::rotations(stages)) {
        combine(frame, lanes << (stages - stage), stage <= config.get(Param::Shift));
        format.width += 1;

        let unresolved = stages - stage;
        let exponent = |position: usize| {
            let time = (position & ((1 << unresolved) - 1)) >> (unresolved - rotation.time_bits);
            reverse_bits(position >> unresolved, rotation.frequency_bits) * time
        };
        let (circle, next) = (rotation.circle(), Format::rounded(config, stage));
        for (position, beat) in frame.chunks_exact_mut(lanes).enumerate() {
            let exponent = exponent(position);
            for sample in beat {
                *sample = match circle {
                    2 if exponent == 1 => quarter_turn(*sample),
                    ..=2 => *sample,
                    3 => round(twiddles.multiply(*sample, 3, exponent), twiddles.fraction + next.lsb - format.lsb),
                    _ => product(twiddles, *sample, circle, exponent, format, next),
                };
            }
        }
        if circle > 2 {
            format = next;
        }
    }

    if lanes > 1 {
        let next = Format::rounded(config, stages);
        for (position, beat) in frame.chunks_exact_mut(lanes).enumerate() {
            for (lane, sample) in beat.iter_mut().enumerate() {
                *sample =
                    product(twiddles, *sample, config.log2_n(), lane * reverse_bits(position, stages), format, next);
            }
            reverse_order(beat);
            parallel::dit(twiddles, beat, 1, lanes.ilog2(), 2);
            reverse_order(beat);
        }
        format = next;
    }
    reverse_order(frame);
    format.lsb
}

/// `rtlfft_stream_stage`, which a short frame bypasses.
fn combine(frame: &mut [Sample], distance: usize, bypass_doubles: bool) {
    if distance >= frame.len() {
        return frame.iter_mut().for_each(|sample| *sample *= 1 + i64::from(bypass_doubles));
    }
    for block in frame.chunks_exact_mut(2 * distance) {
        let (firsts, seconds) = block.split_at_mut(distance);
        for (a, b) in firsts.iter_mut().zip(seconds) {
            (*a, *b) = (*a + *b, *a - *b);
        }
    }
}

/// `rtlfft_stream_product`.
fn product(twiddles: &Twiddles, sample: Sample, circle: u32, exponent: usize, from: Format, to: Format) -> Sample {
    let drop = to.lsb - from.lsb;
    let early_drop = if from.width > to.width { drop } else { 0 };
    round(twiddles.multiply(round(sample, early_drop), circle, exponent), twiddles.fraction + drop - early_drop)
}
