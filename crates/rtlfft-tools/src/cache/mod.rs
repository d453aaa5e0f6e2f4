//! A cache of folders, keyed by everything that goes into them.
//!
//! An entry is built under a lock in a scratch folder, and renamed into place when it is whole. So
//! builders in any number of threads and processes share one build, and a killed one leaves no entry.
//!
//! Whoever builds or uses an entry holds a shared lock on its `.used` file, and removing it takes an exclusive one.

mod trim;

pub use trim::{Listed, clear, limit_bytes, list};

use std::{
    collections::BTreeMap,
    env,
    fs::{self, File},
    io,
    ops::Deref,
    path::{self, Path, PathBuf},
    sync::{Mutex, PoisonError},
    time::SystemTime,
};

use same_file::Handle;
use sha2::{Digest, Sha256};

use crate::{Error, at};

/// The cache's folder: `RTLFFT_CACHE`, or `rtlfft` in the user's cache.
pub fn root() -> Result<PathBuf, Error> {
    match env::var_os("RTLFFT_CACHE").filter(|dir| !dir.is_empty()) {
        Some(dir) => path::absolute(&dir).map_err(at(Path::new(&dir))),
        None => dirs::cache_dir()
            .map(|dir| dir.join("rtlfft"))
            .ok_or_else(|| Error::Missing("this user has no cache folder; set RTLFFT_CACHE to one".into())),
    }
}

/// Where the entry of this kind for these `inputs` is, or will be.
pub fn locate<T: AsRef<[u8]>>(kind: &str, inputs: impl IntoIterator<Item = T>) -> Result<PathBuf, Error> {
    let mut hash = Sha256::new();
    for input in inputs {
        hash.update((input.as_ref().len() as u64).to_le_bytes());
        hash.update(input);
    }
    Ok(root()?.join(kind).join(&format!("{:x}", hash.finalize())[..32]))
}

/// An entry's path. The entry stays for as long as this does.
#[derive(Debug)]
pub struct InUse {
    path: PathBuf,
    /// A cache that cannot be written has none, and cannot be trimmed either.
    _lock: Option<File>,
}

impl InUse {
    /// Keeps the entry until the process ends.
    pub fn for_ever(self) -> PathBuf {
        static KEPT: Mutex<BTreeMap<PathBuf, InUse>> = Mutex::new(BTreeMap::new());
        let path = self.path.clone();
        KEPT.lock()
            .unwrap_or_else(PoisonError::into_inner)
            .insert(path.clone(), self);
        path
    }
}

impl Deref for InUse {
    type Target = Path;

    fn deref(&self) -> &Path {
        &self.path
    }
}

/// Locks an entry's `.used` file. That goes when the entry does, so a lock counts only if the file is still there.
fn lock_use(entry: &Path, lock: impl Fn(&File) -> io::Result<()>) -> io::Result<File> {
    let path = entry.with_extension("used");
    loop {
        let file = File::options()
            .read(true)
            .write(true)
            .create(true)
            .truncate(false)
            .open(&path)?;
        lock(&file)?;
        if Handle::from_path(&path).ok() == Some(Handle::from_file(file.try_clone()?)?) {
            return Ok(file);
        }
    }
}

/// The entry, if it exists. Like [`fill`], this counts as a use of it.
pub fn find(entry: &Path) -> Option<InUse> {
    entry
        .is_dir()
        .then(|| fill(entry, |_| Err(Error::Missing("it has just been removed".into()))).ok())?
}

/// Makes sure that `entry` exists. If it doesn't, `build` fills an empty folder that becomes it.
pub fn fill<E: From<Error>>(entry: &Path, build: impl FnOnce(&Path) -> Result<(), E>) -> Result<InUse, E> {
    let parent = entry.parent().unwrap_or(entry);
    let locked = fs::create_dir_all(parent).and_then(|()| lock_use(entry, File::lock_shared));
    let lock = if entry.is_dir() {
        locked.ok()
    } else {
        Some(locked.map_err(at(parent))?)
    };
    // Without a new time, the entry is only dropped sooner.
    let _ = lock.as_ref().map(|file| file.set_modified(SystemTime::now()));
    if !entry.is_dir() {
        let limit = limit_bytes()?;
        build_once(entry, build)?;
        trim::admit(parent.parent().unwrap_or(parent), entry, limit);
    }
    Ok(InUse {
        path: entry.to_owned(),
        _lock: lock,
    })
}

fn build_once<E: From<Error>>(entry: &Path, build: impl FnOnce(&Path) -> Result<(), E>) -> Result<(), E> {
    let (lock_path, scratch_root) = (entry.with_extension("lock"), entry.with_extension("partial"));
    let lock = File::create(&lock_path).map_err(at(&lock_path))?;
    lock.lock().map_err(at(&lock_path))?;
    if entry.is_dir() {
        return Ok(());
    }

    // A killed build's compilers may still be writing, so each attempt has a folder of its own.
    fs::create_dir_all(&scratch_root).map_err(at(&scratch_root))?;
    let scratch = tempfile::tempdir_in(&scratch_root).map_err(at(&scratch_root))?;
    let built = build(scratch.path()).and_then(|()| Ok(fs::rename(scratch.path(), entry).map_err(at(entry))?));
    // What cannot be removed only takes space.
    let _ = fs::remove_dir_all(&scratch_root);
    built
}

#[cfg(test)]
mod tests {
    use std::{
        sync::atomic::{AtomicUsize, Ordering},
        thread,
        time::Duration,
    };

    use super::*;

    fn write_result(dir: &Path) -> Result<(), Error> {
        fs::write(dir.join("result"), "whole").map_err(at(dir))
    }

    #[test]
    fn racing_builders_share_one_build() {
        let root = tempfile::tempdir().unwrap();
        let (entry, builds) = (root.path().join("kind/entry"), AtomicUsize::new(0));
        thread::scope(|scope| {
            for _ in 0..8 {
                scope.spawn(|| {
                    fill(&entry, |dir| {
                        builds.fetch_add(1, Ordering::SeqCst);
                        thread::sleep(Duration::from_millis(50));
                        write_result(dir)
                    })
                    .unwrap();
                    assert_eq!(fs::read_to_string(entry.join("result")).unwrap(), "whole");
                });
            }
        });
        assert_eq!(builds.into_inner(), 1);
    }

    #[test]
    fn a_failed_build_leaves_no_entry() {
        let root = tempfile::tempdir().unwrap();
        let entry = root.path().join("kind/entry");
        assert!(fill(&entry, |dir| write_result(dir).and(Err(Error::Missing("broke".into())))).is_err());
        assert!(!entry.exists());
    }

    #[test]
    fn the_boundaries_between_inputs_are_part_of_the_key() {
        assert_ne!(
            locate("kind", ["ab", "c"]).unwrap(),
            locate("kind", ["a", "bc"]).unwrap()
        );
    }
}
