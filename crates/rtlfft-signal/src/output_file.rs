//! An output that appears whole or not at all.

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, BufWriter, Seek, Write};
use std::path::{Path, PathBuf};

use same_file::Handle;
use tempfile::TempPath;

use crate::error::{Error, Fault};
use crate::input::STDIN;

const BUFFER_BYTES: usize = 1 << 16;
const MAX_LINKS: usize = 40;

/// A buffered file that takes its name only on [`commit`](Self::commit). Dropping it leaves nothing behind.
///
/// A device or a pipe, such as `/dev/stdout`, is written directly and never replaced.
#[derive(Debug)]
pub struct OutputFile {
    file: BufWriter<File>,
    path: PathBuf,
    /// The temporary file and the file that it will replace.
    staged: Option<(TempPath, PathBuf)>,
}

impl OutputFile {
    /// Starts a file at `path`. Refuses a directory, and any of `inputs` under any name.
    pub fn create(path: &Path, inputs: &[PathBuf]) -> Result<Self, Error> {
        Self::start(path, inputs).map_err(|fault| fault.in_file(path.display()))
    }

    fn start(path: &Path, inputs: &[PathBuf]) -> Result<Self, Fault> {
        if path.is_dir() || path.as_os_str().as_encoded_bytes().ends_with(b"/") {
            return Err(Fault::new("this is a directory; name a file to write"));
        }
        if inputs.iter().any(|input| is_same_file(path, input)) {
            return Err(Fault::new("this is an input file; name another file to write"));
        }
        let cannot_write = |error: io::Error| Fault::new(format!("can't write here: {}", error.kind()));
        let (file, staged) = match replaceable_target(path).map_err(cannot_write)? {
            Some(target) => {
                let (file, temp) = temporary_beside(&target).map_err(cannot_write)?;
                (file, Some((temp, target)))
            }
            None => (File::options().append(true).open(path).map_err(cannot_write)?, None),
        };
        Ok(Self { file: BufWriter::with_capacity(BUFFER_BYTES, file), path: path.to_owned(), staged })
    }

    /// Where the bytes go until the commit, for a library that writes by name. It has the target's extension.
    pub fn temp_path(&self) -> &Path {
        self.staged.as_ref().map_or(&self.path, |(temp, _)| temp)
    }

    /// Puts the file in place. A file that it replaces passes on its permissions.
    pub fn commit(self) -> Result<(), Error> {
        let Self { mut file, path, staged } = self;
        let finish = || -> io::Result<()> {
            file.flush()?;
            drop(file);
            let Some((temp, target)) = staged else { return Ok(()) };
            if let Ok(old) = fs::metadata(&target) {
                fs::set_permissions(&temp, old.permissions())?;
            }
            Ok(temp.persist(target)?)
        };
        finish().map_err(|error| Fault::from(error).in_file(path.display()))
    }

    pub(crate) fn path(&self) -> &Path {
        &self.path
    }

    pub(crate) fn can_rewind(&self) -> bool {
        self.staged.is_some()
    }

    pub(crate) fn rewind(&mut self) -> io::Result<()> {
        self.file.rewind()
    }
}

impl Write for OutputFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}

fn is_same_file(output: &Path, input: &Path) -> bool {
    // Comparing opens both files, which would block on a FIFO.
    let handle = |path: &Path| path.is_file().then(|| Handle::from_path(path).ok()).flatten();
    let input = if input == Path::new(STDIN) { Handle::stdin().ok() } else { handle(input) };
    input.is_some() && input == handle(output)
}

/// The regular file that `path` leads to or would create, or `None` if it must be written directly.
fn replaceable_target(path: &Path) -> io::Result<Option<PathBuf>> {
    if path.exists() && !path.is_file() {
        return Ok(None);
    }
    let mut target = std::path::absolute(path)?;
    for _ in 0..MAX_LINKS {
        let folder = target.parent().ok_or(io::ErrorKind::InvalidInput)?.canonicalize()?;
        // `/dev/stdout` leads here. Its file may be a regular one, but the shell holds it open.
        if folder.starts_with("/proc") || folder == Path::new("/dev/fd") {
            return Ok(None);
        }
        match fs::read_link(&target) {
            Ok(link) => target = folder.join(link),
            Err(_) => return Ok(Some(target)),
        }
    }
    Err(io::ErrorKind::TooManyLinks.into())
}

fn temporary_beside(target: &Path) -> io::Result<(File, TempPath)> {
    let mut suffix = OsString::new();
    if let Some(extension) = target.extension() {
        suffix.extend([".".as_ref(), extension]);
    }
    let folder = target.parent().ok_or(io::ErrorKind::InvalidInput)?;
    // `tempfile`'s own way to create a file makes it private, whatever the umask.
    let temp =
        tempfile::Builder::new().prefix(".rtlfft-").suffix(&suffix).make_in(folder, |path| File::create_new(path))?;
    Ok(temp.into_parts())
}
