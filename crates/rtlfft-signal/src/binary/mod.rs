//! Formats that hold fixed-size samples after a header.

mod array;
mod header;
mod interleaved;
pub(crate) mod npy;
pub(crate) mod scalar;
pub(crate) mod sigmf;
pub(crate) mod wav;

use std::path::Path;

use crate::error::FileError;
use crate::input::Input;
use crate::source::{Facts, Range, Sample, Source};
use crate::spool::Spool;
use crate::{Format, ReadOptions};
use interleaved::Interleaved;
use scalar::Scalar;

const MAX_CHANNELS: usize = 65_535;

/// How samples lie in the bytes after a header.
pub(crate) struct Layout {
    scalar: Scalar,
    range: Range,
    is_big_endian: bool,
    is_complex: bool,
    channels: usize,
    /// Each channel is whole before the next begins. There is then one segment, of one channel's length.
    is_planar: bool,
    sample_rate: Option<f64>,
    frequency: Option<f64>,
    /// The bytes that have been read from the input already.
    header_len: u64,
    segments: Vec<Segment>,
    trailer: Trailer,
}

/// What may follow the last segment.
#[derive(Clone, Copy)]
enum Trailer {
    Nothing,
    /// More of a WAV file's chunks, of which any may hold samples.
    Chunks,
    /// Bytes past this offset are not part of the array.
    After(u64),
}

/// A run of samples.
#[derive(Clone, Copy)]
struct Segment {
    /// Bytes to pass over first.
    skip: u64,
    /// In bytes; `None` runs to the end of the input.
    len: Option<u64>,
}

impl Layout {
    /// One little-endian channel that fills the input.
    pub fn plain(scalar: Scalar, is_complex: bool) -> Self {
        Self {
            scalar,
            range: scalar.range(),
            is_big_endian: false,
            is_complex,
            channels: 1,
            is_planar: false,
            sample_rate: None,
            frequency: None,
            header_len: 0,
            segments: vec![Segment { skip: 0, len: None }],
            trailer: Trailer::Nothing,
        }
    }

    pub fn big_endian(self, is_big_endian: bool) -> Self {
        Self { is_big_endian, ..self }
    }

    pub fn with_range(self, range: Range) -> Self {
        Self { range, ..self }
    }

    /// With the rate and the frequency that the file's name gives, unless its header has them.
    pub fn tuned_by(self, path: &Path) -> Self {
        let (frequency, rate) = gqrx_tuning(path).unzip();
        Self {
            sample_rate: self.sample_rate.or(rate),
            frequency: self.frequency.or(frequency),
            ..self
        }
    }

    /// The layout of a format that has no header.
    pub fn raw(format: Format) -> Option<Self> {
        Some(match format {
            Format::Cu8 => Self::plain(Scalar::U8, true),
            Format::Cs8 => Self::plain(Scalar::I8, true),
            Format::Cs16 => Self::plain(Scalar::I16, true),
            Format::Cs32 => Self::plain(Scalar::I32, true),
            Format::Cf32 => Self::plain(Scalar::F32, true),
            Format::Sc16q11 => Self::plain(Scalar::I16, true).with_range(Range::of(Some(12), false)),
            Format::Ru8 => Self::plain(Scalar::U8, false),
            Format::Ri8 => Self::plain(Scalar::I8, false),
            Format::Ri16 => Self::plain(Scalar::I16, false),
            Format::Rf32 => Self::plain(Scalar::F32, false),
            _ => return None,
        })
    }

    pub fn sample_bytes(&self) -> usize {
        self.scalar.bytes() * if self.is_complex { 2 } else { 1 }
    }
}

/// The frequency and the sample rate in a name that GQRX gave: `gqrx_DATE_TIME_FREQUENCY_RATE_fc.raw`.
pub(crate) fn gqrx_tuning(path: &Path) -> Option<(f64, f64)> {
    let fields = path
        .file_name()?
        .to_str()?
        .split_once("gqrx_")?
        .1
        .strip_suffix("_fc.raw")?;
    let [_, _, frequency, rate] = Vec::from_iter(fields.split('_'))[..] else {
        return None;
    };
    Some((frequency.parse::<u64>().ok()? as f64, rate.parse::<u64>().ok()? as f64))
}

pub(crate) fn read_layout(
    format: Format,
    input: &mut Input,
    options: &ReadOptions,
    notices: &mut Vec<String>,
) -> Result<Layout, FileError> {
    match Layout::raw(format) {
        Some(layout) => Ok(layout),
        None if format == Format::Npy => npy::read_layout(input, options, notices),
        // Audio has its components in two channels, and never in one.
        None => {
            wav::read_layout(input, notices).and_then(|layout| options.first_channel(layout.channels).map(|_| layout))
        }
    }
}

pub(crate) fn open(
    input: Input,
    mut layout: Layout,
    options: &ReadOptions,
    notices: &mut Vec<String>,
) -> Result<Box<dyn Source>, FileError> {
    let channels = layout.channels;
    if !(1..=MAX_CHANNELS).contains(&channels) {
        return Err(FileError::new(format!(
            "the header gives {channels} channels; the limit is 1 to {MAX_CHANNELS}"
        )));
    }
    // With one channel, --iq pairs its samples later.
    let pairs_channels = options.iq && !layout.is_complex && channels > 1;
    let first = ReadOptions {
        iq: pairs_channels,
        ..options.clone()
    }
    .first_channel(channels)?;
    if options.channel.is_none() && channels > 1 + usize::from(pairs_channels) {
        let read = if pairs_channels {
            "channels 0 and 1"
        } else {
            "channel 0"
        };
        let iq = if layout.is_complex || options.iq {
            ""
        } else {
            ", and --iq reads two as real and imaginary"
        };
        notices.push(format!("reading {read} of {channels}; --channel picks another{iq}"));
    }
    if !layout.is_planar {
        return Ok(Box::new(Interleaved::new(input, layout, first, pairs_channels)));
    }

    let plane = layout.segments[0].len.unwrap_or(0);
    layout.channels = 1;
    layout.segments = vec![Segment {
        skip: plane * first as u64,
        len: Some(plane),
    }];
    if pairs_channels {
        layout.segments.push(Segment {
            skip: 0,
            len: Some(plane),
        });
    }
    let plane_samples = plane / layout.sample_bytes() as u64;
    let source = Interleaved::new(input, layout, 0, false);
    if pairs_channels {
        pair_planes(source, plane_samples, notices)
    } else {
        Ok(Box::new(source))
    }
}

/// Makes complex samples of a source that gives `len` real components and then their imaginary components.
fn pair_planes(mut source: Interleaved, len: u64, notices: &mut Vec<String>) -> Result<Box<dyn Source>, FileError> {
    let (mut reals, mut paired, mut block) = (Spool::new(), Spool::new(), Vec::new());
    // A block never spans two segments, so none holds both components.
    while reals.len() < len && source.refill(&mut block, notices)? {
        block.iter().try_for_each(|&sample| reals.push(sample))?;
    }
    let mut reals = reals.replay(Facts::default())?;
    while source.refill(&mut block, notices)? {
        for im in &block {
            paired.push(Sample::new(reals.next_sample()?.unwrap_or_default().re, im.re))?;
        }
    }
    Ok(Box::new(paired.replay(Facts {
        is_complex: true,
        ..source.facts()
    })?))
}
