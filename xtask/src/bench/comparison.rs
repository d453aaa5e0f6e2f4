//! Our columns of a table that compares cores. The other cores' columns stay as they are.

use anyhow::{Context, Result, bail};
use rtlfft_hdl::{Config, Core, Param, Sources};
use rtlfft_synth::{Target, synthesise};

use super::hardware::{MEDIAN_SEEDS, build, clock_rates, on_noise};
use crate::markdown::{cells, row};

const POINTS: usize = 1024;

fn figure(core: Core, label: &str) -> Result<String> {
    let config = Config::new(core, POINTS, &[])?;
    let xc7 = || {
        let three = Config::new(core, POINTS, &[(Param::Multipliers, 3)])?;
        anyhow::Ok(synthesise(&three, &Sources::embedded(), Target::Xc7)?)
    };
    Ok(match label {
        "rms error, LSB" => format!("{:.3}", on_noise(&build(&config)?, &config, 16)?.rms_error()),
        "xc7 LUT sites" => xc7()?.lut_sites().context("xc7 has no LUT sites")?.to_string(),
        "xc7 flip-flops" => xc7()?.flip_flops.to_string(),
        "xc7 DSP48E1" => xc7()?.dsps.to_string(),
        "xc7 RAMB18" => xc7()?.rams.to_string(),
        "ECP5 clock, MHz" => format!("{:.1}", clock_rates(&config, Target::Ecp5, MEDIAN_SEEDS)?.median),
        "Latency, cycles" => build(&config)?.timing()?.latency.to_string(),
        "Period, cycles" => build(&config)?.timing()?.period.to_string(),
        other => bail!("the comparison has a row that `bench` cannot measure: {other}"),
    })
}

pub fn with_our_figures(table: &str) -> Result<String> {
    fill_in(table, figure)
}

/// A column is ours if its heading is one of our modules.
fn fill_in(table: &str, figure: impl Fn(Core, &str) -> Result<String>) -> Result<String> {
    let mut lines: Vec<_> = table.lines().map(str::to_owned).collect();
    let core_of = |heading: &str| {
        Core::EVERY
            .iter()
            .find(|core| heading.trim_matches('`') == core.module())
    };
    let cores: Vec<_> = cells(table.lines().next().unwrap_or_default())
        .into_iter()
        .map(core_of)
        .collect();
    for line in lines.iter_mut().skip(2) {
        let old = cells(line);
        let new = old
            .iter()
            .zip(&cores)
            .map(|(&cell, core)| core.map_or(Ok(cell.to_owned()), |&core| figure(core, old[0])));
        *line = row(&new.collect::<Result<Vec<_>>>()?);
    }
    Ok(lines.join("\n"))
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_our_columns_change() {
        let head = "| | `rtlfft_stream` | theirs | `rtlfft_iterative` |\n| --- | --- | --- | --- |\n";
        let table = super::fill_in(&format!("{head}| size | 1 | 2, 3 | 4 |"), |core, label| {
            Ok(format!("{core} {label}"))
        });
        assert_eq!(
            table.unwrap(),
            format!("{head}| size | stream size | 2, 3 | iterative size |")
        );
    }
}
