//! Quartus's memory initialisation files. A later word replaces an earlier one at the same address.
//!
//! ```text
//! DEPTH = 8; WIDTH = 12; ADDRESS_RADIX = HEX; DATA_RADIX = DEC;
//! CONTENT BEGIN  [0..7] : 1 -1;  2 : 5 6;  END;
//! ```

use super::coding::{Coding, Width};
use super::memory::Memory;
use super::tokens::{Syntax, Tokens};
use super::word;
use crate::ReadOptions;
use crate::error::FileError;
use crate::input::Input;
use crate::source::Source;
use crate::text::encoding;

const SYNTAX: Syntax = Syntax {
    marks: &["=", ";", ":", "[", "]", ".."],
    comments: &[("--", "\n"), ("%", "%")],
};
const RADICES: [(&str, u32); 5] = [("BIN", 2), ("OCT", 8), ("DEC", 10), ("UNS", 10), ("HEX", 16)];
/// The values that a range repeats are held in memory.
const MAX_PATTERN_WORDS: usize = 1 << 16;

struct Header {
    depth: u64,
    width: u32,
    address_base: u32,
    data_base: u32,
}

pub(crate) fn looks_like(start: &str) -> bool {
    let start: String = start.to_ascii_uppercase().split_whitespace().collect();
    ["DEPTH=", "WIDTH="].iter().all(|keyword| start.contains(keyword))
        && start.contains(';')
        && ["_RADIX=", "CONTENT"].iter().any(|keyword| start.contains(keyword))
}

pub(crate) fn open(
    input: Input,
    options: &ReadOptions,
    notices: &mut Vec<String>,
) -> Result<Box<dyn Source>, FileError> {
    let mut tokens = Tokens::new(encoding::decoded(input), SYNTAX)?;
    let (header, mut memory) = (header(&mut tokens, options)?, Memory::new());
    memory.allows_overwriting = true;
    while tokens.advance()? && !tokens.is("END") {
        match entry(&header, &mut tokens, &mut memory) {
            Err(_) if tokens.text.is_empty() && memory.len() > 0 => break,
            read => read?,
        }
    }
    if tokens.is("END") {
        memory.grow(header.depth)?;
        if tokens.advance()? && (!tokens.is(";") || tokens.advance()?) {
            return Err(tokens.unexpected("after END, nothing"));
        }
    } else {
        notices.push("there is no END, as when a file is cut short; reading as far as it goes".to_owned());
    }
    memory.into_source(Coding::new(options, Width::stated(Some(header.width)), None)?)
}

fn header(tokens: &mut Tokens, options: &ReadOptions) -> Result<Header, FileError> {
    let (mut depth, mut width, mut address_base, mut data_base) = (None, None, None, None);
    while tokens.advance()? && !tokens.is("CONTENT") {
        let keyword = tokens.text.to_ascii_uppercase();
        if !["DEPTH", "WIDTH", "ADDRESS_RADIX", "DATA_RADIX"].contains(&keyword.as_str()) {
            return Err(tokens.unexpected("DEPTH, WIDTH, a radix or CONTENT"));
        }
        tokens.expect("=")?;
        tokens.advance()?;
        let radix = || {
            let known = RADICES.iter().find(|(name, _)| tokens.is(name));
            known
                .map(|&(_, base)| base)
                .ok_or_else(|| tokens.unexpected("BIN, OCT, DEC, UNS or HEX"))
        };
        match keyword.as_str() {
            "DEPTH" => {
                depth = Some(
                    tokens
                        .text
                        .parse()
                        .map_err(|_| tokens.unexpected("a number of words"))?,
                )
            }
            "WIDTH" => width = Some(tokens.text.parse().map_err(|_| tokens.unexpected("a number of bits"))?),
            "ADDRESS_RADIX" => address_base = Some(radix()?),
            _ => data_base = Some(radix()?),
        }
        tokens.expect(";")?;
    }
    let (depth, width) = depth
        .zip(width)
        .ok_or_else(|| tokens.error("DEPTH and WIDTH must come before CONTENT"))?;
    tokens.expect("BEGIN")?;
    let data_base = options.base_beside(data_base)?.unwrap_or(16);
    Ok(Header {
        depth,
        width,
        address_base: address_base.unwrap_or(16),
        data_base,
    })
}

/// Reads `A : D ...;` or `[A..B] : D ...;` from its first token on.
fn entry(header: &Header, tokens: &mut Tokens, memory: &mut Memory) -> Result<(), FileError> {
    let is_range = tokens.is("[");
    if is_range {
        tokens.advance()?;
    }
    let first = address(header, tokens)?;
    let mut last = header.depth - 1;
    if is_range {
        tokens.expect("..")?;
        tokens.advance()?;
        last = address(header, tokens)?;
        tokens.expect("]")?;
    }
    tokens.expect(":")?;

    let (mut next, mut pattern) = (first, Vec::new());
    while !(tokens.advance()? && tokens.is(";") && next > first) {
        let word = word::parse(&tokens.text, header.data_base).map_err(|cause| tokens.error(cause))?;
        if next > last {
            return Err(tokens.error(format!("there are more words than addresses from {first} to {last}")));
        } else if pattern.len() == MAX_PATTERN_WORDS {
            return Err(tokens.error(format!("a range's values pass the limit of {MAX_PATTERN_WORDS}")));
        }
        memory.put(next, word.value, tokens.line)?;
        pattern.extend(is_range.then_some(word.value));
        next += 1;
    }
    if is_range {
        memory.imply(last + 1 - next).map_err(|error| tokens.error(error))?;
        (next..=last)
            .zip(pattern.iter().cycle())
            .try_for_each(|(at, &word)| memory.put(at, word, tokens.line))?;
    }
    Ok(())
}

fn address(header: &Header, tokens: &Tokens) -> Result<u64, FileError> {
    let word = word::parse(&tokens.text, header.address_base).map_err(|cause| tokens.error(cause))?;
    let inside = u64::try_from(word.value).ok().filter(|&address| address < header.depth);
    inside.ok_or_else(|| {
        tokens.error(format!(
            "address {} is outside the DEPTH of {}",
            word.value, header.depth
        ))
    })
}
