//! From a word to a sample: `--packed`, `--bits`, `--unsigned` and `--float`, beside what the file declares.

use super::word::{MAX_WORD_BITS, digit_bits};
use crate::error::{FileError, Place};
use crate::source::{Facts, Range, Sample, Source};
use crate::{Packing, ReadOptions};

/// What a file says of the width of its words.
#[derive(Clone, Copy, Default)]
pub(crate) struct Width {
    bits: Option<u32>,
    /// The words may be narrower by this much, as their first digit need not be full.
    slack: u32,
}

impl Width {
    pub fn stated(bits: Option<u32>) -> Self {
        // A single bit is a flag, and has no sign.
        Self {
            bits: bits.filter(|&bits| bits > 1),
            slack: 0,
        }
    }

    pub fn of_digits(digits: u32, base: u32) -> Self {
        let per_digit = digit_bits(base);
        Self {
            slack: per_digit.unwrap_or(1) - 1,
            ..Self::stated(per_digit.map(|bits| bits * digits))
        }
    }

    pub fn of_bytes(bytes: u32) -> Self {
        Self {
            bits: Some(8 * bytes),
            slack: 7,
        }
    }

    pub fn or(self, other: Self) -> Self {
        if self.bits.is_some() { self } else { other }
    }

    fn could_be(self, bits: u32) -> bool {
        self.bits.is_some_and(|most| (bits..=bits + self.slack).contains(&most))
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Sign {
    TwosComplement,
    OffsetBinary,
    /// `--offset` gives the zero, so the numbers stand as they are.
    AsWritten,
    /// The bits are those of an IEEE binary32.
    Float,
}

pub(crate) struct Coding {
    bits: Option<u32>,
    /// The bits that hold a component and its padding.
    field: Option<u32>,
    packed: Option<Packing>,
    sign: Sign,
    /// A file that has both is not of this width.
    seen_negative: bool,
    seen_wrapped: bool,
}

impl Coding {
    /// The file's integers must be those of a core with `core_width` bits, if that is given.
    pub fn new(options: &ReadOptions, width: Width, core_width: Option<u32>) -> Result<Self, FileError> {
        let components = if options.packed.is_some() { 2 } else { 1 };
        if width.bits > Some(MAX_WORD_BITS) {
            return Err(FileError::new(format!(
                "the words pass the limit of {MAX_WORD_BITS} bits"
            )));
        }
        if options.float && width.bits.is_some_and(|bits| bits > 32 * components + width.slack) {
            return Err(FileError::new("--float needs words of 32 bits, or of 64 with --packed"));
        }
        let bits = options
            .float
            .then_some(32)
            .or(options.bits)
            .or(core_width.filter(|bits| width.could_be(components * bits)));
        let field = match (bits, width.bits) {
            (Some(bits), Some(word)) if word > components * bits + width.slack => Some(word / components),
            (Some(bits), Some(word)) if components == 1 => Some(word.max(bits)),
            (Some(bits), _) => Some(bits),
            (None, Some(word)) if word % components == 0 && word / components > 1 => Some(word / components),
            (None, _) if components == 2 => {
                return Err(FileError::new("--packed needs the width of each half; give --bits"));
            }
            (None, _) => None,
        };
        let sign = match options.offset {
            _ if options.float => Sign::Float,
            _ if options.unsigned => Sign::OffsetBinary,
            Some(_) => Sign::AsWritten,
            None => Sign::TwosComplement,
        };
        Ok(Self {
            bits: bits.or(field),
            field,
            packed: options.packed,
            sign,
            seen_negative: false,
            seen_wrapped: false,
        })
    }

    pub fn range(&self) -> Range {
        Range::of(
            self.bits.filter(|_| self.sign != Sign::Float),
            self.sign == Sign::OffsetBinary,
        )
    }

    pub fn is_packed(&self) -> bool {
        self.packed.is_some()
    }

    /// Whether any number can come out as other than it is written.
    pub fn is_active(&self) -> bool {
        self.bits.is_some()
    }

    pub fn word(&mut self, word: i128) -> Result<Sample, String> {
        let (Some(packing), Some(field)) = (self.packed, self.field) else {
            return Ok(self.component(word)?.into());
        };
        if !(-(1 << (2 * field - 1))..1 << (2 * field)).contains(&word) {
            return Err(format!(
                "{word} doesn't fit in two halves of {field} bits; give their width with --bits"
            ));
        }
        let mask = (1 << field) - 1;
        let (high, low) = (self.component(word >> field & mask)?, self.component(word & mask)?);
        Ok(if packing == Packing::Iq {
            Sample::new(high, low)
        } else {
            Sample::new(low, high)
        })
    }

    /// A number that need not be an integer.
    pub fn number(&mut self, value: f64) -> Result<Sample, String> {
        const EXACT: f64 = (1u64 << f64::MANTISSA_DIGITS) as f64;
        if value.fract() == 0.0 && value.abs() < EXACT {
            self.word(value as i128)
        } else if self.is_packed() {
            Err(format!(
                "--packed splits integers of up to 53 bits in this format, and {value:e} is none"
            ))
        } else if self.sign == Sign::Float {
            Err(format!(
                "--float reads words, and {value} is a number already; leave it out"
            ))
        } else {
            Ok(value.into())
        }
    }

    pub fn sample(&mut self, sample: Sample, is_complex: bool) -> Result<Sample, String> {
        match is_complex {
            false => self.number(sample.re),
            true if self.is_packed() => Err("--packed splits real words, but this signal is complex".to_owned()),
            true => Ok(Sample::new(self.number(sample.re)?.re, self.number(sample.im)?.re)),
        }
    }

    fn component(&mut self, written: i128) -> Result<f64, String> {
        let (Some(bits), Some(field)) = (self.bits, self.field) else {
            return Ok(written as f64);
        };
        let (half, whole) = (1 << (bits - 1), 1 << bits);
        let is_sign_extended = field > bits && ((1 << field) - half..1 << field).contains(&written);
        let code = if is_sign_extended && self.sign == Sign::TwosComplement {
            written - (1 << field)
        } else {
            written
        };
        self.seen_negative |= code < 0;
        self.seen_wrapped |= code >= half;
        if !(-half..whole).contains(&code) {
            return Err(format!(
                "{written} doesn't fit in {bits} bits; give the width with --bits"
            ));
        } else if self.seen_negative && self.seen_wrapped {
            let cause = format!(
                "the file has values below 0 and above {}, so it doesn't fit in {bits} bits",
                half - 1
            );
            return Err(cause + "; give the width with --bits, or clip with --full-scale");
        }
        if self.sign == Sign::Float {
            return binary32(code as u32);
        }
        Ok(match self.sign {
            Sign::TwosComplement if code >= half => code - whole,
            Sign::OffsetBinary => code.rem_euclid(whole),
            _ => code,
        } as f64)
    }
}

/// The number in a word that holds an IEEE binary32.
pub(crate) fn binary32(word: u32) -> Result<f64, String> {
    match f32::from_bits(word) {
        value if value.is_finite() => Ok(value.into()),
        value => Err(format!(
            "as a binary32 this word is {value}, which is not a finite number"
        )),
    }
}

/// A source of plain numbers, read again as words.
pub(crate) struct Recoded {
    source: Box<dyn Source>,
    coding: Coding,
}

impl Recoded {
    pub fn wrap(source: Box<dyn Source>, options: &ReadOptions) -> Result<Box<dyn Source>, FileError> {
        if options.bits.is_none() && options.packed.is_none() && !options.unsigned && !options.float {
            return Ok(source);
        }
        let range = source.facts().range;
        // An unsigned type that holds both components is only a container.
        let unsigned = options.unsigned || (range.is_unsigned && options.packed.is_none());
        let coding = Coding::new(
            &ReadOptions {
                unsigned,
                ..options.clone()
            },
            Width::stated(range.bits),
            None,
        )?;
        Ok(Box::new(Self { source, coding }))
    }
}

impl Source for Recoded {
    fn next_block(&mut self, block: &mut Vec<Sample>, notices: &mut Vec<String>) -> Result<(), FileError> {
        self.source.next_block(block, notices)?;
        let is_complex = self.source.facts().is_complex;
        for (index, sample) in block.iter_mut().enumerate() {
            *sample = self
                .coding
                .sample(*sample, is_complex)
                .map_err(|why| FileError::at(self.place(index, false), why))?;
        }
        Ok(())
    }

    fn place(&self, index: usize, imaginary: bool) -> Place {
        self.source.place(index, imaginary)
    }

    fn facts(&self) -> Facts {
        let facts = self.source.facts();
        let is_complex = facts.is_complex || self.coding.is_packed();
        Facts {
            range: self.coding.range(),
            is_complex,
            extent: None,
            ..facts
        }
    }
}
