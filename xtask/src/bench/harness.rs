//! A whole `rtlfft sim` of a recording, beside a bare C++ loop over the same verilated core.

use std::{
    env,
    fs::File,
    io::{BufWriter, Write},
    path::{Path, PathBuf},
    process::Command,
    time::Instant,
};

use anyhow::{Context, Result};
use rtlfft_cosim::{Bench, internal::bare_loop};
use rtlfft_hdl::{Config, Core};
use rtlfft_model::Signal;
use rtlfft_tools::run;

use crate::{markdown::table, programs::debian, root};

const POINTS: usize = 1024;
const MILLION_IN_FRAMES: u64 = 977;

fn release_binary() -> Result<PathBuf> {
    let target = root().join("target");
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    run(cargo
        .current_dir(root())
        .args(["build", "--release", "--package", "rtlfft", "--target-dir"])
        .arg(&target))?;
    Ok(target.join("release/rtlfft"))
}

/// Seconds and peak megabytes, as GNU time sees them.
fn simulate(rtlfft: &Path, frames: u64, dir: &Path) -> Result<(f64, f64)> {
    let mut file = BufWriter::new(File::create(dir.join("noise.cs16"))?);
    for sample in (0..frames).flat_map(|number| Signal::Noise.frame(POINTS, 16, 1, number)) {
        [sample.re, sample.im]
            .into_iter()
            .try_for_each(|component| file.write_all(&(component as i16).to_le_bytes()))?;
    }
    file.flush()?;

    let start = Instant::now();
    let printed = run(debian("time", "time")?
        .current_dir(dir)
        .args(["-f", "%M"])
        .arg(rtlfft)
        .args(["sim", "--input", "noise.cs16"]))?;
    let kilobytes: f64 = printed.lines().last().context("time printed nothing")?.parse()?;
    Ok((start.elapsed().as_secs_f64(), kilobytes / 1e3))
}

pub fn speed() -> Result<String> {
    let (rtlfft, dir) = (release_binary()?, tempfile::tempdir()?);
    let bench = Bench::build(&Config::new(Core::Stream, POINTS, &[])?)?;
    let mut rows = Vec::new();
    for millions in [2, 10, 30] {
        let frames = millions * MILLION_IN_FRAMES;
        let (seconds, megabytes) = simulate(&rtlfft, frames, dir.path())?;
        let start = Instant::now();
        bare_loop(&bench, frames * POINTS as u64)?;
        let bare = start.elapsed().as_secs_f64();
        let figures = [seconds, bare, bare / seconds].map(|figure| format!("{figure:.2}"));
        rows.push(
            [millions.to_string()]
                .into_iter()
                .chain(figures)
                .chain([format!("{megabytes:.0}")])
                .collect(),
        );
    }
    let header = [
        "million samples",
        "rtlfft sim, s",
        "bare loop, s",
        "speed against the loop",
        "peak memory, MB",
    ];
    Ok(table(&header, &rows))
}

pub fn start_up() -> Result<String> {
    let (rtlfft, dir) = (release_binary()?, tempfile::tempdir()?);
    // The first run fills the cache.
    simulate(&rtlfft, 1, dir.path())?;
    Ok(format!(
        "A cached configuration runs one frame in {:.2} s.",
        simulate(&rtlfft, 1, dir.path())?.0
    ))
}
