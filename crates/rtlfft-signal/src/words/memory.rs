//! The memory that a file fills, in any order. It lies in a temporary file.

use std::io::{BufReader, BufWriter, Read, Seek, SeekFrom, Write};

use tempfile::SpooledTempFile;

use super::coding::Coding;
use crate::error::{FileError, Place};
use crate::source::{BLOCK_SAMPLES, Facts, Sample, Source};
use crate::spool::{self, spool_error};

/// A few bytes of a file can ask for any number of words, by an address or a range.
const MAX_IMPLIED_WORDS: u64 = 1 << 24;
/// A word and the number of its line. Lines count from 1, so a hole in the file is a word that nothing set.
const RECORD_BYTES: usize = 24;

pub(super) struct Memory {
    file: BufWriter<SpooledTempFile>,
    next: u64,
    len: u64,
    implied: u64,
    written: u64,
    /// A later word may replace an earlier one with no notice, as the format intends.
    pub allows_overwriting: bool,
}

impl Memory {
    pub fn new() -> Self {
        Self {
            file: spool::scratch(),
            next: 0,
            len: 0,
            implied: 0,
            written: 0,
            allows_overwriting: false,
        }
    }

    pub fn len(&self) -> u64 {
        self.len
    }

    /// Counts words that the file doesn't write out.
    pub fn imply(&mut self, words: u64) -> Result<(), FileError> {
        self.implied = self.implied.saturating_add(words);
        if self.implied > MAX_IMPLIED_WORDS {
            return Err(FileError::new(format!(
                "addresses and ranges pass the limit of {MAX_IMPLIED_WORDS} words filled in"
            )));
        }
        Ok(())
    }

    /// Makes the memory at least `len` words long.
    pub fn grow(&mut self, len: u64) -> Result<(), FileError> {
        self.imply(len.saturating_sub(self.len))?;
        self.len = self.len.max(len);
        Ok(())
    }

    pub fn put(&mut self, address: u64, word: i128, line: u64) -> Result<(), FileError> {
        if address != self.next {
            self.grow(address)
                .map_err(|error| FileError::at(Place::Line(line), error))?;
            self.file
                .seek(SeekFrom::Start(address * RECORD_BYTES as u64))
                .map_err(spool_error)?;
        }
        (self.next, self.written) = (address + 1, self.written + 1);
        self.len = self.len.max(self.next);
        self.file
            .write_all(&word.to_ne_bytes())
            .and_then(|()| self.file.write_all(&line.to_ne_bytes()))
            .map_err(spool_error)
    }

    pub fn into_source(self, coding: Coding) -> Result<Box<dyn Source>, FileError> {
        let file = spool::rewound(self.file)?;
        Ok(Box::new(Words {
            file,
            coding,
            len: self.len,
            address: 0,
            unset: 0,
            written: if self.allows_overwriting { 0 } else { self.written },
            lines: Vec::new(),
        }))
    }
}

struct Words {
    file: BufReader<SpooledTempFile>,
    coding: Coding,
    len: u64,
    address: u64,
    unset: u64,
    written: u64,
    /// The line of each sample in the last block.
    lines: Vec<u64>,
}

impl Source for Words {
    fn next_block(&mut self, block: &mut Vec<Sample>, notices: &mut Vec<String>) -> Result<(), FileError> {
        let count = (self.len - self.address).min(BLOCK_SAMPLES as u64) as usize;
        let mut bytes = Vec::new();
        self.file
            .by_ref()
            .take((count * RECORD_BYTES) as u64)
            .read_to_end(&mut bytes)
            .map_err(spool_error)?;
        bytes.resize(count * RECORD_BYTES, 0);

        self.lines.clear();
        for record in bytes.as_chunks::<RECORD_BYTES>().0 {
            let word = record.first_chunk().map_or(0, |&word| i128::from_ne_bytes(word));
            let line = record.last_chunk().map_or(0, |&line| u64::from_ne_bytes(line));
            self.unset += u64::from(line == 0);
            self.lines.push(line);
            block.push(
                self.coding
                    .word(word)
                    .map_err(|cause| FileError::at(Place::Line(line), cause))?,
            );
        }
        self.address += count as u64;
        if self.address == self.len && count > 0 && self.unset > 0 {
            notices.push(format!(
                "{} of the {} addresses have no word, and are read as 0",
                self.unset, self.len
            ));
        }
        let replaced = self.written.saturating_sub(self.len - self.unset);
        if self.address == self.len && count > 0 && replaced > 0 {
            notices.push(format!(
                "{replaced} of its {} words are left out, as later ones have the same addresses",
                self.written
            ));
        }
        Ok(())
    }

    fn place(&self, index: usize, _: bool) -> Place {
        Place::Line(self.lines[index])
    }

    fn facts(&self) -> Facts {
        Facts {
            len: Some(self.len),
            is_complex: self.coding.is_packed(),
            range: self.coding.range(),
            ..Facts::default()
        }
    }
}
