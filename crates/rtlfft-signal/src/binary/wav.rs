//! The headers of WAV files: RIFF, big-endian RIFX, and RF64 or BW64 for more than 4 GiB.

use std::io::{self, Read};

use super::header::Header;
use super::scalar::Scalar;
use super::{Layout, Segment, Trailer};
use crate::error::{FileError, Place};
use crate::input::{Input, Stream};

const MAX_HEADER_BYTES: u64 = 64 << 20;
/// A size that is in the `ds64` chunk, or that a writer to a pipe didn't know.
const UNSTATED: u64 = u32::MAX as u64;

const PCM: u64 = 1;
const FLOAT: u64 = 3;
const EXTENSIBLE: u64 = 0xfffe;

pub(crate) fn has_signature(head: &[u8]) -> bool {
    matches!(head.get(..4), Some(b"RIFF" | b"RIFX" | b"RF64" | b"BW64")) && head.get(8..12) == Some(b"WAVE")
}

pub(super) fn read_layout(input: &mut Input, notices: &mut Vec<String>) -> Result<Layout, FileError> {
    let mut header = Header::new(&mut input.stream);
    let start: [u8; 12] = header.array()?;
    if !has_signature(&start) {
        return Err(FileError::at(
            Place::Byte(0),
            "this is not a WAV file: it does not start with RIFF and WAVE",
        ));
    }
    let is_big_endian = start.starts_with(b"RIFX");
    let mut riff_len = integer(&start[4..8], is_big_endian);
    let (mut layout, mut long_data_len) = (None, None);
    let data_len = loop {
        let place = Place::Byte(header.offset);
        let chunk: [u8; 8] = header.array()?;
        let (id, len) = (&chunk[..4], integer(&chunk[4..], is_big_endian));
        if id == b"data" {
            break if len == UNSTATED { long_data_len } else { Some(len) };
        }
        // Chunks are padded to an even length.
        let end = header.offset + len + len % 2;
        if end > MAX_HEADER_BYTES {
            return Err(FileError::at(
                place,
                format!("the header passes the limit of {} MiB", MAX_HEADER_BYTES >> 20),
            ));
        }
        if id == b"fmt " {
            let mut fields = Vec::new();
            header.copy(len.min(40), &mut fields)?;
            layout = Some(parse_format(&fields, is_big_endian).map_err(|cause| FileError::at(place, cause))?);
        } else if id == b"ds64" && len >= 16 {
            riff_len = u64::from_le_bytes(header.array()?);
            long_data_len = Some(u64::from_le_bytes(header.array()?));
        }
        header.copy(end - header.offset, &mut io::sink())?;
    };
    let header_len = header.offset;
    let layout =
        layout.ok_or_else(|| FileError::at(Place::Byte(header_len - 8), "no `fmt ` chunk precedes the data"))?;

    let riff_end = riff_len.saturating_add(8);
    let len = data_len.filter(|&len| len > 0 || (riff_end > header_len && riff_len != UNSTATED));
    if len != data_len {
        notices.push("the header gives no length, as when a recording is cut short; reading to the end".to_owned());
    }
    Ok(Layout {
        header_len,
        segments: vec![Segment { skip: 0, len }],
        trailer: Trailer::Chunks,
        ..layout
    })
}

/// Passes the chunks after one of samples, and returns the length of the next such. KiwiSDR writes one for each block.
pub(super) fn next_data(
    stream: &mut Stream,
    offset: &mut u64,
    is_big_endian: bool,
    notices: &mut Vec<String>,
) -> io::Result<Option<u64>> {
    loop {
        let mut chunk = Vec::new();
        *offset += io::copy(&mut stream.by_ref().take(*offset % 2), &mut io::sink())?;
        let start = *offset;
        *offset += stream.by_ref().take(8).read_to_end(&mut chunk)? as u64;
        if let Some((id, len)) = chunk.split_at_checked(4).filter(|(_, len)| len.len() == 4) {
            let len = integer(len, is_big_endian);
            if id == b"data" {
                return Ok(Some(len));
            }
            // After a second file's start, or another format, the samples are not of this signal.
            if id.iter().all(|byte| (b' '..=b'~').contains(byte))
                && !matches!(id, b"RIFF" | b"RIFX" | b"RF64" | b"fmt ")
            {
                let passed = io::copy(&mut stream.by_ref().take(len), &mut io::sink())?;
                *offset += passed;
                if passed == len {
                    continue;
                }
            }
        }
        let extra = *offset - start + io::copy(stream, &mut io::sink())?;
        notices.extend((extra > 1).then(|| format!("ignoring {extra} bytes past the end that the header states")));
        return Ok(None);
    }
}

fn parse_format(fields: &[u8], is_big_endian: bool) -> Result<Layout, String> {
    let field = |at: usize, len: usize| {
        fields
            .get(at..at + len)
            .map(|bytes| integer(bytes, is_big_endian))
            .ok_or("the `fmt ` chunk is too short")
    };
    let (channels, rate, frame_bytes, bits) = (field(2, 2)?, field(4, 4)?, field(12, 2)?, field(14, 2)?);
    let tag = match field(0, 2)? {
        // The tag starts the GUID. In RIFX some writers swap its four bytes, and some only the first two.
        EXTENSIBLE => field(24, 4).map(|first| if first & 0xffff == 0 { first >> 16 } else { first })?,
        tag => tag,
    };
    if tag != PCM && tag != FLOAT {
        let codec = match tag {
            0x02 | 0x11 => "ADPCM",
            0x06 => "A-law",
            0x07 => "mu-law",
            0x31 => "GSM",
            0x50 | 0x55 => "MPEG",
            _ => "an unknown codec",
        };
        return Err(format!(
            "the audio is compressed with {codec} (tag {tag:#06x}); convert it to PCM or float"
        ));
    }
    // Samples fill their containers from the top, so the container sets the range.
    let bytes = frame_bytes.checked_div(channels).ok_or("the header gives 0 channels")?;
    let kind = match (tag, bytes) {
        (FLOAT, _) => 'f',
        (_, 1) => 'u',
        _ => 'i',
    };
    let is_consistent = bytes * channels == frame_bytes && (1..=8 * bytes).contains(&bits);
    let scalar = Scalar::new(kind, bytes as usize).filter(|_| is_consistent);
    let scalar =
        scalar.ok_or_else(|| format!("can't read {channels} channels of {bits} bits in {frame_bytes} bytes"))?;
    let sample_rate = Some(rate as f64);
    Ok(Layout {
        is_big_endian,
        channels: channels as usize,
        sample_rate,
        ..Layout::plain(scalar, false)
    })
}

fn integer(bytes: &[u8], is_big_endian: bool) -> u64 {
    let append = |value: u64, &byte: &u8| value << 8 | u64::from(byte);
    if is_big_endian {
        bytes.iter().fold(0, append)
    } else {
        bytes.iter().rev().fold(0, append)
    }
}
