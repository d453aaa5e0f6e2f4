//! The other crates' errors as Python's, in the terms of its keywords.

use pyo3::{
    PyErr,
    exceptions::{PyRuntimeError, PyValueError},
};
use rtlfft_hdl::{ConfigError, Terms, internal::Message};

/// Either can be made without the GIL.
pub enum Error {
    /// The caller's.
    Value(String),
    /// A tool's.
    Tool(String),
}

impl Error {
    /// The caller asked for something that another crate refuses.
    pub fn refusal(error: impl Into<anyhow::Error>) -> Self {
        Self::Value(worded(&error.into()))
    }

    /// The same from a file's reader.
    pub fn of_file(error: impl ToString) -> Self {
        Self::Value(with_file_keywords(&error.to_string()))
    }
}

impl From<rtlfft_cosim::Error> for Error {
    fn from(error: rtlfft_cosim::Error) -> Self {
        Self::Tool(error.to_string())
    }
}

impl From<Error> for PyErr {
    fn from(error: Error) -> Self {
        match error {
            Error::Value(cause) => PyValueError::new_err(cause),
            Error::Tool(cause) => PyRuntimeError::new_err(cause),
        }
    }
}

/// An error's message, with keywords for any settings that it names.
pub fn worded(error: &anyhow::Error) -> String {
    let of_config = error
        .downcast_ref()
        .map(|error: &ConfigError| error.in_terms(Terms::Keywords));
    let of_message = || {
        error
            .downcast_ref()
            .map(|message: &Message| message.in_terms(Terms::Keywords))
    };
    of_config
        .or_else(of_message)
        .map_or_else(|| error.to_string(), str::to_owned)
}

/// The readers name their options in plain text, so here `--bits 12` becomes `bits=12`. Any other word that starts with
/// dashes is the user's own.
pub fn with_file_keywords(message: &str) -> String {
    let names =
        rtlfft::file_args::names()
            .map(|(name, _)| name)
            .chain(["in-width", "channels", "points", "full-scale"]);
    let options: Vec<_> = names.map(|name| format!("--{name}")).collect();

    let (mut words, mut text) = (message.split(' ').peekable(), Vec::new());
    while let Some(word) = words.next() {
        let option = word.trim_matches([',', ';', ':', '\'']);
        if !options.iter().any(|known| known == option) {
            text.push(word.to_owned());
            continue;
        }
        let keyword = word.replace(option, &option[2..].replace('-', "_"));
        let is_value = |next: &&str| next.starts_with(|first: char| first.is_ascii_digit());
        text.push(match words.next_if(|next| word.ends_with(option) && is_value(next)) {
            Some(value) => format!("{keyword}={value}"),
            None => keyword,
        });
    }
    text.join(" ")
}
