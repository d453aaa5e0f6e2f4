//! Fills the templates, in which each `@NAME@` stands for a value.

use rtlfft_hdl::{Config, Sources, shape::Shape};

use super::words;

pub struct Values(Vec<(&'static str, String)>);

impl Values {
    pub fn of(config: &Config) -> Self {
        let shape = Shape::of(config);
        let labels = words::labels(config).into_iter().map(|(bits, meaning)| (format!("[{bits}]"), meaning));
        Self(vec![
            ("OPTIONS", config.to_string()),
            ("VERSION", env!("CARGO_PKG_VERSION").to_owned()),
            ("MODULE", config.core().module()),
            ("POINTS", config.points().to_string()),
            ("WHAT", words::what(config)),
            ("IN_ORDER", words::order(config, false)),
            ("ORDER", words::order(config, true)),
            ("IN_BEAT", words::beat(shape.input)),
            ("OUT_BEAT", words::beat(shape.output)),
            ("USUAL_SETTINGS", words::settings(config)),
            ("LABELS", words::rows(labels.collect())),
            ("IN_MSB", (config.input_tdata_width() - 1).to_string()),
            ("OUT_MSB", (config.output_tdata_width() - 1).to_string()),
            ("GAIN", words::gain(config)),
            ("LATENCY", config.latency().to_string()),
            ("LATENCY_FUNCTION", config.latency_function()),
            ("PERIOD", config.period().to_string()),
        ])
    }

    /// With the parameters too, for a template that instantiates the core in `rtl`.
    pub fn of_instance(config: &Config, rtl: &Sources) -> Self {
        let given = config.parameters_in(rtl);
        let parameters = |line: fn(&str, u32) -> String, separator| {
            given.iter().map(|&(name, value)| line(name, value)).collect::<Vec<_>>().join(separator)
        };
        Self::of(config).with([
            ("PARAMETERS", parameters(|name, value| format!("      .{name}({value})"), ",\n")),
            ("GENERICS", parameters(|name, value| format!("      {name} : integer := {value}"), ";\n")),
        ])
    }

    pub fn with(mut self, more: impl IntoIterator<Item = (&'static str, String)>) -> Self {
        self.0.extend(more);
        self
    }

    /// It makes one pass, so that a value is never taken for a name.
    pub fn fill(&self, template: &str) -> String {
        let value = |wanted| self.0.iter().find(|(name, _)| *name == wanted).map(|(_, value)| value);
        let (mut text, mut rest) = (String::new(), template);
        while let Some((before, after)) = rest.split_once('@') {
            let known = after.split_once('@').and_then(|(name, after)| Some((value(name)?.as_str(), after)));
            let (value, after) = known.unwrap_or(("@", after));
            text.extend([before, value]);
            rest = after;
        }
        text + rest
    }
}
