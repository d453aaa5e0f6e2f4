//! The RTL agrees with the table of parameters: it has each default, and every tool refuses what the table rules out.

use std::{collections::HashSet, fs};

use anyhow::{Context, Result, ensure};
use rtlfft_hdl::{
    Config, Core, Param, Sources,
    internal::{ParamSpec, Sizes, UNLIMITED},
};

use super::{
    elaborators::Elaborator,
    portability::{corners, extremes},
};
use crate::{
    checks::{Check, fails_with},
    programs::debian,
    rtl::{Fault, injected, paths, write_rtl},
    scratch::Scratch,
};

/// Small, so that it elaborates quickly. A core that lacks this size gets the next.
const POINTS: usize = 16;
const WRONG_DEFAULT: Fault = ("stream/rtlfft_stream.sv", "MULTIPLIERS == 4 ? 18 : 25", "18");

/// Parameters that must stop elaboration, with a message that names one of `blamed`.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Refusal {
    settings: Vec<(&'static str, i64)>,
    blamed: Vec<&'static str>,
}

/// The neighbours of `legal`: below it, above it, and in its first gap.
fn beside(legal: &[u32]) -> Vec<i64> {
    let (least, most) = (i64::from(legal[0]), i64::from(legal[legal.len() - 1]));
    let gap = (least..most).find(|&value| !legal.contains(&(value as u32)));
    // The next power of two breaks only the limit.
    let above = if gap.is_some() && (most as u32).is_power_of_two() {
        2 * most
    } else {
        most + 1
    };
    [
        Some(least - 1),
        gap,
        Some(above).filter(|_| most.to_string() != UNLIMITED.text(None)),
    ]
    .into_iter()
    .flatten()
    .collect()
}

fn refusals(core: Core) -> Result<Vec<Refusal>> {
    let points = core.sizes().find(|&points| points >= POINTS).unwrap_or(POINTS);
    let (sizes, config) = (Sizes::of(core), Config::new(core, points, &[])?);
    let next_size = (sizes.most + 1..)
        .find(|&points| (sizes.is_legal)(points))
        .context("there is no larger size")?;
    let legal_sizes = Vec::from_iter(core.sizes().map(sizes.value));
    let bad_sizes = beside(&legal_sizes)
        .into_iter()
        .filter(|&size| size <= i64::from((sizes.value)(sizes.most)));
    let mut refusals = Vec::from_iter(bad_sizes.chain([(sizes.value)(next_size).into()]).map(|size| Refusal {
        settings: vec![(sizes.parameter, size)],
        blamed: vec![sizes.parameter],
    }));

    let small = (sizes.parameter, (sizes.value)(points).into());
    for &param in Param::ALL.iter().filter(|param| param.applies_to(core)) {
        let (spec, name) = (ParamSpec::in_core(param, core), param.name());
        let legal = spec.values.list(&config);
        let in_rtl = Vec::from_iter(legal.iter().map(|&value| spec.in_rtl(value).1));
        refusals.extend(beside(&in_rtl).into_iter().map(|value| Refusal {
            settings: vec![(name, value), small],
            blamed: vec![name],
        }));

        let on = legal
            .iter()
            .find(|&&value| value != config.get(param))
            .context("a parameter has only one value")?;
        for need in spec.needs_in(core) {
            let (other, needed) = (ParamSpec::in_core(need.param, core), need.values.list(&config));
            let unmet = other
                .values
                .list(&config)
                .into_iter()
                .find(|value| !needed.contains(value));
            let settings = vec![
                (name, (*on).into()),
                (other.name, unmet.context("a need is always met")?.into()),
                small,
            ];
            refusals.push(Refusal {
                settings,
                blamed: vec![name, other.name],
            });
        }
    }
    Ok(refusals)
}

fn is_refused(tool: Elaborator, core: Core, refusal: &Refusal, dir: &Scratch) -> Result<()> {
    let failure = tool
        .elaborate(core, &refusal.settings, dir)
        .err()
        .context("it did not fail")?
        .to_string();
    let is_blamed = |name: &&str| failure.contains(&format!("rtlfft_{name}_must_be"));
    ensure!(
        refusal.blamed.iter().any(is_blamed),
        "it failed for another reason: {failure}"
    );
    Ok(())
}

/// Sets only the parameters that are not at their defaults, and has Icarus print them all.
fn has_its_defaults(config: &Config, rtl: &Sources, dir: &Scratch) -> Result<()> {
    let (core, all) = (config.core(), config.parameters());
    let is_default = |name: &str| match Param::ALL.iter().find(|param| param.name() == name) {
        Some(&param) => config.get(param) == ParamSpec::in_core(param, core).default.of(config),
        None => config.points() == Sizes::of(core).default,
    };
    let given = all.iter().filter(|(name, _)| !is_default(name));
    let given = Vec::from_iter(given.map(|(name, value)| format!(".{name}({value})"))).join(", ");
    let prints = String::from_iter(
        all.iter()
            .map(|(name, _)| format!("initial $display(\"{name} %0d\", core.{name});\n")),
    );
    fs::write(
        dir.join("top.sv"),
        format!(
            "module top;\n{} #({given}) core ();\n{prints}endmodule\n",
            core.module()
        ),
    )?;

    let files = paths(&write_rtl(rtl, core, dir)?);
    let printed = dir.run_in_order(&mut [
        debian("iverilog", "iverilog")?
            .args(["-g2012", "-s", "top", "-o", "top.vvp"])
            .args(files)
            .arg("top.sv"),
        debian("vvp", "iverilog")?.arg("top.vvp"),
    ])?;
    for (name, value) in all {
        ensure!(
            printed.lines().any(|line| line == format!("{name} {value}")),
            "{name} is not {value}:\n{printed}"
        );
    }
    Ok(())
}

pub fn checks() -> Result<Vec<Check>> {
    let mut checks = Vec::new();
    for tool in Elaborator::ALL {
        // A refusal is a missing module on every tool. So the quick checks give Icarus each one, a second tool each rule
        // once, and the others each core's first.
        let mut seen = HashSet::new();
        for &core in Core::EVERY {
            for (number, refusal) in refusals(core)?.into_iter().enumerate() {
                let is_quick = match tool {
                    Elaborator::Icarus => true,
                    Elaborator::PinnedVerilator => seen.insert(refusal.blamed.clone()) || number == 0,
                    _ => number == 0,
                };
                let name = format!("{tool:?} refuses {core} {:?}", refusal.settings);
                checks.push(Check::new(name, move |dir| is_refused(tool, core, &refusal, dir)).weekly_if(!is_quick));
            }
        }
    }

    let at_defaults = Core::EVERY
        .iter()
        .map(|&core| Config::new(core, Sizes::of(core).default, &[]));
    let at_defaults = at_defaults.collect::<Result<Vec<_>, _>>()?;
    let quick = [at_defaults.clone(), extremes()?].concat();
    for config in at_defaults.into_iter().chain(corners()?) {
        let is_weekly = !quick.contains(&config);
        let name = format!("the RTL has the defaults of {config}");
        checks.push(
            Check::new(name, move |dir| has_its_defaults(&config, &Sources::embedded(), dir)).weekly_if(is_weekly),
        );
    }
    checks.push(Check::new("a wrong default in the RTL is seen", |dir| {
        let config = Config::new(Core::Stream, POINTS, &[(Param::Multipliers, 3)])?;
        fails_with(
            has_its_defaults(&config, &injected(WRONG_DEFAULT)?, dir),
            "DSP_WIDTH is not 25",
        )
    }));
    Ok(checks)
}
