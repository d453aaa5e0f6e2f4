//! The quick commands of the README and the docs, as they are printed there.

use std::{fs, path::Path, process::Command};

use anyhow::{Context, Result, anyhow};
use rtlfft_tools::run;

use crate::{checks::Check, programs::rtlfft_line, root};

const START: &str = "    cargo xtask ";
/// `sim` with no options, and `synth`, have steps and checks of their own.
const QUICK: [&str; 6] = ["sim -", "count ", "explore ", "export ", "compare ", "cache"];
/// It would empty the cache under the other checks.
const CLEAR: &str = "--clear";

fn quick_commands(page: &str) -> Vec<String> {
    let page = page.replace("\\\n", "");
    let commands = page
        .lines()
        .filter_map(|line| line.strip_prefix(START)?.split('#').next());
    let is_quick = |command: &&str| QUICK.iter().any(|start| command.starts_with(start)) && !command.contains(CLEAR);
    commands
        .filter(is_quick)
        .map(|command| command.trim_end().to_owned())
        .collect()
}

/// In order, as a later command may read what an earlier one wrote.
fn run_beside_the_examples(commands: &[String], dir: &Path) -> Result<()> {
    for folder in ["testvectors", "examples"] {
        run(Command::new("cp").arg("-RL").arg(root().join(folder)).arg(dir))?;
    }
    for command in commands {
        rtlfft_line(command, dir).map_err(|error| anyhow!("{command}: {error}"))?;
    }
    Ok(())
}

pub fn checks() -> Result<Vec<Check>> {
    let mut pages = vec![root().join("README.md")];
    for entry in fs::read_dir(root().join("docs"))? {
        pages.extend(Some(entry?.path()).filter(|path| path.extension().is_some_and(|kind| kind == "md")));
    }
    pages.sort();
    let mut checks = Vec::new();
    for page in pages {
        let commands = quick_commands(&fs::read_to_string(&page)?);
        let name = format!(
            "manual: the commands of {}",
            page.file_name().context("a page has no name")?.display()
        );
        if !commands.is_empty() {
            checks.push(Check::new(name, move |dir| run_beside_the_examples(&commands, dir)));
        }
    }
    Ok(checks)
}

#[cfg(test)]
mod tests {
    #[test]
    fn commands_are_found_across_lines_and_without_their_comments() {
        let page = "cargo xtask sim --no\n    cargo xtask sim --a \\\n  --b  # why\n    cargo xtask synth --slow\n";
        assert_eq!(super::quick_commands(page), ["sim --a   --b"]);
    }
}
