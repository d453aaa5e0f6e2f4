//! Picks the columns of a table that hold the signal. Text and JSON share these rules.

use crate::ReadOptions;
use crate::error::{FileError, quoted};
use crate::probe_name::leaf;

/// What a column's name says that it holds.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Role {
    Real,
    Imaginary,
    InPhase,
    Quadrature,
    Signal,
    Axis,
}

impl Role {
    pub const PAIRS: [(Self, Self); 2] = [(Self::Real, Self::Imaginary), (Self::InPhase, Self::Quadrature)];

    /// Ignores case, punctuation, and a unit in brackets.
    pub fn of(name: &str) -> Option<Self> {
        let stem = name.split(['(', '[', '/']).next().unwrap_or(name);
        let stem: String = stem
            .chars()
            .filter(|c| c.is_alphanumeric())
            .flat_map(char::to_lowercase)
            .collect();
        Some(match stem.as_str() {
            "re" | "real" | "realpart" => Self::Real,
            "im" | "imag" | "imaginary" | "imagpart" | "imaginarypart" => Self::Imaginary,
            "i" | "inphase" => Self::InPhase,
            "q" | "quadrature" => Self::Quadrature,
            "value" | "values" | "signal" | "samples" | "data" | "amplitude" | "iq" => Self::Signal,
            "t" | "time" | "times" | "timems" | "timeus" | "timens" | "timestamp" | "seconds" | "date" | "n" | "k"
            | "index" | "idx" | "bin" | "unnamed0" => Self::Axis,
            // Rohde & Schwarz gives the time no name but its unit.
            "ins" if name.contains(' ') => Self::Axis,
            _ => return None,
        })
    }
}

pub(crate) struct Column {
    /// `None` in a table without a header.
    pub name: Option<String>,
    pub is_numeric: bool,
    pub is_complex: bool,
    pub role: Option<Role>,
    /// The width and the base that the file declares. A base that we can't read matters only if the column is wanted.
    pub bits: Option<u32>,
    pub base: Option<Result<u32, FileError>>,
}

impl Column {
    pub fn new(name: Option<String>, is_numeric: bool, is_complex: bool) -> Self {
        Self {
            role: name.as_deref().and_then(Role::of),
            name,
            is_numeric,
            is_complex,
            bits: None,
            base: None,
        }
    }
}

/// Indices of the columns to read.
#[derive(Clone, Copy)]
pub(crate) struct Selection {
    pub re: usize,
    pub im: Option<usize>,
}

pub(crate) fn select(
    columns: &[Column],
    options: &ReadOptions,
    notices: &mut Vec<String>,
) -> Result<Selection, FileError> {
    if let Some(wanted) = &options.columns {
        return match listed(columns, wanted, "--columns")?[..] {
            [re] => Ok(Selection { re, im: None }),
            [re, im] => Ok(Selection { re, im: Some(im) }),
            _ => Err(FileError::new(
                "--columns takes one column, or two for the real and imaginary components",
            )),
        };
    }
    let role = |index: usize| columns[index].role;
    let with_role = |wanted| {
        (0..columns.len())
            .filter(|&index| role(index) == Some(wanted))
            .collect::<Vec<_>>()
    };
    let ambiguous = |cause: &str| {
        FileError::new(format!(
            "{cause}: {}; pick with --columns VALUE or --columns RE,IM",
            describe(columns)
        ))
    };
    for (re, im) in Role::PAIRS {
        match (&with_role(re)[..], &with_role(im)[..]) {
            (&[re], &[im]) => {
                notices.extend(left_out(columns, &[re, im]));
                return options.only_channel().map(|()| Selection { re, im: Some(im) });
            }
            ([_, ..], [_, ..]) => {
                return Err(ambiguous(
                    "more than one column is named as a real or imaginary component",
                ));
            }
            _ => {}
        }
    }

    let mut candidates: Vec<usize> = (0..columns.len()).filter(|&index| columns[index].is_numeric).collect();

    let names_a_signal = (0..columns.len()).any(|index| role(index).is_some_and(|role| role != Role::Axis));
    candidates.extend(with_role(Role::Real).into_iter().chain(with_role(Role::Signal)));
    candidates.sort_unstable();
    candidates.dedup();
    if columns.len() > 1 || names_a_signal {
        candidates.retain(|&index| !is_axis(columns, index));
    }
    let is_named = |index: usize| matches!(role(index), Some(Role::Real | Role::Signal));
    let named: Vec<usize> = candidates.iter().copied().filter(|&index| is_named(index)).collect();
    let complex: Vec<usize> = candidates
        .iter()
        .copied()
        .filter(|&index| columns[index].is_complex)
        .collect();
    let single = |re| Selection { re, im: None };

    match (&candidates[..], &complex[..], &named[..]) {
        ([], ..) => Err(ambiguous("no column holds a signal")),
        (_, &[re], _) => {
            notices.extend(left_out(columns, &[re]));
            options.only_channel().map(|()| single(re))
        }
        (&[re], ..) if options.iq => options.only_channel().map(|()| single(re)),
        _ if options.channel.is_some() || options.iq => {
            let first = options.first_channel(candidates.len())?;
            Ok(Selection {
                re: candidates[first],
                im: options.iq.then(|| candidates[first + 1]),
            })
        }
        _ if !with_role(Role::Imaginary).is_empty() => Err(ambiguous("the imaginary column has no real one")),
        (&[re], ..) => Ok(single(re)),
        (_, [], &[re]) => {
            notices.push(format!(
                "reading only column {}; --columns picks others",
                label(columns, re)
            ));
            Ok(single(re))
        }
        (&[re, im], [], _) if columns[re].name.is_none() => Ok(Selection { re, im: Some(im) }),
        _ => Err(ambiguous("more than one column could be the signal")),
    }
}

