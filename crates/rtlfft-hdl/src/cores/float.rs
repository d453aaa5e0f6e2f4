//! `rtlfft_float`, and the word lengths inside it.

use super::{Architecture, CoreSpec, complex_core, inside};
use crate::{
    Config, Core, Param,
    params::Value::Fixed,
    shape::{Encoding, Port, Shape},
    sizes::Sizes,
};

/// The bits in each component that goes into its fixed-point transform.
pub const FIXED_WIDTH: u32 = 26;
const TO_FIXED_LATENCY: u32 = 4;
const FROM_FIXED_LATENCY: u32 = 10;

pub(super) const SPEC: CoreSpec = CoreSpec {
    name: "float",
    architecture: Architecture::Float,
    description: |_| "FFT in IEEE single precision, forward or inverse frame by frame".to_owned(),
    sizes: Sizes::powers_of_two(8, 65536),
    values: &[],
    defaults: &[
        (Param::InWidth, Fixed(32)),
        (Param::Shift, Fixed(0)),
        (Param::TwiddleWidth, Fixed(25)),
        (Param::DspWidth, Fixed(25)),
    ],
    shape: |config| {
        let port = Port::new(config, Encoding::ComplexFloat, 32);
        Shape {
            input: port,
            output: port,
            stays_ready: !config.is_on(Param::IterativeCore),
            ..Shape::complex(config)
        }
    },
    inner: |config| Some(transform(config)),
    tables: |_| Vec::new(),
    latency: |config| config.points() as u32 + TO_FIXED_LATENCY + transform(config).latency() + FROM_FIXED_LATENCY,
    period: |config| transform(config).period(),
    latency_function: (
        "float_latency",
        &[Param::RuntimeSize, Param::DcCentred, Param::IterativeCore],
        &[],
    ),
    smaller: None,
};

/// Whether a smaller frame is stretched to the full size, with zeros between its samples.
pub fn stretches(config: &Config) -> bool {
    config.is_on(Param::IterativeCore) && config.is_on(Param::RuntimeSize)
}

/// The fixed-point core inside it.
pub fn transform(config: &Config) -> Config {
    let core = complex_core(config);
    let shift = if stretches(config) { 0 } else { config.log2_n() / 2 - 1 };
    let settings = [
        (Param::InWidth, FIXED_WIDTH),
        (Param::OutWidth, FIXED_WIDTH + config.log2_n() + 1 - shift),
        (Param::Shift, shift),
        (
            Param::RuntimeSize,
            u32::from(core == Core::Stream && config.is_on(Param::RuntimeSize)),
        ),
    ];
    inside(config, core, config.points(), &settings)
}
