//! Named checks that run in parallel.

use std::time::Instant;

use anyhow::{Result, anyhow, bail, ensure};
use rtlfft::text::print;
use rtlfft_hdl::{Config, Core, Param};
use rtlfft_tools::in_parallel;

use crate::scratch::Scratch;

type Body = dyn Fn(&Scratch) -> Result<()> + Sync;

pub struct Check {
    name: String,
    body: Box<Body>,
    is_weekly: bool,
}

impl Check {
    /// `body` gets an empty folder to work in.
    pub fn new(name: impl Into<String>, body: impl Fn(&Scratch) -> Result<()> + Sync + 'static) -> Self {
        Self {
            name: name.into(),
            body: Box::new(body),
            is_weekly: false,
        }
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
        let chosen = groups
            .into_iter()
            .flatten()
            .filter(|check| !(self.quick && check.is_weekly));
        run_all(chosen.collect(), self.filter.as_deref())
    }
}

/// Runs the checks whose names contain `filter`.
pub fn run_all(mut checks: Vec<Check>, filter: Option<&str>) -> Result<()> {
    checks.retain(|check| check.name.contains(filter.unwrap_or_default()));
    ensure!(!checks.is_empty(), "no check was chosen");
    let passes = in_parallel(&checks, |check| {
        let start = Instant::now();
        let result = Scratch::new().and_then(|dir| (check.body)(&dir).and_then(|()| dir.remember()));
        print(&match &result {
            Ok(()) => format!("pass {} ({:.1} s)", check.name, start.elapsed().as_secs_f64()),
            Err(error) => format!("FAIL {}: {error}", check.name),
        })?;
        Ok(result.is_ok())
    });
    let passes = passes.into_iter().collect::<Result<Vec<_>>>()?;
    let failed = passes.iter().filter(|&&passed| !passed).count();
    print(&format!("{} passed, {failed} failed", passes.len() - failed))?;
    ensure!(failed == 0, "not every check passed");
    Ok(())
}

/// Passes if `result` is a failure that says `symptom`.
pub fn fails_with<T>(result: Result<T>, symptom: &str) -> Result<()> {
    let Err(failure) = result else { bail!("it did not fail") };
    ensure!(
        failure.to_string().contains(symptom),
        "it failed for another reason: {failure}"
    );
    Ok(())
}

/// Core, points and settings.
pub type Spec<'a> = (Core, usize, &'a [(Param, u32)]);

pub fn configs(specs: &[Spec]) -> Result<Vec<Config>> {
    specs
        .iter()
        .map(|&(core, points, settings)| Config::new(core, points, settings).map_err(|error| anyhow!(error)))
        .collect()
}
