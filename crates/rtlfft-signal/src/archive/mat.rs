//! MATLAB's level 5 MAT-files, as `save -v6` and `-v7` write them. The crates for it load and
//! unpack a whole file with no limit, so this reads the format, and leaves only zlib to one.
//!
//! After 128 bytes of header, each element is a type, a length and its data. A variable is an
//! element, perhaps compressed, that holds those of its class, axes, name, and real and imaginary components.

use std::fs::File;
use std::io::{self, BufReader, Read, Seek, SeekFrom};

use flate2::bufread::ZlibDecoder;

use super::array::{self, Array};
use super::variables::{self, Variable};
use super::{check_unpacked, mat4, unpack};
use crate::ReadOptions;
use crate::binary::{self, Layout, scalar::Scalar};
use crate::error::{FileError, Place, quoted};
use crate::input::{Input, Stream};
use crate::source::Source;
use crate::spool::spool_error;

const HEADER_BYTES: u64 = 128;
const MATRIX: u32 = 14;
const COMPRESSED: u32 = 15;
const COMPLEX: u32 = 0x800;
const LOGICAL: u32 = 0x200;
const STRUCT: u8 = 2;
/// Of the class, the axes, the name, and the names of a struct's fields.
const MAX_FIELD_BYTES: u32 = 1 << 14;
/// Of structs inside structs.
const MAX_DEPTH: usize = 8;

pub(crate) fn has_signature(head: &[u8]) -> bool {
    head.starts_with(b"MATLAB ") && head.get(10..19) == Some(b" MAT-file")
}

pub(crate) fn open(
    input: Input,
    options: &ReadOptions,
    notices: &mut Vec<String>,
) -> Result<Box<dyn Source>, FileError> {
    let is_big_endian = match input.head.get(124..128) {
        Some([0, 1, b'I', b'M']) => false,
        Some([1, 0, b'M', b'I']) => true,
        _ if input.head.starts_with(b"MATLAB 7.3") => {
            return Err(FileError::new(
                "this is a version 7.3 MAT-file, which is HDF5; save it again with save(FILE, '-v7')",
            ));
        }
        _ if mat4::looks_like(&input.head) => return mat4::open(input.into_file()?, options, notices),
        _ => {
            return Err(FileError::new(
                "this is not a MAT-file of level 4 or 5; save it again with save(FILE, '-v7')",
            ));
        }
    };
    let (file, structs) = (input.into_file()?, tempfile::tempfile().map_err(spool_error)?);
    let mut index = Index {
        structs: &structs,
        is_big_endian,
        places: Vec::new(),
        variables: Vec::new(),
    };
    let mut start = HEADER_BYTES;
    while start + 8 <= file.metadata()?.len() {
        let (matrix, end) =
            Matrix::at(&file, start, is_big_endian).map_err(|error| FileError::at(Place::Byte(start), error))?;
        // MATLAB keeps the insides of its objects in an array with no name.
        if !matrix.name.is_empty() {
            index.add(matrix.name.clone(), matrix, (&file, start), notices)?;
        }
        start = end;
    }
    let Index { places, variables, .. } = index;
    variables::open(&variables, options, notices, |index, options, notices| {
        Matrix::at(places[index].0, places[index].1, is_big_endian)?
            .0
            .open(options, notices)
    })
}

/// The variables so far. The field `b` of a struct `a` is the variable `a.b`.
struct Index<'a> {
    /// Holds the fields of every struct, unpacked, so that each can be read as a variable is.
    structs: &'a File,
    is_big_endian: bool,
    places: Vec<(&'a File, u64)>,
    variables: Vec<Variable>,
}

