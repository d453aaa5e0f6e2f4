//! A file's samples in its own units, about their zero.

use std::path::{Path, PathBuf};

use crate::ReadOptions;
use crate::decode::Opened;
use crate::error::{Error, FileError, Place};
use crate::hints::Statistics;
use crate::input::STDIN;
use crate::quantizer::power_of_two_above;
use crate::source::{Extent, Facts, Sample};
use crate::spool::Spool;
use crate::{channels, two_files};

/// Streams a sample file with no scaling or rounding. It serves the `rtlfft` command, and may change.
pub struct Values {
    name: String,
    opened: Opened,
    options: ReadOptions,
    pub(crate) facts: Facts,
    /// The file's value that stands for zero.
    zero: f64,
    /// The file's range about that, or else the power of two above its peak. With `raw` there need be none.
    pub(crate) full_scale: Option<f64>,
    block: Vec<Sample>,
    /// How much of `block` has been handed out.
    used: usize,
    has_ended: bool,
    statistics: Statistics,
}

impl Values {
    /// Opens `path`, or standard input for `-`, which holds the samples of a core of `width` bits.
    ///
    /// # Errors
    /// As [`Reader::open`](crate::Reader::open).
    pub fn open(path: &Path, options: &ReadOptions, width: u32) -> Result<Self, Error> {
        let name = if path == Path::new(STDIN) {
            "standard input".to_owned()
        } else {
            path.display().to_string()
        };
        if path == Path::new(STDIN) && options.imag.as_deref() == Some(path) {
            return Err(FileError::new("it can give only one of the two components").in_file(name));
        }
        Self::new(&name, options, width, || channels::open_path(path, options, width))
    }

    pub(crate) fn new(
        name: &str,
        options: &ReadOptions,
        width: u32,
        open_first: impl Fn() -> Result<Opened, FileError>,
    ) -> Result<Self, Error> {
        let open = || match &options.imag {
            Some(imag) => two_files::join(open_first()?, channels::open_path(imag, options, width), imag),
            None => open_first(),
        };
        let start = || {
            options.check()?;
            let mut opened = open()?;
            let mut facts = opened.source.facts();
            let lacks_zero = facts.range.is_unsigned && options.offset.is_none();
            let lacks_scale = !options.is_unscaled() && options.full_scale.is_none();
            if facts.range.full_scale().is_none() && facts.extent.is_none() && (lacks_zero || lacks_scale) {
                facts = opened.survey(options, open)?;
            }
            let (zero, full_scale) = scale(facts, options, &mut opened.notices)?;
            let (name, options, statistics) = (name.to_owned(), options.clone(), Statistics::new());
            let mut values = Self {
                name,
                opened,
                options,
                facts,
                zero,
                full_scale,
                block: Vec::new(),
                used: 0,
                has_ended: false,
                statistics,
            };
            if values.peek(1)?.is_empty() {
                Err(FileError::new("no samples"))
            } else {
                Ok(values)
            }
        };
        start().map_err(|error| error.in_file(name))
    }

    /// Appends up to `max` samples to `out` and returns how many: fewer than `max` only at the end.
    ///
    /// # Errors
    /// If the file is damaged.
    pub fn read(&mut self, out: &mut Vec<Sample>, max: usize) -> Result<usize, Error> {
        self.each_run(max, |_, samples| {
            out.extend(samples);
            Ok(())
        })
    }

    /// Shows `each` the next `max` samples in runs, with a way to find where any came from.
    pub(crate) fn each_run(
        &mut self,
        max: usize,
        mut each: impl FnMut(&dyn Fn(usize, bool) -> Place, &[Sample]) -> Result<(), FileError>,
    ) -> Result<usize, Error> {
        let mut read = || {
            let mut count = 0;
            while count < max && !self.peek(1)?.is_empty() {
                let run = &self.block[self.used..][..(max - count).min(self.block.len() - self.used)];
                each(
                    &|index, imaginary| self.opened.source.place(self.used + index, imaginary),
                    run,
                )?;
                self.statistics.include(run);
                (count, self.used) = (count + run.len(), self.used + run.len());
            }
            // Looking ahead raises the notices of the end even after a full read. A pipe might keep us waiting.
            self.peek(usize::from(self.opened.can_reopen))?;
            Ok(count)
        };
        read().map_err(|error: FileError| error.in_file(&self.name))
    }

    /// What is left of the block, which is refilled first if `wanted` is more than that.
    fn peek(&mut self, wanted: usize) -> Result<&[Sample], FileError> {
        if self.block.len() - self.used < wanted && !self.has_ended {
            self.used = 0;
            self.block.clear();
            self.opened
                .source
                .next_block(&mut self.block, &mut self.opened.notices)?;
            self.has_ended = self.block.is_empty();
            let zero = Sample::new(self.zero, if self.facts.is_complex { self.zero } else { 0.0 });
            self.block.iter_mut().for_each(|sample| *sample -= zero);
        }
        Ok(&self.block[self.used..])
    }

