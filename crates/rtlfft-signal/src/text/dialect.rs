//! Works out the separator and the decimal mark from the first lines.

use super::cells::{COMMA, SEMICOLON, Separator};
use super::lines::Line;
use super::number::{self, Mark};
use crate::ReadOptions;
use crate::columns::Role;
use crate::error::{FileError, Place, quoted};

/// In order of preference, for a line that several would split equally well.
pub(super) const SEPARATORS: [Separator; 5] = [
    COMMA,
    SEMICOLON,
    Separator::Byte(b'\t'),
    Separator::Byte(b'|'),
    Separator::Spaces,
];

/// The separator that a first line such as `sep=;` declares for Excel.
pub(super) fn declared_separator(line: &Line) -> Option<Separator> {
    match line.text.trim_matches(['"', ' ']).as_bytes() {
        [b's', b'e', b'p', b'=', separator, ..] if separator.is_ascii() => Some(Separator::Byte(*separator)),
        _ => None,
    }
}

/// Each line votes for the separator that leaves most of its digits in numbers.
pub(super) fn separator(
    lines: &[Line],
    options: &ReadOptions,
    notices: &mut Vec<String>,
) -> Result<Separator, FileError> {
    let lines: Vec<&Line> = lines.iter().filter(|line| line.comment().is_none()).collect();
    // A count of votes and the last line that cast one, since titles come first and may tie with a short table.
    let mut votes = [(0, 0); SEPARATORS.len()];
    for line in &lines {
        let scores = SEPARATORS.map(|separator| {
            let cells = separator.cells(&line.text);
            let (numbers, others): (Vec<&str>, _) = cells.into_iter().partition(|cell| number::is_number(cell));
            let digits = numbers
                .iter()
                .flat_map(|cell| cell.bytes())
                .filter(u8::is_ascii_digit)
                .count();
            // Prose splits at spaces too, so it gets no vote.
            if separator == Separator::Spaces && others.len() > numbers.len() + 1 {
                0
            } else {
                digits
            }
        });
        if let Some(best) = (0..scores.len())
            .rev()
            .max_by_key(|&index| scores[index])
            .filter(|&best| scores[best] > 0)
        {
            votes[best] = (votes[best].0 + 1, line.number);
        }
    }
    let winner = (0..votes.len())
        .rev()
        .max_by_key(|&index| votes[index])
        .map_or(COMMA, |index| SEPARATORS[index]);
    let could_have_fractions =
        options.base.is_none_or(|base| base == 10) && options.bits.is_none() && options.valid.is_none();
    let is_one_column = winner == COMMA && could_have_fractions && commas_are_decimal(&lines, options, notices)?;
    Ok(if is_one_column { SEMICOLON } else { winner })
}

/// Whether lines such as `1,5` are one column with decimal commas rather than two of integers.
fn commas_are_decimal(lines: &[&Line], options: &ReadOptions, notices: &mut Vec<String>) -> Result<bool, FileError> {
    let start = lines
        .iter()
        .position(|line| COMMA.cells(&line.text).iter().all(|cell| number::is_number(cell)));
    let (above, body) = lines.split_at(start.unwrap_or(lines.len()));
    let Some(example) = body.iter().find(|line| line.text.contains(',')) else {
        return Ok(false);
    };
    let heading = above.last().map(|line| COMMA.cells(&line.text));
    if body
        .iter()
        .any(|line| number::parse(line.text.trim(), Mark::Comma).is_none())
        || heading.as_ref().is_some_and(|names| names.len() > 1)
    {
        return Ok(false);
    }
    if options.iq || options.columns.is_some() {
        return Ok(heading.is_some()
            && !options.iq
            && options.columns.as_ref().is_some_and(|list| !list.contains(',')));
    }
    // No program writes an integer as `05` or `-0`.
    let shows_fraction = |line: &&Line| {
        line.text.trim().split_once(',').is_some_and(|(whole, fraction)| {
            whole == "-0" || (fraction.starts_with('0') && fraction.as_bytes().get(1).is_some_and(u8::is_ascii_digit))
        })
    };
    if body.iter().any(shows_fraction) || above.iter().any(|line| Role::of(&line.text).is_some()) {
        return Ok(true);
    }
    if body.iter().any(|line| line.text.contains('.')) {
        return Ok(false);
    }
    let example_text = quoted(example.text.trim());
    if heading.is_some() {
        let cause = format!("{example_text} could be one number with a decimal comma or two integers");
        return Err(FileError::at(
            Place::Line(example.number),
            cause + "; say --columns 1 or --columns 1,2",
        ));
    }
    notices.push(format!(
        "reading {example_text} as two integers; if the comma is decimal, add a first line `sep=;`"
    ));
    Ok(false)
}

/// The decimal mark that `cells` show, or `None` while all are plain integers.
pub(super) fn mark<'a>(
    cells: impl Iterator<Item = &'a str>,
    separator: Separator,
    notices: &mut Vec<String>,
) -> Option<Mark> {
    let mut doubtful = None;
    for cell in cells.filter(|cell| cell.contains(['.', ','])) {
        match (number::parse(cell, Mark::Point), number::parse(cell, Mark::Comma)) {
            (Some(_), None) => return Some(Mark::Point),
            (None, Some(_)) => return Some(Mark::Comma),
            (Some(_), Some(_)) => doubtful = doubtful.or(Some(cell)),
            (None, None) => {}
        }
    }
    // Only numbers like 1.234 or 1,234 are left, which either mark explains.
    let cell = doubtful?;
    let has_comma = cell.contains(',');
    let mark = if has_comma && separator != COMMA {
        Mark::Comma
    } else {
        Mark::Point
    };
    if has_comma || separator == SEMICOLON {
        let value = number::parse(cell, mark)?.value.re;
        notices.push(format!(
            "{} could have a decimal mark or a thousands mark; reading it as {value}",
            quoted(cell)
        ));
    }
    Some(mark)
}
