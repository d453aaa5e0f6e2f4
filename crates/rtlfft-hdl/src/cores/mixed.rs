//! `rtlfft_mixed`, and the plan of its stages, as in `rtlfft_mixed_pkg`.

use super::{
    Architecture, CoreSpec,
    stream::{self, PRODUCT_LATENCY, STREAM_LEAD},
};
use crate::{
    Config, Param,
    latency::FINISH_LATENCY,
    sizes::{Sizes, is_5_smooth},
    twiddle_tables::Table,
    word_lengths::{data_lsb, log2_size},
};

const READ_LATENCY: u32 = 3;

pub(super) const SPEC: CoreSpec = CoreSpec {
    name: "mixed",
    architecture: Architecture::Mixed,
    sizes: Sizes {
        default: 1536,
        is_legal: is_5_smooth,
        rule: "a product of 2s, 3s and 5s",
        parameter: "POINTS",
        value: |points| points as u32,
        ..Sizes::powers_of_two(6, 65536)
    },
    values: &[],
    tables,
    latency: |config| {
        if config.points().is_power_of_two() {
            stream::latency(config)
        } else {
            latency(config)
        }
    },
    latency_function: ("mixed_latency", &[Param::CyclicPrefix, Param::DcCentred], &[]),
    smaller: None,
    ..stream::SPEC
};

/// A stage of an odd radix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stage {
    /// 3 or 5.
    pub radix: usize,
    /// The size of the transforms that are complete after it.
    pub size: usize,
    /// The largest power of the radix that divides that size.
    pub circle: usize,
}

impl Stage {
    /// Whether a twiddle comes before its butterfly.
    pub fn has_twiddle(self) -> bool {
        self.circle > self.radix
    }

    /// The weight of the lowest bit of its rounded results. Before the last stage, it is at least two bits of growth finer than after it.
    pub fn lsb(self, config: &Config) -> i32 {
        let most = config.log2_n() - if self.size < config.points() { 2 } else { 0 };
        data_lsb(config, log2_size(self.size).min(most))
    }
}

/// The fraction bits in the sums of an odd butterfly that rounds `drop` bits away.
pub fn fraction(drop: i32, twiddle_width: u32) -> i32 {
    (4 - drop).min(twiddle_width as i32 - 2)
}

/// The largest power of `factor` that divides `block`.
pub fn circle(block: usize, factor: usize) -> usize {
    if block > 0 && block.is_multiple_of(factor) {
        factor * circle(block / factor, factor)
    } else {
        1
    }
}

/// Those that follow the streaming core's pipeline. A power of two has none.
pub fn odd_stages(config: &Config) -> impl Iterator<Item = Stage> {
    let points = config.points();
    let mut size = circle(points, 2);
    std::iter::from_fn(move || {
        let radix = [3, 5]
            .into_iter()
            .find(|&radix| (points / size).is_multiple_of(radix))?;
        size *= radix;
        Some(Stage {
            radix,
            size,
            circle: circle(size, radix),
        })
    })
}

/// Whether a multiplier lies between the power of two and the odd stages. Up to 4 points, only powers of −j do.
pub fn has_even_twiddle(config: &Config) -> bool {
    !config.points().is_power_of_two() && config.points().is_multiple_of(8)
}

/// The frames that the reorder memory holds.
pub fn reorder_frames(config: &Config) -> usize {
    let points = config.points();
    let starts_at_0 = !config.is_on(Param::CyclicPrefix) && !config.is_on(Param::DcCentred);
    if points.is_power_of_two() || starts_at_0 && circle(points, 3).max(circle(points, 5)) == points {
        1
    } else {
        2
    }
}

fn tables(config: &Config) -> Vec<Table> {
    let even_bits = config.points().trailing_zeros();
    odd_stages(config)
        .filter(|stage| stage.has_twiddle())
        .map(|stage| Table::odd(stage.circle))
        .chain(has_even_twiddle(config).then(|| Table::behind(even_bits, even_bits, 1)))
        .chain(stream::tables(config))
        .collect()
}

fn latency(config: &Config) -> u32 {
    let (points, even) = (config.points(), circle(config.points(), 2));
    let cycles = |stage: Stage| {
        let gather = (stage.radix - 1) * (stage.size / even / stage.radix - 1) + 1;
        let butterfly = stage.radix + stage.radix / 2 + 5 + usize::from(stage.size < points);
        STREAM_LEAD + (gather + butterfly) as u32 + PRODUCT_LATENCY * u32::from(stage.has_twiddle())
    };
    let even_rotation = if has_even_twiddle(config) {
        PRODUCT_LATENCY
    } else {
        u32::from(even > 1)
    };
    let lag = match reorder_frames(config) {
        // The most that a bin can exceed its position by, digit by digit.
        1 => odd_stages(config)
            .map(|stage| ((stage.radix - 1) * stage.size / stage.radix).saturating_sub(2 * points / stage.size))
            .sum(),
        _ => points - 1,
    };
    let flush =
        STREAM_LEAD + stream::pipeline_latency(config) + even_rotation + odd_stages(config).map(cycles).sum::<u32>();
    (points + lag) as u32 + flush + FINISH_LATENCY + 1 + READ_LATENCY
}
