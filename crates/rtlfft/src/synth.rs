//! `rtlfft synth`.

use anyhow::Result;
use rtlfft_synth::{Error, Target, route, synthesise};
use serde_json::json;

use crate::{
    config_args::{self, ConfigArgs},
    text,
};

const EXAMPLES: &str = "Examples:
  rtlfft synth --target xc7 --multipliers 3
  rtlfft synth --target ecp5 --route --json
  rtlfft synth --target ice40 --route --core iterative --twiddle-width 16";

/// Report a core's resources from Yosys, and its clock rate from nextpnr
#[derive(clap::Args, Debug)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The FPGA family: xc7, ecp5 or ice40
    #[arg(long)]
    target: Target,
    /// Place and route for the clock rate, on an ECP5 85F or an iCE40 UP5K
    #[arg(long)]
    route: bool,
    /// Print one JSON object, with every cell type
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    config: ConfigArgs,
}

pub fn run(args: &Args) -> Result<bool> {
    let (config, rtl, target) = (args.config.single()?, args.config.sources()?, args.target);
    let (routed, misfit) = match args.route.then(|| route(&config, &rtl, target)).transpose() {
        Err(misfit @ Error::DoesNotFit { .. }) => (None, Some(misfit.to_string())),
        other => (other?, None),
    };
    let resources = synthesise(&config, &rtl, target)?;

    if args.json {
        text::print_json(&json!({
            "passed": misfit.is_none(),
            "failure": misfit,
            "config": config_args::to_json(&config),
            "target": target.to_string(),
            "luts": resources.luts,
            "memory_luts": resources.memory_luts,
            "flip_flops": resources.flip_flops,
            "dsps": resources.dsps,
            "rams": resources.rams,
            "device": routed.as_ref().map(|routed| routed.device),
            "clock_mhz": routed.as_ref().map(|routed| routed.clock_mhz),
            "cells": resources.cells,
        }))?;
    } else {
        let (dsp, ram) = target.block_names();
        let mut fields = vec![
            ("core", config.to_string()),
            ("target", format!("{target}, by `{}`", target.synth_command())),
            ("LUTs", format!("{}, and {} more as memory", resources.luts, resources.memory_luts)),
            ("flip-flops", resources.flip_flops.to_string()),
            ("DSPs", format!("{} {dsp}", resources.dsps)),
            ("RAMs", format!("{} {ram}", resources.rams)),
        ];
        fields.extend(routed.map(|routed| {
            let wrapper = if routed.narrowed { ", behind shift registers for want of pins" } else { "" };
            ("clock", format!("{:.1} MHz on the {}{wrapper}", routed.clock_mhz, routed.device))
        }));
        text::print(&text::fields(&fields))?;
    }
    misfit.iter().for_each(|misfit| eprintln!("FAIL {misfit}"));
    Ok(misfit.is_none())
}
