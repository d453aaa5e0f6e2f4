//! What would serve this signal better.

use rtlfft_cosim::Report;
use rtlfft_hdl::{Config, Param};
use rtlfft_signal::Reader;

use super::spectrum::Spectrum;
use crate::text::plural;

/// From this many unused bits at the top of the output, a smaller shift is suggested.
const WASTEFUL_BITS: i32 = 4;
/// From this many at the top of an input that loses its low bits, a smaller full scale is.
const WASTEFUL_INPUT_BITS: i32 = 2;
/// An error of this many LSBs is more than rounding the output gives.
const TWIDDLE_ERROR: f64 = 2.0;
const MAX_OUT_WIDTH: u32 = 50;
const MAX_TWIDDLE_WIDTH: u32 = 32;

#[derive(Default)]
pub struct Advice {
    /// A better shift, with every other setting as it is.
    pub shift: Option<u32>,
    pub words: Vec<String>,
}

impl Advice {
    pub fn new(config: &Config, reader: Option<&Reader>, report: &Report, spectrum: &Spectrum) -> Self {
        // No setting of the core brings back what the input has lost, and the right scale changes all the rest.
        if let Some(words) = reader.and_then(on_scale) {
            return Self { shift: None, words: vec![words] };
        }
        let mut advice = on_shift(config, report).unwrap_or_default();
        if report.saturated_samples == 0 {
            advice.words.extend(on_hidden_bins(config, report, spectrum));
        }
        advice
    }
}

fn on_scale(reader: &Reader) -> Option<String> {
    let (kept_db, values) = (reader.sqnr_db()?, reader.values());
    let spare_bits = (reader.full_scale() / values.peak()).log2().ceil().min(2000.0) as i32 - 1;
    if spare_bits < WASTEFUL_INPUT_BITS {
        return None;
    }
    let better = reader.full_scale() * 0.5f64.powi(spare_bits);
    let bits = better.log2() + 1.0;
    let by_bits = values.signed_bits().filter(|&own| bits.fract() == 0.0 && (2.0..f64::from(own)).contains(&bits));
    Some(format!(
        "the input's top bits are unused, and rounding its low bits away leaves {kept_db:.1} dB; {}--full-scale {} holds this signal",
        by_bits.map_or(String::new(), |_| format!("--bits {bits} or ")),
        if better < 1e-6 { format!("{better:e}") } else { better.to_string() },
    ))
}

fn on_shift(config: &Config, report: &Report) -> Option<Advice> {
    let (shift, width) = (config.get(Param::Shift) as i32, config.get(Param::OutWidth) as i32);
    let peak = Some(report.accuracy.peak()).filter(|&peak| peak > 0.0)?;
    let spare_bits = ((2f64.powi(width - 1) - 1.0) / peak).log2().floor() as i32;
    let (better, words) = if report.saturated_samples > 0 {
        let lacking = (-spare_bits).max(1);
        let better = u32::try_from(shift + lacking).ok().filter(|&better| better <= config.log2_n() + 1);
        let by_shift = better.map_or(String::new(), |better| format!("--shift {better} or "));
        (better, format!("the output saturated; {by_shift}--out-width {} would hold this signal", width + lacking))
    } else if spare_bits >= WASTEFUL_BITS.min(width / 2) && shift > 0 {
        let (better, unused) = ((shift - spare_bits).max(0) as u32, spare_bits.min(width - 1));
        (Some(better), format!("the output's top {unused} bits are unused; --shift {better} still holds this signal"))
    } else {
        return None;
    };
    Some(Advice { shift: better, words: vec![words] })
}

fn on_hidden_bins(config: &Config, report: &Report, spectrum: &Spectrum) -> Option<String> {
    let hidden = spectrum.hidden()?;
    let (shift, width) = (config.get(Param::Shift), config.get(Param::OutWidth));
    // At a shift of half log2(N), the output's rounding is no coarser than the input's.
    let lacking = shift.saturating_sub(config.log2_n() / 2).min(MAX_OUT_WIDTH - width);
    let twiddle_width = config.get(Param::TwiddleWidth);
    let remedy = if lacking > 0 && report.accuracy.max_error() < TWIDDLE_ERROR {
        format!("--out-width {} --shift {} keeps what the input holds", width + lacking, shift - lacking)
    } else if twiddle_width < MAX_TWIDDLE_WIDTH {
        format!("--twiddle-width {} lowers the error", (twiddle_width + 4).min(MAX_TWIDDLE_WIDTH))
    } else {
        return None;
    };
    Some(format!(
        "the core's error hides {} of its input, of which the strongest is bin {} at {:.1} dBFS; {remedy}",
        plural(hidden.count as u64, "bin"),
        hidden.strongest.bin,
        hidden.strongest.dbfs
    ))
}
