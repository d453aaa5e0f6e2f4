//! Runs the rtlfft cores under Verilator, and checks every frame twice: against the bit-exact
//! model, and against rustfft. Verilator is found or installed on first use, and builds are cached.
//!
//! Another project's tests can prove the configuration that it instantiates:
//!
//! ```
//! use rtlfft_cosim::{Bench, Frame, RunOptions};
//! use rtlfft_hdl::{Config, Core};
//! use rtlfft_model::{Direction, Signal};
//!
//! let config = Config::new(Core::Stream, 16, &[])?;
//! let frames = (0..64).map(|n| Frame::new(Signal::Noise.frame(16, 16, 1, n), Direction::Forward));
//!
//! let mut options = RunOptions::default();
//! options.stall_percent = 30;
//! let report = Bench::build(&config)?.run(frames, &options)?;
//!
//! assert_eq!(report.failure, None);
//! assert!(report.accuracy.rms_error() < 0.33);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![warn(clippy::missing_errors_doc, clippy::missing_panics_doc)]

mod as_numpy;
mod beats;
mod bench;
mod check;
mod compile;
mod compiler;
mod count;
mod design;
mod driver;
mod ffi;
mod frame;
mod ideal;
mod order;
mod reference;
mod report;
mod tuser;
mod wrapper;

pub use bench::{Bench, RunOptions, Timing, run_model};
pub use check::Outcome;
pub use count::measure_counts;
pub use frame::{Flaw, Frame};
pub use ideal::Ideal;
pub use reference::Reference;
pub use report::{Failure, Report};

/// What the other rtlfft crates share. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::{
        beats::{Packet, output_words},
        bench::{bare_loop, timing_of},
        check::packets,
        frame::check_settings,
        reference::Exact,
        tuser::{Request, Sideband},
    };

    /// Frames as numpy and sample files lay them out.
    pub mod as_numpy {
        pub use crate::as_numpy::*;
    }
}

/// Why a run could not be made. A core that runs and is wrong gives a [`Failure`] instead.
#[derive(Debug, thiserror::Error)]
#[error(transparent)]
pub struct Error(Cause);

#[derive(Debug, thiserror::Error)]
enum Cause {
    #[error(transparent)]
    Tool(#[from] rtlfft_tools::Error),
    #[error(transparent)]
    Sources(#[from] rtlfft_hdl::SourcesError),
    #[error(transparent)]
    Frame(#[from] rtlfft_model::FrameError),
    #[error(transparent)]
    Config(#[from] rtlfft_hdl::ConfigError),
    #[error("{0}")]
    Other(String),
}

impl Error {
    fn new(message: impl Into<String>) -> Self {
        Self(Cause::Other(message.into()))
    }
}

macro_rules! caused_by {
    ($($cause:ty),*) => {$(
        #[doc(hidden)]
        impl From<$cause> for Error {
            fn from(cause: $cause) -> Self {
                Self(cause.into())
            }
        }
    )*};
}
caused_by!(
    rtlfft_tools::Error,
    rtlfft_hdl::ConfigError,
    rtlfft_hdl::SourcesError,
    rtlfft_model::FrameError
);
