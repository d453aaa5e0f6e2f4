//! What would serve this signal better.

use rtlfft_cosim::Report;
use rtlfft_hdl::{Config, Param};
use rtlfft_signal::{Reader, internal::values_of};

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
    /// `spread` is the bits by which the signal's level varies from frame to frame.
    pub fn new(config: &Config, reader: Option<&Reader>, report: &Report, spectrum: &Spectrum, spread: u32) -> Self {
        // No setting of the core brings back what the input has lost, and the right scale changes all the rest.
        if let Some(words) = reader.and_then(on_scale) {
            return Self {
                shift: None,
                words: vec![words],
            };
        }
        if !Param::Shift.applies_to(config.core()) {
            return Self::default();
        }
        let mut advice = match config.has_per_frame_scaling() {
            true => Self {
                shift: None,
                words: on_per_frame_scaling(config, report).into_iter().collect(),
            },
            false => on_shift(config, report).unwrap_or_default(),
        };
        advice.words.extend(on_spread(config, spread));
        if report.saturated_samples == 0 {
            advice.words.extend(on_hidden_bins(config, report, spectrum));
        }
        advice
    }
}

fn on_scale(reader: &Reader) -> Option<String> {
    let (kept_db, values) = (reader.sqnr_db()?, values_of(reader));
    let spare_bits = (reader.full_scale() / values.peak()).log2().ceil().min(2000.0) as i32 - 1;
    if spare_bits < WASTEFUL_INPUT_BITS {
        return None;
    }
    let better = reader.full_scale() * 0.5f64.powi(spare_bits);
    let bits = better.log2() + 1.0;
    let by_bits = values
        .signed_bits()
        .filter(|&own| bits.fract() == 0.0 && (2.0..f64::from(own)).contains(&bits));
    Some(format!(
        "the input's top bits are unused, and rounding its low bits away leaves {kept_db:.1} dB; {}--full-scale {} holds this signal",
        by_bits.map_or(String::new(), |_| format!("--bits {bits} or ")),
        if better < 1e-6 {
            format!("{better:e}")
        } else {
            better.to_string()
        },
    ))
}

/// The output's top bits that no result needs. It is negative if some result needs more.
fn spare_bits(config: &Config, report: &Report) -> Option<i32> {
    let peak = Some(report.accuracy.peak()).filter(|&peak| peak > 0.0)?;
    Some(
        ((2f64.powi(config.get(Param::OutWidth) as i32 - 1) - 1.0) / peak)
            .log2()
            .floor() as i32,
    )
}

fn on_spread(config: &Config, spread: u32) -> Option<String> {
    let would_help = Param::BlockFloat.applies_to(config.core()) && !config.has_per_frame_scaling();
    let order = if config.is_on(Param::NaturalOutput) {
        ""
    } else {
        ", in natural order,"
    };
    (would_help && spread >= WASTEFUL_BITS.unsigned_abs()).then(|| {
        format!(
            "the level varies by about {} dB from frame to frame; --block-float{order} scales each frame separately",
            6 * spread
        )
    })
}

fn on_per_frame_scaling(config: &Config, report: &Report) -> Option<String> {
    let (spare_bits, width, min_shift) = (
        spare_bits(config, report)?,
        config.get(Param::OutWidth),
        config.get(Param::MinShift),
    );
    let is_block_float = config.is_on(Param::BlockFloat);
    if report.saturated_samples > 0 {
        let by_shift = if is_block_float {
            ""
        } else {
            "larger --shifts, --block-float or "
        };
        let wider = width + (-spare_bits).max(1).unsigned_abs();
        Some(format!(
            "the output saturated; {by_shift}--out-width {wider} would hold this signal"
        ))
    } else if spare_bits >= WASTEFUL_BITS && report.shifts?.1 > 0 {
        let suggestion = match is_block_float {
            true => format!(
                "--min-shift {} uses more of them",
                min_shift.saturating_sub(spare_bits.unsigned_abs())
            ),
            false => "smaller --shifts or --block-float would use them".to_owned(),
        };
        Some(format!(
            "the output's top {} bits are unused; {suggestion}",
            spare_bits.min(width as i32 - 1)
        ))
    } else {
        None
    }
}

fn on_shift(config: &Config, report: &Report) -> Option<Advice> {
    let (shift, width) = (config.get(Param::Shift) as i32, config.get(Param::OutWidth) as i32);
    let spare_bits = spare_bits(config, report)?;
    let (better, words) = if report.saturated_samples > 0 {
        let lacking = (-spare_bits).max(1);
        let better = u32::try_from(shift + lacking)
            .ok()
            .filter(|&better| better <= config.log2_n() + 1);
        let by_shift = better.map_or(String::new(), |better| format!("--shift {better} or "));
        (
            better,
            format!(
                "the output saturated; {by_shift}--out-width {} would hold this signal",
                width + lacking
            ),
        )
    } else if spare_bits >= WASTEFUL_BITS.min(width / 2) && shift > 0 {
        let (better, unused) = ((shift - spare_bits).max(0) as u32, spare_bits.min(width - 1));
        (
            Some(better),
            format!("the output's top {unused} bits are unused; --shift {better} still holds this signal"),
        )
    } else {
        return None;
    };
    Some(Advice {
        shift: better,
        words: vec![words],
    })
}

fn on_hidden_bins(config: &Config, report: &Report, spectrum: &Spectrum) -> Option<String> {
    let hidden = spectrum.hidden()?;
    let shift = if config.has_per_frame_scaling() {
        report.shifts?.1
    } else {
        config.get(Param::Shift)
    };
    let width = config.get(Param::OutWidth);
    // At a shift of half log2(N), the output's rounding is no coarser than the input's.
    let lacking = shift.saturating_sub(config.log2_n() / 2).min(MAX_OUT_WIDTH - width);
    let twiddle_width = config.get(Param::TwiddleWidth);
    let suggestion = if lacking > 0 && report.accuracy.max_error() < TWIDDLE_ERROR {
        let with = match (config.is_on(Param::BlockFloat), config.is_on(Param::RuntimeShift)) {
            (true, _) if shift - lacking < config.get(Param::MinShift) => format!(" --min-shift {}", shift - lacking),
            (true, _) => String::new(),
            (_, true) => format!(" with {lacking} off each shift"),
            _ => format!(" --shift {}", shift - lacking),
        };
        format!("--out-width {}{with} keeps what the input holds", width + lacking)
    } else if twiddle_width < MAX_TWIDDLE_WIDTH {
        format!(
            "--twiddle-width {} lowers the error",
            (twiddle_width + 4).min(MAX_TWIDDLE_WIDTH)
        )
    } else {
        return None;
    };
    Some(format!(
        "the core's error hides {} of its input, of which the strongest is bin {} at {:.1} dBFS; {suggestion}",
        plural(hidden.count as u64, "bin"),
        hidden.strongest.bin,
        hidden.strongest.dbfs
    ))
}
