//! Reads the cells of one column.

use super::bases::{Doubt, seems_hex};
use super::number::{self, Mark, Number};
use crate::ReadOptions;
use crate::columns::Column;
use crate::error::FileError;
use crate::words::coding::{Coding, Width};
use crate::words::word::{self, has_only_digits, is_unknown, marked};

pub(super) struct Field {
    pub index: usize,
    pub coding: Coding,
    /// `None` while it is only taken to be ten.
    base: Option<u32>,
    doubt: Option<Doubt>,
}

impl Field {
    /// `cells` are the column's first, each with its line.
    pub fn new(
        index: usize,
        column: &Column,
        cells: &[(u64, &str)],
        options: &ReadOptions,
        core_width: Option<u32>,
    ) -> Result<Self, FileError> {
        let known: Vec<_> = cells.iter().copied().filter(|(_, cell)| !is_unknown(cell)).collect();
        let is_marked = !known.is_empty()
            && known
                .iter()
                .all(|(_, cell)| marked(cell.trim_start_matches('-')).is_some());
        let base = options.base_beside(column.base.clone().transpose()?.or(is_marked.then_some(16)))?;
        let doubt = if base.is_none() {
            Doubt::of(&known, column.bits)?
        } else {
            None
        };

        let digit_base = base.unwrap_or(10);
        let longest = known
            .iter()
            .filter_map(|(_, cell)| word::parse(cell, digit_base).ok())
            .map(|word| word.digits)
            .max();
        // In a plain table, a name with a range says nothing of decimal numbers.
        let named = column.bits.or(column
            .name
            .as_deref()
            .and_then(crate::probe_name::bus_width)
            .filter(|_| digit_base != 10));
        let width = Width::stated(named).or(Width::of_digits(longest.unwrap_or(0), digit_base));
        Ok(Self {
            index,
            coding: Coding::new(options, width, core_width)?,
            base,
            doubt,
        })
    }

    pub fn is_decimal(&self) -> bool {
        self.base.is_none_or(|base| base == 10)
    }

    pub fn parse(&mut self, text: &str, mark: Mark) -> Result<Number, String> {
        if let Some(doubt) = &self.doubt
            && !is_unknown(text)
            && !doubt.lasts(text)?
        {
            self.doubt = None;
        }
        let is_complex = self.coding.is_packed();
        let as_word = || word::parse(text, self.base.unwrap_or(10));
        // A double would lose the low half of a long word.
        if !self.is_decimal() || is_complex && has_only_digits(text.trim_start_matches('-'), 10) {
            return Ok(Number {
                value: self.coding.word(as_word()?.value)?,
                is_complex,
            });
        }
        let number = number::finite(text, mark).map_err(|cause| match self.base {
            _ if is_unknown(text) => as_word().err().unwrap_or(cause),
            None if has_only_digits(text, 16) || marked(text).is_some() => seems_hex(text),
            _ => cause,
        })?;
        match self.coding.is_active() {
            true => Ok(Number {
                value: self.coding.sample(number.value, number.is_complex)?,
                is_complex: is_complex || number.is_complex,
            }),
            false => Ok(number),
        }
    }
}
