//! Octave's text format. Each variable has lines such as `# name: x`, `# type: matrix` and `# rows: 48`, and then its values.
//!
//! A matrix is written row by row. With `# ndims:`, its axes come first, and then its numbers in Fortran order. The fields of
//! a struct follow it as variables of their own.

use std::fs::File;
use std::io::{BufWriter, Write};

use super::array::{Array, elements};
use super::variables::{self, Variable};
use crate::error::{FileError, quoted};
use crate::input::Input;
use crate::source::{Range, Source};
use crate::spool::spool_error;
use crate::words::coding::Recoded;
use crate::words::tokens::{Syntax, Tokens};
use crate::{Format, ReadOptions, text};

const SYNTAX: Syntax = Syntax {
    marks: &[],
    comments: &[],
};
const MAX_AXES: usize = 32;
const MAX_NAME_BYTES: usize = 1024;

pub(crate) fn looks_like(head: &[u8]) -> bool {
    let text = text::encoding::preview(head).unwrap_or_default();
    let lines = Vec::from_iter(text.split(['\n', '\r']).map(str::trim).filter(|line| !line.is_empty()));
    lines
        .windows(2)
        .any(|pair| pair[0].starts_with("# name: ") && pair[1].starts_with("# type: "))
}

#[derive(Default)]
struct Entry {
    name: String,
    kind: String,
    axes: Vec<u64>,
    /// How many axes `# ndims:` announced.
    ndims: usize,
    fields: Option<u64>,
    /// Where its components are among all of the file's, and how many there are.
    start: u64,
    components: u64,
    /// Its first value that is no number.
    error: Option<FileError>,
}

impl Entry {
    fn is_numeric(&self) -> bool {
        (self.kind.ends_with("scalar") || self.kind.ends_with("matrix"))
            && !["sparse", "diagonal", "permutation", "bool", "null"]
                .iter()
                .any(|word| self.kind.contains(word))
    }

    fn is_complex(&self) -> bool {
        self.kind.contains("complex")
    }

    /// As for the same class in a MAT-file.
    fn range(&self) -> Range {
        let bits = self
            .kind
            .split_once("int")
            .and_then(|(_, rest)| rest.split(' ').next()?.parse().ok());
        bits.filter(|bits| [8, 16, 32].contains(bits))
            .map_or(Range::default(), |bits| {
                Range::of(Some(bits), self.kind.contains("uint"))
            })
    }

    /// How many of the variables after it are its own.
    fn children(&self) -> u64 {
        match self.kind.as_str() {
            "cell" => elements(&self.axes),
            kind if kind.ends_with("struct") => self.fields.unwrap_or(0),
            _ => 0,
        }
    }

    fn heading(&mut self, key: &str, value: &str) {
        match key {
            "type:" => self.kind = value.to_owned(),
            "rows:" | "columns:" if self.axes.len() < 2 => self.axes.push(value.parse().unwrap_or(0)),
            "ndims:" => self.ndims = value.parse().unwrap_or(0).min(MAX_AXES),
            "length:" => self.fields = value.parse().ok(),
            _ => {}
        }
    }

    fn value(&mut self, tokens: &Tokens, doubles: &mut impl Write) -> Result<(), FileError> {
        if self.axes.len() < self.ndims {
            self.axes.push(tokens.text.parse().unwrap_or(0));
        } else if self.is_numeric() {
            let pair = tokens
                .text
                .strip_prefix('(')
                .and_then(|pair| pair.strip_suffix(')')?.split_once(','));
            let (re, im) = pair.filter(|_| self.is_complex()).unwrap_or((&tokens.text, "0"));
            for component in &[re, im][..=usize::from(self.is_complex())] {
                let number = component.parse::<f64>().ok().filter(|number| number.is_finite());
                if number.is_none() && self.error.is_none() {
                    self.error = Some(tokens.error(format!("{} is not a finite number", quoted(&tokens.text))));
                }
                doubles
                    .write_all(&number.unwrap_or(0.0).to_le_bytes())
                    .map_err(spool_error)?;
                self.components += 1;
            }
        }
        Ok(())
    }
}

