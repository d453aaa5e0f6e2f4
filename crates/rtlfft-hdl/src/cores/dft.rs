//! `rtlfft_dft`, and the plan of its passes, as in `rtlfft_dft_pkg`.

use super::{Architecture, CoreSpec, mixed::circle};
use crate::{
    Config, Param,
    latency::{FINISH_LATENCY, MULTIPLY_LATENCY},
    params::Value::Fixed,
    shape::Shape,
    sizes::{Sizes, is_5_smooth},
    twiddle_tables::Table,
    word_lengths::{least_shift, log2_size},
};

const FEED_LATENCY: u32 = 13;
const RESULT_LATENCY: u32 = 9 + FINISH_LATENCY;
const UNLOAD_LATENCY: u32 = 5 + FINISH_LATENCY;

pub(super) const SPEC: CoreSpec = CoreSpec {
    name: "dft",
    architecture: Architecture::Dft,
    description: |_| "DFT, with a smaller size and either direction frame by frame".to_owned(),
    sizes: Sizes {
        least: 12,
        most: 6480,
        usual: 3240,
        default: 3240,
        is_legal: |points| points.is_multiple_of(12) && is_5_smooth(points),
        rule: "a multiple of 12 (with no prime factor above 5)",
        parameter: "POINTS",
        value: |points| points as u32,
    },
    values: &[],
    defaults: &[(Param::RuntimeSize, Fixed(1))],
    shape: |config| Shape {
        stays_ready: false,
        takes_whole_size: true,
        ..Shape::complex(config)
    },
    inner: |_| None,
    tables,
    latency: |config| latency(config.points()),
    period: |config| period(config.points()),
    latency_function: ("dft_latency", &[], &[]),
    smaller: None,
};

/// One pass of the three lanes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pass {
    /// From 2 to 5.
    pub radix: usize,
    /// The product of the earlier radices, which is the distance between a butterfly's legs.
    pub span: usize,
}

impl Pass {
    /// The size of the transforms that are complete after it.
    pub fn size(self) -> usize {
        3 * self.span * self.radix
    }

    /// The power of its prime in that size.
    pub fn circle(self) -> usize {
        circle(self.size(), if self.radix == 4 { 2 } else { self.radix })
    }

    /// The bits by which its results' range grows.
    pub fn growth(self) -> u32 {
        log2_size(self.size()) - log2_size(3 * self.span)
    }
}

/// Those of a frame of `size` points. The last has radix 4.
pub fn passes(size: usize) -> impl Iterator<Item = Pass> + Clone {
    let pass = move |span: usize| {
        let left = size / 3 / span;
        let radix = [3, 5].into_iter().find(|&radix| left.is_multiple_of(radix));
        let radix = radix.unwrap_or(4 >> (left.trailing_zeros() % 2));
        (left > 1).then_some(Pass { radix, span })
    };
    std::iter::successors(pass(1), move |last| pass(last.span * last.radix))
}

/// The circle of the table for each of 2, 3 and 5.
pub fn largest_circles(config: &Config) -> [usize; 3] {
    [(2, 8, 3), (3, 9, 4), (5, 25, 12)].map(|(prime, mut circle, other_factors)| {
        while circle * prime * other_factors <= config.points() {
            circle *= prime;
        }
        circle
    })
}

/// The bits in a component between passes.
pub fn width(config: &Config) -> u32 {
    let (log2_n, least) = (config.log2_n(), least_shift(config));
    let below_the_noise = if 2 * least + 4 <= log2_n { 2 } else { 0 };
    let growth = log2_n.saturating_sub(least);
    (config.get(Param::InWidth) + 1 + config.get(Param::GuardBits) + growth - below_the_noise).max(8)
}

fn tables(config: &Config) -> Vec<Table> {
    let [two, three, five] = largest_circles(config);
    vec![
        Table::behind(two.ilog2(), two.ilog2(), 1),
        Table::odd(three),
        Table::odd(five),
    ]
}

fn pass_cycles(size: usize, pass: Pass) -> u32 {
    (size / 3 + pass.radix) as u32 + FEED_LATENCY + MULTIPLY_LATENCY + RESULT_LATENCY + 1
}

fn engine_cycles(size: usize) -> u32 {
    passes(size).map(|pass| pass_cycles(size, pass)).sum()
}

/// That of a frame of `size` points, in an empty core.
pub fn latency(size: usize) -> u32 {
    size as u32 + engine_cycles(size) + UNLOAD_LATENCY
}

/// That of frames of `size` points. The last pass and the unloading share the output buffer.
pub fn period(size: usize) -> u32 {
    let last_pass = passes(size).last().map_or(0, |pass| pass_cycles(size, pass));
    engine_cycles(size).max(last_pass + UNLOAD_LATENCY + size as u32)
}
