//! The cores. Each has one file here, which says all that other code needs to know about it.

pub(crate) mod block;
pub mod dft;
pub mod float;
mod framer;
mod iterative;
pub mod mixed;
mod overlap_add;
mod parallel;
pub mod real;
pub mod spectrometer;
mod split_radix;
pub mod stream;
mod transpose;

use std::{fmt, ops::RangeInclusive, str::FromStr};

use crate::{
    Config, ConfigError, ErrorKind, Param,
    params::{Value, Values},
    shape::Shape,
    sizes::Sizes,
    twiddle_tables::Table,
    word_lengths::log2_size,
};

/// One of the top-level modules in `rtl/`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Core {
    /// A fully parallel Cooley–Tukey FFT, at any power-of-two radix.
    Parallel,
    /// Fully parallel, with the radix-2 butterfly written out.
    Radix2,
    /// Fully parallel, with the radix-4 butterfly written out.
    Radix4,
    /// Fully parallel, with the radix-8 butterfly written out.
    Radix8,
    /// A fully parallel split-radix FFT, which has the fewest multipliers.
    SplitRadix,
    /// A radix-2² or radix-2³ single-path delay feedback (SDF) pipeline, or with lanes a feedforward (MDC) one.
    Stream,
    /// One butterfly, reused, in place or in the Stockham order.
    Iterative,
    /// Real samples, through a complex transform of half the size.
    Real,
    /// A window, a transform, the power and an average.
    Spectrometer,
    /// A prime-factor (Good–Thomas) pipeline, for sizes with factors 3 and 5.
    Mixed,
    /// IEEE single precision on both ports, by block floating point around a fixed-point core.
    Float,
    /// A window and an overlap, or a polyphase filter bank, in front of a transform.
    Framer,
    /// Weighted overlap-add, which joins frames into a stream after an inverse transform.
    OverlapAdd,
    /// The corner turn between the two passes of a two-dimensional transform.
    Transpose,
    /// A memory-based prime-factor DFT, whose size is any of the LTE and 5G uplink's, frame by frame.
    Dft,
}

/// The algorithm of a core. Unlike [`Core`], another crate can match on it with no wildcard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Architecture {
    Parallel,
    SplitRadix,
    Stream,
    Iterative,
    Real,
    Spectrometer,
    Mixed,
    Float,
    Framer,
    OverlapAdd,
    Transpose,
    Dft,
}

impl Architecture {
    /// That of `core`.
    pub fn of(core: Core) -> Self {
        core.spec().architecture
    }
}

/// What a core's file gives.
pub(crate) struct CoreSpec {
    pub name: &'static str,
    pub architecture: Architecture,
    /// What it is, in words that can follow "a 1024-point".
    pub description: fn(&Config) -> String,
    pub sizes: Sizes,
    /// Where a parameter's values or default differ from its row's. For a parameter that the core lacks, the default is
    /// the value that describes its behaviour.
    pub values: &'static [(Param, Values)],
    pub defaults: &'static [(Param, Value)],
    pub shape: fn(&Config) -> Shape,
    /// The core that it is built on, whose words may be wider than a user's can.
    pub inner: fn(&Config) -> Option<Config>,
    /// Its twiddle tables, beside those of that inner core.
    pub tables: fn(&Config) -> Vec<Table>,
    pub latency: fn(&Config) -> u32,
    pub period: fn(&Config) -> u32,
    /// Its function in `rtlfft_pkg`, the arguments after the size, and any that the function's `_with` form adds.
    pub latency_function: (&'static str, &'static [Param], &'static [Param]),
    /// A core that does the same job more slowly, in less area.
    pub smaller: Option<Core>,
}

impl Core {
    /// The cores that turn N complex samples into N complex bins, for any power of two in their range.
    pub const COMPLEX_POWER_OF_TWO: &[Self] = &[
        Self::Parallel,
        Self::Radix2,
        Self::Radix4,
        Self::Radix8,
        Self::SplitRadix,
        Self::Stream,
        Self::Iterative,
    ];

    /// The old name of [`Self::COMPLEX_POWER_OF_TWO`].
    #[deprecated(note = "these are not all the cores: use `Core::COMPLEX_POWER_OF_TWO`, or `Core::EVERY`")]
    pub const ALL: &[Self] = Self::COMPLEX_POWER_OF_TWO;

