//! An output that appears whole or not at all.

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use same_file::Handle;
use tempfile::TempPath;

use crate::error::{Error, FileError};
use crate::input::STDIN;

const BUFFER_BYTES: usize = 1 << 16;
const MAX_LINKS: usize = 40;

/// Each output that this process has open, with its temporary file.
static OPEN: Mutex<Vec<(PathBuf, Option<PathBuf>)>> = Mutex::new(Vec::new());

fn open_outputs() -> MutexGuard<'static, Vec<(PathBuf, Option<PathBuf>)>> {
    OPEN.lock().unwrap_or_else(PoisonError::into_inner)
}

/// An entry in [`OPEN`], by the one name that its output has however it is spelt.
#[derive(Debug)]
struct Claim(PathBuf);

impl Drop for Claim {
    fn drop(&mut self) {
        open_outputs().retain(|(target, _)| *target != self.0);
    }
}

/// A buffered file that takes its name only on [`commit`](Self::commit). Dropping it leaves nothing behind.
///
/// A device or a pipe, such as `/dev/stdout`, is written directly and never replaced.
#[derive(Debug)]
pub struct OutputFile {
    pub(crate) buffer: BufWriter<File>,
    path: PathBuf,
    /// The temporary file that will replace the claimed one.
    staged: Option<TempPath>,
    claim: Claim,
}

impl OutputFile {
    /// Starts a file at `path`.
    ///
    /// # Errors
    /// If `path` cannot be written, or is a directory, or is any of `inputs` or another open output under any name.
    pub fn create(path: &Path, inputs: &[PathBuf]) -> Result<Self, Error> {
        Self::start(path, inputs).map_err(|error| error.in_file(path.display()))
    }

    fn start(path: &Path, inputs: &[PathBuf]) -> Result<Self, FileError> {
        if path.is_dir() || path.as_os_str().as_encoded_bytes().ends_with(b"/") {
            return Err(FileError::new("this is a directory; name a file to write"));
        }
        if inputs.iter().any(|input| is_same_file(path, input)) {
            return Err(FileError::new("this is an input file; name another file to write"));
        }
        let cannot_write = |error: io::Error| FileError::new(format!("can't write here: {}", error.kind()));
        let replaceable = replaceable_target(path).map_err(cannot_write)?;
        // Opening a FIFO waits for its reader, so it must not hold the lock.
        let direct = replaceable
            .is_none()
            .then(|| File::options().append(true).open(path))
            .transpose()
            .map_err(cannot_write)?;
        let target = replaceable.unwrap_or_else(|| path.canonicalize().unwrap_or_else(|_| path.to_owned()));

        let mut open = open_outputs();
        if open.iter().any(|(other, _)| *other == target) {
            return Err(FileError::new("two outputs have this name"));
        }
        let (file, staged) = match direct {
            Some(file) => (file, None),
            None => temporary_beside(&target)
                .map(|(file, temp)| (file, Some(temp)))
                .map_err(cannot_write)?,
        };
        open.push((target.clone(), staged.as_deref().map(Path::to_owned)));
        Ok(Self {
            buffer: BufWriter::with_capacity(BUFFER_BYTES, file),
            path: path.to_owned(),
            staged,
            claim: Claim(target),
        })
    }

    /// Where the bytes go until the commit, for a library that writes by name. It has the target's extension.
    pub fn temp_path(&self) -> &Path {
        self.staged.as_deref().unwrap_or(&self.path)
    }

    /// Puts the file in place. A file that it replaces passes on its permissions.
    ///
    /// # Errors
    /// If the last bytes cannot be written, or the file cannot take its name.
    pub fn commit(self) -> Result<(), Error> {
        let Self {
            buffer: mut file,
            path,
            staged,
            claim,
        } = self;
        let finish = || -> io::Result<()> {
            file.flush()?;
            drop(file);
            let Some(temp) = staged else { return Ok(()) };
            if let Ok(old) = fs::metadata(&claim.0) {
                fs::set_permissions(&temp, old.permissions())?;
            }
            Ok(temp.persist(&claim.0)?)
        };
        finish().map_err(|error| FileError::from(error).in_file(path.display()))
    }

    pub(crate) fn path(&self) -> &Path {
        &self.path
    }

    pub(crate) fn can_rewind(&self) -> bool {
        self.staged.is_some()
    }

    fn named(&self, error: io::Error) -> io::Error {
        io::Error::new(error.kind(), FileError::from(error).in_file(self.path.display()))
    }
}

impl Write for OutputFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.buffer.write(bytes).map_err(|error| self.named(error))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.buffer.flush().map_err(|error| self.named(error))
    }
}

fn is_same_file(output: &Path, input: &Path) -> bool {
    // Comparing opens both files, which would block on a FIFO.
    let handle = |path: &Path| path.is_file().then(|| Handle::from_path(path).ok()).flatten();
    let input = if input == Path::new(STDIN) {
        Handle::stdin().ok()
    } else {
        handle(input)
    };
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
            Err(_) => {
                return Ok(Some(
                    folder.join(target.file_name().ok_or(io::ErrorKind::InvalidInput)?),
                ));
            }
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
    let temp = tempfile::Builder::new()
        .prefix(".rtlfft-")
        .suffix(&suffix)
        .make_in(folder, |path| File::create_new(path))?;
    Ok(temp.into_parts())
}

/// Removes every unfinished file, and calls `stop` before another can be started. It is for a signal that ends the process.
pub fn abandon_all(stop: impl FnOnce()) {
    let open = open_outputs();
    for temp in open.iter().filter_map(|(_, temp)| temp.as_ref()) {
        // Nothing can be done about a failure now.
        let _ = fs::remove_file(temp);
    }
    stop();
}
