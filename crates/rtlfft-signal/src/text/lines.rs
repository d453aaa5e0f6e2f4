//! Splits text into lines at any kind of line end.

use std::io::{BufRead, BufReader};

use encoding_rs::WINDOWS_1252;

use super::number;
use crate::error::{FileError, Place};
use crate::input::Stream;

pub(crate) const MAX_LINE_BYTES: usize = 1 << 20;
/// Ctrl-Z, with which old instruments end a file.
pub(crate) const DOS_END: char = '\x1a';

#[derive(Default)]
pub(crate) struct Line {
    pub number: u64,
    pub text: String,
    pub has_end: bool,
}

impl Line {
    /// The text after the mark, if this is a comment.
    pub fn comment(&self) -> Option<&str> {
        comment(&self.text)
    }

    pub fn is_blank(&self) -> bool {
        // A lone `""` is how a writer marks a missing value in a single column.
        self.text != "\"\""
            && self
                .text
                .chars()
                .all(|c| c.is_whitespace() || matches!(c, ',' | ';' | '"' | DOS_END))
    }
}

fn comment(text: &str) -> Option<&str> {
    let text = text.trim_start();
    // A spreadsheet puts a comment that holds its separator in quotes.
    let text = text.strip_prefix('"').unwrap_or(text);
    let rest = ["#", "%", "//", "```"]
        .iter()
        .find_map(|mark| text.strip_prefix(mark))?;
    (!number::starts_with_spreadsheet_error(text)).then_some(rest)
}

pub(crate) struct Lines {
    stream: BufReader<Stream>,
    bytes: Vec<u8>,
    count: u64,
    after_return: bool,
}

impl Lines {
    pub fn new(stream: Stream) -> Self {
        Self {
            stream: BufReader::with_capacity(1 << 16, stream),
            bytes: Vec::new(),
            count: 0,
            after_return: false,
        }
    }

    /// Overwrites `line` with the next that isn't blank, and tells whether there was one.
    pub fn read(&mut self, line: &mut Line) -> Result<bool, FileError> {
        loop {
            self.bytes.clear();
            line.number = self.count + 1;
            line.has_end = self.append_line(line.number)?;
            if self.bytes.contains(&b'"') && comment(&String::from_utf8_lossy(&self.bytes)).is_none() {
                self.append_quoted_lines(line)?;
            }
            line.text.clear();
            match str::from_utf8(&self.bytes) {
                // Joined files have a byte-order mark at each joint.
                Ok(text) => line.text.push_str(text.trim_start_matches('\u{feff}')),
                // The code page matters only to names, since digits are the same in all of them.
                Err(_) => line
                    .text
                    .push_str(&WINDOWS_1252.decode_without_bom_handling(&self.bytes).0),
            }
            if !line.is_blank() {
                return Ok(true);
            }
            if !line.has_end {
                return Ok(false);
            }
        }
    }

    /// The next line as it is, and whether it has an end.
    pub fn read_bytes(&mut self) -> Result<(&[u8], bool), FileError> {
        self.bytes.clear();
        let has_end = self.append_line(self.count + 1)?;
        Ok((&self.bytes, has_end))
    }

    /// A cell in quotes may run over several lines. A quote elsewhere, as in `5" disk`, opens nothing.
    fn append_quoted_lines(&mut self, line: &mut Line) -> Result<(), FileError> {
        let (mut scanned, mut is_open, mut may_open) = (0, false, true);
        loop {
            for &byte in &self.bytes[scanned..] {
                match byte {
                    b'"' if is_open || may_open => (is_open, may_open) = (!is_open, true),
                    b' ' => {}
                    _ => may_open = matches!(byte, b',' | b';' | b'\t'),
                }
            }
            if !is_open {
                return Ok(());
            }
            if !line.has_end {
                return Err(FileError::at(
                    Place::Line(line.number),
                    "a quote opens here and never closes",
                ));
            }
            scanned = self.bytes.len();
            self.bytes.push(b' ');
            line.has_end = self.append_line(line.number)?;
        }
    }

    /// Tells whether the line had an end, rather than running into the end of the input.
    fn append_line(&mut self, number: u64) -> Result<bool, FileError> {
        self.count += 1;
        loop {
            let buffer = self.stream.fill_buf()?;
            let Some(&first) = buffer.first() else { return Ok(false) };
            if std::mem::take(&mut self.after_return) && first == b'\n' {
                self.stream.consume(1);
                continue;
            }
            let end = buffer.iter().position(|&byte| byte == b'\n' || byte == b'\r');
            let len = end.unwrap_or(buffer.len());
            if self.bytes.len() + len > MAX_LINE_BYTES {
                let cause = format!("the line passes the limit of {} MiB", MAX_LINE_BYTES >> 20);
                return Err(FileError::at(
                    Place::Line(number),
                    cause + "; write one sample on each line",
                ));
            }
            self.bytes.extend_from_slice(&buffer[..len]);
            self.after_return = buffer.get(len) == Some(&b'\r');
            self.stream.consume(len + usize::from(end.is_some()));
            if end.is_some() {
                return Ok(true);
            }
        }
    }
}
