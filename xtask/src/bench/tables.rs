//! The configurations in each table of resources, accuracy and clock rate.

use rtlfft_hdl::{Core::*, Param::*};
use rtlfft_synth::Target;

use super::{
    Block,
    hardware::{
        MEDIAN_SEEDS, ONE_SEED, accuracy, at_three_levels, audio_example, over_the_sizes, reading_time, resources,
        routed,
    },
};

pub fn stream() -> Vec<Block> {
    let three = (Multipliers, 3);
    vec![
        Block::new("stream accuracy", move || {
            accuracy(&[
                (Stream, 1024, &[]),
                (Stream, 1024, &[(Shift, 9)]),
                (Stream, 1024, &[(OutWidth, 22), (Shift, 5)]),
                (Stream, 1024, &[(OutWidth, 22), (Shift, 4)]),
                (Stream, 1024, &[(GroupStages, 2), (NaturalOutput, 0)]),
                (Stream, 1024, &[(GroupStages, 4)]),
                (Stream, 1024, &[(Lanes, 2), (GroupStages, 2)]),
                (Stream, 1024, &[(Lanes, 4)]),
            ])
        }),
        Block::new("stream xc7", move || {
            resources(
                Target::Xc7,
                &[
                    (Stream, 1024, &[three]),
                    (Stream, 1024, &[]),
                    (Stream, 1024, &[(GroupStages, 2), (NaturalOutput, 0)]),
                    (Stream, 1024, &[three, (GroupStages, 4)]),
                    (Stream, 1024, &[three, (Shift, 9)]),
                    (Stream, 1024, &[three, (OutWidth, 22), (Shift, 4)]),
                    (Stream, 1024, &[three, (Lanes, 2)]),
                    (Stream, 1024, &[three, (Lanes, 4)]),
                    (Stream, 1024, &[three, (Lanes, 8)]),
                ],
            )
        }),
        Block::new("stream ecp5", move || {
            routed(
                Target::Ecp5,
                MEDIAN_SEEDS,
                &[
                    (Stream, 1024, &[]),
                    (Stream, 1024, &[(Shift, 9)]),
                    (Stream, 1024, &[(Shift, 5)]),
                    (Stream, 1024, &[(InWidth, 24)]),
                    (Stream, 1024, &[(Lanes, 2)]),
                ],
            )
        }),
        Block::new("lanes", move || {
            let settings = [1, 2, 4, 8].map(|lanes| [three, (GroupStages, 2), (Lanes, lanes)]);
            resources(
                Target::Xc7,
                &settings.each_ref().map(|settings| (Stream, 1024, &settings[..])),
            )
        }),
    ]
}

pub fn iterative() -> Vec<Block> {
    let three = (Multipliers, 3);
    vec![
        Block::new("iterative accuracy", move || {
            accuracy(&[
                (Iterative, 1024, &[]),
                (Iterative, 1024, &[(InPlace, 0)]),
                (Iterative, 1024, &[(Radix, 4)]),
                (Iterative, 1024, &[(Radix, 4), (InPlace, 0)]),
                (Iterative, 1024, &[(Reuse, 4)]),
            ])
        }),
        Block::new("iterative xc7", move || {
            resources(
                Target::Xc7,
                &[
                    (Iterative, 1024, &[three]),
                    (Iterative, 1024, &[(Reuse, 4)]),
                    (Iterative, 1024, &[three, (Radix, 4), (InPlace, 0)]),
                ],
            )
        }),
        Block::new("iterative ecp5", move || {
            routed(Target::Ecp5, MEDIAN_SEEDS, &[(Iterative, 1024, &[])])
        }),
        Block::new("iterative ice40", move || {
            routed(
                Target::Ice40,
                MEDIAN_SEEDS,
                &[
                    (Iterative, 1024, &[(TwiddleWidth, 16)]),
                    (Iterative, 1024, &[(Reuse, 16)]),
                ],
            )
        }),
    ]
}

