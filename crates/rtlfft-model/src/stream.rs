//! `rtlfft_stream`. The frame is indexed as it flows: beat by beat, and lane by lane within a beat.
//!
//! The RTL leaves a factor of -1 or -i on its differences and takes it out later. Rounding is symmetric,
//! so that changes no bit and needs no model.

use num_complex::Complex;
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
                let twiddle = twiddles.at(config.log2_n(), lane * reverse_bits(position, stages));
                *sample = product(twiddles, *sample, twiddle, format, next);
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
        let blocks = frame.chunks_mut(lanes << unresolved).enumerate();
        match rotation {
            Rotation::Turns(0) => {}
            Rotation::Turns(bits) => {
                blocks.for_each(|(number, block)| turns(twiddles, block, number % 2 == 1, bits, next.lsb - format.lsb));
            }
            Rotation::Table(bits) => {
                for (number, block) in blocks {
                    let frequency = reverse_bits(number, bits);
                    for (place, sample) in block.iter_mut().enumerate() {
                        let twiddle = twiddles.at(bits + unresolved, frequency * (place >> lanes.trailing_zeros()));
                        *sample = product(twiddles, *sample, twiddle, format, next);
                    }
                }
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

/// `rtlfft_stream_turns`, and the quarter turn that the next butterfly takes in, on a block of sums or of differences.
fn turns(twiddles: &Twiddles, block: &mut [Sample], are_differences: bool, time_bits: u32, drop: i32) {
    let run = if are_differences { block.len() >> time_bits } else { block.len() };
    for (time, run) in block.chunks_mut(run).enumerate() {
        let sixteenths = time << (3 - time_bits);
        if sixteenths & 2 != 0 {
            run.iter_mut().for_each(|sample| *sample = twiddles.turned(*sample, twiddles.at(3, 1), drop));
        } else if time_bits >= 2 {
            run.iter_mut().for_each(|sample| *sample = round(*sample, drop));
        }
        if sixteenths & 1 != 0 {
            run.iter_mut().for_each(|sample| *sample = twiddles.rotate_const(*sample, 4, 1));
        }
        if sixteenths & 4 != 0 {
            run.iter_mut().for_each(|sample| *sample = quarter_turn(*sample));
        }
    }
}

/// `rtlfft_stream_product`.
#[inline]
fn product(twiddles: &Twiddles, sample: Sample, twiddle: Complex<i32>, from: Format, to: Format) -> Sample {
    let drop = to.lsb - from.lsb;
    let early_drop = if from.width > to.width { drop } else { 0 };
    twiddles.turned(round(sample, early_drop), twiddle, drop - early_drop)
}
