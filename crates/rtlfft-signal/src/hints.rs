//! What the numbers suggest about how they should have been read.

use crate::source::{Extent, Facts, Sample};
use crate::{Format, ReadOptions};

/// Fewer components than this show nothing.
const LEAST_COMPONENTS: f64 = 16.0;
/// A real word this wide is more likely two components.
const LEAST_PACKED_BITS: u32 = 26;
/// Another reading is suggested if it makes the steps from sample to sample this much smaller.
const SMOOTHER: f64 = 0.8;

/// Figures of the samples read so far.
pub(crate) struct Statistics {
    samples: f64,
    sum: Sample,
    energy: f64,
    pub extent: Extent,
    first_block: Vec<Sample>,
}

impl Statistics {
    pub fn new() -> Self {
        Self {
            samples: 0.0,
            sum: Sample::ZERO,
            energy: 0.0,
            extent: Extent::EMPTY,
            first_block: Vec::new(),
        }
    }

    pub fn include(&mut self, samples: &[Sample]) {
        let room = crate::source::BLOCK_SAMPLES - self.first_block.len();
        self.first_block.extend(samples.iter().take(room));
        self.samples += samples.len() as f64;
        for &sample in samples {
            self.sum += sample;
            self.energy += sample.norm_sqr();
            self.extent.include(sample);
        }
    }

    pub fn hints(&self, format: Format, facts: Facts, options: &ReadOptions) -> Vec<String> {
        let zero_is_given = options.unsigned || options.offset.is_some();
        let mut hints = Vec::new();
        if format == Format::Cu8 && options.offset.is_none() {
            hints.push("cu8 is taken about 128; --offset 127.5 suits an RTL-SDR".to_owned());
        }
        let is_one_component = !facts.is_complex && options.bits.is_none();
        match facts.range.bits {
            Some(bits) if (format.is_text() || format == Format::Vcd) && is_one_component && bits >= LEAST_PACKED_BITS && bits % 2 == 0 => hints.push(format!(
                "each word is read as one real number of {bits} bits; if it holds both components, say --packed qi or --packed iq{}",
 if bits == 32 { "; if it is a binary32, say --float" } else { "" })),
            _ if zero_is_given || self.samples * (1.0 + f64::from(facts.is_complex)) < LEAST_COMPONENTS => {}
            _ => hints.extend(self.dominant_mean(facts).or_else(|| self.offset_binary(facts))),
        }
        hints
    }

    /// The sum of the steps from sample to sample, with each component read by `reading`.
    fn roughness(&self, reading: impl Fn(f64) -> f64) -> f64 {
        let step = |a: f64, b: f64| (reading(a) - reading(b)).abs();
        self.first_block
            .windows(2)
            .map(|pair| step(pair[0].re, pair[1].re) + step(pair[0].im, pair[1].im))
            .sum()
    }

    fn dominant_mean(&self, facts: Facts) -> Option<String> {
        let components = 1.0 + f64::from(facts.is_complex);
        let mean = (self.sum.re + self.sum.im) / (components * self.samples);
        let variance = self.energy / (components * self.samples) - mean * mean;
        let (least, greatest) = self.extent.bounds(facts.is_complex);
        // Two's complement that is read as unsigned lies at both ends of its range, which only just passes this.
        if least == greatest || mean * mean < 0.5 * variance {
            return None;
        }
        let mean: f64 = format!("{mean:.3e}").parse().ok()?;
        let are_codes =
            least >= 0.0 && greatest >= 8.0 && self.first_block.iter().all(|x| x.re.fract() + x.im.fract() == 0.0);
        let bits = (greatest + 1.0).log2().ceil() as i32;
        if !are_codes || facts.range.is_unsigned && facts.range.bits <= Some(bits as u32 + 1) {
            return Some(format!(
                "the mean, {mean}, outweighs the signal; --offset sets the value that stands for zero"
            ));
        }

        let whole = 2f64.powi(bits);
        let wrapped = self.roughness(|component| {
            if component >= whole / 2.0 {
                component - whole
            } else {
                component
            }
        });
        let codes = format!("--bits {bits} --unsigned, or --offset, for an ADC's codes");
        let signed = format!("--bits {bits} for two's complement");
        let (first, second) = if wrapped < self.roughness(|component| component) {
            (signed, codes)
        } else {
            (codes, signed)
        };
        Some(format!(
            "no value is negative, and the mean, {mean}, outweighs the signal; say {first}, or else {second}"
        ))
    }

    fn offset_binary(&self, facts: Facts) -> Option<String> {
        let half = facts.range.full_scale().filter(|_| !facts.range.is_unsigned)?;
        let flipped = self.roughness(|component| {
            if component < 0.0 {
                component + half
            } else {
                component - half
            }
        });
        (flipped < SMOOTHER * self.roughness(|component| component)).then(|| {
            "the signal jumps between the ends of its range; if the words are offset binary, say --unsigned".into()
        })
    }
}
