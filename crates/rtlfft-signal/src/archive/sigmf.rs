//! SigMF archives: recordings in a tar file, which may be compressed with gzip.

use std::path::PathBuf;

use flate2::read::MultiGzDecoder;
use tar::Archive;

use super::unpack;
use super::variables::{MAX_VARIABLES, list};
use crate::ReadOptions;
use crate::binary::{self, sigmf::Metadata};
use crate::error::{FileError, quoted};
use crate::input::Input;
use crate::source::Source;

pub(crate) const GZIP_SIGNATURE: &[u8] = b"\x1f\x8b\x08";

const BLOCK_BYTES: u64 = 512;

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
        true => unpack(MultiGzDecoder::new(input.stream))?,
        false => input.into_file()?,
    };
    let (mut members, file_len, mut end) = (Vec::new(), file.metadata()?.len(), 0);
    let mut archive = Archive::new(&file);
    // Archives that were joined have blocks of zeros between them.
    archive.set_ignore_zeros(true);
    let damaged = |error| FileError::new(format!("this is not a whole SigMF archive: {error}"));
    for entry in archive.entries_with_seek().map_err(damaged)? {
        let entry = entry.map_err(damaged)?;
        end = entry.raw_file_position().saturating_add(entry.size());
        if members.len() == MAX_VARIABLES {
            return Err(FileError::new(format!(
                "the archive passes the limit of {MAX_VARIABLES} files"
            )));
        } else if entry.header().entry_type().is_file() {
            let path = entry.path().map_err(damaged)?.into_owned();
            members.push(Member {
                path,
                start: entry.raw_file_position(),
                len: entry.size().min(file_len.saturating_sub(entry.raw_file_position())),
            });
        }
    }
    // A whole archive ends with at least one block of zeros.
    if file_len < end.saturating_add(BLOCK_BYTES) {
        notices.push(format!(
            "the archive is cut short at byte {file_len}; reading as far as it goes"
        ));
    }
    let read = |member: &Member| Input::slice(&file, member.start, member.len);

    let chosen = choose(&members, options)?;
    let naming = |error| FileError::new(format!("{}: {error}", chosen.path.display()));
    let metadata = Metadata::read(read(chosen).map_err(naming)?).map_err(naming)?;
    let data_path = metadata
        .data_path(&chosen.path, chosen.path.with_extension("sigmf-data"))
        .map_err(naming)?;
    let mut copies = members.iter().filter(|member| member.path == data_path);
    let data = copies.next();
    if copies.next().is_some() {
        return Err(FileError::new(format!(
            "the archive holds {} twice; unpack it",
            data_path.display()
        )));
    }
    let data = read(data.ok_or_else(|| FileError::new(format!("the archive has no {}", data_path.display())))?)?;
    let layout = metadata.layout(data.len, notices).map_err(naming)?;
    binary::open(data, layout, options, notices)
}

/// Such a file is named for its kind, channels and type, as in `run.complex.1ch.float32`.
fn is_of_iq_tar(member: &Member) -> bool {
    let name = member.path.to_string_lossy();
    name.contains("ch.")
        && [".complex.", ".real.", ".polar."]
            .iter()
            .any(|kind| name.contains(kind))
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
        ([], None) if members.iter().any(is_of_iq_tar) => Err(FileError::new(
            "this is a Rohde & Schwarz .iq.tar; unpack it with tar, and rename its file of samples to end in .cf32 for complex.1ch.float32, or in .cs16 for complex.1ch.int16",
        )),
        ([], None) => Err(FileError::new(
            "this tar archive holds no .sigmf-meta file; unpack it first",
        )),
        ([], Some(wanted)) => Err(FileError::new(format!(
            "{} in --variable is not among {listed}",
            quoted(wanted)
        ))),
        _ => Err(FileError::new(format!(
            "the archive holds {listed}; pick one with --variable"
        ))),
    }
}
