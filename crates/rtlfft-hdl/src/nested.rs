//! The cores inside the real core and the spectrometer, and the word lengths between them.
//! The model shares it. It is no part of the public API.

use crate::{Config, Core, Param};

/// The core that `config` is built on. Its words may be wider than a user's can.
pub fn inner(config: &Config) -> Option<Config> {
    let get = |param| config.get(param);
    let serial = if config.is_on(Param::IterativeCore) { Core::Iterative } else { Core::Stream };
    let (log2_n, in_width, lanes) = (config.log2_n(), get(Param::InWidth), get(Param::Lanes));
    let (core, log2_n, mut settings) = match config.core() {
        Core::Real if config.is_on(Param::InverseOnly) => {
            let drop = untangle_drop(config);
            (
                serial,
                log2_n - 1,
                vec![
                    (Param::InWidth, (in_width + 2).saturating_add_signed(-drop)),
                    (Param::OutWidth, get(Param::OutWidth)),
                    (Param::Shift, get(Param::Shift).saturating_add_signed(-drop)),
                    (Param::GuardBits, get(Param::GuardBits)),
                    (Param::Lanes, lanes.div_ceil(2)),
                ],
            )
        }
        Core::Real => (
            serial,
            log2_n - 1,
            vec![
                (Param::InWidth, in_width),
                (Param::OutWidth, in_width + log2_n - half_shift(config)),
                (Param::Shift, half_shift(config)),
                (Param::GuardBits, get(Param::GuardBits).min(1)),
                (Param::Lanes, lanes.div_ceil(2)),
                (Param::NaturalOutput, u32::from(lanes > 2 || serial == Core::Iterative)),
            ],
        ),
        Core::Spectrometer => (
            if config.is_on(Param::RealInput) { Core::Real } else { serial },
            log2_n,
            vec![
                (Param::InWidth, in_width + sample_fraction(config)),
                (Param::OutWidth, in_width + bin_fraction(config) + u32::from(!config.is_on(Param::Window))),
                (Param::Shift, log2_n + sample_fraction(config) - bin_fraction(config)),
                (Param::Lanes, lanes),
            ],
        ),
        _ => return None,
    };
    let shared = [Param::TwiddleWidth, Param::Multipliers, Param::DspWidth, Param::DcCentred, Param::IterativeCore];
    settings.extend(shared.map(|param| (param, get(param))));
    Some(Config::unchecked(core, 1 << log2_n, &settings))
}

/// The complex core at the heart of `config`, which may be itself.
pub fn innermost(config: &Config) -> Config {
    inner(config).map_or_else(|| config.clone(), |inner| innermost(&inner))
}

fn half_shift(config: &Config) -> u32 {
    config.get(Param::Shift).saturating_sub(config.get(Param::GuardBits).max(1))
}

/// The low bits that the real core rounds away after untangling.
pub fn untangle_drop(config: &Config) -> i32 {
    let shift = config.get(Param::Shift) as i32;
    match config.is_on(Param::InverseOnly) {
        true => (shift - config.log2_n() as i32 + 1).clamp(-2, 1),
        false => 1 + shift - half_shift(config) as i32,
    }
}

/// The clocks that the real core spends on untangling a beat.
pub fn fold(config: &Config) -> u32 {
    match (config.is_on(Param::IterativeCore), config.is_on(Param::InverseOnly)) {
        (false, _) => 1,
        (true, true) => 2,
        (true, false) => 4,
    }
}

/// The spectrometer's fraction bits in a windowed sample.
pub fn sample_fraction(config: &Config) -> u32 {
    if config.is_on(Param::Window) { 3 } else { 0 }
}

/// Those in a bin of fft / N.
pub fn bin_fraction(config: &Config) -> u32 {
    config.log2_n().div_ceil(2) + 2
}

/// The bits in a value of its window, of which two are whole.
pub fn window_width(config: &Config) -> u32 {
    config.get(Param::TwiddleWidth).max((config.get(Param::InWidth) + 2).min(32))
}
