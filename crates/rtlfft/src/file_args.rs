//! The options that say how to read a sample file. `compare` has them twice, once for each file.

use std::path::PathBuf;

use clap::{Arg, ArgAction, ArgMatches, Command, FromArgMatches, value_parser};
use rtlfft_signal::{Format, Packing, ReadOptions};

/// Each option's name, its value's name unless it is a switch, and its help.
const OPTIONS: [(&str, Option<&str>, &str); 15] = [
    (
        "format",
        Some("FORMAT"),
        "The file's format, where its name and content do not tell: csv, mem, cu8, cs16, ri16, ...",
    ),
    (
        "columns",
        Some("RE[,IM]"),
        "The real column, or the real and imaginary ones, by name or number. In a VCD they are signals",
    ),
    (
        "valid",
        Some("A[,B]"),
        "Keep only the rows in which these columns are 1",
    ),
    ("channel", Some("K"), "The channel to read, counted from 0"),
    (
        "iq",
        None,
        "Read two channels, or alternate rows of one column, as real and imaginary",
    ),
    (
        "variable",
        Some("NAME"),
        "The array to read from a .mat or .npz, or two as RE,IM. A struct's field is STRUCT.FIELD",
    ),
    (
        "flatten",
        None,
        "Read a 2-D array as one signal, in the order in which it is stored",
    ),
    ("base", Some("2|10|16"), "The base of a text file's numbers"),
    (
        "bits",
        Some("W"),
        "Each component is W bits of two's complement, and 2^(W-1) is the full scale",
    ),
    ("unsigned", None, "The numbers are offset binary"),
    ("offset", Some("V"), "The value that stands for zero"),
    (
        "packed",
        Some("iq|qi"),
        "Each word holds both components, with the first letter's in the high half",
    ),
    ("float", None, "Each word is an IEEE binary32"),
    ("imag", Some("FILE"), "A second file, with the imaginary components"),
    (
        "clock",
        Some("SIGNAL"),
        "In a VCD: sample just before each rising edge of this signal [default: the one that behaves like a clock]",
    ),
];
const RESULTS_PREFIX: &str = "results-";

#[derive(Clone, Debug, Default)]
pub struct FileArgs<const FOR_RESULTS: bool>(pub ReadOptions);

impl<const FOR_RESULTS: bool> FileArgs<FOR_RESULTS> {
    fn name(option: &str) -> String {
        if FOR_RESULTS {
            format!("{RESULTS_PREFIX}{option}")
        } else {
            for_input(option)
        }
    }
}

/// The name of an option for the input's file, without its dashes.
pub fn for_input(option: &str) -> String {
    format!("{}{option}", if option == "imag" { "input-" } else { "" })
}

/// The options' names, and whether each is a switch.
pub fn names() -> impl Iterator<Item = (&'static str, bool)> {
    OPTIONS
        .iter()
        .map(|(option, value_name, _)| (*option, value_name.is_none()))
}

/// Reads these options alone, from words such as `--bits=12`.
pub fn parse(words: Vec<String>) -> anyhow::Result<ReadOptions> {
    let input = Arg::new("input").long("input").action(ArgAction::SetTrue);
    let command = <FileArgs<false> as clap::Args>::augment_args(Command::new("rtlfft").no_binary_name(true).arg(input));
    let matches = command.try_get_matches_from(words.into_iter().chain(["--input".to_owned()]));
    let parsed = matches.and_then(|matches| FileArgs::<false>::from_arg_matches(&matches));
    parsed
        .map(|args| args.0)
        .map_err(|error| anyhow::anyhow!(crate::one_line(&error)))
}

/// A reader's message about the results' file, with each option under the name that it has there.
pub fn for_results(message: &str) -> String {
    let renamed = |text: String, (option, ..): &(&str, _, _)| {
        text.replace(&format!(" --{option}"), &format!(" --{RESULTS_PREFIX}{option}"))
    };
    OPTIONS.iter().fold(message.to_owned(), renamed)
}

impl<const FOR_RESULTS: bool> clap::Args for FileArgs<FOR_RESULTS> {
    fn augment_args(command: Command) -> Command {
        command.args(OPTIONS.map(|(option, value_name, help)| {
            let arg = Arg::new(Self::name(option)).long(Self::name(option));
            let arg = match FOR_RESULTS {
                true => arg.help(format!("As --{}", for_input(option))).help_heading("Results"),
                false => arg.help(help).help_heading("Input").requires("input"),
            };
            let Some(value_name) = value_name else {
                return arg.action(ArgAction::SetTrue);
            };
            let arg = arg.value_name(value_name);
            match option {
                "format" => arg.value_parser(value_parser!(Format)),
                "packed" => arg.value_parser(value_parser!(Packing)),
                "imag" => arg.value_parser(value_parser!(PathBuf)),
                "channel" => arg.value_parser(value_parser!(usize)),
                "base" | "bits" => arg.value_parser(value_parser!(u32)),
                "offset" => arg.value_parser(value_parser!(f64)).allow_negative_numbers(true),
                _ => arg,
            }
        }))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl<const FOR_RESULTS: bool> FromArgMatches for FileArgs<FOR_RESULTS> {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let is_set = |option| matches.get_flag(&Self::name(option));
        let mut options = ReadOptions::default();
        options.format = matches.get_one(&Self::name("format")).copied();
        options.columns = matches.get_one(&Self::name("columns")).cloned();
        options.valid = matches.get_one(&Self::name("valid")).cloned();
        options.channel = matches.get_one(&Self::name("channel")).copied();
        options.variable = matches.get_one(&Self::name("variable")).cloned();
        options.base = matches.get_one(&Self::name("base")).copied();
        options.bits = matches.get_one(&Self::name("bits")).copied();
        options.offset = matches.get_one(&Self::name("offset")).copied();
        options.packed = matches.get_one(&Self::name("packed")).copied();
        (options.iq, options.flatten, options.unsigned) = (is_set("iq"), is_set("flatten"), is_set("unsigned"));
        options.imag = matches.get_one(&Self::name("imag")).cloned();
        options.clock = matches.get_one(&Self::name("clock")).cloned();
        options.float = is_set("float");
        Ok(Self(options))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|parsed| *self = parsed)
    }
}
