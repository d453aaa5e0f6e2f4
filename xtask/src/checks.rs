//! Named checks that run in parallel, and the tools that they share.

use std::{fs, path::Path, process::Command, time::Instant};

use anyhow::{Result, anyhow, bail, ensure};
use rtlfft_hdl::{Config, Core, Param, Sources};
use rtlfft_tools::{PythonTool, in_parallel, run};
use serde_json::Value;

pub const LINTERS: PythonTool = PythonTool {
    name: "Verible, slang, ruff and mypy",
    requirements: include_str!("../requirements/lint.txt"),
    needs_interpreter: true,
};
pub const CLIENTS: PythonTool =
    PythonTool { name: "FuseSoC", requirements: include_str!("../requirements/flows.txt"), needs_interpreter: true };

type Body = dyn Fn(&Path) -> Result<()> + Sync;

pub struct Check {
    name: String,
    body: Box<Body>,
    is_weekly: bool,
}

impl Check {
    /// `body` gets an empty folder to work in.
    pub fn new(name: impl Into<String>, body: impl Fn(&Path) -> Result<()> + Sync + 'static) -> Self {
        Self { name: name.into(), body: Box::new(body), is_weekly: false }
    }

    /// Leaves a slow check that adds only breadth out of `--quick`.
    pub fn weekly_if(self, is_weekly: bool) -> Self {
        Self { is_weekly, ..self }
    }
}

#[derive(clap::Args)]
pub struct Choice {
    /// Only the checks whose names contain this
    filter: Option<String>,
    /// Leave out the slow checks that the weekly workflow runs
    #[arg(long)]
    quick: bool,
}

impl Choice {
    pub fn run(&self, groups: impl IntoIterator<Item = Vec<Check>>) -> Result<()> {
        let chosen = groups.into_iter().flatten().filter(|check| !(self.quick && check.is_weekly));
        run_all(chosen.collect(), self.filter.as_deref())
    }
}

/// Runs the checks whose names contain `filter`.
pub fn run_all(mut checks: Vec<Check>, filter: Option<&str>) -> Result<()> {
    checks.retain(|check| check.name.contains(filter.unwrap_or_default()));
    ensure!(!checks.is_empty(), "no check was chosen");
    let passes = in_parallel(&checks, |check| {
        let start = Instant::now();
        let result = tempfile::tempdir().map_err(Into::into).and_then(|dir| (check.body)(dir.path()));
        match &result {
            Ok(()) => println!("pass {} ({:.0} s)", check.name, start.elapsed().as_secs_f64()),
            Err(error) => println!("FAIL {}: {error}", check.name),
        }
        result.is_ok()
    });
    let failed = passes.iter().filter(|&&passed| !passed).count();
    println!("{} passed, {failed} failed", passes.len() - failed);
    ensure!(failed == 0, "not every check passed");
    Ok(())
}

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

/// A file in `rtl/`, some of its text, and wrong text to put there.
pub type Fault<'a> = (&'a str, &'a str, &'a str);

/// The RTL with one fault in it.
pub fn planted((file, right, wrong): Fault) -> Result<Sources> {
    let rtl = Sources::embedded();
    ensure!(rtl.files().any(|(path, text)| path == file && text.contains(right)), "{file} has no `{right}`");
    let edit = |path, text: &str| if path == file { text.replace(right, wrong) } else { text.to_owned() };
    Ok(Sources::from_files(rtl.files().map(|(path, text)| (path.to_owned(), edit(path, text)))))
}

/// Passes if `result` is a failure that says `symptom`.
pub fn fails_with<T>(result: Result<T>, symptom: &str) -> Result<()> {
    let Err(failure) = result else { bail!("it did not fail") };
    ensure!(failure.to_string().contains(symptom), "it failed for another reason: {failure}");
    Ok(())
}

/// Where [`write_rtl`] put each file, from its `dir`.
pub fn paths(rtl: &Sources) -> Vec<String> {
    rtl.files().map(|(path, _)| format!("rtl/{path}")).collect()
}

/// Writes the files that `core` needs into `dir/rtl`.
pub fn write_rtl(rtl: &Sources, core: Core, dir: &Path) -> Result<Sources> {
    let rtl = rtl.needed_by(core);
    rtl.write_to(&dir.join("rtl"))?;
    Ok(rtl)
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

/// Core, points and settings.
pub type Spec<'a> = (Core, usize, &'a [(Param, u32)]);

pub fn configs(specs: &[Spec]) -> Result<Vec<Config>> {
    specs
        .iter()
        .map(|&(core, points, settings)| Config::new(core, points, settings).map_err(|error| anyhow!(error)))
        .collect()
}
