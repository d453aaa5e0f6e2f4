use std::f64::consts::TAU;

use rtlfft_cosim::{Flaw, Frame, Outcome};
use rtlfft_hdl::{Config, Core, Param, Param::*, Window};
use rtlfft_model::{Direction, Sample, Signal};

use crate::support::*;

fn spectrometer(points: usize, settings: &[(Param, u32)]) -> Config {
    config(Core::Spectrometer, points, settings)
}

/// Each window, and each way to build it. Frames of 1, 2 and 4 beats each have a ring of their own kind.
fn shapes() -> [Config; 7] {
    [
        spectrometer(32, &[(Param::Window, 0), (DcCentred, 1), (MaxLog2Frames, 3)]),
        spectrometer(16, &[(Param::Window, 1), (Lanes, 16), (InWidth, 7), (MaxLog2Frames, 3)]),
        spectrometer(
            16,
            &[
                (Param::Window, 2),
                (Lanes, 8),
                (InWidth, 4),
                (Decibels, 1),
                (MaxLog2Frames, 3),
            ],
        ),
        spectrometer(
            16,
            &[
                (Param::Window, 4),
                (Lanes, 4),
                (InWidth, 32),
                (TwiddleWidth, 32),
                (MaxLog2Frames, 24),
            ],
        ),
        spectrometer(
            64,
            &[
                (Param::Window, 3),
                (RealInput, 1),
                (Lanes, 4),
                (Multipliers, 3),
                (MaxLog2Frames, 3),
            ],
        ),
        spectrometer(
            16,
            &[
                (Param::Window, 4),
                (RealInput, 1),
                (IterativeCore, 1),
                (Decibels, 1),
                (MaxLog2Frames, 3),
            ],
        ),
        spectrometer(
            16,
            &[
                (IterativeCore, 1),
                (DcCentred, 1),
                (InWidth, 31),
                (Decibels, 1),
                (MaxLog2Frames, 3),
            ],
        ),
    ]
}

/// Groups of 1, 8, 2 and 4 frames, with and without peak hold. Their later frames ask for something else.
fn groups(config: &Config) -> Vec<Frame> {
    let mut frames = frames(config, Signal::Mixed, 45);
    let mut rest = &mut frames[..];
    for (number, log2_frames) in [0, 3, 1, 2].repeat(3).into_iter().enumerate() {
        let group;
        (group, rest) = rest.split_at_mut(1 << log2_frames);
        group
            .iter_mut()
            .for_each(|frame| (frame.log2_frames, frame.peak_hold) = (3 - log2_frames, number % 3 != 1));
        (group[0].log2_frames, group[0].peak_hold) = (log2_frames, number % 3 == 1);
    }
    frames
}

fn powers(outcome: &Outcome) -> Vec<f32> {
    outcome
        .results
        .iter()
        .map(|word| f32::from_bits(word.re as u32))
        .collect()
}

fn spectra(config: &Config, frames: &[Frame]) -> Vec<Vec<f32>> {
    observe(config, frames, &flow(0, 0), powers)
        .1
        .into_iter()
        .filter(|spectrum| !spectrum.is_empty())
        .collect()
}

#[test]
fn groups_change_size_and_kind_under_any_flow() {
    for config in shapes() {
        assert_sound(&config);
        for (pause, stall) in [(0, 0), (50, 0), (20, 70)] {
            let (_, ends) = observe(&config, &groups(&config), &flow(pause, stall), |outcome| {
                !outcome.results.is_empty()
            });
            let ends: Vec<_> = (1..)
                .zip(ends)
                .filter_map(|(frames, ends)| ends.then_some(frames))
                .collect();
            assert_eq!(ends, [1, 9, 11, 15, 16, 24, 26, 30, 31, 39, 41, 45], "{config}");
        }
    }
}

#[test]
fn a_reset_on_any_cycle_starts_a_new_group() {
    for config in shapes() {
        let frames = &groups(&config)[9..16];
        assert_survives_resets(&config, frames, u64::from(config.latency() + 3 * config.period()));
    }
}

#[test]
fn a_wrong_tlast_in_any_frame_or_too_large_a_group_flags_that_spectrum() {
    for config in shapes() {
        for flawed in 0..15 {
            let mut frames = groups(&config);
            frames[flawed].flaw = Some(Flaw::Tlast(flawed % (config.points() / config.lanes())));
            let (_, flags) = observe(&config, &frames[..30], &flow(10, 10), |outcome| {
                let user = |line: &str| u32::from_str_radix(&line[2..10], 16).unwrap();
                outcome.output_hex().lines().filter(|line| user(line) & 4 != 0).count()
            });
            assert_eq!(flags.iter().sum::<usize>(), 1);
        }
    }
    let mut frames = groups(&shapes()[0]);
    frames[1].flaw = Some(Flaw::Setting(31 << 3));
    assert_passes(&shapes()[0], &frames, &flow(0, 0));
}

