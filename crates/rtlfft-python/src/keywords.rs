//! From Python's keywords to a configuration. Each keyword's value is the command's text for it.

use std::{ffi::CString, str::FromStr};

use pyo3::{exceptions::PyUserWarning, prelude::*};
use rtlfft::config_args::{ConfigArgs, parse_value};
use rtlfft_hdl::{
    Config, Param, Terms,
    internal::{ParamSpec, Values},
};

use crate::error::Error;

pub fn number<T: FromStr>(name: &str, text: &str) -> Result<T, Error> {
    let is_whole = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let rule = if is_whole {
        "is too large"
    } else {
        "must be a whole number from 0"
    };
    text.parse()
        .ok()
        .filter(|_| is_whole)
        .ok_or_else(|| Error::Value(format!("{name} {rule}: {text}")))
}

pub fn percent(name: &str, text: &str) -> Result<u32, Error> {
    match number(name, text)? {
        share @ ..100 => Ok(share),
        share => Err(Error::Value(format!("{name} must be below 100 percent, not {share}"))),
    }
}

fn setting(name: &str, text: &str) -> Result<(Param, Vec<u32>), Error> {
    let is_named = |param: &Param| {
        Terms::Keywords.name(ParamSpec::of(*param).name) == name || ParamSpec::of(*param).alias == Some(name)
    };
    let param = Param::ALL.iter().copied().find(is_named);
    let param = param.ok_or_else(|| Error::Value(format!("no core has a parameter {name}")))?;
    let value = match ParamSpec::of(param).values {
        Values::Names(_) => parse_value(param, text).map_err(|rule| Error::Value(format!("{name} is {text}: {rule}"))),
        _ => number(name, text),
    };
    Ok((param, vec![value?]))
}

pub fn choice_of(core: Option<String>, keywords: &[(String, String)]) -> Result<ConfigArgs, Error> {
    let mut choice = ConfigArgs {
        cores: Vec::from_iter(core),
        ..ConfigArgs::default()
    };
    for (name, text) in keywords {
        if name == "points" {
            choice.points.push(number(name, text)?);
            continue;
        }
        let (param, value) = setting(name, text)?;
        if choice.has(param) {
            return Err(Error::Value(format!("{name} is given twice, in two spellings")));
        }
        choice.settings.push((param, value));
    }
    Ok(choice)
}

/// A keyword that does nothing gets a warning.
pub fn configure(py: Python, core: Option<String>, keywords: &[(String, String)]) -> PyResult<Config> {
    let choice = choice_of(core, keywords)?;
    let config = choice.quietly().map_err(Error::refusal)?;
    if let Some(notice) = choice.idle_setting(&config) {
        PyErr::warn(
            py,
            &py.get_type::<PyUserWarning>(),
            &CString::new(notice.in_terms(Terms::Keywords))?,
            2,
        )?;
    }
    Ok(config)
}
