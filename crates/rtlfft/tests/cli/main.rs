//! The `rtlfft` command, as a user runs it.

mod compare;
mod count;
mod explore;
mod export;
mod files;
mod framing;
mod mixed;
mod shapes;
mod signals;
mod sim;
mod snapshots;
mod support;
mod tools;