pub fn options() -> Vec<Block> {
    let (three, floating) = ((Multipliers, 3), (BlockFloat, 1));
    vec![
        Block::new("options accuracy", move || {
            at_three_levels(&[
                (Stream, 1024, &[]),
                (Stream, 1024, &[floating]),
                (Iterative, 1024, &[floating]),
            ])
        }),
        Block::new("options xc7", move || {
            resources(
                Target::Xc7,
                &[
                    (Stream, 1024, &[three, floating]),
                    (Stream, 1024, &[three, (RuntimeShift, 1)]),
                    (Stream, 1024, &[three, (DcCentred, 1)]),
                    (Stream, 1024, &[three, (StripPrefix, 1)]),
                    (Stream, 1024, &[three, (Channels, 4)]),
                    (Stream, 1024, &[three, (RuntimeSize, 1), (CyclicPrefix, 1)]),
                    (Iterative, 1024, &[three, floating]),
                    (Iterative, 1024, &[three, (RuntimeShift, 1)]),
                    (Iterative, 1024, &[three, (DcCentred, 1)]),
                ],
            )
        }),
        Block::new("options ecp5", move || {
            routed(
                Target::Ecp5,
                ONE_SEED,
                &[
                    (Stream, 1024, &[floating]),
                    (Stream, 1024, &[(DcCentred, 1), (StripPrefix, 1), (Channels, 4)]),
                    (Iterative, 1024, &[floating, (DspWidth, 18)]),
                ],
            )
        }),
    ]
}

pub fn real() -> Vec<Block> {
    let (three, two_lanes, iterative, inverse) = ((Multipliers, 3), (Lanes, 2), (IterativeCore, 1), (InverseOnly, 1));
    vec![
        Block::new("real accuracy", move || {
            accuracy(&[
                (Real, 1024, &[two_lanes]),
                (Real, 1024, &[two_lanes, inverse]),
                (Real, 1024, &[iterative]),
                (Real, 1024, &[iterative, inverse]),
            ])
        }),
        Block::new("real xc7", move || {
            resources(
                Target::Xc7,
                &[
                    (Real, 1024, &[three, two_lanes]),
                    (Real, 1024, &[three, two_lanes, inverse]),
                    (Real, 1024, &[three, iterative]),
                ],
            )
        }),
        Block::new("real ecp5", move || {
            routed(Target::Ecp5, ONE_SEED, &[(Real, 1024, &[two_lanes])])
        }),
        Block::new("real ice40", move || {
            routed(
                Target::Ice40,
                ONE_SEED,
                &[(Real, 1024, &[three, iterative, (TwiddleWidth, 16), (DspWidth, 16)])],
            )
        }),
    ]
}

pub fn spectrometer() -> Vec<Block> {
    let (three, iterative) = ((Multipliers, 3), (IterativeCore, 1));
    vec![
        Block::new("spectrometer xc7", move || {
            resources(
                Target::Xc7,
                &[
                    (Spectrometer, 1024, &[three]),
                    (Spectrometer, 1024, &[three, iterative, (RealInput, 1), (Decibels, 1)]),
                ],
            )
        }),
        Block::new("spectrometer ecp5", move || {
            routed(Target::Ecp5, ONE_SEED, &[(Spectrometer, 1024, &[])])
        }),
        Block::new("spectrometer ice40", move || {
            let settings = [iterative, (RealInput, 1), (Decibels, 1), (Reuse, 16)];
            routed(Target::Ice40, MEDIAN_SEEDS, &[(Spectrometer, 512, &settings)])
        }),
        Block::new("audio example", audio_example),
    ]
}

