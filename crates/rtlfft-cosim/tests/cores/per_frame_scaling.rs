//! Block floating point, and a shift that the sender chooses.

use rtlfft_cosim::{Flaw, Frame};
use rtlfft_hdl::{Config, Core, Param, Param::*};
use rtlfft_model::{Direction, Sample, Signal};

use crate::support::*;

fn shapes(feature: Param) -> [Config; 5] {
    [
        config(Core::Stream, 64, &[(feature, 1)]),
        config(
            Core::Stream,
            64,
            &[
                (feature, 1),
                (Lanes, 4),
                (RuntimeSize, 1),
                (CyclicPrefix, 1),
                (MinShift, 2),
                (OutWidth, 9),
            ],
        ),
        config(
            Core::Stream,
            4,
            &[(feature, 1), (Lanes, 4), (InWidth, 7), (GuardBits, 0)],
        ),
        config(Core::Iterative, 64, &[(feature, 1), (MinShift, 0), (GuardBits, 0)]),
        config(
            Core::Iterative,
            32,
            &[(feature, 1), (Radix, 4), (InPlace, 0), (MinShift, 5), (InWidth, 11)],
        ),
    ]
}

/// Noise of every size, at levels from full scale down to silence.
fn fading(config: &Config) -> Vec<Frame> {
    let sizes: Vec<_> = config.log2_size_range().map(|bits| 1 << bits).collect();
    let frame = |n: u32| {
        let (size, width) = (sizes[n as usize / 8 % sizes.len()], config.get(InWidth));
        let noise = Signal::FullNoise.frame(size, width, 1, n.into()).into_iter();
        let direction = Direction::inverse_if(n % 3 == 1);
        let mut frame = Frame::new(
            noise.map(|sample| sample / (1 << (n * 5 % (width + 2)))).collect(),
            direction,
        );
        frame.prefix = if config.is_on(CyclicPrefix) {
            n as usize * config.lanes() % size
        } else {
            0
        };
        frame
    };
    (0..64).map(frame).collect()
}

#[test]
fn block_floating_point_takes_the_smallest_shift_that_does_not_saturate() {
    for (floating, asking) in shapes(BlockFloat).iter().zip(&shapes(RuntimeShift)) {
        assert_sound(floating);
        let mut frames = fading(floating);
        let (_, found) = observe(floating, &frames, &flow(20, 30), |outcome| {
            (outcome.shift, outcome.results.to_vec())
        });

        frames
            .iter_mut()
            .zip(&found)
            .for_each(|(frame, (shift, _))| frame.shift = Some(*shift));
        let (_, asked) = observe(asking, &frames, &flow(30, 20), |outcome| {
            (outcome.shift, outcome.results.to_vec())
        });
        assert_eq!(asked, found, "{floating}");

        for mut frame in frames {
            let (shifts, shift) = (floating.shift_range(frame.samples.len().ilog2()), frame.shift.unwrap());
            let mut saturates = |shift| {
                frame.shift = Some(shift);
                assert_passes(asking, std::slice::from_ref(&frame), &flow(0, 0)).saturated_samples > 0
            };
            assert!(shift == *shifts.end() || !saturates(shift), "{floating}");
            assert!(shift == *shifts.start() || saturates(shift - 1), "{floating}");
        }
    }
}

#[test]
fn block_floating_point_gives_the_same_results_in_bit_reversed_order() {
    let natural = &shapes(BlockFloat)[1];
    let settings = [
        (BlockFloat, 1),
        (Lanes, 4),
        (RuntimeSize, 1),
        (MinShift, 2),
        (OutWidth, 9),
        (NaturalOutput, 0),
    ];
    let reversed = config(Core::Stream, 64, &settings);
    assert_sound(&reversed);
    assert_eq!(
        results(&reversed, &fading(&reversed)),
        results(natural, &fading(&reversed))
    );
}

/// Bin 0 of these frames is their exact sum, and each other bin is far smaller.
#[test]
fn a_tie_at_either_rail_decides_as_rounding_does() {
    let sums = [
        (509, 2),
        (510, 3),
        (-514, 2),
        (-515, 3),
        (1019, 3),
        (1020, 4),
        (-1028, 3),
        (-1029, 4),
    ];
    for core in [Core::Stream, Core::Iterative] {
        let config = config(core, 8, &[(BlockFloat, 1), (InWidth, 9), (OutWidth, 8), (MinShift, 0)]);
        for component in [Sample::ONE, Sample::I] {
            let frame = |sum: i64| {
                Frame::new(
                    (0..8).map(|n| component * (sum + n).div_euclid(8)).collect(),
                    Direction::Forward,
                )
            };
            let (_, shifts) = observe(&config, &sums.map(|(sum, _)| frame(sum)), &flow(0, 0), |outcome| {
                outcome.shift
            });
            assert_eq!(shifts, sums.map(|(_, shift)| shift), "{config}");
        }
    }
}

#[test]
fn an_asked_shift_changes_on_any_frame_and_holds_nothing_back() {
    let reversed = config(
        Core::Stream,
        32,
        &[
            (RuntimeShift, 1),
            (NaturalOutput, 0),
            (Shift, 1),
            (MinShift, 3),
            (InWidth, 34),
            (OutWidth, 51),
            (MaxShift, 31),
        ],
    );
    let wide = config(
        Core::Iterative,
        8,
        &[(RuntimeShift, 1), (InWidth, 34), (OutWidth, 51), (MaxShift, 31)],
    );
    for config in shapes(RuntimeShift).into_iter().chain([reversed, wide]) {
        assert_sound(&config);
        let shifts: Vec<_> = config.shift_range(config.log2_n()).collect();
        let mut frames = frames(&config, Signal::Mixed, 40);
        frames
            .iter_mut()
            .zip(shifts.iter().cycle())
            .for_each(|(frame, &shift)| frame.shift = Some(shift));
        let (_, reported) = observe(&config, &frames, &flow(0, 0), |outcome| outcome.shift);
        assert_eq!(reported[..shifts.len()], shifts);
    }
}

#[test]
fn a_shift_out_of_range_is_flagged_and_the_fixed_one_is_used() {
    for config in shapes(RuntimeShift) {
        let mut frames = fading(&config);
        for (frame, asked) in frames.iter_mut().zip((0..32).cycle()) {
            match config.shift_range(frame.samples.len().ilog2()).contains(&asked) {
                true => frame.shift = Some(asked),
                false => frame.flaw = Some(Flaw::Shift(asked)),
            }
        }
        let is_fixed =
            |outcome: &rtlfft_cosim::Outcome| outcome.shift == config.shift_at(outcome.results.len().ilog2());
        let (_, fixed) = observe(&config, &frames, &flow(10, 10), is_fixed);
        assert!(
            frames
                .iter()
                .zip(fixed)
                .all(|(frame, is_fixed)| frame.flaw.is_none() || is_fixed)
        );
    }
}

#[test]
fn a_reset_leaves_no_frame_with_the_shift_of_another() {
    for config in shapes(BlockFloat)
        .iter()
        .filter(|config| config.points() < 64 || config.lanes() > 1)
    {
        // The frames are sent again after the reset, so a quiet one then follows part of a loud one.
        let frames = [3, 0, 2, 1].map(|n| fading(config)[n].clone());
        assert_survives_resets(config, &frames, u64::from(config.latency() + 2 * config.period()));
    }
}
