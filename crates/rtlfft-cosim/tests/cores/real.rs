use rtlfft_cosim::{Flaw, Frame};
use rtlfft_hdl::{Config, Core, Param::*};
use rtlfft_model::{Direction, Sample, Signal};

use crate::support::*;

fn shapes() -> Vec<Config> {
    let builds = [
        (16, (Lanes, 1)),
        (16, (Lanes, 2)),
        (128, (Lanes, 8)),
        (16, (IterativeCore, 1)),
    ];
    [0, 1]
        .iter()
        .flat_map(|&inverse| builds.map(|(points, build)| config(Core::Real, points, &[build, (InverseOnly, inverse)])))
        .collect()
}

#[test]
fn each_build_is_sound_both_ways_and_flags_a_wrong_tlast_on_any_beat() {
    for config in shapes() {
        assert_sound(&config);
        let mut frames = frames(&config, Signal::Noise, 32);
        let beats = frames[0].samples.len() * (1 + config.get(InverseOnly) as usize)
            / config.lanes().max(1 + config.get(InverseOnly) as usize);
        for (n, frame) in frames.iter_mut().enumerate().step_by(2) {
            frame.flaw = Some(Flaw::Tlast(n / 2 % beats));
        }
        assert_passes(&config, &frames, &flow(20, 20));
    }
}

#[test]
fn a_reset_on_any_cycle_spoils_nothing() {
    for config in shapes() {
        let frames = frames(&config, Signal::FullNoise, 3);
        assert_survives_resets(&config, &frames, u64::from(config.latency() + 2 * config.period()));
    }
}

#[test]
fn bin_0_shares_its_word_with_the_last_bin() {
    let samples = [900, 100].repeat(8).into_iter().map(Sample::from).collect::<Vec<_>>();
    let bins = results(&shapes()[0], &[Frame::new(samples.clone(), Direction::Forward)]).remove(0);
    assert_eq!(bins, [&[Sample::new(500, 400)][..], &[Sample::ZERO; 7]].concat());
    let back = results(
        &shapes()[4],
        &[Frame::new(
            bins.iter().map(|bin| bin * 16).collect(),
            Direction::Inverse,
        )],
    );
    assert_eq!(back, [samples]);
}

/// Every component at a rail gives the largest processed words, whatever the signs.
#[test]
fn input_at_the_rails_wraps_nothing_at_the_widest_and_the_narrowest_words() {
    for (inverse, (width, shift, twiddle_width)) in [0, 1]
        .into_iter()
        .flat_map(|inverse| [(inverse, (32, 0, 32)), (inverse, (4, 5, 8))])
    {
        let settings = [
            (InverseOnly, inverse),
            (InWidth, width),
            (OutWidth, 50),
            (Shift, shift),
            (TwiddleWidth, twiddle_width),
        ];
        let (config, rail) = (config(Core::Real, 16, &settings), 1 << (width - 1));
        let frame = |signs: u32| {
            let component = |n: usize| if signs >> n & 1 == 1 { -rail } else { rail - 1 };
            let samples = match inverse {
                0 => (0..16).map(|n| component(n).into()).collect(),
                _ => (0..8)
                    .map(|k| Sample::new(component(2 * k), component(2 * k + 1)))
                    .collect(),
            };
            Frame::new(samples, Direction::Forward)
        };
        let frames: Vec<_> = (0..=0xffff).step_by(3).map(frame).collect();
        assert_eq!(assert_passes(&config, &frames, &flow(0, 0)).saturated_samples, 0);
    }
}

#[test]
fn one_lane_flags_only_the_sample_that_saturated() {
    let config = config(Core::Real, 16, &[(InverseOnly, 1), (Shift, 2)]);
    let saturated = assert_passes(&config, &frames(&config, Signal::FullNoise, 50), &flow(0, 20)).saturated_samples;
    assert!((1..400).contains(&saturated), "{saturated}");
}

#[test]
fn at_1024_points_it_is_accurate_and_prompt() {
    for (build, period) in [((Lanes, 2), 512), ((IterativeCore, 1), 4500)] {
        let config = config(Core::Real, 1024, &[build]);
        assert!(
            assert_passes(&config, &frames(&config, Signal::Noise, 32), &flow(0, 0))
                .accuracy
                .rms_error()
                <= 0.35
        );
        assert_eq!(bench(&config).timing().unwrap().period, config.period());
        assert!(config.period() <= period);
    }
}
