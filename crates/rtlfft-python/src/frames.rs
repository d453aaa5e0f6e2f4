//! The caller's array and settings, as checked frames.

use std::ops::Range;

use num_complex::Complex64;
use numpy::PyReadonlyArray1;
use pyo3::prelude::*;
use rtlfft::stimulus::group_size;
use rtlfft_cosim::{
    Frame,
    internal::{as_numpy, check_settings},
};
use rtlfft_hdl::{
    Config, Terms,
    internal::{Port, Shape, check_group},
};
use rtlfft_model::{Direction, Sample};

use crate::error::Error;

/// `rtlfft._arrays.Frames`.
#[derive(FromPyObject)]
pub struct Arrays<'py> {
    values: PyReadonlyArray1<'py, Complex64>,
    starts: PyReadonlyArray1<'py, usize>,
    shape: Vec<usize>,
    length: usize,
    inverse: Option<PyReadonlyArray1<'py, Complex64>>,
    prefix: Option<PyReadonlyArray1<'py, Complex64>>,
    shift: Option<PyReadonlyArray1<'py, Complex64>>,
    average: Option<String>,
    peak_hold: bool,
}

pub struct Frames<'a> {
    pub config: &'a Config,
    pub ports: Shape,
    values: &'a [Complex64],
    /// Where each frame starts in `values`, and where the last ends.
    starts: &'a [usize],
    /// Of the array of frames, for messages.
    shape: &'a [usize],
    /// Of a frame, where there is none to tell.
    length: usize,
    settings: [(&'static str, Option<&'a [Complex64]>); 3],
    log2_frames: u32,
    peak_hold: bool,
}

/// `name[2, 17]`, for element `number` of an array of this shape, and a place in that.
pub fn element(name: &str, shape: &[usize], mut number: usize, place: Option<usize>) -> String {
    let mut indices = Vec::from_iter(place);
    for &length in shape.iter().rev() {
        indices.insert(0, number % length.max(1));
        number /= length.max(1);
    }
    if indices.is_empty() {
        name.to_owned()
    } else {
        format!("{name}{indices:?}")
    }
}

/// As Python would write it.
pub fn shown(value: Complex64) -> String {
    let component = |component: f64| format!("{component:?}").trim_end_matches(".0").to_lowercase();
    let sign = if value.im.is_sign_negative() && !value.im.is_nan() {
        ""
    } else {
        "+"
    };
    if value.im == 0.0 {
        component(value.re)
    } else {
        format!("{}{sign}{}j", component(value.re), component(value.im))
    }
}

impl<'a> Frames<'a> {
    pub fn new(config: &'a Config, arrays: &'a Arrays) -> PyResult<Self> {
        let parsed =
            |text: &String| group_size(text).map_err(|rule| Error::Value(format!("average is {text}: {rule}")));
        let (average, peak_hold) = (arrays.average.as_ref().map(parsed).transpose()?, arrays.peak_hold);
        if average.is_some() || peak_hold {
            check_group(config, average.unwrap_or(1)).map_err(Error::refusal)?;
        }
        let (group, along_axis) = (average.unwrap_or(1), arrays.shape.last().copied().unwrap_or(1));
        let ports = Shape::of(config);
        for (name, frames) in [("average", group as usize), ("rows", ports.batch)] {
            if !along_axis.is_multiple_of(frames) {
                let cause = format!("{name}={frames} needs a multiple of {frames} frames on the last axis but one");
                return Err(Error::Value(format!("{cause}, and x has {along_axis}")).into());
            }
        }
        if ports.overlaps() && arrays.shape.len() > 1 {
            return Err(
                Error::Value("these frames overlap, so x must be one signal's: two axes at most".into()).into(),
            );
        }

        let each =
            |array: &'a Option<PyReadonlyArray1<Complex64>>| array.as_ref().map(|array| array.as_slice()).transpose();
        let frames = Self {
            config,
            ports,
            values: arrays.values.as_slice()?,
            starts: arrays.starts.as_slice()?,
            shape: &arrays.shape,
            length: arrays.length,
            settings: [
                ("inverse", each(&arrays.inverse)?),
                ("prefix", each(&arrays.prefix)?),
                ("shift", each(&arrays.shift)?),
            ],
            log2_frames: group.ilog2(),
            peak_hold,
        };
        // This also finds a wrong length where there is no frame.
        frames.outline(0)?;
        Ok(frames)
    }

    pub fn numbers(&self) -> Range<usize> {
        0..self.starts.len().saturating_sub(1)
    }

    pub fn samples(&self) -> usize {
        self.values.len()
    }

    /// The frames that go in for each that comes out.
    pub fn group(&self) -> usize {
        self.ports.batch << self.log2_frames
    }

