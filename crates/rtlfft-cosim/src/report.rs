//! What a run found.

use std::fmt;

use rtlfft_hdl::Config;
use rtlfft_model::Accuracy;

/// A check that the core failed. It displays the configuration, the place and both values.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Failure(String);

impl Failure {
    pub(crate) fn new(config: &Config, what: impl fmt::Display) -> Self {
        Self(format!("{config}: {what}"))
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Failure {}

/// The figures of one run.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Report {
    /// The first check that failed, if any did.
    pub failure: Option<Failure>,
    /// Frames that came out whole.
    pub frames: u64,
    /// Samples that differ from the model's, and beats whose flags do.
    pub model_mismatches: u64,
    /// Bins in which a component saturated.
    pub saturated_samples: u64,
    /// The least and the greatest shift that a frame had.
    pub shifts: Option<(u32, u32)>,
    /// The error against rustfft.
    pub accuracy: Accuracy,
}
