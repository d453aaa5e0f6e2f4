//! Draws the cycles of a simulation as a timing diagram.

use rtlfft_hdl::internal::{Port, Shape};

use crate::svg::Svg;

const LEFT: usize = 130;
const TOP: usize = 26;
const CYCLE: usize = 28;
const PITCH: usize = 25;
const HIGH: usize = 17;
/// The width of the mark that stands for cycles which are left out.
const BREAK: usize = 8;

/// One AXI4-Stream port on one cycle.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Side {
    pub valid: bool,
    pub ready: bool,
    pub last: bool,
    pub user: u32,
}

/// The input, and the output.
pub type Cycle = [Side; 2];

/// A signal's value on each cycle. `None` is a value that does not count, because `tvalid` is low.
enum Values {
    Clock,
    Wire(Vec<Option<bool>>),
    Bus(Vec<Option<String>>),
}

/// Names each beat by its first sample, or by a letter if it is a whole frame.
fn beat_names(sides: &[Side], port: Port, letter: char, is_numbered_by_tuser: bool) -> Vec<Option<String>> {
    let (mut frame, mut beat) = (0, 0);
    let name = |side: &Side| {
        let name = match port.beats() {
            1 => char::from(b'A' + frame % 26).to_string(),
            _ if is_numbered_by_tuser => format!("{letter}{}", side.user >> 8),
            _ => format!("{letter}{}", beat * port.lanes),
        };
        if side.valid && side.ready {
            (frame, beat) = if side.last && port.lead.is_none() {
                (frame + 1, 0)
            } else {
                (frame, beat + 1)
            };
        }
        side.valid.then_some(name)
    };
    sides.iter().map(name).collect()
}

fn signals(cycles: &[Cycle], shape: Shape) -> Vec<(String, Values)> {
    let mut rows = vec![("clk".to_owned(), Values::Clock)];
    let result = match (shape.is_transform, shape.output.is_amplitude()) {
        (false, _) => 'y',
        (true, true) => 'X',
        (true, false) => 'P',
    };
    for (at, prefix, port, letter) in [(0, "s", shape.input, 'x'), (1, "m", shape.output, result)] {
        let sides = Vec::from_iter(cycles.iter().map(|cycle| cycle[at]));
        let wire = |value: fn(&Side) -> Option<bool>| Values::Wire(sides.iter().map(value).collect());
        let bus = |text: fn(u32) -> String| {
            Values::Bus(sides.iter().map(|side| side.valid.then(|| text(side.user))).collect())
        };
        let mut own = vec![
            ("tvalid", wire(|side| Some(side.valid))),
            ("tready", wire(|side| Some(side.ready))),
            ("tdata", Values::Bus(beat_names(&sides, port, letter, at == 1))),
            ("tlast", wire(|side| side.valid.then_some(side.last))),
        ];
        if at == 0 {
            own.push(("tuser", bus(|user| user.to_string())));
        } else {
            own.push(("tuser[31:8]", bus(|user| (user >> 8).to_string())));
            own.push(("tuser[7:0]", bus(|user| (user & 0xff).to_string())));
        }
        rows.extend(
            own.into_iter()
                .map(|(name, row)| (format!("{prefix}_axis_{name}"), row)),
        );
    }
    rows
}

/// The cycles to draw. Of a long stretch in which no handshake changes, those are the first two and the last.
fn shown(cycles: &[Cycle]) -> Vec<usize> {
    let control = |&at: &usize| {
        [
            cycles[at][0],
            Side {
                user: 0,
                ..cycles[at][1]
            },
        ]
    };
    let all = Vec::from_iter(0..cycles.len());
    let keep = |stretch: &[usize]| match stretch {
        [first, second, _, _, _, _, .., last] => vec![*first, *second, *last],
        _ => stretch.to_vec(),
    };
    all.chunk_by(|a, b| control(a) == control(b)).flat_map(keep).collect()
}

/// A cycle that is drawn, and its left edge.
type Column = (usize, usize);

