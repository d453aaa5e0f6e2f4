//! Finds the table in the first lines: where its rows start, and what its columns are called.

use super::cells::{self, Separator};
use super::lines::Line;
use super::number::{self, is_damaged, is_number};
use crate::ReadOptions;
use crate::columns::{Column, Role, same_name};
use crate::error::{Fault, Place, quoted};

pub(super) struct Table<'a> {
    pub columns: Vec<Column>,
    /// The rows of data among the first lines. There is at least one.
    pub rows: Vec<Row<'a>>,
}

pub(super) struct Row<'a> {
    pub line: &'a Line,
    pub cells: Vec<&'a str>,
}

impl Row<'_> {
    /// Which cells hold numbers, up to the last that does.
    fn shape(&self) -> Vec<bool> {
        let mut shape: Vec<bool> = self.cells.iter().map(|cell| is_number(cell)).collect();
        while shape.pop_if(|is_number| !*is_number).is_some() {}
        shape
    }

    fn is_text(&self) -> bool {
        !self.cells.is_empty() && !self.cells.iter().any(|cell| is_number(cell) || is_damaged(cell))
    }

    fn mentions_number(&self) -> bool {
        self.line.text.split([' ', ',', ';', '\t']).any(is_number)
    }

    fn is_units(&self) -> bool {
        self.cells.iter().all(|cell| cell.is_empty() || cells::is_unit(cell))
    }

    /// pandas names columns `,0,1` unless told otherwise.
    fn is_pandas_header(&self) -> bool {
        matches!(&self.cells[..], ["", names @ ..] if (0..).zip(names).all(|(index, name)| name.parse() == Ok(index)))
    }

    /// How much this looks like the names of the columns.
    fn known_names(&self, options: &ReadOptions) -> usize {
        let wanted = options.columns.iter().flat_map(|list| list.split(',')).filter(|entry| !is_number(entry.trim()));
        let asked_for = |cell: &str| wanted.clone().any(|entry| same_name(entry, cell));
        self.cells.iter().map(|cell| usize::from(Role::of(cell).is_some()) + 2 * usize::from(asked_for(cell))).sum()
    }

    fn names_both_parts(&self) -> bool {
        let has = |role| self.cells.iter().any(|cell| Role::of(cell) == Some(role));
        (has(Role::Real) && has(Role::Imaginary)) || (has(Role::InPhase) && has(Role::Quadrature))
    }
}

impl<'a> Table<'a> {
    pub fn find(
        lines: &'a [Line],
        separator: Separator,
        options: &ReadOptions,
        notices: &mut Vec<String>,
    ) -> Result<Self, Fault> {
        let split = |line: &'a Line| Row { line, cells: separator.cells(&line.text) };
        let mut above: Vec<Row> = lines.iter().filter(|line| line.comment().is_none()).map(split).collect();
        let (start, width) = find_start(&above, options).ok_or_else(|| {
            let last = lines.last().map_or(0, |line| line.number);
            Fault::new(format!("no samples: no row of numbers up to line {last}"))
        })?;
        let rows = above.split_off(start);

        // numpy's savetxt puts the header in a comment.
        let comments = lines.iter().take_while(|line| line.number < rows[0].line.number).filter_map(|line| {
            let splits = [separator, cells::COMMA, Separator::Spaces].map(|by| Some(by.cells(line.comment()?)));
            let row = Row { line, cells: splits.into_iter().flatten().find(|cells| cells.len() == width)? };
            (row.known_names(options) > 0).then_some(row)
        });
        let comments: Vec<Row> = comments.collect();
        let header = find_header(&above, width, options).or(comments.last());
        let could_be_data = |row: &&Row| match header {
            Some(header) if header.line.number != row.line.number => header.line.number < row.line.number,
            _ => row.mentions_number() && !row.is_pandas_header(),
        };
        if let Some(row) = above.last().filter(|row| !row.is_units()).filter(could_be_data) {
            notices.push(format!("taking line {} ({}) as a heading", row.line.number, quoted(&row.line.text)));
        }

        let column = |index: usize| {
            let numbers = rows.iter().filter_map(|row| row.cells.get(index)).filter(|cell| !cell.is_empty());
            Column {
                name: header.map(|header| header.cells.get(index).copied().unwrap_or_default().to_owned()),
                is_numeric: numbers.clone().any(|cell| is_number(cell) || is_damaged(cell)),
                is_complex: numbers.filter_map(|cell| number::parse_either(cell)).any(|number| number.is_complex),
            }
        };
        let columns = (0..header.map_or(width, |header| header.cells.len())).map(column).collect();
        Ok(Self { columns, rows })
    }

