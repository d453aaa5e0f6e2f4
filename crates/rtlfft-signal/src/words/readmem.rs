//! The files of `$readmemh` and `$readmemb`: IEEE 1800-2017, clause 21.4.

use super::coding::{Coding, Width};
use super::memory::Memory;
use super::tokens::{Syntax, Tokens};
use super::word;
use crate::error::{FileError, quoted};
use crate::input::Input;
use crate::pairs::PairedRows;
use crate::source::Source;
use crate::text::encoding;
use crate::{Format, ReadOptions};

const SYNTAX: Syntax = Syntax {
    marks: &[],
    comments: &[("//", "\n"), ("/*", "*/")],
};
/// In a `.hex` file, ones and zeros are hexadecimal up to the width of two components of 18 bits.
const LONGEST_LIKELY_HEX: u32 = 9;

/// What the start of a text shows, if it has only words, addresses and comments.
pub(crate) struct Look {
    /// It has an address or a block comment, as no table does.
    pub is_certain: bool,
}

/// In a file that `is_named` as a memory, a word that is mistyped further down doesn't make it a table.
pub(crate) fn look(start: &str, base: u32, is_named: bool) -> Option<Look> {
    let is_certain = start.contains("/*");
    // The end may cut a comment or a word.
    let whole = start
        .rfind("/*")
        .filter(|&open| !start[open..].contains("*/"))
        .map_or(start, |open| &start[..open]);
    let stream = Box::new(std::io::Cursor::new(whole.trim_end_matches(['/', '@']).to_owned()));
    let (mut tokens, mut look) = (Tokens::new(stream, SYNTAX).ok()?, Look { is_certain });
    let (mut first, mut widths) = (None, Vec::new());
    let mut ended_line = 0;
    while tokens.advance().ok()? {
        // Between two words, a semicolon makes it a table.
        if tokens.line == ended_line {
            return None;
        } else if drop_semicolon(&mut tokens) {
            ended_line = tokens.line;
        }
        match tokens.text.strip_prefix('@') {
            Some(address) if word::has_only_digits(address, 16) => look.is_certain = true,
            _ if word::has_only_digits(&tokens.text, base) || word::marked(&tokens.text).is_some() => {
                first.get_or_insert_with(|| tokens.text.clone());
                widths.push(tokens.text.len());
            }
            _ if is_named && first.is_some() && tokens.text.chars().all(char::is_alphanumeric) => {}
            _ => return None,
        }
    }
    let has_heading = first.is_some_and(|name| crate::text::bases::is_likely_name(&name, widths.get(1).copied()));
    (look.is_certain || !has_heading).then_some(look)
}

/// Some scripts end each word with one. Tells whether this word had one.
fn drop_semicolon(tokens: &mut Tokens) -> bool {
    tokens.text.len() > 1 && tokens.text.ends_with(';') && tokens.text.pop().is_some()
}

pub(crate) fn open(
    input: Input,
    format: Format,
    options: &ReadOptions,
    core_width: Option<u32>,
    notices: &mut Vec<String>,
) -> Result<Box<dyn Source>, FileError> {
    let (base, mut tokens) = (
        options.base.unwrap_or(16),
        Tokens::new(encoding::decoded(input), SYNTAX)?,
    );
    let (mut memory, mut address, mut shape) = (Memory::new(), 0, Shape::default());
    while tokens.advance()? {
        drop_semicolon(&mut tokens);
        if let Some(digits) = tokens.text.strip_prefix('@') {
            let parsed = word::parse(digits, 16)
                .ok()
                .and_then(|word| u64::try_from(word.value).ok());
            address = parsed.ok_or_else(|| tokens.error(format!("{} is not an address", quoted(&tokens.text))))?;
            shape.has_addresses = true;
        } else {
            let word = word::parse(&tokens.text, base).map_err(|cause| match options.base {
                None if word::has_only_digits(&tokens.text, 2) && !word::is_unknown(&tokens.text) => {
                    tokens.error(cause + "; if it is binary, say --base 2")
                }
                _ => tokens.error(cause),
            })?;
            memory.put(address, word.value, tokens.line)?;
            shape.include(&tokens, word);
            address += 1;
        }
    }

    let is_doubtful = shape.longest > if format == Format::Hex { LONGEST_LIKELY_HEX } else { 1 };
    if options.base.is_none() && !shape.has_digits_above_one && shape.has_ones && is_doubtful {
        return Err(FileError::new(
            "its words have only ones and zeros; say --base 2 or --base 16",
        ));
    }
    let coding = Coding::new(options, Width::of_digits(shape.longest, base), core_width)?;
    if let Some(bits) = coding
        .range()
        .bits
        .filter(|_| shape.has_short_words && options.bits.is_none())
    {
        notices.push(format!(
            "its words differ in length, and the longest gives components of {bits} bits; --bits sets that"
        ));
    }
    let has_two_columns = shape.has_two_columns(memory.len()) && !coding.is_packed() && !options.iq;
    let source = memory.into_source(coding)?;
    // Any other text with two columns has the components in them, but a memory has one word after another.
    if has_two_columns && format == Format::Csv {
        return Ok(PairedRows::wrap(source));
    } else if has_two_columns {
        notices.push("reading the two words of each line in turn; --iq takes them as real and imaginary".to_owned());
    }
    Ok(source)
}

/// How the words are written.
#[derive(Default)]
struct Shape {
    longest: u32,
    has_short_words: bool,
    has_ones: bool,
    has_digits_above_one: bool,
    has_addresses: bool,
    line: u64,
    lines: u64,
    on_this_line: u64,
    most_on_a_line: u64,
}

impl Shape {
    fn include(&mut self, tokens: &Tokens, word: word::Word) {
        self.has_short_words |= self.longest != 0 && word.digits != self.longest;
        self.longest = self.longest.max(word.digits);
        self.has_ones |= word.value != 0;
        self.has_digits_above_one =
            self.has_digits_above_one || !tokens.text.bytes().all(|digit| b"01_".contains(&digit));
        if tokens.line != self.line {
            (self.line, self.lines, self.on_this_line) = (tokens.line, self.lines + 1, 0);
        }
        self.on_this_line += 1;
        self.most_on_a_line = self.most_on_a_line.max(self.on_this_line);
    }

    /// The last line may be cut short.
    fn has_two_columns(&self, words: u64) -> bool {
        !self.has_addresses && self.most_on_a_line == 2 && words.div_ceil(2) == self.lines
    }
}
