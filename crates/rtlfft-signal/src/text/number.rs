//! Real and complex numbers as programs and spreadsheets spell them.

use crate::error::quoted;
use crate::source::Sample;

/// The decimal mark. The other of the two may group thousands.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Mark {
    Point,
    Comma,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Number {
    pub value: Sample,
    /// Written with an imaginary component, even one of zero.
    pub is_complex: bool,
}

impl Number {
    pub fn real(value: f64) -> Self {
        Self {
            value: value.into(),
            is_complex: false,
        }
    }
}

/// Parses a cell as a finite number, or says why it isn't one.
pub(crate) fn finite(text: &str, mark: Mark) -> Result<Number, String> {
    let cause = match parse(text, mark) {
        Some(number) if number.value.is_finite() => return Ok(number),
        Some(_) => "is not a finite number",
        None if text.is_empty() => return Err("the value is missing".to_owned()),
        None if is_number(text) && mark == Mark::Point => "has a decimal comma, but the file uses decimal points",
        None if is_number(text) => "has a decimal point, but the file uses decimal commas",
        None if is_number(text.trim_matches(['(', ')', '-'])) => "is not a number; write a negative one as -1.5",
        None => "is not a number",
    };
    Err(format!("{} {cause}", quoted(text)))
}

pub(super) fn is_number(text: &str) -> bool {
    parse_either(text).is_some()
}

pub(super) fn parse_either(text: &str) -> Option<Number> {
    parse(text, Mark::Point).or_else(|| parse(text, Mark::Comma))
}

/// NaN and the infinities parse, so that a row of them isn't taken for a header.
pub(super) fn parse(text: &str, mark: Mark) -> Option<Number> {
    if let Some(value) = real(text, mark) {
        return Some(Number::real(value));
    }
    let bracketed = text
        .strip_prefix('(')
        .and_then(|text| text.strip_suffix(')'))
        .map(str::trim);
    let value = match bracketed.unwrap_or(text).strip_suffix(['i', 'j', 'I', 'J']) {
        Some(sum) => complex_sum(sum.trim_end().trim_end_matches('*'), mark)?,
        // Octave and C++ write `(re,im)`. A lone `(1.5)` is refused, since accountants mean it as negative.
        None => {
            let (re, im) = bracketed.filter(|_| mark == Mark::Point)?.split_once(',')?;
            let is_grouped_number = im.len() >= 3 && im.starts_with('0') && !im.starts_with("0.");
            Sample::new(
                re.trim().parse().ok().filter(|_| !is_grouped_number)?,
                im.trim().parse().ok()?,
            )
        }
    };
    Some(Number {
        value,
        is_complex: true,
    })
}

/// `sum` is a complex literal without its final `i` or `j`.
fn complex_sum(sum: &str, mark: Mark) -> Option<Sample> {
    let is_between_components = |at: usize| at > 0 && !sum[..at].ends_with(['e', 'E', '+']);
    let Some((at, sign)) = sum
        .rmatch_indices(['+', '-', '−'])
        .find(|&(at, _)| is_between_components(at))
    else {
        return Some(Sample::new(0.0, real(sum, mark)?));
    };
    let magnitude = match sum[at + sign.len()..].trim() {
        // Excel writes `1+i`.
        "" => 1.0,
        digits => real(digits, mark)?,
    };
    Some(Sample::new(
        real(sum[..at].trim(), mark)?,
        if sign == "+" { magnitude } else { -magnitude },
    ))
}

fn real(text: &str, mark: Mark) -> Option<f64> {
    if mark == Mark::Point
        && let Ok(value) = text.parse()
    {
        return Some(value);
    }
    let (decimal, grouping) = if mark == Mark::Point { ('.', ',') } else { (',', '.') };
    // Fortran marks the exponent of a double with D.
    let text = text.replace(['−', '–'], "-").replace(['D', 'd'], "e");
    let (whole, fraction) = text.split_at(text.find([decimal, 'e', 'E']).unwrap_or(text.len()));
    let groups: Vec<&str> = whole
        .split([grouping, '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'])
        .collect();
    let lead = groups[0].trim_start_matches(['+', '-']);
    let in_thousands =
        (1..=3).contains(&lead.len()) && !lead.starts_with('0') && groups[1..].iter().all(|group| group.len() == 3);
    if groups.len() > 1 && !in_thousands {
        return None;
    }
    (groups.concat() + &fraction.replace(decimal, ".")).parse().ok()
}

/// `#N/A`, `#DIV/0!` and their kin, which would otherwise pass for comments.
pub(super) fn starts_with_spreadsheet_error(text: &str) -> bool {
    let word = text.split([',', ';', '\t', '"']).next().unwrap_or(text).trim_end();
    word.strip_prefix('#').is_some_and(|code| {
        let is_capitals = code.chars().all(|c| c.is_uppercase() || "/0!?¡¿".contains(c));
        matches!(code, "N/A" | "NV" | "N/D" | "N/B") || (is_capitals && code.len() > 1 && code.ends_with(['!', '?']))
    })
}

/// Whether a cell that doesn't parse still stands where a number was meant, and so can't be a name or a title.
pub(super) fn is_damaged(text: &str) -> bool {
    let is_placeholder = ["n/a", "na", "null", "none", "∞", "-∞"]
        .iter()
        .any(|word| word.eq_ignore_ascii_case(text));
    let is_numeral = text.contains(char::is_numeric)
        && text
            .chars()
            .all(|c| c.is_numeric() || "+-−.,()eE%$€ ．，－＋".contains(c));
    // Dates and model numbers have dashes inside.
    let has_inner_dashes = text.trim_matches('-').matches('-').count() > 1;
    is_placeholder
        || starts_with_spreadsheet_error(text)
        || (is_numeral && !has_inner_dashes && !text.starts_with(['e', 'E']))
}
