//! Finds or installs the external tools, and caches what they build.
//!
//! This crate serves the other rtlfft crates. Its items may change in any release, but the
//! environment variables that it reads, `RTLFFT_VERILATOR`, `RTLFFT_OFFLINE`, `RTLFFT_CACHE` and `RTLFFT_CACHE_MB`, stay.

#![doc(hidden)]

pub mod cache;
mod error;
pub mod essence;
mod jobs;
mod offline;
mod process;
pub mod progress;
mod python;
mod verilator;

pub use error::{Error, at};
pub use jobs::{each_in_parallel, in_parallel};
pub use process::{quote, run};
pub use python::PythonTool;
pub use verilator::Verilator;
