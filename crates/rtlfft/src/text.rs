//! Results on standard output.

use std::io::{self, Write};

use anyhow::{Result, bail};
use comfy_table::{CellAlignment, Table, presets};
use serde_json::Value;

/// Prints a line. A reader that has had enough, such as `head`, is no error.
pub fn print(text: &str) -> Result<()> {
    match rtlfft_tools::progress::hidden(|| writeln!(io::stdout(), "{text}")) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => bail!("cannot write to standard output: {error}"),
        _ => Ok(()),
    }
}

pub fn print_json(value: &Value) -> Result<()> {
    print(&format!("{value:#}"))
}

/// A Markdown table, whose first `labels` columns are text and whose others are numbers.
pub fn table(header: &[&str], labels: usize, rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let mut table = Table::new();
    table
        .load_preset(presets::ASCII_MARKDOWN)
        .set_header(header)
        .add_rows(rows);
    table
        .column_iter_mut()
        .skip(labels)
        .for_each(|column| column.set_cell_alignment(CellAlignment::Right));
    table.to_string()
}

/// A table as [`table`] draws it, but with fixed widths, so that each row can be printed as soon as it is known.
pub struct Columns {
    pub widths: Vec<usize>,
    /// How many of the first columns are text.
    pub labels: usize,
}

impl Columns {
    pub fn header(&self, names: &[impl AsRef<str>]) -> String {
        let rule: String = self.widths.iter().map(|width| "-".repeat(width + 2) + "|").collect();
        format!("{}\n|{rule}", self.row(names))
    }

    pub fn row(&self, cells: &[impl AsRef<str>]) -> String {
        let cells = cells
            .iter()
            .map(AsRef::as_ref)
            .zip(&self.widths)
            .enumerate()
            .map(|(column, (cell, &width))| {
                if column < self.labels {
                    format!(" {cell:<width$} |")
                } else {
                    format!(" {cell:>width$} |")
                }
            });
        format!("|{}", String::from_iter(cells))
    }
}

/// Aligned lines of a name and its value.
pub fn fields(fields: &[(&str, String)]) -> String {
    let width = fields.iter().map(|(name, _)| name.len()).max().unwrap_or(0);
    fields
        .iter()
        .map(|(name, value)| format!("{name:width$}  {value}"))
        .collect::<Vec<_>>()
        .join("\n")
}

pub fn verdict(passed: bool) -> String {
    if passed { "pass" } else { "FAIL" }.to_owned()
}

pub fn plural(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// With this many `decimals`, or with more if those would show fewer than two of its digits.
pub fn figure(value: f64, decimals: usize) -> String {
    let needed = if value > 0.0 {
        (1.0 - value.log10().floor()).clamp(0.0, 12.0) as usize
    } else {
        0
    };
    format!("{value:.*}", decimals.max(needed))
}
