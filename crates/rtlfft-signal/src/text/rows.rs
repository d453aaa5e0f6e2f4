//! Streams the rows of a table whose layout is known.

use std::ops::Range;

use super::cells::{self, COMMA, Separator};
use super::dialect;
use super::lines::{Line, Lines};
use super::number::{self, Mark, Number};
use crate::columns::Selection;
use crate::error::{Fault, Place};
use crate::source::{BLOCK_SAMPLES, Facts, Sample, Source};

pub(super) struct RowFormat {
    pub separator: Separator,
    /// Unknown until a number has a fraction.
    pub mark: Option<Mark>,
    pub selection: Selection,
    pub width: usize,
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
        }
    }

    fn advance(&mut self) -> Result<bool, Fault> {
        let Some(line) = self.first_lines.next() else { return self.lines.read(&mut self.line) };
        self.line = line;
        Ok(true)
    }

    /// `None` for a last row that is cut short.
    fn parse_row(&mut self, notices: &mut Vec<String>) -> Result<Option<Sample>, Fault> {
        let RowFormat { separator, selection, width, .. } = self.format;
        let place = Place::Line(self.line.number);
        separator.split(&self.line.text, &mut self.cells);
        let count = self.cells.len();
        if !self.line.has_end && count <= selection.re.max(selection.im.unwrap_or(0)) {
            notices.push(format!("the file is cut short in {place}; reading as far as it goes"));
            return Ok(None);
        }
        // Between spaces an empty cell leaves no trace, and the later ones would move left.
        if count > width || (count < width && separator == Separator::Spaces) {
            let hint = if separator == COMMA { "; a number with a comma in it needs quotes" } else { "" };
            return Err(Fault::at(place, format!("the row has {count} cells, but the table has {width}{hint}")));
        }
        let re = self.parse_cell(selection.re, notices)?;
        let Some(im) = selection.im else {
            return Ok(Some(re.value));
        };
        let im = self.parse_cell(im, notices)?;
        if re.is_complex || im.is_complex {
            return Err(Fault::at(place, "a part is itself complex; pick its column alone with --columns"));
        }
        Ok(Some(Sample::new(re.value.re, im.value.re)))
    }

    fn parse_cell(&mut self, index: usize, notices: &mut Vec<String>) -> Result<Number, Fault> {
        let text = self.cells.get(index).map_or("", |range| cells::cell(&self.line.text, range.clone()));
        if self.format.mark.is_none() {
            self.format.mark = dialect::mark([text].into_iter(), self.format.separator, notices);
        }
        number::finite(text, self.format.mark.unwrap_or(Mark::Point))
            .map_err(|cause| Fault::at(Place::Cell { line: self.line.number, column: index + 1 }, cause))
    }
}

impl Source for Rows {
    fn next_block(&mut self, block: &mut Vec<Sample>, notices: &mut Vec<String>) -> Result<(), Fault> {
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
        let Selection { re, im } = self.format.selection;
        Place::Cell { line: self.line_numbers[index], column: im.filter(|_| imaginary).unwrap_or(re) + 1 }
    }

    fn facts(&self) -> Facts {
        Facts::default()
    }
}
