//! Reads an array whose numbers have been decoded, as if NumPy had saved it.

use std::io::{BufWriter, Write};

use crate::ReadOptions;
use crate::binary::{self, Layout, scalar::Scalar};
use crate::error::FileError;
use crate::input::Input;
use crate::source::{Range, Source};
use crate::spool::{Spool, spool_error};

pub(super) struct Array<'a> {
    pub axes: &'a [u64],
    /// The first axis changes fastest.
    pub is_fortran_order: bool,
    pub is_complex: bool,
    pub range: Range,
}

pub(super) fn elements(axes: &[u64]) -> u64 {
    axes.iter().fold(1, |product, &axis| product.saturating_mul(axis))
}

impl Array<'_> {
    /// `plane` gives all of the real components, and then, if it is asked again, the imaginary ones.
    pub fn of_planes(
        self,
        mut plane: impl FnMut(&mut Vec<String>) -> Result<Box<dyn Source>, FileError>,
        options: &ReadOptions,
        notices: &mut Vec<String>,
    ) -> Result<Box<dyn Source>, FileError> {
        let mut planes = Vec::new();
        for _ in 0..=usize::from(self.is_complex) {
            let (spool, facts) = Spool::of(plane(notices)?.as_mut(), u64::MAX, notices)?;
            planes.push(spool.replay(facts)?);
        }
        let mut doubles = BufWriter::new(tempfile::tempfile().map_err(spool_error)?);
        for _ in 0..elements(self.axes) {
            for plane in &mut planes {
                doubles
                    .write_all(&plane.next_sample()?.unwrap_or_default().re.to_le_bytes())
                    .map_err(spool_error)?;
            }
        }
        let input = Input::from_file(doubles.into_inner().map_err(|error| spool_error(error.into_error()))?)?;
        self.of_doubles(input, options, notices)
    }

    /// `input` has each component as a little-endian double.
    pub fn of_doubles(
        self,
        input: Input,
        options: &ReadOptions,
        notices: &mut Vec<String>,
    ) -> Result<Box<dyn Source>, FileError> {
        let layout = Layout::plain(Scalar::F64, self.is_complex).with_range(self.range);
        let layout = layout
            .of_array(self.axes, self.is_fortran_order, options, notices)
            .map_err(FileError::new)?;
        binary::open(input, layout, options, notices)
    }
}
