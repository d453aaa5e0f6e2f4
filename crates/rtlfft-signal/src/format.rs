//! The input formats, and how to tell them apart.

use std::{fmt, path::Path, str::FromStr};

use crate::error::{Error, Fault, quoted};
use crate::{binary, text};

/// An input format. Its names for `--format` are the same as its file extensions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// CSV, TSV or plain text.
    Csv,
    /// JSON arrays of numbers, pairs or records.
    Json,
    /// RIFF, RIFX or RF64 audio.
    Wav,
    /// A NumPy array.
    Npy,
    /// A SigMF recording.
    Sigmf,
    /// Unsigned 8-bit I/Q.
    Cu8,
    /// Signed 8-bit I/Q.
    Cs8,
    /// Signed 16-bit little-endian I/Q.
    Cs16,
    /// 32-bit little-endian floating-point I/Q.
    Cf32,
}

/// The first name of each is the one that messages use.
const NAMES: [(Format, &[&str]); 9] = [
    (Format::Csv, &["csv", "tsv", "txt", "text"]),
    (Format::Json, &["json"]),
    (Format::Wav, &["wav", "wave", "rf64", "bwf"]),
    (Format::Npy, &["npy"]),
    (Format::Sigmf, &["sigmf", "sigmf-meta", "sigmf-data"]),
    (Format::Cu8, &["cu8", "uc8", "complex16u"]),
    (Format::Cs8, &["cs8", "ci8", "sc8", "complex16s"]),
    (Format::Cs16, &["cs16", "ci16", "sc16", "complex32s"]),
    (Format::Cf32, &["cf32", "fc32", "cfile", "complex"]),
];

/// Files that people are likely to try, by how they start.
const FOREIGN: [(&[u8], &str); 6] = [
    (b"PK\x03\x04", "this is a zip archive, such as .xlsx or .npz; save the samples as CSV or .npy"),
    (b"\x1f\x8b\x08", "this is compressed with gzip; unpack it first"),
    (b"fLaC", "this is FLAC audio; convert it to WAV"),
    (b"OggS", "this is Ogg audio; convert it to WAV"),
    (b"ID3\x03", "this is MP3 audio; convert it to WAV"),
    (b"MATLAB 5.0 MAT", "this is a MAT-file; save the samples with writematrix"),
];

impl Format {
    pub(crate) fn from_extension(path: &Path) -> Option<Self> {
        path.extension()?.to_str()?.parse().ok()
    }

    /// Trusts a signature first, then the extension, then the look of the first bytes.
    pub(crate) fn detect(path: &Path, head: &[u8]) -> Result<Self, Fault> {
        if binary::wav::has_signature(head) {
            return Ok(Self::Wav);
        }
        if head.starts_with(binary::npy::SIGNATURE) {
            return Ok(Self::Npy);
        }
        if let Some(format) = Self::from_extension(path).filter(|&format| format != Self::Csv) {
            return Ok(format);
        }
        if let Some((_, cause)) = FOREIGN.iter().find(|(signature, _)| head.starts_with(signature)) {
            return Err(Fault::new(cause));
        }
        match text::encoding::preview(head) {
            Some(text) if opens_like_json(&text) => Ok(Self::Json),
            Some(_) => Ok(Self::Csv),
            None => Err(Fault::new("binary data with no known header; name its type with --format cu8|cs8|cs16|cf32")),
        }
    }
}

/// A title such as `[Channel 1]` is not JSON.
fn opens_like_json(text: &str) -> bool {
    let mut marks = text.chars().filter(|c| !c.is_whitespace());
    matches!(
        (marks.next(), marks.next()),
        (Some('{'), Some('"')) | (Some('['), Some('0'..='9' | '-' | '[' | '{' | '"'))
    )
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let found = NAMES.iter().find(|(_, names)| names.iter().any(|known| known.eq_ignore_ascii_case(name)));
        found.map(|&(format, _)| format).ok_or_else(|| {
            let known = NAMES.map(|(_, names)| names[0]).join(", ");
            Error(format!("unknown format {}; the formats are {known}", quoted(name)))
        })
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        NAMES.iter().filter(|(format, _)| format == self).try_for_each(|(_, names)| f.pad(names[0]))
    }
}
