//! Finds the table in the first lines: where its rows start, and what its columns are called.

use super::cells::{self, Separator};
use super::lines::Line;
use super::number::{self, is_damaged, is_number};
use crate::ReadOptions;
use crate::columns::{Column, Role, same_name};
use crate::error::{FileError, Place, quoted};

/// As oscilloscopes write them, with no brackets.
const BARE_UNITS: [&str; 9] = [
    "s", "second", "seconds", "sequence", "v", "mv", "volt", "volts", "ampere",
];

pub(super) struct Table {
    pub columns: Vec<Column>,
    /// The number of the first line of data.
    pub first_row: u64,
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
        let is_bare_unit = |cell: &str| BARE_UNITS.iter().any(|unit| unit.eq_ignore_ascii_case(cell));
        self.cells
            .iter()
            .all(|cell| cell.is_empty() || cells::is_unit(cell) || is_bare_unit(cell))
    }

    /// pandas names columns `,0,1` unless told otherwise.
    fn is_pandas_header(&self) -> bool {
        matches!(&self.cells[..], ["", names @ ..] if (0..).zip(names).all(|(index, name)| name.parse() == Ok(index)))
    }

    /// How much this looks like the names of the columns.
    fn known_names(&self, options: &ReadOptions) -> usize {
        let wanted = options
            .columns
            .iter()
            .flat_map(|list| list.split(','))
            .filter(|entry| !is_number(entry.trim()));
        let asked_for = |cell: &str| wanted.clone().any(|entry| same_name(entry, cell));
        self.cells
            .iter()
            .map(|cell| usize::from(Role::of(cell).is_some()) + 2 * usize::from(asked_for(cell)))
            .sum()
    }

    fn names_both_components(&self) -> bool {
        let has = |role| self.cells.iter().any(|cell| Role::of(cell) == Some(role));
        Role::PAIRS.into_iter().any(|(re, im)| has(re) && has(im))
    }
}

impl Table {
    pub fn find<'a>(
        lines: &'a [Line],
        separator: Separator,
        options: &ReadOptions,
        notices: &mut Vec<String>,
    ) -> Result<Self, FileError> {
        let split = |line: &'a Line| Row {
            line,
            cells: separator.cells(&line.text),
        };
        let mut above: Vec<Row> = lines
            .iter()
            .filter(|line| line.comment().is_none())
            .map(split)
            .collect();
        let Start {
            index: start,
            width,
            settings,
        } = find_start(&above, options).ok_or_else(|| {
            let last = lines.last().map_or(0, |line| line.number);
            FileError::new(format!("no samples: no row of numbers up to line {last}"))
        })?;
        let rows = above.split_off(start);

        // numpy's savetxt puts the header in a comment.
        let comments = lines
            .iter()
            .take_while(|line| line.number < rows[0].line.number)
            .filter_map(|line| {
                let splits = [separator, cells::COMMA, Separator::Spaces].map(|by| Some(by.cells(line.comment()?)));
                let row = Row {
                    line,
                    cells: splits.into_iter().flatten().find(|cells| cells.len() == width)?,
                };
                (row.known_names(options) > 0).then_some(row)
            });
        let comments: Vec<Row> = comments.collect();
        let header = find_header(&above, width, options).or(comments.last());
        let could_be_data = |row: &&Row| match header {
            Some(header) if header.line.number != row.line.number => header.line.number < row.line.number,
            _ => row.mentions_number() && !row.is_pandas_header(),
        };
        if let Some(row) = above.last().filter(|row| !row.is_units()).filter(could_be_data) {
            notices.push(format!(
                "taking line {} ({}) as a heading",
                row.line.number,
                quoted(&row.line.text)
            ));
        }

        let is_of_numbers = |row: &&Row| {
            !row.cells.is_empty() && row.cells.iter().all(|cell| is_number(cell)) && !row.is_pandas_header()
        };
        if let Some(row) = above.iter().find(is_of_numbers) {
            notices.push(format!(
                "the samples start in line {}; the numbers above that, from line {}, are left out",
                rows[0].line.number, row.line.number
            ));
        }

        let column = |index: usize| {
            let numbers = rows
                .iter()
                .filter_map(|row| row.cells.get(index))
                .filter(|cell| !cell.is_empty());
            Column::new(
                header.map(|header| header.cells.get(index).copied().unwrap_or_default().to_owned()),
                index >= settings && numbers.clone().any(|cell| is_number(cell) || is_damaged(cell)),
                numbers
                    .filter_map(|cell| number::parse_either(cell))
                    .any(|number| number.is_complex),
            )
        };
        let columns = (0..header.map_or(width, |header| header.cells.len()))
            .map(column)
            .collect();
        Ok(Self {
            columns,
            first_row: rows[0].line.number,
        })
    }
}

