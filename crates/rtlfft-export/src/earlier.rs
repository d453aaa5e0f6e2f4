//! Tells the files of an earlier export from the user's own.

use std::{
    fs,
    path::{Component, Path, PathBuf},
};

use rtlfft_hdl::Sources;
use rtlfft_tools::progress;

use crate::{Files, released};

/// A named export's record of its files, in the format of `sha256sum`.
const RECORD: &str = "files.sha256";
/// What an export with no name holds beside its sources. `--force` has always replaced these, edited or not.
const UNNAMED: [&str; 6] = [
    "rtl/rtlfft.f",
    "rtlfft_example.sv",
    "rtlfft_component.vhd",
    "rtlfft_tb.sv",
    "input.hex",
    "output.hex",
];

pub fn record(files: &Files) -> (String, String) {
    (
        RECORD.to_owned(),
        files
            .iter()
            .map(|(name, text)| released::line(name, text.as_bytes()))
            .collect(),
    )
}

/// What an earlier export wrote in `dir` that is not among `files`, and has not been edited since.
pub fn stale(dir: &Path, files: &Files) -> Vec<PathBuf> {
    let read = |name| fs::read_to_string(dir.join(name)).unwrap_or_default();
    let list = read("files.f");
    let (record, unrecorded): (_, &[_]) = if read(RECORD).contains("_rtlfft_pkg.sv\n") {
        (read(RECORD), &[RECORD])
    } else if read("README.md").contains("Written by `rtlfft export --core ") {
        // An export with no name has no record, so its sources are known by those of the earlier releases and of this one.
        let ours = Sources::embedded();
        let lines = ours
            .files()
            .map(|(path, text)| released::line(&format!("rtl/{path}"), text.as_bytes()));
        let lines = lines.chain(released::SOURCES.split_inclusive('\n').map(str::to_owned));
        (
            lines
                .filter(|line| list.lines().any(|name| line.ends_with(&format!("  {name}\n"))))
                .collect(),
            &UNNAMED,
        )
    } else {
        return Vec::new();
    };

    let mut names: Vec<_> = record
        .lines()
        .filter_map(|line| Some(line.split_once("  ")?.1))
        .collect();
    names.extend(unrecorded);
    names.sort_unstable();
    names.dedup();
    names.retain(|name| !files.iter().any(|(needed, _)| needed == name) && is_own_file(dir, Path::new(name)));
    names.retain(|name| {
        let path = dir.join(name);
        let is_recorded = |bytes: Vec<u8>| record.contains(&released::line(name, &bytes));
        let untouched = unrecorded.contains(name) || fs::read(&path).is_ok_and(is_recorded);
        if !untouched {
            progress::notice(&format!(
                "{} is no longer needed, but has been edited, so it stays",
                path.display()
            ));
        }
        untouched
    });
    names.into_iter().map(|name| dir.join(name)).collect()
}

/// Whether `name` is a regular file inside `dir`, with no link on the way to it.
fn is_own_file(dir: &Path, name: &Path) -> bool {
    let mut steps = name.ancestors().filter(|step| !step.as_os_str().is_empty());
    name.components().all(|step| matches!(step, Component::Normal(_)))
        && steps.all(|step| !dir.join(step).is_symlink())
        && dir.join(name).is_file()
}
