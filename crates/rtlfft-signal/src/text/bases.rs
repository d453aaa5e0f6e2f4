//! Numbers in other bases than ten: finds the table that they are in, and sees when a table only seems decimal.

use super::lines::Line;
use super::number::is_number;
use crate::error::{FileError, Place, quoted};
use crate::words::word::{has_only_digits, is_unknown, marked};

/// Whatever the separator is, it is among these.
fn is_between_cells(c: char) -> bool {
    c.is_whitespace() || ",;|\"'".contains(c)
}

fn tokens(line: &Line) -> impl Iterator<Item = &str> {
    let text = if line.comment().is_some() {
        ""
    } else {
        line.text.split("//").next().unwrap_or_default()
    };
    text.split(is_between_cells).filter(|token| !token.is_empty())
}

fn is_word(token: &str, base: u32) -> bool {
    let unsigned = token.trim_start_matches('-');
    has_only_digits(unsigned, base) || marked(unsigned).is_some()
}

/// Whether the first word of a file is a column's name, though it could be hexadecimal. `below` is the next one's length.
pub(crate) fn is_likely_name(token: &str, below: Option<usize>) -> bool {
    let lower = token.to_ascii_lowercase();
    let is_adc_or_dac = lower.starts_with("adc") || lower.starts_with("dac");
    let is_short = token.len() <= 2 && token.starts_with(char::is_alphabetic);
    (is_short || is_adc_or_dac) && below.is_some_and(|len| len != token.len())
}

/// The lines with each row of words spelt as ones, so that the search for a decimal table finds it.
pub(super) fn as_decimal(lines: &[Line], base: u32) -> Vec<Line> {
    let is_row = |line: &Line| tokens(line).all(|token| is_word(token, base) || is_number(token));
    let mut rows = lines
        .iter()
        .filter(|line| tokens(line).next().is_some() && is_row(line));
    let (first, below) = (rows.next(), rows.next());
    let is_heading = |line: &Line| {
        let lengths = below
            .into_iter()
            .flat_map(tokens)
            .map(|token| Some(token.len()))
            .chain(std::iter::repeat(None));
        tokens(line).zip(lengths).all(|(token, len)| is_likely_name(token, len))
    };
    let heading = first.filter(|line| is_heading(line)).map(|line| line.number);

    let respell = |line: &Line| {
        let cells = line.text.split_inclusive(is_between_cells).map(|piece| {
            let token = piece.trim_end_matches(is_between_cells);
            let is_plain = !is_word(token, base) || token.bytes().all(|c| c.is_ascii_digit());
            if is_plain {
                piece.to_owned()
            } else {
                "1".repeat(token.len()) + &piece[token.len()..]
            }
        });
        let text = if is_row(line) && heading != Some(line.number) {
            cells.collect()
        } else {
            line.text.clone()
        };
        Line { text, ..*line }
    };
    lines.iter().map(respell).collect()
}

/// Refuses a file whose rows of hexadecimal would pass for titles or labels. `first_row` is the first that seems decimal.
pub(super) fn check_not_hex(lines: &[Line], first_row: Option<u64>, columns_are_given: bool) -> Result<(), FileError> {
    let lettered = |line| {
        let has_letter = |token: &&str| !is_number(token) && !is_unknown(token) && marked(token).is_none();
        tokens(line)
            .find(has_letter)
            .filter(|_| tokens(line).all(|token| is_word(token, 16)))
    };
    let suspects: Vec<_> = lines.iter().filter_map(|line| Some((line, lettered(line)?))).collect();
    let (above, below): (Vec<_>, Vec<_>) = suspects
        .iter()
        .partition(|(line, _)| first_row.is_none_or(|row| line.number < row));
    let row = lines.iter().find(|line| Some(line.number) == first_row);
    let is_heading = |line| {
        let lengths = row
            .into_iter()
            .flat_map(tokens)
            .map(str::len)
            .chain(std::iter::repeat(0));
        // Samples of one digit, and an ADC's codes, are so often decimal that a name of their length is still one.
        let is_name = |token: &str, len| is_likely_name(token, Some(if token.len() == 2 { len } else { 0 }));
        tokens(line).zip(lengths).all(|(token, len)| is_name(token, len))
    };
    let is_decimal = |token: &str| is_number(token) && token.contains(['.', '+', '-']);
    let has_decimals = lines
        .iter()
        .filter(|line| first_row <= Some(line.number))
        .flat_map(tokens)
        .any(is_decimal);
    let found = match (&above[..], &below[..]) {
        (&[&(line, _)], _) if is_heading(line) => None,
        (&[_], []) if first_row.is_some() && has_decimals => None,
        (&[first, ..], _) => Some(first),
        (_, &[first, _, ..]) if !columns_are_given => Some(first),
        _ => None,
    };
    found.map_or(Ok(()), |(line, token)| {
        Err(FileError::at(Place::Line(line.number), seems_hex(token)))
    })
}

