//! `rtlfft count`.

use std::path::PathBuf;

use anyhow::Result;
use rtlfft_cosim::measure_counts;
use rtlfft_hdl::{Config, Core, Param};
use rtlfft_model::Counts;
use rtlfft_tools::in_parallel;
use serde_json::{Map, Value, json};

use crate::{
    config_args::{self, ConfigArgs},
    plot::{Axis, Mark, Panel, PlotFile, Series},
    text,
};

const EXAMPLES: &str = "Examples:
  rtlfft count --plot growth.svg
  rtlfft count --radix 8 --points 512 --multipliers 3
  rtlfft count --core stream --json";

/// Count the arithmetic in the elaborated RTL, beside theory
///
/// With no core chosen, prints sizes against radices. Any difference from theory fails.
#[derive(clap::Args, Debug)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Draw how the real multipliers grow with the size, as .svg or .png
    #[arg(long, value_name = "FILE")]
    plot: Option<PathBuf>,
    /// Print JSON: an object for one configuration, or an array of them
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    config: ConfigArgs,
}

const SIZES: [usize; 8] = [8, 16, 32, 64, 128, 256, 512, 1024];
/// A radix of 0 stands for split radix.
const RADICES: [(&str, u32); 5] = [
    ("radix 2", 2),
    ("radix 4", 4),
    ("radix 8", 8),
    ("radix 16", 16),
    ("split radix", 0),
];

