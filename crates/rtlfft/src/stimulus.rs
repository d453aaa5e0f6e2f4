//! Cuts a file or a built-in signal into frames.

use std::path::PathBuf;

use anyhow::{Result, bail};
use clap::value_parser;
use rtlfft_cosim::Frame;
use rtlfft_hdl::{Config, Param};
use rtlfft_model::{Direction, Signal};
use rtlfft_signal::{Format, ReadOptions, Reader};

use crate::text::plural;

/// A built-in signal runs for this many samples, and for at least `LEAST_FRAMES`.
const BUILT_IN_SAMPLES: u64 = 1 << 15;
const LEAST_FRAMES: u64 = 5;

#[derive(clap::Args, Clone, Debug, Default)]
#[command(next_help_heading = "Input")]
pub struct StimulusArgs {
    /// Samples as CSV, text, WAV, raw I/Q, SigMF, .npy or JSON; `-` is standard input
    #[arg(long, value_name = "FILE")]
    pub input: Option<PathBuf>,
    /// The file's format, where its name and content do not tell: csv, wav, cu8, cs16, cf32, ...
    #[arg(long, requires = "input")]
    format: Option<Format>,
    /// The real column, or the real and imaginary ones, by name or number
    #[arg(long, requires = "input", value_name = "RE[,IM]")]
    columns: Option<String>,
    /// The channel to read, counted from 0
    #[arg(long, requires = "input", value_name = "K")]
    channel: Option<usize>,
    /// Read two channels as real and imaginary
    #[arg(long, requires = "input")]
    iq: bool,
    /// The file's value that maps to 2^(IN_WIDTH-1) [default: an integer format's range, or the power of two above the peak]
    #[arg(long, requires = "input", conflicts_with = "raw", value_name = "F", allow_negative_numbers = true)]
    full_scale: Option<f64>,
    /// No scaling either way: the files hold the core's own integers
    #[arg(long)]
    pub raw: bool,
    /// In place of a file: noise, full-noise, tone, square, impulse or mixed [default: noise]
    #[arg(long, conflicts_with = "input", value_name = "KIND")]
    signal: Option<Signal>,
    /// Seeds the built-in signal, the pauses, the stalls and the power-up state
    #[arg(long, default_value_t = 1)]
    pub seed: u64,
    /// Stop after this many frames
    #[arg(long, value_name = "COUNT", value_parser = value_parser!(u64).range(1..))]
    frames: Option<u64>,
    /// Inverse transforms
    #[arg(long)]
    pub inverse: bool,
}

/// The size and the prefix of each frame. Both lists repeat.
#[derive(clap::Args, Clone, Debug, Default)]
#[command(next_help_heading = "Input")]
pub struct ShapeArgs {
    /// The sizes of successive frames, repeated; turns --runtime-size on
    #[arg(long, value_delimiter = ',', value_name = "N,...")]
    pub frame_sizes: Vec<usize>,
    /// The cyclic prefixes of successive frames, repeated; turns --cyclic-prefix on
    #[arg(long, value_delimiter = ',', value_name = "P,...")]
    pub prefixes: Vec<usize>,
}

enum Source {
    File(Box<Reader>),
    BuiltIn { signal: Signal, seed: u64 },
}

pub struct Stimulus {
    source: Source,
    pub name: String,
    width: u32,
    direction: Direction,
    sizes: Vec<usize>,
    prefixes: Vec<usize>,
    frame_limit: u64,
    frames: u64,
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
            let mut options = ReadOptions::default();
            (options.format, options.columns, options.channel) = (args.format, args.columns.clone(), args.channel);
            (options.iq, options.full_scale, options.raw) = (args.iq, args.full_scale, args.raw);
            let reader = Reader::open(path, &options, config.get(Param::InWidth))?;
            (Source::File(reader.into()), path.display().to_string(), u64::MAX)
        } else {
            let signal = args.signal.unwrap_or(Signal::Noise);
            let frames = (BUILT_IN_SAMPLES / config.points() as u64).max(LEAST_FRAMES);
            (Source::BuiltIn { signal, seed: args.seed }, format!("built-in {signal}"), frames)
        };
        Ok(Self {
            direction: if args.inverse { Direction::Inverse } else { Direction::Forward },
            sizes,
            prefixes,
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
            width: config.get(Param::InWidth),
            direction: Direction::Forward,
            sizes: vec![config.points()],
            prefixes: vec![0],
            frame_limit: u64::MAX,
            frames: 0,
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
        2f64.powi(self.width as i32 - 1)
    }

    /// About how many samples there will be.
    pub fn length(&self) -> Option<u64> {
        let mean_size = self.sizes.iter().sum::<usize>() / self.sizes.len();
        let limit = self.frame_limit.saturating_mul(mean_size as u64);
        self.reader().map_or(Some(limit), |reader| reader.len_hint().map(|length| length.min(limit)))
    }

    /// What the user should be told about the input read so far.
    pub fn take_notices(&mut self) -> Vec<String> {
        let mut notices = if let Source::File(reader) = &mut self.source { reader.take_notices() } else { Vec::new() };
        notices.append(&mut self.notices);
        notices
    }

    fn next_frame(&mut self) -> Result<Option<Frame>> {
        let pick = |list: &[usize]| list[(self.frames % list.len() as u64) as usize];
        let (size, prefix) = (pick(&self.sizes), pick(&self.prefixes));
        let mut samples = match &mut self.source {
            _ if self.frames == self.frame_limit => return Ok(None),
            Source::BuiltIn { signal, seed } => signal.frame(size, self.width, *seed, self.frames),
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
                samples.resize(size, 0.into());
            }
            _ => {}
        }
        self.frames += 1;
        let mut frame = Frame::new(samples, self.direction);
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
