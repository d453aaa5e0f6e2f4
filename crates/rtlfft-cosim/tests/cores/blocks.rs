//! The framer, the overlap-add and the transpose, and the spectrometer behind a framer.

use std::f64::consts::TAU;

use rtlfft_cosim::{Flaw, Frame, RunOptions, run_model};
use rtlfft_hdl::{
    Config,
    Core::*,
    Param::*,
    internal::{Shape, window},
};
use rtlfft_model::{Direction, FrameError, Model, Sample, Settings, Signal};

use crate::support::*;

/// Its taps share multipliers in groups, of which the last is not full.
fn slow_filter_bank() -> Config {
    config(
        Framer,
        8,
        &[(Channels, 2), (Hop, 3), (Taps, 14), (Reuse, 4), (RealInput, 1)],
    )
}

/// Each of its frames is one beat.
fn wide_filter_bank() -> Config {
    config(
        Framer,
        8,
        &[(Lanes, 8), (Taps, 3), (Window, 5), (OutWidth, 12), (RealInput, 1)],
    )
}

fn overlap_add() -> Config {
    config(OverlapAdd, 16, &[(Hop, 7), (Window, 2), (OutWidth, 17)])
}

fn transpose() -> Config {
    config(Transpose, 8, &[(Rows, 4), (Channels, 2)])
}

fn blocks() -> [Config; 4] {
    [slow_filter_bank(), wide_filter_bank(), overlap_add(), transpose()]
}

/// A whole stream, in the pieces that complete each frame.
fn pieces(config: &Config, count: u64, sample: impl Fn(usize) -> Sample) -> Vec<Frame> {
    let (port, mut time) = (Shape::of(config).input, 0..);
    let mut piece = |number| {
        time.by_ref()
            .take(port.values_in(number, config.points()))
            .map(&sample)
            .collect()
    };
    Vec::from_iter((0..count).map(|number| Frame::new(piece(number), Direction::Forward)))
}

#[test]
fn each_block_is_sound() {
    for config in blocks() {
        assert_sound(&config);
        for (pause, stall) in [(0, 80), (20, 20)] {
            assert_passes(&config, &frames(&config, Signal::FullNoise, 60), &flow(pause, stall));
        }
    }
}

#[test]
#[ignore = "slow, so it runs weekly"]
fn every_hop_and_every_number_of_lanes_is_sound() {
    for hop in 1..=8 {
        assert_sound(&config(
            Framer,
            8,
            &[(Hop, hop), (Taps, 1 + hop % 3), (OutWidth, 12 + hop)],
        ));
        assert_sound(&config(
            OverlapAdd,
            8,
            &[(Hop, hop), (Window, hop % 2), (Reuse, 1 << (hop % 5))],
        ));
    }
    for lanes in [1, 2, 4, 8, 16] {
        let config = config(Framer, 16, &[(Lanes, lanes), (Taps, 2)]);
        assert_sound(&config);
        assert_eq!(config.period(), 16 / lanes);
    }
    for rows in [2, 8, 32] {
        let config = config(Transpose, 8, &[(Rows, rows), (InWidth, 50)]);
        assert_passes(
            &config,
            &frames(&config, Signal::FullNoise, 9 * u64::from(rows)),
            &flow(0, 0),
        );
    }
}

#[test]
fn a_reset_on_any_cycle_leaves_nothing_behind() {
    for config in blocks() {
        let cycles = config.latency() + 2 * config.period();
        assert_survives_resets(&config, &frames(&config, Signal::FullNoise, 9), cycles.into());
    }
}

#[test]
fn a_wrong_tlast_is_reported_unless_the_input_is_a_stream() {
    for (config, flagged) in [(overlap_add(), 1), (transpose(), 8), (slow_filter_bank(), 0)] {
        for beat in [0, 5, 15] {
            let mut frames = frames(&config, Signal::Noise, 12);
            frames[5].flaw = Some(Flaw::Tlast(beat));
            let is_flagged = |line: &&str| u32::from_str_radix(&line[2..10], 16).unwrap() & 4 != 0;
            let (_, counts) = observe(&config, &frames, &flow(20, 20), |outcome| {
                outcome.output_hex().lines().filter(is_flagged).count()
            });
            assert_eq!(counts.iter().sum::<usize>(), flagged, "{config}");
        }
    }
}

