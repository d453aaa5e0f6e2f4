//! `tdata` and `tuser`, as a testbench sees them.

use num_complex::Complex64;
use numpy::PyArray1;
use pyo3::prelude::*;
use rtlfft_cosim::{Beats, Labels, Outcome, RunOptions, as_numpy, run_model};
use rtlfft_hdl::{Config, shape::Shape};

use crate::{
    fault::Fault,
    frames::Frames,
    transform::{Array, sized},
};

/// The bytes of a frame's `tdata`, low first, and each beat's `tuser`.
pub type Packet = (Vec<u8>, Vec<u32>);

/// The frames on one of the ports.
pub fn pack(py: Python, frames: &Frames, is_output: bool) -> PyResult<Vec<Packet>> {
    sized(py, frames.samples(), |stop| {
        let mut packets = Vec::new();
        let input = frames.numbers().map(|number| stop.check().and_then(|()| frames.frame(number)));
        run_model(frames.config, input, &RunOptions::default(), |outcome: &Outcome| {
            let beats = if is_output { outcome.output_beats() } else { outcome.input_beats() };
            let tuser: Vec<_> = beats.control.iter().map(|beat| beat.user).collect();
            packets.extend((!tuser.is_empty()).then_some((beats.data, tuser)));
            Ok::<_, Fault>(())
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
    let (mut beats, port) = (Beats::for_output(config), Shape::of(config).output);
    beats.data = tdata;
    let labels = || tuser.iter().map(|&tuser| Labels::from_tuser(tuser));
    Unpacked {
        values: PyArray1::from_iter(py, beats.samples_from(0).map(|word| as_numpy::value(port, word))),
        index: PyArray1::from_iter(py, labels().map(|labels| labels.index.into())),
        inverse: PyArray1::from_iter(py, labels().map(|labels| labels.inverse)),
        saturated: PyArray1::from_iter(py, labels().map(|labels| labels.saturated)),
        bad_frame: PyArray1::from_iter(py, labels().map(|labels| labels.bad_frame)),
        shift: PyArray1::from_iter(py, labels().map(|labels| labels.shift.into())),
    }
}
