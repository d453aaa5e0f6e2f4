//! Every core on the test vectors, as one table.

use anyhow::{Result, bail};
use rtlfft_cosim::Bench;
use rtlfft_hdl::{Config, Core, Param, Sources};
use rtlfft_tools::{in_parallel, progress, quote};

use super::{Args, announce_failure, ideal};
use crate::{stimulus::Stimulus, text};

const VECTORS: [(usize, &[u8]); 6] = [
    (4, include_bytes!("../../testvectors/x4.csv")),
    (8, include_bytes!("../../testvectors/x8.csv")),
    (16, include_bytes!("../../testvectors/x16.csv")),
    (32, include_bytes!("../../testvectors/x32.csv")),
    (60, include_bytes!("../../testvectors/x60.csv")),
    (512, include_bytes!("../../testvectors/x512.csv")),
];

struct Case {
    config: Config,
    ideal: bool,
    vector: &'static [u8],
}

struct Row {
    options: String,
    /// The rms and the largest error, the latency and the period.
    figures: [String; 4],
    failure: Option<String>,
}

/// Each case is a C++ build, so only the generic core meets every small vector at every radix.
fn cases() -> Result<Vec<Case>> {
    let mut cases = Vec::new();
    for (points, vector) in VECTORS {
        let mut add = |core, settings: &[_], ideal| {
            Config::new(core, points, settings).map(|config| cases.push(Case { config, ideal, vector }))
        };
        if !points.is_power_of_two() {
            add(Core::Mixed, &[], false)?;
            continue;
        }
        for radix in if points < 512 { &[2, 4, 8, 16][..] } else { &[8] } {
            add(Core::Parallel, &[(Param::Radix, *radix)], false)?;
        }
        if points == 8 || points == 32 {
            [Core::Radix2, Core::Radix4, Core::Radix8, Core::SplitRadix]
                .into_iter()
                .try_for_each(|core| add(core, &[], false))?;
        }
        if points == 8 || points == 512 {
            add(Core::Stream, &[], false)?;
            add(Core::Iterative, &[], false)?;
        }
        if points == 512 {
            add(Core::Real, &[(Param::Lanes, 2)], false)?;
            add(Core::Spectrometer, &[(Param::RealInput, 1), (Param::IterativeCore, 1), (Param::Decibels, 1)], false)?;
        }
        if points == 32 {
            add(Core::Spectrometer, &[], false)?;
            add(Core::Stream, &[(Param::Lanes, 4)], false)?;
            add(Core::Iterative, &[(Param::Radix, 4), (Param::InPlace, 0)], false)?;
            add(Core::Parallel, &[(Param::Radix, 4), ideal::INPUT], true)?;
        }
    }
    Ok(cases)
}

impl Case {
    fn file(&self) -> String {
        format!("testvectors/x{}.csv", self.config.points())
    }

    fn run(&self, args: &Args, rtl: &Sources) -> Result<Row> {
        let mut stimulus = Stimulus::embedded(&self.file(), self.vector, &self.config)?;
        if self.ideal {
            let found = ideal::compare(&self.config, rtl, &mut stimulus, |_, _| Ok(()))?;
            let figures = ["", &format!("{:.0e} of peak", found.error_of_peak), "", ""].map(String::from);
            return Ok(Row { options: ideal::options(&self.config), figures, failure: found.failure });
        }
        let bench = Bench::build_from(&self.config, rtl, false)?;
        let (report, timing) = (bench.stream(stimulus, &args.run_options(), |_| Ok(()))?, bench.timing());
        let [latency, period] =
            timing.as_ref().map(|timing| [timing.latency, timing.period].map(|n| n.to_string())).unwrap_or_default();
        Ok(Row {
            options: self.config.to_string(),
            figures: [
                format!("{:.3}", report.accuracy.rms_error()),
                format!("{:.2}", report.accuracy.max_error()),
                latency,
                period,
            ],
            failure: report.failure.or(timing.err()).map(|failure| failure.to_string()),
        })
    }
}

pub fn run(args: &Args, command: &str) -> Result<bool> {
    if !args.config.chooses_nothing() {
        bail!("--all runs every core, so it takes no --core, --points or parameter");
    }
    let (cases, rtl) = (cases()?, args.config.sources()?);
    let bar = progress::start("building and running the cores", Some(cases.len() as u64));
    // The largest builds start first, so that the small ones fill in around them.
    let rows =
        in_parallel(&cases.iter().rev().collect::<Vec<_>>(), |case| case.run(args, &rtl).inspect(|_| bar.inc(1)));
    let rows = rows.into_iter().rev().collect::<Result<Vec<_>>>()?;
    drop(bar);

    let cells = cases.iter().zip(&rows).map(|(case, row)| {
        [row.options.clone(), case.file()]
            .into_iter()
            .chain(row.figures.clone())
            .chain([text::verdict(row.failure.is_none())])
            .collect()
    });
    text::print(&text::table(
        &["configuration", "input", "rms error, LSB", "largest", "latency", "period", "verdict"],
        2,
        cells,
    ))?;

    let sim = &command[..command.find(" sim").map_or(command.len(), |at| at + 4)];
    let edited =
        args.config.rtl.as_ref().map_or(String::new(), |dir| format!(" --rtl {}", quote(&dir.to_string_lossy())));
    let mut failures = 0;
    for (case, row) in cases.iter().zip(&rows) {
        if let Some(failure) = &row.failure {
            let flow = if case.ideal {
                String::new()
            } else {
                format!(" --seed {} --pause {} --stall {}", args.stimulus.seed, args.pause, args.stall)
            };
            announce_failure(failure, &format!("{sim} {} --input {}{flow}{edited}", row.options, case.file()));
            failures += 1;
        }
    }
    text::print(&format!("\n{} passed, {failures} failed", rows.len() - failures))?;
    Ok(failures == 0)
}
