//! What a core's frames hold on each port. The driver, the checker, the readers and `export` ask this,
//! and not which core it is. It is no part of the public API.

use crate::{Config, Core, Param};

/// What each value on a port is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A complex sample or bin.
    Complex,
    /// A real sample.
    Real,
    /// One of a real signal's bins 0 to N/2 − 1. The imaginary part of bin 0 holds bin N/2.
    PackedBin,
    /// A power, as the bits of an IEEE binary32.
    Binary32,
    /// A power, in 128ths of a decibel.
    Decibels,
}

/// One side of a core.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Port {
    pub kind: Kind,
    /// Values in a beat.
    pub lanes: usize,
    /// Bits in each part of a value.
    pub width: u32,
    channels: usize,
    /// 2 where a real signal's mirrored bins are left out.
    points_per_value: usize,
}

impl Port {
    /// Parts in a value.
    pub fn parts(self) -> usize {
        if matches!(self.kind, Kind::Complex | Kind::PackedBin) { 2 } else { 1 }
    }

    pub fn tdata_width(self) -> usize {
        self.lanes * self.parts() * self.width.next_multiple_of(8) as usize
    }

    /// Values in a frame of `size` points.
    pub fn values(self, size: usize) -> usize {
        size * self.channels / self.points_per_value
    }

    /// The same where a real signal's bin N/2 has a place of its own, as in numpy and in sample files.
    pub fn unpacked_values(self, size: usize) -> usize {
        self.values(size) + usize::from(self.kind == Kind::PackedBin)
    }

    /// The size of a frame of that many values.
    pub fn size(self, values: usize) -> usize {
        values * self.points_per_value / self.channels
    }

    /// The power that a word stands for, if the port carries powers.
    pub fn power(self, word: i64) -> Option<f64> {
        match self.kind {
            Kind::Binary32 => Some(f32::from_bits(word as u32).into()),
            Kind::Decibels if word == i16::MIN.into() => Some(0.0),
            Kind::Decibels => Some(10f64.powf(word as f64 / 1280.0)),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape {
    pub input: Port,
    pub output: Port,
    /// Whether it is an inverse transform, if a frame has no choice.
    pub fixed_inverse: Option<bool>,
    /// Whether it takes a beat on every clock while the sink is ready, unless a prefix is added or the size changes.
    pub stays_ready: bool,
}

impl Shape {
    pub fn of(config: &Config) -> Self {
        let (lanes, channels) = (config.lanes(), config.channels());
        let whole = |kind, width| Port { kind, lanes, width, channels, points_per_value: 1 };
        let half = |kind, width| Port { lanes: lanes.div_ceil(2), points_per_value: 2, ..whole(kind, width) };
        let [in_width, out_width] = [Param::InWidth, Param::OutWidth].map(|param| config.get(param));
        let (power, power_width) =
            if config.is_on(Param::Decibels) { (Kind::Decibels, 16) } else { (Kind::Binary32, 32) };
        let (input, output, fixed_inverse) = match config.core() {
            Core::Real if config.is_on(Param::InverseOnly) => {
                (half(Kind::PackedBin, in_width), whole(Kind::Real, out_width), Some(true))
            }
            Core::Real => (whole(Kind::Real, in_width), half(Kind::PackedBin, out_width), Some(false)),
            Core::Spectrometer if config.is_on(Param::RealInput) => {
                (whole(Kind::Real, in_width), half(power, power_width), Some(false))
            }
            Core::Spectrometer => (whole(Kind::Complex, in_width), whole(power, power_width), Some(false)),
            _ => (whole(Kind::Complex, in_width), whole(Kind::Complex, out_width), None),
        };
        let shape = Self { input, output, fixed_inverse, stays_ready: false };
        Self { stays_ready: !config.is_on(Param::IterativeCore) && shape.beat_ratio() >= 1.0, ..shape }
    }

    /// Whether N complex samples go in, and N come out.
    pub fn is_complex(self) -> bool {
        self.output.kind == Kind::Complex
    }

    /// Whether a group of frames goes in for each spectrum of powers that comes out.
    pub fn gives_powers(self) -> bool {
        matches!(self.output.kind, Kind::Binary32 | Kind::Decibels)
    }

    /// A frame's beats at the input, over those at the output. The side with fewer may have gaps, or be held.
    pub fn beat_ratio(self) -> f64 {
        (self.output.lanes * self.output.points_per_value) as f64
            / (self.input.lanes * self.input.points_per_value) as f64
    }
}
