//! `--core ideal`: the floating-point model against rustfft.

use anyhow::{Result, bail};
use num_complex::Complex64;
use rtlfft_cosim::{Ideal, Reference};
use rtlfft_hdl::{Config, Core, Param, Sources, internal::Shape};
use rtlfft_model::Direction;
use rtlfft_signal::Reader;
use serde_json::json;

use super::{Args, Engine, announce_failure, outputs::Outputs};
use crate::{stimulus::Stimulus, text};

pub const NAME: &str = "ideal";
/// The largest error allowed, as a share of its frame's peak.
const TOLERANCE: f64 = 1e-9;
/// Files are read at the widest input that any core has.
pub const INPUT: (Param, u32) = (Param::InWidth, 32);

/// Only `sim` takes it, so only there does the help of `--core` list it.
pub fn add_to_help(core: clap::Arg) -> clap::Arg {
    let help = core.get_help().map(ToString::to_string).unwrap_or_default();
    let addition = format!(", {NAME}. The last is a floating-point model of the parallel core, for simulation only [");
    core.help(help.replacen(" [", &addition, 1))
}

#[derive(Default)]
pub struct Comparison {
    frames: u64,
    pub error_of_peak: f64,
    pub failure: Option<String>,
}

/// The options that select the model at this configuration's size and radix.
pub fn options(config: &Config) -> String {
    format!(
        "--core {NAME} --points {} --radix {}",
        config.points(),
        config.get(Param::Radix)
    )
}

pub fn compare(
    config: &Config,
    rtl: &Sources,
    stimulus: &mut Stimulus,
    mut each: impl FnMut(&[Complex64], Direction) -> Result<()>,
) -> Result<Comparison> {
    let (ideal, mut reference, mut found) = (Ideal::build(config, rtl)?, Reference::default(), Comparison::default());
    for frame in &mut *stimulus {
        let frame = frame?;
        let mut results: Vec<_> = frame
            .samples
            .iter()
            .map(|x| Complex64::new(x.re as f64, x.im as f64))
            .collect();
        let mut exact = results.clone();
        ideal.transform(&mut results, frame.direction)?;
        reference.transform(&mut exact, frame.direction);

        let peak = exact.iter().map(|x| x.norm()).fold(f64::MIN_POSITIVE, f64::max);
        for (bin, (got, expected)) in results.iter().zip(&exact).enumerate() {
            let error = (got - expected).norm() / peak;
            found.error_of_peak = found.error_of_peak.max(error);
            if error > TOLERANCE || error.is_nan() {
                let place = format!("{}: frame {}, bin {bin}", options(config), found.frames);
                found
                    .failure
                    .get_or_insert(format!("{place}: the model gave {got}, and rustfft {expected}"));
            }
        }
        found.frames += 1;
        each(&results, frame.direction)?;
    }
    found.failure = found.failure.or(stimulus.objection());
    Ok(found)
}

pub fn run(args: &Args, command: &str) -> Result<bool> {
    let mut choice = args.config.beside_a_stimulus();
    let needs_bits = [&args.hex_in, &args.hex_out, &args.plot, &args.trace]
        .iter()
        .any(|path| path.is_some());
    let needs_clock = args.engine == Engine::Model || args.pause + args.stall > 0;
    if needs_bits || needs_clock || choice.settings.iter().any(|(param, _)| *param != Param::Radix) {
        bail!(
            "--core {NAME} has no word lengths and no clock: it takes --points, --radix, an input, --output and --json"
        );
    }
    choice.cores = vec![Core::Parallel.name().to_owned()];
    choice.default_to(INPUT.0, &[INPUT.1]);
    let config = choice.single()?;

    let mut stimulus = Stimulus::open(&args.stimulus, &args.shapes, &config)?;
    let mut outputs = Outputs::create(args, &stimulus, None)?;
    let found = compare(&config, &choice.sources()?, &mut stimulus, |results, direction| {
        outputs.write_results(results.iter().copied(), Shape::of(&config), results.len(), 0, direction)
    })?;
    stimulus.tell_all();
    let passed = found.failure.is_none();
    outputs.finish(passed, |_| Ok(()))?;

    if args.json {
        // The figures of a fixed-point core do not apply, but a script finds the same keys.
        text::print_json(&json!({
            "passed": passed,
            "failure": found.failure,
            "config": { "core": NAME, "points": config.points(), "radix": config.get(Param::Radix) },
            "frames": found.frames,
            "max_error_of_peak": found.error_of_peak,
            "model_mismatches": null, "rms_error_lsb": null, "max_error_lsb": null, "sqnr_db": null,
            "input_sqnr_db": stimulus.reader().and_then(Reader::sqnr_db),
            "saturated_samples": null, "latency_cycles": null, "period_cycles": null,
        }))?;
    } else {
        text::print(&text::fields(&[
            ("core", options(&config)),
            (
                "input",
                format!("{}, {}", stimulus.name, text::plural(found.frames, "frame")),
            ),
            (
                "error",
                format!(
                    "{:.1e} of the peak at most, against {TOLERANCE:.0e} allowed",
                    found.error_of_peak
                ),
            ),
            ("verdict", text::verdict(passed)),
        ]))?;
    }
    found
        .failure
        .iter()
        .for_each(|failure| announce_failure(failure, command));
    Ok(passed)
}
