//! What each whole example finds, its picture, and its resources.

use anyhow::Result;
use clap::ValueEnum;
use rtlfft_hdl::Sources;

use super::{Block, hardware::design_row};
use crate::{examples::Example, root};

fn findings(example: Example) -> Result<String> {
    let picture = root().join(format!("docs/figures/{}.png", example.name()));
    let printed = rtlfft_tools::run(example.script(root())?.arg("--plot").arg(picture))?;
    Ok(format!("```text\n{printed}```"))
}

pub fn blocks() -> Vec<Block> {
    let of = |&example: &Example| {
        [
            Block::new(format!("{} findings", example.name()), move || findings(example)),
            Block::new(format!("{} resources", example.name()), move || {
                design_row(
                    &example.design(&Sources::embedded())?,
                    example.target(),
                    example.route()?,
                )
            }),
        ]
    };
    Example::value_variants().iter().flat_map(of).collect()
}