/// Refuses two unnamed columns of which the first looks more like time than like real components.
pub(super) fn check_not_time(rows: &[Row], first: usize, second: usize) -> Result<(), FileError> {
    /// A signal may rise for this many samples by chance, but not in even steps.
    const LONG_RISE: usize = 32;
    let values = |index: usize| -> Vec<f64> {
        let numbers = rows
            .iter()
            .filter_map(|row| number::parse_either(row.cells.get(index)?));
        numbers.map(|number| number.value.re).collect()
    };
    let steps: Vec<f64> = values(first).windows(2).map(|pair| pair[1] - pair[0]).collect();
    let is_even = steps.len() >= 2 && steps.iter().all(|step| (step / steps[0] - 1.0).abs() < 0.02);
    let rises = steps.iter().all(|&step| step > 0.0) && (is_even || steps.len() >= LONG_RISE);
    // Time that is printed with too few digits stands still between its steps.
    let climbs = steps.len() >= LONG_RISE
        && steps.iter().all(|&step| step >= 0.0)
        && steps.iter().filter(|&&step| step > 0.0 && step < 1.0).count() >= 4;
    if !(rises || climbs) || values(second).iter().all(|&value| value == 0.0) {
        return Ok(());
    }
    let (first, second) = (first + 1, second + 1);
    let cause = format!("column {first} rises steadily, so it could be time or the real component");
    let fix = format!("say --columns {second} or --columns {first},{second}");
    Err(FileError::at(
        Place::Line(rows[0].line.number),
        format!("{cause}; {fix}"),
    ))
}

struct Start {
    /// Of the first row of data.
    index: usize,
    width: usize,
    /// How many columns on the left hold an instrument's settings.
    settings: usize,
}

/// An oscilloscope writes a setting and its value beside each of its first rows, and leaves those cells empty in the rest.
fn beside_settings(rows: &[Row], shapes: &[Vec<bool>]) -> Option<Start> {
    // The very last row may be cut short.
    let last = rows.len().saturating_sub(2);
    let (width, settings) = (
        shapes.get(last)?.len(),
        shapes[last].iter().rposition(|is_number| !is_number)? + 1,
    );
    let has_samples = |index: &usize| {
        shapes[*index]
            .get(settings..)
            .is_some_and(|rest| rest.len() == width - settings && !rest.contains(&false))
    };
    let index = (0..=last).rev().take_while(has_samples).last()?;
    let is_setting = |row: &Row| row.cells[0].starts_with(char::is_alphabetic) && !is_number(row.cells[0]);
    let has_gap =
        rows[index..=last].iter().any(|row| row.cells[0].is_empty()) || rows[index].cells[0] == "Record Length";
    // Anything odd above that is left to the usual search, which reports it.
    let is_whole = shapes[..index].iter().all(|shape| shape.len() <= settings);
    (settings >= 2 && is_setting(&rows[index]) && has_gap && is_whole).then_some(Start { index, width, settings })
}

/// A broken first row has to count as data, so that it is reported and not skipped as a title.
fn find_start(rows: &[Row], options: &ReadOptions) -> Option<Start> {
    let is_header = |index: usize| rows[index].is_text() || (index == 0 && rows[0].is_pandas_header());
    let shapes: Vec<Vec<bool>> = rows.iter().map(Row::shape).collect();
    if let Some(start) = beside_settings(rows, &shapes) {
        return Some(start);
    }
    let named = rows
        .iter()
        .position(Row::names_both_components)
        .map_or(0, |header| header + 1);
    let numeric = (named..rows.len()).filter(|&index| !shapes[index].is_empty() && !is_header(index));
    let frequency = |index: &usize| shapes[named..].iter().filter(|&shape| *shape == shapes[*index]).count();
    let usual = &shapes[numeric.clone().max_by_key(frequency)?];
    let typical = numeric.clone().find(|&index| shapes[index] == *usual)?;
    let width = rows[typical..]
        .iter()
        .map(|row| row.cells.len())
        .max()
        .filter(|_| rows[typical].cells.len() > usual.len());
    let width = width.unwrap_or(rows[typical].cells.len());

    let starts_with_number = |row: &Row| {
        row.cells
            .iter()
            .find(|cell| !cell.is_empty())
            .is_some_and(|cell| is_number(cell) || is_damaged(cell))
    };
    let headers = (0..typical)
        .rev()
        .filter(|&index| is_header(index) && rows[index].cells.len() >= width);
    let start = match headers
        .clone()
        .find(|&index| named > 0 || rows[index].known_names(options) > 0)
    {
        // Below known names everything with a number is data.
        Some(header) => (header + 1..typical).find(|&index| !rows[index].is_text() || rows[index].mentions_number()),
        None => {
            (headers.max().map_or(named, |header| header + 1)..typical).find(|&index| starts_with_number(&rows[index]))
        }
    };
    Some(Start {
        index: start.unwrap_or(typical),
        width,
        settings: 0,
    })
}

/// Of the titles, group names, names and units above the data, the names.
fn find_header<'r, 'a>(above: &'r [Row<'a>], width: usize, options: &ReadOptions) -> Option<&'r Row<'a>> {
    let fits = |row: &&Row| (row.is_text() || row.is_pandas_header()) && row.cells.len() >= width;
    let candidates = above.iter().filter(|row| row.names_both_components() || fits(row));
    candidates.max_by_key(|row| (row.names_both_components(), row.known_names(options), !row.is_units()))
}
