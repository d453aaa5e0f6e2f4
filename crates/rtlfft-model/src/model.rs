//! Any core, behind one type that checks its frames.

use rtlfft_hdl::{
    Config, Param,
    internal::{Encoding, Shape, log2_size},
};

use crate::{
    Direction, Sample,
    cores::{self, BitExact},
};

/// A frame that the core could not be given.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum FrameError {
    /// The core has no transform of this many points.
    #[error("this core takes no frame of {0} points")]
    Size(usize),
    /// A framer, or a spectrometer with `HOP` or `TAPS`, takes just the samples that complete its next frame.
    #[error("the next frame needs {needed} samples, not {given}")]
    #[allow(missing_docs)]
    Hop { needed: usize, given: usize },
    /// A component needs more bits than `IN_WIDTH`.
    #[error("sample {index} is {value}, which does not fit the input width")]
    #[allow(missing_docs)]
    Range { index: usize, value: Sample },
    /// This sample has an imaginary component, and the core's input is real.
    #[error("sample {0} has an imaginary component, and this core takes real samples")]
    NotReal(usize),
    /// The sender cannot give the frame this shift.
    #[error("this core takes no shift of {0} for that frame")]
    Shift(u32),
    /// The core cannot average 2 to this power frames.
    #[error("this core takes no group of 2^{0} frames")]
    Group(u32),
    /// The core's results do not take the place of its samples, one for one.
    #[error("this core changes a frame's length, so it needs Model::transform_with")]
    Reshapes,
}

/// What a frame's first beat asks for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Settings {
    /// A core whose parameters fix the direction ignores it.
    pub direction: Direction,
    /// With `None` the shift is the fixed one, or that of block floating point.
    pub shift: Option<u32>,
    /// Log2 of the frames in a spectrometer's group. Only the group's first frame decides.
    pub log2_frames: u32,
    /// Likewise: each bin's largest power in the group, in place of its mean.
    pub peak_hold: bool,
}

impl From<Direction> for Settings {
    fn from(direction: Direction) -> Self {
        Self {
            direction,
            ..Self::default()
        }
    }
}

/// What a core reports beside a frame's results.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Transformed<'a> {
    /// The results were divided by 2 to this power.
    pub shift: u32,
    /// For each result, whether a component saturated. It is empty for a spectrometer and a transpose, in which nothing can.
    pub saturated: &'a [bool],
}

/// Computes exactly the bits that one configuration of the RTL does.
#[derive(Clone, Debug)]
pub struct Model {
    config: Config,
    core: Box<dyn BitExact>,
    /// How many it has taken.
    frames: u64,
}

impl Model {
    /// Builds the twiddle table.
    pub fn new(config: &Config) -> Self {
        Self {
            config: config.clone(),
            core: (cores::of(config).bit_exact)(config),
            frames: 0,
        }
    }

    /// Replaces a complex core's frame with its transform, in natural order even if the core delivers it bit-reversed.
    /// Channels are interleaved, and `DC_CENTRED` bins are centred, as on the ports.
    /// Returns, for each result, whether a component saturated.
    /// For the floating-point core, each component holds the bits of an `f32`, as an `i32`.
    ///
    /// # Errors
    /// If the core takes no frame of that length, a sample does not fit `IN_WIDTH`, or the core is not a complex one.
    pub fn transform(&mut self, frame: &mut [Sample], direction: Direction) -> Result<&[bool], FrameError> {
        self.check(frame, direction.into())?;
        self.core.in_place(frame, direction).ok_or(FrameError::Reshapes)
    }

    /// The same for any core, with every setting. The frame becomes what the output port gives, which may be of
    /// another length. A real sample, or a spectrometer's word, is a real component. A spectrometer gives nothing until
    /// a group's last frame, and a transpose gives a whole matrix after its last row.
    ///
    /// With `HOP` or `TAPS` in front, as in a framer, give the samples that complete the next frame. At first those
    /// are `TAPS` · N of each channel, and after that `HOP`.
    ///
    /// ```
    /// use rtlfft_hdl::{Config, Core};
    /// use rtlfft_model::{Model, Sample, Settings};
    ///
    /// let mut frame: Vec<_> = [900, 100].repeat(8).into_iter().map(Sample::from).collect();
    /// Model::new(&Config::new(Core::Real, 16, &[])?).transform_with(&mut frame, Settings::default())?;
    ///
    /// // Bin 8 is in the imaginary component of bin 0.
    /// assert_eq!((frame.len(), frame[0]), (8, Sample::new(500, 400)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the core takes no frame of that length or with those settings, or a sample does not fit its input.
    pub fn transform_with(
        &mut self,
        frame: &mut Vec<Sample>,
        settings: Settings,
    ) -> Result<Transformed<'_>, FrameError> {
        self.check(frame, settings)?;
        self.frames += 1;
        Ok(self.core.transform(frame, settings))
    }

    fn check(&self, frame: &[Sample], settings: Settings) -> Result<(), FrameError> {
        let (config, port) = (&self.config, Shape::of(&self.config).input);
        let size = port.size(frame.len());
        let (needed, given) = (port.values_in(self.frames, size), frame.len());
        if needed != given && port.lead.is_some() {
            return Err(FrameError::Hop { needed, given });
        } else if needed != given || !config.has_frame_size(size) {
            return Err(FrameError::Size(size));
        }
        let shifts = config.shift_range(log2_size(size));
        let may_ask = |shift: &u32| !config.is_on(Param::BlockFloat) && shifts.contains(shift);
        if let Some(shift) = settings.shift.filter(|shift| !may_ask(shift)) {
            return Err(FrameError::Shift(shift));
        } else if settings.log2_frames > config.get(Param::MaxLog2Frames) {
            return Err(FrameError::Group(settings.log2_frames));
        }
        let rail = 1 << (port.width - 1);
        let fits = |component| (-rail..rail).contains(&component);
        let is_stray = |sample: &Sample| port.encoding == Encoding::Real && sample.im != 0;
        match frame
            .iter()
            .position(|sample| !fits(sample.re) || !fits(sample.im) || is_stray(sample))
        {
            Some(index) if is_stray(&frame[index]) => Err(FrameError::NotReal(index)),
            Some(index) => Err(FrameError::Range {
                index,
                value: frame[index],
            }),
            None => Ok(()),
        }
    }
}
