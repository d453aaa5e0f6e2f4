//! One word, as digits in any base.

use crate::error::quoted;

/// It leaves room for a sign and a flag in 128 bits.
pub(crate) const MAX_WORD_BITS: u32 = 120;

#[derive(Clone, Copy)]
pub(crate) struct Word {
    pub value: i128,
    pub digits: u32,
}

/// The bits that each digit stands for. Decimal digits give no width.
pub(crate) fn digit_bits(base: u32) -> Option<u32> {
    base.is_power_of_two().then(|| base.ilog2())
}

/// The base that a word's own prefix or suffix gives, as in `0x1f` and `1Fh`, and its digits.
pub(crate) fn marked(text: &str) -> Option<(u32, &str)> {
    let digits = text
        .strip_prefix("0x")
        .or_else(|| text.strip_prefix("0X"))
        .or_else(|| text.strip_suffix('h'))?;
    has_only_digits(digits, 16).then_some((16, digits))
}

/// X and Z count as digits.
pub(crate) fn has_only_digits(text: &str, base: u32) -> bool {
    !text.is_empty() && !text.starts_with('_') && text.chars().all(|c| c.is_digit(base) || "_xXzZ".contains(c))
}

/// Whether a word has bits that a simulator or an analyser did not know.
pub(crate) fn is_unknown(text: &str) -> bool {
    let digits = marked(text).map_or(text, |(_, digits)| digits);
    // VHDL's U is a bit that nothing has driven yet.
    digits.contains(['x', 'X', 'z', 'Z', 'U']) && has_only_digits(&digits.replace('U', "X"), 16)
}

pub(crate) fn parse(text: &str, base: u32) -> Result<Word, String> {
    let (sign, unsigned) = text
        .strip_prefix('-')
        .map_or((1, text.strip_prefix('+').unwrap_or(text)), |rest| (-1, rest));
    let digits = match base {
        16 => marked(unsigned).map_or(unsigned, |(_, digits)| digits),
        2 => unsigned
            .strip_prefix("0b")
            .or_else(|| unsigned.strip_suffix('b'))
            .unwrap_or(unsigned),
        _ => unsigned,
    };
    if text.is_empty() {
        return Err("the value is missing".to_owned());
    } else if is_unknown(digits) {
        return Err(format!("{} is unknown: it has an X, a Z or a U", quoted(text)));
    } else if !has_only_digits(digits, base) {
        return Err(format!("{} is not an integer in base {base}", quoted(text)));
    }

    let mut word = Word { value: 0, digits: 0 };
    for digit in digits.chars().filter_map(|c| c.to_digit(base)) {
        word = Word {
            value: word.value * i128::from(base) + i128::from(digit),
            digits: word.digits + 1,
        };
        if word.value >> MAX_WORD_BITS != 0 || word.digits * digit_bits(base).unwrap_or(0) > MAX_WORD_BITS {
            return Err(format!(
                "{} passes the limit of {MAX_WORD_BITS} bits in a word",
                quoted(text)
            ));
        }
    }
    Ok(Word {
        value: sign * word.value,
        ..word
    })
}
