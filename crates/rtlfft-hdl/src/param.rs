//! The cores' parameters, other than the size.

use crate::Core;

/// A SystemVerilog parameter. `docs/interface.md` gives each one's meaning, range and default.
// No name here is also a `Core`'s or a `Direction`'s, so that all three can be imported with `*`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Param {
    /// Bits in each part of an input sample.
    InWidth,
    /// Bits in each part of an output sample.
    OutWidth,
    /// The result is divided by 2 to this power.
    Shift,
    /// Bits in each part of a twiddle factor.
    TwiddleWidth,
    /// Extra fraction bits kept inside.
    GuardBits,
    /// Real multipliers for each complex product.
    Multipliers,
    /// The butterfly's size.
    Radix,
    /// 1 for one buffer, 0 for the self-sorting schedule.
    InPlace,
    /// 1 for natural order, 0 for bit-reversed.
    NaturalOutput,
    /// Samples in a beat.
    Lanes,
    /// 1 lets each frame choose its size.
    RuntimeSize,
    /// 1 lets each frame choose a cyclic prefix.
    CyclicPrefix,
    /// The most stages between two multipliers.
    GroupStages,
    /// 1 has the core choose each frame's shift.
    BlockFloat,
    /// 1 lets the sender choose each frame's shift.
    RuntimeShift,
    /// The smallest shift that a frame may have with either of those.
    MinShift,
    /// 1 puts bins in the order of `numpy.fft.fftshift`.
    DcCentred,
    /// 1 drops the prefix that a forward frame arrives behind.
    StripPrefix,
    /// Interleaved signals.
    Channels,
    /// 1 for bins in and real samples out.
    InverseOnly,
    /// 1 builds on the iterative core, and 0 on the streaming one.
    IterativeCore,
    /// The number of a [`Window`](crate::Window).
    Window,
    /// 1 for real samples.
    RealInput,
    /// Log2 of the most frames in a group.
    MaxLog2Frames,
    /// 1 for decibels, 0 for binary32.
    Decibels,
    /// A wider operand is multiplied in pieces.
    DspWidth,
}

impl Param {
    /// Every parameter, each after those that its default depends on.
    pub const ALL: &[Self] = &[
        Self::InWidth,
        Self::OutWidth,
        Self::Shift,
        Self::TwiddleWidth,
        Self::GuardBits,
        Self::Multipliers,
        Self::Radix,
        Self::InPlace,
        Self::NaturalOutput,
        Self::Lanes,
        Self::RuntimeSize,
        Self::CyclicPrefix,
        Self::GroupStages,
        Self::BlockFloat,
        Self::RuntimeShift,
        Self::MinShift,
        Self::DcCentred,
        Self::StripPrefix,
        Self::Channels,
        Self::InverseOnly,
        Self::IterativeCore,
        Self::Window,
        Self::RealInput,
        Self::MaxLog2Frames,
        Self::Decibels,
        Self::DspWidth,
    ];

    /// Its name in SystemVerilog.
    pub fn name(self) -> &'static str {
        match self {
            Self::InWidth => "IN_WIDTH",
            Self::OutWidth => "OUT_WIDTH",
            Self::Shift => "SHIFT",
            Self::TwiddleWidth => "TWIDDLE_WIDTH",
            Self::GuardBits => "GUARD_BITS",
            Self::Multipliers => "MULTIPLIERS",
            Self::Radix => "RADIX",
            Self::InPlace => "IN_PLACE",
            Self::NaturalOutput => "NATURAL_OUTPUT",
            Self::Lanes => "LANES",
            Self::RuntimeSize => "RUNTIME_SIZE",
            Self::CyclicPrefix => "CYCLIC_PREFIX",
            Self::GroupStages => "GROUP_STAGES",
            Self::BlockFloat => "BLOCK_FLOAT",
            Self::RuntimeShift => "RUNTIME_SHIFT",
            Self::MinShift => "MIN_SHIFT",
            Self::DcCentred => "DC_CENTRED",
            Self::StripPrefix => "STRIP_PREFIX",
            Self::Channels => "CHANNELS",
            Self::InverseOnly => "INVERSE",
            Self::IterativeCore => "ITERATIVE",
            Self::Window => "WINDOW",
            Self::RealInput => "REAL_INPUT",
            Self::MaxLog2Frames => "MAX_LOG2_FRAMES",
            Self::Decibels => "DECIBELS",
            Self::DspWidth => "DSP_WIDTH",
        }
    }

    /// Its option on the command line, such as `--in-width`.
    pub fn option(self) -> String {
        format!("--{}", self.name().to_lowercase().replace('_', "-"))
    }

    /// Whether `core` has this parameter.
    pub fn applies_to(self, core: Core) -> bool {
        match self {
            Self::Radix => matches!(core, Core::Parallel | Core::Iterative),
            Self::InPlace => core == Core::Iterative,
            Self::NaturalOutput | Self::RuntimeSize | Self::GroupStages | Self::Channels => core == Core::Stream,
            Self::CyclicPrefix | Self::StripPrefix => matches!(core, Core::Stream | Core::Mixed),
            Self::BlockFloat | Self::RuntimeShift | Self::MinShift => matches!(core, Core::Stream | Core::Iterative),
            Self::DcCentred => matches!(core, Core::Stream | Core::Iterative | Core::Spectrometer | Core::Mixed),
            Self::Lanes => matches!(core, Core::Stream | Core::Real | Core::Spectrometer),
            Self::InverseOnly => core == Core::Real,
            Self::IterativeCore => matches!(core, Core::Real | Core::Spectrometer),
            Self::Window | Self::RealInput | Self::MaxLog2Frames | Self::Decibels => core == Core::Spectrometer,
            Self::OutWidth | Self::Shift | Self::GuardBits => core != Core::Spectrometer,
            Self::DspWidth => !core.is_parallel(),
            Self::InWidth | Self::TwiddleWidth | Self::Multipliers => true,
        }
    }
}
