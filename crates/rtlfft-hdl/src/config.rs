//! A core with a value for every parameter, all in range.

use std::{fmt, ops::RangeInclusive};

use crate::{Core, Param, Sources, Window, shape::Shape, word_lengths::log2_size};

/// Why a configuration would not elaborate.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct ConfigError(pub(crate) String);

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
    pub fn new(core: Core, points: usize, settings: &[(Param, u32)]) -> Result<Self, ConfigError> {
        core.check_size(points)?;
        let config = Self::unchecked(core, points, settings);
        let is_given = |param: &&Param| settings.iter().any(|(given, _)| given == *param);
        Param::ALL.iter().filter(is_given).try_for_each(|&param| config.check(param))?;
        Ok(config)
    }

    pub(crate) fn unchecked(core: Core, points: usize, settings: &[(Param, u32)]) -> Self {
        let mut config = Self { core, points, values: [0; Param::ALL.len()] };
        for &param in Param::ALL {
            let given = settings.iter().rfind(|(given, _)| *given == param);
            config.values[param as usize] = given.map_or_else(|| config.default_of(param), |&(_, value)| value);
        }
        config
    }

    pub(crate) fn default_of(&self, param: Param) -> u32 {
        match (param, self.core) {
            (Param::InWidth, _) => 16,
            (Param::OutWidth, _) => self.get(Param::InWidth),
            (Param::Shift, _) => self.log2_n(),
            (Param::TwiddleWidth, _) => 18,
            (Param::Multipliers, _) | (Param::Radix, Core::Radix4) => 4,
            (Param::Radix, Core::Radix8) => 8,
            (Param::Radix, _) => 2,
            (Param::Lanes, core) if core.is_parallel() => 1 << self.log2_n(),
            (Param::GuardBits | Param::InPlace | Param::NaturalOutput | Param::Lanes | Param::Channels, _) => 1,
            (Param::RuntimeSize | Param::CyclicPrefix | Param::StripPrefix, _) => 0,
            (Param::BlockFloat | Param::RuntimeShift | Param::DcCentred, _) => 0,
            (Param::MinShift, _) => (self.log2_n() / 2).saturating_sub(2),
            (Param::GroupStages, _) => 3,
            (Param::Window, Core::Spectrometer) | (Param::IterativeCore, Core::Iterative) => 1,
            (Param::MaxLog2Frames, Core::Spectrometer) => 10,
            (Param::InverseOnly | Param::IterativeCore | Param::RealInput, _) => 0,
            (Param::Window | Param::MaxLog2Frames | Param::Decibels, _) => 0,
            (Param::DspWidth, core) => {
                let is_pipelined = !core.is_parallel() && !self.is_on(Param::IterativeCore);
                if is_pipelined && self.get(Param::Multipliers) == 4 { 18 } else { 25 }
            }
        }
    }

    /// Each parameter's rule looks only at those before it, which have passed.
    fn check(&self, param: Param) -> Result<(), ConfigError> {
        let value = self.get(param);
        if !param.applies_to(self.core) {
            let chooses = param == Param::InverseOnly && Shape::of(self).is_complex();
            let why = if chooses { ": each frame chooses its direction, in s_axis_tuser[0]" } else { "" };
            return Err(ConfigError(format!("the {} core has no {}{why}", self.core, param.option())));
        }
        let within = |least, most| ((least..=most).contains(&value), format!("from {least} to {most}"));
        let either = |a, b| (value == a || value == b, format!("{a} or {b}"));
        let power_of_two = |least, most| {
            let (in_range, range) = within(least, most);
            (in_range && value.is_power_of_two(), format!("a power of two {range}"))
        };
        let (allowed, rule) = match param {
            Param::InWidth => within(4, 32),
            Param::OutWidth => within(4, 50),
            Param::Shift => within(0, self.log2_n() + 1),
            Param::TwiddleWidth => within(8, 32),
            Param::GuardBits => within(0, 8),
            Param::Multipliers if self.core.is_parallel() => (matches!(value, 0 | 3 | 4), "0, 3 or 4".into()),
            Param::Multipliers if value == 0 => (false, "3 or 4 unless the core is fully parallel".into()),
            Param::Multipliers => either(3, 4),
            Param::GroupStages => within(2, 4),
            Param::DspWidth => within(16, 32),
            Param::Radix if self.core == Core::Iterative => either(2, 4),
            Param::Radix => ((2..1 << 31).contains(&value) && value.is_power_of_two(), "a power of two from 2".into()),
            Param::Lanes if self.core == Core::Real => power_of_two(1, 1 << (self.log2_n() - 3).min(6)),
            Param::IterativeCore if self.lanes() > 1 => (value == 0, "0 with more than one lane".into()),
            Param::RealInput if self.is_on(Param::DcCentred) => (value == 0, "0 with --dc-centred".into()),
            Param::RealInput if 8 * self.lanes() > self.points() => {
                (value == 0, "0 with more lanes than an eighth of the points".into())
            }
            Param::InverseOnly | Param::IterativeCore | Param::RealInput | Param::Decibels => either(0, 1),
            Param::Window => within(0, Window::ALL.len() as u32 - 1),
            Param::MaxLog2Frames => within(0, 24),
            Param::Lanes => power_of_two(1, 1 << self.log2_n().min(6)),
            Param::Channels if self.lanes() > 1 => (value == 1, "1 with more than one lane".into()),
            Param::Channels => power_of_two(1, 64),
            Param::MinShift => within(0, self.log2_n()),
            Param::RuntimeShift if self.is_on(Param::BlockFloat) => (value == 0, "0 with --block-float".into()),
            Param::CyclicPrefix | Param::BlockFloat | Param::DcCentred if !self.is_on(Param::NaturalOutput) => {
                (value == 0, "0 in bit-reversed order".into())
            }
            Param::InPlace | Param::NaturalOutput | Param::RuntimeSize | Param::CyclicPrefix => either(0, 1),
            Param::BlockFloat | Param::RuntimeShift | Param::DcCentred | Param::StripPrefix => either(0, 1),
        };
        if allowed { Ok(()) } else { Err(ConfigError(format!("{} must be {rule}, not {value}", param.option()))) }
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
        self.log2_size_range().map(|log2_size| self.points >> (self.log2_n() - log2_size))
    }

    /// Log2 of each of those, rounded up.
    pub fn log2_size_range(&self) -> RangeInclusive<u32> {
        let smallest = if self.is_on(Param::RuntimeSize) { (self.lanes().ilog2() + 1).max(3) } else { self.log2_n() };
        smallest.min(self.log2_n())..=self.log2_n()
    }

    /// The result for a frame of `2^log2_size` points is divided by 2 to this power, unless it has its own shift.
    pub fn shift_at(&self, log2_size: u32) -> u32 {
        self.get(Param::Shift).saturating_sub(self.log2_n().saturating_sub(log2_size))
    }

    /// Whether each frame has its own shift, which the core or the sender chooses.
    pub fn has_own_shifts(&self) -> bool {
        self.is_on(Param::BlockFloat) || self.is_on(Param::RuntimeShift)
    }

    /// The shifts that a frame of `2^log2_size` points may have.
    pub fn shift_range(&self, log2_size: u32) -> RangeInclusive<u32> {
        match self.has_own_shifts() {
            true => self.get(Param::MinShift).saturating_sub(self.log2_n().saturating_sub(log2_size))..=log2_size + 1,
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

    /// The name and value of each of the module's parameters.
    pub fn parameters(&self) -> Vec<(&'static str, u32)> {
        let others = self.own_params().map(|param| (param.name(), self.get(param)));
        let size = if self.core == Core::Mixed { ("POINTS", self.points as u32) } else { ("LOG2_N", self.log2_n()) };
        [size].into_iter().chain(others).collect()
    }

    /// The start of an instantiation, such as `rtlfft_stream #(.LOG2_N(10), ...)`.
    pub fn module_with_parameters(&self) -> String {
        self.module_with(&self.parameters())
    }

    /// The parameters to set in `rtl`. A copy from an earlier release lacks some, which does no harm at their defaults.
    #[doc(hidden)]
    pub fn parameters_in(&self, rtl: &Sources) -> Vec<(&'static str, u32)> {
        let known = rtl.top_words(self.core);
        let is_spare = |param: &Param| self.get(*param) == self.default_of(*param) && !known.contains(param.name());
        let spare: Vec<_> = self.own_params().filter(is_spare).map(Param::name).collect();
        self.parameters().into_iter().filter(|(name, _)| !spare.contains(name)).collect()
    }

    /// The start of an instantiation of the core in `rtl`.
    #[doc(hidden)]
    pub fn module_in(&self, rtl: &Sources) -> String {
        self.module_with(&self.parameters_in(rtl))
    }

    fn module_with(&self, parameters: &[(&str, u32)]) -> String {
        let parameters: Vec<_> = parameters.iter().map(|(name, value)| format!(".{name}({value})")).collect();
        format!("{} #({})", self.core.module(), parameters.join(", "))
    }

    fn own_params(&self) -> impl Iterator<Item = Param> {
        Param::ALL.iter().copied().filter(|param| param.applies_to(self.core))
    }
}

impl fmt::Display for Config {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut options = format!("--core {} --points {}", self.core, self.points());
        for param in self.own_params() {
            if self.get(param) != self.default_of(param) || param == Param::Radix {
                let value =
                    if param == Param::Window { Window::of(self).to_string() } else { self.get(param).to_string() };
                options += &format!(" {} {value}", param.option());
            }
        }
        f.pad(&options)
    }
}