/// A count's JSON key, its value in a core, and its value in the direct DFT of N points if it has one there.
type Quantity = (&'static str, fn(&Counts) -> u64, Option<fn(u64) -> u64>);
const REAL_MULTIPLIERS: Quantity = (
    "real_multipliers",
    |counts| counts.real_multipliers,
    Some(|n| 4 * n * n),
);
const QUANTITIES: [Quantity; 6] = [
    ("rotations", Counts::rotations, Some(|n| n * n)),
    ("general_rotations", |counts| counts.general_rotations, None),
    ("eighth_turns", |counts| counts.eighth_turns, None),
    ("complex_adds", |counts| counts.complex_adds, Some(|n| n * (n - 1))),
    REAL_MULTIPLIERS,
    (
        "real_adders",
        |counts| counts.real_adders,
        Some(|n| 2 * n * n + 2 * n * (n - 1)),
    ),
];

/// A table's name for a JSON key. One released key is not the usual term.
fn label(key: &str) -> String {
    key.replace("eighth_turns", "rotations by W8").replace('_', " ")
}

struct Counted {
    config: Config,
    measured: Counts,
    theory: Counts,
}

impl Counted {
    fn passed(&self) -> bool {
        self.measured == self.theory
    }

    fn json(&self) -> Value {
        let object = |counts| Map::from_iter(QUANTITIES.map(|(key, value, _)| (key.to_owned(), value(counts).into())));
        json!({
            "passed": self.passed(),
            "config": config_args::to_json(&self.config),
            "measured": object(&self.measured),
            "theory": object(&self.theory),
        })
    }

    fn text(&self) -> String {
        let rows = QUANTITIES.map(|(key, value, _)| {
            let (measured, theory) = (value(&self.measured), value(&self.theory));
            vec![
                label(key),
                measured.to_string(),
                theory.to_string(),
                text::verdict(measured == theory),
            ]
        });
        text::table(&[&self.config.to_string(), "measured", "theory", "verdict"], 1, rows)
    }
}

/// Every radix at one size, then every radix at the next.
fn grid() -> Result<Vec<Config>> {
    let config = |points, radix| match radix {
        0 => Config::new(Core::SplitRadix, points, &[]),
        _ => Config::new(Core::Parallel, points, &[(Param::Radix, radix)]),
    };
    Ok(SIZES
        .iter()
        .flat_map(|&points| RADICES.map(|(_, radix)| config(points, radix)))
        .collect::<Result<_, _>>()?)
}

fn grid_table(counted: &[Counted], (key, value, direct): Quantity) -> String {
    let title = label(key);
    let header: Vec<_> = ["N"]
        .into_iter()
        .chain(RADICES.map(|(name, _)| name))
        .chain(direct.map(|_| "direct DFT"))
        .collect();
    let rows = counted.chunks(RADICES.len()).zip(SIZES).map(|(row, points)| {
        let counts = row
            .iter()
            .map(|one| value(&one.measured))
            .chain(direct.map(|direct| direct(points as u64)));
        [points as u64]
            .into_iter()
            .chain(counts)
            .map(|count| count.to_string())
            .collect()
    });
    format!("{title}\n{}\n", text::table(&header, 0, rows))
}

fn growth(counted: &[Counted]) -> [Panel; 2] {
    let (_, value, direct) = REAL_MULTIPLIERS;
    let line = |name: &str, count: &dyn Fn(usize) -> f64| Series {
        name: name.to_owned(),
        points: SIZES
            .iter()
            .enumerate()
            .map(|(row, &points)| (points as f64, count(row)))
            .collect(),
        mark: Mark::Line,
    };
    let measured = |row: usize, column: usize| value(&counted[row * RADICES.len() + column].measured) as f64;
    let cores = |scale: &dyn Fn(usize) -> f64| -> Vec<_> {
        RADICES
            .iter()
            .enumerate()
            .map(|(column, (name, _))| line(name, &|row| measured(row, column) / scale(row)))
            .collect()
    };
    let mut totals = cores(&|_| 1.0);
    totals.extend(direct.map(|direct| line("direct DFT", &|row| direct(SIZES[row] as u64) as f64)));
    [
        Panel {
            x: Axis::log("points", 2.0),
            y: Axis::log("real multipliers", 10.0),
            series: totals,
        },
        Panel {
            x: Axis::log("points", 2.0),
            y: Axis::linear("for each point"),
            series: cores(&|row| SIZES[row] as f64),
        },
    ]
}

pub fn run(args: &Args) -> Result<bool> {
    let whole_grid = args.config.chooses_nothing();
    anyhow::ensure!(
        whole_grid || args.plot.is_none(),
        "--plot draws every size and radix, so it takes no --core, --points or parameter"
    );
    let (configs, rtl) = (
        if whole_grid {
            grid()?
        } else {
            vec![args.config.single()?]
        },
        args.config.sources()?,
    );
    let plot = args.plot.as_ref().map(|path| PlotFile::create(path, &[])).transpose()?;

    let count = |config: &Config| {
        Ok(Counted {
            config: config.clone(),
            measured: measure_counts(config, &rtl)?,
            theory: Counts::theory(config),
        })
    };
    let counted = in_parallel(&configs, count).into_iter().collect::<Result<Vec<_>>>()?;
    plot.map(|plot| plot.draw("Real multipliers in a fully parallel FFT", &growth(&counted)))
        .transpose()?;

    let failures: Vec<_> = counted.iter().filter(|one| !one.passed()).collect();
    match (whole_grid, args.json) {
        (false, true) => text::print_json(&counted[0].json())?,
        (false, false) => text::print(&counted[0].text())?,
        (true, true) => text::print_json(&counted.iter().map(Counted::json).collect())?,
        (true, false) => {
            QUANTITIES
                .into_iter()
                .try_for_each(|quantity| text::print(&grid_table(&counted, quantity)))?;
            failures
                .iter()
                .try_for_each(|failure| text::print(&format!("{}\n", failure.text())))?;
            text::print(&format!(
                "{} of {} cores match theory",
                counted.len() - failures.len(),
                counted.len()
            ))?;
        }
    }
    failures.iter().for_each(|failure| {
        rtlfft_tools::progress::failure(format_args!(
            "{}: the RTL's arithmetic differs from theory",
            failure.config
        ))
    });
    Ok(failures.is_empty())
}
