//! Streams the rows of a table whose layout is known.

use std::ops::Range;

use super::cells::{self, COMMA, Separator};
use super::dialect;
use super::field::Field;
use super::lines::{Line, Lines};
use super::number::{Mark, Number};
use crate::error::{FileError, Place, quoted};
use crate::source::{BLOCK_SAMPLES, Facts, Sample, Source};
use crate::words::word::{self, is_unknown};

pub(super) struct RowFormat {
    pub separator: Separator,
    /// Unknown until a number has a fraction.
    pub mark: Option<Mark>,
    /// The signal, or its real and imaginary components.
    pub fields: Vec<Field>,
    /// The columns that are 1 in a row that holds a sample.
    pub valid: Vec<usize>,
    pub width: usize,
    pub facts: Facts,
}

pub(super) struct Rows {
    /// Read before `lines`.
    first_lines: std::vec::IntoIter<Line>,
    lines: Lines,
    format: RowFormat,
    line: Line,
    cells: Vec<Range<usize>>,
    /// The line of each sample in the last block.
    line_numbers: Vec<u64>,
    /// The rows of X so far, until the first sample.
    unknown_rows: Option<u64>,
}

impl Rows {
    pub fn new(first_lines: Vec<Line>, lines: Lines, format: RowFormat) -> Self {
        Self {
            first_lines: first_lines.into_iter(),
            lines,
            format,
            line: Line::default(),
            cells: Vec::new(),
            line_numbers: Vec::new(),
            unknown_rows: Some(0),
        }
    }

    fn advance(&mut self) -> Result<bool, FileError> {
        let Some(line) = self.first_lines.next() else {
            return self.lines.read(&mut self.line);
        };
        self.line = line;
        Ok(true)
    }

    fn cell(&self, index: usize) -> &str {
        self.cells
            .get(index)
            .map_or("", |range| cells::cell(&self.line.text, range.clone()))
    }

    /// `None` for a row that holds no sample.
    fn parse_row(&mut self, notices: &mut Vec<String>) -> Result<Option<Sample>, FileError> {
        let RowFormat {
            separator,
            width,
            ref fields,
            ref valid,
            ..
        } = self.format;
        let place = Place::Line(self.line.number);
        separator.split(&self.line.text, &mut self.cells);
        let (count, mut needed) = (
            self.cells.len(),
            fields.iter().map(|field| field.index).chain(valid.iter().copied()),
        );
        if !self.line.has_end && needed.clone().any(|index| index >= count) {
            notices.push(format!("the file is cut short in {place}; reading as far as it goes"));
            return Ok(None);
        }
        // Between spaces an empty cell leaves no trace, and the later ones would move left.
        if count > width || (count < width && separator == Separator::Spaces) {
            let hint = if separator == COMMA {
                "; a number with a comma in it needs quotes"
            } else {
                ""
            };
            return Err(FileError::at(
                place,
                format!("the row has {count} cells, but the table has {width}{hint}"),
            ));
        }
        if self.unknown_rows.is_some() && needed.any(|index| is_unknown(self.cell(index))) {
            self.unknown_rows = self.unknown_rows.map(|rows| rows + 1);
            return Ok(None);
        }
        if !self.is_valid()? {
            return Ok(None);
        }
        if let Some(rows @ 1..) = self.unknown_rows.take() {
            notices.push(format!(
                "the samples start in {place}; the rows of X or U before it, {rows} in all, are left out"
            ));
        }

        let re = self.parse_field(0, notices)?;
        if self.format.fields.len() == 1 {
            // A later row may be the first with an imaginary component.
            self.format.facts.is_complex |= re.is_complex;
            return Ok(Some(re.value));
        }
        let im = self.parse_field(1, notices)?;
        if re.is_complex || im.is_complex {
            return Err(FileError::at(
                place,
                "a component is itself complex; pick its column alone with --columns",
            ));
        }
        Ok(Some(Sample::new(re.value.re, im.value.re)))
    }

    /// One flag of 0 settles it, whatever the others are.
    fn is_valid(&self) -> Result<bool, FileError> {
        let flag = |index| {
            let cell = self.cell(index);
            word::parse(cell, 16)
                .ok()
                .map(|word| word.value as f64)
                .or_else(|| cell.parse().ok())
        };
        if self.format.valid.iter().any(|&index| flag(index) == Some(0.0)) {
            return Ok(false);
        }
        match self.format.valid.iter().find(|&&index| flag(index) != Some(1.0)) {
            Some(&index) => Err(FileError::at(
                Place::Cell {
                    line: self.line.number,
                    column: index + 1,
                },
                format!(
                    "{} is neither 0 nor 1, as a column of --valid must be",
                    quoted(self.cell(index))
                ),
            )),
            None => Ok(true),
        }
    }

    fn parse_field(&mut self, component: usize, notices: &mut Vec<String>) -> Result<Number, FileError> {
        let field = &mut self.format.fields[component];
        let text = self
            .cells
            .get(field.index)
            .map_or("", |range| cells::cell(&self.line.text, range.clone()));
        if self.format.mark.is_none() && field.is_decimal() {
            self.format.mark = dialect::mark([text].into_iter(), self.format.separator, notices);
        }
        let place = Place::Cell {
            line: self.line.number,
            column: field.index + 1,
        };
        field
            .parse(text, self.format.mark.unwrap_or(Mark::Point))
            .map_err(|cause| FileError::at(place, cause))
    }
}

impl Source for Rows {
    fn next_block(&mut self, block: &mut Vec<Sample>, notices: &mut Vec<String>) -> Result<(), FileError> {
        self.line_numbers.clear();
        while block.len() < BLOCK_SAMPLES && self.advance()? {
            if self.line.comment().is_none()
                && let Some(sample) = self.parse_row(notices)?
            {
                block.push(sample);
                self.line_numbers.push(self.line.number);
            }
        }
        Ok(())
    }

    fn place(&self, index: usize, imaginary: bool) -> Place {
        let fields = &self.format.fields;
        Place::Cell {
            line: self.line_numbers[index],
            column: fields[usize::from(imaginary).min(fields.len() - 1)].index + 1,
        }
    }

    fn facts(&self) -> Facts {
        self.format.facts
    }
}
