//! The first thing that is wrong with the settings for a signal, and the change that mends it.

use rtlfft_hdl::{
    Config, Param,
    internal::{ParamSpec, Shape},
};
use rtlfft_signal::{Reader, internal::values_of};

use crate::{sim::spectrum::Hidden, text::plural};

/// From this many unused bits at the top of the output, a smaller shift is suggested.
const WASTEFUL_BITS: i32 = 4;
/// From this many at the top of an input that loses its low bits, a smaller full scale is.
const WASTEFUL_INPUT_BITS: i32 = 2;
/// An error of this many LSBs is more than rounding the output gives.
const TWIDDLE_ERROR: f64 = 2.0;
const MAX_TWIDDLE_WIDTH: u32 = 32;

/// What a run showed.
pub struct Observed {
    pub has_saturated: bool,
    /// The largest exact component, and the largest error, in output LSBs.
    pub peak: f64,
    pub max_error: f64,
    /// The least and the greatest of the frames' shifts.
    pub shifts: (u32, u32),
    /// The bits by which the signal's level varies from frame to frame.
    pub spread: u32,
    pub hidden: Option<Hidden>,
}

pub struct Step {
    pub reason: String,
    pub changes: Vec<(Param, u32)>,
    /// What to add to the shift that each frame asks for.
    pub more_shift: i32,
}

/// A better scale for the input.
pub struct Scale {
    pub full_scale: f64,
    pub reason: String,
    pub options: String,
}

pub fn on_scale(reader: &Reader) -> Option<Scale> {
    let (kept_db, values) = (reader.sqnr_db()?, values_of(reader));
    let spare_bits = (reader.full_scale() / values.peak()).log2().ceil().min(2000.0) as i32 - 1;
    if spare_bits < WASTEFUL_INPUT_BITS {
        return None;
    }
    let full_scale = reader.full_scale() * 0.5f64.powi(spare_bits);
    let bits = full_scale.log2() + 1.0;
    let by_bits = values
        .signed_bits()
        .filter(|&own| bits.fract() == 0.0 && (2.0..f64::from(own)).contains(&bits));
    Some(Scale {
        full_scale,
        reason: format!("the input's top bits are unused, and rounding its low bits away leaves {kept_db:.1} dB"),
        options: by_bits.map_or(String::new(), |_| format!("--bits {bits} or ")) + &scale_option(full_scale),
    })
}

/// A filter bank has no shift, so only a smaller input keeps its sums in range.
pub fn on_sums(config: &Config, reader: &Reader, run: &Observed) -> Option<Scale> {
    let is_needed = run.has_saturated && config.get(Param::Taps) > 1;
    let full_scale = reader.full_scale() * 0.5f64.powi(spare_bits(config, run).filter(|_| is_needed)?);
    Some(Scale {
        full_scale,
        reason: "the sum of the taps saturated".to_owned(),
        options: scale_option(full_scale),
    })
}

fn scale_option(full_scale: f64) -> String {
    if full_scale < 1e-6 {
        format!("--full-scale {full_scale:e}")
    } else {
        format!("--full-scale {full_scale}")
    }
}

/// The output's top bits that no result needs. It is negative if some result needs more.
fn spare_bits(config: &Config, run: &Observed) -> Option<i32> {
    let rail = 2f64.powi(config.get(Param::OutWidth) as i32 - 1) - 1.0;
    let spare = (run.peak > 0.0).then(|| (rail / run.peak).log2().floor() as i32)?;
    Some(if run.has_saturated { spare.min(-1) } else { spare })
}

fn is_wasteful(config: &Config, spare: i32) -> bool {
    spare >= WASTEFUL_BITS.min(config.get(Param::OutWidth) as i32 / 2)
}

