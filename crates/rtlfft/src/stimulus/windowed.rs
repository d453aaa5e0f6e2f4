//! Applies `--window` to the input's integers, and counts what rounding them again loses.

use rtlfft_model::Sample;

/// Sums over the samples so far.
#[derive(Default)]
pub struct Windowed {
    samples: f64,
    /// Before the window, and after it with no rounding.
    plain_energy: f64,
    energy: f64,
    lost_energy: f64,
    squared_weights: f64,
}

impl Windowed {
    pub fn add(&mut self, sample: Sample, weight: f64) -> Sample {
        self.samples += 1.0;
        self.squared_weights += weight * weight;
        let mut weighted = |component: i64| {
            // A flat-top window peaks just above 1, which would overflow.
            let (exact, rounded) = (
                component as f64 * weight,
                (component as f64 * weight.min(1.0)).round_ties_even(),
            );
            self.plain_energy += (component as f64).powi(2);
            self.energy += exact * exact;
            self.lost_energy += (exact - rounded).powi(2);
            rounded as i64
        };
        Sample::new(weighted(sample.re), weighted(sample.im))
    }

    /// The windowed signal over all that it has lost. `earlier_db` is the SQNR before the window, whose noise is taken as
    /// even over the frame.
    pub fn sqnr_db(&self, earlier_db: Option<f64>) -> Option<f64> {
        let earlier = earlier_db.map_or(0.0, |db| {
            self.plain_energy / 10f64.powf(db / 10.0) * self.squared_weights / self.samples
        });
        Some(10.0 * (self.energy / (self.lost_energy + earlier)).log10())
            .filter(|db| db.is_finite())
            .or(earlier_db)
    }
}
