//! `rtlfft_framer`, and what the spectrometer shares with it.

use super::{Architecture, CoreSpec, block};
use crate::{
    Config, Param, Window,
    latency::FINISH_LATENCY,
    shape::Shape,
    sizes::Sizes,
    window::{is_weighted, window_cycles},
};

pub(super) const SPEC: CoreSpec = CoreSpec {
    name: "framer",
    architecture: Architecture::Framer,
    description: |config| format!("framer ({})", framing_in_words(config)),
    sizes: Sizes::powers_of_two(8, 65536),
    values: &[],
    defaults: block::DEFAULTS,
    shape,
    inner: |_| None,
    tables: |_| Vec::new(),
    latency: |config| {
        let window = if is_weighted(config) { window_cycles(config) } else { 0 };
        buffer_latency(config) + window + FINISH_LATENCY
    },
    period: |config| shape(config).output.beats() as u32 * block::cycles_per_beat(config),
    latency_function: (
        "framer_latency",
        &[Param::Lanes, Param::Channels, Param::Window, Param::Taps, Param::Reuse],
        &[],
    ),
    smaller: None,
};

fn shape(config: &Config) -> Shape {
    let [input, output] = [Param::InWidth, Param::OutWidth].map(|width| block::port(config, width));
    let is_paced = block::cycles_per_beat(config) > 1;
    Shape {
        input: input.of_a_stream(config),
        output: output.with_fraction(output.width as i32 - input.width as i32),
        stays_ready: !has_overlap(config) && !is_paced,
        is_paced,
        ..block::shape(config)
    }
}

pub(super) fn has_overlap(config: &Config) -> bool {
    (config.get(Param::Hop) as usize) < config.points()
}

/// `rtlfft_framer_buffer` waits for a whole frame, and reads it in a cycle.
pub(super) fn buffer_latency(config: &Config) -> u32 {
    config.get(Param::Taps) * (config.points() * config.channels() / config.lanes()) as u32 + 1
}

pub(super) fn framing_in_words(config: &Config) -> String {
    let hop = has_overlap(config).then(|| format!(", hop: {}", config.get(Param::Hop)));
    let taps = (config.get(Param::Taps) > 1).then(|| format!(", taps: {}", config.get(Param::Taps)));
    let window = Window::of(config);
    format!(
        "window: {window}{}{}",
        hop.unwrap_or_default(),
        taps.unwrap_or_default()
    )
}
