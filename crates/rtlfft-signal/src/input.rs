//! The bytes of a file, a pipe or a slice, behind one type.

use std::fs::File;
use std::io::{self, Cursor, Read, Seek, SeekFrom};
use std::path::Path;

use crate::error::FileError;
use crate::spool::spool_error;

/// The path that stands for standard input.
pub(crate) const STDIN: &str = "-";
/// Enough to see past the comments at the top of a memory file.
const HEAD_BYTES: u64 = 8192;

pub(crate) type Stream = Box<dyn Read + Send>;

pub(crate) struct Input {
    /// A copy of the first bytes, which `stream` still yields.
    pub head: Vec<u8>,
    pub stream: Stream,
    /// Unknown for a pipe, which also can't be opened a second time.
    pub len: Option<u64>,
    /// The file that `stream` reads, if it reads all of one.
    file: Option<File>,
}

impl Input {
    /// With `is_raw` nothing is read ahead from a pipe, which may be slow and never end.
    pub fn open(path: &Path, is_raw: bool) -> Result<Self, FileError> {
        let pipe = |stream: Stream| match is_raw {
            true => Ok(Self {
                head: Vec::new(),
                stream,
                len: None,
                file: None,
            }),
            false => Self::new(stream, None),
        };
        if path == Path::new(STDIN) {
            return pipe(Box::new(io::stdin()));
        }
        if path.is_dir() {
            return Err(FileError::new("this is a directory, not a file"));
        }
        let file = File::open(path)?;
        if file.metadata()?.is_file() {
            Self::from_file(file)
        } else {
            pipe(Box::new(file))
        }
    }

    /// All of a regular file, wherever its position is.
    pub fn from_file(mut file: File) -> Result<Self, FileError> {
        file.rewind()?;
        let input = Self::new(file.try_clone()?, Some(file.metadata()?.len()))?;
        Ok(Self {
            file: Some(file),
            ..input
        })
    }

    /// `len` bytes of `file` from `start`. It shares the file's position, so only one may be read at a time.
    pub fn slice(file: &File, start: u64, len: u64) -> Result<Self, FileError> {
        let mut file = file.try_clone()?;
        file.seek(SeekFrom::Start(start))?;
        Self::new(file.take(len), Some(len))
    }

    pub fn new(mut stream: impl Read + Send + 'static, len: Option<u64>) -> Result<Self, FileError> {
        let mut head = Vec::new();
        stream.by_ref().take(HEAD_BYTES).read_to_end(&mut head)?;
        if head.is_empty() {
            return Err(FileError::new("no samples: the file is empty"));
        }
        // A terminal reports its end only once, so a stream that has ended isn't asked again.
        let rest = stream.take(if head.len() as u64 == HEAD_BYTES { u64::MAX } else { 0 });
        Ok(Self {
            stream: Box::new(Cursor::new(head.clone()).chain(rest)),
            head,
            len,
            file: None,
        })
    }

    /// The same bytes in a file, at its start, for a format that must seek.
    pub fn into_file(mut self) -> Result<File, FileError> {
        let mut file = match self.file {
            Some(file) => file,
            None => {
                let mut copy = tempfile::tempfile().map_err(spool_error)?;
                io::copy(&mut self.stream, &mut copy).map_err(spool_error)?;
                copy
            }
        };
        file.rewind()?;
        Ok(file)
    }
}
