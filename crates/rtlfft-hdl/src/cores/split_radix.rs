//! `rtlfft_split_radix`.

use super::{Architecture, CoreSpec, parallel};
use crate::latency::{FINISH_LATENCY, butterfly_latency};

pub(super) const SPEC: CoreSpec = CoreSpec {
    name: "split-radix",
    architecture: Architecture::SplitRadix,
    latency: |config| 1 + butterfly_latency(config.log2_n()) + FINISH_LATENCY,
    latency_function: ("split_radix_latency", &[], &[]),
    ..parallel::ANY_RADIX
};
