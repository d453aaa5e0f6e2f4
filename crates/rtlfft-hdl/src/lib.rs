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

#![warn(clippy::missing_errors_doc, clippy::missing_panics_doc)]
// A wildcard would let a new core or parameter pass unnoticed.
#![deny(clippy::wildcard_enum_match_arm)]

mod binary32;
mod config;
mod cores;
mod error;
mod frame_rules;
mod instance;
mod latency;
mod params;
mod shape;
mod size_rules;
mod sizes;
mod sources;
mod twiddle_tables;
mod window;
mod word_lengths;

pub use config::Config;
pub use cores::Core;
pub use error::{ConfigError, ErrorKind, Terms};
pub use params::Param;
pub use sources::{Sources, SourcesError};
pub use window::Window;

/// What the other rtlfft crates share. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::{
        config::unchecked,
        cores::{Architecture, description, dft, float, inner, mixed, real, smaller_core, spectrometer, stream},
        error::Message,
        frame_rules::{check_added_prefix, check_group, check_shape, check_shift},
        instance::{module_in, parameters_in},
        params::{Need, ParamSpec, UNLIMITED, Value, Values},
        shape::{Encoding, Port, Shape},
        sizes::Sizes,
        sources::{sources_from, sources_under},
        twiddle_tables::Table,
        word_lengths::{data_lsb, data_width, least_shift, log2_size},
    };

    /// Windows and filter banks.
    pub mod window {
        pub use crate::window::{coefficient, is_weighted, tap_group, tap_headroom, terms, width};
    }

    /// Components that are floats.
    pub mod binary32 {
        pub use crate::binary32::*;
    }
}
