//! The rtlfft cores as a crate: their SystemVerilog, and configurations that are known to elaborate.
//!
//! A `build.rs` can write out the RTL that one core needs:
//!
//! ```
//! use rtlfft_hdl::{Config, Core, Param, Sources};
//!
//! # let out_dir = tempfile::tempdir()?;
//! # let out_dir = out_dir.path();
//! let config = Config::new(Core::Stream, 1024, &[(Param::InWidth, 12)])?;
//! let files = Sources::embedded().needed_by(config.core()).write_to(out_dir)?;
//!
//! assert!(files.last().unwrap().ends_with("stream/rtlfft_stream.sv"));
//! assert_eq!(config.core().module(), "rtlfft_stream");
//! assert!(config.parameters().contains(&("OUT_WIDTH", 12)));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod config;
mod core;
mod instance;
mod latency;
#[doc(hidden)]
pub mod mixed_plan;
#[doc(hidden)]
pub mod nested;
mod param;
mod rules;
#[doc(hidden)]
#[allow(missing_docs)]
pub mod shape;
mod sources;
#[doc(hidden)]
pub mod stream_plan;
#[doc(hidden)]
pub mod twiddle_tables;
mod window;
#[doc(hidden)]
pub mod word_lengths;

pub use crate::core::Core;
pub use config::{Config, ConfigError};
pub use param::Param;
pub use sources::{Sources, SourcesError};
pub use window::Window;
