//! Finds the cheapest word lengths that reach an SQNR.
//!
//! There are too many to try them all. But a core's error has three nearly independent sources: the
//! output's range, the twiddles, and rounding. Each is measured with the other two out of the way, and
//! only word lengths whose three errors add up to nearly little enough are tried, cheapest first.

use std::{
    collections::{BTreeSet, HashMap},
    ops::RangeInclusive,
};

use anyhow::Result;
use rtlfft_hdl::{Config, Param};
use rtlfft_model::{Counts, internal::estimate_area};

use super::meter::Meter;

/// The parameters that are searched.
pub fn word_lengths(config: &Config) -> [Param; 4] {
    let shift = if config.is_on(Param::BlockFloat) {
        Param::MinShift
    } else {
        Param::Shift
    };
    [Param::OutWidth, shift, Param::TwiddleWidth, Param::GuardBits]
}

/// The sources are not quite independent, so a sum this many times too large is still tried.
const MARGIN: f64 = 1.5;
/// With block floating point the first source is rounding too, and only the coarser of the two happens.
const BLOCK_FLOAT_MARGIN: f64 = 2.5;
const WIDEST_TWIDDLE: u32 = 32;
const MOST_GUARD_BITS: u32 = 8;

/// Values of `word_lengths`.
type Words = [u32; 4];

/// What a search may change.
#[derive(Clone)]
pub struct Freedom {
    pub open: Vec<Param>,
    /// The signal is only a stand-in, so the output should also hold a full-scale tone.
    pub keeps_range: bool,
}

pub struct Search<'a> {
    config: &'a Config,
    meter: &'a Meter<'a>,
    measured: HashMap<Words, f64>,
}

impl<'a> Search<'a> {
    pub fn new(config: &'a Config, meter: &'a Meter<'a>) -> Self {
        Self {
            config,
            meter,
            measured: HashMap::new(),
        }
    }

