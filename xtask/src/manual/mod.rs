//! `cargo xtask manual`: writes the parts of the manual that come from running something. Also the manual's checks.

mod commands;
mod instances;
pub mod pages;
pub mod site;
mod timing;
mod transcripts;
mod waveform;

use std::fs;

use anyhow::{Context, Result, ensure};

use crate::{checks::Check, files::read, root, scratch::Scratch};
use pages::Page;

/// Draw the manual's timing diagrams from simulations, and put each command's real output on its page
#[derive(clap::Args)]
pub struct Args {}

/// Each of a page's files that does not have its text yet: its path in the checkout, and that text.
fn outdated(page: &Page, dir: &Scratch) -> Result<Vec<(String, String)>> {
    let mut files = timing::diagrams(page)?;
    files.push((page.path.clone(), transcripts::with_real_output(&page.text, dir)?));
    files.retain(|(path, text)| !read(path).is_ok_and(|present| present == *text));
    Ok(files)
}

pub fn run(_: &Args) -> Result<()> {
    for page in pages::all()? {
        for (path, text) in outdated(&page, &Scratch::new()?).with_context(|| page.path.clone())? {
            fs::write(root().join(&path), text).with_context(|| format!("cannot write {path}"))?;
            rtlfft::text::print(&format!("wrote {path}"))?;
        }
    }
    Ok(())
}

pub fn checks() -> Result<Vec<Check>> {
    let check = |page: Page| {
        Check::new(format!("manual: {}", page.path), move |dir| {
            instances::lint(&page)?;
            let paths = Vec::from_iter(outdated(&page, dir)?.into_iter().map(|(path, _)| path));
            ensure!(paths.is_empty(), "{paths:?} need `cargo xtask manual`");
            commands::run_the_quick_ones(&page.text, dir)
        })
    };
    Ok(pages::all()?.into_iter().map(check).collect())
}
