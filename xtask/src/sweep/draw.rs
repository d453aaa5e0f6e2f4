//! Draws a configuration from a seed.

use rand::{Rng, SeedableRng};
use rand_pcg::Pcg64Mcg;
use rtlfft_hdl::{
    Config, ConfigError, Core, Param,
    internal::{ParamSpec, log2_size},
};

/// Sizes stay small enough to build in seconds. Each parameter is often at one of its limits.
pub fn random_config(seed: u64) -> Result<Config, ConfigError> {
    random_config_up_to(seed, 5, 11, 4)
}

/// The limits are log2 of a parallel core's size, of another's, and of the lanes.
pub fn random_config_up_to(seed: u64, parallel: u32, serial: u32, lanes: u32) -> Result<Config, ConfigError> {
    let mut rng = Pcg64Mcg::seed_from_u64(seed);
    // The fully parallel cores are much alike, so they share one place. The streaming core has the most options, so it has two.
    let (parallel_cores, others): (Vec<Core>, Vec<Core>) = Core::EVERY.iter().partition(|core| core.is_parallel());
    let kinds = [&[near_an_end(&mut rng, &parallel_cores)], &others[..], &[Core::Stream]].concat();
    let core = kinds[seed as usize % kinds.len()];

    let most = if core.is_parallel() { parallel } else { serial };
    let log2_n = near_an_end(&mut rng, &Vec::from_iter(*core.log2_n_range().start()..=most));
    let sizes: Vec<_> = core.sizes().filter(|&points| log2_size(points) == log2_n).collect();
    let points = sizes[rng.random_range(0..sizes.len())];

    // Channels keep a frame as short as the longest, and a radix far above N shows nothing new.
    let limits = [
        (Param::Lanes, 1 << lanes),
        (Param::Channels, 1 << serial.saturating_sub(log2_n)),
        (Param::Radix, 64),
    ];
    let (mut config, mut settings) = (Config::new(core, points, &[])?, Vec::new());
    for &param in Param::ALL.iter().filter(|param| param.applies_to(core)) {
        let mut values = ParamSpec::in_core(param, core).values.list(&config);
        values.retain(|&value| limits.iter().all(|&(limited, most)| limited != param || value <= most));
        // A value that is off its default may rule out later features, so the default has a share of its own.
        let value = if rng.random_ratio(1, 4) {
            config.get(param)
        } else {
            near_an_end(&mut rng, &values)
        };
        if let Ok(with) = Config::new(core, points, &[&settings[..], &[(param, value)]].concat()) {
            settings.push((param, value));
            config = with;
        }
    }
    Ok(config)
}

/// The first, the last, or any.
fn near_an_end<T: Copy>(rng: &mut Pcg64Mcg, values: &[T]) -> T {
    values[[0, values.len() - 1, rng.random_range(0..values.len())][rng.random_range(0..5).min(2)]]
}