impl<'a> Index<'a> {
    fn add(
        &mut self,
        name: String,
        matrix: Matrix,
        place: (&'a File, u64),
        notices: &mut Vec<String>,
    ) -> Result<(), FileError> {
        let elements = matrix.class.map(|_| matrix.elements());
        variables::push(
            &mut self.variables,
            Variable {
                name: name.clone(),
                elements,
            },
        )?;
        self.places.push(place);
        if matrix.is_struct && matrix.elements() == 1 && name.matches('.').count() < MAX_DEPTH {
            // The signal may well be elsewhere.
            let known = self.variables.len();
            if let Err(error) = self.add_fields(&name, matrix.elements, notices) {
                self.variables.truncate(known);
                self.places.truncate(known);
                notices.push(format!("the fields of {} are left out: {error}", quoted(&name)));
            }
        }
        Ok(())
    }

    /// A struct has the length of each field's name, those names, and then a matrix with no name for each.
    fn add_fields(&mut self, parent: &str, mut elements: Elements, notices: &mut Vec<String>) -> Result<(), FileError> {
        let name_bytes = elements.integers()?.first().copied().unwrap_or(0).max(1);
        let (names, mut fields) = (elements.field()?, Vec::new());
        let mut structs = self.structs;
        for name in names.chunks(name_bytes as usize) {
            let (kind, len) = elements.tag()?;
            let start = structs.metadata()?.len();
            check_unpacked(start + u64::from(len))?;
            let tag = [kind, len].map(if self.is_big_endian {
                u32::to_be_bytes
            } else {
                u32::to_le_bytes
            });

            let mut field = unpack(tag.as_flattened().chain(elements.stream.by_ref().take(len.into())))?;
            // A nested struct is read from this same file, whose position the reader shares.
            let position = structs.stream_position()?;
            structs.seek(SeekFrom::Start(start))?;
            io::copy(&mut field, &mut structs).map_err(spool_error)?;
            structs.seek(SeekFrom::Start(position))?;
            let name = name.split(|&byte| byte == 0).next().unwrap_or_default();
            fields.extend((len > 0).then(|| (format!("{parent}.{}", String::from_utf8_lossy(name)), start)));
        }
        for (name, start) in fields {
            let (matrix, _) = Matrix::at(self.structs, start, self.is_big_endian)?;
            self.add(name, matrix, (self.structs, start), notices)?;
        }
        Ok(())
    }
}

struct Elements {
    stream: Stream,
    is_big_endian: bool,
    /// The bytes between the last element's data and the next element.
    padding: u64,
}

impl Elements {
    fn integer(&self, bytes: [u8; 4]) -> u32 {
        if self.is_big_endian {
            u32::from_be_bytes(bytes)
        } else {
            u32::from_le_bytes(bytes)
        }
    }

    fn read_exact(&mut self, bytes: &mut [u8]) -> Result<(), FileError> {
        self.stream
            .read_exact(bytes)
            .map_err(|error| FileError::new(format!("the variable is damaged or cut short: {error}")))
    }

    fn read_integer(&mut self) -> Result<u32, FileError> {
        let mut bytes = [0; 4];
        self.read_exact(&mut bytes)?;
        Ok(self.integer(bytes))
    }

    /// The next element's type and length. Up to four bytes of data share eight with both.
    fn tag(&mut self) -> Result<(u32, u32), FileError> {
        io::copy(&mut self.stream.by_ref().take(self.padding), &mut io::sink())?;
        let first = self.read_integer()?;
        let (kind, len, unit) = if first >> 16 == 0 {
            (first, self.read_integer()?, 8)
        } else {
            (first & 0xffff, first >> 16, 4)
        };
        self.padding = u64::from(len).next_multiple_of(unit) - u64::from(len);
        Ok((kind, len))
    }

    fn field(&mut self) -> Result<Vec<u8>, FileError> {
        let (_, len) = self.tag()?;
        if len > MAX_FIELD_BYTES {
            return Err(FileError::new("the variable is damaged: its heading is too long"));
        }
        let mut bytes = vec![0; len as usize];
        self.read_exact(&mut bytes).map(|()| bytes)
    }

