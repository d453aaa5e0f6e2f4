//! The floating-point core. Every run also compares each bit with the model, and each frame with rustfft.

use rand::{Rng, SeedableRng};
use rand_pcg::Pcg64Mcg;
use rtlfft_cosim::{Flaw, Frame, run_model};
use rtlfft_hdl::{Config, Core::Float, Param::*};
use rtlfft_model::{Direction, Direction::*, Sample, Signal};

use crate::support::*;

/// A real and an imaginary component.
type Pair = (f32, f32);

const TINY: f32 = f32::MIN_POSITIVE;
const NAN: u32 = 0x7fc0_0000;

fn streaming() -> Config {
    config(Float, 32, &[(RuntimeSize, 1), (DcCentred, 1), (Multipliers, 3)])
}

fn iterative() -> Config {
    let settings = [(RuntimeSize, 1), (DcCentred, 1), (IterativeCore, 1), (ScaleInverse, 0)];
    config(Float, 32, &settings)
}

fn sample(re: f32, im: f32) -> Sample {
    Sample::new((re.to_bits() as i32).into(), (im.to_bits() as i32).into())
}

/// Eight points, of which the first are given and the others are zero.
fn frame(first: &[Pair], direction: Direction) -> Frame {
    let mut samples = Vec::from_iter(first.iter().map(|&(re, im)| sample(re, im)));
    samples.resize(8, Sample::ZERO);
    Frame::new(samples, direction)
}

/// The bits of bin 0 of a forward frame, which is in the middle, or of an inverse frame's first sample.
fn sums(config: &Config, frames: &[Frame]) -> (Vec<[u32; 2]>, u64) {
    let (report, sums) = observe(config, frames, &flow(20, 20), |outcome| {
        let sum = outcome.results[if outcome.frame.direction == Forward { 4 } else { 0 }];
        [sum.re as u32, sum.im as u32]
    });
    (sums, report.saturated_samples)
}

fn assert_sums(cases: &[(&[Pair], Pair)]) {
    let frames = Vec::from_iter(cases.iter().map(|(first, _)| frame(first, Forward)));
    let expected = Vec::from_iter(cases.iter().map(|(_, (re, im))| [re.to_bits(), im.to_bits()]));
    for config in [streaming(), iterative()] {
        assert_eq!(sums(&config, &frames), (expected.clone(), 0), "{config}");
    }
}

#[test]
fn both_builds_are_sound() {
    assert_sound(&streaming());
    assert_sound(&iterative());
}

#[test]
fn zeros_and_subnormals_give_positive_zeros() {
    assert_sums(&[
        (&[], (0.0, 0.0)),
        (&[(-0.0, -0.0); 8], (0.0, 0.0)),
        (&[(TINY / 2.0, -TINY / 2.0); 8], (0.0, 0.0)),
        (&[(TINY, -0.0), (TINY / 2.0, TINY / 4.0)], (TINY, 0.0)),
    ]);
}

#[test]
fn the_ends_of_the_range_are_exact_and_below_it_is_a_signed_zero() {
    assert_sums(&[
        (&[(f32::MAX, f32::MIN)], (f32::MAX, f32::MIN)),
        (&[(TINY, -TINY)], (TINY, -TINY)),
        (&[(1.5 * TINY, TINY), (-TINY, -1.5 * TINY)], (0.0, -0.0)),
        (&[(f32::MAX, TINY), (TINY, 1.0)], (f32::MAX, 0.0)),
        (&[(1.0, 2f32.powi(-32)), (2f32.powi(-65), 0.0)], (1.0, 0.0)),
    ]);
}

#[test]
fn ties_go_to_even_on_the_way_in_and_on_the_way_out() {
    // Beside a largest exponent of 0, the fixed-point LSB is half of a float's.
    let (ulp, lsb) = (f32::EPSILON, f32::EPSILON / 2.0);
    let above = |value: f32| f32::from_bits(value.to_bits() + 1);
    assert_sums(&[
        (&[(1.0, 0.5 * lsb)], (1.0, 0.0)),
        (&[(1.0, above(0.5 * lsb))], (1.0, lsb)),
        (&[(1.0, -1.5 * lsb)], (1.0, -2.0 * lsb)),
        (&[(1.0, 2.5 * lsb)], (1.0, 2.0 * lsb)),
        (&[(1.0, -1.0 - ulp), (lsb, -lsb)], (1.0, -1.0 - 2.0 * ulp)),
        (&[(2.0 - ulp, 0.0), (lsb, 0.0)], (2.0, 0.0)),
    ]);
}

#[test]
fn a_result_above_the_range_is_infinite_and_flagged() {
    let huge = [(f32::MAX, f32::MIN); 8];
    let infinite = [f32::INFINITY, f32::NEG_INFINITY].map(f32::to_bits);
    // The division by the size comes before the range is judged.
    let largest = [f32::MAX, f32::MIN].map(f32::to_bits);
    let frames = [frame(&huge, Forward), frame(&huge, Inverse)];
    assert_eq!(sums(&streaming(), &frames), (vec![infinite, largest], 1));
    assert_eq!(sums(&iterative(), &frames), (vec![infinite, infinite], 2));

    // Only the rounding carries this one out of the range.
    let just_over = frame(&[(f32::MAX, 0.0), (2f32.powi(103), 0.0)], Forward);
    assert_eq!(sums(&streaming(), &[just_over]).0, [[infinite[0], 0]]);
}

