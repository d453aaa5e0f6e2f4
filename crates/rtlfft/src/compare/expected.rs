//! What a core gives for the input, if it is wired and set as meant, or in one of the usual wrong ways.

use anyhow::Result;
use num_complex::Complex64;
use rtlfft_cosim::{Frame, internal::Exact};
use rtlfft_hdl::{Config, Param, internal::Shape};
use rtlfft_model::{Direction, Model, Sample};

#[derive(Clone, Copy, Debug)]
pub struct Expected {
    pub model: Complex64,
    /// With no rounding and no saturation.
    pub exact: Complex64,
}

/// Where the halves of a frame were exchanged, to put DC in the middle.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Centred {
    #[default]
    No,
    Input,
    Bins,
    /// After the bins were put in bit-reversed order, which makes it differ from `Bins`.
    Positions,
}

/// How a design differs from the one that was meant. The default is not at all.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Variant {
    pub other_direction: bool,
    pub components_swapped: bool,
    pub other_order: bool,
    pub centred: Centred,
}

impl Variant {
    /// Those with the fewest findings come first.
    pub fn all(config: &Config) -> Vec<Self> {
        let mut all = Vec::new();
        for centred in [Centred::No, Centred::Bins, Centred::Positions, Centred::Input] {
            for [other_order, other_direction, components_swapped] in
                (0..8).map(|bits| [1, 2, 4].map(|bit| bits & bit != 0))
            {
                all.push(Self {
                    other_direction,
                    components_swapped,
                    other_order,
                    centred,
                });
            }
        }
        all.retain(|variant| variant.centred != Centred::Positions || variant.is_bit_reversed(config));
        all.retain(|variant| !variant.other_order || config.points().is_power_of_two());
        // Each mistake needs something that the core has: a choice of direction, both components, or every bin.
        let shape = Shape::of(config);
        let has_every_bin = !shape.input.is_one_sided() && !shape.output.is_one_sided();
        all.retain(|variant| !variant.other_direction || shape.fixed_inverse.is_none());
        all.retain(|variant| !variant.components_swapped || shape.output.components() == 2);
        all.retain(|variant| variant.centred == Centred::No || has_every_bin);
        all.retain(|variant| shape.is_complex() || !variant.other_order && variant.centred != Centred::Input);
        all.sort_by_key(|variant| variant.findings());
        all
    }

    pub fn findings(self) -> usize {
        let findings = [
            self.other_direction,
            self.components_swapped,
            self.other_order,
            self.centred != Centred::No,
        ];
        findings.into_iter().filter(|&finding| finding).count()
    }

    pub fn is_bit_reversed(self, config: &Config) -> bool {
        config.is_on(Param::NaturalOutput) == self.other_order
    }

    /// Which of the model's `length` results is at `position`, after any prefix.
    pub fn result_at(self, config: &Config, length: usize, position: usize) -> usize {
        let (channels, size) = (config.channels(), length / config.channels());
        // Exchanging the halves of a centred frame undoes the centring, which for an odd size is the other way round.
        let half = if config.is_on(Param::DcCentred) {
            size / 2
        } else {
            size.div_ceil(2)
        };
        let moved = |row: usize, place| {
            if self.centred == place {
                (row + half) % size
            } else {
                row
            }
        };
        let row = moved(position / channels, Centred::Positions);
        let bin = if self.is_bit_reversed(config) {
            row.reverse_bits() >> (usize::BITS - size.ilog2())
        } else {
            row
        };
        moved(bin, Centred::Bins) * channels + position % channels
    }

    /// Each frame's prefix and results, in the order in which they come out, until there are at least `enough`.
    pub fn stream(self, config: &Config, frames: &[Frame], enough: usize) -> Result<Vec<Expected>> {
        let (mut model, mut reference, mut stream) = (Model::new(config), Exact::new(config), Vec::new());
        let wired = |value: Complex64| {
            if self.components_swapped {
                Complex64::new(value.im, value.re)
            } else {
                value
            }
        };
        for frame in frames {
            let (mut input, mut settings) = (frame.samples.clone(), frame.settings());
            if self.centred == Centred::Input {
                let length = input.len();
                input.rotate_left(if config.is_on(Param::DcCentred) {
                    length.div_ceil(2)
                } else {
                    length / 2
                });
            }
            if self.other_direction {
                settings.direction = opposite(frame.direction);
            }
            let mut results = input.clone();
            let shift = model.transform_with(&mut results, settings)?.shift;
            // Any other word is no linear measure, so only its own bits will do.
            let exact = match Shape::of(config).output.is_fixed_point() {
                true => reference.results(&input, settings, shift),
                false => results.iter().copied().map(widened).collect(),
            };

            let length = results.len();
            let order =
                (length - frame.added(config)..2 * length).map(|at| self.result_at(config, length, at % length));
            stream.extend(order.map(|at| Expected {
                model: wired(widened(results[at])),
                exact: wired(exact[at]),
            }));
            if stream.len() >= enough {
                break;
            }
        }
        Ok(stream)
    }
}

pub fn opposite(direction: Direction) -> Direction {
    if direction == Direction::Inverse {
        Direction::Forward
    } else {
        Direction::Inverse
    }
}

pub fn widened(sample: Sample) -> Complex64 {
    Complex64::new(sample.re as f64, sample.im as f64)
}
