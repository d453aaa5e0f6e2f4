//! Turns lists of values, or a need, into configurations.

use anyhow::{Result, anyhow, bail};
use rtlfft_hdl::{Config, Core, Param, internal::Sizes};
use rtlfft_tools::progress;

use super::Args;
use crate::text::plural;

const MOST_CANDIDATES: usize = 10_000;
const MOST_LANES: f64 = 64.0;

/// Every combination that elaborates, once. There is at least one.
pub fn list(args: &Args) -> Result<Vec<Config>> {
    let choice = &args.config.beside_a_stimulus();
    let is_for_stimulus = |(param, values): &&(Param, Vec<u32>)| values.len() > 1 && !choice.has(*param);
    if let Some((param, _)) = args.config.settings.iter().find(is_for_stimulus) {
        bail!("{} takes one value with these cores", param.option());
    }
    let mut cores: Vec<Core> = choice.cores.iter().map(|name| name.parse()).collect::<Result<_, _>>()?;
    let tries_everything = args.has_need() || choice.chooses_nothing();
    if cores.is_empty() {
        let serial = tries_everything && !choice.has(Param::Radix);
        cores = if serial {
            vec![Core::Stream, Core::Iterative]
        } else {
            vec![choice.default_core()]
        };
    }
    let default_points = cores.iter().map(|&core| Sizes::of(core).usual).min();
    let sizes = if choice.points.is_empty() {
        default_points.into_iter().collect()
    } else {
        choice.points.clone()
    };
    if choice.cores.is_empty() && !choice.has(Param::Radix) && args.samples_per_clock > Some(MOST_LANES) {
        cores.push(Core::SplitRadix);
    }
    if let Some((param, _)) = choice
        .settings
        .iter()
        .find(|(param, _)| !cores.iter().any(|&core| param.applies_to(core)))
    {
        bail!("none of the chosen cores has {}", param.option());
    }
    let too_many = || anyhow!("these lists make more than {MOST_CANDIDATES} combinations");
    let lengths = choice.settings.iter().map(|(_, values)| values.len());
    if lengths.fold(cores.len() * sizes.len(), usize::saturating_mul) > MOST_CANDIDATES {
        return Err(too_many());
    }

    let (mut configs, mut refusals) = (Vec::new(), Vec::new());
    for points in sizes {
        let needs_mixed = choice.cores.is_empty() && tries_everything && !points.is_power_of_two();
        for &core in if needs_mixed { &[Core::Mixed] } else { &cores[..] } {
            let open = if tries_everything {
                trade_offs(args, core, points)
            } else {
                Vec::new()
            };
            let lists = choice
                .settings
                .iter()
                .chain(open.iter().filter(|(param, _)| !choice.has(*param)));
            let mut combinations = vec![Vec::new()];
            for (param, values) in lists.filter(|(param, _)| param.applies_to(core)) {
                let extended = |start: &Vec<_>| {
                    values
                        .iter()
                        .map(|&value| [start, &[(*param, value)][..]].concat())
                        .collect::<Vec<_>>()
                };
                combinations = combinations.iter().flat_map(extended).collect();
            }
            // The user did not ask for these values, so their refusal is no news.
            let is_ours =
                |param| !choice.has(param) && open.iter().any(|(own, values)| *own == param && values.len() > 1);
            for settings in combinations {
                match Config::new(core, points, &settings) {
                    Ok(config) if configs.contains(&config) => {}
                    Ok(_) if configs.len() == MOST_CANDIDATES => return Err(too_many()),
                    Ok(config) => configs.push(config),
                    Err(refusal) if refusal.param().is_some_and(&is_ours) => {}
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

/// Values to try for the parameters that shape a core but hardly change its accuracy.
fn trade_offs(args: &Args, core: Core, points: usize) -> Vec<(Param, Vec<u32>)> {
    let rate = args
        .samples_per_clock
        .unwrap_or(1.0)
        .min(points as f64)
        .clamp(1.0, MOST_LANES);
    let has_channels = args
        .config
        .settings
        .iter()
        .any(|(param, counts)| *param == Param::Channels && !counts.contains(&1));
    let lanes = if has_channels {
        1
    } else {
        (rate.ceil() as u32).next_power_of_two()
    };
    // A grouping that saves no multiplier, or spends none, is the default one again.
    let groups = |most| (points / lanes as usize).checked_ilog2().unwrap_or(0).div_ceil(most);
    let groupings = [3, 2, 4]
        .into_iter()
        .filter(|&most| most == 3 || groups(most) != groups(3) || args.config.has(Param::Lanes));

    let mut lists = vec![
        (
            Param::Radix,
            if core.is_parallel() {
                vec![2, 4, 8, 16]
            } else {
                vec![2, 4]
            },
        ),
        (Param::InPlace, vec![1, 0]),
        (Param::Lanes, vec![lanes]),
        (Param::IterativeCore, if lanes == 1 { vec![0, 1] } else { vec![0] }),
        (Param::GroupStages, groupings.collect()),
    ];
    if args.has_need() {
        lists.push((
            Param::Multipliers,
            if core.is_parallel() { vec![3, 0] } else { vec![3] },
        ));
        // Beyond 4, a multiplier takes its operands in halves, which only a narrow DSP block gains by.
        let is_narrow = args.target.is_some_and(|target| target.dsp_width() < 18);
        lists.push((Param::Reuse, if is_narrow { vec![1, 4, 16] } else { vec![1, 4] }));
        lists.extend(args.target.map(|target| (Param::DspWidth, vec![target.dsp_width()])));
    }
    lists
}
