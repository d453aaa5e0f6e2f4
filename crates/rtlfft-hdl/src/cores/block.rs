//! What the blocks around a transform have in common.

use crate::{
    Config, Param,
    params::Value::{self, Fixed},
    shape::{Encoding, Port, Shape},
    window::is_weighted,
};

pub(super) const DEFAULTS: &[(Param, Value)] = &[
    (Param::Shift, Fixed(0)),
    (Param::Window, Fixed(0)),
    (Param::DspWidth, Fixed(25)),
];

/// The most samples in a matrix, or in the frames that a filter bank spans.
const MOST_SAMPLES: usize = 1 << 22;

/// How many frames fit in those, up to `limit`.
pub(crate) fn most_frames(config: &Config, limit: u32) -> u32 {
    limit.min((MOST_SAMPLES / config.points() / config.channels().max(1)) as u32)
}

pub(super) fn port(config: &Config, width: Param) -> Port {
    let is_real = config.is_on(Param::RealInput);
    let encoding = if is_real { Encoding::Real } else { Encoding::Complex };
    Port::new(config, encoding, config.get(width))
}

/// That of a block which gives a frame of samples for each that it takes.
pub(super) fn shape(config: &Config) -> Shape {
    Shape {
        input: port(config, Param::InWidth),
        output: port(config, Param::OutWidth),
        is_transform: false,
        fixed_inverse: Some(false),
        ..Shape::complex(config)
    }
}

/// With no multiplier there is nothing to reuse.
pub(super) fn cycles_per_beat(config: &Config) -> u32 {
    if is_weighted(config) {
        config.get(Param::Reuse)
    } else {
        1
    }
}
