//! Finds the one signal that behaves like a clock.

use std::collections::HashMap;

use vcd::Value;

use super::dump::{Dump, Event, Level};
use super::signals::{Named, Signal, Signals, listed};
use crate::error::FileError;

const LEAST_EDGES: u64 = 3;

/// The rising edges of one bit.
#[derive(Default)]
struct Edges {
    is_low: bool,
    count: u64,
    first: u64,
    last: u64,
    period: u64,
    /// How many periods differ from the one before, by more than the rounding of the time.
    irregular: u64,
}

impl Edges {
    fn change(&mut self, bit: Option<&Value>, time: u64) {
        if self.is_low && bit == Some(&Value::V1) {
            let period = time.saturating_sub(self.last);
            self.irregular += u64::from(self.count > 1 && period.abs_diff(self.period) > period / 16);
            self.first = if self.count == 0 { time } else { self.first };
            (self.count, self.last, self.period) = (self.count + 1, time, period);
        }
        self.is_low = bit == Some(&Value::V0);
    }

    /// A clock may stop now and then.
    fn is_regular(&self) -> bool {
        self.count >= LEAST_EDGES && 8 * self.irregular <= self.count
    }
}

pub(super) fn find(dump: &mut Dump, signals: &Signals) -> Result<Named, FileError> {
    let bits = || signals.all.iter().filter(|signal| signal.bits() == 1);
    let code = |signal: &Signal| signal.pieces[0].0;
    let (mut edges, mut now) = (
        HashMap::<_, _>::from_iter(bits().map(|signal| (code(signal), Edges::default()))),
        0,
    );
    while let Some(event) = dump.next_event()? {
        match event {
            Event::Time(time) => now = time,
            Event::Change(code, Level::Bits(bits)) => edges
                .get_mut(&code)
                .into_iter()
                .for_each(|edges| edges.change(bits.last(), now)),
            Event::Change(..) => {}
        }
    }
    let of = |signal: &Signal| &edges[&code(signal)];
    let mut clocks = Vec::from_iter(bits().filter(|signal| of(signal).is_regular()));
    let is_named = |signal: &&Signal| {
        ["clk", "clock"]
            .iter()
            .any(|word| signal.leaf().to_lowercase().contains(word))
    };
    if clocks.iter().any(is_named) {
        clocks.retain(is_named);
    } else {
        // A counter's bits and a strobe are regular too, but a register can rise only on every second edge.
        let most = clocks.iter().map(|signal| of(signal).count).max().unwrap_or(0);
        clocks.retain(|signal| 2 * of(signal).count > most + 1);
    }
    clocks.sort_by_key(|signal| signal.path.matches('.').count());
    let mut seen = std::collections::HashSet::new();
    clocks.retain(|signal| seen.insert((of(signal).count, of(signal).first, of(signal).last)));
    match clocks[..] {
        [clock] => Ok(Named::only(clock)),
        [] => Err(FileError::new(format!(
            "no signal behaves like a clock; give --clock one of {}, or export an analyser's capture as CSV",
            listed(bits().collect())
        ))),
        _ => Err(FileError::new(format!(
            "more than one signal behaves like a clock: {}; pick one with --clock",
            listed(clocks)
        ))),
    }
}
