//! Reads and writes sample files: text, memory files, instruments' exports, VCD, JSON, WAV, NumPy, MATLAB, SigMF and raw samples.
//!
//! A [`Reader`] streams a file as integers of a core's input width, and a [`Writer`] streams results out.
//! Memory use doesn't depend on the length of the file.
//!
//! ```
//! use num_complex::Complex;
//! use rtlfft_signal::{ReadOptions, Reader};
//!
//! let csv = b"time,I,Q\n0.0,0.5,-0.25\n0.1,0.75,0\n";
//! let mut reader = Reader::from_bytes("burst.csv", csv, &ReadOptions::default(), 8)?;
//! let mut samples = Vec::new();
//! reader.read(&mut samples, 1024)?;
//!
//! assert_eq!(reader.full_scale(), 1.0);
//! assert_eq!(samples, [Complex::new(64, -32), Complex::new(96, 0)]);
//! # Ok::<(), rtlfft_signal::Error>(())
//! ```

#![warn(clippy::missing_errors_doc, clippy::missing_panics_doc)]

mod archive;
mod binary;
mod channels;
mod columns;
mod decode;
mod error;
mod foreign;
mod format;
mod hints;
mod input;
mod json;
mod options;
mod output_file;
mod pairs;
mod probe_name;
mod quantizer;
mod reader;
mod source;
mod spool;
mod text;
mod two_files;
mod values;
mod waveform;
mod words;
mod writer;

pub use error::Error;
pub use format::Format;
pub use options::{Packing, ReadOptions};
pub use output_file::OutputFile;
pub use reader::Reader;
pub use writer::Writer;

/// What the other rtlfft crates share. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::{
        format::raw_sample_bytes,
        options::Framing,
        output_file::abandon_all,
        quantizer::Quantizer,
        reader::{next_tuser, values_of},
        values::Values,
        writer::create_real,
    };
}
