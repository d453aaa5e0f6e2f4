//! A configuration as SystemVerilog instantiates it.

use crate::{Config, Core, Param, Sources};

impl Config {
    /// The name and value of each of the module's parameters.
    pub fn parameters(&self) -> Vec<(&'static str, u32)> {
        let others = self.own_params().map(|param| (param.name(), self.get(param)));
        let size =
            if self.core() == Core::Mixed { ("POINTS", self.points() as u32) } else { ("LOG2_N", self.log2_n()) };
        [size].into_iter().chain(others).collect()
    }

    /// The start of an instantiation, such as `rtlfft_stream #(.LOG2_N(10), ...)`.
    pub fn module_with_parameters(&self) -> String {
        self.module_with(&self.parameters())
    }

    /// The parameters to set in `rtl`. A copy from an earlier release lacks some, which does no harm at their defaults.
    #[doc(hidden)]
    pub fn parameters_in(&self, rtl: &Sources) -> Vec<(&'static str, u32)> {
        let known = rtl.top_words(self.core());
        let is_spare = |param: &Param| self.get(*param) == self.default_of(*param) && !known.contains(param.name());
        let spare: Vec<_> = self.own_params().filter(is_spare).map(Param::name).collect();
        self.parameters().into_iter().filter(|(name, _)| !spare.contains(name)).collect()
    }

    /// The start of an instantiation of the core in `rtl`.
    #[doc(hidden)]
    pub fn module_in(&self, rtl: &Sources) -> String {
        self.module_with(&self.parameters_in(rtl))
    }

    fn module_with(&self, parameters: &[(&str, u32)]) -> String {
        let parameters: Vec<_> = parameters.iter().map(|(name, value)| format!(".{name}({value})")).collect();
        format!("{} #({})", self.core().module(), parameters.join(", "))
    }
}