    /// The `tuser` beside the next sample, in a file of beats.
    ///
    /// # Errors
    /// If the file is damaged.
    pub fn next_tuser(&mut self) -> Result<Option<u32>, Error> {
        match self.peek(1) {
            Ok(_) => Ok(self.opened.source.tuser(self.used)),
            Err(error) => Err(error.in_file(&self.name)),
        }
    }

    /// The largest component of any sample read so far.
    pub fn peak(&self) -> f64 {
        self.statistics.extent.peak(self.facts.is_complex, 0.0)
    }

    /// The frequency on the air that is at 0 Hz in the samples, if the file says.
    pub fn frequency(&self) -> Option<f64> {
        self.facts.frequency
    }

    /// The width of a component, if it is two's complement and the file or the options give one.
    pub fn signed_bits(&self) -> Option<u32> {
        self.facts.range.bits.filter(|_| !self.facts.range.is_unsigned)
    }

    /// Whether the file gives two components for each sample.
    pub fn is_complex(&self) -> bool {
        self.facts.is_complex
    }

    /// What the user should know, one line each with the file's name. Call it after opening and after the last read.
    pub fn take_notices(&mut self) -> Vec<String> {
        self.opened
            .notices
            .drain(..)
            .map(|notice| format!("{}: {notice}", self.name))
            .collect()
    }

    /// Options that the samples read so far suggest, in the same form.
    pub fn hints(&self) -> Vec<String> {
        let hints = self.statistics.hints(self.opened.format, self.facts, &self.options);
        hints.iter().map(|hint| format!("{}: {hint}", self.name)).collect()
    }

    /// Every file being read. Standard input is `-`.
    pub fn paths(&self) -> &[PathBuf] {
        &self.opened.paths
    }

    pub(crate) fn name(&self) -> &str {
        &self.name
    }
}

/// The value that stands for zero, and the full scale about it.
fn scale(facts: Facts, options: &ReadOptions, notices: &mut Vec<String>) -> Result<(f64, Option<f64>), FileError> {
    let above_peak = |zero| {
        facts
            .extent
            .map(|extent| power_of_two_above(extent.peak(facts.is_complex, zero)))
    };
    let (zero, own_scale) = match (options.offset, facts.range.full_scale()) {
        (Some(offset), declared) => (offset, declared.or(above_peak(offset))),
        (None, Some(declared)) => (if facts.range.is_unsigned { declared } else { 0.0 }, Some(declared)),
        (None, None) if facts.range.is_unsigned => {
            if facts
                .extent
                .is_some_and(|extent| extent.bounds(facts.is_complex).0 < 0.0)
            {
                return Err(FileError::new(
                    "--unsigned needs --bits here, since the file has negative values",
                ));
            }
            let half = above_peak(0.0).unwrap_or(0.0) / 2.0;
            notices.push(format!(
                "its largest code suggests that {half} stands for zero; --bits or --offset sets that"
            ));
            (half, Some(half))
        }
        (None, None) => (0.0, above_peak(0.0)),
    };
    let full_scale = options.full_scale.or(own_scale).filter(|_| !options.is_unscaled());
    if full_scale == Some(f64::INFINITY) || !zero.is_finite() {
        return Err(FileError::new(
            "the peak is too large to scale; is the format right? --format sets it",
        ));
    }
    Ok((zero, full_scale))
}

impl Opened {
    /// Reads to the end to learn the extent and the length, then starts again.
    fn survey(
        &mut self,
        options: &ReadOptions,
        reopen: impl Fn() -> Result<Self, FileError>,
    ) -> Result<Facts, FileError> {
        if !self.can_reopen {
            let limit = options
                .framing
                .limit
                .filter(|_| self.format.raw_sample_bytes().is_some())
                .unwrap_or(u64::MAX);
            let (spool, facts) = Spool::of(self.source.as_mut(), limit, &mut self.notices)?;
            self.source = Box::new(spool.replay(facts)?);
            return Ok(self.source.facts());
        }
        let (mut extent, mut len, mut block) = (Extent::EMPTY, 0, Vec::new());
        while len == 0 || !block.is_empty() {
            block.clear();
            self.source.next_block(&mut block, &mut self.notices)?;
            len += block.len() as u64;
            block.iter().for_each(|&sample| extent.include(sample));
            if len == 0 {
                return Err(FileError::new("no samples"));
            }
        }
        let facts = Facts {
            len: Some(len),
            extent: Some(extent),
            ..self.source.facts()
        };
        *self = reopen()?;
        Ok(facts)
    }
}
