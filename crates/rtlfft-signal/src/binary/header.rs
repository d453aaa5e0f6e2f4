//! Reads the fields of a header, keeping count of the offset for messages.

use std::io::{self, Read};

use crate::error::{FileError, Place};
use crate::input::Stream;

pub(super) struct Header<'a> {
    stream: &'a mut Stream,
    pub offset: u64,
}

impl<'a> Header<'a> {
    pub fn new(stream: &'a mut Stream) -> Self {
        Self { stream, offset: 0 }
    }

    pub fn array<const N: usize>(&mut self) -> Result<[u8; N], FileError> {
        let mut bytes = [0; N];
        self.copy(N as u64, &mut bytes.as_mut_slice())?;
        Ok(bytes)
    }

    pub fn copy(&mut self, len: u64, to: &mut impl io::Write) -> Result<(), FileError> {
        let got = io::copy(&mut self.stream.by_ref().take(len), to)?;
        self.offset += got;
        if got < len {
            return Err(FileError::at(
                Place::Byte(self.offset),
                "the header is cut short: the file ends before any sample",
            ));
        }
        Ok(())
    }
}
