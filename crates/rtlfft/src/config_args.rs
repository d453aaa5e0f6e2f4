//! The options that choose a core and its parameters. Each takes a list, for `explore`.

use std::path::PathBuf;

use anyhow::{Result, anyhow, bail};
use clap::{Arg, ArgAction, ArgMatches, Command, FromArgMatches, value_parser};
use rtlfft_hdl::{
    Config, ConfigError, Core, Param, Sources, Terms,
    internal::{Message, ParamSpec, Shape, Sizes, Values},
};
use rtlfft_tools::progress;
use serde_json::{Map, Value};

use crate::param_help;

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

    /// Whether a core that was named has `param`.
    pub fn names_a_core_with(&self, param: Param) -> bool {
        self.cores
            .iter()
            .any(|name| name.parse().is_ok_and(|core| param.applies_to(core)))
    }

    /// Whether each core that was named lets a frame choose its size, with no parameter to ask for that.
    pub fn names_cores_of_any_size(&self) -> bool {
        let has_any_size = |name: &String| name.parse().is_ok_and(|core| Shape::by_default(core).takes_whole_size);
        !self.cores.is_empty() && self.cores.iter().all(has_any_size)
    }

    /// Without `--inverse` and `--window` where they are no parameter, and so describe the stimulus.
    pub fn beside_a_stimulus(&self) -> Self {
        let mut choice = self.clone();
        choice.settings.retain(|&(param, _)| {
            !matches!(param, Param::InverseOnly | Param::Window) || self.names_a_core_with(param)
        });
        choice
    }

    pub fn default_core(&self) -> Core {
        if self.has(Param::Radix) {
            Core::Parallel
        } else {
            Core::Stream
        }
    }

    /// The one configuration that the options name. A setting that does nothing gets a notice.
    pub fn single(&self) -> Result<Config> {
        let config = self.quietly()?;
        self.idle_setting(&config)
            .iter()
            .for_each(|notice| progress::notice(&notice.to_string()));
        Ok(config)
    }

    /// The same with no notice.
    pub fn quietly(&self) -> Result<Config> {
        let core = only("--core", &self.cores)?.map_or(Ok(self.default_core()), |name| name.parse())?;
        let points = only("--points", &self.points)?
            .copied()
            .unwrap_or(Sizes::of(core).usual);
        Config::new(core, points, &self.single_settings()?).map_err(|refusal| {
            match self.implied.iter().find(|(param, _)| refusal.param() == Some(*param)) {
                Some((param, cause)) => anyhow!("{cause} needs {} 1, but {refusal}", param.option()),
                None => refusal.into(),
            }
        })
    }

    /// The one value of each parameter that was given.
    pub fn single_settings(&self) -> Result<Vec<(Param, u32)>> {
        let mut settings = Vec::new();
        for (param, values) in &self.settings {
            settings.extend(only(&param.option(), values)?.map(|&value| (*param, value)));
        }
        Ok(settings)
    }

    /// What to say if a parameter that was given has no effect in `config`.
    pub fn idle_setting(&self, config: &Config) -> Option<Message> {
        let names = |terms: Terms| {
            [Param::Shift, Param::MinShift, Param::BlockFloat, Param::RuntimeShift]
                .map(|param| terms.name(param.name()))
        };
        if self.has(Param::MinShift) && !config.has_per_frame_scaling() {
            let has_both = Param::RuntimeShift.applies_to(config.core());
            Some(Message::new(|terms| {
                let [_, min_shift, block_float, runtime_shift] = names(terms);
                let other = if has_both {
                    format!(" or {runtime_shift}")
                } else {
                    String::new()
                };
                format!("{min_shift} does nothing without {block_float}{other}")
            }))
        } else if self.has(Param::Shift) && config.is_on(Param::BlockFloat) {
            Some(Message::new(|terms| {
                let [shift, min_shift, block_float, _] = names(terms);
                format!("{shift} changes no result with {block_float}; {min_shift} sets the smallest shift")
            }))
        } else {
            None
        }
    }

    pub fn sources(&self) -> Result<Sources> {
        Ok(self
            .rtl
            .as_deref()
            .map_or_else(|| Ok(Sources::embedded()), Sources::read_from)?)
    }
}

fn only<'a, T>(option: &str, values: &'a [T]) -> Result<Option<&'a T>> {
    if values.len() > 1 {
        bail!("{option} takes one value here; `explore` takes lists");
    }
    Ok(values.first())
}

/// `config` with some parameters changed, and each of the others as it is.
pub fn changed(config: &Config, changes: &[(Param, u32)]) -> Result<Config, ConfigError> {
    let own = Param::ALL
        .iter()
        .copied()
        .filter(|param| param.applies_to(config.core()));
    let value = |param| {
        changes
            .iter()
            .find(|(changed, _)| *changed == param)
            .map_or(config.get(param), |change| change.1)
    };
    Config::new(
        config.core(),
        config.points(),
        &Vec::from_iter(own.map(|param| (param, value(param)))),
    )
}

/// A configuration in JSON, with each parameter under its name in lower case.
pub fn to_json(config: &Config) -> Value {
    let mut object = Map::from_iter([
        ("core".into(), config.core().name().into()),
        ("points".into(), config.points().into()),
    ]);
    object.extend(
        config
            .parameters()
            .into_iter()
            .skip(1)
            .map(|(name, value)| (name.to_lowercase(), value.into())),
    );
    object.into()
}

/// The number that `text` gives, in digits or by its name.
pub fn parse_value(param: Param, text: &str) -> Result<u32, String> {
    let spec = ParamSpec::of(param);
    spec.parse(text).ok_or_else(|| match spec.values {
        Values::Names(names) => format!("it must be one of {}", names.join(", ")),
        _ => "it must be a whole number with no sign, below 2^32".to_owned(),
    })
}

impl clap::Args for ConfigArgs {
    fn augment_args(command: Command) -> Command {
        let option = |name: String| Arg::new(name.clone()).long(name).help_heading("Core");
        let list = |name: &str| {
            option(name.to_owned())
                .value_delimiter(',')
                .action(ArgAction::Append)
                .allow_negative_numbers(true)
        };
        let cores: Vec<_> = Core::EVERY.iter().map(|core| core.name()).collect();
        let params = Param::ALL.iter().map(|&param| {
            let spec = ParamSpec::of(param);
            let arg = list(&param.option()[2..])
                .value_name(spec.unit)
                .help(param_help::help(param));
            let arg = arg.value_parser(move |text: &str| parse_value(param, text));
            let arg = arg.visible_aliases(spec.alias.map(|alias| alias.replace('_', "-")));
            if spec.is_switch() {
                arg.num_args(0..=1).default_missing_value("1")
            } else {
                arg
            }
        });
        command
            .arg(
                list("core")
                    .value_name("NAME")
                    .help(format!("The core: {} [default: stream, or parallel with --radix]", cores.join(", "))),
            )
            .arg(
                list("points")
                    .value_name("N")
                    .value_parser(value_parser!(usize))
                    .help("The size of the transform. It is a power of two, or with --core mixed any product of 2s, 3s and 5s. With --core dft it is the largest size [default: 1024, or 16 if parallel; dft: 3240]"),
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
        let settings = Param::ALL
            .iter()
            .map(|&param| (param, values(matches, &param.option()[2..])));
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
