//! `rtlfft_transpose`.

use super::{Architecture, CoreSpec, block};
use crate::{
    Config, Param,
    params::{Value::Fixed, Values},
    shape::Shape,
    sizes::Sizes,
};

pub(super) const SPEC: CoreSpec = CoreSpec {
    name: "transpose",
    architecture: Architecture::Transpose,
    description: |config| format!("transpose of {} rows", config.get(Param::Rows)),
    sizes: Sizes::powers_of_two(8, 65536),
    // It takes the results of any core.
    values: &[(Param::InWidth, Values::Range(Fixed(4), Fixed(50)))],
    defaults: block::DEFAULTS,
    shape: |config| {
        let rows = config.get(Param::Rows) as usize;
        Shape {
            output: block::port(config, Param::InWidth).of_columns(rows),
            batch: rows,
            fixed_inverse: None,
            ..block::shape(config)
        }
    },
    inner: |_| None,
    tables: |_| Vec::new(),
    latency: |config| config.get(Param::Rows) * period(config) + 1,
    period,
    latency_function: ("transpose_latency", &[Param::Channels, Param::Rows], &[]),
    smaller: None,
};

fn period(config: &Config) -> u32 {
    (config.points() * config.channels()) as u32
}
