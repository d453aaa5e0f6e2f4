//! Files that hold several arrays or recordings, and may be compressed.

mod array;
pub(crate) mod mat;
mod mat4;
pub(crate) mod npz;
pub(crate) mod octave;
pub(crate) mod sigmf;
mod variables;

use std::fs::File;
use std::io::{self, Read, Seek};

use crate::error::FileError;
use crate::spool::spool_error;

const MAX_UNPACKED_BYTES: u64 = 1 << 30;

fn check_unpacked(bytes: u64) -> Result<(), FileError> {
    if bytes > MAX_UNPACKED_BYTES {
        let limit = MAX_UNPACKED_BYTES >> 30;
        return Err(FileError::new(format!(
            "it unpacks to more than the limit of {limit} GiB; save it as .npy or raw samples"
        )));
    }
    Ok(())
}

/// Copies what a decompressor gives into a temporary file, up to the limit.
fn unpack(packed: impl Read) -> Result<File, FileError> {
    let mut file = tempfile::tempfile().map_err(spool_error)?;
    let bytes = io::copy(&mut packed.take(MAX_UNPACKED_BYTES + 1), &mut file);
    check_unpacked(bytes.map_err(|error| FileError::new(format!("can't unpack it: {error}")))?)?;
    file.rewind()?;
    Ok(file)
}
