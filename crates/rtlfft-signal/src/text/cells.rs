//! Splits a line into cells. A CSV library won't do: spaces can separate, and `(1,2)` and `1 - 2i` are one cell.

use std::ops::Range;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Separator {
    Byte(u8),
    Spaces,
}

pub(super) const COMMA: Separator = Separator::Byte(b',');
pub(super) const SEMICOLON: Separator = Separator::Byte(b';');

impl Separator {
    /// The cells without their padding and quotes.
    pub fn cells(self, line: &str) -> Vec<&str> {
        let mut ranges = Vec::new();
        self.split(line, &mut ranges);
        ranges.into_iter().map(|range| cell(line, range)).collect()
    }

    /// Overwrites `ranges` with those of the cells, leaving out a comment and empty cells at the end.
    pub fn split(self, line: &str, ranges: &mut Vec<Range<usize>>) {
        ranges.clear();
        let bytes = line.as_bytes();
        let (mut start, mut at, mut is_leading) = (0, 0, true);
        while let Some(&byte) = bytes.get(at) {
            let is_space = byte == b' ' || byte == b'\t';
            if self == Self::Byte(byte) || (self == Self::Spaces && is_space) {
                self.push(line, start..at, ranges);
                (start, is_leading) = (at + 1, true);
            } else if is_leading && (byte == b'"' || byte == b'(') {
                at += enclosed_len(&bytes[at..]);
                is_leading = false;
            } else if byte == b'#' && self.starts_comment(bytes, at, is_leading)
                || bytes[at..].starts_with(b"//") && !bytes[..at].ends_with(b":")
            {
                break;
            } else {
                is_leading &= is_space;
            }
            at += 1;
        }
        self.push(line, start..at, ranges);
        while ranges.pop_if(|range| cell(line, range.clone()).is_empty()).is_some() {}
    }

    /// `1.5 # note` ends in a comment, but neither `Run #2` nor a cell `#` is one.
    fn starts_comment(self, bytes: &[u8], at: usize, is_leading: bool) -> bool {
        let follows_number = bytes[..at]
            .trim_ascii_end()
            .last()
            .is_some_and(|last| b"0123456789.)ij".contains(last));
        follows_number && bytes[at - 1] == b' ' && (!is_leading || self == Self::Spaces)
    }

    fn push(self, line: &str, range: Range<usize>, ranges: &mut Vec<Range<usize>>) {
        if self == Self::Spaces {
            let word = &line[range.clone()];
            if word.is_empty() {
                return;
            }
            // The three words of `1 - 2i`, and a name with its unit, belong together.
            if let Some(last) = ranges.last_mut()
                && (matches!(word, "+" | "-") || line[last.clone()].ends_with([' ', '+', '-']) || is_unit(word))
            {
                last.end = range.end;
                return;
            }
        }
        ranges.push(range);
    }
}

pub(super) fn cell(line: &str, range: Range<usize>) -> &str {
    let text = line[range].trim();
    let unquoted = |quote| text.strip_prefix(quote)?.strip_suffix(quote);
    unquoted('"').or_else(|| unquoted('\'')).map_or(text, str::trim)
}

pub(super) fn is_unit(word: &str) -> bool {
    word.starts_with(['(', '[']) && word.ends_with([')', ']']) && !word.contains(|c: char| c.is_ascii_digit())
}

/// The distance to the quote or bracket that closes the first byte, or 0 if none does.
fn enclosed_len(bytes: &[u8]) -> usize {
    if bytes[0] == b'(' {
        // Stopping at the next opening keeps a line of them from taking quadratic time.
        let next = (1..bytes.len()).find(|&at| bytes[at] == b'(' || bytes[at] == b')');
        return next.filter(|&at| bytes[at] == b')').unwrap_or(0);
    }
    let mut at = 1;
    while at < bytes.len() {
        match &bytes[at..] {
            [b'"', b'"', ..] => at += 2,
            [b'"', ..] => return at,
            _ => at += 1,
        }
    }
    0
}
