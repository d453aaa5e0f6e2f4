//! The manual's pages, and the files that their commands read.

use std::{path::Path, process::Command};

use anyhow::Result;
use rtlfft_tools::run;

use crate::{
    files::{files_in, read},
    root,
};

/// The pages that are not in `docs/`.
pub const AT_THE_ROOT: [&str; 4] = ["README.md", "ARCHITECTURE.md", "CONTRIBUTING.md", "CHANGELOG.md"];

pub struct Page {
    /// In the checkout.
    pub path: String,
    pub text: String,
}

pub fn all() -> Result<Vec<Page>> {
    let mut paths = Vec::from(AT_THE_ROOT.map(str::to_owned));
    for file in files_in(&root().join("docs"))? {
        paths.push(file.strip_prefix(root())?.display().to_string());
    }
    paths.retain(|path| path.ends_with(".md"));
    let page = |path: String| read(&path).map(|text| Page { path, text });
    paths.into_iter().map(page).collect()
}

/// Copies files and folders of the checkout into `dir`.
pub fn copy(names: &[&str], dir: &Path) -> Result<()> {
    let sources = names.iter().map(|name| root().join(name));
    Ok(run(Command::new("cp").arg("-RL").args(sources).arg(dir)).map(drop)?)
}

/// Makes `dir` look like a checkout to the manual's commands.
pub fn stand_in_for_the_checkout(dir: &Path) -> Result<()> {
    copy(&["testvectors", "examples", "rtl"], dir)
}
