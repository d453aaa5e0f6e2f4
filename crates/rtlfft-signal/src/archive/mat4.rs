//! MATLAB's level 4 MAT-files, which PicoScope and other instruments still write.
//!
//! Each matrix is five integers (its type, rows, columns, whether it is complex, and the length of its name), the name,
//! the real components, and any imaginary ones. The type's decimal digits are the byte order, 0, the precision and the kind.

use std::fs::File;
use std::io::{Read, Seek, SeekFrom};

use super::array::{Array, elements};
use super::check_unpacked;
use super::variables::{self, Variable};
use crate::ReadOptions;
use crate::binary::{self, Layout, scalar::Scalar};
use crate::error::{FileError, Place};
use crate::input::Input;
use crate::source::{Range, Source};

const HEADER_BYTES: usize = 20;
const MAX_NAME_BYTES: u32 = 1024;
const PRECISIONS: [Scalar; 6] = [
    Scalar::F64,
    Scalar::F32,
    Scalar::I32,
    Scalar::I16,
    Scalar::U16,
    Scalar::U8,
];

struct Header {
    is_big_endian: bool,
    scalar: Scalar,
    /// It is neither text nor sparse.
    is_numeric: bool,
    axes: [u64; 2],
    is_complex: bool,
    name_bytes: u64,
}

impl Header {
    fn parse(bytes: &[u8]) -> Option<Self> {
        let words: [[u8; 4]; 5] = *bytes.as_chunks().0.first_chunk()?;
        let is_big_endian = u32::from_be_bytes(words[0]) / 1000 == 1;
        let [kind, rows, columns, complex, name_bytes] = words.map(if is_big_endian {
            u32::from_be_bytes
        } else {
            u32::from_le_bytes
        });
        let kind = kind - 1000 * u32::from(is_big_endian);
        let scalar = *PRECISIONS.get(kind as usize / 10)?;
        (kind % 10 <= 2 && complex <= 1 && (1..=MAX_NAME_BYTES).contains(&name_bytes)).then_some(Self {
            is_big_endian,
            scalar,
            is_numeric: kind.is_multiple_of(10),
            axes: [rows.into(), columns.into()],
            is_complex: complex == 1,
            name_bytes: name_bytes.into(),
        })
    }

    fn plane_bytes(&self) -> u64 {
        elements(&self.axes).saturating_mul(self.scalar.bytes() as u64)
    }

    fn data_bytes(&self) -> u64 {
        self.plane_bytes().saturating_mul(1 + u64::from(self.is_complex))
    }
}

pub(super) fn looks_like(head: &[u8]) -> bool {
    Header::parse(head).is_some()
}

pub(super) fn open(
    mut file: File,
    options: &ReadOptions,
    notices: &mut Vec<String>,
) -> Result<Box<dyn Source>, FileError> {
    let (mut matrices, mut variables, mut start, file_len) = (Vec::new(), Vec::new(), 0, file.metadata()?.len());
    while start < file_len {
        let damaged = || FileError::at(Place::Byte(start), "the matrix here is damaged or cut short");
        let (mut bytes, mut name) = ([0; HEADER_BYTES], Vec::new());
        file.seek(SeekFrom::Start(start))?;
        let header = file
            .read_exact(&mut bytes)
            .ok()
            .and_then(|()| Header::parse(&bytes))
            .ok_or_else(damaged)?;
        file.by_ref().take(header.name_bytes).read_to_end(&mut name)?;
        let data = start + HEADER_BYTES as u64 + header.name_bytes;
        start = data
            .checked_add(header.data_bytes())
            .filter(|&end| end <= file_len)
            .ok_or_else(damaged)?;
        let name = String::from_utf8_lossy(&name).trim_end_matches('\0').to_owned();
        variables::push(
            &mut variables,
            Variable {
                name,
                elements: header.is_numeric.then(|| elements(&header.axes)),
            },
        )?;
        matrices.push((header, data));
    }
    variables::open(&variables, options, notices, |index, options, notices| {
        let (header, mut start) = (&matrices[index].0, matrices[index].1);
        check_unpacked(header.data_bytes())?;
        let plane = |notices: &mut _| {
            let input = Input::slice(&file, start, header.plane_bytes())?;
            start += header.plane_bytes();
            let layout = Layout::plain(header.scalar, false).big_endian(header.is_big_endian);
            binary::open(input, layout, &ReadOptions::default(), notices)
        };
        // Every matrix is of doubles, whatever it is stored as.
        let array = Array {
            axes: &header.axes,
            is_fortran_order: true,
            is_complex: header.is_complex,
            range: Range::default(),
        };
        array.of_planes(plane, options, notices)
    })
}
