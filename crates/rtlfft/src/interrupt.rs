//! Removes unfinished files when a signal ends the process.

use std::{
    fs, io,
    path::{Path, PathBuf},
    sync::{Mutex, PoisonError},
    thread,
};

use rtlfft_signal::internal::abandon_all;
use signal_hook::{
    consts::{SIGHUP, SIGINT, SIGTERM},
    iterator::Signals,
    low_level::emulate_default_handler,
};

static SCRATCH_FILES: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

pub fn also_remove(path: &Path) {
    SCRATCH_FILES
        .lock()
        .unwrap_or_else(PoisonError::into_inner)
        .push(path.to_owned());
}

pub fn watch() -> io::Result<()> {
    let ignored = ignored_signals();
    let mut signals = Signals::new(
        [SIGHUP, SIGINT, SIGTERM]
            .into_iter()
            .filter(|signal| ignored >> (signal - 1) & 1 == 0),
    )?;
    let wait = move || {
        for signal in signals.forever() {
            // Nothing can be done about a failure now.
            for path in SCRATCH_FILES.lock().unwrap_or_else(PoisonError::into_inner).iter() {
                let _ = fs::remove_file(path);
            }
            abandon_all(|| drop(emulate_default_handler(signal)));
        }
    };
    thread::Builder::new().spawn(wait).map(drop)
}

/// A bit for each signal that must stay ignored, as under `nohup`. Where the system doesn't tell, SIGHUP is left alone.
fn ignored_signals() -> u64 {
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let mask = status
        .lines()
        .find_map(|line| u64::from_str_radix(line.strip_prefix("SigIgn:")?.trim(), 16).ok());
    mask.unwrap_or(1 << (SIGHUP - 1))
}
