//! Keeps the cache within its limit, by dropping the entries that were used longest ago.

use std::{
    collections::{BTreeMap, BTreeSet},
    env,
    fs::{self, File},
    io::{self, Write},
    path::{Path, PathBuf},
    sync::{Mutex, PoisonError},
    time::SystemTime,
};

use super::lock_use;
use crate::{Error, offline::is_offline};

const DEFAULT_LIMIT_MB: u64 = 5000;
/// Nothing else is touched, in case `RTLFFT_CACHE` names a folder that holds more.
const KINDS: [&str; 7] = ["tools", "runtime", "models", "counts", "netlists", "routes", "passes"];

/// An entry, or what a killed build left of one.
pub struct Listed {
    pub kind: &'static str,
    pub bytes: u64,
    path: PathBuf,
    used: SystemTime,
}

/// `RTLFFT_CACHE_MB`, or the default.
pub fn limit_bytes() -> Result<u64, Error> {
    let Some(text) = env::var_os("RTLFFT_CACHE_MB").filter(|text| !text.is_empty()) else {
        return Ok(DEFAULT_LIMIT_MB * 1_000_000);
    };
    let megabytes = text.to_str().and_then(|text| text.parse::<u64>().ok());
    let refusal = || {
        Error::Missing(format!(
            "RTLFFT_CACHE_MB must be a whole number of megabytes, not {text:?}"
        ))
    };
    Ok(megabytes.ok_or_else(refusal)?.saturating_mul(1_000_000))
}

fn children(dir: &Path) -> impl Iterator<Item = fs::DirEntry> + use<> {
    fs::read_dir(dir).into_iter().flatten().flatten()
}

/// Links are not followed.
fn bytes_in(dir: &Path) -> u64 {
    let bytes = |child: fs::DirEntry| match child.metadata() {
        Ok(metadata) if metadata.is_dir() => bytes_in(&child.path()),
        metadata => metadata.map_or(0, |metadata| metadata.len()),
    };
    children(dir).map(bytes).sum()
}

impl Listed {
    /// Measuring a tool takes a while, so a whole entry's size is kept in its `.used` file.
    fn of(kind: &'static str, path: PathBuf) -> Self {
        let record = path.with_extension("used");
        let modified = |path: &Path| path.metadata().and_then(|metadata| metadata.modified());
        let used = modified(&record)
            .or_else(|_| modified(&path))
            .unwrap_or(SystemTime::UNIX_EPOCH);
        let bytes = fs::read_to_string(&record)
            .ok()
            .and_then(|text| text.parse().ok())
            .unwrap_or_else(|| {
                let (is_whole, bytes) = (path.is_dir(), bytes_in(&path));
                let keep = |mut file: File| {
                    file.write_all(bytes.to_string().as_bytes())
                        .and(file.set_modified(used))
                };
                // Without the record it is measured again.
                let _ = is_whole.then(|| File::options().write(true).open(&record).and_then(keep));
                bytes + bytes_in(&path.with_extension("partial"))
            });
        Self {
            kind,
            bytes,
            path,
            used,
        }
    }

    /// It fails if a job is building or using the entry.
    fn remove(&self) -> io::Result<()> {
        let _lock = lock_use(&self.path, |file| Ok(file.try_lock()?))?;
        // The entry goes in one step, so that being killed here cannot leave half of one.
        let partial = self.path.with_extension("partial");
        fs::create_dir_all(&partial)?;
        if self.path.exists() {
            fs::rename(&self.path, tempfile::tempdir_in(&partial)?.keep().join("removed"))?;
        }
        fs::remove_dir_all(&partial)?;
        let _ = fs::remove_file(self.path.with_extension("lock"));
        fs::remove_file(self.path.with_extension("used"))
    }
}

/// The entry that `file` is a lock for. Others name things by a hash too, so a name alone does not make one ours.
fn marked_entry(file: &Path) -> Option<PathBuf> {
    let (name, extension) = file.file_name()?.to_str()?.split_once('.')?;
    let is_key = name.len() == 32 && u128::from_str_radix(name, 16).is_ok();
    (is_key && matches!(extension, "used" | "lock")).then(|| file.with_extension(""))
}

