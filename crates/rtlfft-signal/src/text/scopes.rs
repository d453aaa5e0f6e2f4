//! What oscilloscopes write around their samples.

use super::Layout;
use super::cells::Separator;
use super::lines::Line;
use super::number;
use crate::columns::Role;

const INTERVALS: [&str; 5] = [
    "sampleinterval",
    "samplingperiod",
    "sampleperiod",
    "xincrement",
    "timeincrement",
];
const RATES: [&str; 4] = ["samplerate", "samplingrate", "samplingfrequency", "samplefrequency"];
const SECONDS: [(&str, f64); 9] = [
    ("s", 1.0),
    ("sec", 1.0),
    ("second", 1.0),
    ("seconds", 1.0),
    ("ms", 1e-3),
    ("us", 1e-6),
    ("µs", 1e-6),
    ("μs", 1e-6),
    ("ns", 1e-9),
];

fn value(cell: &str) -> Option<f64> {
    // Either mark would explain 1,000 or 1.000, and a wrong rate is worse than none.
    let readings = [number::Mark::Point, number::Mark::Comma].map(|mark| number::parse(cell, mark).map(|n| n.value.re));
    match readings {
        [Some(point), Some(comma)] if point != comma => None,
        [point, comma] => point.or(comma),
    }
}

/// Dividing by an interval such as 1e-5 leaves dust in the last digits.
pub(crate) fn rate_of(interval: f64) -> Option<f64> {
    format!("{:.9e}", 1.0 / interval).parse().ok()
}

/// Rigol ends its row of names with `Start,Increment`, and its row of units with their values. This cuts both off, and
/// returns the rate.
pub(super) fn cut_time_base(lines: &mut [Line], separator: Separator) -> Option<f64> {
    let is_heading = |line: &Line| {
        separator
            .cells(&line.text.to_lowercase())
            .ends_with(&["start", "increment"])
    };
    let index = lines.iter().position(is_heading)?;
    let [names, units] = lines.get_disjoint_mut([index, index + 1]).ok()?;
    let kept = separator.cells(&names.text).len() - 2;
    let interval = value(separator.cells(&units.text).get(kept + 1)?)?;
    for line in [names, units] {
        let mut ranges = Vec::new();
        separator.split(&line.text, &mut ranges);
        line.text.truncate(ranges.get(kept)?.start);
    }
    rate_of(interval)
}

/// The rate from a setting such as `Sample Interval,1e-3`.
pub(super) fn stated_rate(lines: &[Line], separator: Separator) -> Option<f64> {
    lines.iter().find_map(|line| {
        let cells = separator.cells(line.comment().unwrap_or(&line.text));
        let key: String = cells
            .first()?
            .chars()
            .filter(|c| c.is_alphabetic())
            .flat_map(char::to_lowercase)
            .collect();
        let (key, value) = (
            key.strip_suffix("hz").or(key.strip_suffix('s')).unwrap_or(&key),
            value(cells.get(1)?)?,
        );
        // A unit in the next cell may scale it.
        let unit = cells.get(2).map_or(String::new(), |unit| unit.to_lowercase());
        let is_plain = ["", "s", "hz", "sa/s"].contains(&unit.as_str());
        let rate = if INTERVALS.contains(&key) {
            rate_of(value)
        } else {
            RATES.contains(&key).then_some(value)
        };
        rate.filter(|_| is_plain)
    })
}

/// Marks the columns that count time or samples, as their units or their steps show, and takes the rate from one that can give it.
pub(super) fn find_time(layout: &mut Layout, lines: &[Line]) {
    let (above, rows) = lines.split_at(lines.partition_point(|line| line.number < layout.first_row));
    let units = above
        .last()
        .map_or(Vec::new(), |line| layout.separator.cells(&line.text));
    let rows: Vec<_> = rows
        .iter()
        .filter(|row| row.comment().is_none())
        .map(|row| layout.separator.cells(&row.text))
        .collect();
    let has_others = layout.columns.iter().filter(|column| column.is_numeric).count() > 1;

    for (index, column) in layout
        .columns
        .iter_mut()
        .enumerate()
        .filter(|(_, column)| has_others && column.is_numeric)
    {
        let named_unit = column
            .name
            .as_deref()
            .and_then(|name| name.split(['(', '[', '/']).nth(1).or(unit_after_in(name)));
        let spellings = [named_unit, units.get(index).copied()].into_iter().flatten();
        let spellings: Vec<_> = spellings
            .map(|unit| unit.trim_matches(['(', ')', '[', ']', ' ']).to_lowercase())
            .collect();
        let seconds = SECONDS
            .iter()
            .find(|(unit, _)| spellings.iter().any(|spelling| spelling == unit));
        let Some(step) = even_step(
            rows.iter()
                .map(|row| number::parse_either(row.get(index)?).map(|n| n.value.re)),
        ) else {
            continue;
        };
        let has_stated_step = layout.sample_rate.is_some_and(|rate| (step * rate - 1.0).abs() < 1e-3);
        if column.role.is_none() && (seconds.is_some() || has_stated_step || spellings.contains(&"sequence".to_owned()))
        {
            column.role = Some(Role::Axis);
        }
        if let Some((_, seconds)) = seconds.filter(|_| column.role == Some(Role::Axis)) {
            layout.sample_rate = layout.sample_rate.or(rate_of(step * seconds));
        }
    }
}

/// Rohde & Schwarz heads its columns `in s` and `C1 in V`.
fn unit_after_in(name: &str) -> Option<&str> {
    let mut words = name.split_whitespace().rev();
    words
        .next()
        .filter(|_| words.next().is_some_and(|word| word.eq_ignore_ascii_case("in")))
}

/// The mean step of a column that rises evenly, give or take the rounding of its digits.
fn even_step(column: impl Iterator<Item = Option<f64>>) -> Option<f64> {
    let times: Vec<f64> = column.collect::<Option<_>>()?;
    let step = (times.last()? - times.first()?) / (times.len() as f64 - 1.0);
    (times.len() > 2
        && step > 0.0
        && times
            .windows(2)
            .all(|pair| ((pair[1] - pair[0]) / step - 1.0).abs() < 0.1))
    .then_some(step)
}
