//! Seeded test signals.

use std::{f64::consts::TAU, fmt, ops::Range, str::FromStr};

use num_complex::Complex64;
use rand::{Rng, SeedableRng};
use rand_pcg::Pcg64Mcg;
use rtlfft_hdl::{
    Config,
    internal::{Encoding, Shape, binary32},
};

use crate::Sample;

/// A kind of test signal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Signal {
    /// Uniform noise over half the input's range.
    Noise,
    /// Uniform noise over all of it.
    FullNoise,
    /// A full-scale complex tone at any frequency.
    Tone,
    /// A square wave with both components at the rails, which is the largest result that there is.
    Square,
    /// One sample that is not zero.
    Impulse,
    /// Each of the others in turn, frame by frame.
    Mixed,
}

impl Signal {
    /// Every kind.
    pub const ALL: &[Self] = &[
        Self::Noise,
        Self::FullNoise,
        Self::Tone,
        Self::Square,
        Self::Impulse,
        Self::Mixed,
    ];

    fn name(self) -> &'static str {
        ["noise", "full-noise", "tone", "square", "impulse", "mixed"][self as usize]
    }

    /// Whether the bound on the rms error holds for it.
    pub fn is_noise(self) -> bool {
        matches!(self, Self::Noise | Self::FullNoise)
    }

    /// Frame `number` of the signal for `seed`, as `config` takes it for a transform of `size` points. Floats have a full scale of 1.
    pub fn frame_for(self, config: &Config, size: usize, seed: u64, number: u64) -> Vec<Sample> {
        let port = Shape::of(config).input;
        let length = port.values_in(number, size) / config.channels();
        // A stream's tone goes on from one hop to the next.
        let end = port
            .lead
            .map(|lead| (lead + number as usize * port.values(size)) / config.channels());
        let own = |channel: usize| {
            let seed = seed ^ (channel as u64) << 24;
            match end {
                Some(end) => self.samples(end - length..end, size, port.width, seed, [0, number]),
                None => self.frame(length, port.width, seed, number),
            }
        };
        let channels: Vec<_> = (0..config.channels()).map(own).collect();
        let samples = (0..length).flat_map(|n| channels.iter().map(move |channel| channel[n]));
        samples
            .map(|sample| {
                if port.encoding == Encoding::Real {
                    sample.re.into()
                } else if port.is_float() {
                    let word = |integer: i64| binary32::word(integer as f64 / 2f64.powi(31));
                    Sample::new(word(sample.re), word(sample.im))
                } else {
                    sample
                }
            })
            .collect()
    }

    /// Frame `number` of the signal for `seed`, with components of `width` bits (4 to 50).
    pub fn frame(self, size: usize, width: u32, seed: u64, number: u64) -> Vec<Sample> {
        self.samples(0..size, size, width, seed, [number; 2])
    }

    /// The first of `numbers` picks the frequency, in cycles for each `size` samples. The second picks the rest.
    fn samples(self, times: Range<usize>, size: usize, width: u32, seed: u64, numbers: [u64; 2]) -> Vec<Sample> {
        let [(_, [frequency, phase]), (mut rng, _)] = numbers.map(|number| {
            let mut rng = Pcg64Mcg::seed_from_u64(seed.rotate_left(32) ^ number);
            let tone = [rng.random::<f64>(), rng.random::<f64>()];
            (rng, tone)
        });
        let (rail, cycles) = (1i64 << (width.clamp(4, 50) - 1), frequency * size as f64);
        let carrier = |cycles: f64, n: usize| Complex64::cis(TAU * (cycles * n as f64 / size as f64 + phase));
        let mut noise = |limit: i64| Sample::new(rng.random_range(-limit..limit), rng.random_range(-limit..limit));
        let map =
            |value: Complex64, component: &dyn Fn(f64) -> i64| Sample::new(component(value.re), component(value.im));
        let kind = if self == Self::Mixed {
            Self::ALL[(numbers[1] % Self::Mixed as u64) as usize]
        } else {
            self
        };
        times
            .map(|n| match kind {
                Self::Noise => noise(rail / 2),
                Self::FullNoise => noise(rail),
                Self::Tone => map(carrier(cycles, n), &|component| {
                    (component * (rail - 1) as f64).round() as i64
                }),
                Self::Square => map(carrier(cycles.floor(), n), &|component| {
                    if component < 0.0 { -rail } else { rail - 1 }
                }),
                Self::Impulse if n % size == cycles as usize => noise(rail),
                Self::Impulse | Self::Mixed => Sample::ZERO,
            })
            .collect()
    }
}

impl fmt::Display for Signal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Signal {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        Self::ALL
            .iter()
            .copied()
            .find(|signal| signal.name() == name)
            .ok_or_else(|| {
                format!(
                    "the signals are {}",
                    Self::ALL
                        .iter()
                        .map(|signal| signal.name())
                        .collect::<Vec<_>>()
                        .join(", ")
                )
            })
    }
}
