//! SigMF recordings: a file of samples, and JSON beside it that describes them.

use std::io::Read;
use std::path::{Path, PathBuf};

use serde::Deserialize;

use super::scalar::Scalar;
use super::{Layout, Segment};
use crate::error::{FileError, quoted};
use crate::input::Input;
use crate::text::encoding;

const MAX_METADATA_BYTES: u64 = 16 << 20;

pub(crate) struct Recording {
    pub data: Input,
    pub layout: Layout,
    pub paths: Vec<PathBuf>,
}

#[derive(Deserialize)]
pub(crate) struct Metadata {
    global: Global,
    #[serde(default)]
    captures: Vec<Capture>,
}

#[derive(Deserialize)]
struct Global {
    #[serde(rename = "core:datatype")]
    datatype: String,
    #[serde(rename = "core:sample_rate")]
    sample_rate: Option<f64>,
    #[serde(rename = "core:num_channels")]
    channels: Option<u16>,
    #[serde(rename = "core:dataset")]
    dataset: Option<String>,
    #[serde(rename = "core:metadata_only", default)]
    is_metadata_only: bool,
    #[serde(rename = "core:trailing_bytes", default)]
    trailing_bytes: u64,
}

#[derive(Deserialize)]
struct Capture {
    #[serde(rename = "core:sample_start", default)]
    sample_start: u64,
    #[serde(rename = "core:header_bytes", default)]
    header_bytes: u64,
    #[serde(rename = "core:frequency")]
    frequency: Option<f64>,
}

impl Recording {
    /// `path` is that of either file.
    pub fn open(path: &Path, notices: &mut Vec<String>) -> Result<Self, FileError> {
        let has_extension = |wanted: &str| {
            path.extension()
                .is_some_and(|extension| extension.eq_ignore_ascii_case(wanted))
        };
        let in_capitals = path
            .extension()
            .is_some_and(|extension| extension.as_encoded_bytes().starts_with(b"SIGMF"));
        let sibling = |extension: &str| match in_capitals {
            _ if has_extension(extension) => path.to_owned(),
            true => path.with_extension(extension.to_uppercase()),
            false => path.with_extension(extension),
        };
        let naming = |file: &Path, error| match file == path {
            true => error,
            false => FileError::new(format!("{}: {error}", file.display())),
        };

        let metadata_path = sibling("sigmf-meta");
        let metadata = Input::open(&metadata_path, false).and_then(Metadata::read);
        let metadata = metadata.map_err(|error| naming(&metadata_path, error))?;
        let data_path = metadata
            .data_path(path, sibling("sigmf-data"))
            .map_err(|error| naming(&metadata_path, error))?;
        let data = Input::open(&data_path, false).map_err(|error| naming(&data_path, error))?;
        let layout = metadata
            .layout(data.len, notices)
            .map_err(|error| naming(&metadata_path, error))?;
        Ok(Self {
            data,
            layout,
            paths: vec![metadata_path, data_path],
        })
    }
}

impl Metadata {
    pub fn read(input: Input) -> Result<Self, FileError> {
        let mut json = Vec::new();
        encoding::decoded(input)
            .take(MAX_METADATA_BYTES + 1)
            .read_to_end(&mut json)?;
        if json.len() as u64 > MAX_METADATA_BYTES {
            return Err(FileError::new(format!(
                "the metadata passes the limit of {} MiB",
                MAX_METADATA_BYTES >> 20
            )));
        }
        serde_json::from_slice(&json).map_err(|error| FileError::new(format!("not SigMF metadata: {error}")))
    }

    /// Where the samples are, given the metadata's own `path` and the `usual` one for them.
    pub fn data_path(&self, path: &Path, usual: PathBuf) -> Result<PathBuf, FileError> {
        match self.global.dataset.as_deref().map(Path::new) {
            None if self.global.is_metadata_only => {
                Err(FileError::new("no samples: the recording is core:metadata_only"))
            }
            None => Ok(usual),
            Some(name) if name.file_name() == Some(name.as_os_str()) => Ok(path.with_file_name(name)),
            Some(_) => Err(FileError::new(
                "core:dataset must name a file beside the metadata, with no folder",
            )),
        }
    }

    fn frequency(&self, notices: &mut Vec<String>) -> Option<f64> {
        let mut frequencies = self.captures.iter().filter_map(|capture| capture.frequency);
        let first = frequencies.next()?;
        if frequencies.any(|frequency| frequency != first) {
            notices.push("its captures differ in core:frequency, so no frequency on the air is given".to_owned());
            return None;
        }
        Some(first)
    }

    pub fn layout(&self, data_len: Option<u64>, notices: &mut Vec<String>) -> Result<Layout, FileError> {
        let global = &self.global;
        let layout = parse_datatype(&global.datatype).ok_or_else(|| {
            let datatype = quoted(&global.datatype);
            FileError::new(format!(
                "core:datatype {datatype} is not a SigMF type such as cf32_le, ri16_be or cu8"
            ))
        })?;
        let channels = usize::from(global.channels.unwrap_or(1));
        let frame_bytes = (channels * layout.sample_bytes()) as u64;

        let mut segments = Vec::new();
        let (mut skip, mut start, mut used) = (0, 0, global.trailing_bytes);
        for capture in self.captures.iter().filter(|capture| capture.header_bytes > 0) {
            let index = capture.sample_start;
            let len = index
                .checked_sub(start)
                .and_then(|samples| samples.checked_mul(frame_bytes));
            let len =
                len.ok_or_else(|| FileError::new(format!("core:sample_start {index} is out of order or range")))?;
            segments.push(Segment { skip, len: Some(len) });
            used = used.saturating_add(len).saturating_add(capture.header_bytes);
            (skip, start) = (capture.header_bytes, index);
        }
        let len = match data_len {
            _ if global.trailing_bytes == 0 => None,
            Some(len) => Some(len.saturating_sub(used)),
            None => {
                return Err(FileError::new(
                    "core:trailing_bytes needs the samples in a file, not a pipe",
                ));
            }
        };
        segments.push(Segment { skip, len });
        Ok(Layout {
            channels,
            sample_rate: global.sample_rate,
            frequency: self.frequency(notices),
            segments,
            ..layout
        })
    }
}

fn parse_datatype(datatype: &str) -> Option<Layout> {
    let (name, order) = datatype.split_once('_').unwrap_or((datatype, ""));
    let mut chars = name.chars();
    let (field, kind, bits) = (chars.next()?, chars.next()?, chars.as_str().parse::<usize>().ok()?);
    let has_order = matches!((order, bits), ("le" | "be", _) | ("", 8));
    let scalar = Scalar::new(kind, bits / 8).filter(|_| has_order && bits % 8 == 0 && matches!(field, 'r' | 'c'))?;
    Some(Layout {
        is_big_endian: order == "be",
        ..Layout::plain(scalar, field == 'c')
    })
}
