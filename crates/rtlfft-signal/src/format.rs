//! The input formats, and how to tell them apart.

use std::{fmt, path::Path, str::FromStr};

use crate::error::{Error, FileError, quoted};
use crate::{archive, binary, foreign, text, waveform};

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
    /// A MATLAB file of level 4 or 5.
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
    /// Signed 32-bit little-endian I/Q.
    Cs32,
    /// A simulator's value change dump.
    Vcd,
    /// What Octave's `save` writes by default.
    Octave,
}

/// The first name of each is the one that messages use.
const NAMES: [(Format, &[&str]); 23] = [
    (Format::Csv, &["csv", "tsv", "txt", "text"]),
    (Format::Json, &["json"]),
    (Format::Wav, &["wav", "wave", "rf64", "bwf"]),
    (Format::Npy, &["npy"]),
    (Format::Sigmf, &["sigmf", "sigmf-meta", "sigmf-data"]),
    (Format::Cu8, &["cu8", "uc8", "complex16u"]),
    (Format::Cs8, &["cs8", "ci8", "sc8", "complex16s"]),
    (Format::Cs16, &["cs16", "ci16", "sc16", "complex32s", "ci16_le"]),
    (Format::Cs32, &["cs32", "ci32", "sc32", "ci32_le"]),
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
    (Format::Vcd, &["vcd"]),
    (Format::Octave, &["octave"]),
];

impl Format {
    /// The bytes of each sample, if the format has no header.
    pub(crate) fn raw_sample_bytes(self) -> Option<usize> {
        binary::Layout::raw(self).map(|layout| layout.sample_bytes())
    }

    pub(crate) fn from_extension(path: &Path) -> Option<Self> {
        if Self::names_archive(path) {
            Some(Self::Sigmf)
        } else if binary::gqrx_tuning(path).is_some() {
            Some(Self::Cf32)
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

    /// The format whose signature the file starts with.
    fn signed(head: &[u8]) -> Option<Self> {
        let signed = [
            (Self::Wav, binary::wav::has_signature(head)),
            (Self::Npy, head.starts_with(binary::npy::SIGNATURE)),
            (Self::Mat, archive::mat::has_signature(head)),
            (Self::Npz, head.starts_with(archive::npz::SIGNATURE)),
            (Self::Sigmf, archive::sigmf::has_signature(head) && head.contains(&0)),
        ];
        signed
            .into_iter()
            .find_map(|(format, has_signature)| has_signature.then_some(format))
    }

    /// What to say if this format has no header, and the file seems to have one.
    pub(crate) fn header_notice(self, head: &[u8]) -> Option<String> {
        self.raw_sample_bytes()?;
        let own = Self::signed(head).map(|format| format!("a {format} file, which needs no --format"));
        let seems = own.or(foreign::by_signature(head).map(str::to_owned))?;
        Some(format!(
            "every byte is read as {self} samples, but it starts as if it were {seems}"
        ))
    }

    /// Trusts a signature first, then the extension, then the look of the first bytes.
    pub(crate) fn detect(path: &Path, head: &[u8]) -> Result<Self, FileError> {
        let named = Self::from_extension(path);
        // Raw samples may start with any few bytes.
        let is_raw = named.and_then(Self::raw_sample_bytes).is_some();
        if let Some(format) = Self::signed(head).filter(|format| !is_raw || !matches!(format, Self::Npz | Self::Sigmf))
        {
            return Ok(format);
        }
        let is_packed_archive = named == Some(Self::Sigmf) && head.starts_with(archive::sigmf::GZIP_SIGNATURE);
        let text = text::encoding::preview(head);
        let foreign = foreign::by_signature(head).or(foreign::by_extension(path).filter(|_| text.is_none()));
        if let Some(words) = foreign.filter(|_| !is_raw && !is_packed_archive) {
            return Err(FileError::new(format!("this is {words}")));
        }
        // MATLAB's `save -ascii` and Octave write text under any name.
        let is_text_mat = named == Some(Self::Mat) && text.is_some();
        if let Some(format) = named.filter(|&format| !format.is_text() && !is_text_mat) {
            return Ok(format);
        }
        match text {
            Some(text) if opens_like_json(&text) => Ok(Self::Json),
            Some(text) if waveform::looks_like(&text) => Ok(Self::Vcd),
            Some(_) => Ok(named.filter(|format| format.is_text()).unwrap_or(Self::Csv)),
            None if has_words(head) => Err(FileError::new(
                "this binary file has a header that we don't know; save its samples as CSV, WAV or .npy",
            )),
            None => Err(FileError::new(
                "binary data with no known header; if it holds only samples, name their type with --format cu8|cs8|cs16|cs32|cf32|ri8|ru8|ri16|rf32",
            )),
        }
    }
}

/// Whether text stands near the start, as in most headers. Bytes of samples that stay among the letters lack its spaces and capitals.
fn has_words(head: &[u8]) -> bool {
    let mut runs = head[..head.len().min(256)].split(|byte| !(b' '..=b'~').contains(byte));
    runs.any(|run| {
        let count = |is: fn(&u8) -> bool| run.iter().filter(|byte| is(byte)).count();
        let is_plain = |byte: &u8| byte.is_ascii_alphanumeric() || b" _-.:=,;".contains(byte);
        run.len() >= 16
            && 10 * count(is_plain) >= 9 * run.len()
            && count(u8::is_ascii_uppercase) > 0
            && run.iter().any(|byte| b" _:=".contains(byte))
    })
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
