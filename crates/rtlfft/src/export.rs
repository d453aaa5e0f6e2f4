//! `rtlfft export`.

use std::{fs, io::Write, path::PathBuf};

use anyhow::{Result, anyhow, bail};
use rtlfft_cosim::{Frame, RunOptions, run_model};
use rtlfft_hdl::{Config, Param, Sources};
use rtlfft_model::{Direction, Signal};
use rtlfft_signal::OutputFile;

use crate::{config_args::ConfigArgs, text};

const EXAMPLES: &str = "Examples:
  rtlfft export --points 4096 --out-width 20 --shift 8 --out fft
  rtlfft export --core iterative --points 256 --out fft --force";

/// Write one core's RTL, an instantiation example, a VHDL component and a self-checking testbench
#[derive(clap::Args, Debug)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The folder to write to
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Replace files that are there and differ
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    config: ConfigArgs,
}

/// Each `@NAME@` in these stands for a value of the configuration.
const TEMPLATES: [(&str, &str); 4] = [
    ("README.md", include_str!("../templates/README.md")),
    ("rtlfft_example.sv", include_str!("../templates/rtlfft_example.sv")),
    ("rtlfft_component.vhd", include_str!("../templates/rtlfft_component.vhd")),
    ("rtlfft_tb.sv", include_str!("../templates/rtlfft_tb.sv")),
];

/// The testbench's input and output beats: noise, an inverse frame, and a square wave at the rails,
/// with any run-time settings in use.
fn vectors(config: &Config) -> Result<[String; 2]> {
    let plan = [
        (Signal::Noise, Direction::Forward),
        (Signal::FullNoise, Direction::Inverse),
        (Signal::Square, Direction::Forward),
    ];
    let frames = plan.into_iter().enumerate().map(|(number, (signal, direction))| {
        let size = if number == 1 { 1 << config.log2_size_range().start() } else { config.points() };
        let mut frame = Frame::new(signal.frame(size, config.get(Param::InWidth), 1, 0), direction);
        if number > 0 && config.is_on(Param::CyclicPrefix) {
            frame.prefix = size / 4 / config.lanes() * config.lanes();
        }
        anyhow::Ok(frame)
    });
    let [mut input, mut output] = [String::new(), String::new()];
    run_model(config, frames, &RunOptions::default(), |outcome| {
        input += &outcome.input_hex();
        output += &outcome.output_hex();
        Ok(())
    })?;
    Ok([input, output])
}

fn files(config: &Config, rtl: &Sources) -> Result<Vec<(String, String)>> {
    let [input, output] = vectors(config)?;
    let parameters = |line: fn(&str, u32) -> String, separator| {
        config.parameters().into_iter().map(|(name, value)| line(name, value)).collect::<Vec<_>>().join(separator)
    };
    let values = [
        ("OPTIONS", config.to_string()),
        ("VERSION", env!("CARGO_PKG_VERSION").to_owned()),
        ("MODULE", config.core().module()),
        ("PARAMETERS", parameters(|name, value| format!("      .{name}({value})"), ",\n")),
        ("GENERICS", parameters(|name, value| format!("      {name} : integer := {value}"), ";\n")),
        ("POINTS", config.points().to_string()),
        ("LANES", config.lanes().to_string()),
        ("ORDER", if config.is_on(Param::NaturalOutput) { "natural" } else { "bit-reversed" }.to_owned()),
        ("IN_WIDTH", config.get(Param::InWidth).to_string()),
        ("OUT_WIDTH", config.get(Param::OutWidth).to_string()),
        ("IN_MSB", (config.input_tdata_width() - 1).to_string()),
        ("OUT_MSB", (config.output_tdata_width() - 1).to_string()),
        ("DIVISOR", (1u64 << config.get(Param::Shift)).to_string()),
        ("LATENCY", config.latency().to_string()),
        ("LATENCY_FUNCTION", config.latency_function()),
        ("PERIOD", config.period().to_string()),
        ("IN_BEATS", input.lines().count().to_string()),
        ("OUT_BEATS", output.lines().count().to_string()),
    ];
    let fill = |template: &str| {
        values.iter().fold(template.to_owned(), |text, (name, value)| text.replace(&format!("@{name}@"), value))
    };

    let mut files: Vec<_> = rtl.files().map(|(path, text)| (format!("rtl/{path}"), text.to_owned())).collect();
    let from_top: String = files.iter().map(|(path, _)| format!("{path}\n")).collect();
    files.extend(
        [("rtl/rtlfft.f", rtl.file_list()), ("files.f", from_top), ("input.hex", input), ("output.hex", output)]
            .map(|(name, text)| (name.to_owned(), text)),
    );
    files.extend(TEMPLATES.map(|(name, template)| (name.to_owned(), fill(template))));
    Ok(files)
}

pub fn run(args: &Args) -> Result<bool> {
    let config = args.config.single()?;
    let files = files(&config, &args.config.sources()?.needed_by(config.core()))?;
    let count = files.len();
    let mut changed: Vec<_> = files.into_iter().map(|(name, text)| (args.out.join(name), text)).collect();
    changed.retain(|(path, text)| !fs::read(path).is_ok_and(|present| present == text.as_bytes()));
    if let Some((path, _)) = changed.iter().find(|(path, _)| !args.force && path.symlink_metadata().is_ok()) {
        bail!("{} is there already and differs, so nothing was written; --force replaces it", path.display());
    }

    // Every file is written before any takes its name.
    let mut written = Vec::new();
    for (path, text) in &changed {
        let dir = path.parent().unwrap_or(&args.out);
        fs::create_dir_all(dir).map_err(|cause| anyhow!("{}: {cause}", dir.display()))?;
        let mut file = OutputFile::create(path, &[])?;
        file.write_all(text.as_bytes())?;
        written.push(file);
    }
    written.into_iter().try_for_each(OutputFile::commit)?;
    text::print(&format!("{} holds {count} files for {config}; start with its README.md", args.out.display()))?;
    Ok(true)
}
