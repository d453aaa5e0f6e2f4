//! A run's spectra, one above another, in a memory that does not grow.

use crate::plot::{Axis, Heat, Mark, Panel, Series};

/// About what the picture can show. Beyond them, neighbours merge and keep the higher level.
const MOST_ROWS: usize = 128;
const MOST_COLUMNS: usize = 512;

#[derive(Default)]
pub struct Waterfall {
    /// Levels in dBFS.
    rows: Vec<Vec<f32>>,
    spectra: usize,
    /// Each row holds 2 to this power spectra.
    merges: u32,
}

fn keep_higher(row: &mut [f32], other: &[f32]) {
    row.iter_mut()
        .zip(other)
        .for_each(|(level, other)| *level = level.max(*other));
}

impl Waterfall {
    pub fn add(&mut self, levels: &[f32]) {
        let highest = |bins: &[f32]| bins.iter().copied().fold(f32::NEG_INFINITY, f32::max);
        let row: Vec<_> = levels
            .chunks(levels.len().div_ceil(MOST_COLUMNS))
            .map(highest)
            .collect();
        if self.spectra >> self.merges == MOST_ROWS {
            let merged = |pair: &mut [Vec<f32>]| {
                let mut row = std::mem::take(&mut pair[0]);
                keep_higher(&mut row, &pair[1]);
                row
            };
            self.rows = self.rows.chunks_exact_mut(2).map(merged).collect();
            self.merges += 1;
        }
        match self.rows.get_mut(self.spectra >> self.merges) {
            Some(last) => keep_higher(last, &row),
            None => self.rows.push(row),
        }
        self.spectra += 1;
    }

    /// There is none for a single spectrum. `span` is that of `x`, and `seconds` the length of the run.
    pub fn panel(&self, x: Axis, span: (f64, f64), seconds: Option<f64>) -> Option<Panel> {
        let (label, length) = match seconds {
            Some(seconds @ ..1e-3) => ("time, µs", seconds * 1e6),
            Some(seconds @ ..1.0) => ("time, ms", seconds * 1e3),
            Some(seconds) => ("time, s", seconds),
            None => ("spectrum", self.spectra as f64),
        };
        let row_height = length * f64::from(1 << self.merges) / self.spectra as f64;
        let series = Series {
            name: "dBFS".to_owned(),
            points: vec![(span.0, 0.0), (span.1, length)],
            mark: Mark::Heat(Heat::new(self.rows.clone(), row_height)),
        };
        (self.spectra > 1).then(|| Panel {
            x,
            y: Axis::linear(label),
            series: vec![series],
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_short_burst_survives_every_merge_at_its_own_time_and_frequency() {
        let mut waterfall = Waterfall::default();
        for spectrum in 0..1000 {
            let mut levels = vec![-90.0; 2048];
            levels[700] = if spectrum == 333 { -10.0 } else { -90.0 };
            waterfall.add(&levels);
        }
        assert_eq!((waterfall.rows.len(), waterfall.rows[333 / 8][700 / 4]), (125, -10.0));
        assert_eq!(
            waterfall.rows.concat().iter().filter(|&&level| level > -90.0).count(),
            1
        );
    }
}
