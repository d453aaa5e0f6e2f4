//! Synthesises and routes the cores with the pinned Yosys and nextpnr, through the cache.
//!
//! This crate serves the `rtlfft` command. Its items may change in any release.

#![doc(hidden)]

mod narrow;
mod route;
mod synthesis;
mod target;
mod yowasp;

pub use route::{Routed, route};
pub use synthesis::{read_script, synthesise};
pub use target::{Resources, Target};
pub use yowasp::{YOSYS, yosys};

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error(transparent)]
    Tool(#[from] rtlfft_tools::Error),
    #[error(transparent)]
    Sources(#[from] rtlfft_hdl::SourcesError),
    #[error("cannot read a tool's report: {0}")]
    Report(#[from] serde_json::Error),
    #[error("nextpnr cannot route for {0}; --route works for ecp5 and ice40")]
    NoRouter(Target),
    #[error("the design does not fit the {device}: it needs {needs}")]
    DoesNotFit { device: &'static str, needs: String },
}
