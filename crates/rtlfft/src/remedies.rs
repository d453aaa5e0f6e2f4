//! The options that would make a core take less of what a device lacks.

use rtlfft_hdl::{Config, Core, Param};
use rtlfft_model::Counts;
use rtlfft_synth::{Lack, Target};

/// Up to three, with the least drastic first.
pub fn for_lack(config: &Config, target: Target, lack: Lack) -> Vec<String> {
    let (core, get) = (config.core(), |param| config.get(param));
    let (is_stream, is_parallel) = (core == Core::Stream, core.is_parallel());
    let groups = |most| (config.log2_n() - config.lanes().ilog2()).div_ceil(most);
    let needs_natural_order =
        [Param::CyclicPrefix, Param::BlockFloat, Param::DcCentred].iter().any(|&on| config.is_on(on));
    let narrow_twiddles = target == Target::Ice40 && get(Param::TwiddleWidth) > 16;

    let particular = match lack {
        Lack::Dsps => vec![
            (is_parallel, "--multipliers 0"),
            (narrow_twiddles, "--twiddle-width 16"),
            (get(Param::Multipliers) == 4, "--multipliers 3"),
            (is_stream && groups(4) < groups(get(Param::GroupStages)), "--group-stages 4"),
        ],
        Lack::Rams => vec![
            (is_stream && config.is_on(Param::NaturalOutput) && !needs_natural_order, "--natural-output 0"),
            (!config.is_on(Param::InPlace), "--in-place 1"),
        ],
        Lack::Logic => vec![
            (get(Param::Multipliers) == 0, "--multipliers 3"),
            (is_stream && Counts::theory(config).eighth_turns > 0 && get(Param::GroupStages) > 2, "--group-stages 2"),
        ],
    };
    let general = [
        (config.has_own_shifts() && get(Param::MinShift) < config.log2_n(), "a larger --min-shift"),
        (config.channels() > 1 && lack == Lack::Rams, "fewer --channels"),
        (is_parallel, "--core stream"),
        (
            Param::IterativeCore.applies_to(core) && !config.is_on(Param::IterativeCore) && config.lanes() == 1,
            "--iterative",
        ),
        (get(Param::MaxLog2Frames) > 0 && lack != Lack::Dsps, "a smaller --max-log2-frames"),
        (!is_parallel && config.lanes() > 1, "fewer --lanes"),
        (core == Core::Iterative && get(Param::Radix) == 4 && lack != Lack::Rams, "--radix 2"),
        (core == Core::Mixed && !config.points().is_power_of_two(), "--points with fewer factors of 5 and 3"),
        (is_stream && Core::Iterative.log2_n_range().contains(&config.log2_n()), "--core iterative"),
        (lack == Lack::Rams, "fewer --points"),
        (true, "a smaller --in-width"),
    ];
    particular.into_iter().chain(general).filter(|(helps, _)| *helps).take(3).map(|(_, option)| option.into()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn remedies(core: Core, points: usize, settings: &[(Param, u32)], lack: Lack) -> String {
        for_lack(&Config::new(core, points, settings).unwrap(), Target::Ecp5, lack).join(", ")
    }

    #[test]
    fn only_options_that_would_change_something_are_named() {
        let three = [(Param::Multipliers, 3)];
        assert!(remedies(Core::SplitRadix, 64, &[], Lack::Dsps).starts_with("--multipliers 0, --multipliers 3"));
        assert!(remedies(Core::Stream, 1024, &three, Lack::Dsps).starts_with("--group-stages 4"));
        assert!(remedies(Core::Stream, 512, &three, Lack::Dsps).starts_with("--core iterative"));
        assert!(remedies(Core::Stream, 1024, &[], Lack::Logic).starts_with("--group-stages 2"));
        assert!(remedies(Core::Stream, 65536, &[], Lack::Rams).starts_with("--natural-output 0"));
        assert!(remedies(Core::Stream, 65536, &[(Param::CyclicPrefix, 1)], Lack::Rams).starts_with("--core iterative"));
        assert!(remedies(Core::Iterative, 65536, &[], Lack::Rams).starts_with("fewer --points"));
    }
}
