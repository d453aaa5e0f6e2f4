//! The bit-exact model over many frames, on all of the machine's cores.

use std::{ops::Range, thread};

use num_complex::Complex64;
use numpy::{Element, PyArray1, PyArrayMethods};
use pyo3::prelude::*;
use rtlfft_cosim::internal::as_numpy;
use rtlfft_model::Model;

use crate::{
    cancellation::{Stop, stoppable},
    error::Error,
    frames::Frames,
};

/// Fewer samples than this take less time than a thread is worth, and too little to interrupt.
const SAMPLES_FOR_A_THREAD: usize = 1 << 15;

pub type Array<'py, T> = Bound<'py, PyArray1<T>>;

/// Where each output frame starts and the last ends; each value and its flag; each frame's shift and its unit.
pub type Transformed<'py> = (
    Array<'py, usize>,
    Array<'py, Complex64>,
    Array<'py, bool>,
    Array<'py, u32>,
    Array<'py, f64>,
);

/// Numpy allocates it, so that too large an array is a `MemoryError`.
pub fn zeros<T: Element>(py: Python<'_>, length: usize) -> PyResult<Array<'_, T>> {
    Ok(py
        .import("numpy")?
        .call_method1("zeros", (length, numpy::dtype::<T>(py)))?
        .cast_into()?)
}

/// Runs `work` without the GIL, and where Ctrl-C can stop it if it is long.
pub fn sized<T: Send>(py: Python, samples: usize, work: impl FnOnce(&Stop) -> Result<T, Error> + Send) -> PyResult<T> {
    if samples < SAMPLES_FOR_A_THREAD {
        Ok(py.detach(|| work(&Stop::default()))?)
    } else {
        stoppable(py, work)
    }
}

/// Checks each frame's length and settings, and says where each output frame starts and the last ends.
pub fn output_starts(frames: &Frames, stop: &Stop) -> Result<Vec<usize>, Error> {
    let (mut starts, mut end) = (vec![0], 0);
    for number in frames.numbers() {
        stop.check()?;
        let length = frames.output_length(number)?;
        if (number + 1).is_multiple_of(frames.group()) {
            end += length;
            starts.push(end);
        }
    }
    Ok(starts)
}

/// One thread's output frames.
struct Share<'a> {
    numbers: Range<usize>,
    values: &'a mut [Complex64],
    saturated: &'a mut [bool],
    shifts: &'a mut [u32],
    units: &'a mut [f64],
}

impl<'a> Share<'a> {
    /// Takes the frames before `end` away.
    fn split_off(&mut self, end: usize, starts: &[usize]) -> Self {
        fn head<'a, T>(slice: &mut &'a mut [T], length: usize) -> &'a mut [T] {
            slice.split_off_mut(..length).unwrap_or_default()
        }
        let numbers = std::mem::replace(&mut self.numbers.start, end)..end;
        let length = starts[end] - starts[numbers.start];
        Self {
            values: head(&mut self.values, length),
            saturated: head(&mut self.saturated, length),
            shifts: head(&mut self.shifts, numbers.len()),
            units: head(&mut self.units, numbers.len()),
            numbers,
        }
    }

    fn fill(mut self, mut model: Model, frames: &Frames, starts: &[usize], stop: &Stop) -> Result<(), Error> {
        let (config, port, group) = (frames.config, frames.ports.output, frames.group());
        for number in self.numbers.start * group..self.numbers.end * group {
            stop.check()?;
            let mut frame = frames.frame(number)?;
            let (size, added, settings) = (frame.size(config), frame.added(config), frame.settings());
            let transformed = model
                .transform_with(&mut frame.samples, settings)
                .map_err(Error::refusal)?;
            if frame.samples.is_empty() {
                continue;
            }
            let own = self.split_off(number / group + 1, starts);
            own.values[added..]
                .iter_mut()
                .zip(as_numpy::values(port, &frame.samples))
                .for_each(|(to, from)| *to = from);
            // Going round again gives a real signal's last bin the flag of the word that held it.
            own.saturated[added..]
                .iter_mut()
                .zip(transformed.saturated.iter().cycle())
                .for_each(|(to, from)| *to = *from);
            own.values.copy_within(own.values.len() - added.., 0);
            own.saturated.copy_within(own.saturated.len() - added.., 0);
            own.shifts[0] = if port.is_amplitude() { transformed.shift } else { 0 };
            own.units[0] = as_numpy::unit(frames.ports, size, transformed.shift, frame.direction, 1.0);
        }
        Ok(())
    }
}

pub fn transform<'py>(py: Python<'py>, model: &Model, frames: &Frames) -> PyResult<Transformed<'py>> {
    let starts = sized(py, frames.samples(), |stop| output_starts(frames, stop))?;
    let count = starts.len() - 1;
    let (values, saturated) = (zeros(py, starts[count])?, zeros(py, starts[count])?);
    let (shifts, units) = (zeros(py, count)?, zeros(py, count)?);

    let mut borrowed = (
        values.readwrite(),
        saturated.readwrite(),
        shifts.readwrite(),
        units.readwrite(),
    );
    let mut rest = Share {
        numbers: 0..count,
        values: borrowed.0.as_slice_mut()?,
        saturated: borrowed.1.as_slice_mut()?,
        shifts: borrowed.2.as_slice_mut()?,
        units: borrowed.3.as_slice_mut()?,
    };
    sized(py, frames.samples(), |stop| {
        let threads = match frames.samples() / SAMPLES_FOR_A_THREAD {
            0 => 1,
            // Each frame needs those before it.
            _ if frames.ports.overlaps() => 1,
            worthwhile => thread::available_parallelism().map_or(1, usize::from).min(worthwhile),
        };
        let fill = |share: Share| share.fill(model.clone(), frames, &starts, stop);
        thread::scope(|scope| {
            let first = rest.split_off(count / threads, &starts);
            let shares = (2..=threads).map(|thread| rest.split_off(count * thread / threads, &starts));
            let workers: Vec<_> = shares.map(|share| scope.spawn(move || fill(share))).collect();
            // In this order, the error is the first in the array.
            fill(first)?;
            workers
                .into_iter()
                .try_for_each(|worker| worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
        })
    })?;
    drop(borrowed);
    Ok((PyArray1::from_vec(py, starts), values, saturated, shifts, units))
}
