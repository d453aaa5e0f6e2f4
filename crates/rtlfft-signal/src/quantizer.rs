//! From a file's values to a core's integers.

use num_complex::Complex;

use crate::source::Sample;

/// The smallest power of two above `peak`: 1 for silence, and infinite from 2^1023.
pub(crate) fn power_of_two_above(peak: f64) -> f64 {
    let mut scale = 1.0f64;
    while scale <= peak && scale.is_finite() {
        scale *= 2.0;
    }
    while peak > 0.0 && scale.is_finite() && scale / 2.0 > peak {
        scale /= 2.0;
    }
    scale
}

/// Scales, rounds and clips values, and counts what that loses.
pub struct Quantizer {
    /// The value that maps to 2^(width−1).
    pub full_scale: f64,
    /// How many samples have been past full scale.
    pub clipped: u64,
    /// Whether any integer has been other than 0.
    pub gave_signal: bool,
    /// Of the values and of what was lost from them, in LSBs squared.
    energy: f64,
    lost_energy: f64,
    width: u32,
    /// 2^(width−1).
    limit: f64,
}

impl Quantizer {
    /// Without a `full_scale`, values keep their size.
    pub fn new(width: u32, full_scale: Option<f64>) -> Self {
        let limit = f64::from(1u32 << (width - 1));
        Self {
            full_scale: full_scale.unwrap_or(limit),
            clipped: 0,
            gave_signal: false,
            energy: 0.0,
            lost_energy: 0.0,
            width,
            limit,
        }
    }

    /// Appends the integers for `samples` to `out`.
    pub fn convert(&mut self, samples: &[Sample], out: &mut Vec<Complex<i64>>) {
        let (full_scale, limit) = (self.full_scale, self.limit);
        let is_past = |component: f64| (component < -full_scale) | (component >= full_scale);
        self.clipped += samples
            .iter()
            .filter(|sample| is_past(sample.re) | is_past(sample.im))
            .count() as u64;
        let (mut energy, mut lost_energy, mut bits) = (0.0, 0.0, 0);
        let mut quantize = |component: f64| {
            let exact = component / full_scale * limit;
            let integer = round_ties_even(exact.clamp(-limit, limit - 1.0));
            energy += exact * exact;
            lost_energy += (exact - integer as f64).powi(2);
            bits |= integer;
            integer
        };
        out.extend(
            samples
                .iter()
                .map(|sample| Complex::new(quantize(sample.re), quantize(sample.im))),
        );
        self.energy += energy;
        self.lost_energy += lost_energy;
        self.gave_signal |= bits != 0;
    }

    /// Appends the bits of the nearest binary32 of each component to `out`. A subnormal one is lost, as a core takes it for 0.
    pub(crate) fn convert_to_floats(&mut self, samples: &[Sample], out: &mut Vec<Complex<i64>>) {
        let mut word = |exact: f64| {
            let float = exact as f32;
            let taken = if float.is_normal() { f64::from(float) } else { 0.0 };
            self.energy += exact * exact;
            self.lost_energy += (exact - taken).powi(2);
            self.gave_signal |= taken != 0.0;
            i64::from(float.to_bits() as i32)
        };
        out.extend(
            samples
                .iter()
                .map(|sample| Complex::new(word(sample.re), word(sample.im))),
        );
    }

    /// The signal-to-quantization-noise ratio so far, if anything was lost.
    pub fn sqnr_db(&self) -> Option<f64> {
        Some(10.0 * (self.energy / self.lost_energy).log10()).filter(|db| db.is_finite())
    }

    /// Why `--raw` can't take `value`, if it can't.
    pub fn raw_objection(&self, value: f64) -> Option<String> {
        let Self { width, limit, .. } = *self;
        if !(-limit..limit).contains(&value) {
            let range = format!("{} to {}", -limit, limit - 1.0);
            let value = ryu::Buffer::new().format(value).trim_end_matches(".0").to_owned();
            Some(format!(
                "{value} doesn't fit in {width} bits ({range}); raise --in-width, or drop --raw"
            ))
        } else if round_ties_even(value) as f64 != value {
            Some(format!("{value:?} is not an integer; drop --raw to scale the file"))
        } else {
            None
        }
    }
}

/// Why a core that takes floats can't take `value`, if it can't.
pub(crate) fn float_objection(value: f64) -> Option<String> {
    (value as f32)
        .is_infinite()
        .then(|| format!("{value:e} is too large for a binary32"))
}

/// For magnitudes below 2^51. `f64::round_ties_even` is a library call on baseline x86-64, and this vectorises.
fn round_ties_even(value: f64) -> i64 {
    // A double this large has no fraction bits, so the addition does the rounding.
    const BIAS: f64 = (3u64 << 51) as f64;
    (value + BIAS).to_bits() as i64 - BIAS.to_bits() as i64
}
