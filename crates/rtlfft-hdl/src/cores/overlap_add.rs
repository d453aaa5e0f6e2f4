//! `rtlfft_overlap_add`.

use super::{Architecture, CoreSpec, block, framer::framing_in_words};
use crate::{
    Config, Param,
    latency::FINISH_LATENCY,
    params::{POINTS, Value, Values},
    shape::Shape,
    sizes::Sizes,
    window::{is_weighted, window_cycles},
};

const SUM_LATENCY: u32 = 1;
const QUEUE_LATENCY: u32 = 2;

pub(super) const SPEC: CoreSpec = CoreSpec {
    name: "overlap-add",
    architecture: Architecture::OverlapAdd,
    description: |config| format!("overlap-add ({})", framing_in_words(config)),
    sizes: Sizes::powers_of_two(8, 65536),
    values: &[(Param::Hop, Values::Range(Value::Fixed(1), POINTS))],
    defaults: block::DEFAULTS,
    shape: |config| Shape {
        output: block::port(config, Param::OutWidth).with_values(config.get(Param::Hop) as usize),
        stays_ready: block::cycles_per_beat(config) == 1,
        ..block::shape(config)
    },
    inner: |_| None,
    tables: |_| Vec::new(),
    latency: |config| {
        let window = if is_weighted(config) { window_cycles(config) } else { 0 };
        period(config) - block::cycles_per_beat(config) + window + SUM_LATENCY + FINISH_LATENCY + QUEUE_LATENCY
    },
    period,
    latency_function: ("overlap_add_latency", &[Param::Window, Param::Reuse], &[]),
    smaller: None,
};

fn period(config: &Config) -> u32 {
    config.points() as u32 * block::cycles_per_beat(config)
}
