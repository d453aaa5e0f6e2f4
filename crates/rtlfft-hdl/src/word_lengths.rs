//! Word lengths inside the cores: `rtlfft_width_pkg`.

use crate::{Config, Param};

/// What stands for log2 of any size in the ranges, the defaults and the bounds: it is rounded up.
pub fn log2_size(size: usize) -> u32 {
    usize::BITS - size.saturating_sub(1).leading_zeros()
}

/// The least shift that a full-size frame may have, which sets the word lengths.
pub fn least_shift(config: &Config) -> u32 {
    let [shift, min_shift] = [Param::Shift, Param::MinShift].map(|param| config.get(param));
    if config.is_on(Param::BlockFloat) || (config.is_on(Param::RuntimeShift) && min_shift < shift) {
        min_shift
    } else {
        shift
    }
}

/// Bits kept in each component when it is rounded after `stage` stages.
pub fn data_width(config: &Config, stage: u32) -> u32 {
    let growth = stage.min(config.log2_n().saturating_sub(least_shift(config)));
    (config.get(Param::InWidth) + 1 + config.get(Param::GuardBits) + growth).max(8)
}

/// The weight of such a component's lowest bit, as a power of two of the input's.
pub fn data_lsb(config: &Config, stage: u32) -> i32 {
    (config.get(Param::InWidth) + 1 + stage) as i32 - data_width(config, stage) as i32
}
