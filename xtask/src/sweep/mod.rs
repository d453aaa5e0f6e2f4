//! `cargo xtask sweep`: a seeded sample of the whole parameter space, under Verilator, as netlists, as named exports
//! and as drop-ins.

mod draw;

use anyhow::{Result, ensure};
use rand::{Rng, SeedableRng};
use rand_pcg::Pcg64Mcg;
use rtlfft::Shard;
use rtlfft_cosim::{Bench, Frame, Report, RunOptions};
use rtlfft_hdl::{
    Config, Core, Param, Sources,
    internal::{Shape, log2_size},
};
use rtlfft_model::{Direction, Signal};
use rtlfft_synth::{Design, Target};

use crate::{
    checks::{self, Check, Spec},
    flows::{drop_ins, named, netlists},
};
use draw::{random_config, random_config_up_to, random_drop_in};

/// Run random configurations, every pair of size and lanes up to 256 points, and the largest cores
#[derive(clap::Args)]
pub struct Args {
    /// Only the checks whose names contain this: random, netlist, export, drop-in, lanes or large
    filter: Option<String>,
    /// How many random configurations
    #[arg(long, default_value_t = 300)]
    count: u64,
    /// How many more are simulated as netlists, and how many each as named exports and as drop-ins. These need Icarus Verilog
    #[arg(long, default_value_t = 30)]
    netlists: u64,
    /// The seed of the first. Each is drawn from its own
    #[arg(long, default_value_t = 1000)]
    seed: u64,
    /// Do only the I-th of N equal shares
    #[arg(long, value_name = "I/N", default_value = "1/1")]
    shard: Shard,
}

const LARGE: &[Spec] = &[
    (Core::Parallel, 1024, &[(Param::Radix, 2)]),
    (Core::SplitRadix, 256, &[]),
    (Core::Stream, 65536, &[]),
    (Core::Iterative, 65536, &[]),
    (Core::Stream, 4096, &[(Param::Lanes, 16)]),
    (
        Core::Stream,
        65536,
        &[(Param::Lanes, 8), (Param::RuntimeSize, 1), (Param::CyclicPrefix, 1)],
    ),
    (
        Core::Stream,
        4096,
        &[
            (Param::Channels, 64),
            (Param::BlockFloat, 1),
            (Param::DcCentred, 1),
            (Param::StripPrefix, 1),
        ],
    ),
    (Core::Mixed, 59049, &[(Param::DcCentred, 1)]),
    (Core::Mixed, 60000, &[(Param::CyclicPrefix, 1), (Param::StripPrefix, 1)]),
    (Core::Real, 65536, &[(Param::Lanes, 8), (Param::InverseOnly, 1)]),
    (
        Core::Spectrometer,
        16384,
        &[(Param::RealInput, 1), (Param::Lanes, 4), (Param::Window, 4)],
    ),
    (
        Core::Framer,
        16384,
        &[
            (Param::Window, 3),
            (Param::Taps, 4),
            (Param::Lanes, 64),
            (Param::Hop, 12288),
        ],
    ),
    (Core::Dft, 6480, &[(Param::BlockFloat, 1)]),
    (Core::OverlapAdd, 65536, &[(Param::Window, 5), (Param::Hop, 20000)]),
    (Core::Transpose, 2048, &[(Param::Rows, 512)]),
    (Core::Iterative, 65536, &[(Param::Radix, 4), (Param::InPlace, 0)]),
];

fn frames_in_a_run(config: &Config) -> u64 {
    let batch = Shape::of(config).batch as u64;
    (8192 / (config.points() * config.channels()) as u64)
        .max(10)
        .max(3 * batch + 1)
}

/// Noise at full rate, then every signal with idle cycles, backpressure and a reset, in any shape that the core takes.
fn exercise(config: &Config, seed: u64, run: impl Fn(Vec<Frame>, &RunOptions) -> Result<Report>) -> Result<()> {
    let (mut rng, sizes) = (Pcg64Mcg::seed_from_u64(seed), Vec::from_iter(config.frame_sizes()));
    for (signal, idle) in [(Signal::Noise, 0), (Signal::FullNoise, 0), (Signal::Mixed, 40)] {
        let frames = (0..frames_in_a_run(config)).map(|number| {
            let size = sizes[rng.random_range(0..sizes.len())];
            let direction = Direction::inverse_if(rng.random());
            let mut frame = Frame::new(signal.frame_for(config, size, seed, number), direction);
            if config.is_on(Param::CyclicPrefix) || config.is_on(Param::StripPrefix) && direction == Direction::Forward
            {
                frame.prefix = rng.random_range(0..size / config.lanes()) * config.lanes();
            }
            frame.shift = config
                .is_on(Param::RuntimeShift)
                .then(|| rng.random_range(config.shift_range(log2_size(size))));
            (frame.log2_frames, frame.peak_hold) = (
                rng.random_range(0..=config.get(Param::MaxLog2Frames).min(2)),
                rng.random(),
            );
            frame.peak_hold &= Shape::of(config).has_groups;
            frame
        });
        let mut options = RunOptions::default();
        (
            options.seed,
            options.noise_like,
            options.pause_percent,
            options.stall_percent,
        ) = (seed, signal.is_noise(), idle, idle);
        options.reset_after = (idle > 0).then_some(seed % u64::from(2 * config.latency()));
        run(frames.collect(), &options)?.failure.map_or(Ok(()), Err)?;
    }
    Ok(())
}

