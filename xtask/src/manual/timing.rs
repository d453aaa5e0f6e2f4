//! A page's timing diagrams. Each is an image that follows the line `<!-- timing: OPTIONS -->`, where the options are those
//! of `sim`. The core runs under Icarus Verilog, and its results must be the model's.

use std::fs;

use anyhow::{Context, Result, bail};
use clap::Parser;
use rtlfft::{
    config_args::ConfigArgs,
    stimulus::{ShapeArgs, StimulusArgs},
};
use rtlfft_hdl::{Sources, internal::Shape};

use super::{
    pages::Page,
    waveform::{self, Cycle, Side},
};
use crate::{
    markdown::find_block,
    programs::{debian, rtlfft_line},
    rtl::{paths, write_rtl},
    scratch::Scratch,
};

const TESTBENCH: &str = include_str!("../../templates/timing_tb.sv");

#[derive(Parser)]
#[command(no_binary_name = true)]
struct Options {
    #[command(flatten)]
    config: ConfigArgs,
    #[command(flatten)]
    stimulus: StimulusArgs,
    #[command(flatten)]
    shapes: ShapeArgs,
}

fn cycle(line: &str) -> Result<Cycle> {
    let numbers = Result::<Vec<u32>, _>::from_iter(line.split(' ').map(str::parse));
    let Ok(numbers @ [_, _, _, _, _, _, _, _]) = numbers.as_deref() else {
        bail!("the testbench printed `{line}`");
    };
    let side = |signals: &[u32]| Side {
        valid: signals[0] == 1,
        ready: signals[1] == 1,
        last: signals[2] == 1,
        user: signals[3],
    };
    Ok([side(&numbers[..4]), side(&numbers[4..])])
}

fn diagram(options: &str) -> Result<String> {
    let choice = Options::try_parse_from(options.split_whitespace())?.config;
    let (config, dir) = (choice.beside_a_stimulus().single()?, Scratch::new()?);
    rtlfft_line(
        &format!("sim {options} --engine model --hex-in input.hex --hex-out output.hex"),
        &dir,
    )?;
    let beats = |file| anyhow::Ok(fs::read_to_string(dir.join(file))?.lines().count().to_string());
    let testbench = TESTBENCH
        .replace("@in_beats@", &beats("input.hex")?)
        .replace("@out_beats@", &beats("output.hex")?)
        .replace("@in_bits@", &config.input_tdata_width().to_string())
        .replace("@out_bits@", &config.output_tdata_width().to_string())
        .replace("@module@", &config.module_with_parameters());
    fs::write(dir.join("timing_tb.sv"), testbench)?;

    let rtl = write_rtl(&Sources::embedded(), config.core(), &dir)?;
    let mut compile = debian("iverilog", "iverilog")?;
    compile.args(["-g2012", "-s", "timing_tb", "-o", "tb.vvp"]);
    compile.args(paths(&rtl)).arg("timing_tb.sv");
    let printed = dir.run_in_order(&mut [&mut compile, debian("vvp", "iverilog")?.arg("tb.vvp")])?;
    let cycles = Result::<Vec<_>>::from_iter(printed.lines().map(cycle))?;
    dir.remember()?;
    Ok(waveform::draw(&cycles, Shape::of(&config)))
}

/// The path and the text of each.
pub fn diagrams(page: &Page) -> Result<Vec<(String, String)>> {
    let markers = page
        .text
        .lines()
        .filter_map(|line| line.strip_prefix("<!-- timing: ")?.strip_suffix(" -->"));
    let file = |options| {
        let image = &page.text[find_block(&page.text, "timing", options)?];
        let name = image.rsplit_once("](").and_then(|(_, name)| name.strip_suffix(')'));
        let name = name.with_context(|| format!("no image follows `{options}`"))?;
        Ok((format!("docs/{name}"), diagram(options)?))
    };
    markers.map(file).collect()
}
