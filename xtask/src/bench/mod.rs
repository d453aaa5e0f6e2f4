//! `cargo xtask bench`: measures the figures of the manual and of the README.

mod comparison;
mod examples;
mod hardware;
mod harness;
mod python;
mod tables;

use anyhow::{Context, Result};
use clap::ValueEnum;

use crate::{
    files, generate,
    manual::pages::{self, Page},
    markdown,
};

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Section {
    /// The harness beside a bare C++ loop, its memory, and its start-up time
    Harness,
    /// The Python package's transform beside numpy's
    Python,
    /// Our columns of the comparison with other cores, in the README too
    Headline,
    /// The streaming core
    Stream,
    /// The iterative core
    Iterative,
    /// What block floating point and the other options give and cost
    Options,
    /// The real core
    Real,
    /// The spectrometer, and the audio example
    Spectrometer,
    /// The floating-point core
    Float,
    /// The mixed-radix core
    Mixed,
    /// The core with the LTE and 5G sizes
    Dft,
    /// The fully parallel cores, with and without multipliers
    Parallel,
    /// The framer, the overlap-add and the transpose
    Blocks,
    /// The whole designs in examples/. It always draws their pictures again
    Examples,
    /// A drop-in for AMD's core, beside the bare core
    DropIn,
    /// Resources from 64 to 65536 points, and on other devices
    Growth,
}

/// Gives a block's new text. It gets the present one, which may hold other people's figures too.
type Measure = dyn Fn(&str) -> Result<String>;

/// A table or a paragraph of the docs. It follows the line `<!-- bench: NAME -->` on its page.
struct Block {
    name: String,
    measure: Box<Measure>,
}

impl Block {
    fn new(name: impl Into<String>, measure: impl Fn() -> Result<String> + 'static) -> Self {
        Self {
            name: name.into(),
            measure: Box::new(move |_| measure()),
        }
    }

    fn page(&self) -> Result<Page> {
        let has_it = |page: &Page| markdown::find_block(&page.text, "bench", &self.name).is_ok();
        let page = pages::all()?.into_iter().find(has_it);
        page.with_context(|| format!("no page has the line `<!-- bench: {} -->`", self.name))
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
            Self::Headline => Vec::from(["comparison", "headline"].map(|name| Block {
                name: name.to_owned(),
                measure: Box::new(comparison::with_our_figures),
            })),
            Self::Stream => tables::stream(),
            Self::Iterative => tables::iterative(),
            Self::Options => tables::options(),
            Self::Real => tables::real(),
            Self::Spectrometer => tables::spectrometer(),
            Self::Float => tables::float(),
            Self::Mixed => tables::mixed(),
            Self::Dft => tables::dft(),
            Self::Parallel => tables::parallel(),
            Self::Blocks => tables::blocks(),
            Self::Examples => examples::blocks(),
            Self::DropIn => vec![Block::new("drop-in", hardware::drop_in)],
            Self::Growth => tables::growth(),
        }
    }
}

/// Measure the figures of the manual and the README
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
        let page = block.page()?.text;
        let text = (block.measure)(&page[markdown::find_block(&page, "bench", &block.name)?])?;
        rtlfft::text::print(&format!("{text}\n"))?;
        if args.write {
            // Measuring takes minutes, in which the page may have been edited.
            let Page { path, text: mut page } = block.page()?;
            page.replace_range(markdown::find_block(&page, "bench", &block.name)?, &text);
            files::write(&path, &page)?;
        }
    }
    if args.write {
        // The chart is drawn from a table.
        generate::run(&generate::Args {})?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_block_has_its_place_and_every_place_its_block() {
        let blocks = Vec::from_iter(Section::value_variants().iter().flat_map(|section| section.blocks()));
        for block in &blocks {
            block.page().unwrap();
        }
        let places = |page: &Page| page.text.matches("<!-- bench:").count();
        assert_eq!(pages::all().unwrap().iter().map(places).sum::<usize>(), blocks.len());
    }
}
