//! Watches the bytes that the JSON parser takes, to bound its memory and to say where it is.

use std::cell::Cell;
use std::io::{self, BufRead, BufReader, Read};

use crate::error::Place;
use crate::input::Stream;

const MAX_VALUE_BYTES: usize = 1 << 20;

#[derive(Default)]
pub(super) struct Cursor {
    lines_ended: Cell<u64>,
    column: Cell<usize>,
    value_bytes: Cell<usize>,
    pub last_byte: Cell<u8>,
}

impl Cursor {
    pub fn place(&self) -> Place {
        Place::Cell {
            line: self.lines_ended.get() + 1,
            column: self.column.get().max(1),
        }
    }

    /// Marks that the parser holds nothing of what it has read so far.
    pub fn start_value(&self) {
        self.value_bytes.set(0);
    }

    pub fn watch(&self, stream: Stream) -> impl Read {
        Watched {
            stream: BufReader::with_capacity(1 << 16, stream),
            cursor: self,
        }
    }
}

struct Watched<'a> {
    stream: BufReader<Stream>,
    cursor: &'a Cursor,
}

impl Read for Watched<'_> {
    /// One byte at a time, which is all that `serde_json` asks for.
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let (Some(slot), Some(&byte)) = (out.first_mut(), self.stream.fill_buf()?.first()) else {
            return Ok(0);
        };
        self.stream.consume(1);
        *slot = byte;
        let cursor = self.cursor;
        if cursor.last_byte.replace(byte) == b'\n' {
            cursor.lines_ended.update(|lines| lines + 1);
            cursor.column.set(0);
        }
        cursor.column.update(|column| column.saturating_add(1));
        cursor.value_bytes.update(|bytes| bytes + 1);
        if cursor.value_bytes.get() > MAX_VALUE_BYTES {
            let limit = MAX_VALUE_BYTES >> 20;
            return Err(io::Error::other(format!(
                "one sample, string or inner array passes the limit of {limit} MiB"
            )));
        }
        Ok(1)
    }
}