pub(super) fn seems_hex(token: &str) -> String {
    format!(
        "{} looks hexadecimal; say --base 16, or --base 10 if the samples are decimal",
        quoted(token)
    )
}

/// Watches a column that nothing gives a base for, while all its words have one length and no sign.
pub(super) struct Doubt {
    len: usize,
    has_plain_digits: bool,
}

impl Doubt {
    /// Judges a column's first cells, each with its line. `bus` is its width in bits, if its name gives one.
    pub fn of(cells: &[(u64, &str)], bus: Option<u32>) -> Result<Option<Self>, FileError> {
        let Some(&(first_line, first)) = cells
            .first()
            .filter(|_| cells.iter().all(|(_, cell)| has_only_digits(cell, 16)))
        else {
            return Ok(None);
        };
        let is_uniform = cells.iter().all(|(_, cell)| cell.len() == first.len());
        if cells.iter().all(|(_, cell)| has_only_digits(cell, 2)) {
            // An impulse or a step of a round number is decimal.
            let is_long =
                |cell: &str| cell.len() >= 6 && (cell.matches('1').count() > 1 || is_uniform && cell.len() >= 8);
            let mut different: Vec<_> = cells.iter().filter(|(_, cell)| cell.len() >= 3).collect();
            different.sort_by_key(|(_, cell)| *cell);
            different.dedup_by_key(|(_, cell)| *cell);
            if let Some((line, cell)) = different.iter().find(|(_, cell)| is_long(cell) || different.len() >= 4) {
                let cause = format!("{} and the other words have only ones and zeros", quoted(cell));
                return Err(FileError::at(
                    Place::Line(*line),
                    cause + "; say --base 2, --base 10 or --base 16",
                ));
            }
        }
        if !is_uniform || first.len() < 2 {
            return Ok(None);
        }
        if bus.is_some_and(|bits| [bits, bits.div_ceil(4)].contains(&(first.len() as u32))) {
            return Err(FileError::at(Place::Line(first_line), could_be_any(first)));
        }
        let has_plain_digits = cells.iter().any(|(_, cell)| cell.bytes().all(|c| c.is_ascii_digit()));
        let doubt = Self {
            len: first.len(),
            has_plain_digits,
        };
        cells.iter().try_for_each(|&(line, cell)| {
            doubt
                .lasts(cell)
                .map(drop)
                .map_err(|cause| FileError::at(Place::Line(line), cause))
        })?;
        Ok(Some(doubt))
    }

    /// Whether the column could still be in another base, or why it probably is.
    pub fn lasts(&self, cell: &str) -> Result<bool, String> {
        if cell.len() != self.len || !has_only_digits(cell, 16) {
            Ok(false)
        } else if cell.starts_with('0') && cell.bytes().all(|c| c.is_ascii_digit()) {
            Err(could_be_any(cell))
        } else if !cell.bytes().all(|c| c.is_ascii_digit()) && (self.has_plain_digits || !is_number(cell)) {
            // Among plain digits, 12e3 is no power of ten.
            Err(seems_hex(cell))
        } else {
            Ok(true)
        }
    }
}

fn could_be_any(cell: &str) -> String {
    let bases = if has_only_digits(cell, 2) {
        "--base 2, --base 10"
    } else {
        "--base 10"
    };
    format!(
        "words of one length, such as {}, could be in more than one base; say {bases} or --base 16",
        quoted(cell)
    )
}
