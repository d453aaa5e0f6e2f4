//! Each parameter's default, and the values that it may take.

use crate::{Config, ConfigError, Core, Param, Window, shape::Shape};

impl Config {
    pub(crate) fn default_of(&self, param: Param) -> u32 {
        match (param, self.core()) {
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
    pub(crate) fn check(&self, param: Param) -> Result<(), ConfigError> {
        let value = self.get(param);
        if !param.applies_to(self.core()) {
            let chooses = param == Param::InverseOnly && Shape::of(self).is_complex();
            let why = if chooses { ": each frame chooses its direction, in s_axis_tuser[0]" } else { "" };
            return Err(ConfigError(format!("the {} core has no {}{why}", self.core(), param.option())));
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
            Param::Multipliers if self.core().is_parallel() => (matches!(value, 0 | 3 | 4), "0, 3 or 4".into()),
            Param::Multipliers if value == 0 => (false, "3 or 4 unless the core is fully parallel".into()),
            Param::Multipliers => either(3, 4),
            Param::GroupStages => within(2, 4),
            Param::DspWidth => within(16, 32),
            Param::Radix if self.core() == Core::Iterative => either(2, 4),
            Param::Radix => ((2..1 << 31).contains(&value) && value.is_power_of_two(), "a power of two from 2".into()),
            Param::Lanes if self.core() == Core::Real => power_of_two(1, 1 << (self.log2_n() - 3).min(6)),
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
}
