//! Reads and writes the checkout's files, lists a folder's, and finds one on `PATH`.

use std::{
    env, fs, io,
    path::{Path, PathBuf},
};

use anyhow::{Context, Result};

/// The text of a file of the checkout.
pub fn read(path: &str) -> Result<String> {
    fs::read_to_string(crate::root().join(path)).with_context(|| format!("cannot read {path}"))
}

pub fn write(path: &str, text: &str) -> Result<()> {
    fs::write(crate::root().join(path), text).with_context(|| format!("cannot write {path}"))
}

/// Of some paths in the checkout, each with its right text, those that do not have that text yet.
pub fn outdated(mut files: Vec<(String, String)>) -> Vec<(String, String)> {
    files.retain(|(path, text)| !read(path).is_ok_and(|present| present == *text));
    files
}

/// Writes those, and names each.
pub fn update(files: Vec<(String, String)>) -> Result<()> {
    for (path, text) in outdated(files) {
        write(&path, &text)?;
        rtlfft::text::print(&format!("wrote {path}"))?;
    }
    Ok(())
}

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

pub fn on_path(program: impl AsRef<Path>) -> Option<PathBuf> {
    env::split_paths(&env::var_os("PATH")?)
        .map(|dir| dir.join(&program))
        .find(|path| path.is_file())
}
