//! One file for each architecture: its bits, its exact result, its error bound, its arithmetic and its area.

mod complex;
mod dft;
mod float;
mod framer;
mod iterative;
mod mixed;
mod overlap_add;
mod parallel;
mod real;
mod real_iterative;
mod serial_butterfly;
mod spectrometer;
mod split_radix;
mod stream;
mod transpose;

use std::{
    fmt::Debug,
    panic::{RefUnwindSafe, UnwindSafe},
};

use num_complex::Complex64;
use rtlfft_hdl::{Config, internal::Architecture};

use crate::{Accuracy, Counts, Direction, Excess, Sample, Settings, Transformed, counts::Theory};

/// What a core's file gives.
pub(crate) struct CoreModel {
    pub bit_exact: fn(&Config) -> Box<dyn BitExact>,
    pub exact: fn(&Config) -> Box<dyn Exact>,
    pub judge: Judge,
    /// A frame's values as N for each channel, in output LSBs, so that any core's can be plotted alike.
    pub as_spectrum: fn(&Config, Vec<Complex64>) -> Vec<Complex64>,
    pub counts: fn(&Theory, &Config) -> Counts,
    pub area: fn(&Config, &Counts) -> f64,
}

/// Adds a frame's results to the error figures, given their exact values and their shift, and applies the error bound.
type Judge = fn(&mut Accuracy, &Config, &[Sample], &[Complex64], u32) -> Option<Excess>;

pub(crate) fn of(config: &Config) -> &'static CoreModel {
    match Architecture::of(config.core()) {
        Architecture::Parallel => &parallel::MODEL,
        Architecture::SplitRadix => &split_radix::MODEL,
        Architecture::Stream => &stream::MODEL,
        Architecture::Iterative => &iterative::MODEL,
        Architecture::Real => &real::MODEL,
        Architecture::Spectrometer => &spectrometer::MODEL,
        Architecture::Mixed => &mixed::MODEL,
        Architecture::Float => &float::MODEL,
        Architecture::Dft => &dft::MODEL,
        Architecture::Framer => &framer::MODEL,
        Architecture::OverlapAdd => &overlap_add::MODEL,
        Architecture::Transpose => &transpose::MODEL,
    }
}

impl Counts {
    /// What the algorithm needs.
    pub fn theory(config: &Config) -> Self {
        (of(config).counts)(&Theory::new(config), config)
    }
}

/// The bits that a core gives. It may keep state from frame to frame, and it is given only frames that the core takes.
pub(crate) trait BitExact: Debug + Send + Sync + UnwindSafe + RefUnwindSafe {
    /// Replaces an input frame with the output that it completes, which may be of any length, or empty.
    fn transform(&mut self, frame: &mut Vec<Sample>, settings: Settings) -> Transformed<'_>;

    /// The same, if each result takes the place of a sample. It returns the saturation flags.
    fn in_place(&mut self, _frame: &mut [Sample], _direction: Direction) -> Option<&[bool]> {
        None
    }

    fn boxed_clone(&self) -> Box<dyn BitExact>;
}

impl Clone for Box<dyn BitExact> {
    fn clone(&self) -> Self {
        self.boxed_clone()
    }
}

/// Replaces values with their unscaled transform, in double precision.
pub type Dft<'a> = &'a mut dyn FnMut(&mut [Complex64], Direction);

/// What a core would give with no rounding and no saturation. It may keep state from frame to frame.
pub trait Exact: Send {
    /// The results for the next frame, laid out as the model's are. `values` are its samples, already divided by the shift.
    fn results(&mut self, values: Vec<Complex64>, settings: Settings, dft: Dft) -> Vec<Complex64>;
}

/// That of `config`.
pub fn exact(config: &Config) -> Box<dyn Exact> {
    (of(config).exact)(config)
}

/// A frame's results as N values for each channel, in output LSBs. A power becomes an amplitude.
pub fn as_spectrum(config: &Config, values: Vec<Complex64>) -> Vec<Complex64> {
    (of(config).as_spectrum)(config, values)
}
