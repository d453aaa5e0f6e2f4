//! JSON. The samples are spooled as they are parsed, since the array that holds them is known only at the end.

mod cursor;
mod document;
mod series;

use serde::de::DeserializeSeed;

use crate::ReadOptions;
use crate::columns::{self, Column, Role};
use crate::error::{FileError, quoted};
use crate::input::Input;
use crate::pairs::zip;
use crate::source::{Facts, Source};
use crate::spool::Spool;
use crate::text::encoding;
use cursor::Cursor;
use document::{Document, Member};
use series::Series;

pub(crate) fn open(
    input: Input,
    options: &ReadOptions,
    notices: &mut Vec<String>,
) -> Result<Box<dyn Source>, FileError> {
    let cursor = Cursor::default();
    let mut document = Document {
        cursor: &cursor,
        options,
        series: Vec::new(),
        sample_rate: None,
    };
    let mut parser = serde_json::Deserializer::from_reader(cursor.watch(encoding::decoded(input)));
    let parsed = Member {
        document: &mut document,
        key: String::new(),
    }
    .deserialize(&mut parser);
    parsed
        .and_then(|()| parser.end())
        .map_err(|error| FileError::at(cursor.place(), syntax_cause(&error, cursor.last_byte.get())))?;
    let samples = choose(document.series, options, notices)?;
    Ok(Box::new(samples.replay(Facts {
        sample_rate: document.sample_rate,
        ..Facts::default()
    })?))
}

fn syntax_cause(error: &serde_json::Error, last_byte: u8) -> String {
    let message = error.to_string();
    let cause = message
        .rsplit_once(" at line ")
        .map_or(message.as_str(), |(cause, _)| cause);
    match last_byte {
        _ if error.is_eof() => "the JSON is cut short",
        _ if !error.is_syntax() => cause,
        b'N' => "NaN is not a finite number",
        b'I' => "Infinity is not a finite number",
        b'/' | b'#' => "JSON can't hold comments; remove this one",
        b'`' => "a Markdown code fence is not JSON; remove it",
        _ => return format!("not valid JSON: {cause}"),
    }
    .to_owned()
}

/// The samples of the array, or pair of arrays, that holds the signal, and whether they are complex.
fn choose(mut all: Vec<Series>, options: &ReadOptions, notices: &mut Vec<String>) -> Result<Spool, FileError> {
    let is_named = |series: &Series| Role::of(&series.name).is_some_and(|role| role != Role::Axis);
    let is_only = all.len() == 1;
    all.retain(|series| is_only || series.has_numbers || is_named(series));
    if all.is_empty() {
        return Err(FileError::new("no samples: the JSON has no array of numbers"));
    }
    // `--columns` has been applied inside a table already, so a table that it didn't suit is not the one.
    let has_named = all.iter().any(is_named);
    let is_wanted = |series: &&Series| match options.columns {
        Some(_) => is_only || series.samples.is_ok(),
        None => is_named(series) || !has_named,
    };
    let (tables, lists): (Vec<_>, Vec<_>) = all.iter().partition(|series| series.is_table);
    let tables: Vec<&Series> = tables
        .into_iter()
        .filter(|table| lists.is_empty() || is_wanted(table))
        .collect();
    let tables: Vec<&Series> = match tables.len() {
        0 | 1 => tables,
        _ if tables.iter().any(is_wanted) => tables.into_iter().filter(is_wanted).collect(),
        _ => tables,
    };
    match tables[..] {
        [] => {}
        [table] => {
            let index = all.iter().position(|series| std::ptr::eq(series, table)).unwrap_or(0);
            let table = all.swap_remove(index);
            if all
                .iter()
                .any(|other| !is_named(&table) || Role::of(&other.name) != Some(Role::Axis))
            {
                notices.push(format!("reading only the array {}", quoted(&table.name)));
            }
            notices.extend(table.notices);
            return table.samples;
        }
        [first, second, ..] => {
            let names = format!("{} and {}", quoted(&first.name), quoted(&second.name));
            return Err(FileError::new(format!(
                "both {names} could be the signal; name only that one `samples`"
            )));
        }
    }

    all.retain(|series| !series.is_table);
    let column = |series: &Series| Column::new(Some(series.name.clone()), true, series.is_complex);
    let selection = columns::select(&all.iter().map(column).collect::<Vec<_>>(), options, notices)?;
    let mut all: Vec<Option<Series>> = all.into_iter().map(Some).collect();
    let mut take = |index: usize| {
        all[index]
            .take()
            .ok_or_else(|| FileError::new("--columns names one array twice"))
    };
    let re = take(selection.re)?;
    match selection.im {
        None => re.samples,
        Some(im) => pair(re, take(im)?),
    }
}

fn pair(re: Series, im: Series) -> Result<Spool, FileError> {
    let names = format!("{} and {}", quoted(&re.name), quoted(&im.name));
    if re.is_complex || im.is_complex {
        return Err(FileError::new(format!(
            "{names} aren't both real; pick one with --columns"
        )));
    }
    let (re, im) = (re.samples?, im.samples?);
    zip(re.replay(Facts::default())?, im.replay(Facts::default())?, &names)
}
