//! The RTL under Verilator, against the model and rustfft.

use num_complex::Complex64;
use numpy::{PyArray1, PyArrayMethods};
use pyo3::prelude::*;
use rtlfft_cosim::{Bench, Outcome, RunOptions, internal::as_numpy};
use rtlfft_hdl::Sources;

use crate::{
    cancellation::{abandonable, stoppable},
    error::Error,
    frames::Frames,
    transform::{Array, output_starts, zeros},
};

/// The figures of `rtlfft.Cosimulation`.
#[derive(IntoPyObject)]
pub struct Figures {
    failure: Option<String>,
    frames: u64,
    model_mismatches: u64,
    rms_error_lsb: f64,
    max_error_lsb: f64,
    sqnr_db: Option<f64>,
    saturated_samples: u64,
    latency: Option<u32>,
    period: Option<u32>,
}

/// Where each output frame starts and the last ends, the values, and the figures.
pub type Cosimulated<'py> = (Array<'py, usize>, Array<'py, Complex64>, Figures);

pub fn cosimulate<'py>(
    py: Python<'py>,
    rtl: Sources,
    frames: &Frames,
    options: &RunOptions,
) -> PyResult<Cosimulated<'py>> {
    if frames.numbers().is_empty() {
        return Err(Error::Value("x holds no frame, so a run would check nothing".into()).into());
    }
    // A bad value is found before a build that may take minutes.
    let starts = stoppable(py, |stop| {
        frames
            .numbers()
            .try_for_each(|number| stop.check().and_then(|()| frames.frame(number).map(drop)))?;
        output_starts(frames, stop)
    })?;
    let (config, count) = (frames.config.clone(), frames.numbers().len() as u64);
    let bench = abandonable(py, move |_| Ok(Bench::build_for(&config, &rtl, count)?))?;

    let values = zeros(py, starts[starts.len() - 1])?;
    let mut borrowed = values.readwrite();
    let mut places = borrowed.as_slice_mut()?.iter_mut();
    let (report, timing) = stoppable(py, |stop| {
        let input = frames
            .numbers()
            .map(|number| stop.check().and_then(|()| frames.frame(number)));
        let keep = |outcome: &Outcome| {
            let pieces = [outcome.prefix, outcome.results].map(|words| as_numpy::values(frames.ports.output, words));
            pieces
                .into_iter()
                .flatten()
                .zip(&mut places)
                .for_each(|(value, place)| *place = value);
            stop.check()
        };
        Ok((bench.stream(input, options, keep)?, bench.timing()))
    })?;
    places.for_each(|never_came| *never_came = f64::NAN.into());
    drop(borrowed);

    let figures = Figures {
        frames: report.frames,
        model_mismatches: report.model_mismatches,
        rms_error_lsb: report.accuracy.rms_error(),
        max_error_lsb: report.accuracy.max_error(),
        sqnr_db: report.accuracy.sqnr_db(),
        saturated_samples: report.saturated_samples,
        latency: timing.as_ref().ok().map(|timing| timing.latency),
        period: timing.as_ref().ok().map(|timing| timing.period),
        failure: report.failure.or(timing.err()).map(|failure| failure.to_string()),
    };
    Ok((PyArray1::from_vec(py, starts), values, figures))
}