pub fn blocks() -> Vec<Block> {
    let (hann, half) = ((Window, 1), (Hop, 512));
    vec![
        Block::new("framer xc7", move || {
            resources(
                Target::Xc7,
                &[
                    (Framer, 1024, &[]),
                    (Framer, 1024, &[hann, half]),
                    (Framer, 1024, &[hann, (Taps, 4)]),
                    (Framer, 1024, &[hann, (Taps, 4), (Reuse, 8)]),
                    (Framer, 1024, &[hann, (Taps, 4), (Lanes, 8), (RealInput, 1)]),
                ],
            )
        }),
        Block::new("framer ecp5", move || {
            routed(Target::Ecp5, ONE_SEED, &[(Framer, 1024, &[hann, half, (Taps, 4)])])
        }),
        Block::new("overlap-add xc7", move || {
            resources(
                Target::Xc7,
                &[(OverlapAdd, 1024, &[half]), (OverlapAdd, 1024, &[(Window, 5), half])],
            )
        }),
        Block::new("overlap-add ecp5", move || {
            routed(Target::Ecp5, ONE_SEED, &[(OverlapAdd, 1024, &[(Window, 5), half])])
        }),
        Block::new("transpose xc7", || {
            resources(Target::Xc7, &[(Transpose, 128, &[]), (Transpose, 256, &[(Rows, 256)])])
        }),
        Block::new("transpose ecp5", || {
            routed(Target::Ecp5, ONE_SEED, &[(Transpose, 128, &[])])
        }),
    ]
}

pub fn dft() -> Vec<Block> {
    let (three, floating) = ((Multipliers, 3), (BlockFloat, 1));
    vec![
        Block::new("dft sizes", over_the_sizes),
        Block::new("dft xc7", move || {
            resources(
                Target::Xc7,
                &[
                    (Dft, 3240, &[three]),
                    (Dft, 3240, &[three, floating]),
                    (Dft, 1200, &[three]),
                ],
            )
        }),
        Block::new("dft ecp5", move || {
            routed(
                Target::Ecp5,
                MEDIAN_SEEDS,
                &[(Dft, 3240, &[]), (Dft, 3240, &[floating])],
            )
        }),
    ]
}

pub fn float() -> Vec<Block> {
    let (three, iterative) = ((Multipliers, 3), (IterativeCore, 1));
    vec![
        Block::new("float accuracy", move || {
            accuracy(&[(Float, 1024, &[]), (Float, 1024, &[iterative])])
        }),
        Block::new("float xc7", move || {
            resources(
                Target::Xc7,
                &[
                    (Float, 1024, &[]),
                    (Float, 1024, &[three]),
                    (Float, 1024, &[three, iterative]),
                ],
            )
        }),
    ]
}

pub fn mixed() -> Vec<Block> {
    let with = move |settings: &'static [_]| [60, 1000, 1200, 1536].map(|points| (Mixed, points, settings));
    vec![
        Block::new("mixed accuracy", move || accuracy(&with(&[]))),
        Block::new("mixed xc7", move || resources(Target::Xc7, &with(&[(Multipliers, 3)]))),
        Block::new("mixed ecp5", move || {
            routed(Target::Ecp5, MEDIAN_SEEDS, &with(&[])[1..3])
        }),
    ]
}

pub fn parallel() -> Vec<Block> {
    let both_ways = |points| [(SplitRadix, points, &[][..]), (SplitRadix, points, &[(Multipliers, 0)])];
    vec![
        Block::new("parallel xc7", move || {
            resources(Target::Xc7, &[both_ways(64), both_ways(16)].concat())
        }),
        Block::new("parallel ecp5", move || routed(Target::Ecp5, ONE_SEED, &both_ways(16))),
    ]
}

pub fn growth() -> Vec<Block> {
    let sizes = |core| [64, 256, 1024, 4096, 16384, 65536].map(|points| (core, points, &[(Multipliers, 3)][..]));
    vec![
        Block::new("growth xc7", move || {
            resources(Target::Xc7, &[sizes(Stream), sizes(Iterative)].concat())
        }),
        Block::new("reading time", reading_time),
        Block::new("gowin", || {
            resources(Target::Gowin, &[(Stream, 1024, &[]), (Iterative, 1024, &[])])
        }),
        Block::new("cyclonev", || {
            resources(Target::CycloneV, &[(Stream, 1024, &[]), (Iterative, 1024, &[])])
        }),
    ]
}
