use rtlfft_cosim::Flaw;
use rtlfft_hdl::{Core, Param};
use rtlfft_model::Signal;

use crate::support::*;

#[test]
fn every_radix_is_sound_with_and_without_a_leftover() {
    for (points, radix) in [(2, 2), (4, 16), (16, 2), (16, 4), (16, 16), (32, 4), (32, 8)] {
        assert_sound(&config(Core::Parallel, points, &[(Param::Radix, radix)]));
    }
}

#[test]
#[ignore = "slow, so it runs weekly"]
fn the_largest_radices_are_sound_at_32_points() {
    for radix in [16, 32] {
        assert_sound(&config(Core::Parallel, 32, &[(Param::Radix, radix)]));
    }
}

#[test]
fn the_written_out_cores_equal_the_generic_one() {
    for (core, radix) in [(Core::Radix2, 2), (Core::Radix4, 4), (Core::Radix8, 8)] {
        for points in [16, 32] {
            let (written_out, generic) = (
                config(core, points, &[]),
                config(Core::Parallel, points, &[(Param::Radix, radix)]),
            );
            assert_sound(&written_out);
            let frames = frames(&generic, Signal::Mixed, 50);
            assert_eq!(
                results(&written_out, &frames),
                results(&generic, &frames),
                "{written_out}"
            );
        }
    }
}

#[test]
fn split_radix_is_sound() {
    for points in [4, 16, 32] {
        assert_sound(&config(Core::SplitRadix, points, &[]));
    }
}

#[test]
fn a_missing_tlast_is_flagged_on_its_own_frame() {
    let config = config(Core::Parallel, 16, &[]);
    let mut frames = frames(&config, Signal::Noise, 3);
    frames[1].flaw = Some(Flaw::Tlast(0));
    let (_, beats) = observe(&config, &frames, &flow(20, 20), |outcome| {
        outcome.output_hex()[..10].to_owned()
    });
    assert_eq!(beats, ["1_00000000", "1_00000005", "1_00000000"]);
}
