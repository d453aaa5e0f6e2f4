//! A component that is an IEEE binary32. Its word holds the bits, with the top one extended as any other word's is.

/// The weight of the lowest bit of a number from 1 to 2. An error in floats is counted in this share of their rms.
pub const LSB: f64 = f32::EPSILON as f64;

/// The number that `word` holds.
pub fn value(word: i64) -> f64 {
    f32::from_bits(word as u32).into()
}

/// The same as a core takes it, where a subnormal number counts as zero.
pub fn as_input(word: i64) -> f64 {
    if f32::from_bits(word as u32).is_subnormal() {
        0.0
    } else {
        value(word)
    }
}

/// The word of the nearest binary32, with ties to even.
pub fn word(value: f64) -> i64 {
    ((value as f32).to_bits() as i32).into()
}
