//! The report of one run, for people and as JSON.

use rtlfft_cosim::Report;
use rtlfft_hdl::{Config, Param};
use rtlfft_signal::Reader;
use serde_json::{Value, json};

use super::{
    Engine,
    spectrum::{Peak, Spectrum, frequency_unit},
};
use crate::{
    config_args,
    stimulus::Stimulus,
    text::{self, plural},
};

/// From this many unused bits at the top of the output, a smaller shift is suggested.
const WASTEFUL_BITS: i32 = 4;

pub struct Summary<'a> {
    pub config: &'a Config,
    pub engine: Engine,
    pub stimulus: &'a Stimulus,
    pub report: &'a Report,
    /// Latency and period, if the core ran well enough to have them.
    pub timing: Option<(u32, u32)>,
    pub spectrum: &'a Spectrum,
}

impl Summary<'_> {
    pub fn json(&self) -> Value {
        let (report, accuracy) = (self.report, &self.report.accuracy);
        let peak = |peak: Peak| json!({ "bin": peak.bin, "frequency_hz": peak.hertz, "dbfs": peak.dbfs });
        json!({
            "passed": report.failure.is_none(),
            "failure": report.failure.as_ref().map(ToString::to_string),
            "config": config_args::to_json(self.config),
            "engine": if self.engine == Engine::Model { "model" } else { "verilator" },
            "frames": report.frames,
            "full_scale": self.stimulus.full_scale(),
            "clipped_input_samples": self.clipped(),
            "model_mismatches": report.model_mismatches,
            "rms_error_lsb": accuracy.rms_error(),
            "max_error_lsb": accuracy.max_error(),
            "sqnr_db": accuracy.sqnr_db(),
            "saturated_samples": report.saturated_samples,
            "latency_cycles": self.timing.map(|timing| timing.0),
            "period_cycles": self.timing.map(|timing| timing.1),
            "samples_per_clock": self.timing.map(|timing| self.samples_per_clock(timing.1)),
            "strongest_bins": self.spectrum.strongest().into_iter().map(peak).collect::<Vec<_>>(),
            "suggested_shift": self.advice().and_then(|advice| advice.0),
        })
    }

    pub fn text(&self) -> String {
        let (report, accuracy) = (self.report, &self.report.accuracy);
        let rail = 1u64 << (self.config.get(Param::InWidth) - 1);
        let mut fields = vec![
            ("core", self.config.to_string()),
            ("input", format!("{}, {}", self.stimulus.name, plural(report.frames, "frame"))),
            (
                "scale",
                format!("{} maps to {rail}; {} clipped", self.stimulus.full_scale(), plural(self.clipped(), "sample")),
            ),
            (
                "model",
                match (self.engine, report.model_mismatches) {
                    (Engine::Model, _) => "run alone, with no RTL".to_owned(),
                    (_, 0) => "equals the RTL bit for bit".to_owned(),
                    (_, mismatches) => format!("differs from the RTL in {}", plural(mismatches, "place")),
                },
            ),
            ("error", format!("{:.3} LSB rms, {:.2} at most", accuracy.rms_error(), accuracy.max_error())),
            (
                "SQNR",
                accuracy
                    .sqnr_db()
                    .map_or("none: there is no error, or no signal".to_owned(), |db| format!("{db:.1} dB")),
            ),
            ("saturated", plural(report.saturated_samples, "sample")),
        ];
        if let Some((latency, period)) = self.timing {
            let rate = (self.samples_per_clock(period) * 1e3).round() / 1e3;
            fields.push(("latency", plural(latency.into(), "clock")));
            fields.push((
                "throughput",
                format!("a frame every {}; samples per clock: {rate}", plural(period.into(), "clock")),
            ));
        }
        for (rank, peak) in self.spectrum.strongest().iter().enumerate() {
            let frequency = peak.hertz.map_or(String::new(), |hertz| {
                let (unit, size) = frequency_unit(hertz);
                format!(" ({:.3} {unit})", hertz / size)
            });
            fields.push((
                if rank == 0 { "strongest" } else { "" },
                format!("bin {}{frequency} at {:.1} dBFS", peak.bin, peak.dbfs),
            ));
        }
        fields.extend(self.advice().map(|advice| ("advice", advice.1)));
        fields.push(("verdict", text::verdict(report.failure.is_none())));
        text::fields(&fields)
    }

    fn clipped(&self) -> u64 {
        self.stimulus.reader().map_or(0, Reader::clipped)
    }

    fn samples_per_clock(&self, period: u32) -> f64 {
        self.config.points() as f64 / f64::from(period)
    }

    /// A better shift for this signal if there is one, and the advice in words.
    fn advice(&self) -> Option<(Option<u32>, String)> {
        let (shift, width) = (self.config.get(Param::Shift) as i32, self.config.get(Param::OutWidth) as i32);
        let peak = Some(self.report.accuracy.peak()).filter(|&peak| peak > 0.0)?;
        let spare_bits = ((2f64.powi(width - 1) - 1.0) / peak).log2().floor() as i32;
        if self.report.saturated_samples > 0 {
            let lacking = (-spare_bits).max(1);
            let wider = format!("--out-width {}", width + lacking);
            Some(match u32::try_from(shift + lacking).ok().filter(|&better| better <= self.config.log2_n() + 1) {
                Some(better) => {
                    (Some(better), format!("the output saturated; --shift {better} or {wider} would hold this signal"))
                }
                None => (None, format!("the output saturated; {wider} would hold this signal")),
            })
        } else if spare_bits >= WASTEFUL_BITS.min(width / 2) && shift > 0 {
            let better = (shift - spare_bits).max(0) as u32;
            let unused = spare_bits.min(width - 1);
            Some((
                Some(better),
                format!("the output's top {unused} bits are unused; --shift {better} still holds this signal"),
            ))
        } else {
            None
        }
    }
}
