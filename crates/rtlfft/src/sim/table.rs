//! Every core on the test vectors, as one table.

use anyhow::{Result, bail};
use rtlfft_cosim::Bench;
use rtlfft_hdl::Sources;
use rtlfft_tools::{each_in_parallel, progress, quote};

use super::{
    Args, announce_failure,
    cases::{self, Case},
    ideal,
};
use crate::{
    stimulus::Stimulus,
    text::{self, Columns},
};

const INTRODUCTION: &str =
    "Each core's RTL runs on a test vector, and is compared with the bit-exact model and rustfft.
Errors are in output LSBs, and the latency and the period are in clock cycles.
For floats, an LSB is 2^-23 of the rms of the results.
";
/// The columns after the configuration, each with its width.
const FIGURES: [(&str, usize); 5] = [
    ("rms error", 9),
    ("largest", 13),
    ("latency", 7),
    ("period", 6),
    ("verdict", 7),
];
const NEXT_COMMANDS: [(&str, &str); 3] = [
    (
        "sim --signal tone --plot spectrum.png",
        "plot a spectrum; --input FILE takes your own",
    ),
    ("export --name fft1k --out fft1k", "take a core into your toolflow"),
    ("synth --target xc7", "count its LUTs, DSPs and RAMs"),
];

struct Row {
    /// The rms and the largest error, the latency and the period.
    figures: [String; 4],
    failure: Option<String>,
}

fn measure(case: &Case, args: &Args, rtl: &Sources) -> Result<Row> {
    let mut stimulus = Stimulus::embedded(&case.file(), case.vector, &case.config)?;
    if case.ideal {
        let found = ideal::compare(&case.config, rtl, &mut stimulus, |_, _| Ok(()))?;
        let figures = ["", &format!("{:.0e} of peak", found.error_of_peak), "", ""].map(String::from);
        return Ok(Row {
            figures,
            failure: found.failure,
        });
    }
    // A test vector has only a few frames.
    let bench = Bench::build_for(&case.config, rtl, 1)?;
    let (report, timing) = (bench.stream(stimulus, &args.run_options(), |_| Ok(()))?, bench.timing());
    let [latency, period] = timing
        .as_ref()
        .map(|timing| [timing.latency, timing.period].map(|n| n.to_string()))
        .unwrap_or_default();
    Ok(Row {
        figures: [
            format!("{:.3}", report.accuracy.rms_error()),
            format!("{:.2}", report.accuracy.max_error()),
            latency,
            period,
        ],
        failure: report.failure.or(timing.err()).map(|failure| failure.to_string()),
    })
}

fn command_to_repeat(case: &Case, args: &Args, program: &str) -> String {
    let flow = format!(
        " --seed {} --pause {} --stall {}",
        args.stimulus.seed, args.pause, args.stall
    );
    let edited = args
        .config
        .rtl
        .as_ref()
        .map(|dir| format!(" --rtl {}", quote(&dir.to_string_lossy())));
    let flow = if case.ideal { "" } else { &flow };
    format!(
        "{program} sim {} --input {}{flow}{}",
        case.options(),
        case.file(),
        edited.unwrap_or_default()
    )
}

fn next_commands(program: &str) -> String {
    let lines = NEXT_COMMANDS.map(|(command, purpose)| format!("\n  {program} {command:37}  # {purpose}"));
    format!("\nNext, try:{}", lines.concat())
}

pub fn run(args: &Args, program: &str) -> Result<bool> {
    if !args.config.chooses_nothing() {
        bail!("--all runs every core, so it takes no --core, --points or parameter");
    }
    let (cases, rtl) = (
        if args.all { cases::all() } else { cases::first() }?,
        args.config.sources()?,
    );
    let widest = cases.iter().map(|case| case.options().len()).max().unwrap_or(0);
    let (names, widths): (Vec<_>, Vec<_>) = [("configuration", widest)].into_iter().chain(FIGURES).unzip();
    let columns = Columns { widths, labels: 1 };

    // It waits for the first row, so that a missing tool leaves standard output empty.
    let mut heading = Some(format!("{INTRODUCTION}\n{}", columns.header(&names)));
    let mut failures = Vec::new();
    let bar = progress::start("building and running the cores", Some(cases.len() as u64));
    let show = |case: &Case, row: Result<Row>| {
        let Row { figures, failure } = row?;
        heading.take().iter().try_for_each(|heading| text::print(heading))?;
        let cells = [&[case.options()][..], &figures, &[text::verdict(failure.is_none())]].concat();
        failures.extend(failure.map(|failure| (failure, command_to_repeat(case, args, program))));
        bar.inc(1);
        text::print(&columns.row(&cells))
    };
    each_in_parallel(&cases, |case| measure(case, args, &rtl), show)?;
    drop(bar);

    failures
        .iter()
        .for_each(|(failure, command)| announce_failure(failure, command));
    text::print(&format!(
        "\n{} passed, {} failed",
        cases.len() - failures.len(),
        failures.len()
    ))?;
    if failures.is_empty() && !args.all {
        text::print(&next_commands(program))?;
    }
    Ok(failures.is_empty())
}
