//! The architectures, and their names.

use std::{fmt, ops::RangeInclusive, str::FromStr, sync::LazyLock};

use crate::{ConfigError, mixed_plan, word_lengths::log2_size};

/// One of the top-level modules in `rtl/`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Core {
    /// Fully parallel, at any power-of-two radix.
    Parallel,
    /// Fully parallel, with the radix-2 butterfly written out.
    Radix2,
    /// Fully parallel, with the radix-4 butterfly written out.
    Radix4,
    /// Fully parallel, with the radix-8 butterfly written out.
    Radix8,
    /// Fully parallel, with the fewest multipliers.
    SplitRadix,
    /// Pipelined, with frames back to back.
    Stream,
    /// One butterfly, reused.
    Iterative,
    /// Real samples, through a complex transform of half the size.
    Real,
    /// A window, a transform, the power and an average.
    Spectrometer,
    /// Pipelined, for sizes with factors 3 and 5.
    Mixed,
}

impl Core {
    /// The cores that turn N complex samples into N complex bins, for any power of two in their range.
    pub const ALL: &[Self] =
        &[Self::Parallel, Self::Radix2, Self::Radix4, Self::Radix8, Self::SplitRadix, Self::Stream, Self::Iterative];

    /// Those, and the cores whose frames have other shapes or sizes.
    pub const EVERY: &[Self] = &[
        Self::Parallel,
        Self::Radix2,
        Self::Radix4,
        Self::Radix8,
        Self::SplitRadix,
        Self::Stream,
        Self::Iterative,
        Self::Real,
        Self::Spectrometer,
        Self::Mixed,
    ];

    /// Its name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Parallel => "parallel",
            Self::Radix2 => "radix2",
            Self::Radix4 => "radix4",
            Self::Radix8 => "radix8",
            Self::SplitRadix => "split-radix",
            Self::Stream => "stream",
            Self::Iterative => "iterative",
            Self::Real => "real",
            Self::Spectrometer => "spectrometer",
            Self::Mixed => "mixed",
        }
    }

    /// Its SystemVerilog module.
    pub fn module(self) -> String {
        format!("rtlfft_{}", self.name().replace('-', "_"))
    }

    /// Whether it takes a whole frame in each beat, whatever its parameters.
    pub fn is_parallel(self) -> bool {
        matches!(self, Self::Parallel | Self::Radix2 | Self::Radix4 | Self::Radix8 | Self::SplitRadix)
    }

    /// The values of `LOG2_N` that it accepts. For the mixed-radix core, that is log2 of `POINTS`, rounded up.
    pub fn log2_n_range(self) -> RangeInclusive<u32> {
        match self {
            Self::Stream => 1..=16,
            Self::Iterative | Self::Mixed => 3..=16,
            Self::Real | Self::Spectrometer => 4..=16,
            _ => 1..=10,
        }
    }

    /// Every size that it can be built for, from the smallest.
    pub fn sizes(self) -> impl Iterator<Item = usize> {
        static PRODUCTS_OF_2_3_AND_5: LazyLock<Vec<usize>> =
            LazyLock::new(|| (1..=1 << 16).filter(|&points| mixed_plan::is_legal(points)).collect());
        PRODUCTS_OF_2_3_AND_5.iter().copied().filter(move |&points| self.takes(points))
    }

    fn takes(self, points: usize) -> bool {
        self.log2_n_range().contains(&log2_size(points))
            && if self == Self::Mixed { points >= 6 && mixed_plan::is_legal(points) } else { points.is_power_of_two() }
    }

    /// A refusal names the sizes nearest to `points`, or the core that takes it.
    pub(crate) fn check_size(self, points: usize) -> Result<(), ConfigError> {
        if self.takes(points) {
            return Ok(());
        }
        let (least, most) = (self.sizes().next().unwrap_or(0), self.sizes().last().unwrap_or(0));
        let below = Self::Mixed.sizes().take_while(|&size| size < points).last();
        let nearest = below.zip(Self::Mixed.sizes().find(|&size| size > points));
        let remedy = match nearest {
            _ if points.is_power_of_two() => String::new(),
            _ if Self::Mixed.takes(points) => "; --core mixed takes that size".to_owned(),
            Some((below, above)) if self == Self::Mixed => format!("; the nearest are {below} and {above}"),
            Some((below, above)) => format!("; the nearest that --core mixed takes are {below} and {above}"),
            None => String::new(),
        };
        let kind = if self == Self::Mixed { "a product of 2s, 3s and 5s" } else { "a power of two" };
        Err(ConfigError(format!(
            "--points must be {kind} from {least} to {most} for the {self} core, not {points}{remedy}"
        )))
    }
}

impl fmt::Display for Core {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Core {
    type Err = ConfigError;

    fn from_str(name: &str) -> Result<Self, ConfigError> {
        Self::EVERY.iter().copied().find(|core| core.name() == name).ok_or_else(|| {
            let names: Vec<_> = Self::EVERY.iter().map(|core| core.name()).collect();
            ConfigError(format!("there is no core {name:?}; the cores are {}", names.join(", ")))
        })
    }
}
