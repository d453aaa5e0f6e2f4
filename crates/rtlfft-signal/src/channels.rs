//! Interleaves a file's channels. Each is read as if it were the only one wanted, so every format works.

use std::io;
use std::path::Path;

use tempfile::NamedTempFile;

use crate::decode::{self, Opened};
use crate::error::{FileError, Place};
use crate::format::raw_sample_bytes;
use crate::input::{Input, STDIN};
use crate::source::{Facts, Sample, Source};
use crate::spool::spool_error;
use crate::{Format, ReadOptions};

pub(crate) fn open_path(path: &Path, options: &ReadOptions, width: u32) -> Result<Opened, FileError> {
    let is_pipe = path == Path::new(STDIN) || path.exists() && !path.is_file() && !path.is_dir();
    let is_raw = raw_sample_bytes(options.format, path).is_some();
    if options.channels <= Some(1) || is_raw {
        return decode::open_path(path, options, width).map(|opened| already_interleaved(opened, options));
    } else if !is_pipe {
        return open(options, |options| decode::open_path(path, options, width));
    }
    // A pipe can be read only once.
    let mut copy = NamedTempFile::new().map_err(spool_error)?;
    io::copy(&mut Input::open(path, false)?.stream, &mut copy).map_err(spool_error)?;
    let opened = open(options, |options| {
        decode::decode(path, Input::from_file(copy.reopen()?)?, options, width)
    })?;
    Ok(Opened {
        paths: vec![path.to_owned()],
        can_reopen: false,
        ..opened
    })
}

/// `one` opens the file with the options for one channel.
pub(crate) fn open(
    options: &ReadOptions,
    one: impl Fn(&ReadOptions) -> Result<Opened, FileError>,
) -> Result<Opened, FileError> {
    let (count, first) = (options.channels.unwrap_or(1), options.channel.unwrap_or(0));
    let whole = || one(options).map(|opened| already_interleaved(opened, options));
    if count == 1 || options.columns.is_some() {
        return whole();
    }
    let from = |channel| match one(&ReadOptions {
        channel: Some(channel),
        ..options.clone()
    }) {
        Err(error) if error.is_missing_channel && channel > first => Ok(None),
        opened => opened.map(Some),
    };
    let Some(mut opened) = from(first)?.filter(|opened| !matches!(opened.format, Format::Mem | Format::Hex)) else {
        return whole();
    };
    // `--iq` makes one signal of two real channels.
    let is_real = |options| one(&options).is_ok_and(|opened| !opened.source.facts().is_complex);
    let step = 1 + usize::from(
        options.iq
            && is_real(ReadOptions {
                iq: false,
                channel: Some(first),
                ..options.clone()
            }),
    );

    let mut channels = vec![Channel::of(opened.source)];
    while channels.len() < count {
        match from(first + step * channels.len())? {
            Some(next) => channels.push(Channel::of(next.source)),
            None if channels.len() == 1 => return whole(),
            None => {
                let text = if opened.format == Format::Csv {
                    "; if they are the components of interleaved channels, say --columns 1,2"
                } else {
                    ""
                };
                let suggestion = if channels.len() == 2 && step == 1 { text } else { "" };
                let (needed, last) = (first + step * count - 1, first + step * channels.len() - 1);
                return Err(FileError::new(format!(
                    "--channels {count} needs the file's channels {first} to {needed}, and it has them only to {last}{suggestion}"
                )));
            }
        }
    }
    if channels
        .iter()
        .any(|channel| channel.source.facts().range != channels[0].source.facts().range)
    {
        return Err(FileError::new("the channels differ in width; --bits gives them one"));
    }
    let how = if step == 2 {
        "in pairs, as real and imaginary"
    } else {
        "one each"
    };
    opened.notices.push(format!(
        "its channels {first} to {} feed the core's, {how}",
        first + step * count - 1
    ));
    Ok(Opened {
        source: Box::new(Channels(channels)),
        ..opened
    })
}

fn already_interleaved(mut opened: Opened, options: &ReadOptions) -> Opened {
    if let Some(count @ 2..) = options.channels {
        opened.notices.push(format!(
            "it is read as one signal, in which the {count} channels are interleaved"
        ));
    }
    opened
}

struct Channel {
    source: Box<dyn Source>,
    block: Vec<Sample>,
    /// The part of `block` that went into the last interleaved one.
    start: usize,
    end: usize,
}

impl Channel {
    fn of(source: Box<dyn Source>) -> Self {
        Self {
            source,
            block: Vec::new(),
            start: 0,
            end: 0,
        }
    }
}

struct Channels(Vec<Channel>);

impl Source for Channels {
    fn next_block(&mut self, block: &mut Vec<Sample>, notices: &mut Vec<String>) -> Result<(), FileError> {
        let mut found = Vec::new();
        for channel in self.0.iter_mut().filter(|channel| channel.end == channel.block.len()) {
            channel.block.clear();
            channel.end = 0;
            channel.source.next_block(&mut channel.block, &mut found)?;
        }
        found.dedup();
        notices.extend(found);

        let length = self
            .0
            .iter()
            .map(|channel| channel.block.len() - channel.end)
            .min()
            .unwrap_or(0);
        if length == 0 && self.0.iter().any(|channel| !channel.block.is_empty()) {
            return Err(FileError::new("its channels differ in length"));
        }
        self.0
            .iter_mut()
            .for_each(|channel| (channel.start, channel.end) = (channel.end, channel.end + length));
        block.extend((0..length).flat_map(|n| self.0.iter().map(move |channel| channel.block[channel.start + n])));
        Ok(())
    }

    fn place(&self, index: usize, imaginary: bool) -> Place {
        let channel = &self.0[index % self.0.len()];
        channel.source.place(channel.start + index / self.0.len(), imaginary)
    }

    fn facts(&self) -> Facts {
        let facts = self.0[0].source.facts();
        let is_complex = self.0.iter().any(|channel| channel.source.facts().is_complex);
        Facts {
            len: facts.len.map(|len| len.saturating_mul(self.0.len() as u64)),
            is_complex,
            extent: None,
            ..facts
        }
    }
}
