//! Bit-exact models of the rtlfft cores, and the measures that judge them. No external tool is needed.
//!
//! A [`Model`] is also a fixed-point FFT for software: it works in place from a twiddle table, and
//! allocates nothing for a frame. Here it is the iterative core's textbook loop, with 16-bit twiddles:
//!
//! ```
//! use rtlfft_hdl::{Config, Core, Param};
//! use rtlfft_model::{Direction, Model, Sample};
//!
//! let config = Config::new(Core::Iterative, 8, &[(Param::TwiddleWidth, 16)])?;
//! let mut fft = Model::new(&config);
//!
//! // A cosine of two cycles. The default gain is 1/N.
//! let mut frame = [1000, 0, -1000, 0, 1000, 0, -1000, 0].map(Sample::from);
//! fft.transform(&mut frame, Direction::Forward)?;
//! assert_eq!(frame, [0, 0, 500, 0, 0, 0, 500, 0].map(Sample::from));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![warn(clippy::missing_errors_doc, clippy::missing_panics_doc)]
// A wildcard would let a new core pass unnoticed.
#![deny(clippy::wildcard_enum_match_arm)]

mod accuracy;
mod area;
mod arithmetic;
mod cores;
mod counts;
mod dft;
mod model;
mod order;
mod signal;
mod twiddle;
mod window;

pub use accuracy::{Accuracy, Excess};
pub use counts::Counts;
pub use dft::direct_dft;
pub use model::{FrameError, Model, Settings, Transformed};
pub use signal::Signal;

/// What the other rtlfft crates share. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::{
        area::estimate as estimate_area,
        cores::{Dft, Exact, as_spectrum, exact},
        order::digit_reversed,
        twiddle::twiddle,
        window::window_value,
    };
}

/// A sample as the cores see it.
pub type Sample = num_complex::Complex<i64>;

/// The sign of a transform's exponent.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Direction {
    /// exp(−2πj·kn/N)
    #[default]
    Forward,
    /// exp(+2πj·kn/N)
    Inverse,
}

impl Direction {
    /// The direction that bit 0 of `tuser` stands for.
    pub fn inverse_if(is_inverse: bool) -> Self {
        if is_inverse { Self::Inverse } else { Self::Forward }
    }
}