/// A better fixed shift, with every other setting as it is.
pub fn better_shift(config: &Config, run: &Observed) -> Option<u32> {
    let (shift, spare) = (config.get(Param::Shift), spare_bits(config, run)?);
    let better = shift.saturating_add_signed(-spare);
    let is_needed = run.has_saturated || is_wasteful(config, spare);
    (is_needed && better != shift && better <= config.log2_n() + 1 && !config.has_per_frame_scaling()).then_some(better)
}

pub fn first(config: &Config, run: &Observed) -> Option<Step> {
    on_spread(config, run)
        .or_else(|| on_headroom(config, run))
        .or_else(|| on_hidden_bins(config, run))
}

/// Takes `bits` off the shift, in whichever way this core scales. It may be less than zero.
fn less_shift(config: &Config, run: &Observed, bits: i32, reason: String) -> Step {
    let less = |shift: u32| shift.saturating_add_signed(-bits);
    let mut changes = Vec::new();
    if !config.is_on(Param::BlockFloat) {
        changes.push((Param::Shift, less(config.get(Param::Shift)).min(config.log2_n() + 1)));
    }
    if config.has_per_frame_scaling() {
        changes.push((Param::MinShift, less(run.shifts.0).min(config.get(Param::MinShift))));
    }
    Step {
        reason,
        changes,
        more_shift: -bits,
    }
}

fn on_spread(config: &Config, run: &Observed) -> Option<Step> {
    let would_help = Param::BlockFloat.applies_to(config.core()) && !config.has_per_frame_scaling();

    (would_help && run.spread >= WASTEFUL_BITS.unsigned_abs()).then(|| Step {
        reason: format!("the level varies by about {} dB from frame to frame", 6 * run.spread),
        changes: vec![(Param::BlockFloat, 1)],
        more_shift: 0,
    })
}

fn widest_output(config: &Config) -> u32 {
    let widths = ParamSpec::in_core(Param::OutWidth, config.core()).values.list(config);
    widths.last().copied().unwrap_or_default()
}

fn on_headroom(config: &Config, run: &Observed) -> Option<Step> {
    let (spare, width) = (spare_bits(config, run)?, config.get(Param::OutWidth));
    if run.has_saturated {
        let (reason, lacking) = ("the output saturated".to_owned(), spare.unsigned_abs());
        return Some(
            match !config.is_on(Param::BlockFloat) && run.shifts.1 + lacking <= config.log2_n() + 1 {
                true => less_shift(config, run, spare, reason),
                false => Step {
                    reason,
                    changes: vec![(Param::OutWidth, (width + lacking).min(widest_output(config)))],
                    more_shift: 0,
                },
            },
        );
    }
    let reason = format!("the output's top {} bits are unused", spare.min(width as i32 - 1));
    (is_wasteful(config, spare) && run.shifts.1 > 0).then(|| less_shift(config, run, spare, reason))
}

fn on_hidden_bins(config: &Config, run: &Observed) -> Option<Step> {
    let (hidden, width, twiddle_width) = (
        run.hidden.as_ref().filter(|_| Shape::of(config).is_transform)?,
        config.get(Param::OutWidth),
        config.get(Param::TwiddleWidth),
    );
    let reason = format!(
        "the core's error hides {} of its input, of which the strongest is bin {} at {:.1} dBFS",
        plural(hidden.count as u64, "bin"),
        hidden.strongest.bin,
        hidden.strongest.dbfs
    );
    // At a shift of half log2(N), the output's rounding is no coarser than the input's.
    let lacking = run
        .shifts
        .1
        .saturating_sub(config.log2_n() / 2)
        .min(widest_output(config).saturating_sub(width));
    if lacking > 0 && run.max_error < TWIDDLE_ERROR {
        let mut step = less_shift(config, run, lacking as i32, reason);
        step.changes.push((Param::OutWidth, width + lacking));
        return Some(step);
    }
    let changes = vec![(Param::TwiddleWidth, (twiddle_width + 4).min(MAX_TWIDDLE_WIDTH))];
    (twiddle_width < MAX_TWIDDLE_WIDTH).then_some(Step {
        reason,
        changes,
        more_shift: 0,
    })
}
