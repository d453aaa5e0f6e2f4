//! `cargo xtask lint`: style, and portability across tools.

mod elaborators;
mod portability;
mod style;
mod vendor_rules;

use anyhow::Result;

use crate::checks;

/// Check the style of the SystemVerilog and Python, the vendors' rules, and every core on every tool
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
    let groups = [portability::checks()?, vendor_rules::checks()?, style::checks()];
    checks::run_all(groups.into_iter().flatten().collect(), args.filter.as_deref())
}
