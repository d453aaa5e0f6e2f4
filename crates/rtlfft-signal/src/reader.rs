//! Opens a file of any format, settles its scale, and hands out integers.

use std::fmt;
use std::path::{Path, PathBuf};

use num_complex::Complex;

use crate::binary::{self, sigmf::Recording};
use crate::error::{Error, Fault};
use crate::input::{Input, STDIN};
use crate::quantiser::{Peak, Quantiser};
use crate::source::{Facts, Sample, Source};
use crate::spool::Spool;
use crate::{Format, ReadOptions, json, text};

/// Streams a sample file as integers of a given width.
pub struct Reader {
    name: String,
    opened: Opened,
    facts: Facts,
    quantiser: Quantiser,
    raw: bool,
    block: Vec<Sample>,
    /// How much of `block` has been handed out.
    used: usize,
    level: Level,
}

struct Opened {
    source: Box<dyn Source>,
    paths: Vec<PathBuf>,
    notices: Vec<String>,
    can_reopen: bool,
}

/// The strongest thing seen so far, to notice a scale that leaves nothing of the signal.
#[derive(PartialEq)]
enum Level {
    Silent,
    RoundedAway,
    Audible,
}

impl Reader {
    /// Opens `path`, or standard input for `-`, to read samples of `width` bits (4 to 32).
    ///
    /// Text and floats are read once here to find their peak, unless the options fix the scale.
    /// A file with no samples is an error.
    pub fn open(path: &Path, options: &ReadOptions, width: u32) -> Result<Self, Error> {
        let name = if path == Path::new(STDIN) { "standard input".to_owned() } else { path.display().to_string() };
        Self::new(&name, options, width, || open_path(path, options)).map_err(|fault| fault.in_file(name))
    }

    /// Like [`open`](Self::open), for a file held in memory. `name` gives the extension and appears in messages.
    pub fn from_bytes(name: &str, bytes: &'static [u8], options: &ReadOptions, width: u32) -> Result<Self, Error> {
        let open = || decode(Path::new(name), Input::new(bytes, Some(bytes.len() as u64))?, options);
        Self::new(name, options, width, open).map_err(|fault| fault.in_file(name))
    }

    fn new(
        name: &str,
        options: &ReadOptions,
        width: u32,
        open: impl Fn() -> Result<Opened, Fault>,
    ) -> Result<Self, Fault> {
        if !(4..=32).contains(&width) {
            return Err(Fault::new(format!("--in-width must be 4 to 32, not {width}")));
        }
        options.check()?;
        let mut opened = open()?;
        let mut facts = opened.source.facts();
        if !options.raw && options.full_scale.or(facts.full_scale).is_none() {
            facts = opened.survey(open)?;
        }
        let full_scale = options.full_scale.or(facts.full_scale).filter(|_| !options.raw);
        if full_scale == Some(f64::INFINITY) {
            return Err(Fault::new("the peak is too large to scale; is the format right? --format sets it"));
        }
        let mut block = Vec::new();
        opened.source.next_block(&mut block, &mut opened.notices)?;
        if block.is_empty() {
            return Err(Fault::new("no samples"));
        }
        let quantiser = Quantiser::new(width, full_scale);
        let name = name.to_owned();
        Ok(Self { name, opened, facts, quantiser, raw: options.raw, block, used: 0, level: Level::Silent })
    }

    /// Appends up to `max` samples to `out` and returns how many: fewer than `max` only at the end.
    ///
    /// Values round to nearest with ties to even, and clip at full scale. With [`ReadOptions::raw`] a value that
    /// is not an integer or doesn't fit is an error.
    pub fn read(&mut self, out: &mut Vec<Complex<i64>>, max: usize) -> Result<usize, Error> {
        let mut count = 0;
        while count < max && !self.block.is_empty() {
            count += self.read_from_block(out, max - count).map_err(|fault| fault.in_file(&self.name))?;
        }
        Ok(count)
    }

