//! A configuration as SystemVerilog instantiates it.

use crate::{Config, Param, Sources, params::ParamSpec, sizes::Sizes};

impl Config {
    /// The name and value of each of the module's parameters.
    pub fn parameters(&self) -> Vec<(&'static str, u32)> {
        let (sizes, others) = (
            Sizes::of(self.core()),
            self.own_params().map(|param| self.in_rtl(param)),
        );
        [(sizes.parameter, (sizes.value)(self.points()))]
            .into_iter()
            .chain(others)
            .collect()
    }

    fn in_rtl(&self, param: Param) -> (&'static str, u32) {
        ParamSpec::of(param).in_rtl(self.get(param))
    }

    /// The start of an instantiation, such as `rtlfft_stream #(.LOG2_N(10), ...)`.
    pub fn module_with_parameters(&self) -> String {
        module_with(self, &self.parameters())
    }

    /// The SystemVerilog call that gives its [latency](Self::latency).
    pub fn latency_function(&self) -> String {
        let (name, params, later) = self.core().spec().latency_function;
        let are_defaults = later.iter().all(|&param| self.get(param) == self.default_of(param));
        let lacks_reuse = self.get(Param::Reuse) > 1 && !params.contains(&Param::Reuse);
        let (suffix, later) = match (lacks_reuse, are_defaults) {
            (false, true) => ("", Vec::new()),
            (false, false) => ("_with", later.to_vec()),
            (true, _) => ("_with_reuse", [later, &[Param::Reuse]].concat()),
        };
        let arguments: String = params
            .iter()
            .chain(&later)
            .map(|&param| format!(", {}", self.in_rtl(param).1))
            .collect();
        format!("rtlfft_pkg::{name}{suffix}({}{arguments})", self.parameters()[0].1)
    }
}

/// The parameters to set in `rtl`. A copy from an earlier release lacks some, which does no harm at their defaults.
pub fn parameters_in(config: &Config, rtl: &Sources) -> Vec<(&'static str, u32)> {
    let known = rtl.top_words(config.core());
    let is_spare = |param: &Param| config.get(*param) == config.default_of(*param) && !known.contains(param.name());
    let spare: Vec<_> = config.own_params().filter(is_spare).map(Param::name).collect();
    config
        .parameters()
        .into_iter()
        .filter(|(name, _)| !spare.contains(name))
        .collect()
}

/// The start of an instantiation of the core in `rtl`.
pub fn module_in(config: &Config, rtl: &Sources) -> String {
    module_with(config, &parameters_in(config, rtl))
}

fn module_with(config: &Config, parameters: &[(&str, u32)]) -> String {
    let parameters: Vec<_> = parameters
        .iter()
        .map(|(name, value)| format!(".{name}({value})"))
        .collect();
    format!("{} #({})", config.core().module(), parameters.join(", "))
}
