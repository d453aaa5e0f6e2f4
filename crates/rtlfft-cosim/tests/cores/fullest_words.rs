//! The inputs that bring the words inside a core nearest to their bounds. The model's words cannot wrap, so any that
//! does in the RTL is a mismatch.

use std::f64::consts::TAU;

use num_complex::Complex64;
use rtlfft_cosim::Frame;
use rtlfft_hdl::{Config, Core::*, Param, Param::*};
use rtlfft_model::{Direction, Sample};

use crate::support::*;

/// Rounding and the twiddles' errors count for most here, and the output is as narrow as it can be without saturating.
fn narrowest(core: rtlfft_hdl::Core, points: usize, settings: &[(Param, u32)]) -> Config {
    config(
        core,
        points,
        &[
            &[(InWidth, 7), (GuardBits, 0), (TwiddleWidth, 8), (OutWidth, 8)],
            settings,
        ]
        .concat(),
    )
}

/// A word is a sum of samples, each rotated by some W^(k * n) and all by one more angle. A component of it is largest when
/// each component of each sample is at the rail that its own rotation favours.
fn at_the_rails(config: &Config) -> Vec<Frame> {
    let (points, rail) = (config.points(), 1 << (config.get(InWidth) - 1));
    let component = |component: f64| if component < 0.0 { -rail } else { rail - 1 };
    let frame = |bin: usize, sixteenths: u32| {
        let rotation =
            |n: usize| Complex64::cis(TAU * ((bin * n) as f64 / points as f64 + f64::from(sixteenths) / 16.0));
        let sample = |n| {
            Sample::new(
                component(rotation(n).re),
                if config.core() == Real || config.is_on(RealInput) {
                    0
                } else {
                    component(rotation(n).im)
                },
            )
        };
        Frame::new((0..points).map(sample).collect(), Direction::Forward)
    };
    (0..points)
        .flat_map(|bin| (0..16).map(move |sixteenths| frame(bin, sixteenths)))
        .collect()
}

fn assert_fills_the_headroom(configs: &[Config]) {
    for config in configs {
        let report = assert_passes(config, &at_the_rails(config), &flow(0, 0));
        assert!(
            report.saturated_samples == 0 && report.accuracy.peak() > 0.58 * 128.0,
            "{config}"
        );
    }
}

#[test]
fn every_bin_at_its_largest_wraps_nothing_and_needs_the_headroom() {
    assert_fills_the_headroom(&[
        narrowest(Stream, 64, &[(GroupStages, 2), (Multipliers, 3)]),
        narrowest(Iterative, 32, &[(Radix, 4), (Multipliers, 3)]),
        narrowest(Parallel, 16, &[]),
        narrowest(Mixed, 120, &[(Multipliers, 3)]),
    ]);
}

#[test]
#[ignore = "slow, so it runs weekly"]
fn the_other_builds_hold_their_largest_bins_too() {
    assert_fills_the_headroom(&[
        narrowest(Stream, 128, &[(GroupStages, 4)]),
        narrowest(Stream, 64, &[(Lanes, 8)]),
        narrowest(Iterative, 128, &[]),
        narrowest(SplitRadix, 16, &[(Multipliers, 0)]),
        narrowest(Mixed, 125, &[]),
    ]);
}

/// With no rotation there is no headroom, and half of the largest difference rounds up past the rail.
#[test]
fn the_smallest_transforms_saturate_only_as_they_round() {
    for points in [2, 4] {
        let config = narrowest(Stream, points, &[(OutWidth, 7)]);
        assert!(assert_passes(&config, &at_the_rails(&config), &flow(0, 0)).saturated_samples > 0);
    }
}

#[test]
fn the_real_core_holds_the_largest_words_on_both_sides_of_its_post_processing() {
    for iterative in [0, 1] {
        hold_the_largest_real_words(&[(IterativeCore, iterative)]);
    }
}

fn hold_the_largest_real_words(build: &[(Param, u32)]) {
    let forward = narrowest(Real, 64, build);
    assert_passes(&forward, &at_the_rails(&forward), &flow(0, 0));

    // Beside bin 0 the twiddle's cosine rounds to 1, and a processed component can be four times full scale.
    let inverse = narrowest(Real, 64, &[build, &[(InverseOnly, 1), (OutWidth, 10)]].concat());
    let frame = |signs: usize| {
        let component = |place: usize| if signs >> place & 1 == 1 { -64 } else { 63 };
        Frame::new(
            (0..32)
                .map(|bin| Sample::new(component(bin / 16 * 2), component(bin / 16 * 2 + 1)))
                .collect(),
            Direction::Inverse,
        )
    };
    assert_passes(&inverse, &(0..16).map(frame).collect::<Vec<_>>(), &flow(0, 0));
}

#[test]
fn the_spectrometer_holds_the_largest_bins() {
    for settings in [[(Window, 0), (RealInput, 0)], [(Window, 1), (RealInput, 1)]] {
        let config = config(
            Spectrometer,
            32,
            &[&[(InWidth, 7), (TwiddleWidth, 8)], &settings[..]].concat(),
        );
        assert_passes(&config, &at_the_rails(&config), &flow(0, 0));
    }
}
