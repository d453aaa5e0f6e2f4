//! `cargo xtask lint`: style, and portability across tools.

mod elaborators;
mod portability;
mod style;

use anyhow::Result;

use crate::checks;

/// Check the style of the SystemVerilog and Python, and elaborate every core on every tool
#[derive(clap::Args)]
pub struct Args {
    /// Only the checks whose names contain this
    filter: Option<String>,
    /// Reformat the sources, and check nothing
    #[arg(long, conflicts_with = "filter")]
    fix: bool,
}

pub fn run(args: &Args) -> Result<()> {
    if args.fix {
        return style::reformat();
    }
    checks::run_all(portability::checks()?.into_iter().chain(style::checks()).collect(), args.filter.as_deref())
}
