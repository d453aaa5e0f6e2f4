//! However a product is built, it gives the model's bits at the same latency.

use rtlfft_hdl::{Core, Param};
use rtlfft_model::Signal;

use crate::support::*;

#[test]
fn fewer_multipliers_give_the_same_bits_and_latency_as_four() {
    for (core, points, fewer) in [
        (Core::Stream, 128, 3),
        (Core::Iterative, 128, 3),
        (Core::Parallel, 16, 3),
        (Core::Parallel, 16, 0),
    ] {
        let [fewer, four] = [fewer, 4].map(|multipliers| config(core, points, &[(Param::Multipliers, multipliers)]));
        let frames = frames(&four, Signal::Mixed, 50);
        assert_eq!(results(&fewer, &frames), results(&four, &frames), "{fewer}");
        assert_eq!(
            bench(&fewer).timing().unwrap(),
            bench(&four).timing().unwrap(),
            "{fewer}"
        );
        assert_sound(&fewer);
    }
}

fn assert_sound_without_multipliers(points: usize, widths: &[(u32, u32)]) {
    for &(in_width, twiddle_width) in widths {
        let settings = [
            (Param::Multipliers, 0),
            (Param::InWidth, in_width),
            (Param::TwiddleWidth, twiddle_width),
        ];
        assert_sound(&config(Core::SplitRadix, points, &settings));
    }
}

#[test]
fn few_and_many_digits_make_a_constant_product() {
    assert_sound_without_multipliers(16, &[(4, 8), (4, 32)]);
}

#[test]
#[ignore = "slow, so it runs weekly"]
fn shifts_and_adds_work_with_the_fewest_and_the_most_digits() {
    assert_sound_without_multipliers(32, &[(4, 8), (4, 32), (32, 32)]);
}

#[test]
fn operands_are_cut_into_any_number_of_pieces() {
    // The sample's operand has two bits more than the input, and the guard bits beyond one.
    for (in_width, guard_bits, twiddle_width, dsp_width, multipliers) in [
        (17, 1, 18, 18, 4),
        (18, 1, 18, 18, 4),
        (16, 1, 18, 18, 3),
        (16, 1, 19, 18, 4),
        (32, 3, 18, 18, 4),
        (32, 8, 32, 16, 3),
        (17, 1, 26, 25, 3),
        (32, 2, 20, 25, 3),
    ] {
        let settings = [
            (Param::InWidth, in_width),
            (Param::GuardBits, guard_bits),
            (Param::TwiddleWidth, twiddle_width),
            (Param::DspWidth, dsp_width),
            (Param::Multipliers, multipliers),
        ];
        assert_sound(&config(Core::Iterative, 32, &settings));
    }
    assert_sound(&config(Core::Stream, 64, &[(Param::InWidth, 24), (Param::Lanes, 2)]));
}
