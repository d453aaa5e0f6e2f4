//! The six front ends that every core must pass, each with its warnings on.

use std::{fs, path::Path};

use anyhow::{Result, anyhow, ensure};
use rtlfft_hdl::{Core, Sources};
use rtlfft_tools::{Verilator, run};

use crate::{
    programs::{debian, script, yosys},
    rtl::{paths, write_rtl},
};

#[derive(Clone, Copy, Debug)]
pub enum Elaborator {
    PinnedVerilator,
    SystemVerilator,
    Icarus,
    Yosys,
    YosysSlang,
    Slang,
}

impl Elaborator {
    pub const ALL: [Self; 6] =
        [Self::Yosys, Self::YosysSlang, Self::PinnedVerilator, Self::SystemVerilator, Self::Icarus, Self::Slang];

    /// Elaborates `core` as the top module. A warning is an error.
    pub fn elaborate(self, core: Core, parameters: &[(&str, i64)], dir: &Path) -> Result<()> {
        let (rtl, top) = (write_rtl(&Sources::embedded(), core, dir)?, core.module());
        let files = paths(&rtl);
        let set =
            |prefix: &str| parameters.iter().map(|(name, value)| format!("{prefix}{name}={value}")).collect::<Vec<_>>();
        let verilate = |verilator: Verilator| {
            let mut command = verilator.command();
            command.current_dir(dir).args(["--lint-only", "-Wall", "--top-module", &top]).args(set("-G")).args(&files);
            // Its warnings set its exit status, and what else it prints is statistics.
            run(&mut command).map(|_| String::new())
        };
        let warnings = match self {
            Self::PinnedVerilator => verilate(Verilator::pinned()?)?,
            Self::SystemVerilator => verilate(Verilator::on_path()?)?,
            Self::Icarus => {
                let mut icarus = debian("iverilog", "iverilog", dir)?;
                run(icarus
                    .args(["-g2012", "-Wall", "-o", "core.vvp", "-s", &top])
                    .args(set(&format!("-P{top}.")))
                    .args(&files))?
            }
            Self::Slang => run(script("slang.py", dir)?.args(["--top", &top]).args(set("-G")).args(&files))?,
            Self::YosysSlang => {
                let read = format!("read_slang --threads 1 --top {top} {} {}", set("-G").join(" "), files.join(" "));
                // It gives its messages to the log, and only a summary to the error.
                yosys(dir, &format!("tee -q -o slang.log {read}\ncheck -assert\n")).map_err(|error| {
                    anyhow!("{}{error}", fs::read_to_string(dir.join("slang.log")).unwrap_or_default())
                })?
            }
            Self::Yosys => {
                // Yosys's command line takes no negative number, so a wrapper sets the parameters.
                let list: Vec<_> = parameters.iter().map(|(name, value)| format!(".{name}({value})")).collect();
                fs::write(dir.join("top.sv"), format!("module top; {top} #({}) core (); endmodule", list.join(", ")))?;
                yosys(
                    dir,
                    &format!("read_verilog -sv -defer top.sv\n{}proc\n", rtlfft_synth::read_script(&rtl, "top", &[])),
                )?
            }
        };
        ensure!(warnings.trim().is_empty(), "{warnings}");
        Ok(())
    }
}
