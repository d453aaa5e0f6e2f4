//! Turns lists of values, or a need, into configurations.

use anyhow::{Result, bail};
use rtlfft_hdl::{Config, Core, Param};
use rtlfft_tools::progress;

use super::Args;
use crate::{config_args::default_points, text::plural};

const MOST_CANDIDATES: usize = 10_000;

/// Every combination that elaborates, once. There is at least one.
pub fn list(args: &Args) -> Result<Vec<Config>> {
    let mut choice = args.config.clone();
    let mut cores: Vec<Core> = choice.cores.iter().map(|name| name.parse()).collect::<Result<_, _>>()?;
    let has_need = args.min_sqnr.is_some() || args.samples_per_clock.is_some();
    if cores.is_empty() && (choice.chooses_nothing() || has_need && !choice.has(Param::Radix)) {
        cores = vec![Core::Stream, Core::Iterative];
        choice.default_to(Param::Radix, &[2, 4]);
        choice.default_to(Param::InPlace, &[1, 0]);
    } else if cores.is_empty() {
        cores.push(choice.default_core());
    }
    if let Some((param, _)) =
        choice.settings.iter().find(|(param, _)| !cores.iter().any(|&core| param.applies_to(core)))
    {
        bail!("none of the chosen cores has {}", param.option());
    }
    if let Some(rate) = args.samples_per_clock {
        choice.default_to(Param::Lanes, &[(rate.clamp(1.0, 64.0).ceil() as u32).next_power_of_two()]);
    }
    let lengths = choice.settings.iter().map(|(_, values)| values.len());
    if lengths.fold(cores.len() * choice.points.len().max(1), usize::saturating_mul) > MOST_CANDIDATES {
        bail!("these lists make more than {MOST_CANDIDATES} combinations");
    }

    let (mut configs, mut refusals) = (Vec::new(), Vec::new());
    let shared_default = cores.iter().map(|&core| default_points(core)).min();
    for points in if choice.points.is_empty() { shared_default.into_iter().collect() } else { choice.points.clone() } {
        for &core in &cores {
            let mut combinations = vec![Vec::new()];
            for (param, values) in choice.settings.iter().filter(|(param, _)| param.applies_to(core)) {
                let extended = |start: &Vec<_>| {
                    values.iter().map(|&value| [start, &[(*param, value)][..]].concat()).collect::<Vec<_>>()
                };
                combinations = combinations.iter().flat_map(extended).collect();
            }
            for settings in combinations {
                match Config::new(core, points, &settings) {
                    Ok(config) if configs.contains(&config) => {}
                    Ok(config) => configs.push(config),
                    Err(refusal) => refusals.push(refusal),
                }
            }
        }
    }
    match refusals.first() {
        Some(refusal) if configs.is_empty() => bail!("{refusal}"),
        Some(refusal) => progress::notice(&format!(
            "left out {}; the first because {refusal}",
            plural(refusals.len() as u64, "combination")
        )),
        None => {}
    }
    Ok(configs)
}

/// `config`, and then ever more accurate versions of it, in the parameters that the user left open.
/// Each step trades a bit of shift for a bit of output, so the output's range stays the same.
pub fn refinements(args: &Args, config: &Config) -> Vec<Config> {
    let is_open = |param| args.min_sqnr.is_some() && !args.config.has(param);
    let (width, shift) = (config.get(Param::OutWidth), config.get(Param::Shift));
    let extra_bits = if is_open(Param::OutWidth) && is_open(Param::Shift) { shift } else { 0 };
    let wider_twiddles = [22, 26, 32].into_iter().filter(|_| is_open(Param::TwiddleWidth));

    let own =
        Param::ALL.iter().filter(|param| param.applies_to(config.core())).map(|&param| (param, config.get(param)));
    let refined = |twiddle_width, bits| {
        let changes =
            [(Param::TwiddleWidth, twiddle_width), (Param::OutWidth, width + bits), (Param::Shift, shift - bits)];
        Config::new(config.core(), config.points(), &own.clone().chain(changes).collect::<Vec<_>>()).ok()
    };
    let twiddle_widths = [config.get(Param::TwiddleWidth)].into_iter().chain(wider_twiddles);
    twiddle_widths
        .flat_map(|twiddle_width| (0..=extra_bits).filter_map(move |bits| refined(twiddle_width, bits)))
        .collect()
}
