//! The options that would make a core take less of what a device lacks.

use rtlfft_hdl::{Config, Param, internal::smaller_core};
use rtlfft_model::Counts;
use rtlfft_synth::{Lack, Target};

/// Up to three, with the least drastic first.
pub fn for_lack(config: &Config, target: Target, lack: Lack) -> Vec<String> {
    let (core, get) = (config.core(), |param| config.get(param));
    let (has, is_parallel) = (|param: Param| param.applies_to(core), core.is_parallel());
    let smaller = smaller_core(config).map_or(String::new(), |core| format!("--core {core}"));
    let groups = |most| (config.log2_n() - config.lanes().ilog2()).div_ceil(most);
    let needs_reorder_memory = [Param::CyclicPrefix, Param::BlockFloat, Param::DcCentred]
        .iter()
        .any(|&on| config.is_on(on));
    let narrow_twiddles = target == Target::Ice40 && get(Param::TwiddleWidth) > 16;

    let is_slow_already = config.is_on(Param::IterativeCore) || !has(Param::IterativeCore);
    let can_reuse = |times| has(Param::Reuse) && is_slow_already && get(Param::Reuse) < times;

    let particular = match lack {
        Lack::Dsps => vec![
            (is_parallel, "--multipliers 0"),
            (can_reuse(4) && target != Target::Ice40, "--reuse 4"),
            (can_reuse(16), "--reuse 16"),
            (narrow_twiddles, "--twiddle-width 16"),
            (
                has(Param::Multipliers) && get(Param::Multipliers) == 4 && get(Param::Reuse) == 1,
                "--multipliers 3",
            ),
            (
                has(Param::GroupStages) && groups(4) < groups(get(Param::GroupStages)),
                "--group-stages 4",
            ),
        ],
        Lack::Rams => vec![
            (
                has(Param::NaturalOutput) && config.is_on(Param::NaturalOutput) && !needs_reorder_memory,
                "--natural-output 0",
            ),
            (!config.is_on(Param::InPlace), "--in-place 1"),
        ],
        Lack::Logic => vec![
            (get(Param::Multipliers) == 0, "--multipliers 3"),
            (
                has(Param::GroupStages) && Counts::theory(config).eighth_turns > 0 && get(Param::GroupStages) > 2,
                "--group-stages 2",
            ),
        ],
    };
    let general = [
        (
            config.has_per_frame_scaling() && get(Param::MinShift) < config.log2_n(),
            "a larger --min-shift",
        ),
        (get(Param::Taps) > 1, "fewer --taps"),
        (get(Param::Rows) > 2 && lack == Lack::Rams, "fewer --rows"),
        (config.channels() > 1 && lack == Lack::Rams, "fewer --channels"),
        (is_parallel, &smaller),
        (
            has(Param::IterativeCore) && !config.is_on(Param::IterativeCore) && config.lanes() == 1,
            if lack == Lack::Dsps {
                "--iterative with --reuse 16"
            } else {
                "--iterative"
            },
        ),
        (
            get(Param::MaxLog2Frames) > 0 && lack != Lack::Dsps,
            "a smaller --max-log2-frames",
        ),
        (!is_parallel && config.lanes() > 1, "fewer --lanes"),
        (
            !is_parallel && get(Param::Radix) == 4 && lack != Lack::Rams,
            "--radix 2",
        ),
        (
            !config.points().is_power_of_two(),
            "--points with fewer factors of 5 and 3",
        ),
        (!is_parallel && !smaller.is_empty(), &smaller),
        (lack == Lack::Rams, "fewer --points"),
        (true, "a smaller --in-width"),
    ];
    particular
        .into_iter()
        .chain(general)
        .filter(|(helps, _)| *helps)
        .take(3)
        .map(|(_, option)| option.into())
        .collect()
}

#[cfg(test)]
mod tests {
    use rtlfft_hdl::Core;

    use super::*;

    fn suggestions(core: Core, points: usize, settings: &[(Param, u32)], lack: Lack) -> String {
        for_lack(&Config::new(core, points, settings).unwrap(), Target::Ecp5, lack).join(", ")
    }

    #[test]
    fn only_options_that_would_change_something_are_named() {
        let three = [(Param::Multipliers, 3)];
        assert!(suggestions(Core::SplitRadix, 64, &[], Lack::Dsps).starts_with("--multipliers 0, --multipliers 3"));
        assert!(suggestions(Core::Stream, 1024, &three, Lack::Dsps).starts_with("--group-stages 4"));
        assert!(suggestions(Core::Stream, 512, &three, Lack::Dsps).starts_with("--core iterative"));
        assert!(suggestions(Core::Iterative, 512, &[], Lack::Dsps).starts_with("--reuse 4, --reuse 16"));
        assert_eq!(
            suggestions(Core::Iterative, 512, &[(Param::Reuse, 16)], Lack::Dsps),
            "a smaller --in-width"
        );
        assert!(suggestions(Core::Stream, 1024, &[], Lack::Logic).starts_with("--group-stages 2"));
        assert!(suggestions(Core::Stream, 65536, &[], Lack::Rams).starts_with("--natural-output 0"));
        assert!(
            suggestions(Core::Stream, 65536, &[(Param::CyclicPrefix, 1)], Lack::Rams).starts_with("--core iterative")
        );
        assert!(suggestions(Core::Iterative, 65536, &[], Lack::Rams).starts_with("fewer --points"));
    }
}
