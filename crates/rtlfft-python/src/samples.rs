//! From a file to floats, and from floats to a core's integers.

use std::path::PathBuf;

use num_complex::Complex64;
use numpy::{PyArray1, PyArrayMethods};
use pyo3::prelude::*;
use rtlfft::file_args;
use rtlfft_hdl::{Config, Param};
use rtlfft_signal::internal::{Quantizer, Values};

use crate::{
    cancellation::abandonable,
    error::{Error, with_file_keywords},
    frames::{element, shown},
    keywords::configure,
    transform::{Array, sized, zeros},
};

const BLOCK: usize = 1 << 14;

/// The values, whether they are complex, and the notices. Each option's value is the command's text for it.
#[pyfunction]
pub fn read(
    py: Python<'_>,
    path: PathBuf,
    options: Vec<(String, String)>,
) -> PyResult<(Array<'_, Complex64>, bool, Vec<String>)> {
    let (of_core, of_file): (Vec<_>, Vec<_>) = options
        .into_iter()
        .partition(|(name, _)| ["in_width", "channels"].contains(&name.as_str()));
    let config = configure(py, None, &of_core)?;
    let mut words = Vec::new();
    for (name, value) in of_file {
        match (file_args::names().find(|(known, _)| *known == name), value.as_str()) {
            (None, _) => return Err(Error::Value(format!("read has no option {name}")).into()),
            (Some((_, true)), "0") => {}
            (Some((_, true)), "1") => words.push(format!("--{name}")),
            (Some((_, true)), _) => {
                return Err(Error::Value(format!("{name} must be True or False, not {value}")).into());
            }
            _ => words.push(format!("--{}={value}", file_args::for_input(&name))),
        }
    }
    let mut options = file_args::parse(words).map_err(Error::of_file)?;
    // Nothing is scaled, so the file need not be read twice to find its peak.
    (options.channels, options.raw) = (Some(config.channels()), true);

    let (values, is_complex, notices) = abandonable(py, move |stop| {
        let (mut file, mut values) = (
            Values::open(&path, &options, config.get(Param::InWidth)).map_err(Error::of_file)?,
            Vec::new(),
        );
        while file.read(&mut values, BLOCK).map_err(Error::of_file)? > 0 {
            stop.check()?;
        }
        let notices = file
            .take_notices()
            .into_iter()
            .chain(file.hints())
            .map(|notice| with_file_keywords(&notice));
        Ok((values, file.is_complex(), notices.collect()))
    })?;
    Ok((PyArray1::from_vec(py, values), is_complex, notices))
}

pub fn quantize<'py>(
    py: Python<'py>,
    config: &Config,
    (values, shape): (&[Complex64], &[usize]),
    full_scale: f64,
    may_clip: bool,
) -> PyResult<Array<'py, Complex64>> {
    if !(full_scale > 0.0 && full_scale.is_finite()) {
        return Err(Error::Value(format!("full_scale must be a finite number above 0, not {full_scale}")).into());
    }
    let result = zeros(py, values.len())?;
    let mut borrowed = result.readwrite();
    let places = borrowed.as_slice_mut()?;
    sized(py, values.len(), |stop| {
        let (mut quantizer, mut integer) = (Quantizer::new(config.get(Param::InWidth), Some(full_scale)), Vec::new());
        for (number, (&value, place)) in values.iter().zip(places).enumerate() {
            stop.check()?;
            integer.clear();
            quantizer.convert(&[value], &mut integer);
            if value.is_nan() || quantizer.clipped > 0 && !may_clip {
                let rule = match value.is_nan() {
                    true => "which is not a number".to_owned(),
                    false => format!(
                        "and a component must be from -{full_scale} to below {full_scale}; raise full_scale, or say clip=True"
                    ),
                };
                return Err(Error::Value(format!(
                    "{} is {}, {rule}",
                    element("x", shape, number, None),
                    shown(value)
                )));
            }
            *place = Complex64::new(integer[0].re as f64, integer[0].im as f64);
        }
        Ok(())
    })?;
    drop(borrowed);
    Ok(result)
}
