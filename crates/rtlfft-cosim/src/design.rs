//! Runs Verilator on a design.

use std::{
    fs,
    path::{Path, PathBuf},
};

use rtlfft_hdl::Sources;
use rtlfft_tools::{Verilator, at, essence, run};

use crate::Error;

/// What Verilator is given.
pub(crate) struct Design<'a> {
    pub rtl: Sources,
    /// SystemVerilog that follows the RTL, and holds the top module.
    pub extra: &'a str,
    pub top: &'a str,
    pub options: Vec<String>,
}

impl Design<'_> {
    fn arguments(&self) -> impl Iterator<Item = &str> {
        // Warnings are the linter's job: they must not stop a user's edited copy from running.
        [
            "-Wno-fatal",
            "-Wno-lint",
            "-Wno-style",
            "--unroll-count",
            "2048",
            "--prefix",
            "Vtop",
            "--Mdir",
            "obj",
        ]
        .into_iter()
        .chain(["--top-module", self.top])
        .chain(self.options.iter().map(String::as_str))
    }

    /// Everything that shapes Verilator's output.
    pub fn key(&self, verilator: &Verilator) -> Vec<String> {
        let code = essence::of_design(self.rtl.files().map(|(_, text)| text).chain([self.extra]));
        let paths = self.rtl.files().map(|(path, _)| path);
        [verilator.version()]
            .into_iter()
            .chain(self.arguments())
            .chain(paths)
            .map(String::from)
            .chain(code)
            .collect()
    }

    /// Runs Verilator in `work`, and returns the folder of its output.
    pub fn verilate(&self, verilator: &Verilator, work: &Path) -> Result<PathBuf, Error> {
        self.rtl.write_to(&work.join("rtl"))?;
        let top = work.join("top.sv");
        fs::write(&top, self.extra).map_err(at(&top))?;
        let files = self.rtl.files().map(|(path, _)| format!("rtl/{path}"));
        run(verilator
            .command()
            .current_dir(work)
            .args(self.arguments())
            .arg("-Irtl")
            .args(files)
            .arg("top.sv"))?;
        Ok(work.join("obj"))
    }
}