fn on_rtl(kind: &str, config: Config, seed: u64) -> Check {
    Check::new(format!("{kind} {config}"), move |_| {
        let bench = Bench::build_for(&config, &Sources::embedded(), 3 * frames_in_a_run(&config))?;
        exercise(&config, seed, |frames, options| Ok(bench.run(frames, options)?))?;
        let timing = bench.timing()?;
        ensure!(
            (timing.latency, timing.period) == (config.latency(), config.period()),
            "rtlfft-hdl does not predict {timing:?}"
        );
        Ok(())
    })
}

fn random(seeds: impl Iterator<Item = u64>) -> Result<Vec<Check>> {
    seeds
        .map(|seed| {
            Ok(on_rtl(
                &format!("random (--seed {seed} --count 1)"),
                random_config(seed)?,
                seed,
            ))
        })
        .collect()
}

/// Gates are slow to simulate, so these cores are smaller. Each architecture meets both families.
fn in_other_tools(seed: u64) -> Result<(Check, Check)> {
    let (config, exported) = (random_config_up_to(seed, 4, 7, 1)?, random_config(seed)?);
    let target = if seed % 14 < 7 { Target::Ice40 } else { Target::Xc7 };
    Ok((
        Check::new(
            format!("netlist: synth --verify --target {target} {config}"),
            move |_| netlists::verify(&Design::core(&config, &Sources::embedded()), &config, target).map(drop),
        ),
        Check::new(format!("export --name fft {exported}"), move |dir| {
            named::passes_on_icarus(&exported, dir)
        }),
    ))
}

fn drop_in(seed: u64) -> Check {
    let case = random_drop_in(seed);
    Check::new(format!("drop-in (--seed {seed} --netlists 1) {case}"), move |dir| {
        drop_ins::passes_on_icarus(&case, &Sources::embedded(), dir)
    })
}

pub fn run(args: &Args) -> Result<()> {
    let mut all: Vec<_> = checks::configs(LARGE)?
        .into_iter()
        .map(|config| on_rtl("large", config, 1))
        .collect();
    for (log2_n, natural) in (1..=8).flat_map(|log2_n| [(log2_n, 1), (log2_n, 0)]) {
        for log2_lanes in 0..=log2_n.min(6) {
            let settings = [(Param::Lanes, 1 << log2_lanes), (Param::NaturalOutput, natural)];
            all.push(on_rtl("lanes:", Config::new(Core::Stream, 1 << log2_n, &settings)?, 1));
        }
    }
    all.extend(random((args.seed..).take(args.count as usize))?);
    let (netlists, exports): (Vec<_>, Vec<_>) = (args.seed..)
        .take(args.netlists as usize)
        .map(in_other_tools)
        .collect::<Result<_>>()?;
    all.extend(netlists.into_iter().chain(exports));
    all.extend((args.seed..).take(args.netlists as usize).map(drop_in));
    checks::run_all(args.shard.of(all), args.filter.as_deref())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sample_of_the_parameter_space_passes_under_verilator() {
        checks::run_all(random(2..4).unwrap(), None).unwrap();
    }

    #[test]
    #[ignore = "slow, so it runs weekly"]
    fn a_second_sample_and_odd_widths_pass_too() {
        let named = checks::configs(&[
            (Core::Stream, 16, &[(Param::InWidth, 5)]),
            (Core::Iterative, 16, &[(Param::InWidth, 5)]),
            (Core::Stream, 128, &[(Param::InWidth, 24)]),
            (Core::Iterative, 128, &[(Param::InWidth, 24)]),
        ]);
        let named = named.unwrap().into_iter().map(|config| on_rtl("named", config, 1));
        checks::run_all(named.chain(random((0..2).chain(4..12)).unwrap()).collect(), None).unwrap();
    }

    #[test]
    fn a_larger_sample_keeps_the_error_bounds_on_the_model() {
        assert_the_model_keeps_the_bounds(0..140);
    }

    #[test]
    #[ignore = "slow, so it runs weekly"]
    fn a_far_larger_sample_keeps_them_too() {
        assert_the_model_keeps_the_bounds(140..700);
    }

    fn assert_the_model_keeps_the_bounds(seeds: std::ops::Range<u64>) {
        for seed in seeds {
            let config = random_config(seed).unwrap();
            let run = |frames: Vec<_>, options: &_| {
                rtlfft_cosim::run_model(&config, frames.into_iter().map(Ok), options, |_| Ok(()))
            };
            exercise(&config, seed, run).unwrap();
        }
    }
}
