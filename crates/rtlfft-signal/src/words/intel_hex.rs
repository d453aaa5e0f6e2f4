//! Intel HEX as Quartus writes it for a memory. Its addresses count words, and a word's high byte comes first.

use ihex::Record;

use super::coding::{Coding, Width};
use super::memory::Memory;
use super::word::MAX_WORD_BITS;
use crate::ReadOptions;
use crate::error::{FileError, Place};
use crate::input::Input;
use crate::source::Source;
use crate::text::encoding;
use crate::text::lines::{Line, Lines};

/// The colon, the length, the address, the type and the checksum.
const SHORTEST_RECORD: usize = 11;

pub(crate) fn looks_like(start: &str) -> bool {
    let first = start
        .split(['\n', '\r'])
        .map(str::trim)
        .find(|line| !line.is_empty() && !line.starts_with(['#', '/']));
    first.is_some_and(|line| {
        line.len() >= SHORTEST_RECORD
            && line
                .strip_prefix(':')
                .is_some_and(|digits| digits.bytes().all(|c| c.is_ascii_hexdigit()))
    })
}

struct Data {
    address: u64,
    bytes: Vec<u8>,
    line: u64,
}

struct Records {
    lines: Lines,
    base: u64,
    has_ended: bool,
}

impl Records {
    fn next_data(&mut self) -> Result<Option<Data>, FileError> {
        let mut line = Line::default();
        while self.lines.read(&mut line)? {
            let (place, text) = (Place::Line(line.number), line.text.trim());
            if line.comment().is_some() {
                continue;
            } else if self.has_ended {
                return Err(FileError::at(place, "this comes after the end-of-file record"));
            }
            match Record::from_record_string(text) {
                Ok(Record::Data { offset, value }) if !value.is_empty() => {
                    return Ok(Some(Data {
                        address: self.base + u64::from(offset),
                        bytes: value,
                        line: line.number,
                    }));
                }
                Ok(Record::ExtendedSegmentAddress(segment)) => self.base = u64::from(segment) << 4,
                Ok(Record::ExtendedLinearAddress(page)) => self.base = u64::from(page) << 16,
                Ok(record) => self.has_ended = record == Record::EndOfFile,
                Err(_) if !line.has_end => break,
                Err(error) => {
                    return Err(FileError::at(
                        place,
                        format!("this Intel HEX record is damaged: {error}"),
                    ));
                }
            }
        }
        Ok(None)
    }
}

/// The bytes in a word. A record may hold several words, and the step to the next record's address says how many.
fn word_bytes(first: &Data, second: Option<&Data>, options: &ReadOptions) -> Result<usize, FileError> {
    let (len, components) = (first.bytes.len(), 1 + u32::from(options.packed.is_some()));
    let step = second
        .and_then(|second| second.address.checked_sub(first.address))
        .filter(|&step| step > 0);
    let stated = options.bits.map(|bits| (components * bits).div_ceil(8) as usize);
    let bytes = match step.map(|step| step as usize) {
        // Addresses that count bytes say nothing of a word's length or its byte order.
        Some(step) if step == len && len > 1 => Some(1).filter(|_| stated == Some(1)),
        Some(step) if len.is_multiple_of(step) => Some(len / step),
        _ => stated
            .filter(|&bytes| len.is_multiple_of(bytes))
            .or(Some(len).filter(|&len| len <= 4)),
    };
    bytes.filter(|&bytes| 8 * bytes <= MAX_WORD_BITS as usize).ok_or_else(|| {
        FileError::new("this Intel HEX does not show the width of its words; for bytes say --bits 8, and otherwise save the memory as .mif")
    })
}

pub(crate) fn open(
    input: Input,
    options: &ReadOptions,
    core_width: Option<u32>,
    notices: &mut Vec<String>,
) -> Result<Box<dyn Source>, FileError> {
    options.base_beside(Some(16))?;
    let mut records = Records {
        lines: Lines::new(encoding::decoded(input)),
        base: 0,
        has_ended: false,
    };
    let first = records
        .next_data()?
        .ok_or_else(|| FileError::new("no samples: this Intel HEX has no whole data record"))?;
    let second = records.next_data()?;
    let (bytes, mut memory) = (word_bytes(&first, second.as_ref(), options)?, Memory::new());
    let mut put = |data: Data| {
        if !data.bytes.len().is_multiple_of(bytes) {
            return Err(FileError::at(
                Place::Line(data.line),
                format!("the record does not hold whole words of {bytes} bytes"),
            ));
        }
        (data.address..)
            .zip(data.bytes.chunks(bytes))
            .try_for_each(|(address, word)| {
                memory.put(
                    address,
                    word.iter().fold(0, |word, &byte| word << 8 | i128::from(byte)),
                    data.line,
                )
            })
    };
    [first].into_iter().chain(second).try_for_each(&mut put)?;
    while let Some(data) = records.next_data()? {
        put(data)?;
    }
    if !records.has_ended {
        notices
            .push("there is no end-of-file record, as when a file is cut short; reading as far as it goes".to_owned());
    }
    memory.into_source(Coding::new(options, Width::of_bytes(bytes as u32), core_width)?)
}
