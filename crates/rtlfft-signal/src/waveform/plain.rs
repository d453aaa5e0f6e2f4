//! Rewrites a dump into plain Verilog's VCD, which is all that the `vcd` crate takes. Simulators add kinds of scope and of
//! variable, and VHDL has nine values for a bit. Lines keep their numbers.

use std::io::{self, BufRead, Read};

use crate::input::Stream;
use crate::text::lines::Lines;

/// Nothing in these is needed, and a comment may be of any length.
const IGNORED: [&str; 7] = [
    "$comment",
    "$date",
    "$version",
    "$timescale",
    "$timezero",
    "$attrbegin",
    "$attrend",
];

pub(super) struct Plain {
    lines: Lines,
    line: Vec<u8>,
    /// How much of it has been read.
    used: usize,
    is_ignoring: bool,
    /// The last line has no end, so it may be cut short.
    pub lacks_end: bool,
}

impl Plain {
    pub fn new(stream: Stream) -> Self {
        Self {
            lines: Lines::new(stream),
            line: Vec::new(),
            used: 0,
            is_ignoring: false,
            lacks_end: false,
        }
    }
}

fn four_valued(bit: u8) -> u8 {
    match bit.to_ascii_uppercase() {
        b'L' => b'0',
        b'H' => b'1',
        b'U' | b'W' | b'-' => b'x',
        _ => bit,
    }
}

fn rewrite(line: &[u8], is_ignoring: &mut bool, out: &mut Vec<u8>) {
    let line = line.trim_ascii();
    if !*is_ignoring && !line.starts_with(b"$") {
        let value_len = match line.first() {
            Some(b'b' | b'B') => line.iter().position(u8::is_ascii_whitespace).unwrap_or(0),
            first => usize::from(first.is_some()),
        };
        out.extend(line[..value_len].iter().copied().map(four_valued));
        return out.extend(&line[value_len..]);
    }
    let line = String::from_utf8_lossy(line);
    let words = Vec::from_iter(line.split_whitespace());
    for statement in words.split_inclusive(|word| *word == "$end") {
        if *is_ignoring || IGNORED.contains(&statement[0]) {
            *is_ignoring = !statement.iter().any(|word| word.ends_with("$end"));
            continue;
        }
        let plain = match statement {
            ["$scope", _, "$end"] => "$scope module ? $end".to_owned(),
            ["$scope", _, name @ .., "$end"] => format!("$scope module {} $end", name.concat()),
            ["$var", kind, size, code, name @ .., "$end"] => {
                let kind = if kind.contains("real") { "real" } else { "wire" };
                format!("$var {kind} {size} {code} {} $end", name.concat())
            }
            _ => statement.join(" "),
        };
        out.extend(plain.bytes().chain([b' ']));
    }
}

impl BufRead for Plain {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.used == self.line.len() {
            self.used = 0;
            let out = &mut self.line;
            out.clear();
            let (line, has_end) = self
                .lines
                .read_bytes()
                .map_err(|error| io::Error::other(error.to_string()))?;
            if has_end || !line.is_empty() {
                self.lacks_end = !has_end;
                rewrite(line, &mut self.is_ignoring, out);
                out.push(b'\n');
            }
        }
        Ok(&self.line[self.used..])
    }

    fn consume(&mut self, bytes: usize) {
        self.used += bytes;
    }
}

impl Read for Plain {
    /// The parser asks for one byte at a time.
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let (Some(&byte), [slot, ..]) = (self.fill_buf()?.first(), out) else {
            return Ok(0);
        };
        *slot = byte;
        self.used += 1;
        Ok(1)
    }
}
