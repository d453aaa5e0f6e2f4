//! Draws a configuration from a seed.

use rand::{Rng, SeedableRng};
use rand_pcg::Pcg64Mcg;
use rtlfft_hdl::{Config, Core, Param, word_lengths::log2_size};

/// Sizes stay small enough to build in seconds. Each parameter is often at one of its limits.
pub fn random_config(seed: u64) -> Config {
    random_config_up_to(seed, 5, 11, 4)
}

/// The limits are log2 of a parallel core's size, of another's, and of the lanes.
pub fn random_config_up_to(seed: u64, parallel: u32, serial: u32, lanes: u32) -> Config {
    let mut rng = Pcg64Mcg::seed_from_u64(seed);
    let mut between =
        |least: u32, most: u32| [least, most, rng.random_range(least..=most)][rng.random_range(0..5).min(2)];
    let core = match seed % 7 {
        0 => Core::ALL[between(0, 4) as usize],
        1 => Core::Iterative,
        2 => Core::Real,
        3 => Core::Spectrometer,
        4 => Core::Mixed,
        _ => Core::Stream,
    };
    loop {
        let log2_n = between(*core.log2_n_range().start(), if core.is_parallel() { parallel } else { serial });
        let sizes: Vec<_> = core.sizes().filter(|&points| log2_size(points) == log2_n).collect();
        let points = sizes[(seed / 7) as usize % sizes.len()];
        let mut settings = vec![
            (Param::InWidth, between(4, 32)),
            (Param::OutWidth, between(4, 50)),
            (Param::Shift, between(0, log2_n + 1)),
            (Param::TwiddleWidth, between(8, 32)),
            (Param::GuardBits, [between(0, 8), 1][between(0, 1) as usize]),
            (Param::Multipliers, [0, 3, 4][between(0, 2) as usize]),
            (Param::GroupStages, 2 + (between(0, 2) + between(0, 2)) % 3),
            (Param::DspWidth, [between(16, 32), 18][between(0, 1) as usize]),
            (Param::Radix, 1 << between(1, if core.is_parallel() { 6 } else { 2 })),
            (Param::Lanes, 1 << [between(0, lanes), 0][between(0, 1) as usize]),
        ];
        settings.extend(
            [Param::InPlace, Param::NaturalOutput, Param::RuntimeSize, Param::CyclicPrefix]
                .map(|param| (param, between(0, 1))),
        );
        settings.retain(|(param, _)| param.applies_to(core));
        let Ok(mut config) = Config::new(core, points, &settings) else { continue };
        // Each of these joins if it can be combined with the rest. Channels keep a frame as short as the longest.
        for feature in [
            (Param::BlockFloat, between(0, 2) / 2),
            (Param::RuntimeShift, between(0, 1)),
            (Param::MinShift, between(0, log2_n)),
            (Param::DcCentred, between(0, 1)),
            (Param::StripPrefix, between(0, 1)),
            (Param::InverseOnly, between(0, 1)),
            (Param::IterativeCore, between(0, 1)),
            (Param::Window, (between(0, 4) + between(0, 4)) % 5),
            (Param::RealInput, between(0, 1)),
            (Param::MaxLog2Frames, between(0, 24)),
            (Param::Decibels, between(0, 1)),
            (Param::Channels, 1 << between(0, serial.saturating_sub(log2_n).min(6))),
        ] {
            if let Ok(with) = Config::new(core, points, &[&settings[..], &[feature]].concat()) {
                settings.push(feature);
                config = with;
            }
        }
        return config;
    }
}
