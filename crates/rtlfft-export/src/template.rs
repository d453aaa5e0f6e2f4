//! Fills the templates in `templates/`, which are in the Jinja language.

use anyhow::Result;
use minijinja::{Environment, UndefinedBehavior, Value, context, syntax::SyntaxConfig};
use rtlfft_hdl::{
    Config, Sources,
    internal::{Shape, description, parameters_in},
};

use crate::{ports, settings};

/// A name that has no value is an error, and nothing is escaped.
pub fn environment() -> Result<Environment<'static>> {
    let mut environment = Environment::empty();
    environment.set_undefined_behavior(UndefinedBehavior::Strict);
    environment.set_syntax(
        SyntaxConfig::builder()
            .trim_blocks(true)
            .keep_trailing_newline(true)
            .build()?,
    );
    Ok(environment)
}

pub fn fill(template: &str, values: &Value) -> Result<String> {
    Ok(environment()?.render_str(template, values)?)
}

/// "An" stands before a number that is spoken with eight, eleven or eighteen first.
fn article(number: usize) -> &'static str {
    let leading = if number < 1000 { number } else { number / 1000 };
    if matches!(leading, 8 | 11 | 18 | 80..=89 | 800..=899) {
        "An"
    } else {
        "A"
    }
}

/// The values that any template may use.
pub fn values_of(config: &Config) -> Value {
    let shape = Shape::of(config);
    context! {
        options => config.to_string(),
        version => env!("CARGO_PKG_VERSION"),
        module => config.core().module(),
        points => config.points(),
        article => article(config.points()),
        what => description(config),
        gain => ports::gain(config),
        latency => config.latency(),
        latency_function => config.latency_function(),
        period => config.period(),
        in_bits => config.input_tdata_width(),
        in_beat => ports::beat(shape.input),
        in_order => ports::order(config, false),
        in_layout => ports::tdata_layout(shape.input, "ignored"),
        usual_settings => settings::summary(config),
        settings_beat => settings::beat(config),
        settings => settings::layout(config),
        takes_a_stream => shape.input.lead.is_some(),
        out_bits => config.output_tdata_width(),
        out_beat => ports::beat(shape.output),
        order => ports::order(config, true),
        out_layout => ports::tdata_layout(shape.output, "the sign"),
        sideband => ports::sideband_layout(config),
    }
}

/// With the parameters too, for a template that instantiates the core in `rtl`.
pub fn values_of_instance(config: &Config, rtl: &Sources) -> Value {
    context! { parameters => parameters_in(config, rtl), ..values_of(config) }
}