/// The stretches of equal values: each with its left edge, its right edge and its value.
fn stretches<'a, T: PartialEq>(columns: &[Column], values: &'a [T]) -> Vec<(usize, usize, &'a T)> {
    let stretch = |same: &[Column]| (same[0].1, same[same.len() - 1].1 + CYCLE, &values[same[0].0]);
    columns
        .chunk_by(|a, b| values[a.0] == values[b.0])
        .map(stretch)
        .collect()
}

fn draw_signal(svg: &mut Svg, values: &Values, columns: &[Column], top: usize) {
    let (middle, bottom) = (top + HIGH / 2, top + HIGH);
    match values {
        Values::Clock => {
            let pulse = |&(_, x): &Column| {
                let fall = x + CYCLE / 2;
                [(x, bottom), (x, top), (fall, top), (fall, bottom), (x + CYCLE, bottom)]
            };
            svg.line("wire", &Vec::from_iter(columns.iter().flat_map(pulse)));
        }
        Values::Wire(levels) => {
            for known in stretches(columns, levels).chunk_by(|a, b| a.2.is_some() && b.2.is_some()) {
                if let [(left, right, None)] = known {
                    svg.rectangle("ignored", (*left, top), (right - left, HIGH));
                    continue;
                }
                let ends = |&(left, right, level): &(usize, usize, &Option<bool>)| {
                    [left, right].map(|x| (x, if *level == Some(true) { top } else { bottom }))
                };
                svg.line("wire", &Vec::from_iter(known.iter().flat_map(ends)));
            }
        }
        Values::Bus(words) => {
            for (left, right, word) in stretches(columns, words) {
                let upper = [(left, middle), (left + 2, top), (right - 2, top), (right, middle)];
                let lower = [(right - 2, bottom), (left + 2, bottom), (left, middle)];
                svg.line(
                    if word.is_some() { "value" } else { "ignored" },
                    &[&upper[..], &lower].concat(),
                );
                if let Some(word) = word {
                    svg.text("middle", (left + CYCLE / 2, bottom - 4), word);
                }
            }
        }
    }
}

pub fn draw(cycles: &[Cycle], shape: Shape) -> String {
    let mut columns = Vec::<Column>::new();
    for at in shown(cycles) {
        let after = |&(before, x): &Column| x + CYCLE + if before + 1 < at { BREAK } else { 0 };
        columns.push((at, columns.last().map_or(LEFT, after)));
    }
    let (rows, mut svg) = (signals(cycles, shape), Svg::default());
    let bottom = TOP + PITCH * rows.len();
    let start = cycles.iter().position(|cycle| cycle[0].valid).unwrap_or(0);

    svg.text("end faint", (LEFT - 8, TOP - 9), "cycle");
    for &(at, x) in &columns {
        if cycles[at].iter().any(|side| side.valid && !side.ready) {
            svg.rectangle("held", (x, TOP - 4), (CYCLE, bottom - TOP));
        }
        svg.line("grid", &[(x, TOP - 4), (x, bottom - 4)]);
        if let Some(number) = at.checked_sub(start) {
            svg.text("middle faint", (x + CYCLE / 2, TOP - 9), &number.to_string());
        }
    }
    for (top, (name, values)) in (TOP..).step_by(PITCH).zip(&rows) {
        svg.text("end", (LEFT - 8, top + HIGH - 4), name);
        draw_signal(&mut svg, values, &columns, top);
    }
    for pair in columns.windows(2).filter(|pair| pair[0].0 + 1 < pair[1].0) {
        let left = pair[0].1 + CYCLE;
        svg.rectangle("paper", (left, TOP - 4), (BREAK, bottom - TOP));
        svg.text("middle faint", (left + BREAK / 2, TOP - 9), "…");
    }
    let key =
        "Grey: the value does not count. Yellow: backpressure. A white gap: cycles like their neighbours are left out.";
    svg.text("faint", (8, bottom + 12), key);
    let right = columns.last().map_or(0, |&(_, x)| x + CYCLE);
    svg.finish((right.max(620) + 8, bottom + 20))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_change_of_a_handshake_is_drawn() {
        let mut cycles = [Cycle::default(); 14];
        cycles[9][1].ready = true;
        assert_eq!(shown(&cycles), [0, 1, 8, 9, 10, 11, 12, 13]);
    }
}
