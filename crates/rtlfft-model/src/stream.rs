//! `rtlfft_stream`. The frame is indexed as it flows: beat by beat, and lane by lane within a beat.
//!
//! The RTL leaves a factor of -1 or -i on its differences and takes it out later. Rounding is symmetric,
//! so that changes no bit and needs no model.

use rtlfft_hdl::{
    Config, Param,
    stream_plan::{self, Rotation, Stage},
    word_lengths::{data_lsb, data_width, least_shift},
};

use crate::{
    Sample,
    arithmetic::{quarter_turn, reverse_bits, reverse_order, round},
    parallel,
    twiddle::Twiddles,
};

/// The width of a part, and the weight of its lowest bit.
#[derive(Clone, Copy)]
pub(crate) struct Format {
    width: u32,
    pub lsb: i32,
}

impl Format {
    fn rounded(config: &Config, stage: u32) -> Self {
        Self { width: data_width(config, stage), lsb: data_lsb(config, stage) }
    }
}

pub(crate) fn transform(config: &Config, twiddles: &Twiddles, frame: &mut [Sample]) -> i32 {
    let lanes = config.lanes();
    let stages = config.log2_n() - lanes.ilog2();
    let mut format = pipeline(config, twiddles, frame);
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

/// `rtlfft_stream_pipeline`, on a frame, or on a block that a mixed-radix core's odd stages have left.
pub(crate) fn pipeline(config: &Config, twiddles: &Twiddles, frame: &mut [Sample]) -> Format {
    let lanes = config.lanes();
    let mut format = match config.log2_n() - config.points().trailing_zeros() {
        0 => Format { width: config.get(Param::InWidth), lsb: 0 },
        earlier => Format::rounded(config, earlier),
    };
    for Stage { number, unresolved, rotation } in stream_plan::stages(config) {
        combine(frame, lanes << unresolved, number <= least_shift(config));
        format.width += 1;

        let next = Format::rounded(config, number);
        for (position, beat) in frame.chunks_exact_mut(lanes).enumerate() {
            let (resolved, time) = (position >> unresolved, position & ((1 << unresolved) - 1));
            for sample in beat {
                *sample = match rotation {
                    Rotation::Turns(bits) => {
                        let sixteenths = resolved % 2 * (time >> (unresolved - bits) << (3 - bits));
                        turns(twiddles, *sample, bits, sixteenths, next.lsb - format.lsb)
                    }
                    Rotation::Table(bits) => {
                        product(twiddles, *sample, bits + unresolved, reverse_bits(resolved, bits) * time, format, next)
                    }
                };
            }
        }
        if !matches!(rotation, Rotation::Turns(..2)) {
            format = next;
        }
    }
    format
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

/// `rtlfft_stream_turns`, and the quarter turn that the next butterfly takes in.
fn turns(twiddles: &Twiddles, mut sample: Sample, time_bits: u32, sixteenths: usize, drop: i32) -> Sample {
    if time_bits >= 2 {
        sample = round(twiddles.multiply(sample, 3, sixteenths / 2 % 2), twiddles.fraction + drop);
    }
    if sixteenths % 2 == 1 {
        sample = twiddles.rotate_const(sample, 4, 1);
    }
    if sixteenths >= 4 { quarter_turn(sample) } else { sample }
}

/// `rtlfft_stream_product`.
fn product(twiddles: &Twiddles, sample: Sample, circle: u32, exponent: usize, from: Format, to: Format) -> Sample {
    let drop = to.lsb - from.lsb;
    let early_drop = if from.width > to.width { drop } else { 0 };
    round(twiddles.multiply(round(sample, early_drop), circle, exponent), twiddles.fraction + drop - early_drop)
}
