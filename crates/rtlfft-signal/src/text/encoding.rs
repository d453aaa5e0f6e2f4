//! Turns UTF-16 into UTF-8 and drops byte-order marks, for every text format.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::input::{Input, Stream};

/// Bytes that aren't UTF-16 pass through as they are, so they may be in a legacy code page.
pub(crate) fn decoded(input: Input) -> Stream {
    let mut builder = DecodeReaderBytesBuilder::new();
    builder
        .encoding(unmarked_utf16(&input.head))
        .utf8_passthru(true)
        .strip_bom(true);
    Box::new(builder.build(input.stream))
}

/// The start of a file as text, or `None` if it is binary.
pub(crate) fn preview(head: &[u8]) -> Option<String> {
    let (text, ..) = unmarked_utf16(head).unwrap_or(UTF_8).decode(head);
    let is_binary = |c: char| c.is_ascii_control() && !c.is_ascii_whitespace() && c != super::lines::DOS_END;
    // Further on, a stray byte is for the parser to place.
    (!text.chars().take(512).any(is_binary)).then(|| text.into_owned())
}

/// UTF-16 without a byte-order mark shows as printable ASCII with a zero beside each byte.
fn unmarked_utf16(head: &[u8]) -> Option<&'static Encoding> {
    let units = head[..head.len().min(512)].as_chunks::<2>().0;
    let is_mostly_ascii = |unit: fn([u8; 2]) -> u16| {
        let ascii = units
            .iter()
            .filter(|&&bytes| matches!(unit(bytes), 9 | 10 | 13 | 32..127))
            .count();
        ascii * 10 > units.len() * 9
    };
    if Encoding::for_bom(head).is_some() {
        None
    } else if is_mostly_ascii(u16::from_le_bytes) {
        Some(UTF_16LE)
    } else {
        is_mostly_ascii(u16::from_be_bytes).then_some(UTF_16BE)
    }
}
