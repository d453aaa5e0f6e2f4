//! `tdata` and `tuser`, as a testbench sees them.

use num_complex::Complex64;
use numpy::PyArray1;
use pyo3::prelude::*;
use rtlfft_cosim::{
    Outcome, RunOptions,
    internal::{self, Packet, Sideband, as_numpy},
    run_model,
};
use rtlfft_hdl::{Config, internal::Shape};

use crate::{
    error::Error,
    frames::Frames,
    transform::{Array, sized},
};

/// The frames on one of the ports.
pub fn pack(py: Python, frames: &Frames, is_output: bool) -> PyResult<Vec<Packet>> {
    sized(py, frames.samples(), |stop| {
        let mut packets = Vec::new();
        let input = frames
            .numbers()
            .map(|number| stop.check().and_then(|()| frames.frame(number)));
        run_model(frames.config, input, &RunOptions::default(), |outcome: &Outcome| {
            let [input, output] = internal::packets(outcome);
            packets.extend(Some(if is_output { output } else { input }).filter(|(_, tuser)| !tuser.is_empty()));
            Ok::<_, Error>(())
        })?;
        Ok(packets)
    })
}

/// The fields of `rtlfft.Unpacked`.
#[derive(IntoPyObject)]
pub struct Unpacked<'py> {
    values: Array<'py, Complex64>,
    index: Array<'py, i64>,
    inverse: Array<'py, bool>,
    saturated: Array<'py, bool>,
    bad_frame: Array<'py, bool>,
    shift: Array<'py, i64>,
}

pub fn unpack<'py>(py: Python<'py>, config: &Config, (tdata, tuser): Packet) -> Unpacked<'py> {
    let (words, port) = (internal::output_words(config, tdata), Shape::of(config).output);
    let sidebands = || tuser.iter().map(|&tuser| Sideband::from_tuser(tuser));
    Unpacked {
        values: PyArray1::from_iter(py, words.into_iter().map(|word| as_numpy::value(port, word))),
        index: PyArray1::from_iter(py, sidebands().map(|sideband| sideband.index.into())),
        inverse: PyArray1::from_iter(py, sidebands().map(|sideband| sideband.inverse)),
        saturated: PyArray1::from_iter(py, sidebands().map(|sideband| sideband.saturated)),
        bad_frame: PyArray1::from_iter(py, sidebands().map(|sideband| sideband.bad_frame)),
        shift: PyArray1::from_iter(py, sidebands().map(|sideband| sideband.shift.into())),
    }
}
