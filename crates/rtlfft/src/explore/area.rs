//! A core's area without synthesis, for ranking configurations.

use rtlfft_hdl::{Config, Core, Param, mixed_plan, nested, shape::Shape, word_lengths::data_width};
use rtlfft_model::Counts;

/// In LUTs: one for each bit of an adder, half of one for each bit product in a multiplier, and one
/// for 64 bits of memory. `counts` are the configuration's, which no width but the twiddles' changes.
pub fn estimate(config: &Config, counts: &Counts) -> f64 {
    if let Some(inner) = nested::inner(config) {
        return around(config, &inner, counts);
    }
    let [out_width, twiddle_width] = [Param::OutWidth, Param::TwiddleWidth].map(|param| f64::from(config.get(param)));
    let (log2_n, points) = (config.log2_n(), config.points() as f64);
    let width_at = |stage| f64::from(data_width(config, stage));
    let table_bits = points / 4.0 * twiddle_width;
    let (width, memory_bits) = match config.core() {
        Core::Stream => {
            let lines: f64 = (1..=log2_n).map(|stage| 2.0 * width_at(stage) * f64::from(1 << (log2_n - stage))).sum();
            let stored_width = if config.is_on(Param::BlockFloat) { width_at(log2_n) } else { out_width };
            let reorder = if config.is_on(Param::NaturalOutput) { 2.0 * stored_width * points } else { 0.0 };
            (
                (1..=log2_n).map(width_at).sum::<f64>() / f64::from(log2_n),
                (lines + reorder) * config.channels() as f64 + table_bits,
            )
        }
        Core::Mixed => {
            let stages: Vec<_> = mixed_plan::stages(config.points()).collect();
            let line_bits =
                |stage: &mixed_plan::Stage| 2.0 * width_at(stage.growth) * ((stage.radix - 1) * stage.delay) as f64;
            let reorder = 2.0 * out_width * points * mixed_plan::reorder_frames(config) as f64;
            (
                stages.iter().map(|stage| width_at(stage.growth)).sum::<f64>() / stages.len() as f64,
                stages.iter().map(line_bits).sum::<f64>() + reorder + table_bits,
            )
        }
        Core::Iterative => {
            let buffers = if config.is_on(Param::InPlace) { 1.0 } else { 4.0 };
            (width_at(log2_n), buffers * 2.0 * width_at(log2_n) * points + table_bits)
        }
        // Words grow by a bit in each layer.
        _ => (width_at(0) + f64::from(log2_n) / 2.0, 0.0),
    };
    // Each part of a result is rounded, saturated and parked, and with its own shift it passes two layers of selectors.
    let shifter = if config.has_own_shifts() { 4.0 * width_at(log2_n) } else { 0.0 };
    let ports = (6.0 * out_width + shifter) * config.lanes() as f64;
    width * (counts.real_adders as f64 + counts.real_multipliers as f64 * twiddle_width / 2.0)
        + memory_bits / 64.0
        + ports
}

/// The same for a core that is built around `inner`: its own arithmetic, at the width of the words
/// between the two, and its untangling buffer or its totals.
fn around(config: &Config, inner: &Config, counts: &Counts) -> f64 {
    let (inner_counts, shape, points) = (Counts::theory(inner), Shape::of(config), config.points());
    let width = f64::from(if config.is_on(Param::InverseOnly) {
        config.get(Param::InWidth)
    } else {
        inner.get(Param::OutWidth)
    });
    let (other_operand, memory_bits) = match shape.gives_powers() {
        true => {
            (width, (2.0 * width + f64::from(config.get(Param::MaxLog2Frames))) * shape.output.values(points) as f64)
        }
        false => (
            config.get(Param::TwiddleWidth).into(),
            width * f64::from(2 - config.get(Param::IterativeCore)) * points as f64,
        ),
    };
    let adders = (counts.real_adders - inner_counts.real_adders) as f64;
    let multipliers = (counts.real_multipliers - inner_counts.real_multipliers) as f64;
    let table_bits = points as f64 / 4.0 * f64::from(config.get(Param::TwiddleWidth));
    estimate(inner, &inner_counts)
        + width * (adders + multipliers * other_operand / 2.0)
        + (memory_bits + table_bits) / 64.0
        + 3.0 * (shape.output.lanes * shape.output.parts()) as f64 * f64::from(shape.output.width)
}
