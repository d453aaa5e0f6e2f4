//! The beats that `--hex-in`, `--hex-out` and `export` write: a line of `tlast_tuser_tdata` for each.

use super::coding::{Coding, Width};
use super::word;
use crate::ReadOptions;
use crate::error::{FileError, Place, quoted};
use crate::input::Input;
use crate::source::{BLOCK_SAMPLES, Facts, Sample, Source};
use crate::text::encoding;
use crate::text::lines::{Line, Lines};

/// A beat's `tuser`, and the digits of its `tdata`.
fn split(line: &str) -> Option<(u32, &str)> {
    let (user, data) = line
        .trim()
        .strip_prefix(['0', '1'])?
        .strip_prefix('_')?
        .split_once('_')?;
    Some((u32::from_str_radix(user, 16).ok().filter(|_| user.len() == 8)?, data))
}

pub(crate) fn looks_like(start: &str) -> bool {
    let mut lines = start
        .split(['\n', '\r'])
        .map(str::trim)
        .filter(|line| !line.is_empty() && !line.starts_with("//"));
    lines
        .next()
        .and_then(split)
        .is_some_and(|(_, data)| data.len() >= 2 && data.bytes().all(|c| c.is_ascii_alphanumeric()))
}

struct Beats {
    lines: Lines,
    line: Line,
    coding: Coding,
    component_digits: usize,
    is_complex: bool,
    /// Of the first beat, which every other must match.
    beat_digits: Option<usize>,
    /// The line and the `tuser` of each sample in the last block.
    origins: Vec<(u64, u32)>,
}

/// The file doesn't say how wide its components are, so they are the core's unless `--bits` says otherwise.
pub(crate) fn open(input: Input, options: &ReadOptions, core_width: u32) -> Result<Box<dyn Source>, FileError> {
    options.base_beside(Some(16))?;
    let bits = options.bits.unwrap_or(core_width);
    let options = ReadOptions {
        bits: Some(bits),
        packed: None,
        float: options.float || options.framing.floats,
        ..options.clone()
    };
    Ok(Box::new(Beats {
        lines: Lines::new(encoding::decoded(input)),
        line: Line::default(),
        coding: Coding::new(&options, Width::stated(Some(bits.next_multiple_of(8))), None)?,
        component_digits: 2 * bits.div_ceil(8) as usize,
        is_complex: !options.framing.real_beats,
        beat_digits: None,
        origins: Vec::new(),
    }))
}

impl Beats {
    fn append(&mut self, block: &mut Vec<Sample>) -> Result<(), String> {
        let beat = split(&self.line.text).filter(|(_, data)| data.is_ascii());
        let (user, data) = beat.ok_or_else(|| format!("{} is not a beat", quoted(&self.line.text)))?;
        let components = 1 + usize::from(self.is_complex);
        let (digits, sample_digits) = (
            *self.beat_digits.get_or_insert(data.len()),
            components * self.component_digits,
        );
        if data.len() != digits {
            return Err(format!(
                "this beat has {} digits of tdata, and the first has {digits}",
                data.len()
            ));
        } else if digits % sample_digits != 0 {
            let bits = 4 * self.component_digits;
            return Err(format!(
                "tdata doesn't hold whole samples of {components} x {bits} bits; is the core's width right?"
            ));
        }
        for start in (0..digits).step_by(sample_digits).rev() {
            let mut component = |at: usize| {
                self.coding
                    .word(word::parse(&data[at..at + self.component_digits], 16)?.value)
            };
            let top = component(start)?.re;
            block.push(if components == 2 {
                Sample::new(component(start + self.component_digits)?.re, top)
            } else {
                top.into()
            });
            self.origins.push((self.line.number, user));
        }
        Ok(())
    }
}

impl Source for Beats {
    fn next_block(&mut self, block: &mut Vec<Sample>, _: &mut Vec<String>) -> Result<(), FileError> {
        self.origins.clear();
        while block.len() < BLOCK_SAMPLES && self.lines.read(&mut self.line)? {
            if self.line.comment().is_none() {
                self.append(block)
                    .map_err(|cause| FileError::at(Place::Line(self.line.number), cause))?;
            }
        }
        Ok(())
    }

    fn place(&self, index: usize, _: bool) -> Place {
        Place::Line(self.origins[index].0)
    }

    fn facts(&self) -> Facts {
        Facts {
            is_complex: self.is_complex,
            range: self.coding.range(),
            ..Facts::default()
        }
    }

    fn tuser(&self, index: usize) -> Option<u32> {
        self.origins.get(index).map(|&(_, user)| user)
    }
}
