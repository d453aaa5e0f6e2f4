use rtlfft_hdl::{Core, Param};
use rtlfft_model::Signal;

use crate::support::*;

#[test]
fn lanes_are_sound_from_one_to_n_in_both_orders() {
    for (points, lanes, natural) in [(2, 1, 1), (4, 2, 1), (16, 16, 1), (16, 16, 0), (32, 16, 1), (64, 4, 0)] {
        assert_sound(&config(
            Core::Stream,
            points,
            &[(Param::Lanes, lanes), (Param::NaturalOutput, natural)],
        ));
    }
}

#[test]
#[ignore = "slow, so it runs weekly"]
fn eight_lanes_are_sound_with_several_groups_of_stages() {
    assert_sound(&config(Core::Stream, 512, &[(Param::Lanes, 8)]));
}

#[test]
fn four_lanes_take_any_gap_between_frames() {
    let config = config(Core::Stream, 64, &[(Param::Lanes, 4)]);
    for gap in 0..=32 {
        let mut frames = frames(&config, Signal::Noise, 6);
        frames.iter_mut().for_each(|frame| frame.gap = Some((0, gap)));
        assert_passes(&config, &frames, &flow(0, 0));
    }
}
