//! Makes complex samples of real ones.

use crate::error::{FileError, Place};
use crate::source::{Facts, Sample, Source};
use crate::spool::{Replay, Spool};

/// Real and imaginary components on alternate rows.
pub(crate) struct PairedRows {
    source: Box<dyn Source>,
    rows: Vec<Sample>,
    /// A real component whose imaginary one is in the next block.
    waiting: Option<f64>,
    /// Whether the last block began with such a component.
    was_waiting: bool,
}

impl PairedRows {
    pub fn wrap(source: Box<dyn Source>) -> Box<dyn Source> {
        Box::new(Self {
            source,
            rows: Vec::new(),
            waiting: None,
            was_waiting: false,
        })
    }
}

impl Source for PairedRows {
    fn next_block(&mut self, block: &mut Vec<Sample>, notices: &mut Vec<String>) -> Result<(), FileError> {
        while block.is_empty() {
            self.rows.clear();
            self.source.next_block(&mut self.rows, notices)?;
            if self.rows.is_empty() {
                notices.extend(
                    self.waiting
                        .take()
                        .map(|_| "the last real component has no imaginary one, and is left out".into()),
                );
                break;
            }
            if self.rows.iter().any(|row| row.im != 0.0) {
                return Err(FileError::new("--iq pairs real rows, but this signal is complex"));
            }
            self.was_waiting = self.waiting.is_some();
            for row in &self.rows {
                match self.waiting.take() {
                    Some(re) => block.push(Sample::new(re, row.re)),
                    None => self.waiting = Some(row.re),
                }
            }
        }
        Ok(())
    }

    fn place(&self, index: usize, imaginary: bool) -> Place {
        self.source.place(
            (2 * index + usize::from(imaginary)).saturating_sub(self.was_waiting.into()),
            false,
        )
    }

    fn facts(&self) -> Facts {
        let facts = self.source.facts();
        Facts {
            len: facts.len.map(|len| len / 2),
            is_complex: true,
            extent: None,
            ..facts
        }
    }
}

/// Pairs two real signals of one length. `names` says what they are.
pub(crate) fn zip(mut re: Replay, mut im: Replay, names: &str) -> Result<Spool, FileError> {
    let mut paired = Spool::new();
    paired.is_complex = true;
    loop {
        match (re.next_sample()?, im.next_sample()?) {
            (Some(re), Some(im)) => paired.push(Sample::new(re.re, im.re))?,
            (None, None) => return Ok(paired),
            _ => {
                return Err(FileError::new(format!(
                    "{names} differ in length: one ends after {}",
                    paired.len()
                )));
            }
        }
    }
}
