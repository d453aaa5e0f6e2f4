//! Clients of what the second release, commit df61750, introduced. They pass there too, so add to them and never adapt them.

mod commands;
mod crates;
mod stored_files;
#[allow(dead_code)]
#[path = "../cli/support.rs"]
mod support;
