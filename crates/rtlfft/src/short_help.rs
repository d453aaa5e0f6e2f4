//! `-h` is about one screen: the first examples, and the common options. `--help` has everything.

use clap::{Arg, Command};

/// The options that `-h` shows, in each command that has them.
const COMMON: &str = "from core points in-width out-width shift block-float input signal output plot json results results-columns \
    tolerance out name force target route verify min-sqnr samples-per-clock clear";
const EXAMPLES: usize = 3;
const TEMPLATE: &str = "{about-with-newline}\n{usage-heading} {usage}{after-help}\n\n{all-args}";

fn shorten(arg: Arg) -> Arg {
    let is_common = COMMON.split_whitespace().any(|name| arg.get_long() == Some(name));
    let help = arg.get_help().map(ToString::to_string).unwrap_or_default();
    let first_sentence = help.split(". ").next().and_then(|text| text.split(" [").next());
    // What some cores have instead follows a semicolon.
    let default = help
        .rfind(" [default: ")
        .and_then(|at| help[at..].split([';', ']']).next());
    let default = default.map_or(String::new(), |default| format!("{default}]"));
    let short = format!("{}{default}", first_sentence.unwrap_or_default());
    arg.hide_short_help(!is_common).help(short).long_help(help)
}

/// The `after_help` of `command` has a heading, and an example on each line.
pub fn add(command: Command) -> Command {
    let examples = command.get_after_help().map(ToString::to_string).unwrap_or_default();
    let first = Vec::from_iter(examples.lines().take(1 + EXAMPLES)).join("\n");
    let command = command.help_template(TEMPLATE).mut_args(shorten);
    command.after_help(first).after_long_help(examples)
}