#[test]
fn the_largest_sums_saturate_and_do_not_wrap() {
    let at_the_rail = |is_negative| Sample::from(if is_negative { -32768 } else { 32767 });
    for (config, rail) in [(slow_filter_bank(), 32767), (wide_filter_bank(), 2047)] {
        let (points, span) = (config.points(), config.points() * config.get(Taps) as usize);
        let is_negative = |time| window::coefficient(&config, points, time / config.channels() % span) < 0.0;
        let frames = pieces(&config, 1, |time| at_the_rail(is_negative(time)));
        assert!(assert_passes(&config, &frames, &flow(0, 0)).saturated_samples > 0);
        assert!(
            results(&config, &frames)[0]
                .iter()
                .all(|sample| sample.re > rail * 9 / 10),
            "{config}"
        );
    }

    // Three frames overlap at some places, and two at the others.
    let config = config(OverlapAdd, 8, &[(Hop, 3), (OutWidth, 18), (RealInput, 1)]);
    let hops = results(&config, &pieces(&config, 4, |_| at_the_rail(true)));
    assert_eq!(hops[3], [-3 * 32768, -3 * 32768, -2 * 32768].map(Sample::from));
}

#[test]
fn a_transpose_gives_each_column_in_turn() {
    let config = transpose();
    let matrices = results(&config, &pieces(&config, 24, |time| Sample::from(time as i64)));
    for (matrix, got) in matrices.iter().filter(|matrix| !matrix.is_empty()).enumerate() {
        let column = |column: i64| (0..4).flat_map(move |row| [0, 1].map(|channel| 16 * row + 2 * column + channel));
        let expected = (0..8)
            .flat_map(column)
            .map(|time| Sample::from(64 * matrix as i64 + time));
        assert_eq!(*got, Vec::from_iter(expected));
    }
}

#[test]
fn a_spectrometer_reads_its_settings_on_the_beat_that_completes_a_frame() {
    let config = config(Spectrometer, 16, &[(Hop, 6), (Taps, 2), (Lanes, 2), (MaxLog2Frames, 2)]);
    assert_sound(&config);
    let mut frames = frames(&config, Signal::Mixed, 40);
    for (number, frame) in frames.iter_mut().enumerate() {
        (frame.log2_frames, frame.peak_hold) = (number as u32 % 3, number % 2 == 1);
    }
    assert_passes(&config, &frames, &flow(20, 60));
}

#[test]
fn four_hann_taps_keep_a_tone_60_db_down_from_two_bins_away() {
    for points in [16, 256, 4096] {
        let config = config(Spectrometer, points, &[(Taps, 4)]);
        let tone = |time: usize| {
            let (im, re) = (TAU * 5.5 * time as f64 / points as f64).sin_cos();
            Sample::new((32767.0 * re).round() as i64, (32767.0 * im).round() as i64)
        };
        let frames = pieces(&config, 1, tone).into_iter().map(Ok::<_, rtlfft_cosim::Error>);
        let report = run_model(&config, frames, &RunOptions::default(), |outcome| {
            let power = |bin: usize| f32::from_bits(outcome.results[bin].re as u32);
            let leakage = (0..4).chain(8..points).map(power).fold(0.0, f32::max);
            assert!(leakage < 1e-6 * power(5), "{config}: {leakage:e} beside {:e}", power(5));
            Ok(())
        });
        assert_eq!(report.unwrap().failure, None);
    }
}

#[test]
fn the_model_says_how_many_samples_a_frame_needs() {
    let mut model = Model::new(&slow_filter_bank());
    let mut given = |length| {
        model
            .transform_with(&mut vec![Sample::ZERO; length], Settings::default())
            .err()
    };
    assert_eq!(given(6), Some(FrameError::Hop { needed: 224, given: 6 }));
    assert_eq!([given(224), given(6)], [None, None]);
    assert_eq!(given(224), Some(FrameError::Hop { needed: 6, given: 224 }));
}
