//! The input formats, and how to tell them apart.

use std::{fmt, path::Path, str::FromStr};

use crate::error::{Error, FileError, quoted};
use crate::{archive, binary, text};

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
    /// Words for `$readmemh` or `$readmemb`.
    Mem,
    /// Words for `$readmemh`.
    Hex,
    /// Vivado's coefficient file.
    Coe,
    /// Quartus's memory initialisation file.
    Mif,
    /// A MATLAB file of level 5.
    Mat,
    /// An archive of NumPy arrays.
    Npz,
    /// bladeRF's I/Q: 12 bits in 16.
    Sc16q11,
    /// Signed 8-bit real samples.
    Ri8,
    /// Unsigned 8-bit real samples.
    Ru8,
    /// Signed 16-bit little-endian real samples.
    Ri16,
    /// 32-bit little-endian floating-point real samples.
    Rf32,
}

/// The first name of each is the one that messages use.
const NAMES: [(Format, &[&str]); 20] = [
    (Format::Csv, &["csv", "tsv", "txt", "text"]),
    (Format::Json, &["json"]),
    (Format::Wav, &["wav", "wave", "rf64", "bwf"]),
    (Format::Npy, &["npy"]),
    (Format::Sigmf, &["sigmf", "sigmf-meta", "sigmf-data"]),
    (Format::Cu8, &["cu8", "uc8", "complex16u"]),
    (Format::Cs8, &["cs8", "ci8", "sc8", "complex16s"]),
    (Format::Cs16, &["cs16", "ci16", "sc16", "complex32s", "ci16_le"]),
    (Format::Cf32, &["cf32", "fc32", "cfile", "complex", "cf32_le"]),
    (Format::Mem, &["mem", "vmem"]),
    (Format::Hex, &["hex"]),
    (Format::Coe, &["coe"]),
    (Format::Mif, &["mif"]),
    (Format::Mat, &["mat"]),
    (Format::Npz, &["npz"]),
    (Format::Sc16q11, &["sc16q11"]),
    (Format::Ri8, &["ri8"]),
    (Format::Ru8, &["ru8"]),
    (Format::Ri16, &["ri16", "ri16_le"]),
    (Format::Rf32, &["rf32", "rf32_le"]),
];

/// Files that people are likely to try, by how they start.
const FOREIGN: [(&[u8], &str); 4] = [
    (
        archive::sigmf::GZIP_SIGNATURE,
        "this is compressed with gzip; unpack it first",
    ),
    (b"fLaC", "this is FLAC audio; convert it to WAV"),
    (b"OggS", "this is Ogg audio; convert it to WAV"),
    (b"ID3\x03", "this is MP3 audio; convert it to WAV"),
];

impl Format {
    /// The bytes of each sample, if the format has no header.
    pub(crate) fn raw_sample_bytes(self) -> Option<usize> {
        binary::Layout::raw(self).map(|layout| layout.sample_bytes())
    }

    pub(crate) fn from_extension(path: &Path) -> Option<Self> {
        if Self::names_archive(path) {
            Some(Self::Sigmf)
        } else {
            path.extension()?.to_str()?.parse().ok()
        }
    }

    pub(crate) fn names_archive(path: &Path) -> bool {
        let name = path
            .file_name()
            .unwrap_or_default()
            .to_string_lossy()
            .to_ascii_lowercase();
        name.ends_with(".sigmf") || name.ends_with(".sigmf.gz")
    }

    pub(crate) fn is_text(self) -> bool {
        matches!(self, Self::Csv | Self::Mem | Self::Hex | Self::Coe | Self::Mif)
    }

    /// Trusts a signature first, then the extension, then the look of the first bytes.
    pub(crate) fn detect(path: &Path, head: &[u8]) -> Result<Self, FileError> {
        let named = Self::from_extension(path);
        // Raw samples may start with any few bytes.
        let is_raw = named.and_then(Self::raw_sample_bytes).is_some();
        let signed = [
            (Self::Wav, binary::wav::has_signature(head)),
            (Self::Npy, head.starts_with(binary::npy::SIGNATURE)),
            (Self::Mat, archive::mat::has_signature(head)),
            (Self::Npz, head.starts_with(archive::npz::SIGNATURE) && !is_raw),
            (
                Self::Sigmf,
                archive::sigmf::has_signature(head) && !is_raw && head.contains(&0),
            ),
        ];
        if let Some((format, _)) = signed.into_iter().find(|&(_, has_signature)| has_signature) {
            return Ok(format);
        }
        // MATLAB's `save -ascii` writes text under any name.
        let is_text_mat = named == Some(Self::Mat) && text::encoding::preview(head).is_some();
        if let Some(format) = named.filter(|&format| !format.is_text() && !is_text_mat) {
            return Ok(format);
        }
        if let Some((_, cause)) = FOREIGN.iter().find(|(signature, _)| head.starts_with(signature)) {
            return Err(FileError::new(cause));
        }
        match text::encoding::preview(head) {
            Some(text) if opens_like_json(&text) => Ok(Self::Json),
            Some(_) => Ok(named.filter(|format| format.is_text()).unwrap_or(Self::Csv)),
            None => Err(FileError::new(
                "binary data with no known header; name its type with --format cu8|cs8|cs16|cf32|ri8|ru8|ri16|rf32",
            )),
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
        let found = NAMES
            .iter()
            .find(|(_, names)| names.iter().any(|known| known.eq_ignore_ascii_case(name)));
        found.map(|&(format, _)| format).ok_or_else(|| {
            let known = NAMES.map(|(_, names)| names[0]).join(", ");
            Error(format!("unknown format {}; the formats are {known}", quoted(name)))
        })
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        NAMES
            .iter()
            .filter(|(format, _)| format == self)
            .try_for_each(|(_, names)| f.pad(names[0]))
    }
}

/// The bytes of each sample, if `format`, or else the extension of `path`, is of a format with no header.
pub fn raw_sample_bytes(format: Option<Format>, path: &Path) -> Option<usize> {
    format.or(Format::from_extension(path))?.raw_sample_bytes()
}
