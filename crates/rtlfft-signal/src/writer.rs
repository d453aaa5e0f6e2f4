//! Writes complex samples in the format that the file's extension names.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use num_complex::Complex;

use crate::binary::npy;
use crate::error::{Error, Fault, Place};
use crate::{Format, OutputFile};

/// Streams samples to a file, which appears on [`finish`](Self::finish) and not before.
#[derive(Debug)]
pub struct Writer {
    file: OutputFile,
    encoding: Encoding,
    count: u64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Encoding {
    Csv,
    Json,
    Npy,
    Cf32,
}

impl Writer {
    /// Starts a `.csv`, `.json`, `.npy` or `.cf32` file. `inputs` are as for [`OutputFile::create`].
    pub fn create(path: &Path, inputs: &[PathBuf]) -> Result<Self, Error> {
        let refuse = |cause| Err(Fault::new(cause).in_file(path.display()));
        let is_csv = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("csv"));
        let (encoding, header) = match Format::from_extension(path) {
            _ if is_csv => (Encoding::Csv, b"re,im\n".to_vec()),
            Some(Format::Json) => (Encoding::Json, b"[".to_vec()),
            Some(Format::Npy) => (Encoding::Npy, npy::complex128_header(0)),
            Some(Format::Cf32) => (Encoding::Cf32, Vec::new()),
            _ => return refuse("the name of an output must end in .csv, .json, .npy or .cf32"),
        };
        let mut file = OutputFile::create(path, inputs)?;
        if encoding == Encoding::Npy && !file.can_rewind() {
            return refuse(".npy starts with its length, so it can't go to a pipe or a device; use .cf32 or .csv");
        }
        file.write_all(&header).map_err(|error| Fault::from(error).in_file(path.display()))?;
        Ok(Self { file, encoding, count: 0 })
    }

    /// Appends `samples`. A value that the format can't hold as a finite number is an error.
    pub fn write(&mut self, samples: &[Complex<f64>]) -> Result<(), Error> {
        let written = samples.iter().try_for_each(|&sample| self.write_one(sample));
        written.map_err(|fault| fault.in_file(self.file.path().display()))
    }

    fn write_one(&mut self, sample: Complex<f64>) -> Result<(), Fault> {
        let parts = [sample.re, sample.im];
        let narrow = parts.map(|part| part as f32);
        if !sample.is_finite() || (self.encoding == Encoding::Cf32 && narrow.iter().any(|part| part.is_infinite())) {
            return Err(Fault::at(Place::Sample(self.count), format!("{sample:e} is not finite in this format")));
        }
        match self.encoding {
            Encoding::Csv => self.write_text("", parts, "\n"),
            Encoding::Json => self.write_text(if self.count == 0 { "\n[" } else { ",\n[" }, parts, "]"),
            Encoding::Npy => self.file.write_all(parts.map(f64::to_le_bytes).as_flattened()),
            Encoding::Cf32 => self.file.write_all(narrow.map(f32::to_le_bytes).as_flattened()),
        }?;
        self.count += 1;
        Ok(())
    }

    fn write_text(&mut self, before: &str, parts: [f64; 2], after: &str) -> io::Result<()> {
        let mut buffers = [ryu::Buffer::new(); 2];
        let [re, im] = &mut buffers;
        let pieces = [before, shortest(parts[0], re), ",", shortest(parts[1], im), after];
        pieces.iter().try_for_each(|piece| self.file.write_all(piece.as_bytes()))
    }

    /// Completes the file and puts it in place.
    pub fn finish(mut self) -> Result<(), Error> {
        let ending = match self.encoding {
            Encoding::Json => self.file.write_all(b"\n]\n"),
            Encoding::Npy => self.file.rewind().and_then(|()| self.file.write_all(&npy::complex128_header(self.count))),
            Encoding::Csv | Encoding::Cf32 => Ok(()),
        };
        ending.map_err(|error| Fault::from(error).in_file(self.file.path().display()))?;
        self.file.commit()
    }
}

fn shortest(value: f64, buffer: &mut ryu::Buffer) -> &str {
    // Adding zero turns -0 into 0.
    buffer.format_finite(value + 0.0).trim_end_matches(".0")
}