/// Every variable, and a file with the components of all.
fn scan(input: Input) -> Result<(Vec<Entry>, File), FileError> {
    let mut tokens = Tokens::new(text::encoding::decoded(input), SYNTAX)?;
    let mut doubles = BufWriter::new(tempfile::tempfile().map_err(spool_error)?);
    let mut entries: Vec<Entry> = Vec::new();
    // The structs and cells that are open, each with how many of its variables are still to come.
    let mut parents: Vec<(String, u64)> = Vec::new();
    let mut has_token = tokens.advance()?;
    while has_token {
        if !tokens.text.starts_with(['#', '%']) {
            let entry = entries.last_mut().ok_or_else(|| tokens.unexpected("`# name:`"))?;
            entry.value(&tokens, &mut doubles)?;
            has_token = tokens.advance()?;
            continue;
        }
        let (line, mut words) = (tokens.line, Vec::new());
        while {
            has_token = tokens.advance()?;
            has_token && tokens.line == line
        } {
            words.extend((words.len() < 8).then(|| tokens.text.clone()));
        }
        let Some((key, value)) = words.split_first().map(|(key, value)| (key, value.join(" "))) else {
            continue;
        };
        if key == "name:" {
            variables::check_count(entries.len())?;
            let last = entries.last();
            parents.extend(last.map(|last| (last.name.clone(), last.children())));
            while parents.pop_if(|(_, left)| *left == 0).is_some() {}
            let name = parents.last_mut().map_or(value.clone(), |(parent, left)| {
                *left -= 1;
                format!("{parent}.{value}")
            });
            if name.len() > MAX_NAME_BYTES {
                return Err(tokens.error(format!("a name passes the limit of {MAX_NAME_BYTES} characters")));
            }
            let start = last.map_or(0, |last| last.start + last.components);
            entries.push(Entry {
                name,
                start,
                ..Entry::default()
            });
        } else if let Some(entry) = entries.last_mut() {
            entry.heading(key, &value);
        }
    }
    Ok((
        entries,
        doubles.into_inner().map_err(|error| spool_error(error.into_error()))?,
    ))
}

pub(crate) fn open(
    input: Input,
    options: &ReadOptions,
    core_width: Option<u32>,
    notices: &mut Vec<String>,
) -> Result<Box<dyn Source>, FileError> {
    let file = input.into_file()?;
    let (entries, doubles) = scan(Input::from_file(file.try_clone()?)?)?;
    // A lone matrix is also a table, and has columns to pick.
    if let [only] = &entries[..]
        && only.is_numeric()
        && only.ndims == 0
        && only.axes.first() > Some(&1)
        && options.variable.is_none()
        && !options.flatten
    {
        if only.components < elements(&only.axes).saturating_mul(1 + u64::from(only.is_complex())) {
            notices.push(
                "it has fewer rows than it states, as when a file is cut short; reading as far as it goes".to_owned(),
            );
        }
        return text::open(Input::from_file(file)?, options, core_width, notices);
    }
    options.refuse(&["--columns", "--base", "--valid"], Format::Octave)?;
    let variable = |entry: &Entry| Variable {
        name: entry.name.clone(),
        elements: entry.is_numeric().then(|| elements(&entry.axes)),
    };
    let variables = Vec::from_iter(entries.iter().map(variable));
    let numbers = variables::open(&variables, options, notices, |index, options, notices| {
        let entry = &entries[index];
        entry.error.clone().map_or(Ok(()), Err)?;
        let (stated, found) = (
            elements(&entry.axes),
            entry.components / (1 + u64::from(entry.is_complex())),
        );
        if found != stated {
            return Err(FileError::new(format!(
                "it should have {stated} numbers, and has {found}; is the file cut short?"
            )));
        }
        let array = Array {
            axes: &entry.axes,
            is_fortran_order: entry.ndims > 0,
            is_complex: entry.is_complex(),
            range: entry.range(),
        };
        array.of_doubles(
            Input::slice(&doubles, 8 * entry.start, 8 * entry.components)?,
            options,
            notices,
        )
    })?;
    Recoded::wrap(numbers, options)
}