    fn read_from_block(&mut self, out: &mut Vec<Complex<i64>>, max: usize) -> Result<usize, Fault> {
        let count = max.min(self.block.len() - self.used);
        let samples = &self.block[self.used..][..count];
        if self.raw {
            for (index, sample) in (self.used..).zip(samples) {
                for (part, imaginary) in [(sample.re, false), (sample.im, true)] {
                    if let Some(cause) = self.quantiser.raw_objection(part) {
                        return Err(Fault::at(self.opened.source.place(index, imaginary), cause));
                    }
                }
            }
        }
        self.quantiser.convert(samples, out);
        if self.level != Level::Audible {
            if out[out.len() - count..].iter().any(|&sample| sample != Complex::ZERO) {
                self.level = Level::Audible;
            } else if samples.iter().any(|&sample| sample != Sample::ZERO) {
                self.level = Level::RoundedAway;
            }
        }
        self.used += count;
        // Refilling now, not on demand, raises the notices of the end even if the last read is a full one.
        if self.used == self.block.len() {
            self.used = 0;
            self.block.clear();
            self.opened.source.next_block(&mut self.block, &mut self.opened.notices)?;
            if self.block.is_empty() && self.level == Level::RoundedAway {
                let notice = format!("every sample rounds to 0 at a full scale of {:e}", self.full_scale());
                self.opened.notices.push(notice + "; lower it with --full-scale");
            }
        }
        Ok(count)
    }

    /// The file's value that maps to 2^(width−1). With [`ReadOptions::raw`] it is 2^(width−1).
    pub fn full_scale(&self) -> f64 {
        self.quantiser.full_scale
    }

    /// Samples per second, if the file says.
    pub fn sample_rate(&self) -> Option<f64> {
        self.facts.sample_rate.filter(|rate| *rate > 0.0 && rate.is_finite())
    }

    /// The number of samples in the whole file, if it is known before the end.
    pub fn len_hint(&self) -> Option<u64> {
        self.facts.len
    }

    /// How many of the samples read so far have a part below −full scale, or at or above +full scale.
    pub fn clipped(&self) -> u64 {
        self.quantiser.clipped
    }

    /// What the user should know, one line each with the file's name. Call it after opening and after the last read.
    pub fn take_notices(&mut self) -> Vec<String> {
        self.opened.notices.drain(..).map(|notice| format!("{}: {notice}", self.name)).collect()
    }

    /// Every file being read, for [`OutputFile::create`](crate::OutputFile::create). Standard input is `-`.
    pub fn paths(&self) -> &[PathBuf] {
        &self.opened.paths
    }
}

impl fmt::Debug for Reader {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reader").field("name", &self.name).finish_non_exhaustive()
    }
}

impl Opened {
    /// Reads to the end to learn the peak and the length, then starts again.
    fn survey(&mut self, reopen: impl Fn() -> Result<Self, Fault>) -> Result<Facts, Fault> {
        let mut spool = (!self.can_reopen).then(Spool::new);
        let (mut peak, mut len, mut block) = (Peak::default(), 0, Vec::new());
        loop {
            block.clear();
            self.source.next_block(&mut block, &mut self.notices)?;
            if block.is_empty() {
                break;
            }
            len += block.len() as u64;
            block.iter().for_each(|&sample| peak.include(sample));
            if let Some(spool) = &mut spool {
                block.iter().try_for_each(|&sample| spool.push(sample))?;
            }
        }
        let facts = Facts { len: Some(len), full_scale: Some(peak.full_scale()), ..self.source.facts() };
        match spool {
            Some(spool) => self.source = Box::new(spool.replay(facts)?),
            None => *self = reopen()?,
        }
        Ok(facts)
    }
}

fn open_path(path: &Path, options: &ReadOptions) -> Result<Opened, Fault> {
    if options.format.or(Format::from_extension(path)) == Some(Format::Sigmf) && path != Path::new(STDIN) {
        let Recording { data, layout, paths } = Recording::open(path)?;
        let (mut notices, can_reopen) = (Vec::new(), data.len.is_some());
        let source = binary::open(data, layout, options, &mut notices)?;
        return Ok(Opened { source, paths, notices, can_reopen });
    }
    Ok(Opened { paths: vec![path.to_owned()], ..decode(path, Input::open(path)?, options)? })
}

fn decode(path: &Path, mut input: Input, options: &ReadOptions) -> Result<Opened, Fault> {
    let (mut notices, can_reopen) = (Vec::new(), input.len.is_some());
    let source = match options.format.map_or_else(|| Format::detect(path, &input.head), Ok)? {
        Format::Csv => text::open(input, options, &mut notices)?,
        Format::Json => json::open(input, options, &mut notices)?,
        format => {
            let layout = binary::read_layout(format, &mut input, &mut notices)?;
            binary::open(input, layout, options, &mut notices)?
        }
    };
    Ok(Opened { source, paths: Vec::new(), notices, can_reopen })
}