/// pandas writes its row numbers under an empty name.
fn is_axis(columns: &[Column], index: usize) -> bool {
    columns[index].role == Some(Role::Axis) || (index == 0 && columns[0].name.as_deref() == Some(""))
}

/// What to say if a column beside those `read` could hold samples too.
fn left_out(columns: &[Column], read: &[usize]) -> Option<String> {
    let is_other = |index: usize| columns[index].is_numeric && !is_axis(columns, index) && !read.contains(&index);
    (0..columns.len()).any(is_other).then(|| {
        let labels = Vec::from_iter(read.iter().map(|&index| label(columns, index)));
        format!(
            "reading only column {}; --columns picks others",
            labels.join(" and column ")
        )
    })
}

/// The columns in the list that `option` gives, each by its name, a probe's own name, or its number.
pub(crate) fn listed(columns: &[Column], wanted: &str, option: &str) -> Result<Vec<usize>, FileError> {
    let find = |entry: &str| {
        let entry = entry.trim();
        let matching = |same: fn(&str, &str) -> bool| {
            let is_match = |&index: &usize| columns[index].name.as_deref().is_some_and(|name| same(name, entry));
            Some((0..columns.len()).filter(is_match).collect::<Vec<_>>()).filter(|found| !found.is_empty())
        };
        let number = entry
            .parse::<usize>()
            .ok()
            .filter(|number| (1..=columns.len()).contains(number));
        let by_name = matching(|a, b| a == b)
            .or_else(|| matching(same_name))
            .or_else(|| matching(|name, entry| same_name(leaf(name), entry)));
        let problem = match (number, by_name.as_deref()) {
            (Some(number), _) => return Ok(number - 1),
            (_, Some(&[index])) => return Ok(index),
            (_, Some(_)) => "matches more than one column",
            (_, None) => "is not a column",
        };
        Err(FileError::new(format!(
            "{} in {option} {problem}: {}",
            quoted(entry),
            describe(columns)
        )))
    };
    wanted.split(',').map(find).collect()
}

pub(crate) fn same_name(a: &str, b: &str) -> bool {
    a.trim().to_lowercase() == b.trim().to_lowercase()
}

fn label(columns: &[Column], index: usize) -> String {
    match &columns[index].name {
        Some(name) => format!("{} {}", index + 1, quoted(name)),
        None => (index + 1).to_string(),
    }
}

fn describe(columns: &[Column]) -> String {
    const MAX_LISTED: usize = 8;
    let listed: Vec<String> = (0..columns.len().min(MAX_LISTED))
        .map(|index| label(columns, index))
        .collect();
    let more = if columns.len() > MAX_LISTED {
        format!(" and on to {}", columns.len())
    } else {
        String::new()
    };
    format!("the columns are {}{more}", listed.join(", "))
}
