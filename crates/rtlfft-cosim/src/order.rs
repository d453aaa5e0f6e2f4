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
    /// The results from one `tlast` to the next, over which the index runs.
    packet: usize,
    is_transform: bool,
}

impl Order {
    pub fn of(config: &Config, frame: &Frame) -> Self {
        let is_centred = config.is_on(Param::DcCentred) && frame.direction == Direction::Forward;
        let Shape {
            output, is_transform, ..
        } = Shape::of(config);
        let length = output.values(frame.size(config));
        Self {
            is_natural: config.is_on(Param::NaturalOutput),
            size: length / config.channels(),
            channels: config.channels(),
            added: frame.added(config),
            first: if is_centred { length.div_ceil(2) } else { 0 },
            packet: length / output.packets,
            is_transform,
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
        let index = self.wrapped(result + self.first);
        if index < self.packet {
            index
        } else {
            index % self.packet
        }
    }

    /// A remainder, for a place less than two frames past the first. Dividing for each sample would slow a run.
    fn wrapped(self, place: usize) -> usize {
        let length = self.size * self.channels;
        if place < length { place } else { place - length }
    }

    /// What a message calls it.
    pub fn name(self, result: usize) -> String {
        let mut name = format!(
            "{} {}",
            if self.is_transform { "bin" } else { "sample" },
            self.index(result) / self.channels
        );
        if self.channels > 1 {
            name += &format!(" of channel {}", result % self.channels);
        }
        if self.packet < self.size * self.channels {
            name += &format!(" in column {}", result / self.packet);
        }
        name
    }
}
