//! Samples the chosen signals on each rising edge. Only their present values are held in memory.

use std::collections::HashMap;

use vcd::{IdCode, Value};

use super::dump::{Dump, Event, Level};
use super::ports::{Data, Selection};
use super::signals::{Named, Signal};
use crate::error::{FileError, Place, quoted};
use crate::source::{BLOCK_SAMPLES, Facts, Range, Sample, Source};
use crate::words::coding::binary32;

/// The value of each variable that is watched. It has none before its first change.
struct Levels(HashMap<IdCode, Option<Level>>);

/// A signal's value, with its lowest bit first. An X or a Z is `None`.
#[derive(PartialEq)]
enum Reading {
    Bits(Vec<Option<bool>>),
    Real(f64),
}

impl Reading {
    /// `bits` of them from `low`, if all are known.
    fn word(&self, low: usize, bits: usize) -> Option<i128> {
        let Self::Bits(all) = self else { return None };
        all.get(low..low + bits)?
            .iter()
            .rev()
            .try_fold(0, |word, &bit| Some(word << 1 | i128::from(bit?)))
    }
}

impl Levels {
    fn of_signal(&self, signal: &Signal) -> Reading {
        let mut all = Vec::new();
        for (code, width) in &signal.pieces {
            let bits = match self.0.get(code) {
                Some(Some(Level::Real(value))) if signal.is_real && value.is_finite() => return Reading::Real(*value),
                Some(Some(Level::Bits(bits))) if !signal.is_real => &bits[..],
                _ => &[Value::X],
            };
            let known = |bit: &Value| matches!(bit, Value::V0 | Value::V1).then_some(*bit == Value::V1);
            // The bits that are left out are 0, unless the first that is written is unknown.
            let fill = bits.first().and_then(known).map(|_| false);
            all.extend(
                bits.iter()
                    .rev()
                    .map(known)
                    .chain(std::iter::repeat(fill))
                    .take(*width as usize),
            );
        }
        Reading::Bits(all)
    }

    fn of(&self, named: &Named) -> Result<Reading, String> {
        let reading = self.of_signal(named.first());
        if named.signals[1..].iter().any(|other| self.of_signal(other) != reading) {
            return Err(named.ambiguity.clone());
        }
        Ok(reading)
    }

    fn flag(&self, named: &Named) -> Result<Option<bool>, String> {
        Ok(self.of(named)?.word(0, 1).map(|bit| bit == 1))
    }
}

pub(super) struct Sampler {
    dump: Dump,
    clock: Named,
    selection: Selection,
    /// As they were before the present time, and the changes since.
    levels: Levels,
    changes: HashMap<IdCode, Level>,
    time: Option<u64>,
    /// The line that gives the present time.
    place: Place,
    has_ended: bool,
    has_edges: bool,
    /// The edges with an unknown sample so far, until the first known one.
    unknown_edges: Option<u64>,
    /// The place and the `tuser` of each sample in the last block.
    origins: Vec<(Place, u32)>,
}

impl Sampler {
    pub fn new(dump: Dump, clock: Named, selection: Selection) -> Self {
        let data: Vec<_> = match &selection.data {
            Data::Columns(columns) => columns.iter().map(|(named, _)| named).collect(),
            Data::Beats { tdata, .. } => vec![tdata],
        };
        let named = data
            .into_iter()
            .chain(selection.gates.iter().map(|(named, _)| named))
            .chain(&selection.tuser)
            .chain([&clock]);
        let codes = named.flat_map(|named| &named.signals).flat_map(|signal| &signal.pieces);
        Self {
            levels: Levels(codes.map(|&(code, _)| (code, None)).collect()),
            place: dump.place(),
            dump,
            clock,
            selection,
            changes: HashMap::new(),
            time: None,
            has_ended: false,
            has_edges: false,
            unknown_edges: Some(0),
            origins: Vec::new(),
        }
    }

    /// Ends the present time, with a sample if the clock rose in it.
    fn step(&mut self, block: &mut Vec<Sample>, notices: &mut Vec<String>) -> Result<(), String> {
        let rises = |signal: &Signal| {
            let after = self.changes.get(&signal.pieces[0].0);
            matches!(after, Some(Level::Bits(bits)) if bits.last() == Some(&Value::V1))
                && self.levels.of_signal(signal).word(0, 1) == Some(0)
        };
        let has_edge = rises(self.clock.first());
        if self.clock.signals[1..].iter().any(|other| rises(other) != has_edge) {
            return Err(self.clock.ambiguity.clone());
        } else if has_edge {
            self.has_edges = true;
            self.sample(block, notices)?;
        }
        self.levels
            .0
            .extend(self.changes.drain().map(|(code, level)| (code, Some(level))));
        Ok(())
    }

