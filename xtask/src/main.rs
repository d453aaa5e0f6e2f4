//! `cargo xtask`: runs `rtlfft` from the checkout, and does the other tasks.

mod bench;
mod checks;
mod examples;
mod files;
mod flows;
mod generate;
mod lint;
mod manual;
mod markdown;
mod mutate;
mod programs;
mod rtl;
mod scratch;
mod svg;
mod sweep;
mod vendor_ip;

use std::{env, path::Path, process::ExitCode};

use clap::Parser;

const FORWARDED: [&str; 7] = ["sim", "count", "synth", "explore", "export", "compare", "cache"];

/// The development tasks of the rtlfft workspace
#[derive(Parser)]
#[command(
    bin_name = "cargo xtask",
    after_help = "sim, count, synth, explore, export, compare and cache run that command of rtlfft."
)]
enum Task {
    Example(examples::Args),
    Generate(generate::Args),
    Lint(lint::Args),
    Flows(flows::Args),
    Sweep(sweep::Args),
    Mutate(mutate::Args),
    Bench(bench::Args),
    Manual(manual::Args),
    Site(manual::site::Args),
}

/// The checkout.
fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap_or(Path::new("."))
}

fn main() -> ExitCode {
    let args: Vec<_> = env::args_os().skip(1).collect();
    if args
        .first()
        .is_some_and(|command| FORWARDED.iter().any(|name| command == name))
    {
        return rtlfft::main(args, "cargo xtask").into();
    }
    let done = match Task::parse() {
        Task::Example(args) => examples::run(&args),
        Task::Generate(args) => generate::run(&args),
        Task::Lint(args) => lint::run(&args),
        Task::Flows(args) => flows::run(&args),
        Task::Sweep(args) => sweep::run(&args),
        Task::Mutate(args) => mutate::run(&args),
        Task::Bench(args) => bench::run(&args),
        Task::Manual(args) => manual::run(&args),
        Task::Site(args) => manual::site::run(&args),
    };
    done.inspect_err(|error| rtlfft_tools::progress::error(format_args!("{error:#}")))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