#[test]
fn silence_is_zero_or_the_lowest_level() {
    for config in shapes() {
        let silence = Frame::new(vec![Sample::ZERO; config.points()], Direction::Forward);
        let lowest = if config.is_on(Decibels) { -32768 } else { 0 };
        assert!(
            results(&config, &[silence])[0].iter().all(|word| word.re == lowest),
            "{config}"
        );
    }
}

#[test]
fn a_mean_and_a_peak_are_those_of_the_frames() {
    let level = |component| Frame::new(vec![Sample::new(component, 0); 32], Direction::Forward);
    let mut frames = [-32768, 16384, 0, 0, 16384, -32768].map(level);
    (frames[0].log2_frames, frames[4].log2_frames, frames[4].peak_hold) = (2, 1, true);
    let at_dc: Vec<_> = spectra(&shapes()[0], &frames)
        .iter()
        .map(|spectrum| spectrum[16])
        .collect();
    assert_eq!(at_dc, [1.25 / 4.0, 1.0]);
}

/// The corner of the input's range has twice the power of a full-scale tone, which is the most that there is.
#[test]
fn full_scale_input_for_the_largest_group_wraps_nothing() {
    assert_the_largest_group_fits(&[(Window::None, 0), (Window::Hamming, 1)]);
}

#[test]
#[ignore = "slow, so it runs weekly"]
fn nor_does_it_with_any_other_window() {
    use Window::{BlackmanHarris, FlatTop, Hann, Sine};
    assert_the_largest_group_fits(&[
        (Window::None, 1),
        (Hann, 0),
        (BlackmanHarris, 0),
        (FlatTop, 1),
        (Sine, 0),
    ]);
}

fn assert_the_largest_group_fits(windows_and_real_inputs: &[(Window, u32)]) {
    for &(window, real) in windows_and_real_inputs {
        let config = spectrometer(
            16,
            &[
                (Param::Window, window as u32),
                (RealInput, real),
                (InWidth, 12),
                (MaxLog2Frames, 12),
            ],
        );
        let corner = Sample::new(-2048, if real == 1 { 0 } else { -2048 });
        let square = Signal::Square.frame_for(&config, 16, 1, 0);
        let frames = [vec![corner; 16], square].into_iter().flat_map(|samples| {
            let mut frame = Frame::new(samples, Direction::Forward);
            frame.log2_frames = 12;
            vec![frame; 1 << 12]
        });
        let at_dc = f64::from(spectra(&config, &frames.collect::<Vec<_>>())[0][0]);
        let gain = (0..16).map(|n| window.value(n, 16)).sum::<f64>() / 16.0;
        assert!(
            (at_dc / (f64::from(2 - real) * gain.powi(2)) - 1.0).abs() < 0.001,
            "{config}: {at_dc}"
        );
    }
}

/// The weak tone is an eighth of the input's lowest bit.
#[test]
#[ignore = "slow, so it runs weekly"]
fn averaging_shows_a_tone_60_db_below_another_in_8_bits() {
    let config = spectrometer(4096, &[(Param::Window, 3), (RealInput, 1), (Lanes, 8), (InWidth, 8)]);
    let frame = |number| {
        let noise = Signal::FullNoise.frame(4096, 20, 1, number);
        let tone = |bin: f64, n: usize| (TAU * bin * n as f64 / 4096.0).cos();
        let at = |n: usize| {
            120.0 * tone(500.0, n) + 0.12 * tone(530.0, n) + (noise[n].re + noise[n].im) as f64 / 2f64.powi(20)
        };
        let mut frame = Frame::new(
            (0..4096).map(|n| (at(n).round() as i64).into()).collect(),
            Direction::Forward,
        );
        frame.log2_frames = 6;
        frame
    };
    let spectrum = spectra(&config, &(0..64).map(frame).collect::<Vec<_>>()).remove(0);
    let db = |bin: usize| 10.0 * (spectrum[bin] / spectrum[500]).log10();
    assert!(
        (db(530) + 60.0).abs() < 1.0 && (540..2048).all(|bin| db(bin) < -70.0),
        "{}",
        db(530)
    );
}
