//! Streams one channel, or a pair, out of interleaved frames.

use std::collections::VecDeque;
use std::io::{self, Read};

use super::scalar::{Frame, Scalar};
use super::{Layout, Segment, Trailer, wav};
use crate::error::{FileError, Place};
use crate::input::{Input, Stream};
use crate::source::{BLOCK_SAMPLES, Facts, Sample, Source};

/// Keeps a block small when there are many channels.
const BLOCK_BYTES: usize = 1 << 16;

pub(super) struct Interleaved {
    stream: Stream,
    scalar: Scalar,
    is_big_endian: bool,
    frame: Frame,
    segments: VecDeque<Segment>,
    trailer: Trailer,
    facts: Facts,
    /// The last block, which ends at `offset` in the file.
    bytes: Vec<u8>,
    offset: u64,
}

impl Interleaved {
    pub fn new(input: Input, layout: Layout, channel: usize, pairs_channels: bool) -> Self {
        let is_complex = layout.is_complex || pairs_channels;
        let re = channel * layout.sample_bytes();
        let im = is_complex.then_some(re + layout.scalar.bytes());
        let frame = Frame {
            len: layout.channels * layout.sample_bytes(),
            re,
            im,
        };
        let len = input
            .len
            .filter(|&len| !may_have_more_data(&layout, len))
            .map(|len| sample_bytes_present(&layout, len) / frame.len as u64);
        Self {
            stream: input.stream,
            scalar: layout.scalar,
            is_big_endian: layout.is_big_endian,
            frame,
            segments: layout.segments.into(),
            trailer: layout.trailer,
            facts: Facts {
                sample_rate: layout.sample_rate,
                frequency: layout.frequency,
                len,
                is_complex,
                range: layout.range,
                extent: None,
            },
            bytes: Vec::new(),
            offset: layout.header_len,
        }
    }

    /// Replaces `block` with the next one, and tells whether there was one.
    pub fn refill(&mut self, block: &mut Vec<Sample>, notices: &mut Vec<String>) -> Result<bool, FileError> {
        block.clear();
        self.next_block(block, notices)?;
        Ok(!block.is_empty())
    }

    /// Reads up to `wanted` bytes, but waits only for a whole frame, as a pipe may be live. Tells whether the input ended.
    fn read_whole_frames(&mut self, wanted: usize) -> io::Result<bool> {
        self.bytes.resize(wanted, 0);
        let (mut got, mut has_ended) = (0, false);
        while got < wanted && (got == 0 || got % self.frame.len != 0) && !has_ended {
            match self.stream.read(&mut self.bytes[got..]) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                read => (got, has_ended) = read.map(|len| (got + len, len == 0))?,
            }
        }
        self.bytes.truncate(got);
        Ok(has_ended)
    }

    /// Looks past the last segment, and tells whether it found another.
    fn read_trailer(&mut self, notices: &mut Vec<String>) -> Result<bool, FileError> {
        match std::mem::replace(&mut self.trailer, Trailer::Nothing) {
            Trailer::Nothing => {}
            Trailer::Chunks => {
                if let Some(len) = wav::next_data(&mut self.stream, &mut self.offset, self.is_big_endian, notices)? {
                    self.segments.push_back(Segment {
                        skip: 0,
                        len: Some(len),
                    });
                    self.trailer = Trailer::Chunks;
                }
            }
            Trailer::After(end) => {
                let extra = (self.offset + io::copy(&mut self.stream, &mut io::sink())?).saturating_sub(end);
                notices.extend((extra > 0).then(|| super::npy::extra_notice(extra)));
            }
        }
        Ok(!self.segments.is_empty())
    }

    /// Reads the next bytes of the current segment. There is none left once the input ends.
    fn read_bytes(&mut self, notices: &mut Vec<String>) -> Result<(), FileError> {
        self.bytes.clear();
        let Some(Segment { skip, len }) = self.segments.pop_front() else {
            return Ok(());
        };
        if skip > 0 {
            self.offset += io::copy(&mut self.stream.by_ref().take(skip), &mut io::sink())?;
        }
        let block_len = (BLOCK_BYTES / self.frame.len).clamp(1, BLOCK_SAMPLES) * self.frame.len;
        let wanted = len.unwrap_or(u64::MAX).min(block_len as u64);
        let has_ended = self.read_whole_frames(wanted as usize)?;
        let got = self.bytes.len() as u64;
        self.offset += got;
        let left = len.map(|len| len - got);
        if has_ended {
            self.segments.clear();
            self.trailer = Trailer::Nothing;
        } else if left != Some(0) {
            self.segments.push_front(Segment { skip: 0, len: left });
        }

        let stray = self.bytes.len() % self.frame.len;
        let loss = match left {
            Some(missing) if has_ended => format!("{missing} bytes before its stated end"),
            _ if stray > 0 => format!("{stray} bytes into a sample"),
            _ => return Ok(()),
        };
        notices.push(format!(
            "the recording is cut short at byte {}, {loss}; reading as far as it goes",
            self.offset
        ));
        Ok(())
    }
}

impl Source for Interleaved {
    fn next_block(&mut self, block: &mut Vec<Sample>, notices: &mut Vec<String>) -> Result<(), FileError> {
        while block.is_empty() && (!self.segments.is_empty() || self.read_trailer(notices)?) {
            self.read_bytes(notices)?;
            if self.is_big_endian {
                self.bytes
                    .chunks_exact_mut(self.scalar.bytes())
                    .for_each(<[u8]>::reverse);
            }
            self.scalar.decode(&self.bytes, self.frame, block);
        }
        if self.scalar.is_float()
            && let Some(index) = block.iter().position(|sample| !sample.is_finite())
        {
            let imaginary = block[index].re.is_finite();
            let value = if imaginary { block[index].im } else { block[index].re };
            return Err(FileError::at(
                self.place(index, imaginary),
                format!("{value} is not a finite number"),
            ));
        }
        Ok(())
    }

    fn place(&self, index: usize, imaginary: bool) -> Place {
        let within = self.frame.im.filter(|_| imaginary).unwrap_or(self.frame.re);
        Place::Byte(self.offset - self.bytes.len() as u64 + (index * self.frame.len + within) as u64)
    }

    fn facts(&self) -> Facts {
        self.facts
    }
}

/// Whether a WAV file has enough after its first chunk of samples for another. Its length is then known only at its end.
fn may_have_more_data(layout: &Layout, file_len: u64) -> bool {
    let first = sample_bytes_present(layout, file_len);
    matches!(layout.trailer, Trailer::Chunks) && file_len.saturating_sub(layout.header_len + first) > 8
}

fn sample_bytes_present(layout: &Layout, file_len: u64) -> u64 {
    let mut left = file_len.saturating_sub(layout.header_len);
    let mut total = 0;
    for segment in &layout.segments {
        left = left.saturating_sub(segment.skip);
        let len = segment.len.map_or(left, |len| len.min(left));
        left -= len;
        total += len;
    }
    total
}
