//! The quick commands in a page's `sh` blocks.

use std::path::Path;

use anyhow::{Result, anyhow};

use crate::{markdown::code_blocks, programs::rtlfft_line};

/// `sim` with no options, and `synth`, have steps and checks of their own.
const QUICK: [&str; 6] = ["sim -", "count ", "explore ", "export ", "compare ", "cache"];
/// It would empty the cache under the other checks.
const CLEAR: &str = "--clear";

pub fn quick_commands(page: &str) -> Vec<String> {
    let script = String::from_iter(code_blocks(page, "sh").map(|block| &page[block])).replace("\\\n", "");
    let commands = script
        .lines()
        .filter_map(|line| line.strip_prefix("cargo xtask ")?.split('#').next());
    let is_quick = |command: &&str| QUICK.iter().any(|start| command.starts_with(start)) && !command.contains(CLEAR);
    commands
        .filter(is_quick)
        .map(|command| command.trim_end().to_owned())
        .collect()
}

/// The same command with no core to build. The ideal core has no model.
fn on_the_model(command: String) -> String {
    if command.starts_with("sim ") && !command.contains("--core ideal") {
        command + " --engine model"
    } else {
        command
    }
}

/// In order, as a later command may read what an earlier one wrote.
pub fn run_the_quick_ones(page: &str, as_printed: bool, dir: &Path) -> Result<()> {
    for command in quick_commands(page) {
        let command = if as_printed { command } else { on_the_model(command) };
        rtlfft_line(&command, dir).map_err(|error| anyhow!("{command}: {error}"))?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    #[test]
    fn commands_are_found_across_lines_and_without_their_comments() {
        let page = "cargo xtask sim --no\n```sh\ncargo xtask sim --a \\\n  --b  # why\ncargo xtask synth --slow\n```\n";
        assert_eq!(super::quick_commands(page), ["sim --a   --b"]);
    }
}
