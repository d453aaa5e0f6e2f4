//! One configuration, as `rtlfft.Core` holds it.

use std::{path::PathBuf, sync::OnceLock};

use num_complex::Complex64;
use numpy::PyReadonlyArray1;
use pyo3::{exceptions::PyOSError, prelude::*};
use rtlfft::{config_args::ConfigArgs, export};
use rtlfft_cosim::{RunOptions, as_numpy};
use rtlfft_hdl::{Config, Param, Sources, Window, shape::Shape};
use rtlfft_model::{Direction, Model};

use crate::{
    beats::{self, Packet, Unpacked},
    cosimulate::{self, Cosimulated},
    fault::{Fault, keyword, with_keywords},
    frames::{Arrays, Frames},
    patience::abandonable,
    samples,
    transform::{self, Array, Transformed},
};

fn number<T: std::str::FromStr>(name: &str, text: &str) -> Result<T, Fault> {
    let is_whole = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let rule = if is_whole { "is too large" } else { "must be a whole number from 0" };
    text.parse().ok().filter(|_| is_whole).ok_or_else(|| Fault::Value(format!("{name} {rule}: {text}")))
}

/// Each keyword's value is the command's text for it.
pub fn configure(core: Option<String>, keywords: &[(String, String)]) -> Result<Config, Fault> {
    let mut choice = ConfigArgs { cores: Vec::from_iter(core), ..ConfigArgs::default() };
    for (name, text) in keywords {
        let param = Param::ALL.iter().copied().find(|&param| keyword(param) == *name);
        match param {
            None if name == "points" => choice.points.push(number(name, text)?),
            None => return Err(Fault::Value(format!("no core has a parameter {name}"))),
            Some(Param::Window) => {
                let window: Window =
                    text.parse().map_err(|error| Fault::Value(format!("window is {text}: {error}")))?;
                choice.settings.push((Param::Window, vec![window as u32]));
            }
            Some(param) => choice.settings.push((param, vec![number(name, text)?])),
        }
    }
    choice.single().map_err(Fault::value)
}

#[pyclass(frozen, module = "rtlfft._native")]
pub struct Core {
    config: Config,
    rtl: Option<PathBuf>,
    model: OnceLock<Model>,
}

impl Core {
    fn sources(&self) -> Result<Sources, Fault> {
        let read = self
            .rtl
            .as_deref()
            .map(|dir| Sources::read_from(dir).map_err(|error| Fault::Value(format!("rtl: {error}"))));
        read.unwrap_or_else(|| Ok(Sources::embedded()))
    }
}

#[pymethods]
impl Core {
    #[new]
    fn new(core: Option<String>, keywords: Vec<(String, String)>, rtl: Option<PathBuf>) -> PyResult<Self> {
        let core = Self { config: configure(core, &keywords)?, rtl, model: OnceLock::new() };
        core.rtl.as_ref().map(|_| core.sources()).transpose()?;
        Ok(core)
    }

    /// The command's options for it, less those at their defaults.
    #[getter]
    fn options(&self) -> String {
        self.config.to_string()
    }

    #[getter]
    fn name(&self) -> &'static str {
        self.config.core().name()
    }

    #[getter]
    fn points(&self) -> usize {
        self.config.points()
    }

    #[getter]
    fn module(&self) -> String {
        self.config.core().module()
    }

    #[getter]
    fn parameters(&self) -> Vec<(&'static str, u32)> {
        self.config.parameters()
    }

    #[getter]
    fn latency(&self) -> u32 {
        self.config.latency()
    }

    #[getter]
    fn period(&self) -> u32 {
        self.config.period()
    }

    #[getter]
    fn gain(&self) -> Option<f64> {
        let (config, shape) = (&self.config, Shape::of(&self.config));
        let unit = as_numpy::unit(shape.output.kind, config.points(), config.get(Param::Shift), Direction::Forward);
        (!shape.gives_powers() && !config.is_on(Param::BlockFloat)).then_some(1.0 / unit)
    }

    /// The bytes of `tdata` at the input and at the output.
    #[getter]
    fn tdata_bytes(&self) -> (usize, usize) {
        (self.config.input_tdata_width() / 8, self.config.output_tdata_width() / 8)
    }

    #[getter]
    fn gives_real_values(&self) -> bool {
        Shape::of(&self.config).output.parts() == 1
    }

    fn output_length(&self, arrays: Arrays) -> PyResult<usize> {
        Ok(Frames::new(&self.config, &arrays)?.output_length(0)?)
    }

    fn transform<'py>(&self, py: Python<'py>, arrays: Arrays) -> PyResult<Transformed<'py>> {
        let model = py.detach(|| self.model.get_or_init(|| Model::new(&self.config)));
        transform::transform(py, model, &Frames::new(&self.config, &arrays)?)
    }

    fn cosimulate<'py>(
        &self,
        py: Python<'py>,
        arrays: Arrays,
        pause: &str,
        stall: &str,
        seed: &str,
    ) -> PyResult<Cosimulated<'py>> {
        let mut options = RunOptions::default();
        (options.pause_percent, options.stall_percent) = (number("pause", pause)?, number("stall", stall)?);
        options.seed = number("seed", seed)?;
        options.check().map_err(Fault::value)?;
        cosimulate::cosimulate(py, self.sources()?, &Frames::new(&self.config, &arrays)?, &options)
    }

    fn quantise<'py>(
        &self,
        py: Python<'py>,
        values: PyReadonlyArray1<Complex64>,
        shape: Vec<usize>,
        full_scale: f64,
        clip: bool,
    ) -> PyResult<Array<'py, Complex64>> {
        samples::quantise(py, &self.config, (values.as_slice()?, &shape), full_scale, clip)
    }

    fn pack(&self, py: Python, arrays: Arrays, is_output: bool) -> PyResult<Vec<Packet>> {
        beats::pack(py, &Frames::new(&self.config, &arrays)?, is_output)
    }

    fn unpack<'py>(&self, py: Python<'py>, tdata: Vec<u8>, tuser: Vec<u32>) -> Unpacked<'py> {
        beats::unpack(py, &self.config, (tdata, tuser))
    }

    fn export(&self, py: Python, out: PathBuf, name: Option<String>, force: bool) -> PyResult<Vec<String>> {
        let (config, rtl) = (self.config.clone(), self.sources()?);
        let files = abandonable(py, move |_| export::files(&config, &rtl, name.as_deref()).map_err(Fault::value))?;
        let written = py.detach(|| export::write(&out, &files, force));
        written.map_err(|error| PyOSError::new_err(with_keywords(&error.to_string())))?;
        Ok(files.into_iter().map(|(path, _)| path).collect())
    }
}
