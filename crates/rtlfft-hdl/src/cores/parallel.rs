//! `rtlfft_parallel`, and the three cores that have its butterfly written out.

use super::{Architecture, CoreSpec, complex_fft};
use crate::{
    Core, Param,
    latency::{FINISH_LATENCY, dit_latency},
    params::{
        Value::{self, Derived, Fixed},
        Values,
    },
    shape::Shape,
    sizes::Sizes,
};

const WHOLE_FRAME: (Param, Value) = (Param::Lanes, Derived("N", |config| config.points() as u32));

pub(super) const ANY_RADIX: CoreSpec = CoreSpec {
    name: "parallel",
    architecture: Architecture::Parallel,
    sizes: Sizes {
        usual: 16,
        default: 16,
        ..Sizes::powers_of_two(2, 1024)
    },
    // Every twiddle is a constant, so shifts and adds can do the products.
    values: &[(Param::Multipliers, Values::OneOf(&[0, 3, 4]))],
    defaults: &[WHOLE_FRAME],
    tables: |_| Vec::new(),
    latency: |config| 1 + dit_latency(config.log2_n(), config.get(Param::Radix).ilog2()) + FINISH_LATENCY,
    latency_function: ("parallel_latency", &[Param::Radix], &[]),
    smaller: Some(Core::Stream),
    description: complex_fft,
    shape: Shape::complex,
    inner: |_| None,
    period: |_| 1,
};

pub(super) const RADIX2: CoreSpec = CoreSpec {
    name: "radix2",
    ..ANY_RADIX
};
pub(super) const RADIX4: CoreSpec = CoreSpec {
    name: "radix4",
    defaults: &[WHOLE_FRAME, (Param::Radix, Fixed(4))],
    ..ANY_RADIX
};
pub(super) const RADIX8: CoreSpec = CoreSpec {
    name: "radix8",
    defaults: &[WHOLE_FRAME, (Param::Radix, Fixed(8))],
    ..ANY_RADIX
};
