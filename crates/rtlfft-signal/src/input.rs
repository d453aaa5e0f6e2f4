//! The bytes of a file, a pipe or a slice, behind one type.

use std::fs::File;
use std::io::{self, Cursor, Read};
use std::path::Path;

use crate::error::Fault;

/// The path that stands for standard input.
pub(crate) const STDIN: &str = "-";
const HEAD_BYTES: u64 = 512;

pub(crate) type Stream = Box<dyn Read + Send>;

pub(crate) struct Input {
    /// A copy of the first bytes, which `stream` still yields.
    pub head: Vec<u8>,
    pub stream: Stream,
    /// Unknown for a pipe, which also can't be opened a second time.
    pub len: Option<u64>,
}

impl Input {
    pub fn open(path: &Path) -> Result<Self, Fault> {
        if path == Path::new(STDIN) {
            return Self::new(io::stdin(), None);
        }
        if path.is_dir() {
            return Err(Fault::new("this is a directory, not a file"));
        }
        let file = File::open(path)?;
        let metadata = file.metadata()?;
        Self::new(file, metadata.is_file().then_some(metadata.len()))
    }

    pub fn new(mut stream: impl Read + Send + 'static, len: Option<u64>) -> Result<Self, Fault> {
        let mut head = Vec::new();
        stream.by_ref().take(HEAD_BYTES).read_to_end(&mut head)?;
        if head.is_empty() {
            return Err(Fault::new("no samples: the file is empty"));
        }
        // A terminal reports its end only once, so a stream that has ended isn't asked again.
        let rest = stream.take(if head.len() as u64 == HEAD_BYTES { u64::MAX } else { 0 });
        Ok(Self { stream: Box::new(Cursor::new(head.clone()).chain(rest)), head, len })
    }
}
