//! One row for each parameter other than the size.
//!
//! The command's options, the Python keywords, the out-of-range lint cases and the docs' tables all come from it. A new
//! row goes last, as users may give parameters by position. Run `cargo xtask generate` after a change.

use super::spec::{
    Need, ParamSpec, SWITCH, UNLIMITED,
    Value::{self, Derived, Fixed},
    Values::{Multiples, Names, OneOf, PowersOfTwo, Range},
};
use crate::{Config, Core::*, cores::block::most_frames, window};

macro_rules! parameters {
    ($($param:ident { name: $name:literal, help: $help:literal, $($field:ident: $value:expr,)* })*) => {
        /// A SystemVerilog parameter. Each core's page in `docs/` gives the ranges and the defaults.
        // No name here is also a `Core`'s or a `Direction`'s, so that all three can be imported with `*`.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Param {
            $(#[doc = concat!("`", $name, "`: ", $help, ".")] $param,)*
        }

        impl Param {
            /// Every parameter, each after those that its default depends on.
            pub const ALL: &[Self] = &[$(Self::$param),*];
        }

        pub(super) static SPECS: &[ParamSpec] = &[$(ParamSpec { name: $name, help: $help, $($field: $value,)* ..SWITCH }),*];
    };
}

/// The transforms with fixed-point ports, and some more cores.
macro_rules! with {
    (fixed_point_ffts $(, $more:ident)*) => {
        &[Parallel, Radix2, Radix4, Radix8, SplitRadix, Stream, Iterative, Real, Mixed, Dft $(, $more)*]
    };
}

pub(crate) const POINTS: Value = Derived("N", |config| config.points() as u32);
const FULL_GROWTH: Value = Derived("log2(N) + 1", |config| config.log2_n() + 1);
const NATURAL_ORDER: Need = Need {
    param: Param::NaturalOutput,
    values: OneOf(&[1]),
    unless: Some("in bit-reversed order"),
    only_in: None,
};
const ONE_LANE: Need = Need {
    param: Param::Lanes,
    values: OneOf(&[1]),
    unless: Some("with more than one lane"),
    only_in: None,
};

const fn off(param: Param) -> Need {
    Need {
        param,
        values: OneOf(&[0]),
        unless: None,
        only_in: None,
    }
}

fn usual_dsp_width(config: &Config) -> u32 {
    let is_pipelined = !config.core().is_parallel() && !config.is_on(Param::IterativeCore);
    if is_pipelined && config.get(Param::Multipliers) == 4 {
        18
    } else {
        25
    }
}

