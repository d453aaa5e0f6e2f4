//! What a core's frames hold on each port. The driver, the checker, the readers and `export` ask this,
//! and not which core it is.

use crate::{Config, Core, Param, sizes::Sizes};

/// What each value on a port is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    /// A complex sample or bin.
    Complex,
    /// The same, where each component holds the bits of an IEEE binary32.
    ComplexFloat,
    /// A real sample.
    Real,
    /// One of a real signal's bins 0 to N/2 − 1. The imaginary component of bin 0 holds bin N/2.
    PackedBin,
    /// A power, as the bits of an IEEE binary32.
    Binary32,
    /// A power, in 128ths of a decibel.
    Decibels,
}

/// One side of a core.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Port {
    /// What each value is.
    pub encoding: Encoding,
    /// Values in a beat.
    pub lanes: usize,
    /// Bits in each component of a value.
    pub width: u32,
    /// A full-size frame of `points` has this many values here. They need not be as many as the other port's.
    frame_values: usize,
    points: usize,
    is_one_sided: bool,
    /// `tlast` divides a frame's values into this many equal packets.
    pub packets: usize,
    /// On a port with no frames of its own, the values that come before the first results. Each later "frame" is then
    /// the hop that completes the next.
    pub lead: Option<usize>,
    /// The bits that a value has below the input's lowest, before any shift.
    pub fraction: i32,
}

impl Port {
    /// A port with a value for each point of each channel.
    pub(crate) fn new(config: &Config, encoding: Encoding, width: u32) -> Self {
        let points = config.points();
        Self {
            encoding,
            lanes: config.lanes(),
            width,
            frame_values: points * config.channels(),
            points,
            is_one_sided: false,
            packets: 1,
            lead: None,
            fraction: 0,
        }
    }

    pub(crate) fn with_values(self, frame_values: usize) -> Self {
        Self { frame_values, ..self }
    }

    pub(crate) fn with_fraction(self, fraction: i32) -> Self {
        Self { fraction, ..self }
    }

    /// The same as the input of a framer.
    pub(crate) fn of_a_stream(self, config: &Config) -> Self {
        Self {
            lead: Some(self.frame_values * config.get(Param::Taps) as usize),
            ..self.with_values(config.get(Param::Hop) as usize * config.channels())
        }
    }

    /// A matrix of `rows` such frames, with each column as a packet.
    pub(crate) fn of_columns(self, rows: usize) -> Self {
        Self {
            packets: self.points,
            ..self.with_values(self.frame_values * rows)
        }
    }

    /// The same without a real signal's mirrored bins.
    pub(crate) fn one_sided(self) -> Self {
        Self {
            lanes: self.lanes.div_ceil(2),
            frame_values: self.frame_values / 2,
            is_one_sided: true,
            ..self
        }
    }

    /// Whether it has only bins 0 to N/2 − 1.
    pub fn is_one_sided(self) -> bool {
        self.is_one_sided
    }

    /// Components in a value.
    pub fn components(self) -> usize {
        match self.encoding {
            Encoding::Complex | Encoding::ComplexFloat | Encoding::PackedBin => 2,
            Encoding::Real | Encoding::Binary32 | Encoding::Decibels => 1,
        }
    }

    /// Whether a value is an amplitude, so that a gain multiplies it. If not, it is a power.
    pub fn is_amplitude(self) -> bool {
        self.power(0).is_none()
    }

    /// Whether it is an amplitude in floating point.
    pub fn is_float(self) -> bool {
        self.encoding == Encoding::ComplexFloat
    }

    /// Whether it is an amplitude in fixed point, so that an overflow can wrap it.
    pub fn is_fixed_point(self) -> bool {
        self.is_amplitude() && !self.is_float()
    }

    /// Bits in `tdata`.
    pub fn tdata_width(self) -> usize {
        self.lanes * self.components() * self.width.next_multiple_of(8) as usize
    }

