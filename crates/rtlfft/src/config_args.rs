//! The options that choose a core and its parameters. Each takes a list, for `explore`.

use std::path::PathBuf;

use anyhow::{Result, anyhow, bail};
use clap::{Arg, ArgAction, ArgMatches, Command, FromArgMatches, value_parser};
use rtlfft_hdl::{Config, Core, Param, Sources, Window};
use rtlfft_tools::progress;
use serde_json::{Map, Value};

#[derive(Clone, Debug, Default)]
pub struct ConfigArgs {
    pub cores: Vec<String>,
    pub points: Vec<usize>,
    /// The parameters that were given.
    pub settings: Vec<(Param, Vec<u32>)>,
    /// Those of them that were only implied, each with the option that did so.
    pub implied: Vec<(Param, &'static str)>,
    pub rtl: Option<PathBuf>,
}

impl ConfigArgs {
    pub fn chooses_nothing(&self) -> bool {
        self.cores.is_empty() && self.points.is_empty() && self.settings.is_empty()
    }

    pub fn has(&self, param: Param) -> bool {
        self.settings.iter().any(|(given, _)| *given == param)
    }

    /// Gives `param` these values, unless the user gave it some.
    pub fn default_to(&mut self, param: Param, values: &[u32]) {
        if !self.has(param) {
            self.settings.push((param, values.to_vec()));
        }
    }

    /// Without `--inverse` and `--window` where they are no parameter, and so describe the stimulus.
    pub fn beside_a_stimulus(&self) -> Self {
        let is_parameter =
            |param: Param| self.cores.iter().any(|name| name.parse().is_ok_and(|core| param.applies_to(core)));
        let mut choice = self.clone();
        choice
            .settings
            .retain(|&(param, _)| !matches!(param, Param::InverseOnly | Param::Window) || is_parameter(param));
        choice
    }

    pub fn default_core(&self) -> Core {
        if self.has(Param::Radix) { Core::Parallel } else { Core::Stream }
    }

    /// The one configuration that the options name.
    pub fn single(&self) -> Result<Config> {
        let core = only("--core", &self.cores)?.map_or(Ok(self.default_core()), |name| name.parse())?;
        let points = only("--points", &self.points)?.copied().unwrap_or(default_points(core));
        let mut settings = Vec::new();
        for (param, values) in &self.settings {
            settings.extend(only(&param.option(), values)?.map(|&value| (*param, value)));
        }
        let config = Config::new(core, points, &settings).map_err(|refusal| {
            match self.implied.iter().find(|(param, _)| refusal.to_string().contains(&param.option())) {
                Some((param, cause)) => anyhow!("{cause} needs {} 1, but {refusal}", param.option()),
                None => refusal.into(),
            }
        })?;
        if self.has(Param::MinShift) && !config.has_own_shifts() {
            progress::notice("--min-shift does nothing without --block-float or --runtime-shift");
        } else if self.has(Param::Shift) && config.is_on(Param::BlockFloat) {
            progress::notice("--shift changes no result with --block-float; --min-shift sets the smallest shift");
        }
        Ok(config)
    }

    pub fn sources(&self) -> Result<Sources> {
        Ok(self.rtl.as_deref().map_or_else(|| Ok(Sources::embedded()), Sources::read_from)?)
    }
}

pub fn default_points(core: Core) -> usize {
    if core.is_parallel() { 16 } else { 1024 }
}

fn only<'a, T>(option: &str, values: &'a [T]) -> Result<Option<&'a T>> {
    if values.len() > 1 {
        bail!("{option} takes one value here; `explore` takes lists");
    }
    Ok(values.first())
}

/// A configuration in JSON, with each parameter under its name in lower case.
pub fn to_json(config: &Config) -> Value {
    let mut object =
        Map::from_iter([("core".into(), config.core().name().into()), ("points".into(), config.points().into())]);
    object.extend(config.parameters().into_iter().skip(1).map(|(name, value)| (name.to_lowercase(), value.into())));
    object.into()
}

