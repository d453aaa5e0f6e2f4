//! The bar chart of our cores beside other open ones, from the table on the performance page.

use anyhow::{Context, Result};

use crate::{files::read, markdown, svg::Svg};

/// The rows of the table that get a panel, and which way is better.
const PANELS: [(&str, &str); 6] = [
    ("rms error, LSB", "lower"),
    ("ECP5 clock, MHz", "higher"),
    ("xc7 LUT sites", "lower"),
    ("xc7 flip-flops", "lower"),
    ("xc7 DSP48E1", "lower"),
    ("xc7 RAMB18", "lower"),
];
const NAMES: usize = 170;
const LONGEST_BAR: f64 = 150.0;
const PANEL: usize = 380;
const PITCH: usize = 20;

pub fn file() -> Result<(String, String)> {
    let page = read("docs/performance.md")?;
    let table = &page[markdown::find_block(&page, "bench", "comparison")?];
    let rows = Vec::from_iter(table.lines().map(markdown::cells));
    let (cores, mut svg) = (&rows[0][1..], Svg::default());
    let height = PITCH * (cores.len() + 2);
    for (at, (label, better)) in PANELS.into_iter().enumerate() {
        let row = rows.iter().find(|row| row[0] == label);
        let figures = &row.with_context(|| format!("the comparison has no row `{label}`"))?[1..];
        let largest = figures
            .iter()
            .filter_map(|figure| figure.parse().ok())
            .fold(1e-9, f64::max);
        let (left, top) = (at % 2 * PANEL, at / 2 * height + PITCH);
        svg.text("bold", (left + 10, top), &format!("{label} ({better} is better)"));
        for (y, (core, figure)) in (top + 8..).step_by(PITCH).zip(cores.iter().zip(figures)) {
            svg.text("end", (left + NAMES - 6, y + 12), &core.replace('`', ""));
            let Ok(value) = figure.parse::<f64>() else {
                svg.text("faint", (left + NAMES, y + 12), "not measured");
                continue;
            };
            let length = (LONGEST_BAR * value / largest).round() as usize;
            let owner = if core.contains("rtlfft") { "ours" } else { "theirs" };
            svg.rectangle(owner, (left + NAMES, y), (length, 15));
            svg.text("faint", (left + NAMES + length + 5, y + 12), figure);
        }
    }
    let size = (2 * PANEL, PANELS.len() / 2 * height);
    Ok(("docs/figures/comparison.svg".to_owned(), svg.finish(size)))
}
