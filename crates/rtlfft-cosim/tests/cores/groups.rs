use rtlfft_cosim::Frame;
use rtlfft_hdl::{Core, Param};
use rtlfft_model::{Direction, Signal};

use crate::support::*;

#[test]
fn groups_of_every_size_are_sound() {
    // The groups are 1 + 2, 1 + 2 + 2, 4, and 3 + 4.
    for (points, most) in [(8, 2), (32, 2), (16, 4), (128, 4)] {
        assert_sound(&config(Core::Stream, points, &[(Param::GroupStages, most)]));
    }
}

#[test]
#[ignore = "slow, so it runs weekly"]
fn groups_take_lanes_and_a_size_and_prefix_for_each_frame() {
    for most in [2, 4] {
        let settings = [
            (Param::GroupStages, most),
            (Param::Lanes, 2),
            (Param::RuntimeSize, 1),
            (Param::CyclicPrefix, 1),
        ];
        let frames = (0..21).map(|n| {
            let mut frame = Frame::new(Signal::Mixed.frame(8 << (n * 3 % 7), 16, 1, n), Direction::Forward);
            frame.prefix = n as usize % 4 * 2;
            frame
        });
        assert_passes(
            &config(Core::Stream, 512, &settings),
            &frames.collect::<Vec<_>>(),
            &flow(20, 20),
        );
    }
}

/// The half of its rounding enters by one of three ways, as the guard bits grow.
#[test]
fn the_w8_rotation_rounds_at_any_place() {
    for (guard_bits, twiddle_width) in [(0, 18), (4, 18), (5, 13), (8, 8)] {
        let settings = [
            (Param::GuardBits, guard_bits),
            (Param::TwiddleWidth, twiddle_width),
            (Param::Shift, 0),
            (Param::OutWidth, 20),
        ];
        let config = config(Core::Stream, 8, &settings);
        assert_passes(&config, &frames(&config, Signal::Mixed, 2000), &flow(0, 0));
    }
}
