//! Tools that take the RTL from the checkout: FuseSoC and Bender.

use std::{env, path::Path};

use anyhow::{Result, ensure};
use rtlfft_synth::YOSYS;
use rtlfft_tools::run;

use crate::{
    checks::Check,
    programs::{CLIENTS, debian, system_verilator},
    root,
};

fn fusesoc(target: &str, dir: &Path) -> Result<String> {
    for (program, package) in [("make", "make"), ("tclsh", "tcl"), ("iverilog", "iverilog")] {
        debian(program, package)?;
    }
    system_verilator()?;

    // Edalize finds `yosys` on PATH: a script that hands its commands on to the pinned one.
    let (yosys, packages) = (rtlfft_synth::yosys()?, YOSYS.install()?);
    let inherited = env::var_os("PATH").unwrap_or_default();
    let path = [root().join("xtask/scripts"), packages.join("bin")]
        .into_iter()
        .chain(env::split_paths(&inherited));
    let mut command = CLIENTS.script("fusesoc")?;
    command.envs(yosys.get_envs().filter_map(|(name, value)| Some((name, value?))));
    command
        .env("PATH", env::join_paths(path)?)
        .env("PYTHONPATH", env::join_paths([CLIENTS.install()?, packages])?);
    Ok(run(command.current_dir(dir).arg("--cores-root").arg(root()).args([
        "run",
        "--work-root",
        "work",
        "--target",
        target,
        "rtlfft",
    ]))?)
}

pub fn checks() -> Vec<Check> {
    vec![
        Check::new("fusesoc: lint", |dir| fusesoc("lint", dir).map(drop)),
        Check::new("fusesoc: sim", |dir| {
            let printed = fusesoc("sim", dir)?;
            ensure!(printed.contains("PASS"), "{printed}");
            Ok(())
        }),
        Check::new("fusesoc: synth", |dir| {
            fusesoc("synth", dir)?;
            let netlist =
                std::fs::read_to_string(dir.join(concat!("work/rtlfft_", env!("CARGO_PKG_VERSION"), ".json")))?;
            ensure!(
                netlist.contains(r#""type": "MULT18X18D""#),
                "the netlist has no multiplier"
            );
            Ok(())
        })
        .weekly_if(true),
    ]
}
