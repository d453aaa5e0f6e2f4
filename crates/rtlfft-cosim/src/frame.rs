//! One frame of stimulus.

use rtlfft_hdl::{
    Config, ConfigError, Param,
    internal::{self as hdl, Shape, log2_size},
};
use rtlfft_model::{Direction, Sample, Settings};

use crate::Error;

/// A mistake in how a frame is sent. The core must report it, and transform the frame all the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Flaw {
    /// `tlast` is inverted on this beat.
    Tlast(usize),
    /// These bits are set in the first beat's `tuser`, and put a setting out of range.
    Setting(u32),
    /// This shift, which is out of range, is asked for. The frame's own must be `None`.
    Shift(u32),
}

/// A frame's samples, and how to send them.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Frame {
    /// As they are sent, after any prefix that the core strips. Their number is the frame's size times the
    /// channels, or half of it for a real signal's bins. A real sample's imaginary component is 0.
    /// With `HOP` or `TAPS` in front, they are the samples that complete the next frame.
    pub samples: Vec<Sample>,
    /// Forward or inverse, unless the core's parameters fix that.
    pub direction: Direction,
    /// The length of the prefix that the core adds or strips, in samples of one channel.
    pub prefix: usize,
    /// What is sent as a prefix for the core to strip. If it is empty, the frame's own end is.
    pub received_prefix: Vec<Sample>,
    /// With `RUNTIME_SHIFT`, the shift to ask for. `None` asks for the fixed one.
    pub shift: Option<u32>,
    /// Log2 of the frames in a spectrometer's group. Only the group's first frame decides.
    pub log2_frames: u32,
    /// Likewise: each bin's largest power in the group, in place of its mean.
    pub peak_hold: bool,
    /// A beat, and how many cycles the source idles before it, on top of any random idle cycles.
    pub gap: Option<(usize, u64)>,
    /// A deliberate mistake.
    pub flaw: Option<Flaw>,
}

impl Frame {
    /// A frame with no prefix, gap or flaw.
    pub fn new(samples: Vec<Sample>, direction: Direction) -> Self {
        Self {
            samples,
            direction,
            prefix: 0,
            received_prefix: Vec::new(),
            shift: None,
            log2_frames: 0,
            peak_hold: false,
            gap: None,
            flaw: None,
        }
    }

    /// Whether `config` takes a frame of this size and prefix.
    ///
    /// # Errors
    /// If it does not. The message names the parameter that would allow it.
    pub fn check_shape(config: &Config, size: usize, prefix: usize) -> Result<(), Error> {
        Ok(hdl::check_shape(config, size, prefix)?)
    }

    /// Whether `config` lets a frame of this size ask for this shift.
    ///
    /// # Errors
    /// If `RUNTIME_SHIFT` is off, or the shift is out of range.
    pub fn check_shift(config: &Config, size: usize, shift: u32) -> Result<(), Error> {
        Ok(hdl::check_shift(config, size, shift)?)
    }

    pub(crate) fn check(&self, config: &Config) -> Result<(), Error> {
        check_settings(self, config, self.size(config))?;
        if ![0, self.stripped(config)].contains(&self.received_prefix.len()) {
            return Err(Error::new(
                "a received prefix must be as long as the one that the core strips",
            ));
        }
        Ok(())
    }

    /// What the model needs beside the samples.
    pub fn settings(&self) -> Settings {
        let mut settings = Settings::from(self.direction);
        (settings.shift, settings.log2_frames, settings.peak_hold) = (self.shift, self.log2_frames, self.peak_hold);
        settings
    }

    /// The points in each channel's transform.
    pub fn size(&self, config: &Config) -> usize {
        Shape::of(config).input.size(self.samples.len())
    }

    /// How many samples the core drops before the frame, of all channels.
    pub fn stripped(&self, config: &Config) -> usize {
        if self.is_stripped(config) {
            self.prefix * config.channels()
        } else {
            0
        }
    }

    /// How many samples come out before the results, of all channels.
    pub fn added(&self, config: &Config) -> usize {
        self.prefix * config.channels() - self.stripped(config)
    }

    fn is_stripped(&self, config: &Config) -> bool {
        config.is_on(Param::StripPrefix) && self.direction == Direction::Forward
    }

    /// What goes in `tuser`, with `RUNTIME_SHIFT`.
    pub(crate) fn asked_shift(&self, config: &Config) -> Option<u32> {
        config.is_on(Param::RuntimeShift).then(|| match self.flaw {
            Some(Flaw::Shift(shift)) => shift,
            _ => self.shift.unwrap_or(config.shift_at(log2_size(self.size(config)))),
        })
    }

    /// Whether the core must flag it.
    pub(crate) fn is_bad(&self, config: &Config) -> bool {
        let shifts = config.shift_range(log2_size(self.size(config)));
        let is_ignored = |flaw| matches!(flaw, Flaw::Tlast(_)) && Shape::of(config).input.lead.is_some();
        self.flaw.is_some_and(|flaw| !is_ignored(flaw))
            || self.asked_shift(config).is_some_and(|shift| !shifts.contains(&shift))
    }
}

/// Whether `config` takes the settings of `frame` for a frame of `size` points.
///
/// # Errors
/// The first setting that it does not take.
pub fn check_settings(frame: &Frame, config: &Config, size: usize) -> Result<(), ConfigError> {
    hdl::check_shape(config, size, frame.prefix)?;
    frame
        .shift
        .map_or(Ok(()), |shift| hdl::check_shift(config, size, shift))?;
    if frame.added(config) > 0 {
        hdl::check_added_prefix(config)
    } else {
        Ok(())
    }
}
