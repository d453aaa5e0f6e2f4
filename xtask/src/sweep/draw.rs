//! Draws a configuration from a seed.

use rand::{Rng, SeedableRng};
use rand_pcg::Pcg64Mcg;
use rtlfft_hdl::{
    Config, ConfigError, Core, Param,
    internal::{ParamSpec, log2_size},
};

use crate::vendor_ip::Case;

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

    // Channels and rows keep a frame about as short as the longest, and a radix far above N shows nothing new.
    let limits = [
        (Param::Lanes, 1 << lanes),
        (Param::Channels, 1 << serial.saturating_sub(log2_n)),
        (Param::Radix, 64),
        (Param::Rows, 4 << serial.saturating_sub(log2_n)),
    ];
    let (mut config, mut settings) = (Config::new(core, points, &[])?, Vec::new());
    for &param in Param::ALL.iter().filter(|param| param.applies_to(core)) {
        let mut values = ParamSpec::in_core(param, core).values.list(&config);
        values.retain(|&value| limits.iter().all(|&(limited, most)| limited != param || value <= most));
        // A value that is off its default may rule out later features, so the default has a share of its own.
        let value = if rng.random_ratio(1, 4) && values.contains(&config.get(param)) {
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

/// A setting of AMD's IP for two seeds in three, and else of Intel's. Icarus runs these, so they are small.
pub fn random_drop_in(seed: u64) -> Case {
    let mut rng = Pcg64Mcg::seed_from_u64(seed);
    let log2_n = rng.random_range(3..=7);
    let (case, scales_each_frame) = match seed % 3 {
        0 => random_intel(&mut rng, log2_n),
        _ => random_amd(&mut rng, log2_n),
    };
    let case = case.with(Param::Multipliers, rng.random_range(3..=4));
    match scales_each_frame && rng.random() {
        true => case.with(Param::MinShift, rng.random_range(0..=log2_n)),
        false => case,
    }
}

/// This and the next also say whether the core scales each frame.
fn random_amd(rng: &mut Pcg64Mcg, log2_n: u32) -> (Case, bool) {
    let (architecture, width) = (rng.random_range(1..=4), near_an_end(rng, &Vec::from_iter(8..=34)));
    let [is_unscaled, is_block_float, is_float] =
        [[0, 0, 0], [0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]][rng.random_range(0..5)];
    let mut one_in = |count| u32::from(rng.random_ratio(1, count));
    let is_natural = 1 - one_in(3);
    let settings = [
        ("ARCH", architecture),
        ("NFFT_MAX", log2_n),
        ("INPUT_WIDTH", if is_float == 1 { 32 } else { width }),
        (
            "CHANNELS",
            1 + u32::from(architecture != 3 && is_float == 0) * (one_in(2) + one_in(2)),
        ),
        ("HAS_SCALING", 1 - is_unscaled),
        ("HAS_BFP", is_block_float),
        ("USE_FLT_PT", is_float),
        ("HAS_OVFLO", (1 - is_unscaled - is_block_float) * one_in(2)),
        ("HAS_NATURAL_OUTPUT", is_natural),
        ("HAS_CYCLIC_PREFIX", is_natural * one_in(3)),
        ("HAS_NFFT", one_in(3)),
        ("HAS_ACLKEN", one_in(3)),
        ("HAS_ARESETN", one_in(2)),
        ("HAS_XK_INDEX", one_in(2)),
        ("THROTTLE_SCHEME", 1 - one_in(4)),
    ];
    let changes = settings.map(|(key, value)| format!("{key}={value}")).join(",");
    (Case::amd(&changes), is_unscaled + is_float == 0)
}

fn random_intel(rng: &mut Pcg64Mcg, log2_n: u32) -> (Case, bool) {
    let (is_variable, width): (bool, u32) = (rng.random(), near_an_end(rng, &Vec::from_iter(8..=32)));
    let own: &[(_, &[_])] = match is_variable {
        true => &[
            ("data_rep", &["Fixed Point", "Single Floating Point"]),
            ("out_order", &["Natural", "Bit Reverse"]),
        ],
        false => &[
            ("data_rep", &["Block Floating Point"]),
            ("data_flow", &["Streaming", "Buffered Burst", "Burst"]),
            ("engine_arch", &["Quad Output", "Single Output"]),
        ],
    };
    let common: &[(_, &[_])] = &[
        ("direction", &["Bi-directional", "Forward", "Reverse"]),
        ("design_env", &["NATIVE", "QSYS"]),
    ];
    let mut choose = |&(key, values): &(&str, &[&str])| format!(",{key}={}", values[rng.random_range(0..values.len())]);
    let chosen = String::from_iter(own.iter().chain(common).map(&mut choose));
    let (length, out_width) = (1 << log2_n, width + log2_n + 1);
    let changes = format!("length={length},in_width={width},out_width={out_width}{chosen}");
    (Case::intel(&changes), !is_variable)
}

/// The first, the last, or any.
fn near_an_end<T: Copy>(rng: &mut Pcg64Mcg, values: &[T]) -> T {
    values[[0, values.len() - 1, rng.random_range(0..values.len())][rng.random_range(0..5).min(2)]]
}
