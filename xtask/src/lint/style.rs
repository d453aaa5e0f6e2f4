//! Formatters, linters and the type checker.

use std::{
    fs,
    path::{Path, PathBuf},
    process::Command,
};

use anyhow::{Result, ensure};
use rtlfft_tools::{Verilator, run};

use crate::{checks::Check, programs::LINTERS, root};

fn collect(dir: &Path, found: &mut Vec<PathBuf>) -> Result<()> {
    for entry in fs::read_dir(dir)? {
        let path = entry?.path();
        if path.is_dir() {
            collect(&path, found)?;
        } else if path.extension().is_some_and(|extension| extension == "sv") {
            found.push(path);
        }
    }
    Ok(())
}

fn system_verilog() -> Result<Vec<PathBuf>> {
    let mut found = Vec::new();
    ["rtl", "sim", "examples"].iter().try_for_each(|dir| collect(&root().join(dir), &mut found))?;
    Ok(found)
}

fn native(program: &str) -> Result<Command> {
    let mut command = Command::new(LINTERS.install()?.join("bin").join(program));
    command.current_dir(root());
    Ok(command)
}

fn formatter() -> Result<Command> {
    let mut command = native("verible-verilog-format")?;
    command.args(["--column_limit=120", "--failsafe_success=false"]);
    Ok(command)
}

pub fn reformat() -> Result<()> {
    run(formatter()?.arg("--inplace").args(system_verilog()?))?;
    run(native("ruff")?.args(["format", "--no-cache"]))?;
    Ok(())
}

pub fn checks() -> Vec<Check> {
    vec![
        Check::new("style: Verible's formatter", |_| {
            for file in system_verilog()? {
                let formatted = run(formatter()?.arg(&file))?;
                ensure!(formatted == fs::read_to_string(&file)?, "{} needs `cargo xtask lint --fix`", file.display());
            }
            Ok(())
        }),
        Check::new("style: Verible's linter", |_| {
            Ok(run(native("verible-verilog-lint")?.arg("--rules_config=.rules.verible_lint").args(system_verilog()?))
                .map(drop)?)
        }),
        Check::new("style: Verilator on the floating-point model", |_| {
            let files = ["sim/ideal/rtlfft_ideal_dit.sv", "sim/ideal/rtlfft_ideal.sv"];
            Ok(run(Verilator::pinned()?.command().current_dir(root()).args(["--lint-only", "-Wall"]).args(files))
                .map(drop)?)
        }),
        Check::new("style: ruff", |_| {
            run(native("ruff")?.args(["check", "--no-cache"]))?;
            Ok(run(native("ruff")?.args(["format", "--check", "--no-cache"])).map(drop)?)
        }),
        Check::new("style: mypy", |cache| {
            let mut mypy = LINTERS.script("mypy")?;
            mypy.current_dir(root()).args(["--strict", "xtask/scripts", "--cache-dir"]).arg(cache);
            Ok(run(&mut mypy).map(drop)?)
        }),
    ]
}
