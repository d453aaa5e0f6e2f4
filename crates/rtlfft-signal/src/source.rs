//! What every format's decoder offers to the reader.

use num_complex::Complex;

use crate::error::{Fault, Place};

/// Samples in a block: few enough to stay in the cache between decoding and quantising.
pub(crate) const BLOCK_SAMPLES: usize = 4096;

pub(crate) type Sample = Complex<f64>;

#[derive(Clone, Copy, Default)]
pub(crate) struct Facts {
    pub sample_rate: Option<f64>,
    pub len: Option<u64>,
    /// An integer format's range, or the scale for the peak once all samples have been seen.
    pub full_scale: Option<f64>,
}

pub(crate) trait Source: Send {
    /// Fills the empty `block` with the next samples, finite and in the file's units. It stays empty at the end.
    fn next_block(&mut self, block: &mut Vec<Sample>, notices: &mut Vec<String>) -> Result<(), Fault>;

    /// Where a part of the last block's sample `index` came from.
    fn place(&self, index: usize, imaginary: bool) -> Place;

    fn facts(&self) -> Facts;
}
