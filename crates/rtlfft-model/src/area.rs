//! A core's area without synthesis, for ranking configurations.
//!
//! It is in LUTs: one for each bit of an adder, half of one for each bit product in a multiplier, and one for 64 bits of
//! memory.

use rtlfft_hdl::{
    Config, Param,
    internal::{Shape, data_width},
};

use crate::{Counts, cores};

/// `counts` are the configuration's, which no width but the twiddles' changes.
pub fn estimate(config: &Config, counts: &Counts) -> f64 {
    (cores::of(config).area)(config, counts)
}

pub(crate) fn width_at(config: &Config, stage: u32) -> f64 {
    data_width(config, stage).into()
}

pub(crate) fn table_bits(config: &Config) -> f64 {
    config.points() as f64 / 4.0 * f64::from(config.get(Param::TwiddleWidth))
}

/// That of a complex core whose components have `width` bits on average.
pub(crate) fn of_complex(config: &Config, counts: &Counts, width: f64, memory_bits: f64) -> f64 {
    let [out_width, twiddle_width] = [Param::OutWidth, Param::TwiddleWidth].map(|param| f64::from(config.get(param)));
    // Each component of a result is rounded and saturated, and passes the skid buffer. Per-frame scaling adds two layers of
    // multiplexers.
    let shifter = if config.has_per_frame_scaling() {
        4.0 * width_at(config, config.log2_n())
    } else {
        0.0
    };
    let ports = (6.0 * out_width + shifter) * config.lanes() as f64;
    width * (counts.real_adders as f64 + counts.real_multipliers as f64 * twiddle_width / 2.0)
        + memory_bits / 64.0
        + ports
}

/// That of a core which is built around `inner`. Its own multipliers take `operands` of these widths, and its adders the first.
pub(crate) fn around(config: &Config, inner: &Config, counts: &Counts, operands: [f64; 2], memory_bits: f64) -> f64 {
    let (inner_counts, port) = (Counts::theory(inner), Shape::of(config).output);
    let adders = (counts.real_adders - inner_counts.real_adders) as f64;
    let multipliers = (counts.real_multipliers - inner_counts.real_multipliers) as f64;
    estimate(inner, &inner_counts)
        + operands[0] * (adders + multipliers * operands[1] / 2.0)
        + (memory_bits + table_bits(config)) / 64.0
        + 3.0 * (port.lanes * port.components()) as f64 * f64::from(port.width)
}

/// That of a block whose memory has `memory_bits` for each component.
pub(crate) fn of_block(config: &Config, counts: &Counts, memory_bits: f64) -> f64 {
    let [in_width, twiddle_width] = [Param::InWidth, Param::TwiddleWidth].map(|param| f64::from(config.get(param)));
    let port = Shape::of(config).output;
    (in_width + twiddle_width) * counts.real_adders as f64
        + in_width * twiddle_width / 2.0 * counts.real_multipliers as f64
        + port.components() as f64 * (memory_bits / 64.0 + 3.0 * port.lanes as f64 * f64::from(port.width))
}