    /// Values in a frame of `size` points.
    pub fn values(self, size: usize) -> usize {
        size * self.frame_values / self.points
    }

    /// Those in frame `number` after a reset.
    pub fn values_in(self, number: u64, size: usize) -> usize {
        self.lead.filter(|_| number == 0).unwrap_or(self.values(size))
    }

    /// Values in a frame where a real signal's bin N/2 has a place of its own, as in numpy and in sample files.
    pub fn unpacked_values(self, size: usize) -> usize {
        self.values(size) + usize::from(self.encoding == Encoding::PackedBin)
    }

    /// The size of a frame of that many values.
    pub fn size(self, values: usize) -> usize {
        self.lead
            .map_or(values * self.points / self.frame_values, |_| self.points)
    }

    /// Beats in a full-size frame.
    pub fn beats(self) -> usize {
        self.frame_values / self.lanes
    }

    /// The power that a word stands for, if the port carries powers.
    pub fn power(self, word: i64) -> Option<f64> {
        match self.encoding {
            Encoding::Binary32 => Some(f32::from_bits(word as u32).into()),
            Encoding::Decibels if word == i16::MIN.into() => Some(0.0),
            Encoding::Decibels => Some(10f64.powf(word as f64 / 1280.0)),
            Encoding::Complex | Encoding::ComplexFloat | Encoding::Real | Encoding::PackedBin => None,
        }
    }
}

/// Both sides of a core.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape {
    /// `s_axis`.
    pub input: Port,
    /// `m_axis`.
    pub output: Port,
    /// Whether it has a transform in it. If not, it is a block, and both of its ports carry samples.
    pub is_transform: bool,
    /// Whether it is an inverse transform, if a frame has no choice.
    pub fixed_inverse: Option<bool>,
    /// Whether a group of frames goes in for each that comes out, and the sender chooses how many.
    pub has_groups: bool,
    /// The frames that go in for each that comes out, where the sender has no choice.
    pub batch: usize,
    /// Whether a frame gives its size itself in `tuser`, in place of a prefix, and not as a log2.
    pub takes_whole_size: bool,
    /// Whether it takes a beat on every cycle while the sink is ready, unless a prefix is added or the size changes.
    pub stays_ready: bool,
    /// Whether its output beats come one in every `REUSE` cycles.
    pub is_paced: bool,
}

impl Shape {
    /// What the file of the core says.
    pub fn of(config: &Config) -> Self {
        (config.core().spec().shape)(config)
    }

    /// That of `core` with its default parameters.
    pub fn by_default(core: Core) -> Self {
        Self::of(&Config::unchecked(core, Sizes::of(core).usual, &[]))
    }

    /// That of a pipelined complex transform in either direction.
    pub(crate) fn complex(config: &Config) -> Self {
        let [input, output] =
            [Param::InWidth, Param::OutWidth].map(|width| Port::new(config, Encoding::Complex, config.get(width)));
        Self {
            input,
            output,
            is_transform: true,
            fixed_inverse: None,
            has_groups: false,
            batch: 1,
            takes_whole_size: false,
            stays_ready: true,
            is_paced: false,
        }
    }

    /// The new samples that a full-size frame stands for, of all channels.
    pub fn samples(self) -> usize {
        self.input.frame_values << u32::from(self.input.is_one_sided)
    }

    /// Whether a sample goes into more than one output frame, or several frames add into one sample.
    pub fn overlaps(self) -> bool {
        self.input.lead.is_some() || !self.is_transform && self.output.frame_values < self.input.frame_values
    }

    /// Whether its frames are the rows of a matrix.
    pub fn takes_matrices(self) -> bool {
        self.batch > 1
    }

    /// Whether N complex samples go in, and their N bins come out.
    pub fn is_complex(self) -> bool {
        self.is_transform && matches!(self.output.encoding, Encoding::Complex | Encoding::ComplexFloat)
    }
}
