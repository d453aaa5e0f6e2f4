//! CSV, TSV and plain text. The first lines settle the layout, and every later row must keep to it.

pub(crate) mod analysers;
pub(crate) mod bases;
mod cells;
mod dialect;
pub(crate) mod encoding;
mod field;
pub(crate) mod lines;
pub(crate) mod number;
mod rows;
pub(crate) mod scopes;
mod table;

use crate::ReadOptions;
use crate::columns::{self, Column};
use crate::error::{FileError, Place, quoted};
use crate::input::Input;
use crate::source::{Facts, Source};
use crate::spool::Spool;
use cells::Separator;
use field::Field;
use lines::{Line, Lines, MAX_LINE_BYTES};
use number::Mark;
use rows::{RowFormat, Rows};
use table::{Row, Table};

/// The lines that settle the layout, counting comments but not blank lines.
const LOOKAHEAD_LINES: usize = 1000;

struct Layout {
    separator: Separator,
    columns: Vec<Column>,
    /// The number of the line at which the rows start.
    first_row: u64,
    /// It is from a logic analyser.
    is_capture: bool,
    sample_rate: Option<f64>,
}

pub(crate) fn open(
    input: Input,
    options: &ReadOptions,
    core_width: Option<u32>,
    notices: &mut Vec<String>,
) -> Result<Box<dyn Source>, FileError> {
    let mut lines = Lines::new(encoding::decoded(input));
    let mut first_lines = look_ahead(&mut lines)?;
    let mut layout = match analysers::recognise(&first_lines, notices)? {
        Some(layout) => layout,
        None => find_layout(&first_lines, options, notices)?,
    };
    first_lines.retain(|line| line.number >= layout.first_row);
    let rows = first_lines.iter().filter(|line| line.comment().is_none());
    let rows: Vec<Row> = rows
        .map(|line| Row {
            line,
            cells: layout.separator.cells(&line.text),
        })
        .collect();
    let is_left_to_us = options.columns.is_none() && options.channel.is_none() && options.valid.is_none();
    let has_no_names = layout.columns[0].name.is_none();

    if let [row] = &rows[..]
        && is_left_to_us
        && has_no_names
        && (row.cells.len() > 2 || layout.columns.iter().all(|column| column.is_complex))
        && !lines.read(&mut Line::default())?
    {
        return row_vector(row, layout.separator, options, core_width, notices);
    }

    let valid = options
        .valid
        .as_deref()
        .map_or(Ok(Vec::new()), |list| columns::listed(&layout.columns, list, "--valid"))?;
    valid.iter().for_each(|&index| layout.columns[index].is_numeric = false);
    let selection = columns::select(&layout.columns, options, notices)?;
    let selected: Vec<usize> = [selection.re].into_iter().chain(selection.im).collect();
    let cells_of = |index: usize| {
        rows.iter()
            .filter_map(move |row| Some((row.line.number, *row.cells.get(index)?)))
    };
    let field = |&index: &usize| {
        Field::new(
            index,
            &layout.columns[index],
            &Vec::from_iter(cells_of(index)),
            options,
            core_width,
        )
    };
    let fields = selected.iter().map(field).collect::<Result<Vec<_>, _>>()?;
    if selection.im.is_some() && options.packed.is_some() {
        return Err(FileError::new(
            "--packed splits the words of one column; pick it with --columns",
        ));
    }
    if let Some(im) = selection.im.filter(|_| is_left_to_us && !options.iq && has_no_names) {
        table::check_not_time(&rows, selection.re, im)?;
    }
    if layout.is_capture && valid.is_empty() {
        notices.extend(unused_valid(&layout.columns, &rows));
    }

    let cells = selected
        .iter()
        .copied()
        .chain(0..layout.columns.len())
        .flat_map(cells_of)
        .map(|(_, cell)| cell);
    let mark = dialect::mark(cells, layout.separator, notices);
    let facts = Facts {
        sample_rate: layout.sample_rate,
        is_complex: selection.im.is_some() || options.packed.is_some() || layout.columns[selection.re].is_complex,
        range: fields
            .iter()
            .map(|field| field.coding.range())
            .max_by_key(|range| range.bits)
            .unwrap_or_default(),
        ..Facts::default()
    };
    let format = RowFormat {
        separator: layout.separator,
        mark,
        fields,
        valid,
        width: layout.columns.len(),
        facts,
    };
    Ok(Box::new(Rows::new(first_lines, lines, format)))
}

fn look_ahead(lines: &mut Lines) -> Result<Vec<Line>, FileError> {
    let (mut ahead, mut bytes, mut line) = (Vec::new(), 0, Line::default());
    while ahead.len() < LOOKAHEAD_LINES && bytes <= MAX_LINE_BYTES && lines.read(&mut line)? {
        bytes += line.text.len();
        ahead.push(std::mem::take(&mut line));
    }
    Ok(ahead)
}

fn find_layout(lines: &[Line], options: &ReadOptions, notices: &mut Vec<String>) -> Result<Layout, FileError> {
    let mut decimal = bases::as_decimal(lines, options.base.unwrap_or(10));
    let separator = match decimal.first().and_then(dialect::declared_separator) {
        Some(separator) => {
            decimal.remove(0);
            separator
        }
        None => dialect::separator(&decimal, options, notices)?,
    };
    let sample_rate =
        scopes::cut_time_base(&mut decimal, separator).or_else(|| scopes::stated_rate(&decimal, separator));
    let table = Table::find(&decimal, separator, options, notices);
    if options.base.is_none() {
        bases::check_not_hex(
            lines,
            table.as_ref().ok().map(|table| table.first_row),
            options.columns.is_some(),
        )?;
    }
    let Table { columns, first_row } = table?;
    let mut layout = Layout {
        separator,
        columns,
        first_row,
        is_capture: false,
        sample_rate,
    };
    scopes::find_time(&mut layout, &decimal);
    Ok(layout)
}

/// An analyser takes a row on every cycle, whether or not it has a sample.
fn unused_valid(columns: &[Column], rows: &[Row]) -> Option<String> {
    columns.iter().enumerate().find_map(|(index, column)| {
        let name = column
            .name
            .as_deref()
            .filter(|name| crate::probe_name::leaf(name).to_lowercase().contains("valid"))?;
        let is_ever_low = rows.iter().any(|row| row.cells.get(index) == Some(&"0"));
        is_ever_low.then(|| {
            format!(
                "every row is read, though {} is 0 in some; --valid {} drops those",
                quoted(name),
                index + 1
            )
        })
    })
}

/// All the samples on one line, as MATLAB writes a row vector.
fn row_vector(
    row: &Row,
    separator: Separator,
    options: &ReadOptions,
    core_width: Option<u32>,
    notices: &mut Vec<String>,
) -> Result<Box<dyn Source>, FileError> {
    let mark = dialect::mark(row.cells.iter().copied(), separator, notices).unwrap_or(Mark::Point);
    let cells: Vec<_> = row.cells.iter().map(|&cell| (row.line.number, cell)).collect();
    let (mut field, mut spool) = (
        Field::new(0, &Column::new(None, true, false), &cells, options, core_width)?,
        Spool::new(),
    );
    for (column, &(line, cell)) in (1..).zip(&cells) {
        let number = field
            .parse(cell, mark)
            .map_err(|cause| FileError::at(Place::Cell { line, column }, cause))?;
        spool.is_complex |= number.is_complex;
        spool.push(number.value)?;
    }
    Ok(Box::new(spool.replay(Facts {
        range: field.coding.range(),
        ..Facts::default()
    })?))
}
