//! What every format's decoder offers to the reader.

use num_complex::Complex;

use crate::error::{FileError, Place};

/// Samples in a block: few enough to stay in the cache between decoding and quantizing.
pub(crate) const BLOCK_SAMPLES: usize = 4096;

pub(crate) type Sample = Complex<f64>;

#[derive(Clone, Copy, Default)]
pub(crate) struct Facts {
    pub sample_rate: Option<f64>,
    /// The frequency on the air that is at 0 Hz in the samples.
    pub frequency: Option<f64>,
    pub len: Option<u64>,
    pub is_complex: bool,
    pub range: Range,
    /// Known once all samples have been seen.
    pub extent: Option<Extent>,
}

/// What a file's type, or the user, says of its numbers.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Range {
    /// The width of a component.
    pub bits: Option<u32>,
    /// The middle of the range stands for zero.
    pub is_unsigned: bool,
}

impl Range {
    pub fn of(bits: Option<u32>, is_unsigned: bool) -> Self {
        Self { bits, is_unsigned }
    }

    pub fn full_scale(self) -> Option<f64> {
        self.bits.map(|bits| 2f64.powi(bits as i32 - 1))
    }
}

/// The least and the greatest of each component.
#[derive(Clone, Copy)]
pub(crate) struct Extent {
    least: Sample,
    greatest: Sample,
}

impl Extent {
    pub const EMPTY: Self = Self {
        least: Sample::new(f64::MAX, f64::MAX),
        greatest: Sample::new(f64::MIN, f64::MIN),
    };

    pub fn include(&mut self, Sample { re, im }: Sample) {
        self.least = Sample::new(self.least.re.min(re), self.least.im.min(im));
        self.greatest = Sample::new(self.greatest.re.max(re), self.greatest.im.max(im));
    }

    /// The least and the greatest of all the components that the signal has.
    pub fn bounds(self, is_complex: bool) -> (f64, f64) {
        let Self { least, greatest } = self;
        if is_complex {
            (least.re.min(least.im), greatest.re.max(greatest.im))
        } else {
            (least.re, greatest.re)
        }
    }

    /// The largest distance of any component from `zero`.
    pub fn peak(self, is_complex: bool, zero: f64) -> f64 {
        let (least, greatest) = self.bounds(is_complex);
        (greatest - zero).max(zero - least).max(0.0)
    }
}

pub(crate) trait Source: Send {
    /// Fills the empty `block` with the next samples, finite and in the file's units. It stays empty at the end.
    fn next_block(&mut self, block: &mut Vec<Sample>, notices: &mut Vec<String>) -> Result<(), FileError>;

    /// Where a component of the last block's sample `index` came from.
    fn place(&self, index: usize, imaginary: bool) -> Place;

    fn facts(&self) -> Facts;

    /// The `tuser` beside the last block's sample `index`, in a file of beats.
    fn tuser(&self, _index: usize) -> Option<u32> {
        None
    }
}
