//! Decoded samples kept in a temporary file, for input that can be read only once or comes in the wrong order.

use std::io::{self, BufReader, BufWriter, Read, Seek, Write};

use tempfile::SpooledTempFile;

use crate::error::{Fault, Place};
use crate::quantiser::Peak;
use crate::source::{BLOCK_SAMPLES, Facts, Sample, Source};

/// A spool this small never touches the disk.
const MEMORY_BYTES: usize = 1 << 16;

pub(crate) struct Spool {
    file: BufWriter<SpooledTempFile>,
    len: u64,
    peak: Peak,
}

impl Spool {
    pub fn new() -> Self {
        Self { file: BufWriter::new(SpooledTempFile::new(MEMORY_BYTES)), len: 0, peak: Peak::default() }
    }

    pub fn len(&self) -> u64 {
        self.len
    }

    pub fn push(&mut self, sample: Sample) -> Result<(), Fault> {
        self.len += 1;
        self.peak.include(sample);
        self.file.write_all([sample.re, sample.im].map(f64::to_ne_bytes).as_flattened()).map_err(spool_fault)
    }

    /// Plays the samples back. `facts` gains their number and, if it has none, their scale.
    pub fn replay(self, facts: Facts) -> Result<Replay, Fault> {
        let mut file = self.file.into_inner().map_err(|error| spool_fault(error.into_error()))?;
        file.rewind().map_err(spool_fault)?;
        let full_scale = facts.full_scale.or(Some(self.peak.full_scale()));
        let facts = Facts { len: Some(self.len), full_scale, ..facts };
        Ok(Replay { file: BufReader::new(file), facts, left: self.len, block_start: 0 })
    }
}

pub(crate) struct Replay {
    file: BufReader<SpooledTempFile>,
    facts: Facts,
    left: u64,
    block_start: u64,
}

impl Replay {
    pub fn next_sample(&mut self) -> Result<Option<Sample>, Fault> {
        if self.left == 0 {
            return Ok(None);
        }
        self.left -= 1;
        let mut parts = [[0; 8]; 2];
        self.file.read_exact(parts.as_flattened_mut()).map_err(spool_fault)?;
        Ok(Some(Sample::new(f64::from_ne_bytes(parts[0]), f64::from_ne_bytes(parts[1]))))
    }
}

impl Source for Replay {
    fn next_block(&mut self, block: &mut Vec<Sample>, _: &mut Vec<String>) -> Result<(), Fault> {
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

fn spool_fault(error: io::Error) -> Fault {
    let folder = std::env::temp_dir();
    Fault::new(format!("can't keep samples in {}: {error}; TMPDIR picks another folder", folder.display()))
}
