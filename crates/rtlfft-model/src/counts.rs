//! How much arithmetic each core should hold, from the recurrences of its algorithm.

use std::{
    iter::Sum,
    ops::{Add, Mul},
};

use rtlfft_hdl::{
    Config, Core, Param, mixed_plan, nested,
    shape::Shape,
    stream_plan::{self, Rotation},
};

use crate::{mixed, spectrometer::OCTAVE, twiddle};

/// The arithmetic units in a core. For a fully parallel one, they are also the operations in a transform.
///
/// ```
/// use rtlfft_hdl::{Config, Core};
/// use rtlfft_model::Counts;
///
/// let counts = Counts::theory(&Config::new(Core::SplitRadix, 64, &[])?);
/// assert_eq!((counts.rotations(), counts.complex_adds), (72, 384));
/// # Ok::<(), rtlfft_hdl::ConfigError>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counts {
    /// Products with a twiddle that is no multiple of an eighth turn.
    pub general_rotations: u64,
    /// Products with an odd eighth turn.
    pub eighth_turns: u64,
    /// Sums and differences in butterflies.
    pub complex_adds: u64,
    /// Real multipliers in the rotations, and in a spectrometer's window and squares.
    pub real_multipliers: u64,
    /// Real adders on samples, in butterflies and rotations, with those that stand in for a multiplier.
    /// Rounding and negation are left out.
    pub real_adders: u64,
}

const NONE: Counts =
    Counts { general_rotations: 0, eighth_turns: 0, complex_adds: 0, real_multipliers: 0, real_adders: 0 };
const BUTTERFLY2: Counts = Counts { complex_adds: 2, real_adders: 4, ..NONE };
const EIGHTH_TURN: Counts = Counts { eighth_turns: 1, real_multipliers: 2, real_adders: 2, ..NONE };

impl Counts {
    /// What the algorithm needs.
    pub fn theory(config: &Config) -> Self {
        let real_multipliers = config.get(Param::Multipliers).into();
        let real_adders = if real_multipliers == 3 { 3 } else { 2 };
        let general = Self { general_rotations: 1, real_multipliers, real_adders, ..NONE };
        let theory = Theory { general, twiddle_width: config.get(Param::TwiddleWidth) };
        let radix = config.get(Param::Radix);
        let inner = nested::inner(config).map_or(NONE, |inner| Self::theory(&inner));
        match config.core() {
            Core::Real => inner + theory.untangling(config),
            Core::Spectrometer => inner + around_the_transform(config),
            Core::SplitRadix => theory.split_radix(config.log2_n()),
            Core::Stream => theory.stream(config),
            Core::Mixed => theory.stream(config) + mixed_plan::odd_stages(config).map(|stage| theory.odd(stage)).sum(),
            Core::Iterative => theory.general * u64::from(radix - 1) + theory.dit(radix.ilog2(), 1),
            _ => theory.dit(config.log2_n(), radix.ilog2()),
        }
    }

    /// Products with a twiddle other than ±1 and ±i.
    pub fn rotations(&self) -> u64 {
        self.general_rotations + self.eighth_turns
    }

    fn zip(self, other: Self, f: impl Fn(u64, u64) -> u64) -> Self {
        Self {
            general_rotations: f(self.general_rotations, other.general_rotations),
            eighth_turns: f(self.eighth_turns, other.eighth_turns),
            complex_adds: f(self.complex_adds, other.complex_adds),
            real_multipliers: f(self.real_multipliers, other.real_multipliers),
            real_adders: f(self.real_adders, other.real_adders),
        }
    }
}

/// How many canonical signed digits are not zero.
fn digits(constant: i32) -> u64 {
    ((3 * i64::from(constant)) ^ i64::from(constant)).count_ones().into()
}

/// The spectrometer's window, powers, totals and decibels.
fn around_the_transform(config: &Config) -> Counts {
    let Shape { input, output, .. } = Shape::of(config);
    let window = if config.is_on(Param::Window) { input.lanes * input.parts() } else { 0 };
    let decibels = if config.is_on(Param::Decibels) { digits(OCTAVE as i32) } else { 0 };
    Counts { real_multipliers: window as u64, ..NONE }
        + Counts { real_multipliers: 2, real_adders: 2 + decibels, ..NONE } * output.lanes as u64
}

struct Theory {
    general: Counts,
    twiddle_width: u32,
}

impl Theory {
    fn rotation(&self, log2_n: u32, index: u64) -> Counts {
        let divides = |turns: u64| (turns * index).is_multiple_of(1 << log2_n);
        match (divides(4), divides(8)) {
            (true, _) => NONE,
            _ if self.general.real_multipliers == 0 => self.by_digits(log2_n, index),
            (_, true) => EIGHTH_TURN,
            _ => self.general,
        }
    }

