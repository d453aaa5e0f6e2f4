//! The `rtlfft` command, as a user runs it.

mod count;
mod explore;
mod export;
mod sim;
mod snapshots;
mod support;
mod tools;
