//! Any core, behind one type that checks its frames.

use rtlfft_hdl::{
    Config, Core, Param, nested,
    shape::{Kind, Shape},
    word_lengths::log2_size,
};

use crate::{Direction, Sample, complex::ComplexCore, real::RealCore, spectrometer::Spectrometer};

/// A frame that the core could not be given.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum FrameError {
    /// The core has no transform of this many points.
    #[error("this core takes no frame of {0} points")]
    Size(usize),
    /// A part needs more bits than `IN_WIDTH`.
    #[error("sample {index} is {value}, which does not fit the input width")]
    #[allow(missing_docs)]
    Range { index: usize, value: Sample },
    /// This sample has an imaginary part, and the core's input is real.
    #[error("sample {0} has an imaginary part, and this core takes real samples")]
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
        Self { direction, ..Self::default() }
    }
}

/// What a core reports beside a frame's results.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Transformed<'a> {
    /// The results were divided by 2 to this power.
    pub shift: u32,
    /// For each result, whether a part saturated. It is empty for a spectrometer, in which nothing can.
    pub saturated: &'a [bool],
}

/// Computes exactly the bits that one configuration of the RTL does.
#[derive(Clone, Debug)]
pub struct Model {
    config: Config,
    architecture: Architecture,
}

#[derive(Clone, Debug)]
enum Architecture {
    Complex(Box<ComplexCore>),
    Real(Box<RealCore>),
    Spectrometer(Box<Spectrometer>),
}

impl Model {
    /// Builds the twiddle table.
    pub fn new(config: &Config) -> Self {
        let architecture = match nested::inner(config) {
            None => Architecture::Complex(ComplexCore::new(config).into()),
            Some(_) if config.core() == Core::Real => Architecture::Real(RealCore::new(config).into()),
            Some(inner) => Architecture::Spectrometer(Spectrometer::new(config, &inner).into()),
        };
        Self { config: config.clone(), architecture }
    }

    /// Replaces a complex core's frame with its transform, in natural order even if the core delivers it bit-reversed.
    /// Channels are interleaved, and `DC_CENTRED` bins are centred, as on the ports.
    /// Returns, for each result, whether a part saturated.
    pub fn transform(&mut self, frame: &mut [Sample], direction: Direction) -> Result<&[bool], FrameError> {
        self.check(frame, direction.into())?;
        match &mut self.architecture {
            Architecture::Complex(core) => Ok(core.transform(frame, direction, None).saturated),
            _ => Err(FrameError::Reshapes),
        }
    }

    /// The same for any core, with every setting. The frame becomes what the output port gives, which may be of
    /// another length. A real sample, or a spectrometer's word, is a real part. A spectrometer gives nothing until
    /// a group's last frame.
    ///
    /// ```
    /// use rtlfft_hdl::{Config, Core};
    /// use rtlfft_model::{Model, Sample, Settings};
    ///
    /// let mut frame: Vec<_> = [900, 100].repeat(8).into_iter().map(Sample::from).collect();
    /// Model::new(&Config::new(Core::Real, 16, &[])?).transform_with(&mut frame, Settings::default())?;
    ///
    /// // Bin 8 is in the imaginary part of bin 0.
    /// assert_eq!((frame.len(), frame[0]), (8, Sample::new(500, 400)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn transform_with(
        &mut self,
        frame: &mut Vec<Sample>,
        settings: Settings,
    ) -> Result<Transformed<'_>, FrameError> {
        self.check(frame, settings)?;
        Ok(self.unchecked(frame, settings))
    }

    pub(crate) fn unchecked(&mut self, frame: &mut Vec<Sample>, settings: Settings) -> Transformed<'_> {
        let shift = self.config.get(Param::Shift);
        match &mut self.architecture {
            Architecture::Complex(core) => core.transform(frame, settings.direction, settings.shift),
            Architecture::Real(core) => Transformed { shift, saturated: core.transform(frame) },
            Architecture::Spectrometer(core) => {
                core.add(frame, settings);
                Transformed { shift, saturated: &[] }
            }
        }
    }

    fn check(&self, frame: &[Sample], settings: Settings) -> Result<(), FrameError> {
        let (config, port) = (&self.config, Shape::of(&self.config).input);
        let size = port.size(frame.len());
        if port.values(size) != frame.len() || !config.frame_sizes().any(|legal| legal == size) {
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
        let fits = |part| (-rail..rail).contains(&part);
        let is_stray = |sample: &Sample| port.kind == Kind::Real && sample.im != 0;
        match frame.iter().position(|sample| !fits(sample.re) || !fits(sample.im) || is_stray(sample)) {
            Some(index) if is_stray(&frame[index]) => Err(FrameError::NotReal(index)),
            Some(index) => Err(FrameError::Range { index, value: frame[index] }),
            None => Ok(()),
        }
    }
}
