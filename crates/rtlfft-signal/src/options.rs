//! What the user says about a file.

use std::path::PathBuf;
use std::str::FromStr;

use crate::Format;
use crate::error::{Error, FileError, quoted};

/// Two of the widest result, each padded to whole bytes, make the widest word.
const MAX_BITS: u32 = 56;

/// How to read a file. Each field is the command-line option of the same name, which is what errors call it.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// Overrides what the file's content and extension say.
    pub format: Option<Format>,
    /// For text, JSON and VCD: `RE` or `RE,IM`, each a column's name or its number from 1.
    pub columns: Option<String>,
    /// The channel to read, counted from 0.
    pub channel: Option<usize>,
    /// Reads `channel` and the next one as the real and imaginary components, or pairs the rows of a single column.
    pub iq: bool,
    /// The file's value that maps to 2^(width−1).
    pub full_scale: Option<f64>,
    /// Takes the file's integers as they are.
    pub raw: bool,
    /// The base of a text file's numbers: 2, 10 or 16.
    pub base: Option<u32>,
    /// The width of a component, in two's complement. It makes 2^(bits−1) the full scale.
    pub bits: Option<u32>,
    /// The numbers are offset binary.
    pub unsigned: bool,
    /// The value that stands for zero.
    pub offset: Option<f64>,
    /// Each word holds both components.
    pub packed: Option<Packing>,
    /// Columns, as in `columns`, that are 1 in the rows to keep.
    pub valid: Option<String>,
    /// The array to read from a `.mat` or `.npz`, or two for the components, or the recording in a SigMF archive.
    pub variable: Option<String>,
    /// Reads an array with several axes as one signal, in the order in which it is stored.
    pub flatten: bool,
    /// Interleaves this many channels, from `channel` on. A file of one channel is taken as interleaved already.
    pub channels: Option<usize>,
    /// A second file, with the imaginary components. It is read with the same options as the first.
    pub imag: Option<PathBuf>,
    /// Each word, or each half of a packed one, is an IEEE binary32.
    pub float: bool,
    /// In a VCD: the signal before whose rising edges the others are sampled.
    pub clock: Option<String>,
    #[doc(hidden)]
    pub framing: Framing,
}

/// What the command knows about the frames that it will cut from a file.
#[derive(Clone, Debug, Default)]
pub struct Framing {
    /// Each component of a beat's `tdata` is a value of its own.
    pub real_beats: bool,
    /// The core has floats on its ports. Nothing is scaled, and a [`Reader`](crate::Reader) gives the bits of each binary32.
    pub floats: bool,
    /// The size of the frames that will be cut from the file, for notices.
    pub points: Option<usize>,
    /// No more samples than this will be read, so a pipe of raw samples need not end.
    pub limit: Option<u64>,
    /// The file holds what came out of a core, so in a VCD the port to read is `m_axis`.
    pub is_results: bool,
}

/// Where the components lie in a word that holds both.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Packing {
    /// The real component is the high half.
    Iq,
    /// The imaginary component is the high half, as in `tdata`.
    Qi,
}

impl FromStr for Packing {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        match name.to_ascii_lowercase().as_str() {
            "iq" => Ok(Self::Iq),
            "qi" => Ok(Self::Qi),
            _ => Err(Error(format!("{} is neither iq nor qi", quoted(name)))),
        }
    }
}

impl ReadOptions {
    /// Whether the file's values go to the core as they are.
    pub(crate) fn is_unscaled(&self) -> bool {
        self.raw || self.framing.floats
    }

    pub(crate) fn check(&self) -> Result<(), FileError> {
        let conflict = match self.full_scale {
            Some(_) if self.framing.floats => "this core takes floats as they are, so it has no --full-scale",
            Some(_) if self.raw => "--raw turns scaling off, so it can't go with --full-scale",
            Some(scale) if !(scale > 0.0 && scale.is_finite()) => "--full-scale must be a finite number above 0",
            _ if self.columns.is_some() && self.channel.is_some() => "give --columns or --channel, not both",
            _ if self.float && (self.bits.is_some() || self.unsigned) => {
                "--float gives the words' type, so it can't go with --bits or --unsigned"
            }
            _ if self.imag.is_some() && (self.iq || self.packed.is_some()) => {
                "with a second file for the imaginary components, leave out --iq and --packed"
            }
            _ if self.channels.is_some_and(|count| !(1..=64).contains(&count)) => "--channels must be 1 to 64",
            _ if !matches!(self.base, None | Some(2 | 10 | 16)) => "--base must be 2, 10 or 16",
            _ if self.offset.is_some_and(|offset| !offset.is_finite()) => "--offset must be a finite number",
            _ if self.bits.is_some_and(|bits| !(2..=MAX_BITS).contains(&bits)) => {
                return Err(FileError::new(format!("--bits must be 2 to {MAX_BITS}")));
            }
            _ => return Ok(()),
        };
        Err(FileError::new(conflict))
    }

    /// Refuses each of the options `names` that is given, since `format` has no use for it.
    pub(crate) fn refuse(&self, names: &[&str], format: Format) -> Result<(), FileError> {
        let given = [
            (
                "--columns",
                self.columns.is_some(),
                "for tables, JSON and VCD; use --channel or --iq for this file",
            ),
            ("--base", self.base.is_some(), "for text"),
            ("--valid", self.valid.is_some(), "for tables of text and VCD"),
            ("--clock", self.clock.is_some(), "for VCD"),
            (
                "--variable",
                self.variable.is_some(),
                "for .mat, .npz and SigMF archives",
            ),
            ("--flatten", self.flatten, "for .npy, .npz and .mat"),
        ];
        match given
            .iter()
            .find(|(name, is_given, _)| *is_given && names.contains(name))
        {
            Some((name, _, purpose)) => Err(FileError::new(format!(
                "this is read as {format}, and {name} is {purpose}"
            ))),
            None => Ok(()),
        }
    }

    /// The base of the numbers, if the file declares it or the user gives it.
    pub(crate) fn base_beside(&self, declared: Option<u32>) -> Result<Option<u32>, FileError> {
        match (declared, self.base) {
            (Some(declared), Some(given)) if declared != given => Err(FileError::new(format!(
                "the file declares base {declared}, so leave out --base {given}"
            ))),
            _ => Ok(declared.or(self.base)),
        }
    }

    /// The channel that `--channel` and `--iq` start from, if the file has all that they ask for.
    pub(crate) fn first_channel(&self, channels: usize) -> Result<usize, FileError> {
        let first = self.channel.unwrap_or(0);
        let present = match channels {
            1 => "the file has only channel 0".to_owned(),
            _ => format!("the file has channels 0 to {}", channels.saturating_sub(1)),
        };
        if first >= channels {
            Err(FileError::missing_channel(format!(
                "--channel {first} doesn't exist: {present}"
            )))
        } else if self.iq && first + 1 == channels {
            Err(FileError::missing_channel(format!(
                "--iq needs channels {first} and {}, but {present}",
                first + 1
            )))
        } else {
            Ok(first)
        }
    }

    /// For a signal of one channel, in which `--iq` pairs the rows or has nothing to do.
    pub(crate) fn only_channel(&self) -> Result<(), FileError> {
        Self {
            channel: self.channel,
            ..Self::default()
        }
        .first_channel(1)
        .map(drop)
    }
}
