//! SigMF archives: recordings in a tar file, which may be compressed with gzip.

use std::io::{Read, Seek, SeekFrom};
use std::path::PathBuf;

use flate2::read::GzDecoder;
use tar::Archive;

use super::unpack;
use super::variables::{MAX_VARIABLES, list};
use crate::ReadOptions;
use crate::binary::{self, sigmf::Metadata};
use crate::error::{FileError, quoted};
use crate::input::Input;
use crate::source::Source;

pub(crate) const GZIP_SIGNATURE: &[u8] = b"\x1f\x8b\x08";

pub(crate) fn has_signature(head: &[u8]) -> bool {
    head.get(257..262) == Some(b"ustar")
}

struct Member {
    path: PathBuf,
    start: u64,
    len: u64,
}

pub(crate) fn open(
    input: Input,
    options: &ReadOptions,
    notices: &mut Vec<String>,
) -> Result<Box<dyn Source>, FileError> {
    let file = match input.head.starts_with(GZIP_SIGNATURE) {
        true => unpack(GzDecoder::new(input.stream))?,
        false => input.into_file()?,
    };
    let mut members = Vec::new();
    let damaged = |error| FileError::new(format!("this is not a whole SigMF archive: {error}"));
    for entry in Archive::new(&file).entries_with_seek().map_err(damaged)? {
        let entry = entry.map_err(damaged)?;
        if members.len() == MAX_VARIABLES {
            return Err(FileError::new(format!(
                "the archive passes the limit of {MAX_VARIABLES} files"
            )));
        } else if entry.header().entry_type().is_file() {
            let path = entry.path().map_err(damaged)?.into_owned();
            members.push(Member {
                path,
                start: entry.raw_file_position(),
                len: entry.size(),
            });
        }
    }
    let read = |member: &Member| {
        let mut file = file.try_clone()?;
        file.seek(SeekFrom::Start(member.start))?;
        Input::new(file.take(member.len), Some(member.len))
    };

    let chosen = choose(&members, options)?;
    let naming = |error| FileError::new(format!("{}: {error}", chosen.path.display()));
    let metadata = Metadata::read(read(chosen).map_err(naming)?).map_err(naming)?;
    let data_path = metadata
        .data_path(&chosen.path, chosen.path.with_extension("sigmf-data"))
        .map_err(naming)?;
    let data = members.iter().find(|member| member.path == data_path);
    let data = read(data.ok_or_else(|| FileError::new(format!("the archive has no {}", data_path.display())))?)?;
    let layout = metadata.layout(data.len, notices).map_err(naming)?;
    binary::open(data, layout, options, notices)
}

/// The metadata of the recording to read.
fn choose<'a>(members: &'a [Member], options: &ReadOptions) -> Result<&'a Member, FileError> {
    let name = |member: &'a Member| member.path.file_name()?.to_str()?.strip_suffix(".sigmf-meta");
    // macOS adds a hidden twin of each file.
    let is_recording = |member: &&'a Member| name(member).is_some_and(|name| !name.starts_with("._"));
    let mut recordings: Vec<_> = members.iter().filter(is_recording).collect();
    let listed = list(recordings.iter().map(|member| name(member).unwrap_or_default()));
    recordings.retain(|member| options.variable.is_none() || name(member) == options.variable.as_deref());
    match (&recordings[..], &options.variable) {
        (&[only], _) => Ok(only),
        ([], None) => Err(FileError::new("the archive holds no .sigmf-meta file")),
        ([], Some(wanted)) => Err(FileError::new(format!(
            "{} in --variable is not among {listed}",
            quoted(wanted)
        ))),
        _ => Err(FileError::new(format!(
            "the archive holds {listed}; pick one with --variable"
        ))),
    }
}