    /// The cheapest configuration that reaches `need_db`, if any does.
    pub fn cheapest(&mut self, freedom: &Freedom, need_db: f64) -> Result<Option<Config>> {
        if freedom.open.is_empty() {
            let meets_need = need_db == f64::NEG_INFINITY || self.meter.measure(self.config)?.sqnr_db >= need_db;
            return Ok(meets_need.then(|| self.config.clone()));
        }
        let (full, limit) = (
            self.full_range(),
            if self.floats() { BLOCK_FLOAT_MARGIN } else { MARGIN } * error_of(need_db),
        );
        let clipping = |range: u32| [range.min(full), 0, WIDEST_TWIDDLE, MOST_GUARD_BITS];
        let twiddles = |width| [full, 0, width, MOST_GUARD_BITS];
        let rounding = |shift: u32, guard_bits| [(full - shift).max(4), shift, WIDEST_TWIDDLE, guard_bits];

        let [_, shifts, twiddle_widths, guard_bits] = self.ranges(freedom);
        let least_range = self.first_within(4..=full, clipping, limit)?;
        let mut shifts: Vec<_> = shifts.rev().collect();
        shifts.drain(..self.failures(&shifts, |shift| rounding(shift, *guard_bits.end()), limit)?);
        // A narrow twiddle can be luckier than a wider one, so a few below the first that passes stay in.
        let narrowest = self
            .first_within(twiddle_widths.clone(), twiddles, limit)?
            .saturating_sub(2);

        let counts = |width| Ok((width, Counts::theory(&self.with(twiddles(width))?)));
        let twiddle_widths = narrowest.max(*twiddle_widths.start())..=*twiddle_widths.end();
        let counts: HashMap<_, _> = twiddle_widths.clone().map(counts).collect::<Result<_>>()?;
        let is_legal = |search: &Self, [out_width, shift, _, bits]: Words| {
            search.out_widths(freedom, shift).contains(&out_width) && guard_bits.contains(&bits)
        };
        let least_width = |search: &Self, shift| {
            least_range
                .saturating_sub(search.range_from(shift))
                .max(*search.out_widths(freedom, shift).start())
        };

        // More output or guard bits cost more, so they join the queue only when fewer have failed.
        let (mut queue, mut joining) = (BTreeSet::new(), Vec::new());
        for &shift in &shifts {
            joining.extend(
                twiddle_widths
                    .clone()
                    .map(|width| [least_width(self, shift), shift, width, *guard_bits.start()]),
            );
        }
        // Every probe has this error too.
        let floor = error_of(self.measure(twiddles(WIDEST_TWIDDLE))?);
        'queue: loop {
            for words in joining.drain(..).filter(|&words| is_legal(self, words)) {
                // Positive floats sort as their bits do.
                queue.insert((estimate_area(&self.with(words)?, &counts[&words[2]]).to_bits(), words));
            }
            let Some((_, words @ [out_width, shift, twiddle_width, bits])) = queue.pop_first() else {
                break;
            };
            joining.extend([
                [out_width + 1, shift, twiddle_width, bits],
                [out_width, shift, twiddle_width, bits + 1],
            ]);

            let mut error = floor;
            for probe in [
                clipping(out_width + self.range_from(shift)),
                twiddles(twiddle_width),
                rounding(shift, bits),
            ] {
                error += (error_of(self.measure(probe)?) - floor).max(0.0);
                if error > limit {
                    continue 'queue;
                }
            }
            if self.measure(words)? >= need_db {
                return self.with(words).map(Some);
            }
        }
        // On a signal with exact results, such as an impulse, rounding can remove the other errors.
        let (words, best_db) = self.best(freedom)?;
        (best_db >= need_db).then(|| self.with(words)).transpose()
    }

    /// The highest SQNR that there is.
    pub fn best_db(&mut self, freedom: &Freedom) -> Result<f64> {
        Ok(self.best(freedom)?.1)
    }

    fn best(&mut self, freedom: &Freedom) -> Result<(Words, f64)> {
        let [_, shifts, twiddle_widths, guard_bits] = self.ranges(freedom);
        // With a fixed width, too small a shift saturates.
        let tried = if freedom.open.contains(&Param::OutWidth) {
            1
        } else {
            usize::MAX
        };
        let mut best = (
            word_lengths(self.config).map(|param| self.config.get(param)),
            f64::NEG_INFINITY,
        );
        for shift in shifts.take(tried) {
            let words = [
                *self.out_widths(freedom, shift).end(),
                shift,
                *twiddle_widths.end(),
                *guard_bits.end(),
            ];
            let sqnr_db = self.measure(words)?;
            if sqnr_db > best.1 {
                best = (words, sqnr_db);
            }
        }
        Ok(best)
    }

    fn floats(&self) -> bool {
        self.config.is_on(Param::BlockFloat)
    }

    /// The bits of range that `shift` adds to the output's width. A least shift adds none.
    fn range_from(&self, shift: u32) -> u32 {
        if self.floats() { 0 } else { shift }
    }

    /// The output's width plus its shift, at which nothing can saturate.
    fn full_range(&self) -> u32 {
        self.config.get(Param::InWidth) + self.config.log2_n() + 1
    }

    fn ranges(&self, freedom: &Freedom) -> [RangeInclusive<u32>; 4] {
        let mut ranges = [
            4..=self.full_range(),
            0..=self.config.log2_n() + u32::from(!self.floats()),
            8..=WIDEST_TWIDDLE,
            0..=MOST_GUARD_BITS,
        ];
        for (range, param) in ranges
            .iter_mut()
            .zip(word_lengths(self.config))
            .filter(|(_, param)| !freedom.open.contains(param))
        {
            *range = self.config.get(param)..=self.config.get(param);
        }
        ranges
    }

    fn out_widths(&self, freedom: &Freedom, shift: u32) -> RangeInclusive<u32> {
        let is_open = |param| freedom.open.contains(&param);
        let [for_a_tone, for_anything] = [1, 0].map(|less| (self.full_range() - shift - less).max(4));
        match (
            is_open(Param::OutWidth),
            freedom.keeps_range && (self.floats() || is_open(Param::Shift)),
        ) {
            (false, _) => self.config.get(Param::OutWidth)..=self.config.get(Param::OutWidth),
            (true, false) => 4..=for_anything,
            (true, true) if self.floats() => (self.config.get(Param::InWidth) - 1).max(4)..=for_anything,
            (true, true) => for_a_tone..=for_a_tone,
        }
    }

    /// The first value whose probe has an error within `limit`, or one past the last.
    fn first_within(&mut self, values: RangeInclusive<u32>, probe: impl Fn(u32) -> Words, limit: f64) -> Result<u32> {
        Ok(values.start() + self.failures(&values.clone().collect::<Vec<_>>(), probe, limit)? as u32)
    }

    /// How many of `values` have too large an error, where each is more accurate than the last.
    fn failures(&mut self, values: &[u32], probe: impl Fn(u32) -> Words, limit: f64) -> Result<usize> {
        let mut failure = None;
        let count = values.partition_point(|&value| match self.measure(probe(value)) {
            Ok(sqnr_db) => error_of(sqnr_db) > limit,
            Err(error) => failure.replace(error).is_some(),
        });
        failure.map_or(Ok(count), Err)
    }

    fn measure(&mut self, words: Words) -> Result<f64> {
        if !self.measured.contains_key(&words) {
            self.measured
                .insert(words, self.meter.measure(&self.with(words)?)?.sqnr_db);
        }
        Ok(self.measured[&words])
    }

    fn with(&self, words: Words) -> Result<Config> {
        let (config, core) = (self.config, self.config.core());
        let own = Param::ALL
            .iter()
            .filter(|param| param.applies_to(core))
            .map(|&param| (param, config.get(param)));
        let others = own.filter(|(param, _)| !word_lengths(config).contains(param));
        let settings: Vec<_> = others
            .chain(
                word_lengths(config)
                    .into_iter()
                    .zip(words)
                    .filter(|(param, _)| param.applies_to(core)),
            )
            .collect();
        Ok(Config::new(core, config.points(), &settings)?)
    }
}

/// The error's power over the signal's.
fn error_of(sqnr_db: f64) -> f64 {
    10f64.powf(-sqnr_db / 10.0)
}
