//! One frame of stimulus.

use rtlfft_hdl::{Config, Param};
use rtlfft_model::{Direction, Sample};

use crate::Error;

/// A mistake in how a frame is sent. The core must report it, and transform the frame all the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Flaw {
    /// `tlast` is inverted on this beat.
    Tlast(usize),
    /// These bits are set in the first beat's `tuser`, and put its size or its prefix out of range.
    Setting(u32),
}

/// A frame's samples, and how to send them.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Frame {
    /// In natural order. Their number is the frame's size.
    pub samples: Vec<Sample>,
    /// Forward or inverse.
    pub direction: Direction,
    /// The length of the cyclic prefix.
    pub prefix: usize,
    /// A beat, and how many clocks the source idles before it, on top of any random pauses.
    pub gap: Option<(usize, u64)>,
    /// A deliberate mistake.
    pub flaw: Option<Flaw>,
}

impl Frame {
    /// A frame with no prefix, gap or flaw.
    pub fn new(samples: Vec<Sample>, direction: Direction) -> Self {
        Self { samples, direction, prefix: 0, gap: None, flaw: None }
    }

    /// Whether `config` takes a frame of this size and prefix.
    pub fn check_shape(config: &Config, size: usize, prefix: usize) -> Result<(), Error> {
        let (sizes, lanes) = (config.log2_size_range(), config.lanes());
        let (least, most) = (1 << sizes.start(), 1 << sizes.end());
        Err(Error::new(if size != most && !config.is_on(Param::RuntimeSize) {
            format!("a frame of {size} points in a core of {most} needs --runtime-size 1")
        } else if !size.is_power_of_two() || !(least..=most).contains(&size) {
            format!("a frame's size must be a power of two from {least} to {most}, not {size}")
        } else if prefix > 0 && !config.is_on(Param::CyclicPrefix) {
            "a prefix needs --cyclic-prefix 1".into()
        } else if prefix >= size || !prefix.is_multiple_of(lanes) {
            format!(
                "a prefix must be below the frame's size ({size}) and a multiple of the lanes ({lanes}), not {prefix}"
            )
        } else {
            return Ok(());
        }))
    }

    pub(crate) fn output_beats(&self, config: &Config) -> usize {
        (self.samples.len() + self.prefix) / config.lanes()
    }
}
