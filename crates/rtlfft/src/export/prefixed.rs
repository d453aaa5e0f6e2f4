//! The sources of a named export: ours, less what the vendors' tools trip on, and under names of their own.

use anyhow::{Result, bail};
use rtlfft_hdl::{Config, Core, Param, Sources, nested, twiddle_tables::Table};

use super::{Files, name::Name, tables};

const ROM: &str = "common/rtlfft_twiddle_rom.sv";
const TWIDDLES: &str = "common/rtlfft_twiddle_pkg.sv";
const WINDOW_ROM: &str = "spectrometer/rtlfft_window_rom.sv";
const WINDOWS: &str = "spectrometer/rtlfft_window_pkg.sv";

/// xsim needs it. Verilator does not, and would warn of each of the user's files that has none.
pub const TIMESCALE: &str = "`ifndef VERILATOR\n`timescale 1ns / 1ps\n`endif\n";

/// Keeping `rtlfft` in each name keeps the block `fft_stream` apart from the modules of the block `fft`.
pub fn prefixed(name: &Name, text: &str) -> String {
    text.replace("rtlfft_", &format!("{name}_rtlfft_"))
}

pub fn sources(config: &Config, rtl: &Sources, name: &Name) -> Result<Files> {
    ensure_our_twiddles(&rtl.needed_by(config.core()))?;
    // Vivado's block designs refuse a module that is missing or recursive, even in a branch that is not taken.
    let heart = nested::innermost(config);
    let is_unused = |module: &str| match module {
        "rtlfft_stream" if heart.core() == Core::Mixed => !heart.points().is_power_of_two(),
        "rtlfft_stream" | "rtlfft_iterative" => module != heart.core().module(),
        "rtlfft_dit" if heart.core().is_parallel() => heart.core() != Core::Parallel,
        "rtlfft_radix2_tree" => heart.core() == Core::Parallel,
        "rtlfft_radix_tree" => !matches!(heart.core(), Core::Radix4 | Core::Radix8),
        "rtlfft_split_radix_tree" => heart.core() != Core::SplitRadix,
        "rtlfft_stream_merge" => heart.lanes() == 1,
        "rtlfft_twiddle_rom" => Table::all(config).is_empty(),
        "rtlfft_window_rom" => !config.is_on(Param::Window),
        _ => module.contains("_must_be_"),
    };
    let edited = rtl.files().map(|(path, text)| {
        let text = match path {
            ROM => tables::rom(config),
            WINDOW_ROM if config.is_on(Param::Window) => tables::window_rom(config),
            _ => without_instances(&without_counts(text), is_unused),
        };
        (path.to_owned(), text)
    });

    let needed = Sources::from_files(edited).needed_by(config.core());
    let files = needed.files().map(|(path, text)| {
        let file = path.rsplit('/').next().unwrap_or(path);
        let file = if file.starts_with("rtlfft_") { format!("{name}_{file}") } else { file.to_owned() };
        (format!("rtl/{file}"), format!("{TIMESCALE}{}", prefixed(name, text)))
    });
    Ok(files.collect())
}

fn ensure_our_twiddles(rtl: &Sources) -> Result<()> {
    let lines = |rtl: &Sources, wanted: &str| {
        rtl.files().find(|(path, _)| *path == wanted).map(|(_, text)| Vec::from_iter(text.lines().map(str::to_owned)))
    };
    let is_ours = |path: &str| lines(rtl, path) == lines(&Sources::embedded(), path);
    let is_edited = |path: &&str| !is_ours(path) && (*path == TWIDDLES || lines(rtl, path).is_some());
    if let Some(path) = [TWIDDLES, ROM, WINDOWS, WINDOW_ROM].into_iter().find(is_edited) {
        bail!("--name writes the tables from the model, so --rtl must have this release's {path}");
    }
    Ok(())
}

/// Drops the `initial` blocks that only `rtlfft count` uses.
fn without_counts(text: &str) -> String {
    let (mut kept, mut lines) = (String::new(), text.lines());
    while let Some(line) = lines.next() {
        if line.trim() == "`ifdef RTLFFT_COUNT" {
            lines.find(|line| line.trim() == "`endif");
            kept.truncate(kept.trim_end().len() + 1);
        } else {
            kept.extend([line, "\n"]);
        }
    }
    kept
}

/// Leaves a comment in place of each instance of the modules that `is_unused` picks.
fn without_instances(text: &str, is_unused: impl Fn(&str) -> bool) -> String {
    let (mut kept, mut lines) = (String::new(), text.lines());
    while let Some(line) = lines.next() {
        match line.split_whitespace().next().filter(|word| word.starts_with("rtlfft_") && is_unused(word)) {
            Some(module) => {
                let indent = &line[..line.len() - line.trim_start().len()];
                kept += &format!("{indent}// Not with these parameters: {}\n", &module["rtlfft_".len()..]);
                [line].into_iter().chain(&mut lines).find(|line| line.trim_end().ends_with(");"));
            }
            None => kept.extend([line, "\n"]),
        }
    }
    kept
}
