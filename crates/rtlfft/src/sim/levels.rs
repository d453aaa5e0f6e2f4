//! How much a signal's level varies from frame to frame.

use std::collections::BTreeMap;

use rtlfft_cosim::Outcome;
use rtlfft_hdl::{Config, internal::log2_size};

/// Fewer quiet frames than one in this many are taken for the signal's start or end.
const QUIET_SHARE: u64 = 10;

/// How many frames have each level: the bits in their largest result, at the fixed shift. Silence has none.
#[derive(Default)]
pub struct Levels {
    earlier: BTreeMap<i32, u64>,
    latest: Option<i32>,
}

impl Levels {
    pub fn add(&mut self, config: &Config, outcome: &Outcome) {
        self.count_latest();
        let peak = outcome
            .exact
            .iter()
            .map(|result| result.re.abs().max(result.im.abs()))
            .fold(0.0, f64::max);
        let extra_shift = outcome.shift as i32 - config.shift_at(log2_size(outcome.frame.size(config))) as i32;
        self.latest = (peak > 0.0).then(|| peak.log2().ceil() as i32 + extra_shift);
    }

    fn count_latest(&mut self) {
        if let Some(level) = self.latest.take() {
            *self.earlier.entry(level).or_default() += 1;
        }
    }

    /// The bits between the loudest frame and the quiet ones. A padded last frame says nothing of the signal.
    pub fn spread(mut self, is_last_padded: bool) -> u32 {
        if !is_last_padded {
            self.count_latest();
        }
        let (frames, mut quieter) = (self.earlier.values().sum::<u64>(), 0);
        let quiet = self.earlier.iter().find(|&(_, count)| {
            quieter += count;
            quieter * QUIET_SHARE >= frames
        });
        quiet
            .zip(self.earlier.last_key_value())
            .map_or(0, |((quiet, _), (loudest, _))| loudest.abs_diff(*quiet))
    }
}
