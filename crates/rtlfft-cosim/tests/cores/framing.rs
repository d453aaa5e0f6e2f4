//! Centred order, stripped prefixes and channels.

use rtlfft_cosim::{Flaw, Frame};
use rtlfft_hdl::{Core, Param, Param::*};
use rtlfft_model::{Direction, Sample, Signal};

use crate::support::*;

fn shifted(samples: &[Sample]) -> Vec<Sample> {
    [&samples[samples.len() / 2..], &samples[..samples.len() / 2]].concat()
}

#[test]
fn centring_exchanges_the_halves_of_the_bins_and_changes_no_bit() {
    assert_centred(&[
        (Core::Stream, 32, &[]),
        (Core::Stream, 32, &[(Lanes, 2)]),
        (Core::Iterative, 32, &[]),
    ]);
}

#[test]
#[ignore = "slow, so it runs weekly"]
fn centring_works_in_the_shortest_frames_and_at_radix_4() {
    assert_centred(&[
        (Core::Stream, 2, &[]),
        (Core::Stream, 32, &[(Lanes, 16)]),
        (Core::Stream, 8, &[(Lanes, 8)]),
        (Core::Iterative, 32, &[(Radix, 4), (InPlace, 0)]),
    ]);
}

type Shape<'a> = (Core, usize, &'a [(Param, u32)]);

fn assert_centred(shapes: &[Shape]) {
    for &(core, points, settings) in shapes {
        let (plain, centred) = (
            config(core, points, settings),
            config(core, points, &[settings, &[(DcCentred, 1)]].concat()),
        );
        assert_sound(&centred);
        let mut frames = frames(&plain, Signal::FullNoise, 12);
        let mut expected = results(&plain, &frames);
        for (frame, expected) in frames.iter_mut().zip(&mut expected) {
            let bins = if frame.direction == Direction::Inverse {
                &mut frame.samples
            } else {
                expected
            };
            *bins = shifted(bins);
        }
        assert_eq!(results(&centred, &frames), expected, "{centred}");
    }
}

/// The driver fails a core that refuses a beat, as long as no prefix is added.
#[test]
fn a_prefix_of_any_length_is_dropped_and_holds_nothing_back() {
    for settings in [&[(Lanes, 1)][..], &[(Lanes, 4), (NaturalOutput, 0)], &[(Channels, 2)]] {
        let config = config(Core::Stream, 16, &[settings, &[(StripPrefix, 1)]].concat());
        let plain = frames(&config, Signal::FullNoise, 48);
        let mut frames = plain.clone();
        for (n, frame) in frames
            .iter_mut()
            .enumerate()
            .filter(|(_, frame)| frame.direction == Direction::Forward)
        {
            frame.prefix = n * config.lanes() % 16;
            frame.received_prefix = Signal::FullNoise.frame(frame.stripped(&config), 16, 2, n as u64);
        }
        assert_eq!(results(&config, &frames), results(&config, &plain));
        assert_passes(&config, &frames, &flow(40, 0));
        assert_passes(&config, &frames, &flow(30, 50));
    }
}

#[test]
fn a_tlast_in_a_prefix_and_a_prefix_out_of_range_are_flagged() {
    let config = config(Core::Stream, 16, &[(Lanes, 4), (NaturalOutput, 0), (StripPrefix, 1)]);
    let tlasts = (0..6).map(|beat| (8, Flaw::Tlast(beat)));
    let flawed = tlasts
        .chain([16, 6, 0xffff].map(|prefix| (0, Flaw::Setting(prefix << 16))))
        .flat_map(|(prefix, flaw)| {
            [Some(flaw), None].map(|flaw| {
                let mut frame = Frame::new(Signal::Noise.frame(16, 16, 1, 0), Direction::Forward);
                (frame.prefix, frame.flaw) = (prefix, flaw);
                frame
            })
        });
    assert_passes(&config, &flawed.collect::<Vec<_>>(), &flow(10, 10));
}

#[test]
fn each_channel_gets_the_bits_that_it_would_alone() {
    for (points, channels, natural) in [(2, 2, 1), (32, 4, 1), (32, 2, 0), (8, 64, 1)] {
        let shared = config(Core::Stream, points, &[(Channels, channels), (NaturalOutput, natural)]);
        assert_sound(&shared);
        let frames = frames(&shared, Signal::FullNoise, 4);
        let last_channel = |all: &[Sample]| {
            all.chunks(shared.channels())
                .map(|row| row[row.len() - 1])
                .collect::<Vec<_>>()
        };
        let alone: Vec<_> = frames
            .iter()
            .map(|frame| Frame::new(last_channel(&frame.samples), frame.direction))
            .collect();
        let together: Vec<_> = results(&shared, &frames).iter().map(|all| last_channel(all)).collect();
        assert_eq!(together, results(&config(Core::Stream, points, &[]), &alone));
    }
}

#[test]
fn every_feature_at_once_survives_a_reset_on_any_cycle() {
    let all = [(RuntimeSize, 1), (CyclicPrefix, 1), (StripPrefix, 1), (DcCentred, 1)];
    for more in [[(Channels, 2), (BlockFloat, 1)], [(Lanes, 2), (RuntimeShift, 1)]] {
        let config = config(Core::Stream, 32, &[&all[..], &more].concat());
        let frame = |n: usize| {
            let size = 8 << (n / 3 % 3);
            let direction = Direction::inverse_if(n % 4 == 1);
            let mut frame = Frame::new(Signal::Mixed.frame_for(&config, size, 1, n as u64), direction);
            (frame.prefix, frame.shift) = (n * 6 % size, config.is_on(RuntimeShift).then_some(n as u32 % 5));
            frame
        };
        let frames: Vec<_> = (0..36).map(frame).collect();
        assert_passes(&config, &frames, &flow(40, 40));
        assert_survives_resets(&config, &frames[..8], 300);
    }
}
