use rtlfft_cosim::measure_counts;
use rtlfft_hdl::{Config, Core, Param};
use rtlfft_model::Counts;

use crate::support::*;

fn assert_as_in_theory(configs: &[Config]) {
    for config in configs {
        assert_eq!(
            measure_counts(config, &rtl()).unwrap(),
            Counts::theory(config),
            "{config}"
        );
    }
}

#[test]
fn every_core_holds_what_theory_says() {
    let three = (Param::Multipliers, 3);
    assert_as_in_theory(&[
        config(Core::Parallel, 16, &[(Param::Radix, 4), three]),
        config(Core::Radix2, 16, &[]),
        config(Core::SplitRadix, 16, &[]),
        config(Core::Stream, 128, &[(Param::GroupStages, 4), (Param::TwiddleWidth, 27)]),
        config(Core::Stream, 8, &[(Param::TwiddleWidth, 8), (Param::GuardBits, 8)]),
        config(Core::Radix8, 16, &[(Param::Multipliers, 0)]),
        config(Core::Iterative, 32, &[(Param::Radix, 4)]),
        config(Core::Mixed, 15, &[(Param::TwiddleWidth, 32)]),
        config(Core::Real, 64, &[(Param::Lanes, 4), three]),
        config(Core::Spectrometer, 16, &[(Param::IterativeCore, 1), (Param::Reuse, 2)]),
        config(Core::Real, 16, &[(Param::IterativeCore, 1), (Param::InverseOnly, 1)]),
        config(Core::Spectrometer, 16, &[(Param::Lanes, 2), (Param::Window, 0)]),
        config(Core::Dft, 12, &[three]),
        config(Core::Framer, 8, &[(Param::Taps, 5), (Param::Reuse, 2)]),
        config(
            Core::OverlapAdd,
            8,
            &[(Param::Window, 1), (Param::Hop, 4), (Param::Reuse, 2)],
        ),
        config(
            Core::Spectrometer,
            16,
            &[(Param::RealInput, 1), (Param::IterativeCore, 1), (Param::Decibels, 1)],
        ),
    ]);
}

#[test]
#[ignore = "slow, so it runs weekly"]
fn more_and_larger_cores_hold_what_theory_says() {
    let three = (Param::Multipliers, 3);
    assert_as_in_theory(&[
        config(Core::Parallel, 16, &[(Param::Radix, 16), three]),
        config(Core::Radix4, 32, &[]),
        config(Core::Stream, 128, &[(Param::GroupStages, 2)]),
        config(Core::SplitRadix, 32, &[(Param::Multipliers, 0)]),
        config(Core::Radix4, 32, &[(Param::Multipliers, 0)]),
        config(Core::Parallel, 16, &[(Param::Radix, 8), (Param::Multipliers, 0)]),
        config(Core::Stream, 64, &[(Param::Lanes, 4)]),
        config(Core::Parallel, 64, &[(Param::Radix, 16)]),
        config(Core::Parallel, 64, &[(Param::Radix, 64), three]),
        config(Core::Radix2, 64, &[]),
        config(Core::Radix8, 128, &[]),
        config(Core::SplitRadix, 64, &[]),
        config(Core::Stream, 1024, &[(Param::Lanes, 16)]),
        config(Core::Radix2, 64, &[(Param::Multipliers, 0), (Param::TwiddleWidth, 8)]),
        config(Core::Mixed, 3600, &[three]),
        config(Core::Stream, 64, &[(Param::Lanes, 8)]),
        config(Core::Iterative, 16, &[(Param::Radix, 4), (Param::Reuse, 16)]),
    ]);
}

#[test]
fn a_framer_has_one_multiplier_for_each_tap_lane_and_component() {
    for (taps, total) in [(1, 0), (3, 3 * 2 * 2)] {
        let config = config(Core::Framer, 8, &[(Param::Lanes, 2), (Param::Taps, taps)]);
        let measured = measure_counts(&config, &rtl()).unwrap();
        assert_eq!((measured.real_multipliers, measured), (total, Counts::theory(&config)));
    }
}

#[test]
fn the_serial_cores_keep_their_multiplier_budgets() {
    for (core, multipliers, total) in [
        (Core::Stream, 4, 12),
        (Core::Stream, 3, 9),
        (Core::Iterative, 4, 4),
        (Core::Iterative, 3, 3),
    ] {
        let config = config(core, 1024, &[(Param::Multipliers, multipliers)]);
        assert_eq!(
            measure_counts(&config, &rtl()).unwrap().real_multipliers,
            total,
            "{config}"
        );
    }
}
