//! The sources of a named export: ours, less what the vendors' tools trip on, and under names of their own.

use anyhow::{Result, anyhow, bail};
use rtlfft_hdl::{
    Config, Sources,
    internal::{Message, sources_from, sources_under},
};
use rtlfft_tools::progress;

use crate::{Files, markers, name::Name, released, tables};

const TWIDDLE_ROM: &str = "rtlfft_twiddle_rom.sv";
const WINDOW_ROM: &str = "rtlfft_window_rom.sv";
const TWIDDLES: &str = "rtlfft_twiddle_pkg.sv";
const WINDOWS: &str = "rtlfft_window_pkg.sv";

/// xsim needs it. Verilator does not, and would warn of each of the user's files that has none.
pub const TIMESCALE: &str = "`ifndef VERILATOR\n`timescale 1ns / 1ps\n`endif\n";

/// Keeping `rtlfft` in each name keeps the block `fft_stream` apart from the modules of the block `fft`.
pub fn prefixed(name: &Name, text: &str) -> String {
    text.replace("rtlfft_", &format!("{name}_rtlfft_"))
}

fn file_name(path: &str) -> &str {
    path.rsplit('/').next().unwrap_or(path)
}

/// Those of `module`, which is the core of `config` or holds it.
pub fn sources(config: &Config, module: &str, rtl: &Sources, name: &Name) -> Result<Files> {
    let needed = |rtl: &Sources| {
        sources_under(rtl, module)
            .ok_or_else(|| Message::new(|terms| format!("{} has no module {module}", terms.name("rtl"))))
    };
    let (rtl, conditions) = (needed(rtl)?, markers::conditions_of(config));
    ensure_our_tables(&rtl, &needed(&Sources::embedded())?)?;
    if !rtl.files().any(|(_, text)| text.contains(markers::MARKER)) {
        progress::notice(
            "this RTL marks nothing for `export` to leave out, so Vivado's Add Module may refuse it; package it as IP",
        );
    }
    let edited = rtl.files().map(|(path, text)| {
        let text = match file_name(path) {
            TWIDDLE_ROM => tables::twiddle_rom(config)?,
            WINDOW_ROM => tables::window_rom(config)?,
            _ => markers::apply(text, &conditions).map_err(|cause| anyhow!("{path}: {cause}"))?,
        };
        Ok((path.to_owned(), text))
    });

    let needed = needed(&sources_from(edited.collect::<Result<Files>>()?))?;
    let files = needed.files().map(|(path, text)| {
        let file = file_name(path);
        let file = if file.starts_with("rtlfft_") {
            format!("{name}_{file}")
        } else {
            file.to_owned()
        };
        (format!("rtl/{file}"), format!("{TIMESCALE}{}", prefixed(name, text)))
    });
    Ok(files.collect())
}

/// The tables are written from the model, which would silently undo an edit to the files that make them.
fn ensure_our_tables(rtl: &Sources, ours: &Sources) -> Result<()> {
    let find = |rtl, wanted| Sources::files(rtl).find(|(path, _)| file_name(path) == wanted);
    let is_edited = |&file: &&'static str| match (find(rtl, file), find(ours, file)) {
        (Some((path, text)), Some((_, our_text))) => {
            !text.lines().eq(our_text.lines()) && !released::has_our_tables(path, text)
        }
        (_, ours) => file == TWIDDLES && ours.is_some(),
    };
    if let Some(file) = [TWIDDLES, TWIDDLE_ROM, WINDOWS, WINDOW_ROM].into_iter().find(is_edited) {
        bail!(Message::new(|terms| {
            let rtl = terms.name("rtl");
            format!("a named export writes the tables from the model, so {rtl} must have this release's {file}")
        }));
    }
    Ok(())
}
