//! CSV, TSV and plain text. The first lines settle the layout, and every later row must keep to it.

mod cells;
mod dialect;
pub(crate) mod encoding;
pub(crate) mod lines;
pub(crate) mod number;
mod rows;
mod table;

use crate::ReadOptions;
use crate::columns;
use crate::error::{Fault, Place};
use crate::input::Input;
use crate::source::{Facts, Source};
use crate::spool::Spool;
use lines::{Line, Lines, MAX_LINE_BYTES};
use number::Mark;
use rows::{RowFormat, Rows};
use table::{Row, Table};

/// The lines that settle the layout, counting comments but not blank lines.
const LOOKAHEAD_LINES: usize = 1000;

pub(crate) fn open(input: Input, options: &ReadOptions, notices: &mut Vec<String>) -> Result<Box<dyn Source>, Fault> {
    let mut lines = Lines::new(encoding::decoded(input));
    let mut first_lines = look_ahead(&mut lines)?;
    let separator = match first_lines.first().and_then(dialect::declared_separator) {
        Some(separator) => {
            first_lines.remove(0);
            separator
        }
        None => dialect::separator(&first_lines, options, notices)?,
    };
    let table = Table::find(&first_lines, separator, options, notices)?;
    let has_header = table.columns[0].name.is_some();
    let is_left_to_us = options.columns.is_none() && options.channel.is_none() && !options.iq;

    if let [row] = &table.rows[..]
        && is_left_to_us
        && !has_header
        && (row.cells.len() > 2 || table.columns.iter().all(|column| column.is_complex))
        && !lines.read(&mut Line::default())?
    {
        let mark = dialect::mark(row.cells.iter().copied(), separator, notices);
        return row_vector(row, mark.unwrap_or(Mark::Point));
    }

    let selection = columns::select(&table.columns, options, notices)?;
    if let Some(im) = selection.im.filter(|_| is_left_to_us && !has_header) {
        table.check_not_time(selection.re, im)?;
    }
    let selected = [Some(selection.re), selection.im].into_iter().flatten();
    let cells = selected
        .chain(0..table.columns.len())
        .flat_map(|index| table.rows.iter().filter_map(move |row| row.cells.get(index).copied()));
    let mark = dialect::mark(cells, separator, notices);
    let format = RowFormat { separator, mark, selection, width: table.columns.len() };
    let first_row = table.rows[0].line.number;
    first_lines.retain(|line| line.number >= first_row);
    Ok(Box::new(Rows::new(first_lines, lines, format)))
}

fn look_ahead(lines: &mut Lines) -> Result<Vec<Line>, Fault> {
    let (mut ahead, mut bytes, mut line) = (Vec::new(), 0, Line::default());
    while ahead.len() < LOOKAHEAD_LINES && bytes <= MAX_LINE_BYTES && lines.read(&mut line)? {
        bytes += line.text.len();
        ahead.push(std::mem::take(&mut line));
    }
    Ok(ahead)
}

/// All the samples on one line, as MATLAB writes a row vector.
fn row_vector(row: &Row, mark: Mark) -> Result<Box<dyn Source>, Fault> {
    let mut spool = Spool::new();
    for (column, cell) in (1..).zip(&row.cells) {
        let place = Place::Cell { line: row.line.number, column };
        let number = number::finite(cell, mark).map_err(|cause| Fault::at(place, cause))?;
        spool.push(number.value)?;
    }
    Ok(Box::new(spool.replay(Facts::default())?))
}