    fn setting(&self, which: usize, number: usize) -> Result<Option<u32>, Error> {
        let (name, values) = self.settings[which];
        let Some(&value) = values.and_then(|values| values.get(number)) else {
            return Ok(None);
        };
        let (rule, most) = if name == "inverse" {
            ("True or False", 1)
        } else {
            ("a whole number from 0", u32::MAX)
        };
        match value.re as u32 {
            whole if Complex64::from(f64::from(whole)) == value && whole <= most => Ok(Some(whole)),
            _ => Err(Error::Value(format!(
                "{} must be {rule}, not {}",
                element(name, self.shape, number, None),
                shown(value)
            ))),
        }
    }

    /// A frame's size, and the frame with no samples yet.
    fn outline(&self, number: usize) -> Result<(usize, Frame), Error> {
        let refused = |cause: &dyn std::fmt::Display| {
            Error::Value(format!("{}: {cause}", element("x", self.shape, number, None)))
        };
        let is_inverse = match (
            self.setting(0, number)?.map(|asked| asked == 1),
            self.ports.fixed_inverse,
        ) {
            (Some(asked), Some(fixed)) if asked != fixed => {
                return Err(refused(
                    &"this core has one direction, so a frame cannot choose its own with inverse",
                ));
            }
            (asked, fixed) => asked.or(fixed).unwrap_or(false),
        };
        let mut frame = Frame::new(Vec::new(), Direction::inverse_if(is_inverse));
        (frame.prefix, frame.shift) = (self.setting(1, number)?.unwrap_or(0) as usize, self.setting(2, number)?);
        (frame.log2_frames, frame.peak_hold) = (self.log2_frames, self.peak_hold);

        let length = self
            .starts
            .get(number + 1)
            .map_or(self.length, |end| end - self.starts[number]);
        let port = self.ports.input;
        let length_at = |size| match port.lead {
            Some(_) => port.values_in(number as u64, size),
            None => frame.stripped(self.config) + port.unpacked_values(size),
        };
        let Some(size) = self.config.frame_sizes().find(|&size| length_at(size) == length) else {
            let lengths: Vec<_> = self
                .config
                .frame_sizes()
                .map(|size| length_at(size).to_string())
                .collect();
            let with = if frame.stripped(self.config) > 0 {
                " with that prefix"
            } else {
                ""
            };
            return Err(refused(&format!(
                "a frame's length must be {}{with}, not {length}",
                lengths.join(" or ")
            )));
        };
        check_settings(&frame, self.config, size).map_err(|error| refused(&error.in_terms(Terms::Keywords)))?;
        Ok((size, frame))
    }

    /// With no frames at all, `number` may still be 0.
    pub fn output_length(&self, number: usize) -> Result<usize, Error> {
        let (size, frame) = self.outline(number)?;
        Ok(frame.added(self.config) + self.ports.output.unpacked_values(size))
    }

    pub fn frame(&self, number: usize) -> Result<Frame, Error> {
        let (_, mut frame) = self.outline(number)?;
        let (port, values) = (
            self.ports.input,
            &self.values[self.starts[number]..self.starts[number + 1]],
        );
        frame.samples.reserve_exact(values.len());
        for (place, &value) in values.iter().enumerate() {
            let is_real = as_numpy::is_real_at(port, place, values.len());
            let word = if port.is_float() {
                float(value)
            } else {
                integer(port, is_real, value)
            };
            frame.samples.push(word.map_err(|rule| {
                let element = match port.lead {
                    Some(_) => element("x", &[], 0, Some(self.starts[number] + place)),
                    None => element("x", self.shape, number, Some(place)),
                };
                Error::Value(format!("{element} is {}, {rule}", shown(value)))
            })?);
        }
        as_numpy::pack(port, &mut frame.samples);
        frame.received_prefix = frame.samples.drain(..frame.stripped(self.config)).collect();
        Ok(frame)
    }
}

/// A NaN and an infinity are inputs like any other, but a finite value must not become one.
fn float(value: Complex64) -> Result<Sample, String> {
    let overflows = |component: f64| component.is_finite() && (component as f32).is_infinite();
    if overflows(value.re) || overflows(value.im) {
        Err("which is too large for single precision".to_owned())
    } else {
        Ok(as_numpy::float_word(value))
    }
}

#[inline]
fn integer(port: Port, is_real: bool, value: Complex64) -> Result<Sample, String> {
    let (sample, rail) = (Sample::new(value.re as i64, value.im as i64), 1 << (port.width - 1));
    if value.is_nan() {
        Err("which is not a number".to_owned())
    } else if !(-rail..rail).contains(&sample.re) || !(-rail..rail).contains(&sample.im) {
        Err(format!(
            "outside the {} to {} of in_width={}",
            -rail,
            rail - 1,
            port.width
        ))
    } else if Complex64::new(sample.re as f64, sample.im as f64) != value {
        Err("which is no integer; Core.quantize scales and rounds".to_owned())
    } else if is_real && sample.im != 0 {
        Err("and this core takes a real value there".to_owned())
    } else {
        Ok(sample)
    }
}
