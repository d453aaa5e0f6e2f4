//! The files that a run writes. None takes its name before the run has ended.

use std::{io::Write, path::PathBuf};

use anyhow::{Result, bail};
use num_complex::Complex64;
use rtlfft_cosim::{Outcome, internal::as_numpy};
use rtlfft_hdl::{
    Config,
    internal::{Port, Shape},
};
use rtlfft_model::Direction;
use rtlfft_signal::{OutputFile, Writer, internal::create_real};
use rtlfft_tools::progress;

use super::Args;
use crate::{plot::PlotFile, stimulus::Stimulus};

pub struct Outputs {
    results: Option<Writer>,
    hex_in: Option<OutputFile>,
    hex_out: Option<OutputFile>,
    plot: Option<PlotFile>,
    trace: Option<OutputFile>,
    /// The input's value for one LSB, or `None` to write the core's own integers.
    input_lsb: Option<f64>,
}

impl Outputs {
    /// `port` is the core's output, unless it has no words.
    pub fn create(args: &Args, stimulus: &Stimulus, port: Option<Port>) -> Result<Self> {
        if let Some(path) = args
            .trace
            .as_ref()
            .filter(|path| !path.extension().is_some_and(|e| e.eq_ignore_ascii_case("vcd")))
        {
            bail!("{}: a waveform's name must end in .vcd", path.display());
        }

        let inputs = stimulus.paths();
        let plain = |path: &Option<PathBuf>| path.as_ref().map(|path| OutputFile::create(path, inputs)).transpose();
        let results = args
            .output
            .as_ref()
            .map(|path| match (port.and_then(as_numpy::heading), port) {
                (Some(heading), _) => create_real(path, inputs, heading),
                (None, Some(port)) if !port.is_float() => Writer::create_with_width(path, inputs, port.width),
                (None, _) => Writer::create(path, inputs),
            });
        let results = results.transpose()?;
        Ok(Self {
            hex_in: plain(&args.hex_in)?,
            hex_out: plain(&args.hex_out)?,
            plot: args
                .plot
                .as_ref()
                .map(|path| PlotFile::create(path, inputs))
                .transpose()?,
            trace: plain(&args.trace)?,
            input_lsb: (!args.stimulus.raw && !results.as_ref().is_some_and(Writer::holds_words))
                .then(|| stimulus.lsb()),
            results,
        })
    }

    /// Where the simulator writes its waveform.
    pub fn trace_path(&self) -> Option<PathBuf> {
        self.trace.as_ref().map(|file| file.temp_path().to_owned())
    }

    pub fn write(&mut self, config: &Config, outcome: &Outcome) -> Result<()> {
        if let Some(file) = &mut self.hex_in {
            file.write_all(outcome.input_hex().as_bytes())?;
        }
        if let Some(file) = &mut self.hex_out {
            file.write_all(outcome.output_hex().as_bytes())?;
        }
        let (size, shape) = (outcome.frame.size(config), Shape::of(config));
        let values = [outcome.prefix, outcome.results]
            .into_iter()
            .flat_map(|words| as_numpy::values(shape.output, words));
        self.write_results(values, shape, size, outcome.shift, outcome.frame.direction)
    }

    /// Writes the values that a core of this `shape` gave for a frame of `size` points.
    pub fn write_results(
        &mut self,
        values: impl Iterator<Item = Complex64>,
        shape: Shape,
        size: usize,
        shift: u32,
        direction: Direction,
    ) -> Result<()> {
        let Some(writer) = &mut self.results else { return Ok(()) };
        let unit = self
            .input_lsb
            .map_or(1.0, |lsb| as_numpy::unit(shape, size, shift, direction, lsb));
        Ok(writer.write(&values.map(|value| value * unit).collect::<Vec<_>>())?)
    }

    /// A failed run keeps only its waveform, which is how the fault will be found.
    pub fn finish(self, passed: bool, draw: impl FnOnce(PlotFile) -> Result<()>) -> Result<()> {
        self.trace.map(OutputFile::commit).transpose()?;
        if passed {
            self.plot.map(draw).transpose()?;
            self.results.map(Writer::finish).transpose()?;
            [self.hex_in, self.hex_out]
                .into_iter()
                .flatten()
                .try_for_each(OutputFile::commit)?;
        } else if self.results.is_some() || self.hex_in.is_some() || self.hex_out.is_some() || self.plot.is_some() {
            progress::notice("a check failed, so no results were written");
        }
        Ok(())
    }
}
