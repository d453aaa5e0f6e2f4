//! Words as hardware holds them, and the files that fill memories with them.

pub(crate) mod beats;
pub(crate) mod coding;
pub(crate) mod coe;
pub(crate) mod intel_hex;
mod memory;
pub(crate) mod mif;
pub(crate) mod readmem;
pub(crate) mod tokens;
pub(crate) mod word;
