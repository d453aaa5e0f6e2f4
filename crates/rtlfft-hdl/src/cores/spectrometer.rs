//! `rtlfft_spectrometer`, and the word lengths inside it.

use super::{Architecture, CoreSpec, complex_core, framer, inside};
use crate::{
    Config, Core, Param, Window,
    latency::multiply_latency,
    shape::{Encoding, Port, Shape},
    sizes::Sizes,
    window::{is_weighted, tap_headroom, window_cycles},
};

const AFTER_POWER_LATENCY: u32 = 9;
const DECIBELS_LATENCY: u32 = 4;

pub(super) const SPEC: CoreSpec = CoreSpec {
    name: "spectrometer",
    architecture: Architecture::Spectrometer,
    description: |config| format!("spectrometer ({})", framer::framing_in_words(config)),
    sizes: Sizes::powers_of_two(16, 65536),
    values: &[],
    defaults: &[],
    shape,
    inner: |config| Some(transform(config)),
    tables: |_| Vec::new(),
    latency,
    period: |config| {
        let bins = shape(config).output.values(config.points());
        transform(config).period() + pacing(config, config.points()) + pacing(config, bins)
    },
    latency_function: (
        "spectrometer_latency",
        &[
            Param::Lanes,
            Param::IterativeCore,
            Param::DcCentred,
            Param::RealInput,
            Param::Decibels,
        ],
        &[Param::Hop, Param::Taps],
    ),
    smaller: None,
};

/// The cycles that `beats` take beyond their number, when they come one in each step.
fn pacing(config: &Config, beats: usize) -> u32 {
    (beats as u32 - 1) * (config.get(Param::Reuse) - 1)
}

fn has_framer(config: &Config) -> bool {
    framer::has_overlap(config) || config.get(Param::Taps) > 1
}

fn latency(config: &Config) -> u32 {
    let reuse = config.get(Param::Reuse);
    let power = reuse * if reuse == 1 { 4 } else { 1 + multiply_latency(config) };
    let buffer = if has_framer(config) {
        framer::buffer_latency(config)
    } else {
        0
    };
    let before_transform = buffer + window_cycles(config) + pacing(config, config.points());
    let after_power = AFTER_POWER_LATENCY + config.get(Param::Decibels) * DECIBELS_LATENCY;
    let bins = shape(config).output.values(config.points()) as u32;
    let last_bin = if reuse == 1 { 0 } else { (bins - 1) * reuse + 1 };
    before_transform + transform(config).latency() + last_bin + power + after_power
}

fn shape(config: &Config) -> Shape {
    let (encoding, width) = if config.is_on(Param::Decibels) {
        (Encoding::Decibels, 16)
    } else {
        (Encoding::Binary32, 32)
    };
    let (input, powers) = (
        |encoding| Port::new(config, encoding, config.get(Param::InWidth)),
        Port::new(config, encoding, width),
    );
    let (input, output) = match config.is_on(Param::RealInput) {
        true => (input(Encoding::Real), powers.one_sided()),
        false => (input(Encoding::Complex), powers),
    };
    Shape {
        input: if has_framer(config) {
            input.of_a_stream(config)
        } else {
            input
        },
        output,
        fixed_inverse: Some(false),
        has_groups: true,
        stays_ready: !config.is_on(Param::IterativeCore) && !framer::has_overlap(config),
        ..Shape::complex(config)
    }
}

/// The core between its window and its powers.
pub fn transform(config: &Config) -> Config {
    let in_width = config.get(Param::InWidth);
    let settings = [
        (
            Param::InWidth,
            in_width + sample_fraction(config) + tap_headroom(config),
        ),
        (Param::OutWidth, in_width + bin_fraction(config) + bin_headroom(config)),
        (
            Param::Shift,
            config.log2_n() + sample_fraction(config) - bin_fraction(config),
        ),
        (Param::Lanes, config.get(Param::Lanes)),
    ];
    let core = if config.is_on(Param::RealInput) {
        Core::Real
    } else {
        complex_core(config)
    };
    inside(config, core, config.points(), &settings)
}

/// The bits by which a component of a bin can pass full scale.
fn bin_headroom(config: &Config) -> u32 {
    if config.get(Param::Taps) > 1 {
        2
    } else {
        u32::from([Window::None, Window::Sine].contains(&Window::of(config)))
    }
}

/// The fraction bits in a windowed sample.
pub fn sample_fraction(config: &Config) -> u32 {
    if is_weighted(config) { 3 } else { 0 }
}

/// Those in a bin of fft / N.
pub fn bin_fraction(config: &Config) -> u32 {
    config.log2_n().div_ceil(2) + 2
}
