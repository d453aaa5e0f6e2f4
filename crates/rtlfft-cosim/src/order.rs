//! The order in which a frame's results come out.

use rtlfft_hdl::{Config, Param, internal::Shape};
use rtlfft_model::Direction;

use crate::Frame;

#[derive(Clone, Copy)]
pub(crate) struct Order {
    is_natural: bool,
    size: usize,
    channels: usize,
    added: usize,
    /// The index of the model's first result.
    first: usize,
}

impl Order {
    pub fn of(config: &Config, frame: &Frame) -> Self {
        let is_centred = config.is_on(Param::DcCentred) && frame.direction == Direction::Forward;
        let length = Shape::of(config).output.values(frame.size(config));
        Self {
            is_natural: config.is_on(Param::NaturalOutput),
            size: length / config.channels(),
            channels: config.channels(),
            added: frame.added(config),
            first: if is_centred { length.div_ceil(2) } else { 0 },
        }
    }

    /// Which of the model's results comes out at `position`.
    pub fn result(self, position: usize) -> usize {
        let length = self.size * self.channels;
        if self.is_natural {
            return self.wrapped(position + length - self.added);
        }
        let bin = (position / self.channels).reverse_bits() >> (usize::BITS - self.size.ilog2());
        bin * self.channels + position % self.channels
    }

    /// What `m_axis_tuser` calls that result.
    pub fn index(self, result: usize) -> usize {
        self.wrapped(result + self.first)
    }

    /// A remainder, for a place less than two frames past the first. Dividing for each sample would slow a run.
    fn wrapped(self, place: usize) -> usize {
        let length = self.size * self.channels;
        if place < length { place } else { place - length }
    }

    /// What a message calls it.
    pub fn name(self, result: usize) -> String {
        let (bin, channel) = (self.index(result) / self.channels, result % self.channels);
        if self.channels == 1 {
            format!("bin {bin}")
        } else {
            format!("bin {bin} of channel {channel}")
        }
    }
}
