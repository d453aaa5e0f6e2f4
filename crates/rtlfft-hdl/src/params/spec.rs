//! What a row of the table of parameters holds.

use crate::{Config, Core, Param};

/// One parameter.
#[derive(Clone, Copy, Debug)]
pub struct ParamSpec {
    /// Its name, which in SystemVerilog is in capitals.
    pub name: &'static str,
    /// The name of the SystemVerilog parameter that takes its log2 instead, if there is one.
    pub log2_name: Option<&'static str>,
    /// What it means, with no final full stop.
    pub help: &'static str,
    /// The cores that have it.
    pub cores: &'static [Core],
    /// The values that it may take, unless a core's file says otherwise.
    pub values: Values,
    /// What sets the largest of those, if a message should say.
    pub limit: Option<&'static str>,
    /// Its value if none is given.
    pub default: Value,
    /// Its value in a core that lacks it, if that is not the default.
    pub absent: Option<u32>,
    /// What must hold before it can leave its default. Each is about an earlier row.
    pub needs: &'static [Need],
    /// What the command's help calls its value.
    pub unit: &'static str,
    /// Another spelling of its keyword.
    pub alias: Option<&'static str>,
}

pub(super) const SWITCH: ParamSpec = ParamSpec {
    name: "",
    log2_name: None,
    help: "",
    cores: &[],
    values: Values::OneOf(&[0, 1]),
    limit: None,
    default: Value::Fixed(0),
    absent: None,
    needs: &[],
    unit: "0|1",
    alias: None,
};

impl ParamSpec {
    /// The SystemVerilog parameter that gives it `value`, and that parameter's own value.
    pub fn in_rtl(&self, value: u32) -> (&'static str, u32) {
        self.log2_name.map_or((self.name, value), |name| (name, value.ilog2()))
    }

    /// Its needs in `core`.
    pub fn needs_in(&self, core: Core) -> impl Iterator<Item = &'static Need> + use<> {
        let applies = move |need: &&Need| need.param.applies_to(core) && need.only_in.is_none_or(|only| only == core);
        self.needs.iter().filter(applies)
    }

    /// Whether it is only on or off.
    pub fn is_switch(&self) -> bool {
        matches!(self.values, Values::OneOf([0, 1]))
    }
}

/// The values that one parameter needs another to have.
#[derive(Clone, Copy, Debug)]
pub struct Need {
    /// The other parameter.
    pub param: Param,
    /// What it must be.
    pub values: Values,
    /// How a message says that it is not, if "with" and its name will not do.
    pub unless: Option<&'static str>,
    /// The one core in which it holds. With `None` it holds in all that have both parameters.
    pub only_in: Option<Core>,
}

/// A number.
#[derive(Clone, Copy, Debug)]
pub enum Value {
    /// It is always the same.
    Fixed(u32),
    /// It depends on the size or on earlier parameters, as the text says.
    Derived(&'static str, fn(&Config) -> u32),
}

/// The largest power of two that a SystemVerilog `int` holds.
pub const UNLIMITED: Value = Value::Fixed(1 << 30);

impl Value {
    /// What it is in `config`.
    pub fn of(self, config: &Config) -> u32 {
        match self {
            Self::Fixed(value) => value,
            Self::Derived(_, value) => value(config),
        }
    }

    /// The number in `config`, or with `None` the rule that gives it.
    pub fn text(self, config: Option<&Config>) -> String {
        match (self, config) {
            (Self::Fixed(value), _) => value.to_string(),
            (Self::Derived(text, _), None) => text.to_owned(),
            (Self::Derived(_, value), Some(config)) => value(config).to_string(),
        }
    }
}

/// A set of numbers. A range includes both of its ends.
#[derive(Clone, Copy, Debug)]
pub enum Values {
    /// Every number in a range.
    Range(Value, Value),
    /// The powers of two in a range.
    PowersOfTwo(u32, Value),
    /// The multiples of the first, up to the second.
    Multiples(Value, Value),
    /// These.
    OneOf(&'static [u32]),
    /// The numbers from 0, each with a name.
    Names(&'static [&'static str]),
}

impl Values {
    /// Each of them in `config`, from the smallest.
    pub fn list(self, config: &Config) -> Vec<u32> {
        match self {
            Self::Range(least, most) => (least.of(config)..=most.of(config)).collect(),
            Self::PowersOfTwo(least, most) => (least.ilog2()..=most.of(config).ilog2())
                .map(|bits| 1 << bits)
                .collect(),
            Self::Multiples(step, most) => (1..=most.of(config) / step.of(config))
                .map(|count| count * step.of(config))
                .collect(),
            Self::OneOf(values) => values.to_vec(),
            Self::Names(names) => (0..names.len() as u32).collect(),
        }
    }

    /// Whether `value` is one of them in `config`.
    pub fn contain(self, value: u32, config: &Config) -> bool {
        match self {
            Self::Multiples(step, most) => {
                (1..=most.of(config)).contains(&value) && value.is_multiple_of(step.of(config))
            }
            Self::Range(least, most) => (least.of(config)..=most.of(config)).contains(&value),
            Self::PowersOfTwo(..) | Self::OneOf(_) | Self::Names(_) => self.list(config).contains(&value),
        }
    }

    /// What they are, in words that can follow "must be". Limits are those of `config`, if there is one.
    pub fn text(self, config: Option<&Config>) -> String {
        match self {
            Self::Range(least, most) => format!("from {} to {}", least.text(config), most.text(config)),
            Self::PowersOfTwo(least, most) if most.text(None) == UNLIMITED.text(None) => {
                format!("a power of two from {least}")
            }
            Self::PowersOfTwo(least, most) => format!("a power of two from {least} to {}", most.text(config)),
            Self::Multiples(step, most) if step.text(config) == "1" => Self::Range(step, most).text(config),
            Self::Multiples(step, most) => format!("a multiple of {} up to {}", step.text(config), most.text(config)),
            Self::OneOf(values) => either(values.iter().map(u32::to_string)),
            Self::Names(names) => either(
                (0..)
                    .zip(names)
                    .map(|(number, name): (u32, _)| format!("{number} ({name})")),
            ),
        }
    }

    /// The name of `value`, if they have names.
    pub fn name_of(self, value: u32) -> Option<&'static str> {
        let Self::Names(names) = self else { return None };
        names.get(value as usize).copied()
    }
}

/// "a, b or c".
fn either(words: impl Iterator<Item = String>) -> String {
    match &Vec::from_iter(words)[..] {
        [first @ .., last] if !first.is_empty() => format!("{} or {last}", first.join(", ")),
        words => words.concat(),
    }
}
