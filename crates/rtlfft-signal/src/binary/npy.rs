//! The header of NumPy's `.npy` files, versions 1 to 3. The `npyz` crate would refuse those that Python 2 wrote.

use std::io::Cursor;

use super::header::Header;
use super::scalar::Scalar;
use super::{Layout, Trailer};
use crate::ReadOptions;
use crate::error::{FileError, Place, quoted};
use crate::input::Input;

pub(crate) const SIGNATURE: &[u8] = b"\x93NUMPY";
const MAX_HEADER_BYTES: u64 = 1 << 16;

/// How many numbers the array has, by the start of its file. `None` if it holds something else.
pub(crate) fn elements(start: Vec<u8>) -> Option<u64> {
    let options = ReadOptions {
        flatten: true,
        ..ReadOptions::default()
    };
    let layout = read_layout(
        &mut Input::new(Cursor::new(start), None).ok()?,
        &options,
        &mut Vec::new(),
    )
    .ok()?;
    Some(layout.segments[0].len? / layout.sample_bytes() as u64)
}

pub(crate) fn read_layout(
    input: &mut Input,
    options: &ReadOptions,
    notices: &mut Vec<String>,
) -> Result<Layout, FileError> {
    let mut header = Header::new(&mut input.stream);
    if header.array::<6>()? != SIGNATURE {
        return Err(FileError::at(
            Place::Byte(0),
            "this is not a .npy file: it lacks the signature",
        ));
    }
    let len: u64 = match header.array()? {
        [1, _] => u16::from_le_bytes(header.array()?).into(),
        [2 | 3, _] => u32::from_le_bytes(header.array()?).into(),
        [major, minor] => {
            return Err(FileError::at(
                Place::Byte(6),
                format!("unknown .npy version {major}.{minor}"),
            ));
        }
    };
    if len > MAX_HEADER_BYTES {
        return Err(FileError::at(
            Place::Byte(8),
            format!("the header passes the limit of {} KiB", MAX_HEADER_BYTES >> 10),
        ));
    }
    let place = Place::Byte(header.offset);
    let mut dictionary = Vec::new();
    header.copy(len, &mut dictionary)?;
    let layout = parse_dictionary(&String::from_utf8_lossy(&dictionary), options, notices)
        .map_err(|cause| FileError::at(place, cause))?;

    let stored = layout.segments[0].len.unwrap_or(0) * if layout.is_planar { layout.channels as u64 } else { 1 };
    let end = header.offset.saturating_add(stored);
    notices.extend(input.len.filter(|&len| len > end).map(|len| extra_notice(len - end)));
    let trailer = if input.len.is_some() {
        Trailer::Nothing
    } else {
        Trailer::After(end)
    };
    Ok(Layout {
        header_len: header.offset,
        trailer,
        ..layout
    })
}

pub(super) fn extra_notice(bytes: u64) -> String {
    format!("ignoring {bytes} bytes after the first array")
}

fn parse_dictionary(dictionary: &str, options: &ReadOptions, notices: &mut Vec<String>) -> Result<Layout, String> {
    let dictionary: String = dictionary.replace('"', "'").split_whitespace().collect();
    let value = |key: &str| match dictionary.split_once(&format!("'{key}':")) {
        Some((_, rest)) => Ok(rest),
        None => Err(format!("the header has no `{key}`")),
    };
    let descr = between(value("descr")?, '\'', '\'').ok_or("the array has named fields; save one of them alone")?;
    let layout = parse_dtype(descr).ok_or_else(|| {
        format!(
            "can't read the dtype {}; save integers, floats or complex128",
            quoted(descr)
        )
    })?;
    let is_fortran_order = value("fortran_order")?.starts_with("True");

    let shape = between(value("shape")?, '(', ')').ok_or("the shape is not a tuple")?;
    // Python 2 wrote long integers with an L.
    let axes: Result<Vec<u64>, _> = shape
        .split_terminator(',')
        .map(|axis| axis.trim_end_matches('L').parse())
        .collect();
    let axes = axes.map_err(|_| format!("the shape {} is not a tuple of sizes", quoted(shape)))?;
    layout.of_array(&axes, is_fortran_order, options, notices)
}

fn between(text: &str, open: char, close: char) -> Option<&str> {
    Some(text.strip_prefix(open)?.split_once(close)?.0)
}

fn parse_dtype(descr: &str) -> Option<Layout> {
    let mut chars = descr.trim_start_matches(['<', '>', '|', '=']).chars();
    let (kind, bytes) = (chars.next()?, chars.as_str().parse().ok()?);
    let scalar = if kind == 'c' {
        Scalar::new('f', bytes / 2)
    } else {
        Scalar::new(kind, bytes)
    }?;
    Some(
        Layout::plain(scalar, kind == 'c')
            .big_endian(descr.starts_with('>'))
            .with_range(scalar.array_range()),
    )
}

/// Its size doesn't depend on `len`, so it can be written again in place once `len` is known.
pub(crate) fn doubles_header(len: u64, components: usize) -> Vec<u8> {
    /// With the ten bytes before it, a multiple of 64 as the format asks.
    const PADDED: u16 = 118;
    let descr = if components == 2 { "<c16" } else { "<f8" };
    let dictionary = format!("{{'descr': '{descr}', 'fortran_order': False, 'shape': ({len},), }}");
    let padded = format!("{dictionary:width$}\n", width = usize::from(PADDED) - 1);
    [SIGNATURE, &[1, 0], &PADDED.to_le_bytes(), padded.as_bytes()].concat()
}
