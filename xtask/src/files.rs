//! Lists a folder's files.

use std::{
    fs, io,
    path::{Path, PathBuf},
};

/// Every file in `dir` and in the folders below it, sorted.
pub fn files_in(dir: &Path) -> io::Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(dir)? {
        let path = entry?.path();
        files.extend(if path.is_dir() { files_in(&path)? } else { vec![path] });
    }
    files.sort();
    Ok(files)
}
