//! What `--plot` draws of a run.

use anyhow::Result;

use super::{Energy, Spectrum};
use crate::plot::{Axis, Mark, Panel, PlotFile, Series};

impl Spectrum {
    pub fn plot(&self, file: PlotFile, title: &str) -> Result<()> {
        let (label, step) = match self.bin_width() {
            Some(width) => {
                let (unit, hertz) = frequency_unit(width * self.bins.len() as f64 / 2.0);
                (format!("frequency, {unit}"), width / hertz)
            }
            None => (if self.is_time { "sample" } else { "bin" }.to_owned(), 1.0),
        };
        let label = match self.has_smaller_frames {
            true => format!("{label}, in the frames of {} points", self.bins.len()),
            false => label,
        };
        let series = |name: &str, mark, level: fn(&Self, &Energy) -> f64| Series {
            name: name.to_owned(),
            points: self
                .shown()
                .map(|(number, bin)| (number as f64 * step, level(self, &self.bins[bin])))
                .collect(),
            mark,
        };
        let panel = |y, series| Panel {
            x: Axis::linear(&label),
            y: Axis::linear(y),
            series,
        };
        let spectra = vec![
            series(
                if self.shape.is_transform { "rustfft" } else { "exact" },
                Mark::Bars,
                |spectrum, energy| spectrum.dbfs(energy.exact),
            ),
            series("core", Mark::Trace, |spectrum, energy| spectrum.dbfs(energy.core)),
        ];
        let (first, last) = (spectra[0].points[0].0, spectra[0].points[spectra[0].points.len() - 1].0);
        let seconds = self.sample_rate.map(|rate| self.samples.1 as f64 / rate);
        let waterfall = self
            .waterfall
            .panel(Axis::linear(&label), (first - step / 2.0, last + step / 2.0), seconds);
        let kind = if self.holds_peaks { "peak" } else { "mean" };
        let over = if self.config.channels() > 1 {
            " over the channels"
        } else {
            ""
        };
        let level = format!("{kind} power{over}, dBFS");
        let errors = || {
            panel(
                "error, dBFS",
                vec![series("error", Mark::Trace, |spectrum, energy| {
                    spectrum.error_dbfs(energy.error)
                })],
            )
        };
        file.draw(title, &[panel(&level, spectra), waterfall.unwrap_or_else(errors)])
    }
}

/// The unit that suits a frequency, and its size in hertz.
pub fn frequency_unit(hertz: f64) -> (&'static str, f64) {
    [("GHz", 1e9), ("MHz", 1e6), ("kHz", 1e3)]
        .into_iter()
        .find(|(_, size)| hertz.abs() >= *size)
        .unwrap_or(("Hz", 1.0))
}
