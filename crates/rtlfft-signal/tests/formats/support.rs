//! Reads a file with options that are written as on the command line.

use std::path::Path;

use rtlfft_signal::{ReadOptions, Reader, internal::values_of};

#[derive(Debug)]
pub struct Read {
    /// In the file's units.
    pub samples: Vec<(f64, f64)>,
    pub full_scale: f64,
    pub sample_rate: Option<f64>,
    pub frequency: Option<f64>,
    /// With the hints.
    pub notices: String,
}

/// A second file is in `folder`.
fn options(line: &str, folder: &Path) -> ReadOptions {
    let mut options = ReadOptions::default();
    for option in line.split("--").map(str::trim).filter(|option| !option.is_empty()) {
        let (name, value) = option.split_once(' ').unwrap_or((option, ""));
        match name {
            "base" => options.base = value.parse().ok(),
            "bits" => options.bits = value.parse().ok(),
            "channel" => options.channel = value.parse().ok(),
            "clock" => options.clock = Some(value.into()),
            "columns" => options.columns = Some(value.into()),
            "flatten" => options.flatten = true,
            "float" => options.float = true,
            "format" => options.format = value.parse().ok(),
            "input-imag" => options.imag = Some(folder.join(value)),
            "iq" => options.iq = true,
            "offset" => options.offset = value.parse().ok(),
            "packed" => options.packed = value.parse().ok(),
            "points" => options.framing.points = value.parse().ok(),
            "unsigned" => options.unsigned = true,
            "valid" => options.valid = Some(value.into()),
            "variable" => options.variable = Some(value.into()),
            _ => panic!("{name}"),
        }
    }
    options
}

pub fn read_path(path: &Path, line: &str) -> Result<Read, String> {
    let mut reader =
        Reader::open(path, &options(line, path.parent().unwrap()), 32).map_err(|error| error.to_string())?;
    let mut samples = Vec::new();
    reader
        .read(&mut samples, usize::MAX)
        .map_err(|error| error.to_string())?;
    let step = reader.full_scale() / 2f64.powi(31);
    Ok(Read {
        samples: samples
            .iter()
            .map(|sample| (sample.re as f64 * step, sample.im as f64 * step))
            .collect(),
        full_scale: reader.full_scale(),
        sample_rate: reader.sample_rate(),
        frequency: values_of(&reader).frequency(),
        notices: [reader.take_notices(), values_of(&reader).hints()].concat().join("\n"),
    })
}

/// `line` is the file's name, and then its options.
pub fn read(line: &str, bytes: impl AsRef<[u8]>) -> Result<Read, String> {
    let (folder, (name, options)) = (tempfile::tempdir().unwrap(), line.split_once(' ').unwrap_or((line, "")));
    std::fs::write(folder.path().join(name), bytes).unwrap();
    read_path(&folder.path().join(name), options)
}

#[track_caller]
pub fn assert_reads(line: &str, bytes: impl AsRef<[u8]>, re: &[i32], im: &[i32]) -> Read {
    let shown = String::from_utf8_lossy(bytes.as_ref()).into_owned();
    let read = read(line, bytes).unwrap_or_else(|error| panic!("{error} for {line} of {shown:?}"));
    let expected: Vec<_> = (0..re.len())
        .map(|n| (f64::from(re[n]), f64::from(*im.get(n).unwrap_or(&0))))
        .collect();
    assert_eq!(read.samples, expected, "{line} of {shown:?}");
    read
}

#[track_caller]
pub fn assert_refused(line: &str, bytes: impl AsRef<[u8]>, phrases: &[&str]) {
    let shown = String::from_utf8_lossy(bytes.as_ref()).into_owned();
    let error = read(line, bytes).expect_err(&shown);
    assert!(
        phrases.iter().all(|phrase| error.contains(phrase)),
        "{phrases:?} are not in {error:?}"
    );
}
