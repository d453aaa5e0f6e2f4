//! The rows as a table, CSV, JSON or a plot.

use std::path::Path;

use anyhow::{Result, bail};
use rtlfft_hdl::{Param, internal::ParamSpec};
use rtlfft_synth::{Resources, Target};
use serde_json::{Map, Value, json};

use super::rating::{Row, samples_per_clock};
use crate::{
    plot::{Axis, Mark, Panel, PlotFile, Series},
    text,
};

/// Later columns come last, so that each released one keeps its place in a CSV file.
const FIRST_RELEASE_PARAMS: usize = 12;

pub fn format_of(path: &Path) -> Result<fn(&[Row]) -> String> {
    match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
        Some("csv") => Ok(csv),
        Some("json") => Ok(json),
        _ => bail!("{}: the name must end in .csv or .json", path.display()),
    }
}

/// A flat record, with the same keys for every core.
fn record(row: &Row) -> Map<String, Value> {
    let config = &row.config;
    let size = [
        ("core", json!(config.core().name())),
        ("points", json!(config.points())),
    ];
    let figures = [
        ("sqnr_db", json!(row.measured.sqnr_db)),
        ("rms_error_lsb", json!(row.measured.rms_error)),
        ("saturated_samples", json!(row.measured.saturated)),
        ("latency_cycles", json!(config.latency())),
        ("period_cycles", json!(config.period())),
        ("samples_per_clock", json!(samples_per_clock(&row.config))),
        ("real_multipliers", json!(row.multipliers)),
        ("unbeaten", json!(row.unbeaten)),
    ];
    let resources = row
        .resources
        .iter()
        .flat_map(Resources::amounts)
        .map(|(key, amount)| (key, json!(amount)));
    let sites = row
        .resources
        .iter()
        .flat_map(Resources::lut_sites)
        .map(|sites| ("lut_sites", json!(sites)));
    let values = |params: &'static [Param]| {
        params.iter().map(|&param| {
            (
                ParamSpec::of(param).name,
                json!(param.applies_to(config.core()).then(|| config.get(param))),
            )
        })
    };
    let (first_params, later_params) = Param::ALL.split_at(FIRST_RELEASE_PARAMS);
    size.into_iter()
        .chain(values(first_params))
        .chain(figures)
        .chain(resources)
        .chain(sites)
        .chain([("area_estimate", json!(row.area_estimate))])
        .chain(values(later_params))
        .map(|(key, value)| (key.to_lowercase(), value))
        .collect()
}

pub fn json(rows: &[Row]) -> String {
    format!("{:#}\n", rows.iter().map(record).collect::<Value>())
}

/// No cell holds a comma, a quote or any of the user's text.
fn csv(rows: &[Row]) -> String {
    let cell = |value: &Value| {
        if value.is_null() {
            String::new()
        } else {
            value.to_string().replace('"', "")
        }
    };
    let header = rows.first().map(|row| record(row).keys().cloned().collect::<Vec<_>>());
    let lines = header
        .into_iter()
        .chain(rows.iter().map(|row| record(row).values().map(cell).collect()));
    lines.map(|cells| cells.join(",") + "\n").collect()
}

pub fn table(rows: &[Row], target: Option<Target>, has_need: bool) -> String {
    let mut header = vec![
        "",
        "configuration",
        "SQNR, dB",
        "saturated",
        "latency",
        "samples/clock",
        "multipliers",
        "area",
    ];
    header.extend((target == Some(Target::Xc7)).then_some("LUT sites"));
    if let Some((dsp, ram)) = target.map(Target::block_names) {
        header.extend(["LUTs", "memory LUTs", "flip-flops", dsp, ram]);
    }
    let cells = rows.iter().map(|row| {
        let mut cells = vec![
            if row.unbeaten { "*" } else { "" }.to_owned(),
            row.config.to_string(),
            format!("{:.1}", row.measured.sqnr_db),
            row.measured.saturated.to_string(),
            row.config.latency().to_string(),
            format!("{:.3}", samples_per_clock(&row.config)),
            row.multipliers.to_string(),
            format!("{:.0}", row.area_estimate),
        ];
        cells.extend(
            row.resources
                .iter()
                .flat_map(Resources::lut_sites)
                .map(|sites| sites.to_string()),
        );
        cells.extend(
            row.resources
                .iter()
                .flat_map(Resources::amounts)
                .map(|(_, amount)| amount.to_string()),
        );
        cells
    });
    let cheapest = rows
        .iter()
        .min_by(|a, b| a.area_estimate.total_cmp(&b.area_estimate))
        .filter(|_| has_need);
    format!(
        "{}\n\n* no other of its size is as accurate, as fast and as small\n\
         area is an estimate in LUTs, with the multipliers and the memory{}",
        text::table(&header, 2, cells),
        cheapest.map_or(String::new(), |row| format!("; the least is `{}`", row.config))
    )
}

pub fn plot(file: PlotFile, rows: &[Row], target: Option<Target>) -> Result<()> {
    let cost = |row: &Row| {
        row.resources
            .as_ref()
            .map_or(row.area_estimate, |used| used.logic() as f64)
    };
    // A label leaves out the options that every row has.
    let options = |row: &Row| -> Vec<_> {
        row.config
            .to_string()
            .split("--")
            .skip(1)
            .map(|option| option.trim().to_owned())
            .collect()
    };
    let label = |row: &Row| {
        let own = options(row)
            .into_iter()
            .filter(|option| !rows.iter().all(|other| options(other).contains(option)));
        own.collect::<Vec<_>>().join(", ").replace("core ", "")
    };
    let place = |row: &Row| (cost(row), row.measured.sqnr_db);
    let (unbeaten, beaten): (Vec<_>, Vec<_>) = rows.iter().partition(|row| row.unbeaten);
    let mut series: Vec<_> = (1..)
        .zip(&unbeaten)
        .map(|(number, row)| {
            // Rows on one spot share one label, so that it can be read.
            let here = (1..).zip(&unbeaten).filter(|(_, other)| place(other) == place(row));
            let numbers: Vec<_> = here.map(|(number, _): (u32, _)| number.to_string()).collect();
            let name = format!("{number}: {}", label(row));
            Series {
                name,
                points: vec![place(row)],
                mark: Mark::Dots(numbers.join(", ")),
            }
        })
        .collect();
    if !beaten.is_empty() {
        let points = beaten.into_iter().map(place).collect();
        series.insert(
            0,
            Series {
                name: "beaten".to_owned(),
                points,
                mark: Mark::Dots(String::new()),
            },
        );
    }
    let x = match target {
        None => "estimated area in LUTs, with the multipliers and the memory".to_owned(),
        Some(Target::Xc7) => "LUT sites on xc7".to_owned(),
        Some(target) => format!("LUTs on {target}, with those used as memory"),
    };
    file.draw(
        "Accuracy against cost",
        &[Panel {
            x: Axis::linear(&x),
            y: Axis::linear("SQNR, dB"),
            series,
        }],
    )
}