    /// A constant rotation by shifts and adds. Each part adds up a term for each digit.
    fn by_digits(&self, log2_n: u32, index: u64) -> Counts {
        let factor = twiddle(1 << log2_n, index as i64, self.twiddle_width);
        match (8 * index).is_multiple_of(1 << log2_n) {
            true => Counts { eighth_turns: 1, real_adders: 2 * digits(factor.re), ..NONE },
            false => {
                Counts { general_rotations: 1, real_adders: 2 * (digits(factor.re) + digits(factor.im) - 1), ..NONE }
            }
        }
    }

    /// `rtlfft_stream_eighth_turn`: four adders in each part, and those that sum its smallest terms.
    fn stream_eighth_turn(&self) -> Counts {
        let deficit = (1 << (self.twiddle_width - 2)) - twiddle(8, 1, self.twiddle_width).re;
        let fifth = (deficit + 2) / 5;
        let terms = digits((1 << (self.twiddle_width - 6)) - fifth) + digits(deficit - 5 * fifth);
        Counts { eighth_turns: 1, real_adders: 2 * (4 + terms.saturating_sub(1)), ..NONE }
    }

    /// C(N) = R·C(N/R) + the twiddles W^(rk) + (N/R)·C(R), where C(R) splits by 4, or by 2 at 4 points.
    fn dit(&self, log2_n: u32, log2_radix: u32) -> Counts {
        if log2_n <= 1 {
            return BUTTERFLY2 * log2_n.into();
        }
        let log2_r = if log2_n > log2_radix { log2_radix } else { (log2_n - 1).min(2) };
        let (r, m) = (1 << log2_r, 1 << (log2_n - log2_r));
        let twiddles = (0..r * m).map(|leg| self.rotation(log2_n, (leg / m) * (leg % m))).sum();
        self.dit(log2_n - log2_r, log2_r) * r + twiddles + self.dit(log2_r, log2_r) * m
    }

    /// C(N) = C(N/2) + 2·C(N/4) + the twiddles W^k and W^(3k) + (3N/4)·C(2).
    fn split_radix(&self, log2_n: u32) -> Counts {
        if log2_n <= 2 {
            return self.dit(log2_n, 1);
        }
        let joins =
            (0..1 << (log2_n - 2)).map(|k| self.rotation(log2_n, k) + self.rotation(log2_n, 3 * k) + BUTTERFLY2 * 3);
        self.split_radix(log2_n - 1) + self.split_radix(log2_n - 2) * 2 + joins.sum()
    }

    /// Winograd's butterfly, with a term for each digit of each constant, and any twiddle after it.
    fn odd(&self, stage: mixed_plan::Stage) -> Counts {
        let complex_adds = if stage.radix == 3 { 6 } else { 17 };
        let scaling: u64 = mixed::factors(stage.radix, self.twiddle_width).iter().map(|&c| digits(c) - 1).sum();
        Counts { complex_adds, real_adders: 2 * (complex_adds + scaling), ..NONE }
            + self.general * stage.has_twiddle().into()
    }

    fn untangling(&self, config: &Config) -> Counts {
        let rotation = match nested::fold(config) {
            1 => self.general,
            fold => Counts { general_rotations: 1, real_multipliers: (4 / fold).into(), real_adders: 2, ..NONE },
        };
        (rotation + Counts { complex_adds: 3, real_adders: 6, ..NONE }) * config.lanes().div_ceil(2) as u64
    }

    fn stream(&self, config: &Config) -> Counts {
        let (log2_lanes, lanes) = (config.lanes().ilog2(), config.lanes() as u64);
        let lane: Counts = stream_plan::stages(config)
            .map(|stage| match stage.rotation {
                Rotation::Turns(..2) => BUTTERFLY2,
                Rotation::Turns(2) => BUTTERFLY2 + self.stream_eighth_turn(),
                Rotation::Turns(_) => BUTTERFLY2 + self.stream_eighth_turn() + self.by_digits(4, 1),
                Rotation::Table(_) => BUTTERFLY2 + self.general,
            })
            .sum();
        lane * lanes + self.general * if log2_lanes < config.log2_n() { lanes - 1 } else { 0 } + self.dit(log2_lanes, 2)
    }
}

impl Add for Counts {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        self.zip(other, u64::add)
    }
}

impl Mul<u64> for Counts {
    type Output = Self;

    fn mul(self, times: u64) -> Self {
        self.zip(NONE, |count, _| count * times)
    }
}

impl Sum for Counts {
    fn sum<I: Iterator<Item = Self>>(counts: I) -> Self {
        counts.fold(NONE, Self::add)
    }
}
