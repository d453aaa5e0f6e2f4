//! The other crates' errors as Python's, with each option under its keyword.

use std::fmt::Display;

use pyo3::{
    PyErr,
    exceptions::{PyRuntimeError, PyValueError},
};
use rtlfft_hdl::Param;

/// Either can be made without the GIL.
pub enum Fault {
    /// The caller's.
    Value(String),
    /// A tool's.
    Tool(String),
}

impl Fault {
    pub fn value(cause: impl Display) -> Self {
        Self::Value(with_keywords(&cause.to_string()))
    }
}

impl From<rtlfft_cosim::Error> for Fault {
    fn from(error: rtlfft_cosim::Error) -> Self {
        Self::Tool(error.to_string())
    }
}

impl From<Fault> for PyErr {
    fn from(fault: Fault) -> Self {
        match fault {
            Fault::Value(cause) => PyValueError::new_err(cause),
            Fault::Tool(cause) => PyRuntimeError::new_err(cause),
        }
    }
}

pub fn keyword(param: Param) -> String {
    param.name().to_lowercase()
}

/// `--in-width 12` becomes `in_width=12`. Any other word that starts with dashes is the user's own.
pub fn with_keywords(message: &str) -> String {
    let others = ["core", "points", "rtl", "name", "force", "average", "peak-hold", "full-scale"];
    let others = others.into_iter().chain(rtlfft::file_args::names().map(|(name, _)| name));
    let options: Vec<_> =
        Param::ALL.iter().map(|param| param.option()).chain(others.map(|name| format!("--{name}"))).collect();

    let (mut words, mut text) = (message.split(' ').peekable(), Vec::new());
    while let Some(word) = words.next() {
        let option = word.trim_matches([',', ';', ':', '\'']);
        if !options.iter().any(|known| known == option) {
            text.push(word.to_owned());
            continue;
        }
        let keyword = word.replace(option, &option[2..].replace('-', "_"));
        let is_value = |next: &&str| option == "--core" || next.starts_with(|first: char| first.is_ascii_digit());
        text.push(match words.next_if(|next| word.ends_with(option) && is_value(next)) {
            Some(value) => format!("{keyword}={value}"),
            None => keyword,
        });
    }
    text.join(" ")
}