    /// Refuses two unnamed columns of which the first looks more like time than like real parts.
    pub fn check_not_time(&self, first: usize, second: usize) -> Result<(), Fault> {
        /// A signal may rise for this many samples by chance, but not in even steps.
        const LONG_RISE: usize = 32;
        let values = |index: usize| -> Vec<f64> {
            let numbers = self.rows.iter().filter_map(|row| number::parse_either(row.cells.get(index)?));
            numbers.map(|number| number.value.re).collect()
        };
        let steps: Vec<f64> = values(first).windows(2).map(|pair| pair[1] - pair[0]).collect();
        let is_even = steps.len() >= 2 && steps.iter().all(|step| (step / steps[0] - 1.0).abs() < 0.02);
        let rises = steps.iter().all(|&step| step > 0.0) && (is_even || steps.len() >= LONG_RISE);
        if !rises || values(second).iter().all(|&value| value == 0.0) {
            return Ok(());
        }
        let (first, second) = (first + 1, second + 1);
        let cause = format!("column {first} rises steadily, so it could be time or the real part");
        let fix = format!("say --columns {second} or --columns {first},{second}");
        Err(Fault::at(Place::Line(self.rows[0].line.number), format!("{cause}; {fix}")))
    }
}

/// The first row of data, and the table's width.
///
/// A broken first row has to count as data, so that it is reported and not skipped as a title.
fn find_start(rows: &[Row], options: &ReadOptions) -> Option<(usize, usize)> {
    let is_header = |index: usize| rows[index].is_text() || (index == 0 && rows[0].is_pandas_header());
    let shapes: Vec<Vec<bool>> = rows.iter().map(Row::shape).collect();
    let named = rows.iter().position(Row::names_both_parts).map_or(0, |header| header + 1);
    let numeric = (named..rows.len()).filter(|&index| !shapes[index].is_empty() && !is_header(index));
    let frequency = |index: &usize| shapes[named..].iter().filter(|&shape| *shape == shapes[*index]).count();
    let usual = &shapes[numeric.clone().max_by_key(frequency)?];
    let typical = numeric.clone().find(|&index| shapes[index] == *usual)?;
    let width =
        rows[typical..].iter().map(|row| row.cells.len()).max().filter(|_| rows[typical].cells.len() > usual.len());
    let width = width.unwrap_or(rows[typical].cells.len());

    let starts_with_number = |row: &Row| {
        row.cells.iter().find(|cell| !cell.is_empty()).is_some_and(|cell| is_number(cell) || is_damaged(cell))
    };
    let headers = (0..typical).rev().filter(|&index| is_header(index) && rows[index].cells.len() >= width);
    let start = match headers.clone().find(|&index| named > 0 || rows[index].known_names(options) > 0) {
        // Below known names everything with a number is data.
        Some(header) => (header + 1..typical).find(|&index| !rows[index].is_text() || rows[index].mentions_number()),
        None => {
            (headers.max().map_or(named, |header| header + 1)..typical).find(|&index| starts_with_number(&rows[index]))
        }
    };
    Some((start.unwrap_or(typical), width))
}

/// Of the titles, group names, names and units above the data, the names.
fn find_header<'r, 'a>(above: &'r [Row<'a>], width: usize, options: &ReadOptions) -> Option<&'r Row<'a>> {
    let fits = |row: &&Row| (row.is_text() || row.is_pandas_header()) && row.cells.len() >= width;
    let candidates = above.iter().filter(|row| row.names_both_parts() || fits(row));
    candidates.max_by_key(|row| (row.names_both_parts(), row.known_names(options), !row.is_units()))
}
