//! `cargo xtask generate`: writes what follows from the files in `rtl/` and from the table of parameters.

mod chart;
mod file_lists;
mod parameters;
mod ports;

use std::fs;

use anyhow::{Context, Result};

use crate::{files::read, root};

/// Write rtlfft.f, Bender.yml, rtlfft.core, the Python keywords and the docs' tables of parameters and ports, and their chart
#[derive(clap::Args)]
pub struct Args {}

/// Each file that does not have its text yet: its path in the checkout, and that text.
fn outdated() -> Result<Vec<(String, String)>> {
    let all = [file_lists::files(), parameters::files()?, vec![chart::file()?]].concat();
    Ok(all
        .into_iter()
        .filter(|(path, text)| !read(path).is_ok_and(|present| present == *text))
        .collect())
}

pub fn run(_: &Args) -> Result<()> {
    for (path, text) in outdated()? {
        fs::write(root().join(&path), text).with_context(|| format!("cannot write {path}"))?;
        rtlfft::text::print(&format!("wrote {path}"))?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_generated_file_is_up_to_date() {
        let paths = Vec::from_iter(super::outdated().unwrap().into_iter().map(|(path, _)| path));
        assert!(paths.is_empty(), "{paths:?} need `cargo xtask generate`");
    }
}
