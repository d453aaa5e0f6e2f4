//! The types of number in binary files, and their conversion a block at a time.

use half::f16;

use crate::source::{Range, Sample};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Scalar {
    I8,
    I16,
    I24,
    I32,
    I64,
    U8,
    U16,
    U32,
    U64,
    F16,
    F32,
    F64,
}

/// Where one channel's components lie in a frame, which holds a sample of every channel. All are in bytes.
#[derive(Clone, Copy)]
pub(crate) struct Frame {
    pub len: usize,
    pub re: usize,
    pub im: Option<usize>,
}

impl Scalar {
    /// `kind` is `i`, `u` or `f`, as both NumPy and SigMF spell it.
    pub fn new(kind: char, bytes: usize) -> Option<Self> {
        Some(match (kind, bytes) {
            ('i', 1) => Self::I8,
            ('i', 2) => Self::I16,
            ('i', 3) => Self::I24,
            ('i', 4) => Self::I32,
            ('i', 8) => Self::I64,
            ('u', 1) => Self::U8,
            ('u', 2) => Self::U16,
            ('u', 4) => Self::U32,
            ('u', 8) => Self::U64,
            ('f', 2) => Self::F16,
            ('f', 4) => Self::F32,
            ('f', 8) => Self::F64,
            _ => return None,
        })
    }

    pub fn bytes(self) -> usize {
        match self {
            Self::I8 | Self::U8 => 1,
            Self::I16 | Self::U16 | Self::F16 => 2,
            Self::I24 => 3,
            Self::I32 | Self::U32 | Self::F32 => 4,
            Self::I64 | Self::U64 | Self::F64 => 8,
        }
    }

    pub fn is_float(self) -> bool {
        matches!(self, Self::F16 | Self::F32 | Self::F64)
    }

    /// A float has no range of its own.
    pub fn range(self) -> Range {
        let is_unsigned = matches!(self, Self::U8 | Self::U16 | Self::U32 | Self::U64);
        Range::of((!self.is_float()).then(|| 8 * self.bytes() as u32), is_unsigned)
    }

    /// In NumPy and MATLAB, 64 bits are what an integer gets when nobody chooses, and say nothing of its range.
    pub fn array_range(self) -> Range {
        if self.bytes() == 8 {
            Range::default()
        } else {
            self.range()
        }
    }

    /// Appends a sample for each whole frame of little-endian `bytes`.
    pub fn decode(self, bytes: &[u8], frame: Frame, out: &mut Vec<Sample>) {
        match self {
            Self::I8 => frame.decode(bytes, out, |b| i8::from_le_bytes(b).into()),
            Self::I16 => frame.decode(bytes, out, |b| i16::from_le_bytes(b).into()),
            Self::I24 => frame.decode(bytes, out, |[a, b, c]| (i32::from_le_bytes([0, a, b, c]) >> 8).into()),
            Self::I32 => frame.decode(bytes, out, |b| i32::from_le_bytes(b).into()),
            Self::I64 => frame.decode(bytes, out, |b| i64::from_le_bytes(b) as f64),
            Self::U8 => frame.decode(bytes, out, |b| u8::from_le_bytes(b).into()),
            Self::U16 => frame.decode(bytes, out, |b| u16::from_le_bytes(b).into()),
            Self::U32 => frame.decode(bytes, out, |b| u32::from_le_bytes(b).into()),
            Self::U64 => frame.decode(bytes, out, |b| u64::from_le_bytes(b) as f64),
            Self::F16 => frame.decode(bytes, out, |b| f16::from_le_bytes(b).into()),
            Self::F32 => frame.decode(bytes, out, |b| f32::from_le_bytes(b).into()),
            Self::F64 => frame.decode(bytes, out, f64::from_le_bytes),
        }
    }
}

impl Frame {
    fn decode<const N: usize>(self, bytes: &[u8], out: &mut Vec<Sample>, value: impl Fn([u8; N]) -> f64) {
        let component = |frame: &[u8], at: usize| frame[at..].first_chunk().map_or(0.0, |&bytes| value(bytes));
        let frames = bytes.chunks_exact(self.len);
        match self.im {
            Some(im) => out.extend(frames.map(|frame| Sample::new(component(frame, self.re), component(frame, im)))),
            None => out.extend(frames.map(|frame| Sample::from(component(frame, self.re)))),
        }
    }
}
