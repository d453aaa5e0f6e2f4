//! Cuts a file or a built-in signal into frames.

mod args;

pub use args::{ShapeArgs, StimulusArgs};

use std::path::PathBuf;

use anyhow::{Result, bail};
use rtlfft_cosim::Frame;
use rtlfft_hdl::{Config, Param};
use rtlfft_model::{Direction, Signal};
use rtlfft_signal::{ReadOptions, Reader};
use rtlfft_tools::progress;

use crate::text::plural;

/// A built-in signal runs for this many samples, and for at least `LEAST_FRAMES`.
const BUILT_IN_SAMPLES: u64 = 1 << 15;
const LEAST_FRAMES: u64 = 5;

enum Source {
    File(Box<Reader>),
    BuiltIn { signal: Signal, seed: u64 },
}

pub struct Stimulus {
    source: Source,
    pub name: String,
    config: Config,
    inverse: bool,
    shapes: ShapeArgs,
    frame_limit: u64,
    frames: u64,
    /// The zeros that filled the last frame.
    pub padding: usize,
    notices: Vec<String>,
}

impl Stimulus {
    pub fn open(args: &StimulusArgs, shapes: &ShapeArgs, config: &Config) -> Result<Self> {
        let or_just = |list: &[usize], value| if list.is_empty() { vec![value] } else { list.to_vec() };
        let (sizes, prefixes) = (or_just(&shapes.frame_sizes, config.points()), or_just(&shapes.prefixes, 0));
        for number in 0..sizes.len() * prefixes.len() {
            Frame::check_shape(config, sizes[number % sizes.len()], prefixes[number % prefixes.len()])?;
        }

        let (source, name, frame_limit) = if let Some(path) = &args.input {
            let options = args.read_options(config.points(), &sizes);
            let reader = Reader::open(path, &options, config.get(Param::InWidth))?;
            (Source::File(reader.into()), path.display().to_string(), u64::MAX)
        } else {
            let signal = args.signal.unwrap_or(Signal::Noise);
            let frames = (BUILT_IN_SAMPLES / config.points() as u64).max(LEAST_FRAMES);
            (Source::BuiltIn { signal, seed: args.seed }, format!("built-in {signal}"), frames)
        };
        Ok(Self {
            inverse: args.inverse,
            shapes: shapes.clone(),
            frame_limit: args.frames.unwrap_or(frame_limit),
            ..Self::plain(source, name, config)
        })
    }

    /// A file that is part of this program.
    pub fn embedded(name: &str, bytes: &'static [u8], config: &Config) -> Result<Self> {
        let reader = Reader::from_bytes(name, bytes, &ReadOptions::default(), config.get(Param::InWidth))?;
        Ok(Self::plain(Source::File(reader.into()), name.to_owned(), config))
    }

    fn plain(source: Source, name: String, config: &Config) -> Self {
        Self {
            source,
            name,
            config: config.clone(),
            inverse: false,
            shapes: ShapeArgs::default(),
            frame_limit: u64::MAX,
            frames: 0,
            padding: 0,
            notices: Vec::new(),
        }
    }

    pub fn reader(&self) -> Option<&Reader> {
        match &self.source {
            Source::File(reader) => Some(reader),
            Source::BuiltIn { .. } => None,
        }
    }

    /// The files that no output may replace.
    pub fn paths(&self) -> &[PathBuf] {
        self.reader().map_or(&[], Reader::paths)
    }

    pub fn is_noise(&self) -> bool {
        matches!(self.source, Source::BuiltIn { signal, .. } if signal.is_noise())
    }

    /// The input's value that maps to 2^(IN_WIDTH−1).
    pub fn full_scale(&self) -> f64 {
        self.reader().map_or(self.rail(), Reader::full_scale)
    }

    /// The input's value that maps to 1.
    pub fn lsb(&self) -> f64 {
        self.full_scale() / self.rail()
    }

    fn rail(&self) -> f64 {
        2f64.powi(self.config.get(Param::InWidth) as i32 - 1)
    }