/// Every entry, from the one that was used longest ago.
pub fn list(root: &Path) -> Vec<Listed> {
    let of_kind = |kind: &'static str| {
        let paths = children(&root.join(kind)).filter_map(|child| marked_entry(&child.path()));
        BTreeSet::from_iter(paths)
            .into_iter()
            .map(move |path| Listed::of(kind, path))
    };
    let mut entries: Vec<_> = KINDS.into_iter().flat_map(of_kind).collect();
    entries.sort_by_key(|entry| entry.used);
    entries
}

/// Keeps the cache in `root` within `limit`, now that it has the new `entry`.
///
/// Listing thousands of entries takes longer than making a small one. So a process lists them once, adds what it makes
/// to that total, and lists them again only past the limit.
pub(super) fn admit(root: &Path, entry: &Path, limit: u64) {
    static TOTALS: Mutex<BTreeMap<PathBuf, u64>> = Mutex::new(BTreeMap::new());
    let mut totals = TOTALS.lock().unwrap_or_else(PoisonError::into_inner);
    let total = totals
        .get(root)
        .map(|total| total + bytes_in(entry))
        .filter(|&total| total <= limit);
    totals.insert(root.to_owned(), total.unwrap_or_else(|| down_to(root, limit)));
}

/// Returns the bytes that are left. Tools stay where they could not be installed again.
fn down_to(root: &Path, limit: u64) -> u64 {
    let entries = list(root);
    let mut total: u64 = entries.iter().map(|entry| entry.bytes).sum();
    for entry in entries.iter().filter(|entry| entry.kind != "tools" || !is_offline()) {
        if total > limit && entry.remove().is_ok() {
            total -= entry.bytes;
        }
    }
    total
}

/// Removes every entry that no job is using.
pub fn clear(root: &Path) -> Result<(), Error> {
    list(root).iter().try_for_each(|entry| match entry.remove() {
        Err(cause) if cause.kind() != io::ErrorKind::WouldBlock => Err(crate::at(&entry.path)(cause)),
        _ => Ok(()),
    })
}

#[cfg(test)]
mod tests {
    use std::{thread, time::Duration};

    use super::{super::InUse, *};
    use crate::{at, cache::fill};

    fn take(root: &Path, number: u32) -> InUse {
        let entry = root.join(format!("models/{number:032x}"));
        fill(&entry, |dir| fs::write(dir.join("result"), [0; 100]).map_err(at(dir))).unwrap()
    }

    fn numbers(root: &Path) -> String {
        list(root)
            .iter()
            .filter_map(|entry| entry.path.to_str()?.chars().last())
            .collect()
    }

    #[test]
    fn the_entries_used_longest_ago_go_first_unless_they_are_in_use() {
        let root = tempfile::tempdir().unwrap();
        let (root, held) = (root.path(), take(root.path(), 1));
        for number in [2, 3, 4, 2] {
            thread::sleep(Duration::from_millis(20));
            take(root, number);
        }
        let theirs = [
            "notes.lock".to_owned(),
            format!("{:032x}", 5),
            format!("{:032x}.txt", 6),
        ];
        theirs
            .iter()
            .for_each(|name| fs::write(root.join("models").join(name), "mine").unwrap());
        fs::create_dir_all(root.join(format!("tools/{:032x}", 7))).unwrap();
        assert_eq!(numbers(root), "1342");
        down_to(root, 300);
        assert_eq!(numbers(root), "142");
        clear(root).unwrap();
        assert_eq!(numbers(root), "1");
        drop(held);
        clear(root).unwrap();
        assert!(theirs.iter().all(|name| root.join("models").join(name).exists()));
        assert_eq!(
            ["models", "tools"].map(|kind| children(&root.join(kind)).count()),
            [3, 1]
        );
    }

    #[test]
    fn a_process_that_passes_the_limit_trims_the_cache() {
        let root = tempfile::tempdir().unwrap();
        let root = root.path();
        drop([take(root, 1), take(root, 2)]);
        thread::sleep(Duration::from_millis(20));
        admit(root, &take(root, 3), 150);
        assert_eq!(numbers(root), "3");
    }

    #[test]
    fn clearing_never_takes_an_entry_from_under_a_job() {
        let root = tempfile::tempdir().unwrap();
        thread::scope(|scope| {
            let job =
                || (0..300).for_each(|_| assert_eq!(fs::read(take(root.path(), 1).join("result")).unwrap().len(), 100));
            let jobs = [scope.spawn(job), scope.spawn(job)];
            while !jobs.iter().all(|job| job.is_finished()) {
                clear(root.path()).unwrap();
            }
        });
    }
}
