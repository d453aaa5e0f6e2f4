//! A core with a value for every parameter, all in range.

use std::{fmt, ops::RangeInclusive};

use crate::{
    ConfigError, Core, Param,
    params::{self, ParamSpec},
    shape::Shape,
    size_rules,
    sizes::Sizes,
    word_lengths::log2_size,
};

/// A core and its parameters. It displays as the command-line options that select it.
///
/// ```
/// use rtlfft_hdl::{Config, Core, Param};
///
/// let config = Config::new(Core::Stream, 1024, &[(Param::Lanes, 4)])?;
/// assert_eq!(config.period(), 256);
/// assert_eq!(config.to_string(), "--core stream --points 1024 --lanes 4");
/// assert!(Config::new(Core::Stream, 1000, &[]).is_err());
/// # Ok::<(), rtlfft_hdl::ConfigError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Config {
    core: Core,
    points: usize,
    values: [u32; Param::ALL.len()],
}

impl Config {
    /// Checks `settings`, and gives the other parameters their defaults. A later setting wins.
    ///
    /// # Errors
    /// If the core lacks the size or a parameter, or a value is out of range or conflicts with another.
    pub fn new(core: Core, points: usize, settings: &[(Param, u32)]) -> Result<Self, ConfigError> {
        size_rules::check(core, points)?;
        let config = Self::unchecked(core, points, settings);
        // A default can be out of range too, as a matrix of many channels is.
        let is_used = |param: &&Param| param.applies_to(core) || settings.iter().any(|(given, _)| given == *param);
        Param::ALL
            .iter()
            .filter(is_used)
            .try_for_each(|&param| params::check(&config, param))?;
        Ok(config)
    }

    pub(crate) fn unchecked(core: Core, points: usize, settings: &[(Param, u32)]) -> Self {
        let mut config = Self {
            core,
            points,
            values: [0; Param::ALL.len()],
        };
        for &param in Param::ALL {
            let given = settings.iter().rfind(|(given, _)| *given == param);
            config.values[param as usize] = given.map_or_else(|| config.default_of(param), |&(_, value)| value);
        }
        config
    }

    /// The architecture.
    pub fn core(&self) -> Core {
        self.core
    }

    /// Log2 of the transform's size, rounded up.
    pub fn log2_n(&self) -> u32 {
        log2_size(self.points)
    }

    /// The transform's size.
    pub fn points(&self) -> usize {
        self.points
    }

    /// A parameter's value. A core that lacks it gives the value that describes its behaviour:
    /// the radix-4 core has a `Radix` of 4, and a parallel core has N `Lanes`.
    pub fn get(&self, param: Param) -> u32 {
        self.values[param as usize]
    }

    /// Whether a parameter is other than 0.
    pub fn is_on(&self, param: Param) -> bool {
        self.get(param) != 0
    }

    /// Samples in a beat. Where they are real, a beat of bins holds half as many, and at least one.
    pub fn lanes(&self) -> usize {
        self.get(Param::Lanes) as usize
    }

    /// Interleaved signals. A frame holds a transform of each.
    pub fn channels(&self) -> usize {
        self.get(Param::Channels) as usize
    }

    /// The sizes that a frame may have, from the smallest.
    pub fn frame_sizes(&self) -> impl Iterator<Item = usize> {
        self.core.sizes().filter(|&size| self.has_frame_size(size))
    }

    /// Whether `size` is one of those.
    pub fn has_frame_size(&self, size: usize) -> bool {
        let is_smaller = || self.is_on(Param::RuntimeSize) && self.log2_size_range().contains(&log2_size(size));
        size == self.points || size < self.points && is_smaller() && Sizes::of(self.core).contains(size)
    }

    /// Log2 of each of those, rounded up.
    pub fn log2_size_range(&self) -> RangeInclusive<u32> {
        let smallest = if self.is_on(Param::RuntimeSize) {
            (self.lanes().ilog2() + 1).max(3).max(*self.core.log2_n_range().start())
        } else {
            self.log2_n()
        };
        smallest.min(self.log2_n())..=self.log2_n()
    }

    /// The result for a frame of `2^log2_size` points is divided by 2 to this power, unless it has per-frame scaling.
    pub fn shift_at(&self, log2_size: u32) -> u32 {
        self.get(Param::Shift)
            .saturating_sub(self.log2_n().saturating_sub(log2_size))
    }

    /// The old name of [`Self::has_per_frame_scaling`].
    #[deprecated(note = "use `has_per_frame_scaling`")]
    pub fn has_own_shifts(&self) -> bool {
        self.has_per_frame_scaling()
    }

    /// Whether the shift changes from frame to frame: as a block exponent that the core finds, or as the sender asks.
    pub fn has_per_frame_scaling(&self) -> bool {
        self.is_on(Param::BlockFloat) || self.is_on(Param::RuntimeShift)
    }

    /// The shifts that a frame of `2^log2_size` points may have.
    pub fn shift_range(&self, log2_size: u32) -> RangeInclusive<u32> {
        match self.has_per_frame_scaling() {
            true => {
                let at_size = |param| self.get(param).saturating_sub(self.log2_n().saturating_sub(log2_size));
                at_size(Param::MinShift)..=at_size(Param::MaxShift)
            }
            false => self.shift_at(log2_size)..=self.shift_at(log2_size),
        }
    }

    /// Bits in `s_axis_tdata`.
    pub fn input_tdata_width(&self) -> usize {
        Shape::of(self).input.tdata_width()
    }

    /// Bits in `m_axis_tdata`.
    pub fn output_tdata_width(&self) -> usize {
        Shape::of(self).output.tdata_width()
    }

    /// Clock cycles from the first input beat to the first output beat, for a full-size frame with no
    /// prefix, idle cycles or backpressure. A spectrometer's is for a group of one frame.
    pub fn latency(&self) -> u32 {
        (self.core.spec().latency)(self)
    }

    /// Clock cycles from one such frame to the next. For a transpose, those are its input frames.
    pub fn period(&self) -> u32 {
        (self.core.spec().period)(self)
    }

    pub(crate) fn default_of(&self, param: Param) -> u32 {
        ParamSpec::in_core(param, self.core).default.of(self)
    }

    pub(crate) fn own_params(&self) -> impl Iterator<Item = Param> {
        Param::ALL.iter().copied().filter(|param| param.applies_to(self.core))
    }
}

/// A core as another module instantiates it, which may go past the limits of the core's own ports.
pub fn unchecked(core: Core, points: usize, settings: &[(Param, u32)]) -> Config {
    Config::unchecked(core, points, settings)
}

impl fmt::Display for Config {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut options = format!("--core {} --points {}", self.core, self.points());
        for param in self.own_params() {
            // The radix tells one configuration of a core from the next, so it is always shown.
            if self.get(param) != self.default_of(param) || param == Param::Radix {
                let name = ParamSpec::of(param).values.name_of(self.get(param));
                let value = name.map_or(self.get(param).to_string(), str::to_owned);
                options += &format!(" {} {value}", param.option());
            }
        }
        f.pad(&options)
    }
}
