//! `cargo xtask flows`: the cores in other people's tools.

mod audio;
mod budgets;
mod clients;
mod exported;
pub mod named;
pub mod netlists;
mod proofs;

use anyhow::Result;

use crate::checks;

/// Run the cores through Icarus, GHDL, synthesis, routing, FuseSoC and formal proofs
#[derive(clap::Args)]
pub struct Args {
    /// Only the checks whose names contain this
    filter: Option<String>,
}

pub fn run(args: &Args) -> Result<()> {
    let groups = [
        audio::checks(),
        budgets::checks()?,
        netlists::checks()?,
        named::checks()?,
        exported::checks()?,
        clients::checks(),
        proofs::checks()?,
    ];
    checks::run_all(groups.into_iter().flatten().collect(), args.filter.as_deref())
}
