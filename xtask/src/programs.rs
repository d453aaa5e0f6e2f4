//! The programs that the chores run: other people's, and `rtlfft` itself.

use std::{fs, path::Path, process::Command};

use anyhow::{Result, ensure};
use rtlfft_hdl::Config;
use rtlfft_tools::{PythonTool, run};
use serde_json::Value;

pub const LINTERS: PythonTool = PythonTool {
    name: "Verible, slang, ruff and mypy",
    requirements: include_str!("../requirements/lint.txt"),
    needs_interpreter: true,
};
pub const CLIENTS: PythonTool =
    PythonTool { name: "FuseSoC", requirements: include_str!("../requirements/flows.txt"), needs_interpreter: true };

/// A program from a Debian package, working in `dir`.
pub fn debian(program: &str, package: &str, dir: &Path) -> Result<Command> {
    let on_path =
        std::env::split_paths(&std::env::var_os("PATH").unwrap_or_default()).any(|dir| dir.join(program).is_file());
    ensure!(on_path, "{program} is not on PATH. On Debian, run:\n  apt-get install {package}");
    let mut command = Command::new(program);
    command.current_dir(dir);
    Ok(command)
}

/// Runs a script in `dir` on the pinned Yosys, and returns its warnings.
pub fn yosys(dir: &Path, script: &str) -> Result<String> {
    fs::write(dir.join("script.ys"), script)?;
    Ok(run(rtlfft_synth::yosys()?.current_dir(dir).args(["-q", "-s", "script.ys"]))?)
}

/// One of `xtask/scripts`, with the linters' packages, working in `dir`.
pub fn script(name: &str, dir: &Path) -> Result<Command> {
    let mut command = LINTERS.interpreter()?;
    command.current_dir(dir).arg(crate::root().join("xtask/scripts").join(name));
    Ok(command)
}

/// Runs `rtlfft` with the words of `line`, in `dir`.
pub fn rtlfft_line(line: &str, dir: &Path) -> Result<String> {
    Ok(run(Command::new(std::env::current_exe()?).current_dir(dir).args(line.split_whitespace()))?)
}

/// Runs an `rtlfft` command on one configuration, in `dir`.
pub fn rtlfft(command: &str, config: &Config, dir: &Path) -> Result<String> {
    rtlfft_line(&format!("{command} {config}"), dir)
}

/// The same with `--json`, for its report.
pub fn rtlfft_json(command: &str, config: &Config, dir: &Path) -> Result<Value> {
    let printed = rtlfft(&format!("{command} --json"), config, dir)?;
    // A notice may follow the object.
    Ok(serde_json::Deserializer::from_str(&printed).into_iter().next().transpose()?.unwrap_or_default())
}
