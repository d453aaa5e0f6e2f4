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

mod accuracy;
mod arithmetic;
mod complex;
mod counts;
mod dft;
mod iterative;
mod mixed;
mod model;
mod parallel;
mod real;
mod signal;
mod spectrometer;
mod split_radix;
mod stream;
mod twiddle;
mod window;

pub use accuracy::{Accuracy, Excess};
pub use counts::Counts;
pub use dft::direct_dft;
pub use model::{FrameError, Model, Settings, Transformed};
pub use signal::Signal;
#[doc(hidden)]
pub use twiddle::twiddle;
#[doc(hidden)]
pub use window::window_value;

/// A sample as the cores see it.
pub type Sample = num_complex::Complex<i64>;

/// The sign of a transform's exponent.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Direction {
    /// exp(−2πi·kn/N)
    #[default]
    Forward,
    /// exp(+2πi·kn/N)
    Inverse,
}
