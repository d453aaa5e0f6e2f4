//! One configuration, as `rtlfft.Core` holds it.

use std::{path::PathBuf, sync::OnceLock};

use num_complex::Complex64;
use numpy::PyReadonlyArray1;
use pyo3::prelude::*;
use rtlfft_cosim::{
    RunOptions,
    internal::{Packet, as_numpy},
};
use rtlfft_hdl::{Config, Param, Sources, internal::Shape};
use rtlfft_model::{Direction, Model};

use crate::{
    beats::{self, Unpacked},
    cancellation::abandonable,
    cosimulate::{self, Cosimulated},
    error::Error,
    export,
    frames::{Arrays, Frames},
    keywords::{configure, number, percent},
    samples,
    transform::{self, Array, Transformed},
};

#[pyclass(frozen, module = "rtlfft._native")]
pub struct Core {
    config: Config,
    rtl: Option<PathBuf>,
    model: OnceLock<Model>,
}

impl Core {
    fn sources(&self) -> Result<Sources, Error> {
        export::sources(self.rtl.as_deref())
    }
}

#[pymethods]
impl Core {
    #[new]
    fn new(py: Python, core: Option<String>, keywords: Vec<(String, String)>, rtl: Option<PathBuf>) -> PyResult<Self> {
        let core = Self {
            config: configure(py, core, &keywords)?,
            rtl,
            model: OnceLock::new(),
        };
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
        let unit = as_numpy::unit(
            shape,
            config.points(),
            config.get(Param::Shift),
            Direction::Forward,
            1.0,
        );
        (shape.is_transform && shape.output.is_amplitude() && !config.is_on(Param::BlockFloat)).then_some(1.0 / unit)
    }

    /// The bytes of `tdata` at the input and at the output.
    #[getter]
    fn tdata_bytes(&self) -> (usize, usize) {
        (
            self.config.input_tdata_width() / 8,
            self.config.output_tdata_width() / 8,
        )
    }

    #[getter]
    fn gives_real_values(&self) -> bool {
        Shape::of(&self.config).output.components() == 1
    }

    #[getter]
    fn has_floats(&self) -> bool {
        Shape::of(&self.config).output.is_float()
    }

    /// If it takes a stream, the values that complete its first frame, and each later one.
    #[getter]
    fn stream(&self) -> Option<(usize, usize)> {
        let port = Shape::of(&self.config).input;
        port.lead.map(|lead| (lead, port.values(self.config.points())))
    }

    /// The frames that go in together, and those that then come out.
    #[getter]
    fn batch(&self) -> (usize, usize) {
        let shape = Shape::of(&self.config);
        (shape.batch, shape.output.packets)
    }

    fn output_length(&self, arrays: Arrays) -> PyResult<usize> {
        Ok(Frames::new(&self.config, &arrays)?.output_length(0)? / self.batch().1)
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
        (options.pause_percent, options.stall_percent) = (percent("pause", pause)?, percent("stall", stall)?);
        options.seed = number("seed", seed)?;
        cosimulate::cosimulate(py, self.sources()?, &Frames::new(&self.config, &arrays)?, &options)
    }

    fn quantize<'py>(
        &self,
        py: Python<'py>,
        values: PyReadonlyArray1<Complex64>,
        shape: Vec<usize>,
        full_scale: f64,
        clip: bool,
    ) -> PyResult<Array<'py, Complex64>> {
        samples::quantize(py, &self.config, (values.as_slice()?, &shape), full_scale, clip)
    }

    fn pack(&self, py: Python, arrays: Arrays, is_output: bool) -> PyResult<Vec<Packet>> {
        beats::pack(py, &Frames::new(&self.config, &arrays)?, is_output)
    }

    fn unpack<'py>(&self, py: Python<'py>, tdata: Vec<u8>, tuser: Vec<u32>) -> Unpacked<'py> {
        beats::unpack(py, &self.config, (tdata, tuser))
    }

    fn export(&self, py: Python, out: PathBuf, name: Option<String>, force: bool) -> PyResult<Vec<String>> {
        let (config, rtl) = (self.config.clone(), self.sources()?);
        let files = abandonable(py, move |_| {
            rtlfft_export::files(&config, &rtl, name.as_deref()).map_err(Error::refusal)
        })?;
        export::write(py, &out, files, force)
    }
}
