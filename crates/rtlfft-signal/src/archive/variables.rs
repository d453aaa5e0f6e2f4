//! Picks the signal from among named arrays.

use crate::ReadOptions;
use crate::columns::Role;
use crate::error::{FileError, quoted};
use crate::pairs::zip;
use crate::source::{Facts, Source};
use crate::spool::Spool;

pub(super) const MAX_VARIABLES: usize = 4096;

pub(super) struct Variable {
    pub name: String,
    /// Its numbers, or `None` for text, a structure or the like.
    pub elements: Option<u64>,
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
    let is_rate = |variable: &Variable| {
        let name = variable.name.to_lowercase().replace('_', "");
        variable.elements == Some(1)
            && ["fs", "samplerate", "samplingrate", "samprate", "rate"].contains(&name.as_str())
    };
    let mut sample_rate = None;
    if let Some(index) = variables.iter().position(is_rate) {
        let rate =
            spool(index, &ReadOptions::default(), notices).and_then(|(rate, facts)| rate.replay(facts)?.next_sample());
        sample_rate = rate.ok().flatten().map(|rate| rate.re);
    }

    let (first, second) = choose(variables, options, notices)?;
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
        Some(_) => Err(FileError::new(format!(
            "{} is not an array of numbers; save its samples by themselves",
            quoted(name)
        ))),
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

    let role = |index: usize| Role::of(&variables[index].name);
    let mut arrays: Vec<usize> = (0..variables.len())
        .filter(|&index| variables[index].elements > Some(1))
        .collect();
    let has_several = variables.iter().filter(|variable| variable.elements != Some(1)).count() > 1;
    // Beside a struct or another array, `t` is not the signal.
    if has_several {
        arrays.retain(|&index| role(index) != Some(Role::Axis));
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
