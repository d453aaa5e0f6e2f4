//! The core with a size for each frame.

use rand::{SeedableRng, seq::SliceRandom};
use rand_pcg::Pcg64Mcg;
use rtlfft_cosim::{Error, Flaw, Frame, Report, RunOptions, internal::timing_of, run_model};
use rtlfft_hdl::{Config, Core, Param, Param::*, internal::dft};
use rtlfft_model::{
    Direction::{self, Forward, Inverse},
    Signal,
};

use crate::support::*;

fn uplink(settings: &[(Param, u32)]) -> Config {
    config(Core::Dft, 3240, settings)
}

/// It has each radix, and a twiddle on each circle. Its small sizes have a shift of 0.
fn small() -> Config {
    config(Core::Dft, 300, &[(BlockFloat, 1), (MinShift, 2), (Multipliers, 3)])
}

fn frame(config: &Config, signal: Signal, size: usize, direction: Direction, number: u64) -> Frame {
    Frame::new(signal.frame_for(config, size, 1, number), direction)
}

/// Each size in each direction.
fn shuffled(config: &Config, signal: Signal) -> Vec<Frame> {
    let kinds = config.frame_sizes().flat_map(|size| [(size, Forward), (size, Inverse)]);
    let mut frames = Vec::from_iter(
        (0..)
            .zip(kinds)
            .map(|(n, (size, way))| frame(config, signal, size, way, n)),
    );
    frames.shuffle(&mut Pcg64Mcg::seed_from_u64(1));
    frames
}

/// The model on enough half-scale noise for its rms error to settle. It applies the error bounds.
fn on_noise(config: &Config, size: usize) -> Report {
    let frames =
        (0..(16384 / size as u64).max(8)).map(|n| Ok::<_, Error>(frame(config, Signal::Noise, size, Forward, n)));
    let mut options = RunOptions::default();
    options.noise_like = true;
    let report = run_model(config, frames, &options, |_| Ok(())).unwrap();
    assert_eq!(report.failure, None, "at {size} points");
    report
}

#[test]
fn one_build_takes_all_53_sizes_in_both_directions_with_illegal_sizes_among_them() {
    let config = uplink(&[]);
    let mut frames = shuffled(&config, Signal::FullNoise);
    assert_eq!(frames.len(), 2 * 53);
    // These are not a multiple of 12, a multiple of 7, above the largest, and a legal size with a high bit set.
    for (place, size) in [(0, 16), (30, 84), (31, 3456), (90, 0x8000 + 12)] {
        let mut illegal = frame(&config, Signal::Noise, 3240, Forward, 0);
        illegal.flaw = Some(Flaw::Setting(size << 16));
        frames.insert(place, illegal);
    }
    assert_passes(&config, &frames, &flow(0, 0));
}

#[test]
fn each_size_has_the_latency_and_the_period_that_its_passes_give() {
    let config = small();
    for size in config.frame_sizes() {
        let timing = timing_of(&bench(&config), &[frame(&config, Signal::Noise, size, Forward, 0)]).unwrap();
        assert_eq!(
            timing,
            (dft::latency(size), dft::period(size).into()),
            "at {size} points"
        );
    }
    assert_sound(&config);
    for size in Core::Dft.sizes() {
        assert!(
            f64::from(dft::period(size)) <= 2.6 * size as f64 + 200.0,
            "at {size} points"
        );
    }
}

#[test]
fn idle_cycles_and_backpressure_change_nothing() {
    let config = small();
    for (signal, pause, stall) in [
        (Signal::Mixed, 30, 30),
        (Signal::FullNoise, 0, 80),
        (Signal::Impulse, 80, 0),
    ] {
        assert_passes(&config, &shuffled(&config, signal), &flow(pause, stall));
    }
}

#[test]
fn the_largest_results_do_not_wrap_at_any_size() {
    for config in [small(), uplink(&[])] {
        assert_passes(&config, &shuffled(&config, Signal::Square), &flow(0, 0));
    }
}

#[test]
fn a_wrong_tlast_marks_its_own_frame() {
    let config = small();
    let mut frames =
        Vec::from_iter([12, 12, 60, 24, 12, 36].map(|size| frame(&config, Signal::Noise, size, Forward, 0)));
    (frames[1].flaw, frames[2].flaw, frames[4].flaw) =
        (Some(Flaw::Tlast(0)), Some(Flaw::Tlast(59)), Some(Flaw::Tlast(3)));
    assert_passes(&config, &frames, &flow(0, 0));
}

/// Over these cycles, a reset meets each phase of loading, of each kind of pass and of unloading, with three frames inside.
#[test]
fn a_reset_in_any_phase_spoils_nothing() {
    let config = small();
    let frames = [(12, Inverse), (180, Forward), (24, Inverse), (12, Forward)];
    let frames = frames.map(|(size, direction)| frame(&config, Signal::FullNoise, size, direction, 0));
    assert_survives_resets(&config, &frames, (dft::latency(12) + dft::latency(180) + 200).into());
}

#[test]
fn every_size_meets_the_targets_for_accuracy() {
    let (fixed, floating) = (uplink(&[]), uplink(&[(BlockFloat, 1)]));
    for size in fixed.frame_sizes() {
        let (rms, sqnr) = (
            on_noise(&fixed, size).accuracy.rms_error(),
            on_noise(&floating, size).accuracy.sqnr_db(),
        );
        assert!(
            rms <= 0.4 && sqnr >= Some(80.0),
            "at {size} points: {rms} LSB, {sqnr:?} dB"
        );
    }
}

/// Where the input's own noise is large at the output, the words are two bits shorter. The first of these shifts is the
/// largest at which they are.
#[test]
fn the_shortest_words_keep_the_error_bounds() {
    for (points, shift) in [(3240, 4), (3240, 5), (864, 3), (240, 2), (60, 1), (12, 0)] {
        let config = config(Core::Dft, points, &[(Shift, shift), (OutWidth, 30), (TwiddleWidth, 28)]);
        config.frame_sizes().for_each(|size| drop(on_noise(&config, size)));
    }
}

#[test]
#[ignore = "slow, so it runs weekly"]
fn the_largest_core_takes_its_69_sizes_at_the_widest_and_the_narrowest_words() {
    let wide = [
        (InWidth, 32),
        (OutWidth, 50),
        (TwiddleWidth, 32),
        (GuardBits, 8),
        (Shift, 0),
    ];
    let narrow = [(InWidth, 7), (TwiddleWidth, 8), (GuardBits, 0), (Shift, 14)];
    for settings in [&wide[..], &narrow, &[(BlockFloat, 1), (OutWidth, 8)]] {
        let config = config(Core::Dft, 6480, settings);
        assert_eq!(config.frame_sizes().count(), 69);
        assert_passes(&config, &shuffled(&config, Signal::Square), &flow(10, 10));
    }
}
