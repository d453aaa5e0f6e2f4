//! The report of one run, for people and as JSON.

use rtlfft_cosim::Report;
use rtlfft_hdl::{
    Config, Param, Window,
    internal::{Shape, binary32},
};
use rtlfft_signal::Reader;
use serde_json::{Value, json};

use super::{
    Engine,
    advice::Advice,
    spectrum::{Peak, Spectrum, frequency_unit},
    timing::Timing,
};
use crate::{
    config_args,
    stimulus::Stimulus,
    text::{self, plural},
};

pub struct Summary<'a> {
    pub config: &'a Config,
    pub engine: Engine,
    pub stimulus: &'a Stimulus,
    pub report: &'a Report,
    pub failure: Option<&'a str>,
    pub advice: Advice,
    pub timing: Timing,
    pub spectrum: &'a Spectrum,
}

impl Summary<'_> {
    pub fn json(&self) -> Value {
        let (report, accuracy) = (self.report, &self.report.accuracy);
        let spur = self.spectrum.largest_spur();
        let peak = |peak: Peak| json!({ "bin": peak.bin, "frequency_hz": peak.hertz, "air_frequency_hz": peak.on_air, "dbfs": peak.dbfs });
        json!({
            "passed": self.failure.is_none(),
            "failure": self.failure,
            "config": config_args::to_json(self.config),
            "engine": if self.engine == Engine::Model { "model" } else { "verilator" },
            "frames": report.frames,
            "input_window": self.stimulus.window.to_string(),
            "full_scale": (!self.is_float()).then(|| self.stimulus.full_scale()),
            "clipped_input_samples": self.clipped(),
            "input_sqnr_db": self.stimulus.sqnr_db(),
            "model_mismatches": report.model_mismatches,
            "rms_error_lsb": accuracy.rms_error(),
            "max_error_lsb": accuracy.max_error(),
            "relative_rms_error": self.is_float().then(|| accuracy.rms_error() * binary32::LSB),
            "sqnr_db": accuracy.sqnr_db(),
            "error_floor_dbfs": self.spectrum.error_floor(),
            "largest_spur_dbfs": spur.as_ref().map(|spur| spur.dbfs),
            "largest_spur_bin": spur.map(|spur| spur.bin),
            "saturated_samples": report.saturated_samples,
            "least_shift": report.shifts.map(|shifts| shifts.0),
            "greatest_shift": report.shifts.map(|shifts| shifts.1),
            "latency_cycles": self.timing.latency,
            "period_cycles": self.timing.period.map(|period| period.round() as u64),
            "samples_per_clock": self.timing.samples_per_clock(),
            "strongest_bins": self.spectrum.strongest().into_iter().map(peak).collect::<Vec<_>>(),
            "suggested_shift": self.advice.shift,
            "advice": self.advice.words,
        })
    }

    pub fn text(&self) -> String {
        let (report, accuracy) = (self.report, &self.report.accuracy);
        let rail = 1u64 << (self.config.get(Param::InWidth) - 1);
        let windowed = match self.stimulus.window {
            Window::None => String::new(),
            window => {
                format!(
                    ", through a {window} window, which takes {:.1} dB off a tone",
                    -20.0 * window.gain().log10()
                )
            }
        };
        let mut fields = vec![
            ("core", self.config.to_string()),
            (
                "input",
                format!("{}, {}{windowed}", self.stimulus.name, plural(report.frames, "frame")),
            ),
            (
                "scale",
                if self.is_float() {
                    "none: the core takes floats, and 0 dBFS is an amplitude of 1".to_owned()
                } else {
                    format!(
                        "{} maps to {rail}; {} clipped",
                        self.stimulus.full_scale(),
                        plural(self.clipped(), "sample")
                    )
                },
            ),
        ];
        if self.stimulus.reader().is_some() || self.stimulus.window != Window::None {
            let through = if self.stimulus.window == Window::None {
                ""
            } else {
                ", with the window's rounding"
            };
            let loss = self
                .stimulus
                .sqnr_db()
                .map(|db| format!("{db:.1} dB, from the signal to the core's input{through}"));
            fields.push((
                "input SQNR",
                loss.unwrap_or("no loss: the core's input holds the file exactly".to_owned()),
            ));
        }
        fields.extend([
            (
                "model",
                match (self.engine, report.model_mismatches) {
                    (Engine::Model, _) => "run alone, with no RTL".to_owned(),
                    (_, 0) => "equals the RTL bit for bit".to_owned(),
                    (_, mismatches) => format!("differs from the RTL in {}", plural(mismatches, "place")),
                },
            ),
            (
                "error",
                if self.is_float() {
                    let [rms, most] = [accuracy.rms_error(), accuracy.max_error()].map(|lsbs| lsbs * binary32::LSB);
                    format!("{rms:.2e} rms, {most:.1e} at most, relative to the result's rms")
                } else {
                    format!(
                        "{} LSB rms, {} at most",
                        text::figure(accuracy.rms_error(), 3),
                        text::figure(accuracy.max_error(), 2)
                    )
                },
            ),
            (
                "SQNR",
                match accuracy.sqnr_db() {
                    Some(db) => format!("{db:.1} dB"),
                    None if accuracy.peak() > 0.0 => "none: there is no error".to_owned(),
                    None => "none: there is no signal".to_owned(),
                },
            ),
        ]);
        if let (Some(floor), Some(spur)) = (self.spectrum.error_floor(), self.spectrum.largest_spur()) {
            let spur = format!("the largest spur is {:.1} dBFS, at bin {}", spur.dbfs, spur.bin);
            fields.push(("error floor", format!("{floor:.1} dBFS in each bin; {spur}")));
        }
        fields.push(("saturated", plural(report.saturated_samples, "sample")));
        if let Some((least, most)) = report.shifts.filter(|_| self.config.has_per_frame_scaling()) {
            let range = if least == most {
                format!("{least} in every frame")
            } else {
                format!("{least} to {most}")
            };
            fields.push(("shifts", range));
        }
        fields.extend(
            self.timing
                .latency
                .map(|latency| ("latency", plural(latency.into(), "cycle"))),
        );
        if let Some((period, rate)) = self.timing.period.zip(self.timing.samples_per_clock()) {
            let cycles = if period.fract() == 0.0 {
                plural(period as u64, "cycle")
            } else {
                format!("{period:.1} cycles")
            };
            let (mean, rate) = (
                if self.timing.is_mean { " on average" } else { "" },
                (rate * 1e3).round() / 1e3,
            );
            fields.push((
                "throughput",
                format!("a frame every {cycles}{mean}; samples per clock: {rate}"),
            ));
        } else if self.engine == Engine::Model {
            fields.push((
                "throughput",
                "only a run of the RTL measures it for these sizes".to_owned(),
            ));
        }
        for (rank, peak) in self.spectrum.strongest().iter().enumerate() {
            let frequency = peak.hertz.map_or(String::new(), |hertz| {
                let (unit, size) = frequency_unit(hertz);
                let on_air = peak.on_air.map_or(String::new(), |hertz| {
                    let (unit, size) = frequency_unit(hertz);
                    format!("; {:.6} {unit} on the air", hertz / size)
                });
                format!(" ({:.3} {unit}{on_air})", hertz / size)
            });
            fields.push((
                if rank == 0 { "strongest" } else { "" },
                format!("bin {}{frequency} at {:.1} dBFS", peak.bin, peak.dbfs),
            ));
        }
        fields.extend(self.advice.words.iter().map(|words| ("advice", words.clone())));
        fields.push(("verdict", text::verdict(self.failure.is_none())));
        text::fields(&fields)
    }

    fn is_float(&self) -> bool {
        Shape::of(self.config).output.is_float()
    }

    fn clipped(&self) -> u64 {
        self.stimulus.reader().map_or(0, Reader::clipped)
    }
}
