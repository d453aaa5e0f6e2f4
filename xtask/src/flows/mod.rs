//! `cargo xtask flows`: the cores in other people's tools.

pub mod audio;
mod budgets;
mod buffering;
mod clients;
pub mod drop_ins;
mod exported;
pub mod named;
pub mod netlists;
mod proofs;
mod release;

use anyhow::Result;

use crate::{checks::Choice, examples, manual};

/// Run the cores through Icarus, GHDL, synthesis, routing, FuseSoC and formal proofs, and run the manual's commands
#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    choice: Choice,
}

pub fn run(args: &Args) -> Result<()> {
    let groups = [
        examples::checks(),
        audio::checks(),
        buffering::checks(),
        budgets::checks()?,
        netlists::checks()?,
        named::checks()?,
        drop_ins::checks(),
        exported::checks()?,
        clients::checks(),
        release::checks(),
        manual::checks()?,
        proofs::checks()?,
    ];
    args.choice.run(groups)
}
