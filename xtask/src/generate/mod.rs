//! `cargo xtask generate`: writes what follows from the files in `rtl/` and from the table of parameters.

mod chart;
mod file_lists;
mod parameters;
mod ports;

use anyhow::Result;

use crate::files;

/// Write rtlfft.f, Bender.yml, rtlfft.core, the Python keywords and the docs' tables of parameters and ports, and their chart
#[derive(clap::Args)]
pub struct Args {}

/// Each file's path in the checkout, and its text.
fn generated() -> Result<Vec<(String, String)>> {
    Ok([file_lists::files(), parameters::files()?, vec![chart::file()?]].concat())
}

pub fn run(_: &Args) -> Result<()> {
    files::update(generated()?)
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_generated_file_is_up_to_date() {
        let paths = Vec::from_iter(
            crate::files::outdated(super::generated().unwrap())
                .into_iter()
                .map(|(path, _)| path),
        );
        assert!(paths.is_empty(), "{paths:?} need `cargo xtask generate`");
    }
}
