//! Applies `--window` to the input's words, and counts what rounding them again loses.

use rtlfft_cosim::internal::as_numpy;
use rtlfft_hdl::internal::Port;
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
    pub fn add(&mut self, port: Port, sample: Sample, weight: f64) -> Sample {
        self.samples += 1.0;
        self.squared_weights += weight * weight;
        let plain = as_numpy::value(port, sample);
        // A flat-top window peaks just above 1, which would overflow.
        let (exact, held) = (plain * weight, plain * weight.min(1.0));
        let word = if port.is_float() {
            as_numpy::float_word(held)
        } else {
            Sample::new(held.re.round_ties_even() as i64, held.im.round_ties_even() as i64)
        };
        self.plain_energy += plain.norm_sqr();
        self.energy += exact.norm_sqr();
        self.lost_energy += (exact - as_numpy::value(port, word)).norm_sqr();
        word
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
