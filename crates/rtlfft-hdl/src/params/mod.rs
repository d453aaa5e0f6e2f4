//! The cores' parameters, and the rules that their table gives.

mod spec;
mod table;

pub use spec::{Need, ParamSpec, UNLIMITED, Value, Values};
pub(crate) use table::POINTS;
pub use table::Param;

use crate::{Config, ConfigError, Core, ErrorKind, Terms, shape::Shape};

impl Param {
    /// Its name in SystemVerilog. For [`Param::Rows`] that is `LOG2_ROWS`, which takes log2 of the value.
    pub fn name(self) -> &'static str {
        ParamSpec::of(self).in_rtl(1).0
    }

    /// Its option on the command line, such as `--in-width`.
    pub fn option(self) -> String {
        Terms::Options.name(ParamSpec::of(self).name)
    }

    /// Whether `core` has this parameter.
    pub fn applies_to(self, core: Core) -> bool {
        ParamSpec::of(self).cores.contains(&core)
    }
}

impl ParamSpec {
    /// The row of `param`.
    pub fn of(param: Param) -> &'static Self {
        &table::SPECS[param as usize]
    }

    /// That row, with what the file of `core` changes in it.
    pub fn in_core(param: Param, core: Core) -> Self {
        let (row, core_spec) = (*Self::of(param), core.spec());
        let absent = row.absent.filter(|_| !param.applies_to(core)).map(Value::Fixed);
        Self {
            values: own(core_spec.values, param).unwrap_or(row.values),
            default: own(core_spec.defaults, param).or(absent).unwrap_or(row.default),
            ..row
        }
    }

    /// The number that `text` gives: in digits, or by its name.
    pub fn parse(&self, text: &str) -> Option<u32> {
        let Values::Names(names) = self.values else {
            return text.parse().ok();
        };
        (0..names.len() as u32).find(|&number| names[number as usize] == text || text.parse() == Ok(number))
    }
}

fn own<T: Copy>(changes: &[(Param, T)], param: Param) -> Option<T> {
    changes
        .iter()
        .find(|(changed, _)| *changed == param)
        .map(|&(_, change)| change)
}

/// Each parameter's rules look only at those before it, which have passed.
pub(crate) fn check(config: &Config, param: Param) -> Result<(), ConfigError> {
    let (core, value, spec) = (
        config.core(),
        config.get(param),
        ParamSpec::in_core(param, config.core()),
    );
    let refusal = |kind, rule: &dyn Fn(Terms) -> String| {
        let message = |terms: Terms| format!("{} must be {}, not {value}", terms.name(spec.name), rule(terms));
        Err(ConfigError::new(kind, Some(param), message))
    };
    if !param.applies_to(core) {
        let frames_choose = param == Param::InverseOnly && Shape::of(config).fixed_inverse.is_none();
        let why = if frames_choose {
            ": each frame chooses its direction, in s_axis_tuser[0]"
        } else {
            ""
        };
        let message = |terms: Terms| format!("the {core} core has no {}{why}", terms.name(spec.name));
        return Err(ConfigError::new(ErrorKind::NotInCore, Some(param), message));
    }
    let is_unmet = |need: &&Need| !need.values.contain(config.get(need.param), config);
    let default = spec.default.of(config);
    if let Some(need) = spec.needs_in(core).find(is_unmet).filter(|_| value != default) {
        return refusal(ErrorKind::Conflict, &|terms| match need.unless {
            Some(words) => format!("{default} {words}"),
            None => format!("{default} with {}", terms.name(need.param.name())),
        });
    }
    let takes_it = |core: &Core| ParamSpec::in_core(param, *core).values.contain(value, config);
    if !takes_it(&core) {
        let here = if spec.cores.iter().any(takes_it) {
            format!(" for the {core} core")
        } else {
            String::new()
        };
        let why = spec.limit.map_or(String::new(), |limit| format!(" ({limit})"));
        return refusal(ErrorKind::OutOfRange, &|_| {
            spec.values.text(Some(config)) + &here + &why
        });
    }
    Ok(())
}
