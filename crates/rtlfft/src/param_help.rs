//! The help of each parameter's option, from its row in the table of parameters.

use rtlfft_hdl::{
    Core, Param,
    internal::{ParamSpec, Values},
};

/// Names a set of cores as briefly as it can.
fn named(cores: &[Core]) -> String {
    let (own, others): (Vec<Core>, Vec<Core>) = Core::EVERY.iter().partition(|core| cores.contains(core));
    let list = |cores: &[Core]| {
        let has_parallel = Core::EVERY
            .iter()
            .all(|core| !core.is_parallel() || cores.contains(core));
        let names = cores
            .iter()
            .filter(|core| !(has_parallel && core.is_parallel()))
            .map(|core| core.name());
        Vec::from_iter(has_parallel.then_some("fully parallel").into_iter().chain(names)).join(", ")
    };
    if list(&others).len() + 8 < list(&own).len() {
        format!("all but {}", list(&others))
    } else {
        list(&own)
    }
}

fn values(spec: &ParamSpec) -> String {
    match spec.values {
        Values::Names(names) => names.join(", "),
        values => values.text(None),
    }
}

fn by_name(spec: &ParamSpec, value: String) -> String {
    let name = spec.parse(&value).and_then(|number| spec.values.name_of(number));
    name.map_or(value, str::to_owned)
}

/// What follows the usual default, if some cores have their own.
fn other_default(param: Param) -> String {
    let default_in = |core: &Core| ParamSpec::in_core(param, *core).default.text(None);
    let spec = ParamSpec::of(param);
    let others = Vec::from_iter(
        spec.cores
            .iter()
            .copied()
            .filter(|core| default_in(core) != spec.default.text(None)),
    );
    let alike = others.chunk_by(|a, b| default_in(a) == default_in(b));
    alike
        .map(|cores| format!("; {}: {}", named(cores), by_name(spec, default_in(&cores[0]))))
        .collect()
}

pub fn help(param: Param) -> String {
    let spec = ParamSpec::of(param);
    let default = by_name(spec, spec.default.text(None));
    let mut notes = Vec::from_iter((!spec.is_switch()).then(|| values(spec)));
    for &core in spec.cores {
        let own = values(&ParamSpec::in_core(param, core));
        let alike = Vec::from_iter(
            spec.cores
                .iter()
                .copied()
                .filter(|&other| values(&ParamSpec::in_core(param, other)) == own),
        );
        if own != values(spec) && alike[0] == core {
            notes.push(format!("{}: {own}", named(&alike)));
        }
    }
    let notes = if notes.is_empty() {
        String::new()
    } else {
        format!(" [values: {}]", notes.join("; "))
    };
    format!(
        "{} [cores: {}]{notes} [default: {default}{}]",
        spec.help,
        named(spec.cores),
        other_default(param)
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn help_gives_the_cores_each_range_and_the_default() {
        for (param, end) in [
            (
                Param::InWidth,
                "[cores: all but float] [values: from 4 to 32; stream, iterative: from 4 to 34; transpose: from 4 to 50] [default: 16]",
            ),
            (
                Param::DspWidth,
                "or else 25; iterative, float, framer, overlap-add: 25]",
            ),
            (
                Param::Shift,
                "float, framer, transpose] [values: from 0 to log2(N) + 1] [default: log2(N); overlap-add: 0]",
            ),
            (
                Param::Multipliers,
                "[values: 3 or 4; fully parallel: 0, 3 or 4] [default: 4]",
            ),
            (
                Param::Radix,
                "[cores: parallel, iterative] [values: a power of two from 2; iterative: 2 or 4] [default: 2]",
            ),
            (Param::StripPrefix, "frame [cores: stream, mixed] [default: 0]"),
            (
                Param::Window,
                "[values: none, hann, hamming, blackman-harris, flat-top, sine] [default: hann; framer, overlap-add: none]",
            ),
        ] {
            assert!(help(param).ends_with(end), "{}", help(param));
        }
    }
}
