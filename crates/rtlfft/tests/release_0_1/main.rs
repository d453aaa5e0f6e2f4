//! Clients of release 0.1.0, commit 333dce3. They pass there too, so add to them and never adapt them.

#![allow(deprecated)]

mod commands;
mod crates;
mod stored_files;
#[allow(dead_code)]
#[path = "../cli/support.rs"]
mod support;
