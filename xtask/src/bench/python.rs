//! The Python package, installed as a user would have it, beside numpy.

use std::process::Command;

use anyhow::Result;
use rtlfft_tools::run;

use crate::root;

pub fn speed() -> Result<String> {
    let dir = tempfile::tempdir()?;
    run(Command::new("python3").args(["-m", "venv"]).arg(dir.path()))?;
    let python = || Command::new(dir.path().join("bin/python"));
    run(python().args(["-m", "pip", "install"]).arg(root()))?;
    Ok(run(python().arg(root().join("crates/rtlfft-python/bench/speed.py")))?
        .trim_end()
        .to_owned())
}
