//! What can go wrong around an external tool.

use std::{
    io,
    path::{Path, PathBuf},
};

#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// A tool is not there. The message says how to get it.
    #[error("{0}")]
    Missing(String),
    /// A tool ran, and failed.
    #[error("{program} failed:\n{output}")]
    Failed { program: String, output: String },
    #[error("{}: {cause}", path.display())]
    Io { path: PathBuf, cause: io::Error },
}

/// Names the path in an I/O error: `fs::read(path).map_err(at(path))`.
pub fn at(path: &Path) -> impl FnOnce(io::Error) -> Error {
    move |cause| Error::Io {
        path: path.to_owned(),
        cause,
    }
}
