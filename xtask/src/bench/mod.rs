//! `cargo xtask bench`: measures the tables of `docs/performance.md`, and the README's headline figures.

mod hardware;
mod harness;
mod python;
mod readme;
mod tables;

use std::fs;

use anyhow::{Context, Result};
use clap::ValueEnum;

use crate::{files::read, markdown, root};

const PAGE: &str = "docs/performance.md";
const README: &str = "README.md";

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Section {
    /// The harness beside a bare C++ loop, its memory, and its start-up time
    Harness,
    /// The Python package's transform beside numpy's
    Python,
    /// Accuracy, resources and clock rate at 1024 points, and the README's table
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

/// Gives a block's new text. It gets the present one, which may hold other people's figures too.
type Measure = dyn Fn(&str) -> Result<String>;

/// A table or a paragraph of the docs. It follows the line `<!-- bench: NAME -->` on its page.
struct Block {
    page: &'static str,
    name: &'static str,
    measure: Box<Measure>,
}

impl Block {
    fn new(name: &'static str, measure: impl Fn() -> Result<String> + 'static) -> Self {
        Self {
            page: PAGE,
            name,
            measure: Box::new(move |_| measure()),
        }
    }
}

impl Section {
    fn blocks(self) -> Vec<Block> {
        match self {
            Self::Harness => vec![
                Block::new("harness", harness::speed),
                Block::new("start-up", harness::start_up),
            ],
            Self::Python => vec![Block::new("python", python::speed)],
            Self::Headline => {
                let readme = Block {
                    page: README,
                    name: "headline",
                    measure: Box::new(readme::with_our_figures),
                };
                tables::headline().into_iter().chain([readme]).collect()
            }
            Self::Options => tables::options(),
            Self::Real => tables::real(),
            Self::Mixed => tables::mixed(),
            Self::Parallel => tables::parallel(),
            Self::Growth => tables::growth(),
        }
    }
}

/// Measure the figures of docs/performance.md and the README
#[derive(clap::Args)]
pub struct Args {
    /// Only these sections
    sections: Vec<Section>,
    /// Also put each table in its place in the docs
    #[arg(long)]
    write: bool,
}

pub fn run(args: &Args) -> Result<()> {
    let sections = if args.sections.is_empty() {
        Section::value_variants()
    } else {
        &args.sections
    };
    for block in sections.iter().flat_map(|section| section.blocks()) {
        let page = read(block.page)?;
        let text = (block.measure)(&page[markdown::find_block(&page, "bench", block.name)?])?;
        rtlfft::text::print(&format!("{text}\n"))?;
        if args.write {
            // Measuring takes minutes, in which the page may have been edited.
            let mut page = read(block.page)?;
            page.replace_range(markdown::find_block(&page, "bench", block.name)?, &text);
            fs::write(root().join(block.page), page).with_context(|| format!("cannot write {}", block.page))?;
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_block_has_its_place_and_every_place_its_block() {
        let blocks: Vec<_> = Section::value_variants()
            .iter()
            .flat_map(|section| section.blocks())
            .collect();
        for block in &blocks {
            let page = read(block.page).unwrap();
            markdown::find_block(&page, "bench", block.name).unwrap();
            let on_the_page = blocks.iter().filter(|other| other.page == block.page).count();
            assert_eq!(
                page.lines().filter(|line| line.starts_with("<!-- bench:")).count(),
                on_the_page
            );
        }
    }
}