#[test]
fn a_nan_or_an_infinity_spoils_its_own_frame_and_no_other() {
    let good = frame(&[(3.0, -2.0)], Forward);
    let mut frames = vec![good.clone()];
    for (place, bad) in [(0, sample(f32::NAN, 0.0)), (7, sample(1.0, f32::NEG_INFINITY))] {
        frames.extend([good.clone(), good.clone()]);
        let spoiled = frames.len() - 2;
        frames[spoiled].samples[place] = bad;
    }
    for config in [streaming(), iterative()] {
        let [good, bad] = [sample(3.0, -2.0), Sample::new(NAN.into(), NAN.into())].map(|result| vec![result; 8]);
        assert_eq!(
            results(&config, &frames),
            [&good, &bad, &good, &bad, &good].map(Vec::clone)
        );
    }
}

/// Each has its own size, direction and level, and some have components far below that level.
fn varied_frames(config: &Config, count: usize) -> Vec<Frame> {
    let (mut rng, sizes) = (Pcg64Mcg::seed_from_u64(1), Vec::from_iter(config.frame_sizes()));
    let mut size = sizes[0];
    let mut frame = |_| {
        size = if rng.random() {
            size
        } else {
            sizes[rng.random_range(0..sizes.len())]
        };
        let (largest, spread) = (rng.random_range(0..255u32), [2, 40][rng.random_range(0..2)]);
        let direction = if rng.random() { Forward } else { Inverse };
        let mut float = || {
            let exponent = largest.saturating_sub(rng.random_range(0..spread));
            f32::from_bits(rng.random::<u32>() & 0x807f_ffff | exponent << 23)
        };
        Frame::new((0..size).map(|_| sample(float(), float())).collect(), direction)
    };
    (0..count).map(&mut frame).collect()
}

#[test]
fn each_frame_keeps_its_own_size_direction_and_exponent() {
    for config in [streaming(), iterative()] {
        let mut frames = varied_frames(&config, 300);
        frames[5].flaw = Some(Flaw::Tlast(3));
        frames[9] = Frame::new(Signal::Noise.frame_for(&config, 32, 1, 0), Forward);
        frames[9].flaw = Some(Flaw::Setting(2 << 8));
        for (pause, stall) in [(0, 0), (50, 0), (0, 70)] {
            assert_passes(&config, &frames, &flow(pause, stall));
        }
    }
}

#[test]
fn a_small_frame_has_no_gaps_in_either_build() {
    for config in [streaming(), iterative()] {
        let frames = varied_frames(&config, 20);
        let is_whole = |outcome: &rtlfft_cosim::Outcome| {
            let (first, last) = outcome.clocks.unwrap();
            last - first + 1 == outcome.results.len() as u64
        };
        assert_eq!(observe(&config, &frames, &flow(0, 0), is_whole).1, [true; 20]);
    }
}

#[test]
fn a_reset_leaves_no_exponent_behind() {
    assert_survives_resets(&streaming(), &varied_frames(&streaming(), 8), 150);
    assert_survives_resets(&iterative(), &varied_frames(&iterative(), 3), 300);
}

#[test]
fn gaussian_noise_is_as_accurate_as_true_single_precision() {
    let mut rng = Pcg64Mcg::seed_from_u64(2);
    // The level sets how much of the fixed-point range the peak leaves unused.
    for level in [1.0, 1.2, 1.45, 1.7] {
        let mut gaussian = || {
            let (radius, angle) = ((-2.0 * (1.0 - rng.random::<f32>()).ln()).sqrt(), rng.random::<f32>());
            let (sin, cos) = (std::f32::consts::TAU * angle).sin_cos();
            sample(level * radius * cos, level * radius * sin)
        };
        let frames = (0..16).map(|_| Ok(Frame::new((0..1024).map(|_| gaussian()).collect(), Forward)));
        let report: Result<_, rtlfft_cosim::Error> =
            run_model(&config(Float, 1024, &[]), frames, &flow(0, 0), |_| Ok(()));
        let error = report.unwrap().accuracy.rms_error() * f64::from(f32::EPSILON);
        assert!((0.5e-7..=1.15 * 1.1e-7).contains(&error), "{level}: {error}");
    }
}

#[test]
#[ignore = "slow, so it runs weekly"]
fn the_longest_pipeline_holds_many_small_frames_and_the_largest_frames_keep_the_bound() {
    let largest = config(Float, 65536, &[(RuntimeSize, 1)]);
    assert_passes(&largest, &varied_frames(&config(Float, 8, &[]), 200), &flow(0, 30));
    assert_passes(&largest, &frames(&largest, Signal::Mixed, 5), &flow(0, 0));
    let (smallest, slowest) = (config(Float, 8, &[]), config(Float, 65536, &[(IterativeCore, 1)]));
    assert_passes(&smallest, &varied_frames(&smallest, 200), &flow(0, 30));
    assert_passes(&slowest, &frames(&slowest, Signal::Mixed, 5), &flow(0, 0));
}