    /// About how many samples there will be.
    pub fn length(&self) -> Option<u64> {
        let sizes = &self.shapes.frame_sizes;
        let mean_size = sizes.iter().sum::<usize>().checked_div(sizes.len()).unwrap_or(self.config.points());
        let limit = self.frame_limit.saturating_mul(mean_size as u64);
        self.reader().map_or(Some(limit), |reader| reader.len_hint().map(|length| length.min(limit)))
    }

    /// Prints what the user should know about the input read so far.
    pub fn tell(&mut self) {
        let read = if let Source::File(reader) = &mut self.source { reader.take_notices() } else { Vec::new() };
        read.iter().chain(&self.notices).for_each(|notice| progress::notice(notice));
        self.notices.clear();
    }

    /// The same after the last frame, with the options that the samples suggest.
    pub fn tell_all(&mut self) {
        self.tell();
        self.reader().iter().flat_map(|reader| reader.values().hints()).for_each(|hint| progress::notice(&hint));
    }

    /// Why no run on these frames can pass, if none can.
    pub fn objection(&self) -> Option<String> {
        let width = self.config.get(Param::InWidth);
        self.reader()?.is_rounded_away().then(|| {
            format!(
                "{}: it is not silent, but every sample rounds to 0 in {width} bits; give --full-scale or --bits",
                self.name
            )
        })
    }

    /// The next frame's size, prefix and direction. What no option gives, a file of beats may, in `tuser`.
    fn next_settings(&mut self) -> Result<(usize, usize, Direction)> {
        let user = if let Source::File(reader) = &mut self.source { reader.next_tuser()?.unwrap_or(0) } else { 0 };
        let mut field = |list: &[usize], feature: Param, value: u32| {
            if list.is_empty() && value != 0 && !self.config.is_on(feature) {
                let notice =
                    format!("{}: its tuser has a field that is ignored without {} 1", self.name, feature.option());
                if !self.notices.contains(&notice) {
                    self.notices.push(notice);
                }
            }
            let given = list.get((self.frames % list.len().max(1) as u64) as usize).copied();
            (given, if self.config.is_on(feature) { value as usize } else { 0 })
        };
        let (size, log2_size) = field(&self.shapes.frame_sizes, Param::RuntimeSize, user >> 8 & 0x1f);
        let (prefix, own_prefix) = field(&self.shapes.prefixes, Param::CyclicPrefix, user >> 16);
        let size = size.unwrap_or(if log2_size == 0 { self.config.points() } else { 1 << log2_size });
        let prefix = prefix.unwrap_or(own_prefix);
        if let Err(error) = Frame::check_shape(&self.config, size, prefix) {
            bail!("{}: frame {}: {error}", self.name, self.frames);
        }
        Ok((size, prefix, if self.inverse || user & 1 == 1 { Direction::Inverse } else { Direction::Forward }))
    }

    fn next_frame(&mut self) -> Result<Option<Frame>> {
        if self.frames == self.frame_limit {
            return Ok(None);
        }
        let (size, prefix, direction) = self.next_settings()?;
        let mut samples = match &mut self.source {
            Source::BuiltIn { signal, seed } => signal.frame(size, self.config.get(Param::InWidth), *seed, self.frames),
            Source::File(reader) => {
                let mut samples = Vec::with_capacity(size);
                reader.read(&mut samples, size)?;
                samples
            }
        };
        match samples.len() {
            0 if self.frames == 0 => bail!("{}: it holds no samples", self.name),
            0 => return Ok(None),
            read if read < size => {
                self.notices.push(format!(
                    "the last frame has {} of {size}, and is padded with zeros",
                    plural(read as u64, "sample")
                ));
                self.padding = size - read;
                samples.resize(size, 0.into());
            }
            _ => {}
        }
        self.frames += 1;
        let mut frame = Frame::new(samples, direction);
        frame.prefix = prefix;
        Ok(Some(frame))
    }
}

impl Iterator for Stimulus {
    type Item = Result<Frame>;

    fn next(&mut self) -> Option<Result<Frame>> {
        self.next_frame().transpose()
    }
}
