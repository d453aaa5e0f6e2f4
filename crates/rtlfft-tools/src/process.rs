//! Runs a program to its end.

use std::{
    path::Path,
    process::{Command, Stdio},
};

use crate::Error;

const LINES_AT_EACH_END: usize = 30;

/// Returns what `command` printed, standard output first. If it fails, the error holds that text.
pub fn run(command: &mut Command) -> Result<String, Error> {
    let program = Path::new(command.get_program()).display().to_string();
    let output = command
        .stdin(Stdio::null())
        .output()
        .map_err(|cause| Error::Missing(format!("cannot run {program}: {cause}")))?;
    let text = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    if output.status.success() {
        return Ok(text);
    }
    let status = output.status.to_string();
    let mut lines: Vec<_> = text.lines().chain([status.as_str()]).collect();
    if lines.len() > 2 * LINES_AT_EACH_END {
        lines.splice(LINES_AT_EACH_END..lines.len() - LINES_AT_EACH_END, ["..."]);
    }
    Err(Error::Failed {
        program,
        output: lines.join("\n"),
    })
}

/// One word of a POSIX shell command that is shown to the user.
pub fn quote(word: &str) -> String {
    shlex::Quoter::new()
        .allow_nul(true)
        .quote(word)
        .unwrap_or_default()
        .into_owned()
}
