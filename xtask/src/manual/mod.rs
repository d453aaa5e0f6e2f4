//! `cargo xtask manual`: writes the parts of the manual that come from running something. Also the manual's checks.

mod commands;
mod instances;
pub mod pages;
pub mod site;
mod timing;
mod transcripts;
mod waveform;

use anyhow::{Context, Result, ensure};

use crate::{checks::Check, files, scratch::Scratch};
use pages::{Page, stand_in_for_the_checkout};

/// Draw the manual's timing diagrams from simulations, and put each command's real output on its page
#[derive(clap::Args)]
pub struct Args {}

/// The path and the text of a page, and of each of its diagrams. Its commands run in `checkout`.
fn files_of(page: &Page, checkout: &Scratch) -> Result<Vec<(String, String)>> {
    let mut files = timing::diagrams(page)?;
    files.push((page.path.clone(), transcripts::with_real_output(&page.text, checkout)?));
    Ok(files)
}

pub fn run(_: &Args) -> Result<()> {
    for page in pages::all()? {
        let dir = Scratch::new()?;
        stand_in_for_the_checkout(&dir)?;
        files::update(files_of(&page, &dir).with_context(|| page.path.clone())?)?;
    }
    Ok(())
}

pub fn checks() -> Result<Vec<Check>> {
    let check = |page: Page| {
        Check::new(format!("manual: {}", page.path), move |dir| {
            instances::lint(&page)?;
            stand_in_for_the_checkout(dir)?;
            let paths = Vec::from_iter(files::outdated(files_of(&page, dir)?).into_iter().map(|(path, _)| path));
            ensure!(paths.is_empty(), "{paths:?} need `cargo xtask manual`");
            commands::run_the_quick_ones(&page.text, false, dir)
        })
    };
    let on_the_rtl = |page: Page| {
        Check::new(
            format!("manual: the commands of {} on the RTL", page.path),
            move |dir| {
                stand_in_for_the_checkout(dir)?;
                commands::run_the_quick_ones(&page.text, true, dir)
            },
        )
        .weekly_if(true)
    };
    let has_commands = |page: &Page| !commands::quick_commands(&page.text).is_empty();
    let weekly = pages::all()?.into_iter().filter(has_commands).map(on_the_rtl);
    Ok(pages::all()?.into_iter().map(check).chain(weekly).collect())
}
