//! The faults that users meet in other cores, tried on each architecture that holds a frame in memory.

use num_complex::Complex64;
use rtlfft_cosim::{Error, Flaw, Frame, run_model};
use rtlfft_hdl::{Config, Core, Param};
use rtlfft_model::{Direction, Sample, Signal};

use crate::support::*;

fn serial_cores(points: usize, settings: &[(Param, u32)]) -> Vec<Config> {
    let variants: [(_, &[_]); 6] = [
        (Core::Stream, &[]),
        (Core::Stream, &[(Param::NaturalOutput, 0)]),
        (Core::Iterative, &[]),
        (Core::Iterative, &[(Param::InPlace, 0)]),
        (Core::Iterative, &[(Param::Radix, 4)]),
        (Core::Iterative, &[(Param::Radix, 4), (Param::InPlace, 0)]),
    ];
    variants
        .iter()
        .map(|(core, variant)| config(*core, points, &[variant, settings].concat()))
        .collect()
}

const ROOM_TO_GROW: &[(Param, u32)] = &[(Param::OutWidth, 24), (Param::Shift, 0)];

#[test]
fn input_at_the_rails_never_wraps() {
    for (settings, saturates) in [(&[][..], true), (ROOM_TO_GROW, false)] {
        for config in serial_cores(128, settings) {
            let mut frames = [
                frames(&config, Signal::Square, 200),
                frames(&config, Signal::FullNoise, 50),
            ]
            .concat();
            for period in [1, 2, 4, 128] {
                let rail = |n: usize| if n % period < period / 2 { 32767 } else { -32768 };
                frames.push(Frame::new(
                    (0..128).map(|n| Sample::new(rail(n), rail(n))).collect(),
                    Direction::Forward,
                ));
            }
            assert_eq!(
                assert_passes(&config, &frames, &flow(0, 0)).saturated_samples > 0,
                saturates,
                "{config}"
            );
        }
    }
}

#[test]
fn a_lone_frame_comes_out_even_after_idle_cycles_before_its_last_sample() {
    for config in serial_cores(8, &[]) {
        let mut frames = frames(&config, Signal::Noise, 1);
        assert_passes(&config, &frames, &flow(0, 0));
        frames[0].gap = Some((7, 5000));
        assert_passes(&config, &frames, &flow(0, 0));
    }
}

#[test]
fn every_gap_works_between_frames_and_inside_one() {
    for config in [serial_cores(8, &[]), serial_cores(16, &[])].concat() {
        let points = config.points();
        let gaps: Vec<_> = (0..points)
            .flat_map(|beat| (0..=2 * points as u64).map(move |cycles| (beat, cycles)))
            .collect();
        let mut frames = frames(&config, Signal::Noise, 2 * gaps.len() as u64);
        frames
            .iter_mut()
            .skip(1)
            .step_by(2)
            .zip(gaps)
            .for_each(|(frame, gap)| frame.gap = Some(gap));
        assert_passes(&config, &frames, &flow(0, 0));
        assert_sound(&config);
    }
}

#[test]
fn neither_power_up_state_nor_a_reset_on_any_cycle_spoils_a_frame() {
    for config in serial_cores(16, &[]) {
        let frames = frames(&config, Signal::Noise, 3);
        for cycle in 0..u64::from(config.latency() + 2 * config.period()) {
            let mut options = flow(0, 30 * (cycle % 2) as u32);
            (options.seed, options.reset_after) = (cycle, Some(cycle));
            assert_passes(&config, &frames, &options);
        }
    }
}

#[test]
fn a_wrong_tlast_on_any_beat_is_flagged_and_changes_no_data() {
    for config in serial_cores(8, &[]) {
        let mut frames = frames(&config, Signal::Noise, 16);
        (0..8).for_each(|beat| frames[2 * beat].flaw = Some(Flaw::Tlast(beat)));
        assert_passes(&config, &frames, &flow(20, 20));
    }
}

#[test]
fn no_bin_is_biased_on_weak_noise() {
    assert_unbiased(&[config(Core::Stream, 128, &[])]);
}

#[test]
#[ignore = "slow, so it runs weekly"]
fn no_bin_is_biased_in_any_order_or_schedule() {
    assert_unbiased(&serial_cores(128, &[]));
}

fn assert_unbiased(configs: &[Config]) {
    const FRAMES: u64 = 4000;
    for config in configs {
        let mut frames = frames(config, Signal::Noise, FRAMES);
        frames
            .iter_mut()
            .flat_map(|frame| &mut frame.samples)
            .for_each(|sample| *sample /= 256);
        let error = |got: &Sample, exact: &Complex64| Complex64::new(got.re as f64, got.im as f64) - exact;
        let (_, errors) = observe(config, &frames, &flow(0, 0), |outcome| {
            outcome
                .results
                .iter()
                .zip(outcome.exact)
                .map(|(got, exact)| error(got, exact))
                .collect::<Vec<_>>()
        });
        // Chance alone gives 0.005 LSB, and rounding ties upwards would give 0.06.
        for bin in 0..128 {
            let mean = errors.iter().map(|frame| frame[bin]).sum::<Complex64>() / FRAMES as f64;
            assert!(mean.norm() < 0.025, "{config}: bin {bin} is biased by {mean}");
        }
    }
}

#[test]
fn a_tone_lands_in_its_bin_and_the_inverse_brings_it_back() {
    for (scaled, unscaled) in serial_cores(128, &[]).iter().zip(serial_cores(128, ROOM_TO_GROW)) {
        let tone = (0..128).map(|n| Complex64::from_polar(20000.0, std::f64::consts::TAU * 5.0 * f64::from(n) / 128.0));
        let tone: Vec<_> = tone
            .map(|x| Sample::new(x.re.round() as i64, x.im.round() as i64))
            .collect();

        let spectrum = results(scaled, &[Frame::new(tone.clone(), Direction::Forward)]).remove(0);
        assert!(
            spectrum
                .iter()
                .enumerate()
                .all(|(bin, x)| (x - if bin == 5 { 20000 } else { 0 }).l1_norm() <= 1),
            "{scaled}"
        );

        // The two shifts add up to LOG2_N, so the round trip has a gain of 1.
        let back = results(&unscaled, &[Frame::new(spectrum, Direction::Inverse)]).remove(0);
        assert!(
            back.iter().zip(&tone).all(|(back, sent)| (back - sent).l1_norm() <= 4),
            "{unscaled}"
        );
    }
}

#[test]
fn a_frame_that_the_core_cannot_take_is_an_error() {
    let config = config(Core::Stream, 8, &[]);
    let refusal = |samples: Vec<Sample>| {
        let frames = [Ok::<_, Error>(Frame::new(samples, Direction::Forward))];
        run_model(&config, frames, &flow(0, 0), |_| Ok(()))
            .unwrap_err()
            .to_string()
    };
    assert!(refusal(Vec::new()).contains("0 points"));
    assert!(refusal(vec![32768.into(); 8]).contains("does not fit"));
}
