//! Runs Yosys.

use std::{
    fs,
    path::{Path, PathBuf},
};

use rtlfft_hdl::{Config, Sources};
use rtlfft_tools::{at, cache, progress, run};
use serde_json::Value;

use crate::{Error, Resources, Target, YOSYS, narrow, yosys};

pub(crate) const NETLIST: &str = "netlist.json";

/// Yosys commands that elaborate `top`, given `rtl` in the folder `rtl/`.
pub fn read_script(rtl: &Sources, top: &str, parameters: &[(&str, u32)]) -> String {
    let reads: String = rtl.files().map(|(path, _)| format!("read_verilog -sv -defer \"rtl/{path}\"\n")).collect();
    let overrides: String = parameters.iter().map(|(name, value)| format!(" -chparam {name} {value}")).collect();
    format!("{reads}hierarchy -check -top {top}{overrides}\nrename -top {top}\n")
}

/// The resources of the core alone.
pub fn synthesise(config: &Config, rtl: &Sources, target: Target) -> Result<Resources, Error> {
    let path = netlist(config, rtl, target, false)?.join("stat.json");
    let mut stat: Value = serde_json::from_slice(&fs::read(&path).map_err(at(&path))?)?;
    Ok(Resources::from_cells(serde_json::from_value(stat["design"]["num_cells_by_type"].take())?))
}

/// The cache entry with the netlist and cell counts of the core, alone or behind four pins.
pub(crate) fn netlist(config: &Config, rtl: &Sources, target: Target, narrowed: bool) -> Result<PathBuf, Error> {
    let rtl = rtl.needed_by(config.core());
    let wrapper = if narrowed { narrow::source(config) } else { String::new() };
    let read = match narrowed {
        true => format!("read_verilog -sv -defer narrow.sv\n{}", read_script(&rtl, narrow::TOP, &[])),
        false => read_script(&rtl, &config.core().module(), &config.parameters()),
    };
    // Only a router reads the netlist.
    let write = if target == Target::Xc7 { String::new() } else { format!("write_json {NETLIST}\n") };
    let script = format!("{read}{}\ntee -q -o stat.json stat -json\n{write}", target.synth_command());

    let entry = cache::locate(
        "netlists",
        [YOSYS.requirements, &script, &wrapper].into_iter().chain(rtl.files().map(|file| file.1)),
    )?;
    cache::fill(&entry, |dir: &Path| {
        let mut yosys = yosys()?;
        let _spinner = progress::start(&format!("synthesising {config} for {target}"), None);
        rtl.write_to(&dir.join("rtl"))?;
        fs::write(dir.join("narrow.sv"), &wrapper)
            .and_then(|()| fs::write(dir.join("synth.ys"), &script))
            .map_err(at(dir))?;
        run(yosys.current_dir(dir).args(["-q", "-s", "synth.ys"]))?;
        Ok::<_, Error>(())
    })?;
    Ok(entry)
}
