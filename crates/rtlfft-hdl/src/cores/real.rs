//! `rtlfft_real`, and the word lengths between its complex core and its post-processing.

use super::{Architecture, CoreSpec, inside, iterative};
use crate::{
    Config, Core, Param,
    latency::{FINISH_LATENCY, MULTIPLY_LATENCY, TWIDDLE_LATENCY},
    params::{Value, Values},
    shape::{Encoding, Port, Shape},
    sizes::Sizes,
    twiddle_tables::Table,
};

const POSTPROCESS_LATENCY: u32 = TWIDDLE_LATENCY + MULTIPLY_LATENCY + 2 + FINISH_LATENCY;
const MOST_LANES: Value = Value::Derived("min(N/8, 64)", |config| (config.points() / 8).clamp(1, 64) as u32);

pub(super) const SPEC: CoreSpec = CoreSpec {
    name: "real",
    architecture: Architecture::Real,
    description: |config| {
        if config.is_on(Param::InverseOnly) {
            "inverse FFT to real samples"
        } else {
            "FFT of real samples"
        }
        .to_owned()
    },
    sizes: Sizes::powers_of_two(16, 65536),
    values: &[(Param::Lanes, Values::PowersOfTwo(1, MOST_LANES))],
    defaults: &[],
    shape,
    inner: |config| (!config.is_on(Param::IterativeCore)).then(|| half_transform(config)),
    tables: |config| Table::between_legs(config.log2_n(), 2).collect(),
    latency,
    period,
    latency_function: (
        "real_latency",
        &[Param::Lanes, Param::InverseOnly, Param::IterativeCore],
        &[],
    ),
    smaller: None,
};

fn shape(config: &Config) -> Shape {
    let samples = |width| Port::new(config, Encoding::Real, config.get(width));
    let bins = |width| Port::new(config, Encoding::PackedBin, config.get(width)).one_sided();
    let is_inverse = config.is_on(Param::InverseOnly);
    let (input, output) = match is_inverse {
        true => (bins(Param::InWidth), samples(Param::OutWidth)),
        false => (samples(Param::InWidth), bins(Param::OutWidth)),
    };
    // One lane of samples cannot leave as fast as their bins can come.
    let stays_ready = !(config.is_on(Param::IterativeCore) || is_inverse && config.lanes() == 1);
    Shape {
        input,
        output,
        fixed_inverse: Some(is_inverse),
        stays_ready,
        ..Shape::complex(config)
    }
}

/// The streaming core of N/2 points, inside a core that is not iterative.
pub fn half_transform(config: &Config) -> Config {
    let [in_width, guard_bits, lanes] = [Param::InWidth, Param::GuardBits, Param::Lanes].map(|param| config.get(param));
    let (drop, half_shift) = (postprocess_drop(config), half_shift(config));
    let settings = match config.is_on(Param::InverseOnly) {
        true => [
            (Param::InWidth, (in_width + 2).saturating_add_signed(-drop)),
            (Param::OutWidth, config.get(Param::OutWidth)),
            (Param::Shift, config.get(Param::Shift).saturating_add_signed(-drop)),
            (Param::GuardBits, guard_bits),
            (Param::Lanes, lanes.div_ceil(2)),
            (Param::NaturalOutput, 1),
        ],
        false => [
            (Param::InWidth, in_width),
            (Param::OutWidth, in_width + config.log2_n() - half_shift),
            (Param::Shift, half_shift),
            (Param::GuardBits, guard_bits.min(1)),
            (Param::Lanes, lanes.div_ceil(2)),
            (Param::NaturalOutput, u32::from(lanes > 2)),
        ],
    };
    inside(config, Core::Stream, config.points() / 2, &settings)
}

fn half_shift(config: &Config) -> u32 {
    config
        .get(Param::Shift)
        .saturating_sub(config.get(Param::GuardBits).max(1))
}

/// The low bits that are rounded away after the post-processing.
pub fn postprocess_drop(config: &Config) -> i32 {
    let shift = config.get(Param::Shift) as i32;
    match config.is_on(Param::InverseOnly) {
        true => (shift - config.log2_n() as i32 + 1).clamp(-2, 1),
        false => 1 + shift - half_shift(config) as i32,
    }
}

/// A complex iterative core that has the same word lengths and halves as often, though it is larger.
pub fn iterative_words(config: &Config) -> Config {
    let words =
        [Param::InWidth, Param::OutWidth, Param::Shift, Param::GuardBits].map(|param| (param, config.get(param)));
    inside(
        config,
        Core::Iterative,
        config.points() << config.get(Param::InverseOnly),
        &words,
    )
}

fn latency(config: &Config) -> u32 {
    let beats = (config.points() / 2 / config.lanes().div_ceil(2)) as u32;
    let pairing = beats * u32::from(config.lanes() == 1 && !config.is_on(Param::InverseOnly));
    if config.is_on(Param::IterativeCore) {
        let pass = iterative::pass_cycles(&inside(config, Core::Iterative, config.points() / 2, &[]));
        return pairing + beats + (config.log2_n() + 1) * pass + iterative::BANK_READ_LATENCY + FINISH_LATENCY;
    }
    pairing + half_transform(config).latency() + beats - 1 + POSTPROCESS_LATENCY
}

fn period(config: &Config) -> u32 {
    match config.is_on(Param::IterativeCore) {
        true => latency(config) + shape(config).output.values(config.points()) as u32,
        false => (config.points() / config.lanes()) as u32,
    }
}
