//! Splits a memory file into words and marks, however long its lines are.

use std::io::{BufRead, BufReader};

use crate::error::{FileError, Place, quoted};
use crate::input::Stream;

const MAX_TOKEN_BYTES: usize = 4096;

pub(crate) struct Syntax {
    /// Each is a token of its own.
    pub marks: &'static [&'static str],
    /// What opens each kind of comment, and what closes it.
    pub comments: &'static [(&'static str, &'static str)],
}

pub(crate) struct Tokens {
    stream: BufReader<Stream>,
    syntax: Syntax,
    /// The next two bytes, which is as long as a mark gets.
    ahead: [Option<u8>; 2],
    next_line: u64,
    /// The last token, and its line.
    pub text: String,
    pub line: u64,
}

impl Tokens {
    pub fn new(stream: Stream, syntax: Syntax) -> Result<Self, FileError> {
        let stream = BufReader::with_capacity(1 << 16, stream);
        let mut tokens = Self {
            stream,
            syntax,
            ahead: [None; 2],
            next_line: 1,
            text: String::new(),
            line: 1,
        };
        tokens.skip(2)?;
        Ok(tokens)
    }

    /// Moves on to the next token, and tells whether there was one.
    pub fn advance(&mut self) -> Result<bool, FileError> {
        let mut bytes = std::mem::take(&mut self.text).into_bytes();
        bytes.clear();
        while let Some(byte) = self.ahead[0] {
            if bytes.is_empty() {
                self.line = self.next_line;
            }
            let is_plain = byte.is_ascii_alphanumeric();
            let comment = self
                .syntax
                .comments
                .iter()
                .find(|(open, _)| !is_plain && self.is_at(open));
            let mark = self.syntax.marks.iter().find(|mark| !is_plain && self.is_at(mark));
            let is_space = byte.is_ascii_whitespace() || byte == crate::text::lines::DOS_END as u8;
            if !is_space && comment.is_none() && mark.is_none() {
                bytes.push(byte);
                // Joined files have a byte-order mark at each joint, and a pasted one no-break spaces.
                for blank in ["\u{feff}", "\u{a0}"].map(str::as_bytes) {
                    bytes.truncate(bytes.len() - if bytes == blank { blank.len() } else { 0 });
                }
                if bytes.len() > MAX_TOKEN_BYTES {
                    return Err(self.error(format!("a word passes the limit of {MAX_TOKEN_BYTES} characters")));
                }
                self.skip(1)?;
            } else if !bytes.is_empty() {
                break;
            } else if let Some(&(open, close)) = comment {
                self.skip(open.len())?;
                self.skip_past(close)?;
            } else if let Some(mark) = mark {
                bytes.extend(mark.as_bytes());
                self.skip(mark.len())?;
                break;
            } else {
                self.skip(1)?;
            }
        }
        self.text = String::from_utf8(bytes).unwrap_or_else(|odd| String::from_utf8_lossy(odd.as_bytes()).into_owned());
        Ok(!self.text.is_empty())
    }

    pub fn is(&self, word: &str) -> bool {
        self.text.eq_ignore_ascii_case(word)
    }

    /// The next token must be `word`.
    pub fn expect(&mut self, word: &str) -> Result<(), FileError> {
        self.advance()?;
        if self.is(word) {
            Ok(())
        } else {
            Err(self.unexpected(&format!("`{word}`")))
        }
    }

    pub fn unexpected(&self, wanted: &str) -> FileError {
        let found = if self.text.is_empty() {
            "the end of the file".to_owned()
        } else {
            quoted(&self.text)
        };
        self.error(format!("{wanted} should come here, not {found}"))
    }

    pub fn error(&self, cause: impl std::fmt::Display) -> FileError {
        FileError::at(Place::Line(self.line), cause)
    }

    /// Passes the end of a comment. A line's end stands for the file's too.
    pub fn skip_past(&mut self, close: &str) -> Result<(), FileError> {
        while !(self.is_at(close) || (close == "\n" && matches!(self.ahead[0], None | Some(b'\r')))) {
            if self.ahead[0].is_none() {
                return Err(self.error("a comment opens here and never closes"));
            }
            self.skip(1)?;
        }
        self.skip(close.len())
    }

    fn is_at(&self, text: &str) -> bool {
        text.bytes().zip(self.ahead).all(|(wanted, byte)| byte == Some(wanted))
    }

    fn skip(&mut self, count: usize) -> Result<(), FileError> {
        for _ in 0..count {
            let [passed, next] = self.ahead;
            self.next_line += u64::from(passed == Some(b'\n') || (passed == Some(b'\r') && next != Some(b'\n')));
            self.ahead = [next, self.stream.fill_buf()?.first().copied()];
            self.stream.consume(usize::from(self.ahead[1].is_some()));
        }
        Ok(())
    }
}
