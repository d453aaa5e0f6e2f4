//! The options that choose the input and its frames.

use std::path::PathBuf;

use anyhow::Result;
use clap::{Arg, ArgMatches, Command, FromArgMatches, value_parser};
use rtlfft_cosim::Frame;
use rtlfft_hdl::{Config, Param, Window, internal::check_group};
use rtlfft_model::Signal;
use rtlfft_signal::ReadOptions;

use crate::{config_args::ConfigArgs, file_args::FileArgs};

#[derive(clap::Args, Clone, Debug, Default)]
#[command(next_help_heading = "Input")]
pub struct StimulusArgs {
    /// A file of samples, or `-` for standard input. It may be text, a memory file, an instrument's export, VCD, WAV, raw, SigMF, NumPy, MATLAB or JSON
    #[arg(long, value_name = "FILE")]
    pub input: Option<PathBuf>,
    #[command(flatten)]
    file: FileArgs<false>,
    /// The file's value that maps to 2^(IN_WIDTH-1) [default: an integer format's range, or the power of two above the peak]
    #[arg(
        long,
        requires = "input",
        conflicts_with = "raw",
        value_name = "F",
        allow_negative_numbers = true
    )]
    pub full_scale: Option<f64>,
    /// No scaling either way: the files hold the core's own integers
    #[arg(long)]
    pub raw: bool,
    /// A built-in signal in place of a file. It is noise, full-noise, tone, square, impulse or mixed [default: noise]
    #[arg(long, conflicts_with = "input", value_name = "KIND")]
    pub signal: Option<Signal>,
    /// Seeds the built-in signal, the idle cycles, the backpressure and the power-up state
    #[arg(long, default_value_t = 1)]
    pub seed: u64,
    /// Stop after this many frames
    #[arg(long, value_name = "COUNT", value_parser = value_parser!(u64).range(1..))]
    pub frames: Option<u64>,
    #[command(flatten)]
    pub shared: SharedArgs,
}

/// Two options that [`ConfigArgs`] declares, as some cores have them for parameters.
#[derive(Clone, Debug, Default)]
pub struct SharedArgs {
    pub inverse: bool,
    pub window: Window,
}

impl clap::Args for SharedArgs {
    fn augment_args(command: Command) -> Command {
        let with = |words: &'static str| {
            move |arg: Arg| {
                let own = arg.get_help().map(ToString::to_string).unwrap_or_default();
                arg.help(format!("{words}. As a parameter: {own}"))
            }
        };
        command.mut_arg("inverse", with("Run inverse transforms")).mut_arg(
            "window",
            with("Multiply the input by this window first, unless the core has its own"),
        )
    }

    fn augment_args_for_update(command: Command) -> Command {
        command
    }
}

impl FromArgMatches for SharedArgs {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let value = |name| matches.get_one::<u32>(name).copied().unwrap_or(0);
        Ok(Self {
            inverse: value("inverse") != 0,
            window: Window::ALL[value("window") as usize],
        })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|parsed| *self = parsed)
    }
}

impl StimulusArgs {
    /// For a core of `points`, whose frames take up to `sizes` samples in turn.
    pub fn read_options(&self, points: usize, sizes: &[usize]) -> ReadOptions {
        let mut options = self.file.0.clone();
        (options.full_scale, options.raw, options.framing.points) = (self.full_scale, self.raw, Some(points));
        let total = |sizes: &[usize]| sizes.iter().sum::<usize>() as u64;
        options.framing.limit = self.frames.map(|frames| {
            let (rounds, rest) = (frames / sizes.len() as u64, (frames % sizes.len() as u64) as usize);
            rounds
                .saturating_mul(total(sizes))
                .saturating_add(total(&sizes[..rest]))
        });
        options
    }
}

/// What each frame asks for. The lists repeat.
#[derive(clap::Args, Clone, Debug, Default)]
#[command(next_help_heading = "Input")]
pub struct ShapeArgs {
    /// The sizes of successive frames, repeated; turns --runtime-size on, which --core dft does not need
    #[arg(long, value_delimiter = ',', value_name = "N,...")]
    pub frame_sizes: Vec<usize>,
    /// The prefixes of successive frames, repeated: dropped from forward ones with --strip-prefix, or else added
    #[arg(long, value_delimiter = ',', value_name = "P,...")]
    pub prefixes: Vec<usize>,
    /// The shifts of successive frames, repeated; turns --runtime-shift on
    #[arg(long, value_delimiter = ',', value_name = "S,...")]
    pub shifts: Vec<u32>,
    /// spectrometer: the frames in each spectrum, a power of two [default: 1]
    #[arg(long, value_name = "FRAMES", value_parser = group_size)]
    pub average: Option<u32>,
    /// spectrometer: each bin's largest power over those frames, in place of its mean
    #[arg(long)]
    pub peak_hold: bool,
}

pub fn group_size(text: &str) -> Result<u32, &'static str> {
    let is_legal = |frames: &u32| frames.is_power_of_two() && frames.ilog2() <= 24;
    text.parse()
        .ok()
        .filter(is_legal)
        .ok_or("it must be a power of two from 1 to 16777216")
}

impl ShapeArgs {
    /// `choice`, with the features that these shapes need.
    pub fn enabled_in(&self, choice: &ConfigArgs, inverse: bool) -> ConfigArgs {
        let mut choice = choice.beside_a_stimulus();
        let strips = !inverse && choice.settings.contains(&(Param::StripPrefix, vec![1]));
        for (is_needed, param, option) in [
            (
                !self.frame_sizes.is_empty() && !choice.names_cores_of_any_size(),
                Param::RuntimeSize,
                "--frame-sizes",
            ),
            (!self.prefixes.is_empty() && !strips, Param::CyclicPrefix, "--prefixes"),
            (!self.shifts.is_empty(), Param::RuntimeShift, "--shifts"),
        ] {
            if is_needed && !choice.has(param) {
                choice.settings.push((param, vec![1]));
                choice.implied.push((param, option));
            }
        }
        if let Some(log2_frames @ 11..) = self
            .average
            .map(u32::ilog2)
            .filter(|_| choice.names_a_core_with(Param::MaxLog2Frames))
        {
            choice.default_to(Param::MaxLog2Frames, &[log2_frames]);
        }
        choice
    }

    pub fn sizes(&self, config: &Config) -> Vec<usize> {
        if self.frame_sizes.is_empty() {
            vec![config.points()]
        } else {
            self.frame_sizes.clone()
        }
    }

    /// Whether `config` takes every frame that the lists make.
    pub fn check(&self, config: &Config) -> Result<()> {
        if self.average.is_some() || self.peak_hold {
            check_group(config, self.average.unwrap_or(1))?;
        }
        let sizes = self.sizes(config);
        for number in 0..sizes.len() * self.prefixes.len().max(self.shifts.len()).max(1) {
            let size = sizes[number % sizes.len()];
            Frame::check_shape(config, size, nth(&self.prefixes, number as u64).unwrap_or(0))?;
            nth(&self.shifts, number as u64)
                .map(|shift| Frame::check_shift(config, size, shift))
                .transpose()?;
        }
        Ok(())
    }
}

/// Frame `number`'s entry in a list that repeats.
pub fn nth<T: Copy>(list: &[T], number: u64) -> Option<T> {
    list.get((number % list.len().max(1) as u64) as usize).copied()
}
