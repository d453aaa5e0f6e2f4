//! A grid of levels, drawn as colours.

use anyhow::Result;
use plotters::{coord::types::RangedCoordf64, prelude::*};

/// From the lowest level to the highest. They brighten evenly, so they also read in grey.
const RAMP: [[f32; 3]; 5] = [
    [15.0, 15.0, 60.0],
    [45.0, 85.0, 150.0],
    [35.0, 155.0, 140.0],
    [140.0, 210.0, 80.0],
    [255.0, 240.0, 120.0],
];
/// Equal neighbours are drawn as one, which keeps an SVG small.
const SHADES: f32 = 24.0;
const WIDEST_RANGE_DB: f32 = 120.0;

pub struct Heat {
    /// From the foot up.
    rows: Vec<Vec<f32>>,
    row_height: f64,
    low: f32,
    high: f32,
}

impl Heat {
    /// The colours run from the noise, which the lowest quarter stands for, to the highest level.
    pub fn new(rows: Vec<Vec<f32>>, row_height: f64) -> Self {
        let mut levels: Vec<_> = rows
            .iter()
            .flatten()
            .copied()
            .filter(|level| level.is_finite())
            .collect();
        levels.sort_by(f32::total_cmp);
        let high = levels.last().map_or(0.0, |high| (high / 10.0).ceil() * 10.0);
        let low = levels
            .get(levels.len() / 4)
            .map_or(0.0, |low| (low / 10.0).floor() * 10.0);
        Self {
            rows,
            row_height,
            low: low.clamp(high - WIDEST_RANGE_DB, high - 20.0),
            high,
        }
    }

    fn colour(&self, level: f32) -> RGBColor {
        let share = (((level - self.low) / (self.high - self.low)).clamp(0.0, 1.0) * SHADES).round() / SHADES;
        let place = share * (RAMP.len() - 1) as f32;
        let below = (place as usize).min(RAMP.len() - 2);
        let [r, g, b] =
            [0, 1, 2].map(|c| (RAMP[below][c] + (place - below as f32) * (RAMP[below + 1][c] - RAMP[below][c])) as u8);
        RGBColor(r, g, b)
    }

    /// The entries of its key, from the top.
    pub fn scale(&self, unit: &str) -> impl Iterator<Item = (String, RGBColor)> {
        let levels = (0..=6u8).map(|step| self.high - f32::from(step) / 6.0 * (self.high - self.low));
        levels.map(move |level| (format!("{:.0} {unit}", level + 0.0), self.colour(level)))
    }

    /// Fills the rectangle between two corners.
    pub fn draw<B: DrawingBackend<ErrorType: 'static>>(
        &self,
        area: &DrawingArea<B, Cartesian2d<RangedCoordf64, RangedCoordf64>>,
        (left, foot): (f64, f64),
        (right, top): (f64, f64),
    ) -> Result<()> {
        for (number, row) in self.rows.iter().enumerate() {
            let [low, high] = [number, number + 1].map(|rows| (foot + rows as f64 * self.row_height).min(top));
            let (x, mut start) = (
                |column: usize| left + (right - left) * column as f64 / row.len() as f64,
                0,
            );
            for run in row.chunk_by(|a, b| self.colour(*a) == self.colour(*b)) {
                let corners = [(x(start), low), (x(start + run.len()), high)];
                area.draw(&Rectangle::new(corners, self.colour(run[0]).filled()))?;
                start += run.len();
            }
        }
        Ok(())
    }
}
