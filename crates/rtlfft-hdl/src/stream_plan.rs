//! How the streaming core groups its stages: `rtlfft_stream_pkg`.
//! The model shares it. It is no part of the public API.

/// The rotation after one stage is W^(frequency · time), on a circle of 2^`circle()` points.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rotation {
    /// How many of the latest resolved bits make the frequency.
    pub frequency_bits: u32,
    /// How many of the next unresolved bits make the time. It is 0 after the last stage.
    pub time_bits: u32,
}

impl Rotation {
    /// Log2 of the points on the circle.
    pub fn circle(self) -> u32 {
        if self.time_bits == 0 { 1 } else { self.frequency_bits + self.time_bits }
    }
}

/// The rotation after each of `stages` stages.
pub fn rotations(stages: u32) -> impl Iterator<Item = Rotation> {
    let paired = if stages == 1 { 1 } else { 2 * ((3 - stages % 3) % 3) };
    (1..=stages).map(move |stage| {
        let (size, left) = if stage > paired { (3, (stages - stage) % 3) } else { (2, (paired - stage) % 2) };
        match left {
            0 => Rotation { frequency_bits: size, time_bits: stages - stage },
            _ => Rotation { frequency_bits: 1, time_bits: left },
        }
    })
}
