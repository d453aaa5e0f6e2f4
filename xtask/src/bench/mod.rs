//! `cargo xtask bench`: prints the tables of `docs/performance.md`.

mod hardware;
mod harness;
mod python;

use anyhow::Result;
use clap::ValueEnum;

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Part {
    /// The harness beside a bare C++ loop, its memory, and its start-up time
    Harness,
    /// The Python package's transform beside numpy's
    Python,
    /// Accuracy, resources and clock rate at 1024 points
    Headline,
    /// What block floating point and the other options give and cost
    Options,
    /// The real core and the spectrometer
    Real,
    /// Sizes with factors 3 and 5, beside the next power of two
    Mixed,
    /// The fully parallel cores, with and without multipliers
    Parallel,
    /// Resources from 64 to 65536 points
    Growth,
}

/// Measure the figures of docs/performance.md
#[derive(clap::Args)]
pub struct Args {
    /// Only these parts
    parts: Vec<Part>,
}

pub fn run(args: &Args) -> Result<()> {
    for part in if args.parts.is_empty() { Part::value_variants() } else { &args.parts } {
        let tables = match part {
            Part::Harness => harness::measure()?,
            Part::Python => python::measure()?,
            Part::Headline => hardware::headline()?,
            Part::Options => hardware::options()?,
            Part::Real => hardware::real()?,
            Part::Mixed => hardware::mixed()?,
            Part::Parallel => hardware::parallel()?,
            Part::Growth => hardware::growth()?,
        };
        tables.iter().try_for_each(|table| rtlfft::text::print(&format!("{table}\n")))?;
    }
    Ok(())
}
