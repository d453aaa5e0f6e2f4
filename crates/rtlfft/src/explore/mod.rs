//! `rtlfft explore`.

mod candidates;
mod meter;
mod nearest;
mod present;
mod rating;
mod search;
mod spool;

use std::{io::Write, path::PathBuf, str::FromStr};

use anyhow::{Result, bail};
use rtlfft_hdl::{Config, Param};
use rtlfft_signal::OutputFile;
use rtlfft_synth::Target;
use rtlfft_tools::{in_parallel, progress};

use crate::{
    config_args::ConfigArgs,
    plot::PlotFile,
    stimulus::{ShapeArgs, Stimulus, StimulusArgs},
    text,
};

const EXAMPLES: &str = "Examples:
  rtlfft explore --core stream,iterative --points 256,1024 --in-width 12,16
  rtlfft explore --points 1024 --min-sqnr 80 --samples-per-clock 0.5
  rtlfft explore --input capture.cs16 --shift 6,8,10 --twiddle-width 12,18 --plot choices.png
  rtlfft explore --lanes 1,2,4,8 --target xc7 --shard 1/4 --output shard1.csv";

/// Compare many configurations side by side
///
/// Every option under "Core" takes a list. Accuracy comes from the bit-exact model. A row is marked
/// if no other of its size is at least as good in every column and better in one.
#[derive(clap::Args, Debug)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Keep only this accuracy or better. Finds the cheapest output width, shift, twiddle width and guard bits, unless they are given
    #[arg(long, value_name = "DB", value_parser = finite)]
    min_sqnr: Option<f64>,
    /// Keep only this throughput or better. Tries each core and its shapes, unless they are given
    #[arg(long, value_name = "RATE", value_parser = finite)]
    samples_per_clock: Option<f64>,
    /// Add resources on xc7, ecp5, ice40, gowin or cyclonev. Each synthesis is cached, so a sweep resumes
    #[arg(long)]
    target: Option<Target>,
    /// Do only the I-th of N equal shares, counted from 1
    #[arg(long, value_name = "I/N", default_value = "1/1")]
    shard: Shard,
    /// Write the rows as .csv or .json
    #[arg(long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Draw accuracy against cost, as .svg or .png
    #[arg(long, value_name = "FILE")]
    plot: Option<PathBuf>,
    /// Print the rows as a JSON array
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    config: ConfigArgs,
    #[command(flatten)]
    stimulus: StimulusArgs,
}

impl Args {
    fn has_need(&self) -> bool {
        self.min_sqnr.is_some() || self.samples_per_clock.is_some()
    }

    fn freedom(&self, config: &Config) -> search::Freedom {
        let is_open =
            |&param: &Param| self.min_sqnr.is_some() && param.applies_to(config.core()) && !self.config.has(param);
        let keeps_range = self.stimulus.input.is_none() && self.stimulus.signal.is_none();
        search::Freedom {
            open: search::word_lengths(config).into_iter().filter(is_open).collect(),
            keeps_range,
        }
    }
}

fn finite(text: &str) -> Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|value: &f64| value.is_finite())
        .ok_or("it must be a number")
}

/// One share of a list of jobs.
#[derive(Clone, Copy, Debug)]
pub struct Shard {
    index: usize,
    count: usize,
}

impl Shard {
    pub fn of<T>(self, jobs: Vec<T>) -> Vec<T> {
        jobs.into_iter().skip(self.index - 1).step_by(self.count).collect()
    }
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let shard = text.split_once('/').and_then(|(index, count)| {
            Some(Self {
                index: index.parse().ok()?,
                count: count.parse().ok()?,
            })
        });
        shard
            .filter(|shard| (1..=shard.count).contains(&shard.index))
            .ok_or("it must be I/N, with I from 1 to N")
    }
}

pub fn run(args: &Args) -> Result<bool> {
    let (all, rtl) = (candidates::list(args)?, args.config.sources()?);
    if args.config.rtl.is_some() && args.target.is_none() {
        bail!("--rtl changes only the resources here, so it needs --target");
    }

    let mut stimulus = args.stimulus.clone();
    let longest_frame = all.iter().map(|config| config.points() * config.channels()).max();
    let _copy = spool::copy_pipe(&mut stimulus, longest_frame.unwrap_or(0))?;
    let mut probe = Stimulus::open(&stimulus, &ShapeArgs::default(), &all[0])?;
    let plot = args
        .plot
        .as_ref()
        .map(|path| PlotFile::create(path, probe.paths()))
        .transpose()?;
    let output = args
        .output
        .as_ref()
        .map(|path| anyhow::Ok((present::format_of(path)?, OutputFile::create(path, probe.paths())?)))
        .transpose()?;

    probe.try_for_each(|frame| frame.map(drop))?;
    probe.tell_all();

    let candidates = args.shard.of(all);
    let bar = progress::start("exploring", Some(candidates.len() as u64));
    let rated = in_parallel(&candidates, |config| {
        rating::rate(args, &stimulus, &rtl, config).inspect(|_| bar.inc(1))
    });
    drop(bar);
    let (mut rows, mut sound) = (Vec::new(), true);
    for (config, rating) in candidates.iter().zip(rated) {
        match rating {
            Err(wrong) if wrong.is::<meter::Unsound>() => {
                progress::failure(format_args!("{config} is left out: {wrong}"));
                sound = false;
            }
            rating => rows.extend(rating?),
        }
    }
    rating::mark_unbeaten(&mut rows);

    if let Some((format, mut file)) = output {
        file.write_all(format(&rows).as_bytes())?;
        file.commit()?;
    }
    plot.map(|plot| present::plot(plot, &rows, args.target)).transpose()?;
    text::print(
        if args.json {
            present::json(&rows)
        } else {
            present::table(&rows, args.target, args.has_need())
        }
        .trim_end(),
    )?;
    if args.shard.count > 1 {
        progress::notice("the marks compare only the rows of this shard");
    } else if rows.is_empty() && sound {
        progress::failure(format_args!(
            "no configuration meets the need. {}",
            nearest::describe(args, &stimulus, &candidates)?
        ));
        return Ok(false);
    }
    Ok(sound)
}
