//! The rows as a table, CSV, JSON or a plot.

use std::path::Path;

use anyhow::{Result, bail};
use rtlfft_hdl::Param;
use rtlfft_synth::{Resources, Target};
use serde_json::{Map, Value, json};

use super::rating::Row;
use crate::{
    plot::{Axis, Mark, Panel, PlotFile, Series},
    text,
};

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
    let size = [("core", json!(config.core().name())), ("points", json!(config.points()))];
    let figures = [
        ("sqnr_db", json!(row.sqnr_db)),
        ("rms_error_lsb", json!(row.rms_error)),
        ("saturated_samples", json!(row.saturated)),
        ("latency_cycles", json!(config.latency())),
        ("period_cycles", json!(config.period())),
        ("samples_per_clock", json!(row.samples_per_clock)),
        ("real_multipliers", json!(row.multipliers)),
        ("unbeaten", json!(row.unbeaten)),
    ];
    let resources = row.resources.iter().flat_map(Resources::amounts).map(|(key, amount)| (key, json!(amount)));
    let params = Param::ALL
        .iter()
        .map(|&param| (param.name(), json!(param.applies_to(config.core()).then(|| config.get(param)))));
    size.into_iter()
        .chain(params)
        .chain(figures)
        .chain(resources)
        .map(|(key, value)| (key.to_lowercase(), value))
        .collect()
}

pub fn json(rows: &[Row]) -> String {
    format!("{:#}\n", rows.iter().map(record).collect::<Value>())
}

/// No cell holds a comma, a quote or any of the user's text.
fn csv(rows: &[Row]) -> String {
    let cell = |value: &Value| if value.is_null() { String::new() } else { value.to_string().replace('"', "") };
    let header = rows.first().map(|row| record(row).keys().cloned().collect::<Vec<_>>());
    let lines = header.into_iter().chain(rows.iter().map(|row| record(row).values().map(cell).collect()));
    lines.map(|cells| cells.join(",") + "\n").collect()
}

pub fn table(rows: &[Row], target: Option<Target>) -> String {
    let mut header = vec!["", "configuration", "SQNR, dB", "saturated", "latency", "samples/clock", "multipliers"];
    if let Some((dsp, ram)) = target.map(Target::block_names) {
        header.extend(["LUTs", "memory LUTs", "flip-flops", dsp, ram]);
    }
    let cells = rows.iter().map(|row| {
        let mut cells = vec![
            if row.unbeaten { "*" } else { "" }.to_owned(),
            row.config.to_string(),
            format!("{:.1}", row.sqnr_db),
            row.saturated.to_string(),
            row.config.latency().to_string(),
            format!("{:.3}", row.samples_per_clock),
            row.multipliers.to_string(),
        ];
        cells.extend(row.resources.iter().flat_map(Resources::amounts).map(|(_, amount)| amount.to_string()));
        cells
    });
    format!("{}\n\n* no other of its size is as accurate, as fast and as small", text::table(&header, 2, cells))
}

pub fn plot(file: PlotFile, rows: &[Row], target: Option<Target>) -> Result<()> {
    let cost = |row: &Row| row.resources.as_ref().map_or(row.multipliers, |used| used.luts + used.memory_luts) as f64;
    // A label leaves out the options that every row has.
    let options = |row: &Row| -> Vec<_> {
        row.config.to_string().split("--").skip(1).map(|option| option.trim().to_owned()).collect()
    };
    let label = |row: &Row| {
        let own = options(row).into_iter().filter(|option| !rows.iter().all(|other| options(other).contains(option)));
        own.collect::<Vec<_>>().join(", ").replace("core ", "")
    };
    let place = |row: &Row| (cost(row), row.sqnr_db);
    let (unbeaten, beaten): (Vec<_>, Vec<_>) = rows.iter().partition(|row| row.unbeaten);
    let mut series: Vec<_> = (1..)
        .zip(&unbeaten)
        .map(|(number, row)| {
            // Rows on one spot share one label, so that it can be read.
            let here = (1..).zip(&unbeaten).filter(|(_, other)| place(other) == place(row));
            let numbers: Vec<_> = here.map(|(number, _): (u32, _)| number.to_string()).collect();
            let name = format!("{number}: {}", label(row));
            Series { name, points: vec![place(row)], mark: Mark::Dots(numbers.join(", ")) }
        })
        .collect();
    if !beaten.is_empty() {
        let points = beaten.into_iter().map(place).collect();
        series.insert(0, Series { name: "beaten".to_owned(), points, mark: Mark::Dots(String::new()) });
    }
    let x =
        target.map_or("real multipliers".to_owned(), |target| format!("LUTs on {target}, with those used as memory"));
    file.draw("Accuracy against cost", &[Panel { x: Axis::linear(&x), y: Axis::linear("SQNR, dB"), series }])
}
