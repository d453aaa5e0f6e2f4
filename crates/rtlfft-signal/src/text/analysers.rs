//! The exports of logic analysers: Vivado's ILA, Signal Tap's CSV and list files, and ModelSim's lists.

use super::Layout;
use super::cells::Separator;
use super::dialect::SEPARATORS;
use super::lines::Line;
use crate::columns::{Column, Role};
use crate::error::{FileError, Place, quoted};
use crate::probe_name::{bus_width, leaf};

/// What stands before the probes in each.
const BOOKKEEPING: [&str; 5] = ["Sample in Buffer", "Sample in Window", "TRIGGER", "GAP", "sample"];

pub(super) fn recognise(lines: &[Line], notices: &mut Vec<String>) -> Result<Option<Layout>, FileError> {
    if let Some(layout) = modelsim_list(lines, notices) {
        return Ok(Some(layout));
    }
    for (index, line) in lines.iter().enumerate() {
        let rest = &lines[index + 1..];
        if starts_with(line, "Sample in Buffer") {
            return ila(line, rest).map(Some);
        } else if starts_with(line, "time unit:") {
            return signal_tap(&lines[..index], line).map(Some);
        } else if starts_with(line, "Signals->") {
            return Ok(Some(signal_tap_list(&lines[..index], line, rest)));
        }
    }
    Ok(None)
}

fn starts_with(line: &Line, words: &str) -> bool {
    line.text
        .trim_start_matches([' ', '"'])
        .get(..words.len())
        .is_some_and(|start| start.eq_ignore_ascii_case(words))
}

/// The separator that splits a heading into the most names, none of which holds a separator but spaces.
fn separator_of(heading: &Line) -> Separator {
    let marks = SEPARATORS
        .into_iter()
        .filter(|&separator| separator != Separator::Spaces);
    // Signal Tap has bars in its names.
    let marks =
        marks.filter(|&separator| separator != Separator::Byte(b'|') || !heading.text.contains([',', ';', '\t']));
    marks
        .rev()
        .max_by_key(|separator| separator.cells(&heading.text).len())
        .unwrap_or(Separator::Spaces)
}

fn layout(separator: Separator, names: &[&str], heading: &Line) -> Layout {
    let is_probe = |index: usize| index > 0 && !BOOKKEEPING.iter().any(|name| name.eq_ignore_ascii_case(names[index]));
    let has_buses = names.iter().any(|name| bus_width(name) > Some(1));
    let column = |(index, &name): (usize, &&str)| Column {
        bits: bus_width(name),
        role: if is_probe(index) { role(name) } else { Some(Role::Axis) },
        ..Column::new(
            Some(name.to_owned()),
            is_probe(index) && (!has_buses || bus_width(name) > Some(1)),
            false,
        )
    };
    let columns = names.iter().enumerate().map(column).collect();
    Layout {
        separator,
        columns,
        first_row: heading.number + 1,
        is_capture: true,
        sample_rate: None,
    }
}

fn ila(heading: &Line, rest: &[Line]) -> Result<Layout, FileError> {
    let separator = separator_of(heading);
    let mut layout = layout(separator, &separator.cells(&heading.text), heading);
    if let Some(row) = rest.first().filter(|row| starts_with(row, "Radix")) {
        for (column, radix) in layout.columns.iter_mut().zip(separator.cells(&row.text)) {
            column.base = Some(base_of(radix, row.number));
        }
        layout.first_row = row.number + 1;
    }
    Ok(layout)
}

/// Each line under `Groups:` is `name[11..0] =, its bits, its radix`.
fn signal_tap(groups: &[Line], heading: &Line) -> Result<Layout, FileError> {
    let separator = separator_of(heading);
    let mut layout = layout(separator, &separator.cells(&heading.text), heading);
    for group in groups {
        if let [name, .., radix] = separator.cells(&group.text)[..]
            && let Some(name) = name.strip_suffix('=')
            && let Some(column) = layout
                .columns
                .iter_mut()
                .find(|column| column.name.as_deref() == Some(name.trim()))
        {
            // A radix that we don't know leaves the digits to speak.
            column.base = Some(base_of(radix, group.number)).filter(Result::is_ok);
        }
    }
    Ok(layout)
}

