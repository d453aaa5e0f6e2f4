//! Writes one core as a folder for a toolflow: as plain sources with an example, as a named IP block, or as a
//! drop-in replacement for a vendor's FFT IP.
//!
//! This crate serves the `rtlfft` command and the Python package. Its items may change in any release.

#![doc(hidden)]

mod drop_in;
mod earlier;
mod folder;
mod markers;
mod name;
mod named;
mod plain;
mod ports;
mod released;
mod settings;
mod sources;
mod tables;
mod template;
mod testbench;

use anyhow::Result;
use rtlfft_hdl::{Config, Sources};

pub use drop_in::DropIn;
pub use folder::write;
use name::Name;
pub use testbench::netlist_testbench;

/// Each file's path in the export's folder, and its text.
pub type Files = Vec<(String, String)>;

/// The export of `config` from `rtl`. With a `name` it is an IP block.
///
/// # Errors
/// If some tool would refuse the name, or an IP block cannot be made from an edited `rtl`.
pub fn files(config: &Config, rtl: &Sources, name: Option<&str>) -> Result<Files> {
    match name {
        Some(name) => named::files(config, rtl, &Name::new(name)?),
        None => plain::files(config, rtl),
    }
}
