//! Picks the signal from among named arrays.

use crate::ReadOptions;
use crate::columns::Role;
use crate::error::{FileError, quoted};
use crate::pairs::zip;
use crate::source::{Facts, Source};
use crate::spool::Spool;
use crate::text::scopes::rate_of;

pub(super) const MAX_VARIABLES: usize = 4096;
const RATES: [&str; 5] = ["fs", "samplerate", "samplingrate", "samprate", "rate"];
/// PicoScope's name for the time between samples.
const INTERVAL: &str = "tinterval";

pub(super) struct Variable {
    pub name: String,
    /// Its numbers, or `None` for text, a structure or the like.
    pub elements: Option<u64>,
}

impl Variable {
    /// Its name without those of the structs that it is in.
    fn leaf(&self) -> &str {
        self.name.rsplit('.').next().unwrap_or_default()
    }

    fn parent(&self) -> &str {
        self.name.rsplit_once('.').map_or("", |(parent, _)| parent)
    }
}

/// Refuses one more variable after `count`, if that is the limit.
pub(super) fn check_count(count: usize) -> Result<(), FileError> {
    if count >= MAX_VARIABLES {
        return Err(FileError::new(format!(
            "the file passes the limit of {MAX_VARIABLES} variables"
        )));
    }
    Ok(())
}

pub(super) fn push(variables: &mut Vec<Variable>, variable: Variable) -> Result<(), FileError> {
    check_count(variables.len()).map(|()| variables.push(variable))
}

/// `read` opens one of `variables` by its index.
pub(super) fn open(
    variables: &[Variable],
    options: &ReadOptions,
    notices: &mut Vec<String>,
    mut read: impl FnMut(usize, &ReadOptions, &mut Vec<String>) -> Result<Box<dyn Source>, FileError>,
) -> Result<Box<dyn Source>, FileError> {
    let mut spool = |index: usize, options: &ReadOptions, notices: &mut Vec<String>| {
        let named = |error| FileError::new(format!("{}: {error}", quoted(&variables[index].name)));
        let mut source = read(index, options, notices).map_err(named)?;
        Spool::of(source.as_mut(), u64::MAX, notices).map_err(named)
    };
    let (first, second) = choose(variables, options, notices)?;
    let mut scalar = |names: &[&str]| {
        let is_named = |variable: &Variable| names.contains(&variable.leaf().to_lowercase().replace('_', "").as_str());
        let find = |parent| {
            variables
                .iter()
                .position(|variable| variable.elements == Some(1) && variable.parent() == parent && is_named(variable))
        };
        let (value, facts) = spool(
            find(variables[first].parent()).or(find(""))?,
            &ReadOptions::default(),
            notices,
        )
        .ok()?;
        Some(value.replay(facts).ok()?.next_sample().ok()??.re)
    };
    let sample_rate = scalar(&RATES).or_else(|| rate_of(scalar(&[INTERVAL])?));

    let (mut samples, facts) = spool(first, options, notices)?;
    if let Some(second) = second {
        let (im, im_facts) = spool(second, options, notices)?;
        let names = format!(
            "{} and {}",
            quoted(&variables[first].name),
            quoted(&variables[second].name)
        );
        if facts.is_complex || im_facts.is_complex || facts.range != im_facts.range {
            return Err(FileError::new(format!(
                "{names} aren't both real and of one type; pick one with --variable"
            )));
        }
        samples = zip(samples.replay(facts)?, im.replay(im_facts)?, &names)?;
    }
    Ok(Box::new(samples.replay(Facts { sample_rate, ..facts })?))
}

fn choose(
    variables: &[Variable],
    options: &ReadOptions,
    notices: &mut Vec<String>,
) -> Result<(usize, Option<usize>), FileError> {
    let listed = || list(variables.iter().map(|variable| variable.name.as_str()));
    let find = |name: &str| match variables.iter().position(|variable| variable.name == name.trim()) {
        Some(index) if variables[index].elements.is_some() => Ok(index),
        Some(_) => {
            let fields = Vec::from_iter(
                variables
                    .iter()
                    .filter(|field| field.parent() == name.trim())
                    .map(|field| field.name.as_str()),
            );
            let suggestion = if fields.is_empty() {
                "save its samples by themselves".to_owned()
            } else {
                format!("pick from {}", list(fields.into_iter()))
            };
            Err(FileError::new(format!(
                "{} is not an array of numbers; {suggestion}",
                quoted(name)
            )))
        }
        None => Err(FileError::new(format!(
            "{} in --variable is not there: the file has {}",
            quoted(name),
            listed()
        ))),
    };
    if let Some(wanted) = &options.variable {
        return match wanted.split_once(',') {
            Some((re, im)) => Ok((find(re)?, Some(find(im)?))),
            None => Ok((find(wanted)?, None)),
        };
    }

    let role = |index: usize| Role::of(variables[index].leaf());
    let mut arrays: Vec<usize> = (0..variables.len())
        .filter(|&index| variables[index].elements > Some(1))
        .collect();
    let has_several = variables.iter().filter(|variable| variable.elements != Some(1)).count() > 1;
    // Beside a struct or another array, `t` is not the signal.
    if has_several {
        arrays.retain(|&index| role(index) != Some(Role::Axis));
    }
    if arrays.iter().any(|&index| variables[index].parent().is_empty()) {
        arrays.retain(|&index| variables[index].parent().is_empty());
    }
    arrays.sort_by_key(|&index| matches!(role(index), Some(Role::Imaginary | Role::Quadrature)));
    match arrays[..] {
        [only] => {
            if has_several {
                notices.push(format!(
                    "reading only {}; --variable picks another",
                    quoted(&variables[only].name)
                ));
            }
            Ok((only, None))
        }
        [re, im]
            if Role::PAIRS
                .map(|(re, im)| (Some(re), Some(im)))
                .contains(&(role(re), role(im))) =>
        {
            let is_other = |index| {
                ![re, im].contains(&index) && variables[index].elements != Some(1) && role(index) != Some(Role::Axis)
            };
            if (0..variables.len()).any(is_other) {
                let [re, im] = [re, im].map(|index| quoted(&variables[index].name));
                notices.push(format!("reading only {re} and {im}; --variable picks others"));
            }
            Ok((re, Some(im)))
        }
        [] => Err(FileError::new(format!(
            "no samples: no plain array of numbers holds a signal; the file has {}",
            listed()
        ))),
        _ => Err(FileError::new(format!(
            "the file has {}; pick with --variable NAME or --variable RE,IM",
            listed()
        ))),
    }
}

pub(super) fn list<'a>(names: impl ExactSizeIterator<Item = &'a str>) -> String {
    const MAX_LISTED: usize = 8;
    let more = if names.len() > MAX_LISTED {
        format!(" and {} more", names.len() - MAX_LISTED)
    } else {
        String::new()
    };
    let listed: Vec<_> = names.take(MAX_LISTED).map(quoted).collect();
    if listed.is_empty() {
        "nothing".to_owned()
    } else {
        listed.join(", ") + &more
    }
}
