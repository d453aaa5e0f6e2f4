//! A page's `console` blocks. A line that starts with `$ ` is a command, and the lines below it are its standard output.

use std::{env, path::Path, process::Command};

use anyhow::{Result, ensure};

use crate::markdown::code_blocks;

/// With it, `cargo xtask` runs this program.
const CARGO: &str = "cargo() { shift; \"$XTASK\" \"$@\"; }";

fn output_of(command: &str, dir: &Path) -> Result<String> {
    let mut shell = Command::new("bash");
    shell.args(["-c", &format!("{CARGO}; {command}")]);
    let ran = shell.env("XTASK", env::current_exe()?).current_dir(dir).output()?;
    // Status 1 is a check that failed, which a page may want to show.
    ensure!(
        matches!(ran.status.code(), Some(0 | 1)) && !ran.stdout.is_empty(),
        "{command}: {}",
        String::from_utf8_lossy(&ran.stderr)
    );
    Ok(String::from_utf8(ran.stdout)?)
}

/// The commands run in order, in `dir`.
pub fn with_real_output(page: &str, dir: &Path) -> Result<String> {
    let (mut new, mut copied) = (String::new(), 0);
    for block in code_blocks(page, "console") {
        new += &page[copied..block.start];
        copied = block.end;
        for command in page[block].lines().filter_map(|line| line.strip_prefix("$ ")) {
            new += &format!("$ {command}\n{}", output_of(command, dir)?);
        }
    }
    Ok(new + &page[copied..])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_output_changes_and_a_broken_command_is_an_error() {
        let dir = tempfile::tempdir().unwrap();
        let page = |output| format!("Text.\n\n```console\n$ echo new\n{output}```\n\n```sh\n$ echo no\n```\n");
        assert_eq!(
            with_real_output(&page("old\nold\n"), dir.path()).unwrap(),
            page("new\n")
        );
        assert!(with_real_output("```console\n$ cat nothing\n```\n", dir.path()).is_err());
    }
}
