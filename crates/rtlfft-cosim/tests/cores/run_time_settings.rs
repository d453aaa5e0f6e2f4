use rtlfft_cosim::{Flaw, Frame};
use rtlfft_hdl::{Core, Param};
use rtlfft_model::{Direction, Signal};

use crate::support::*;

fn frame(size: usize, prefix: usize, number: usize) -> Frame {
    let direction = Direction::inverse_if(number % 2 == 1);
    let mut frame = Frame::new(Signal::Mixed.frame(size, 16, 1, number as u64), direction);
    frame.prefix = prefix;
    frame
}

#[test]
fn every_change_of_size_loses_and_mixes_nothing() {
    let reversed = config(
        Core::Stream,
        128,
        &[
            (Param::Lanes, 2),
            (Param::RuntimeSize, 1),
            (Param::NaturalOutput, 0),
            (Param::Shift, 2),
        ],
    );
    for config in [modem(1), modem(4), modem(16), reversed] {
        let sizes = config
            .log2_size_range()
            .flat_map(|from| config.log2_size_range().flat_map(move |to| [1 << from, 1 << to]));
        let prefix = |size, n| {
            if config.is_on(Param::CyclicPrefix) {
                n * config.lanes() % size
            } else {
                0
            }
        };
        let frames: Vec<_> = sizes
            .enumerate()
            .map(|(n, size)| frame(size, prefix(size, n), n))
            .collect();
        for (pause, stall) in [(0, 0), (50, 0), (30, 60)] {
            assert_passes(&config, &frames, &flow(pause, stall));
        }
        assert_sound(&config);
    }
}

#[test]
fn frames_of_one_size_come_out_without_a_gap_whatever_their_prefixes() {
    for config in [modem(1), modem(4)] {
        for size in [8, 128] {
            let prefixes = (0..size).step_by(config.lanes()).flat_map(|prefix| [prefix, 0, 0]);
            let frames: Vec<_> = prefixes.enumerate().map(|(n, prefix)| frame(size, prefix, n)).collect();
            let (_, cycles) = observe(&config, &frames, &flow(0, 0), |outcome| outcome.clocks.unwrap());
            let beats: usize = frames.iter().map(|frame| (size + frame.prefix) / config.lanes()).sum();
            assert_eq!(
                cycles.last().unwrap().1 + 1 - cycles[0].0,
                beats as u64,
                "{config} at {size} points"
            );
        }
    }
}

#[test]
fn a_prefix_is_the_end_of_its_frame() {
    let (_, symbols) = observe(&modem(4), &[frame(64, 16, 1)], &flow(0, 0), |outcome| {
        [outcome.prefix, outcome.results].concat()
    });
    assert_eq!((symbols[0].len(), &symbols[0][..16]), (80, &symbols[0][64..]));
}

#[test]
fn a_setting_out_of_range_is_flagged_and_taken_as_zero() {
    let bad = [
        (128, 2 << 8),
        (128, 8 << 8),
        (128, 31 << 8),
        (128, 128 << 16),
        (128, 6 << 16),
        (16, 16 << 16),
    ];
    let frames = bad.into_iter().flat_map(|(size, bits)| {
        let mut flawed = frame(size, 0, 0);
        flawed.flaw = Some(Flaw::Setting(bits));
        [flawed, frame(32, 4, 1)]
    });
    assert_passes(&modem(4), &frames.collect::<Vec<_>>(), &flow(10, 10));
}

#[test]
fn a_reset_while_a_size_changes_or_a_prefix_plays_spoils_nothing() {
    let frames = [frame(16, 12, 0), frame(16, 4, 1), frame(64, 0, 2), frame(8, 4, 3)];
    assert_survives_resets(&modem(4), &frames, 250);
}
