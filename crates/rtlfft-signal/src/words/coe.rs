//! Vivado's coefficient files: statements `keyword = value, ...;`, with a comment after each semicolon.

use super::coding::{Coding, Recoded, Width};
use super::memory::Memory;
use super::tokens::{Syntax, Tokens};
use super::word;
use crate::ReadOptions;
use crate::error::{FileError, quoted};
use crate::input::Input;
use crate::source::{Facts, Source};
use crate::spool::Spool;
use crate::text::encoding;

const SYNTAX: Syntax = Syntax {
    marks: &["=", ",", ";"],
    comments: &[],
};
/// Of a memory, and of a filter.
const RADIX: [&str; 2] = ["memory_initialization_radix", "radix"];
const VECTOR: [&str; 2] = ["memory_initialization_vector", "coefdata"];

pub(crate) fn looks_like(start: &str) -> bool {
    let start = start.to_ascii_lowercase();
    let keywords = start.lines().filter_map(|line| Some(line.split_once('=')?.0.trim()));
    keywords
        .into_iter()
        .any(|keyword| keyword == RADIX[0] || VECTOR.contains(&keyword))
}

pub(crate) fn open(
    input: Input,
    options: &ReadOptions,
    core_width: Option<u32>,
    notices: &mut Vec<String>,
) -> Result<Box<dyn Source>, FileError> {
    let mut tokens = Tokens::new(encoding::decoded(input), SYNTAX)?;
    let (mut radix, mut stated_bits, mut vector) = (None, None, None);
    while tokens.advance()? {
        if !tokens.is(";") {
            let keyword = tokens.text.to_ascii_lowercase();
            if !tokens.text.starts_with(char::is_alphabetic) {
                return Err(tokens.unexpected("after a semicolon, a keyword"));
            }
            tokens.expect("=")?;
            if VECTOR.contains(&keyword.as_str()) && vector.is_none() {
                let unstated = || tokens.error("no radix comes before the words; give it with --base");
                vector = Some(words(
                    options.base_beside(radix)?.ok_or_else(unstated)?,
                    &mut tokens,
                    notices,
                )?);
            } else if VECTOR.contains(&keyword.as_str()) {
                return Err(tokens.error("there is a second vector; keep one"));
            } else if RADIX.contains(&keyword.as_str()) {
                let base = value(&mut tokens, &keyword, notices)?.filter(|base| [2, 8, 10, 16].contains(base));
                radix = Some(base.ok_or_else(|| tokens.error("the radix must be 2, 8, 10 or 16"))?);
            } else {
                stated_bits = value(&mut tokens, &keyword, notices)?
                    .filter(|_| keyword == "coefficient_width")
                    .or(stated_bits);
            }
        }
        tokens.skip_past("\n")?;
    }
    let Vector { memory, width, reals } =
        vector.ok_or_else(|| FileError::new(format!("no samples: there is no `{}`", VECTOR[0])))?;
    if let Some(reals) = reals {
        return Recoded::wrap(Box::new(reals.replay(Facts::default())?), options);
    }
    memory.into_source(Coding::new(options, Width::stated(stated_bits).or(width), core_width)?)
}

/// Reads to the end of a statement, and returns its value if that is one number.
fn value(tokens: &mut Tokens, keyword: &str, notices: &mut Vec<String>) -> Result<Option<u32>, FileError> {
    tokens.advance()?;
    let (mut number, mut is_list) = (tokens.text.parse().ok(), false);
    while !tokens.is(";") && tokens.advance()? {
        if tokens.is("=") {
            return Err(tokens.error("the statement before this one has no `;`"));
        }
        number = number.filter(|_| tokens.is(";"));
        is_list |= tokens.is(",");
    }
    notices.extend(is_list.then(|| format!("the values of {} are left out", quoted(keyword))));
    Ok(number)
}

struct Vector {
    memory: Memory,
    width: Width,
    /// The same numbers, if any is not an integer, as a filter's coefficients may be.
    reals: Option<Spool>,
}

fn words(base: u32, tokens: &mut Tokens, notices: &mut Vec<String>) -> Result<Vector, FileError> {
    let (mut memory, mut longest, mut after_comma) = (Memory::new(), 0, false);
    let (mut reals, mut has_fractions) = (Spool::new(), false);
    while tokens.advance()? && !tokens.is(";") {
        if tokens.is(",") && std::mem::replace(&mut after_comma, true) {
            return Err(tokens.error("the value is missing"));
        } else if !tokens.is(",") {
            let real = tokens
                .text
                .parse::<f64>()
                .ok()
                .filter(|real| base == 10 && real.is_finite());
            match (word::parse(&tokens.text, base), real) {
                (Ok(word), _) => {
                    memory.put(memory.len(), word.value, tokens.line)?;
                    reals.push((word.value as f64).into())?;
                    longest = longest.max(word.digits);
                }
                (_, Some(real)) if tokens.text.contains(['.', 'e', 'E']) => {
                    reals.push(real.into())?;
                    has_fractions = true;
                }
                (Err(cause), _) => return Err(tokens.error(cause)),
            }
            after_comma = false;
        }
    }
    if !tokens.is(";") {
        notices
            .push("the vector has no closing `;`, as when a file is cut short; reading as far as it goes".to_owned());
    }
    Ok(Vector {
        memory,
        width: Width::of_digits(longest, base),
        reals: has_fractions.then_some(reals),
    })
}
