//! `cargo xtask flows`: the cores in other people's tools.

mod budgets;
mod clients;
mod exported;
mod proofs;

use anyhow::Result;

use crate::checks;

/// Run the cores through Icarus, GHDL, synthesis, routing, FuseSoC, cocotb and formal proofs
#[derive(clap::Args)]
pub struct Args {
    /// Only the checks whose names contain this
    filter: Option<String>,
}

pub fn run(args: &Args) -> Result<()> {
    let groups = [budgets::checks()?, exported::checks()?, clients::checks(), proofs::checks()?];
    checks::run_all(groups.into_iter().flatten().collect(), args.filter.as_deref())
}