/// The value's name and the help text. A switch has no name, and may be given bare.
fn describe(param: Param) -> (Option<&'static str>, &'static str) {
    match param {
        Param::InWidth => (Some("BITS"), "Bits in each part of an input sample, 4 to 32 [default: 16]"),
        Param::OutWidth => (Some("BITS"), "Bits in each part of an output sample, 4 to 50 [default: the input's]"),
        Param::Shift => (Some("BITS"), "Divide the result by 2^BITS, 0 to log2(N) + 1 [default: log2(N), rounded up]"),
        Param::TwiddleWidth => (Some("BITS"), "Bits in each part of a twiddle factor, 8 to 32 [default: 18]"),
        Param::GuardBits => (Some("BITS"), "Extra fraction bits kept inside, 0 to 8 [default: 1]"),
        Param::Multipliers => (
            Some("0|3|4"),
            "Real multipliers for each complex product; 0 is shifts and adds, in a fully parallel core [default: 4]",
        ),
        Param::Radix => (Some("R"), "parallel: any power of two; iterative: 2 or 4 [default: 2]"),
        Param::Lanes => {
            (Some("L"), "stream, real, spectrometer: samples on each clock, a power of two up to 64 [default: 1]")
        }
        Param::InPlace => (None, "iterative: 1 for one buffer, 0 to overlap loading and unloading [default: 1]"),
        Param::NaturalOutput => (None, "stream: 0 for bit-reversed order and no reorder memory [default: 1]"),
        Param::RuntimeSize => (None, "stream: each frame chooses its size [default: 0]"),
        Param::CyclicPrefix => (None, "stream, mixed: each frame chooses a cyclic prefix [default: 0]"),
        Param::GroupStages => {
            (Some("2|3|4"), "stream: the most stages between multipliers; more means fewer DSPs [default: 3]")
        }
        Param::BlockFloat => {
            (None, "stream, iterative: the core takes each frame's smallest shift that does not saturate [default: 0]")
        }
        Param::RuntimeShift => (None, "stream, iterative: the sender chooses each frame's shift [default: 0]"),
        Param::MinShift => {
            (Some("BITS"), "With either of those: the smallest shift, 0 to log2(N) [default: log2(N)/2 - 2]")
        }
        Param::DcCentred => {
            (None, "stream, iterative, spectrometer, mixed: bins are in the order of numpy.fft.fftshift [default: 0]")
        }
        Param::StripPrefix => (None, "stream, mixed: drop the prefix that a forward frame arrives behind [default: 0]"),
        Param::Channels => (Some("C"), "stream: interleaved signals, a power of two up to 64 [default: 1]"),
        Param::InverseOnly => (None, "Inverse transforms. real: bins in and samples out [default: 0]"),
        Param::IterativeCore => (None, "real, spectrometer: one butterfly, for the least area [default: 0]"),
        Param::Window => (
            Some("NAME"),
            "none, hann, hamming, blackman-harris or flat-top. spectrometer: its own [default: hann]; others: applied to the input first",
        ),
        Param::RealInput => (None, "spectrometer: the samples are real, and the bins are 0 to N/2 - 1 [default: 0]"),
        Param::MaxLog2Frames => {
            (Some("A"), "spectrometer: log2 of the most frames that it can average, 0 to 24 [default: 10]")
        }
        Param::Decibels => (None, "spectrometer: give 1/128 dB in place of binary32 [default: 0]"),
        Param::DspWidth => (
            Some("BITS"),
            "Unless parallel: multiply a wider operand in pieces, 16 to 32 [default: 18 if streaming with 4 multipliers, else 25]",
        ),
        _ => (Some("VALUE"), ""),
    }
}

impl clap::Args for ConfigArgs {
    fn augment_args(command: Command) -> Command {
        let option = |name: String| Arg::new(name.clone()).long(name).help_heading("Core");
        let list = |name: &str| {
            option(name.to_owned()).value_delimiter(',').action(ArgAction::Append).allow_negative_numbers(true)
        };
        let cores: Vec<_> = Core::EVERY.iter().map(|core| core.name()).collect();
        let params = Param::ALL.iter().map(|&param| {
            let (value_name, help) = describe(param);
            let arg = list(&param.option()[2..]).value_parser(value_parser!(u32)).help(help);
            match value_name {
                Some(name) if param == Param::Window => {
                    arg.value_name(name).value_parser(|name: &str| name.parse().map(|window: Window| window as u32))
                }
                Some(name) => arg.value_name(name),
                None => arg.value_name("0|1").num_args(0..=1).default_missing_value("1"),
            }
        });
        command
            .arg(
                list("core")
                    .value_name("NAME")
                    .help(format!("{} [default: stream, or parallel with --radix]", cores.join(", "))),
            )
            .arg(
                list("points")
                    .value_name("N")
                    .value_parser(value_parser!(usize))
                    .help("The transform's size: a power of two, or with --core mixed any product of 2s, 3s and 5s [default: 1024, or 16 if parallel]"),
            )
            .args(params)
            .arg(
                option("rtl".into())
                    .value_name("DIR")
                    .value_parser(value_parser!(PathBuf))
                    .help("Use this edited copy of rtl/"),
            )
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for ConfigArgs {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        fn values<T: Clone + Send + Sync + 'static>(matches: &ArgMatches, name: &str) -> Vec<T> {
            matches.get_many(name).into_iter().flatten().cloned().collect()
        }
        let settings = Param::ALL.iter().map(|&param| (param, values(matches, &param.option()[2..])));
        Ok(Self {
            cores: values(matches, "core"),
            points: values(matches, "points"),
            settings: settings.filter(|(_, values)| !values.is_empty()).collect(),
            implied: Vec::new(),
            rtl: matches.get_one("rtl").cloned(),
        })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|parsed| *self = parsed)
    }
}