    /// Every core, and the blocks that go around one.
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
        Self::Float,
        Self::Dft,
        Self::Framer,
        Self::OverlapAdd,
        Self::Transpose,
    ];

    pub(crate) fn spec(self) -> &'static CoreSpec {
        match self {
            Self::Parallel => &parallel::ANY_RADIX,
            Self::Radix2 => &parallel::RADIX2,
            Self::Radix4 => &parallel::RADIX4,
            Self::Radix8 => &parallel::RADIX8,
            Self::SplitRadix => &split_radix::SPEC,
            Self::Stream => &stream::SPEC,
            Self::Iterative => &iterative::SPEC,
            Self::Real => &real::SPEC,
            Self::Spectrometer => &spectrometer::SPEC,
            Self::Mixed => &mixed::SPEC,
            Self::Float => &float::SPEC,
            Self::Dft => &dft::SPEC,
            Self::Framer => &framer::SPEC,
            Self::OverlapAdd => &overlap_add::SPEC,
            Self::Transpose => &transpose::SPEC,
        }
    }

    /// Its name on the command line.
    pub fn name(self) -> &'static str {
        self.spec().name
    }

    /// Its SystemVerilog module.
    pub fn module(self) -> String {
        format!("rtlfft_{}", self.name().replace('-', "_"))
    }

    /// Whether it takes a whole frame in each beat, whatever its parameters.
    pub fn is_parallel(self) -> bool {
        [Architecture::Parallel, Architecture::SplitRadix].contains(&Architecture::of(self))
    }

    /// The values of `LOG2_N` that it accepts. For a core that has `POINTS`, that is its log2, rounded up.
    pub fn log2_n_range(self) -> RangeInclusive<u32> {
        log2_size(self.spec().sizes.least)..=log2_size(self.spec().sizes.most)
    }

    /// Every size that it can be built for, from the smallest.
    pub fn sizes(self) -> impl Iterator<Item = usize> {
        self.spec().sizes.list()
    }
}

impl Sizes {
    /// Those of `core`.
    pub fn of(core: Core) -> &'static Self {
        &core.spec().sizes
    }
}

impl Table {
    /// Each different table in `config`.
    pub fn all(config: &Config) -> Vec<Self> {
        let mut tables = (config.core().spec().tables)(config);
        tables.extend(inner(config).iter().flat_map(Self::all));
        tables.sort();
        tables.dedup();
        tables
    }
}

/// The core that `config` is built on. Its words may be wider than a user's can.
pub fn inner(config: &Config) -> Option<Config> {
    (config.core().spec().inner)(config)
}

/// What `config` is, in words that can follow "a 1024-point".
pub fn description(config: &Config) -> String {
    (config.core().spec().description)(config)
}

/// A core that does the same job at the same size, more slowly and in less area.
pub fn smaller_core(config: &Config) -> Option<Core> {
    config
        .core()
        .spec()
        .smaller
        .filter(|core| core.sizes().any(|size| size == config.points()))
}

fn complex_fft(_: &Config) -> String {
    "FFT, forward or inverse frame by frame".to_owned()
}

/// `core` inside `outer`, with `settings` and with the parameters that all inner cores inherit.
fn inside(outer: &Config, core: Core, points: usize, settings: &[(Param, u32)]) -> Config {
    let inherited = [
        Param::TwiddleWidth,
        Param::Multipliers,
        Param::DspWidth,
        Param::DcCentred,
        Param::IterativeCore,
        Param::Reuse,
    ];
    Config::unchecked(
        core,
        points,
        &[settings, &inherited.map(|param| (param, outer.get(param)))].concat(),
    )
}

/// `rtlfft_complex_core`.
fn complex_core(config: &Config) -> Core {
    if config.is_on(Param::IterativeCore) {
        Core::Iterative
    } else {
        Core::Stream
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
        Self::EVERY
            .iter()
            .copied()
            .find(|core| core.name() == name)
            .ok_or_else(|| {
                let names: Vec<_> = Self::EVERY.iter().map(|core| core.name()).collect();
                let message = |_| format!("there is no core {name:?}; the cores are {}", names.join(", "));
                ConfigError::new(ErrorKind::UnknownName, None, message)
            })
    }
}
