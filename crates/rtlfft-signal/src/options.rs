//! What the user says about a file.

use crate::Format;
use crate::error::Fault;

/// How to read a file. Each field is the command-line option of the same name, which is what errors call it.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// Overrides what the file's content and extension say.
    pub format: Option<Format>,
    /// For text and JSON: `RE` or `RE,IM`, each a column's name or its number from 1.
    pub columns: Option<String>,
    /// The channel to read, counted from 0.
    pub channel: Option<usize>,
    /// Reads `channel` and the next one as the real and imaginary parts.
    pub iq: bool,
    /// The file's value that maps to 2^(width−1).
    pub full_scale: Option<f64>,
    /// Takes the file's integers as they are.
    pub raw: bool,
}

impl ReadOptions {
    pub(crate) fn check(&self) -> Result<(), Fault> {
        let conflict = match self.full_scale {
            Some(_) if self.raw => "--raw turns scaling off, so it can't go with --full-scale",
            Some(scale) if !(scale > 0.0 && scale.is_finite()) => "--full-scale must be a finite number above 0",
            _ if self.columns.is_some() && self.channel.is_some() => "give --columns or --channel, not both",
            _ => return Ok(()),
        };
        Err(Fault::new(conflict))
    }

    /// The channel that `--channel` and `--iq` start from, if the file has all that they ask for.
    pub(crate) fn first_channel(&self, channels: usize) -> Result<usize, Fault> {
        let first = self.channel.unwrap_or(0);
        let present = match channels {
            1 => "the file has only channel 0".to_owned(),
            _ => format!("the file has channels 0 to {}", channels.saturating_sub(1)),
        };
        if first >= channels {
            Err(Fault::new(format!("--channel {first} doesn't exist: {present}")))
        } else if self.iq && first + 1 == channels {
            Err(Fault::new(format!("--iq needs channels {first} and {}, but {present}", first + 1)))
        } else {
            Ok(first)
        }
    }
}