/// A legend of `key = name` comes first, and the heading has only the keys.
fn signal_tap_list(legend: &[Line], heading: &Line, rest: &[Line]) -> Layout {
    let name = |key| {
        let mut entries = legend.iter().filter_map(|line| line.text.split_once('='));
        entries
            .find(|(known, _)| known.trim() == key)
            .map_or(key, |(_, name)| name.trim())
    };
    let keys = heading
        .text
        .split_once("->")
        .map_or("", |(_, keys)| keys)
        .split_whitespace();
    let names: Vec<_> = ["sample"].into_iter().chain(keys.map(name)).collect();
    layout(
        Separator::Spaces,
        &names,
        rest.first()
            .filter(|line| line.text.trim() == "sample")
            .unwrap_or(heading),
    )
}

/// The heading starts with the unit of time, and `delta` below it. Each name ends above the end of its column, on any of
/// the heading's lines. A row starts with a time and a delta, such as `10000 +1`.
fn modelsim_list(lines: &[Line], notices: &mut Vec<String>) -> Option<Layout> {
    let word = |line: &'_ Line, index| line.text.split_whitespace().nth(index).unwrap_or_default().to_owned();
    let time = |line: &Line| {
        word(line, 0)
            .parse::<u64>()
            .ok()
            .filter(|_| word(line, 1).starts_with('+'))
    };
    if !["fs", "ps", "ns", "us", "ms", "sec"].contains(&word(lines.first()?, 0).as_str())
        || word(lines.get(1)?, 0) != "delta"
    {
        return None;
    }
    let (heading, rows) = lines.split_at(lines.iter().position(|line| time(line).is_some())?);
    let mut names = Vec::new();
    for line in heading {
        let mut end = 0;
        for piece in line.text.split_inclusive(char::is_whitespace) {
            names.extend(
                Some(piece.trim_end())
                    .filter(|name| !name.is_empty())
                    .map(|name| (end + name.len(), name)),
            );
            end += piece.len();
        }
    }
    names.sort_unstable();
    let mut layout = layout(
        Separator::Spaces,
        &Vec::from_iter(names.into_iter().map(|(_, name)| name)),
        heading.last()?,
    );
    (layout.columns[1].role, layout.columns[1].is_numeric) = (Some(Role::Axis), false);

    // The first row is from before any sample.
    let times = Vec::from_iter(rows[1..].iter().filter_map(time));
    if times
        .windows(3)
        .any(|three| three[1].abs_diff(three[0]) != three[2].abs_diff(three[1]))
    {
        notices.push("its rows are not evenly spaced in time. A list has a row for each change, so a repeated sample may be missing; a VCD has them all".to_owned());
    }
    Some(layout)
}

fn base_of(radix: &str, line: u64) -> Result<u32, FileError> {
    let lower = radix.to_ascii_lowercase();
    let known = [
        ("magnitude", 0),
        ("hex", 16),
        ("bin", 2),
        ("oct", 8),
        ("signed", 10),
        ("dec", 10),
    ];
    match known.iter().find(|(word, _)| lower.contains(word)) {
        Some(&(_, base)) if base > 0 => Ok(base),
        _ => Err(FileError::at(
            Place::Line(line),
            format!("can't read the radix {}; export as HEX or SIGNED", quoted(radix)),
        )),
    }
}

/// In HDL `_i` marks an input and `_q` a register, so only `_re` and `_im` count as endings.
fn role(name: &str) -> Option<Role> {
    let ending = leaf(name)
        .rsplit('_')
        .next()
        .and_then(Role::of)
        .filter(|role| matches!(role, Role::Real | Role::Imaginary));
    let is_one_bit = name.ends_with(']') && bus_width(name).is_none_or(|bits| bits == 1);
    ending
        .or(Role::of(leaf(name)))
        .filter(|role| !is_one_bit && !matches!(role, Role::Axis | Role::Signal))
}
