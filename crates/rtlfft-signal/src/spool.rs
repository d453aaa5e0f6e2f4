//! Decoded samples kept in a temporary file, for input that can be read only once or comes in the wrong order.

use std::io::{self, BufReader, BufWriter, Read, Seek, Write};

use tempfile::SpooledTempFile;

use crate::error::{FileError, Place};
use crate::source::{BLOCK_SAMPLES, Extent, Facts, Sample, Source};

/// A spool this small never touches the disk.
const MEMORY_BYTES: usize = 1 << 16;

pub(crate) fn scratch() -> BufWriter<SpooledTempFile> {
    BufWriter::new(SpooledTempFile::new(MEMORY_BYTES))
}

pub(crate) fn rewound(scratch: BufWriter<SpooledTempFile>) -> Result<BufReader<SpooledTempFile>, FileError> {
    let mut file = scratch.into_inner().map_err(|error| spool_error(error.into_error()))?;
    file.rewind().map_err(spool_error)?;
    Ok(BufReader::new(file))
}

pub(crate) struct Spool {
    file: BufWriter<SpooledTempFile>,
    len: u64,
    extent: Extent,
    pub is_complex: bool,
}

impl Spool {
    pub fn new() -> Self {
        Self {
            file: scratch(),
            len: 0,
            extent: Extent::EMPTY,
            is_complex: false,
        }
    }

    /// The first `limit` samples of `source`, and its facts.
    pub fn of(source: &mut dyn Source, limit: u64, notices: &mut Vec<String>) -> Result<(Self, Facts), FileError> {
        let (mut spool, mut block) = (Self::new(), Vec::new());
        while spool.len < limit {
            block.clear();
            source.next_block(&mut block, notices)?;
            if block.is_empty() {
                break;
            }
            let room = usize::try_from(limit - spool.len).unwrap_or(usize::MAX);
            block.iter().take(room).try_for_each(|&sample| spool.push(sample))?;
        }
        Ok((spool, source.facts()))
    }

    pub fn len(&self) -> u64 {
        self.len
    }

    pub fn push(&mut self, sample: Sample) -> Result<(), FileError> {
        self.len += 1;
        self.extent.include(sample);
        self.file
            .write_all([sample.re, sample.im].map(f64::to_ne_bytes).as_flattened())
            .map_err(spool_error)
    }

    /// Plays the samples back. `facts` gains their number and their extent.
    pub fn replay(self, facts: Facts) -> Result<Replay, FileError> {
        let is_complex = facts.is_complex || self.is_complex;
        let facts = Facts {
            len: Some(self.len),
            extent: Some(self.extent),
            is_complex,
            ..facts
        };
        Ok(Replay {
            file: rewound(self.file)?,
            facts,
            left: self.len,
            block_start: 0,
        })
    }
}

pub(crate) struct Replay {
    file: BufReader<SpooledTempFile>,
    facts: Facts,
    left: u64,
    block_start: u64,
}

impl Replay {
    pub fn next_sample(&mut self) -> Result<Option<Sample>, FileError> {
        if self.left == 0 {
            return Ok(None);
        }
        self.left -= 1;
        let mut components = [[0; 8]; 2];
        self.file
            .read_exact(components.as_flattened_mut())
            .map_err(spool_error)?;
        Ok(Some(Sample::new(
            f64::from_ne_bytes(components[0]),
            f64::from_ne_bytes(components[1]),
        )))
    }
}

impl Source for Replay {
    fn next_block(&mut self, block: &mut Vec<Sample>, _: &mut Vec<String>) -> Result<(), FileError> {
        self.block_start = self.facts.len.map_or(0, |len| len - self.left);
        while block.len() < BLOCK_SAMPLES
            && let Some(sample) = self.next_sample()?
        {
            block.push(sample);
        }
        Ok(())
    }

    fn place(&self, index: usize, _: bool) -> Place {
        Place::Sample(self.block_start + index as u64)
    }

    fn facts(&self) -> Facts {
        self.facts
    }
}

pub(crate) fn spool_error(error: io::Error) -> FileError {
    let folder = std::env::temp_dir();
    FileError::new(format!(
        "can't keep samples in {}: {error}; TMPDIR picks another folder",
        folder.display()
    ))
}
