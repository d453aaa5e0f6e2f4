//! Errors, and the places in a file that they point to.

use std::{fmt, io};

/// Why a file can't be read or written: one line with the file, the place and the cause.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Error(pub(crate) String);

/// A position in a file. Lines and columns count from 1, as editors and spreadsheets show them.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Place {
    Line(u64),
    Cell { line: u64, column: usize },
    Byte(u64),
    Sample(u64),
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Line(line) => write!(f, "line {line}"),
            Self::Cell { line, column } => write!(f, "line {line}, column {column}"),
            Self::Byte(offset) => write!(f, "byte {offset}"),
            Self::Sample(index) => write!(f, "sample {index}"),
        }
    }
}

/// An error that doesn't know the name of its file yet.
#[derive(Clone, Debug)]
pub(crate) struct FileError {
    cause: String,
    pub is_missing_channel: bool,
}

impl FileError {
    pub fn new(cause: impl fmt::Display) -> Self {
        Self {
            cause: cause.to_string(),
            is_missing_channel: false,
        }
    }

    pub fn missing_channel(cause: String) -> Self {
        Self {
            cause,
            is_missing_channel: true,
        }
    }

    pub fn at(place: Place, cause: impl fmt::Display) -> Self {
        Self::new(format_args!("{place}: {cause}"))
    }

    pub fn in_file(self, name: impl fmt::Display) -> Error {
        Error(format!("{name}: {self}").replace(char::is_control, " "))
    }
}

impl fmt::Display for FileError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.cause)
    }
}

impl From<io::Error> for FileError {
    fn from(error: io::Error) -> Self {
        Self::new(error)
    }
}

/// Quotes text from a file, cut to a length that suits a message.
pub(crate) fn quoted(text: &str) -> String {
    const MAX_CHARS: usize = 40;
    let shown: String = text.chars().take(MAX_CHARS).collect();
    format!(
        "`{}{}`",
        shown.replace(char::is_control, " "),
        if shown.len() < text.len() { "..." } else { "" }
    )
}