    fn sample(&mut self, block: &mut Vec<Sample>, notices: &mut Vec<String>) -> Result<(), String> {
        let mut unknown_gate = None;
        // A reset comes last, and while it lasts nothing else need be known or agree.
        for (gate, wanted) in self.selection.gates.iter().rev() {
            match self.levels.flag(gate)? {
                Some(level) if level != *wanted => return Ok(()),
                level => unknown_gate = unknown_gate.or(level.is_none().then(|| gate.name().to_owned())),
            }
        }
        let samples = match unknown_gate {
            Some(_) if self.unknown_edges.is_some() => return Ok(()),
            Some(gate) => Err(gate),
            None => self.read()?,
        };
        match (samples, &mut self.unknown_edges) {
            (Ok(samples), _) => {
                if let Some(edges @ 1..) = self.unknown_edges.take() {
                    notices.push(format!(
                        "the samples start in {}; the edges with an X or a Z before it, {edges} in all, are left out",
                        self.place
                    ));
                }
                let tuser = self
                    .selection
                    .tuser
                    .as_ref()
                    .and_then(|tuser| self.levels.of_signal(tuser.first()).word(0, 32));
                self.origins
                    .extend(samples.iter().map(|_| (self.place, tuser.unwrap_or(0) as u32)));
                block.extend(samples);
            }
            (Err(_), Some(edges)) => *edges += 1,
            (Err(name), None) => {
                return Err(format!(
                    "{} is unknown at time {}: it has an X or a Z; --valid drops the edges that have no sample",
                    quoted(&name),
                    self.time.unwrap_or(0)
                ));
            }
        }
        Ok(())
    }

    /// The samples on this edge, or the name of a signal that is unknown.
    fn read(&mut self) -> Result<Result<Vec<Sample>, String>, String> {
        match &mut self.selection.data {
            Data::Columns(columns) => {
                let mut components = Vec::new();
                for (named, coding) in columns {
                    let reading = self.levels.of(named)?;
                    components.push(match (&reading, reading.word(0, named.first().bits() as usize)) {
                        (Reading::Real(value), _) => coding.number(*value)?,
                        (_, Some(word)) => coding.word(word)?,
                        (_, None) => return Ok(Err(named.name().to_owned())),
                    });
                }
                Ok(Ok(vec![
                    components
                        .get(1)
                        .map_or(components[0], |im| Sample::new(components[0].re, im.re)),
                ]))
            }
            Data::Beats {
                tdata,
                bits,
                is_complex,
                are_floats,
            } => {
                let (reading, bits) = (self.levels.of(tdata)?, *bits as usize);
                let signed = |low| {
                    reading
                        .word(low, bits)
                        .map(|word| (word << (128 - bits) >> (128 - bits)) as f64)
                };
                let mut components: Option<Vec<_>> = (0..tdata.first().bits() as usize)
                    .step_by(bits.next_multiple_of(8))
                    .map(signed)
                    .collect();
                for component in components.iter_mut().flatten().filter(|_| *are_floats) {
                    *component = binary32(*component as i64 as u32)?;
                }
                let sample = |components: &[f64]| Sample::new(components[0], components.get(1).copied().unwrap_or(0.0));
                Ok(components
                    .map(|all| all.chunks(1 + usize::from(*is_complex)).map(sample).collect())
                    .ok_or_else(|| tdata.name().to_owned()))
            }
        }
    }
}

impl Source for Sampler {
    fn next_block(&mut self, block: &mut Vec<Sample>, notices: &mut Vec<String>) -> Result<(), FileError> {
        self.origins.clear();
        while block.len() < BLOCK_SAMPLES && !self.has_ended {
            let time = match self.dump.next_event()? {
                Some(Event::Change(code, level)) => {
                    if self.levels.0.contains_key(&code) {
                        self.changes.insert(code, level);
                    }
                    continue;
                }
                Some(Event::Time(time)) if Some(time) == self.time => continue,
                Some(Event::Time(time)) => Some(time),
                None => None,
            };
            self.step(block, notices)
                .map_err(|cause| FileError::at(self.place, cause))?;
            (self.time, self.place, self.has_ended) = (time, self.dump.place(), time.is_none());
        }
        notices.append(&mut self.dump.notices);
        match self.unknown_edges.filter(|_| self.has_ended) {
            None => Ok(()),
            Some(_) if !self.has_edges => Err(FileError::new(format!(
                "no samples: {} never rises",
                quoted(self.clock.name())
            ))),
            Some(0) => Err(FileError::new(
                "no samples: on no edge of the clock is the data valid; check --valid",
            )),
            Some(_) => Err(FileError::new("no samples: the data has an X or a Z on every edge")),
        }
    }

    fn place(&self, index: usize, _: bool) -> Place {
        self.origins[index].0
    }

    fn facts(&self) -> Facts {
        let (is_complex, range) = match &self.selection.data {
            Data::Columns(columns) => {
                let widest = columns
                    .iter()
                    .map(|(_, coding)| coding.range())
                    .max_by_key(|range| range.bits);
                (
                    columns.len() == 2 || columns[0].1.is_packed(),
                    widest.unwrap_or_default(),
                )
            }
            Data::Beats {
                bits,
                is_complex,
                are_floats,
                ..
            } => (*is_complex, Range::of(Some(*bits).filter(|_| !are_floats), false)),
        };
        Facts {
            is_complex,
            range,
            ..Facts::default()
        }
    }

    fn tuser(&self, index: usize) -> Option<u32> {
        self.origins
            .get(index)
            .filter(|_| matches!(self.selection.data, Data::Beats { .. }))
            .map(|&(_, tuser)| tuser)
    }
}
