//! The `rtlfft` command, as a user runs it.

mod advice;
mod blocks;
mod compare;
mod compare_findings;
mod count;
mod dft;
mod drop_in;
mod drop_in_files;
mod explore;
mod export;
mod figures;
mod files;
mod float;
mod framing;
mod help;
mod mixed;
mod shapes;
mod signals;
mod sim;
mod snapshots;
mod support;
mod tools;