    fn integers(&mut self) -> Result<Vec<u32>, FileError> {
        Ok(self
            .field()?
            .as_chunks()
            .0
            .iter()
            .map(|&bytes| self.integer(bytes))
            .collect())
    }
}

/// A variable, read as far as its numbers.
struct Matrix {
    elements: Elements,
    name: String,
    /// `None` for all but plain numbers.
    class: Option<Scalar>,
    is_complex: bool,
    is_struct: bool,
    axes: Vec<u64>,
}

impl Matrix {
    /// Also returns where the next one starts.
    fn at(file: &File, start: u64, is_big_endian: bool) -> Result<(Self, u64), FileError> {
        let mut file = file.try_clone()?;
        file.seek(SeekFrom::Start(start))?;
        let mut elements = Elements {
            stream: Box::new(BufReader::new(file)),
            is_big_endian,
            padding: 0,
        };
        let (mut kind, len) = elements.tag()?;
        let end = start + 8 + u64::from(len) + if kind == COMPRESSED { 0 } else { elements.padding };
        if kind == COMPRESSED {
            let stream = Box::new(ZlibDecoder::new(BufReader::new(elements.stream.take(len.into()))));
            elements = Elements {
                stream,
                is_big_endian,
                padding: 0,
            };
            kind = elements.tag()?.0;
        }
        if kind != MATRIX {
            return Err(FileError::new(format!(
                "an element of type {kind} stands where a variable should"
            )));
        }

        elements.padding = 0;
        let flags = elements.integers()?.first().copied().unwrap_or(0);
        use Scalar::*;
        let class = (flags as u8).checked_sub(6).filter(|_| flags & LOGICAL == 0);
        let class = class.and_then(|class| {
            [F64, F32, I8, U8, I16, U16, I32, U32, I64, U64]
                .get(usize::from(class))
                .copied()
        });
        // An object of class 17 has no axes.
        let axes = if flags as u8 == 17 {
            Vec::new()
        } else {
            elements.integers()?.into_iter().map(u64::from).collect()
        };
        let name = String::from_utf8_lossy(&elements.field()?).into_owned();
        Ok((
            Self {
                elements,
                name,
                class,
                is_complex: flags & COMPLEX != 0,
                is_struct: flags as u8 == STRUCT,
                axes,
            },
            end,
        ))
    }

    fn elements(&self) -> u64 {
        array::elements(&self.axes)
    }

    /// One component of every number, which may be stored in a smaller type than its class.
    fn component(&mut self, notices: &mut Vec<String>) -> Result<Box<dyn Source>, FileError> {
        use Scalar::*;
        let (kind, len) = self.elements.tag()?;
        let stored = [
            (1, I8),
            (2, U8),
            (3, I16),
            (4, U16),
            (5, I32),
            (6, U32),
            (7, F32),
            (9, F64),
            (12, I64),
            (13, U64),
        ];
        let scalar = stored.iter().find(|(code, _)| *code == kind).map(|&(_, scalar)| scalar);
        let scalar = scalar.filter(|scalar| self.elements().checked_mul(scalar.bytes() as u64) == Some(len.into()));
        let scalar =
            scalar.ok_or_else(|| FileError::new("the variable is damaged: its numbers don't fill its axes"))?;

        let input = Input::from_file(unpack(self.elements.stream.by_ref().take(len.into()))?)?;
        if input.len != Some(len.into()) {
            return Err(FileError::new("the variable is cut short"));
        }
        binary::open(
            input,
            Layout::plain(scalar, false).big_endian(self.elements.is_big_endian),
            &ReadOptions::default(),
            notices,
        )
    }

    fn open(mut self, options: &ReadOptions, notices: &mut Vec<String>) -> Result<Box<dyn Source>, FileError> {
        let components = 1 + usize::from(self.is_complex);
        let class = self.class.unwrap_or(Scalar::F64);
        check_unpacked(self.elements().saturating_mul((components * class.bytes()) as u64))?;
        let axes = self.axes.clone();
        let array = Array {
            axes: &axes,
            is_fortran_order: true,
            is_complex: self.is_complex,
            range: class.array_range(),
        };
        array.of_planes(|notices| self.component(notices), options, notices)
    }
}
