//! Spinners and bars on standard error. They are drawn only on a terminal.

use std::{
    io::{self, Write},
    sync::LazyLock,
    time::Duration,
};

use indicatif::{MultiProgress, ProgressBar, ProgressFinish, ProgressStyle};

static DISPLAY: LazyLock<MultiProgress> = LazyLock::new(MultiProgress::new);

/// Shows `message` until the result is dropped, with a bar if the `length` of the work is known.
pub fn start(message: &str, length: Option<u64>) -> ProgressBar {
    let template = if length.is_some() {
        "{spinner} {msg} {wide_bar} {percent}% {elapsed}"
    } else {
        "{spinner} {wide_msg} {elapsed}"
    };
    let bar = DISPLAY.add(length.map_or_else(ProgressBar::no_length, ProgressBar::new));
    bar.set_style(ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_spinner()));
    bar.set_message(message.to_owned());
    if !bar.is_hidden() {
        bar.enable_steady_tick(Duration::from_millis(200));
    }
    bar.with_finish(ProgressFinish::AndClear)
}

/// Takes the spinners and bars off the terminal while `print` writes to it.
pub fn hidden<R>(print: impl FnOnce() -> R) -> R {
    DISPLAY.suspend(print)
}

/// Prints a line that stays, on a terminal or not.
pub fn notice(message: &str) {
    say(&format!("note: {message}"));
}

/// Tells of a check that failed.
pub fn failure(message: impl std::fmt::Display) {
    say(&format!("FAIL {message}"));
}

/// Tells of what stopped the work.
pub fn error(message: impl std::fmt::Display) {
    say(&format!("error: {message}"));
}

/// If standard error is closed or full, there is nowhere to say so, and the exit status still tells.
fn say(line: &str) {
    let _ = hidden(|| writeln!(io::stderr(), "{line}"));
}