// A row that gives no values and no default is a switch, which is 0 or 1 and is off by default.
parameters! {
    InWidth {
        name: "IN_WIDTH", help: "Bits in each component of an input sample",
        cores: with![fixed_point_ffts, Spectrometer, Framer, OverlapAdd, Transpose],
        values: Range(Fixed(4), Fixed(32)), default: Fixed(16), unit: "BITS",
    }
    OutWidth {
        name: "OUT_WIDTH", help: "Bits in each component of an output sample",
        cores: with![fixed_point_ffts, Framer, OverlapAdd], values: Range(Fixed(4), Fixed(50)), unit: "BITS",
        default: Derived("the input width", |config| config.get(Param::InWidth)),
    }
    Shift {
        name: "SHIFT", help: "The result is divided by 2 to this power",
        cores: with![fixed_point_ffts, OverlapAdd], values: Range(Fixed(0), FULL_GROWTH), unit: "BITS",
        default: Derived("log2(N)", Config::log2_n),
    }
    TwiddleWidth {
        name: "TWIDDLE_WIDTH", help: "Bits in each component of a twiddle factor, or in a window's coefficient",
        cores: with![fixed_point_ffts, Spectrometer, Framer, OverlapAdd],
        values: Range(Fixed(8), Fixed(32)), default: Fixed(18), unit: "BITS",
    }
    GuardBits {
        name: "GUARD_BITS", help: "Extra fraction bits that are kept inside the core",
        cores: with![fixed_point_ffts], values: Range(Fixed(0), Fixed(8)), default: Fixed(1), unit: "BITS",
    }
    Multipliers {
        name: "MULTIPLIERS", help: "Real multipliers for each complex product. The output is the same with any number",
        cores: with![fixed_point_ffts, Spectrometer, Float], values: OneOf(&[3, 4]), default: Fixed(4), unit: "COUNT",
    }
    Radix {
        name: "RADIX", help: "The size of the butterfly. A radix above N acts as N",
        cores: &[Parallel, Iterative], values: PowersOfTwo(2, UNLIMITED), default: Fixed(2), unit: "R",
    }
    InPlace {
        name: "IN_PLACE", help: "1 uses one buffer of N words. 0 is the Stockham order in 4N words, which loads and unloads during a transform",
        cores: &[Iterative], default: Fixed(1),
    }
    NaturalOutput {
        name: "NATURAL_OUTPUT", help: "1 gives the bins in natural order. 0 gives them in bit-reversed order, with no reorder memory",
        cores: &[Stream], default: Fixed(1),
    }
    Lanes {
        name: "LANES", help: "Samples per clock, which is also called the super-sample rate (SSR)",
        cores: &[Stream, Real, Spectrometer, Framer], default: Fixed(1), unit: "COUNT",
        values: PowersOfTwo(1, Derived("min(N, 64)", |config| config.points().min(64) as u32)),
    }
    RuntimeSize {
        name: "RUNTIME_SIZE", help: "1 lets each frame choose its size",
        cores: &[Stream, Float],
    }
    CyclicPrefix {
        name: "CYCLIC_PREFIX", help: "1 lets each frame choose a cyclic prefix",
        cores: &[Stream, Mixed], needs: &[NATURAL_ORDER],
    }
    GroupStages {
        name: "GROUP_STAGES", help: "The most stages between two multipliers, which is the k of radix-2^k. A larger value takes fewer DSP blocks and more logic",
        cores: &[Stream], values: Range(Fixed(2), Fixed(4)), default: Fixed(3), unit: "K",
    }
    BlockFloat {
        name: "BLOCK_FLOAT", help: "1 is block floating point. The core gives each frame the smallest shift that does not saturate it",
        cores: &[Stream, Iterative, Dft],
    }
    RuntimeShift {
        name: "RUNTIME_SHIFT", help: "1 lets the sender choose each frame's shift",
        cores: &[Stream, Iterative], needs: &[off(Param::BlockFloat)],
    }
    MinShift {
        name: "MIN_SHIFT", help: "The smallest shift that per-frame scaling can give a frame",
        cores: &[Stream, Iterative, Dft], values: Range(Fixed(0), Derived("log2(N)", Config::log2_n)), unit: "BITS",
        default: Derived("max(0, floor(log2(N)/2) - 2)", |config| (config.log2_n() / 2).saturating_sub(2)),
    }
    DcCentred {
        name: "DC_CENTRED", help: "1 puts the bins in the order of numpy.fft.fftshift",
        cores: &[Stream, Iterative, Spectrometer, Mixed, Float], needs: &[NATURAL_ORDER], alias: Some("dc_centered"),
    }
    StripPrefix {
        name: "STRIP_PREFIX", help: "1 removes the cyclic prefix that comes before a forward frame",
        cores: &[Stream, Mixed],
    }
    Channels {
        name: "CHANNELS", help: "The number of interleaved signals",
        cores: &[Stream, Framer, Transpose], values: PowersOfTwo(1, Fixed(64)), default: Fixed(1), unit: "COUNT", needs: &[ONE_LANE],
    }
    InverseOnly {
        name: "INVERSE", help: "0 takes real samples and gives bins, as numpy.fft.rfft does. 1 takes bins and gives real samples",
        cores: &[Real],
    }
    IterativeCore {
        name: "ITERATIVE", help: "1 builds on the iterative core, for the least area. 0 builds on the streaming core",
        cores: &[Real, Spectrometer, Float], needs: &[ONE_LANE],
    }
    Window {
        name: "WINDOW", help: "The window function",
        cores: &[Spectrometer, Framer, OverlapAdd], values: Names(window::NAMES), default: Fixed(1), unit: "NAME", absent: Some(0),
    }
    RealInput {
        name: "REAL_INPUT", help: "1 takes real samples, and 0 takes complex ones",
        cores: &[Spectrometer, Framer, OverlapAdd, Transpose],
        needs: &[
            off(Param::DcCentred),
            Need {
                param: Param::Lanes,
                values: Range(Fixed(1), Derived("N/8", |config| config.points() as u32 / 8)),
                unless: Some("with more lanes than an eighth of the points"),
                only_in: Some(Spectrometer),
            },
        ],
    }
    MaxLog2Frames {
        name: "MAX_LOG2_FRAMES", help: "Log2 of the most frames that one spectrum can average",
        cores: &[Spectrometer], values: Range(Fixed(0), Fixed(24)), default: Fixed(10), unit: "A", absent: Some(0),
    }
    Decibels {
        name: "DECIBELS", help: "0 gives each power as an IEEE binary32. 1 gives 16 signed bits in 1/128 dB, where -32768 stands for anything lower",
        cores: &[Spectrometer],
    }
    DspWidth {
        name: "DSP_WIDTH", help: "The wider port of your DSP block. A wider operand is multiplied in pieces, with the same output and latency",
        cores: &[Stream, Iterative, Real, Spectrometer, Mixed, Float, Dft, Framer, OverlapAdd],
        values: Range(Fixed(16), Fixed(32)), unit: "BITS",
        default: Derived("18 if MULTIPLIERS is 4 and the core is not iterative, or else 25", usual_dsp_width),
    }
    ScaleInverse {
        name: "SCALE_INVERSE", help: "1 divides an inverse frame by its size, as numpy.fft.ifft does. 0 scales neither direction",
        cores: &[Float], default: Fixed(1), absent: Some(0),
    }
    MaxShift {
        name: "MAX_SHIFT", help: "The largest run-time shift",
        cores: &[Stream, Iterative], values: Range(FULL_GROWTH, Fixed(31)), default: FULL_GROWTH, unit: "BITS",
        needs: &[Need { param: Param::RuntimeShift, values: OneOf(&[1]), unless: Some("without a run-time shift"), only_in: None }],
    }
    Reuse {
        name: "REUSE", help: "Each multiplier computes up to this many products in turn. The output is the same, and the period grows by up to this factor",
        cores: &[Iterative, Real, Spectrometer, Float, Framer, OverlapAdd],
        values: PowersOfTwo(1, Fixed(16)), default: Fixed(1), unit: "COUNT",
        needs: &[Need { param: Param::IterativeCore, values: OneOf(&[1]), unless: Some("unless the core is iterative"), only_in: None }],
    }
    Hop {
        name: "HOP", help: "Samples from one frame's start to the next. Below N, the frames overlap",
        cores: &[Spectrometer, Framer, OverlapAdd], default: POINTS, unit: "SAMPLES",
        values: Multiples(Derived("the lanes", |config| config.get(Param::Lanes)), POINTS),
    }
    Taps {
        name: "TAPS", help: "Above 1, each frame is the weighted sum of a polyphase filter bank with this many taps",
        cores: &[Spectrometer, Framer], default: Fixed(1), unit: "COUNT",
        values: Range(Fixed(1), Derived("16", |config| most_frames(config, 16))),
        limit: Some("the taps of all channels span at most 4194304 samples"),
    }
    Rows {
        name: "ROWS", help: "The frames in each matrix", log2_name: Some("LOG2_ROWS"),
        cores: &[Transpose], default: Fixed(64), unit: "R", absent: Some(1),
        values: PowersOfTwo(2, Derived("65536", |config| most_frames(config, 65536))),
        limit: Some("a matrix holds at most 4194304 samples"),
    }
}
