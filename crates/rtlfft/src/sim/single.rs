//! One configuration on one signal.

use anyhow::{Result, bail};
use rtlfft_cosim::{Bench, Outcome, run_model};
use rtlfft_export::DropIn;
use rtlfft_hdl::{Config, Core, Param, internal::Shape};
use rtlfft_signal::{Reader, internal::values_of};
use rtlfft_tools::progress;

use super::{
    Args, Engine,
    advice::{Advice, Excerpt, Observed},
    announce_failure,
    levels::Levels,
    outputs::Outputs,
    spectrum::Spectrum,
    summary::Summary,
    timing::{Pattern, Timing},
};
use crate::{stimulus::Stimulus, text};

fn mention_real_input(config: &Config) {
    let lacking = [Param::RuntimeSize, Param::CyclicPrefix, Param::StripPrefix]
        .iter()
        .any(|&param| config.is_on(param));
    let would_serve = Shape::of(config).is_transform
        && !lacking
        && !Shape::of(config).input.is_float()
        && !config.has_per_frame_scaling()
        && config.channels() == 1;
    if Shape::of(config).input.components() == 2 && would_serve && Config::new(Core::Real, config.points(), &[]).is_ok()
    {
        let option = if Param::RealInput.applies_to(config.core()) {
            "--real-input"
        } else {
            "--core real"
        };
        progress::notice(&format!(
            "this signal is real, so half of its bins are mirrored; {option} works out only the others"
        ));
    }
}

/// The core that gives a drop-in's bits.
fn core_of(drop_in: &DropIn) -> Config {
    let (each, latency) = (
        if drop_in.channels() > 1 { "each channel of " } else { "" },
        drop_in.latency(),
    );
    progress::notice(&format!(
        "this core gives the bits of {each}the drop-in for {}, whose own latency is {latency} cycles",
        drop_in.description()
    ));
    drop_in.config().clone()
}

pub fn run(args: &Args, command: &str) -> Result<bool> {
    let choice = args.shapes.enabled_in(&args.config, args.stimulus.shared.inverse);
    let drop_in = args
        .from
        .beside_a_stimulus(&args.config, args.stimulus.shared.inverse)?;
    let config = drop_in
        .as_ref()
        .map_or_else(|| choice.single(), |drop_in| Ok(core_of(drop_in)))?;
    let rtl = choice.sources()?;
    if args.engine == Engine::Model && (args.trace.is_some() || choice.rtl.is_some() || args.pause + args.stall > 0) {
        bail!("--engine model runs no RTL, so it takes no --trace, --rtl, --pause or --stall");
    }
    let mut stimulus = Stimulus::open(&args.stimulus, &args.shapes, &config)?;
    let mut outputs = Outputs::create(args, &stimulus, Some(Shape::of(&config).output))?;
    stimulus.tell();

    let build = || match stimulus.frames_to_come().filter(|_| args.trace.is_none()) {
        Some(frames) => Bench::build_for(&config, &rtl, frames),
        None => Bench::build_from(&config, &rtl, args.trace.is_some()),
    };
    let bench = (args.engine == Engine::Verilator).then(build).transpose()?;
    let mut options = args.run_options();
    (options.noise_like, options.trace) = (stimulus.is_noise(), outputs.trace_path());

    let sample_rate = args.sample_rate.or(stimulus.reader().and_then(Reader::sample_rate));
    let mut spectrum = Spectrum::new(
        &config,
        sample_rate,
        stimulus.reader().and_then(|reader| values_of(reader).frequency()),
    );
    let (mut levels, mut pattern, mut excerpt) = (Levels::default(), Pattern::default(), Excerpt::default());
    let bar = progress::start("simulating", stimulus.length());
    let each = |outcome: &Outcome| {
        bar.inc((outcome.frame.received_prefix.len() + outcome.frame.samples.len()) as u64);
        levels.add(&config, outcome);
        spectrum.add(outcome);
        pattern.add(&config, outcome.frame);
        excerpt.add(outcome.frame);
        outputs.write(&config, outcome)
    };
    let mut report = match &bench {
        Some(bench) => bench.stream(&mut stimulus, &options, each)?,
        None => run_model(&config, &mut stimulus, &options, each)?,
    };
    drop(bar);
    stimulus.tell_all();
    if stimulus.reader().is_some_and(|reader| values_of(reader).peak() > 0.0) && spectrum.is_of_a_real_signal() {
        mention_real_input(&config);
    }

    let timing = pattern.timing(&config, bench.as_ref()).unwrap_or_else(|failure| {
        report.failure.get_or_insert(failure);
        Timing::default()
    });
    let failure = report
        .failure
        .as_ref()
        .map(ToString::to_string)
        .or(stimulus.objection());
    let passed = failure.is_none();
    outputs.finish(passed, |plot| {
        spectrum.plot(plot, &format!("{}, {config}", stimulus.name))
    })?;

    let observed = Observed::new(&report, &spectrum, levels.spread(stimulus.padding > 0));
    let summary = Summary {
        config: &config,
        engine: args.engine,
        stimulus: &stimulus,
        report: &report,
        failure: failure.as_deref(),
        advice: Advice::new(args, &config, &stimulus, observed, excerpt),
        timing,
        spectrum: &spectrum,
    };
    if args.json {
        text::print_json(&summary.json())
    } else {
        text::print(&summary.text())
    }?;
    failure.iter().for_each(|failure| announce_failure(failure, command));
    Ok(passed)
}
