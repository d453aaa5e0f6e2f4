//! The sizes that the docs promise, through `rtlfft synth`.

use anyhow::{Result, ensure};
use rtlfft_hdl::{Config, Core::*, Param::*, Sources};

use crate::{
    checks::{Check, fails_with},
    programs::{rtlfft, rtlfft_json},
    rtl::essence_for,
};

fn budget(command: &'static str, config: Config, limits: &'static [(&str, u64)]) -> Check {
    Check::new(format!("budget: {command} {config}"), move |dir| {
        essence_for(&Sources::embedded(), config.core()).write_to(&dir.join("rtl"))?;
        let report = rtlfft_json(&format!("{command} --rtl rtl"), &config, dir)?;
        for (key, most) in limits {
            ensure!(
                report[key].as_u64().is_some_and(|used| (1..=*most).contains(&used)),
                "{key} is {}, over {most}",
                report[key]
            );
        }
        let must_register = config.get(Multipliers) == 3 || config.core() == Float;
        // A constant needs no register, and the DFT's first butterfly has one on two blocks.
        let by_a_constant = if config.core() == Dft { 2 } else { 0 };
        ensure!(
            !must_register || report["unregistered_dsps"] == by_a_constant,
            "a DSP block lacks a register"
        );
        // How high the rate is depends on one placement's luck, so only `bench` looks at that.
        ensure!(
            !command.contains("--route") || report["clock_mhz"].as_f64() > Some(0.0),
            "there is no clock rate"
        );
        ensure!(
            !command.contains("--seed 2") || report["seed"] == 2,
            "the seed is {}",
            report["seed"]
        );
        Ok(())
    })
}

/// The README's resources, and one small design through the router.
fn quick() -> Result<Vec<Check>> {
    Ok(vec![
        // So few LUTs as memory mean that the long delays are in block RAM.
        budget(
            "synth --target xc7",
            Config::new(Stream, 1024, &[(Multipliers, 3)])?,
            &[
                ("lut_sites", 2300),
                ("dsps", 9),
                ("memory_luts", 300),
                ("flip_flops", 2650),
                ("rams", 5),
            ],
        ),
        budget(
            "synth --target xc7",
            Config::new(Iterative, 1024, &[(Multipliers, 3)])?,
            &[("lut_sites", 850), ("dsps", 3), ("rams", 3)],
        ),
        budget(
            "synth --target ice40 --route --seed 2",
            Config::new(Iterative, 16, &[(InWidth, 14), (TwiddleWidth, 16)])?,
            &[("dsps", 4)],
        ),
    ])
}

fn weekly() -> Result<Vec<Check>> {
    let on_lanes = |lanes| Config::new(Stream, 1024, &[(GroupStages, 2), (Multipliers, 3), (Lanes, lanes)]);
    let too_large = Config::new(Stream, 256, &[])?;
    Ok(vec![
        budget(
            "synth --target ice40 --route",
            Config::new(Iterative, 1024, &[(TwiddleWidth, 16)])?,
            &[("dsps", 8), ("rams", 30)],
        ),
        budget("synth --target ecp5", Config::new(Stream, 1024, &[])?, &[("dsps", 12)]),
        budget(
            "synth --target xc7",
            Config::new(Dft, 3240, &[(Multipliers, 3)])?,
            &[("lut_sites", 5500), ("dsps", 24)],
        ),
        budget(
            "synth --target xc7",
            Config::new(Dft, 3240, &[(Multipliers, 3), (BlockFloat, 1)])?,
            &[("lut_sites", 5500), ("dsps", 24)],
        ),
        // A RAMB18 holds 512 complex samples, so these are five frames and one matrix. Each tap's table takes two more,
        // because under Yosys it has the spare columns of rtlfft_tech_pkg.
        budget(
            "synth --target xc7",
            Config::new(Framer, 1024, &[(Window, 1), (Taps, 4)])?,
            &[("dsps", 8), ("rams", 10 + 4 * 2)],
        ),
        budget("synth --target xc7", Config::new(Transpose, 128, &[])?, &[("rams", 16)]),
        budget(
            "synth --target xc7",
            Config::new(Float, 1024, &[])?,
            &[("lut_sites", 7500), ("dsps", 24)],
        ),
        budget(
            "synth --target xc7",
            Config::new(Float, 1024, &[(Multipliers, 3)])?,
            &[("lut_sites", 7500), ("dsps", 18)],
        ),
        Check::new("budget: a design that does not fit is told so", move |dir| {
            let printed = rtlfft("synth --target ice40", &too_large, dir)?;
            ensure!(
                printed.contains("does not fit the iCE40UP5K: it needs 24 DSPs of 8"),
                "{printed}"
            );
            [
                "does not fit the iCE40UP5K: it needs",
                "Try --twiddle-width 16, or --multipliers 3",
            ]
            .iter()
            .try_for_each(|phrase| fails_with(rtlfft("synth --target ice40 --route", &too_large, dir), phrase))
        }),
        budget(
            "synth --target xc7",
            Config::new(Stream, 1024, &[(GroupStages, 2), (NaturalOutput, 0)])?,
            &[("lut_sites", 1950), ("dsps", 16), ("rams", 3)],
        ),
        budget(
            "synth --target xc7",
            Config::new(Stream, 1024, &[(GroupStages, 4), (Multipliers, 3)])?,
            &[("lut_sites", 3400), ("dsps", 6)],
        ),
        budget(
            "synth --target xc7",
            Config::new(Stream, 1024, &[(BlockFloat, 1), (Channels, 4), (Multipliers, 3)])?,
            &[("dsps", 9)],
        ),
        budget(
            "synth --target xc7",
            Config::new(Real, 1024, &[(Lanes, 2), (Multipliers, 3)])?,
            &[("lut_sites", 3200), ("dsps", 9)],
        ),
        budget(
            "synth --target xc7",
            Config::new(Mixed, 1536, &[(Multipliers, 3)])?,
            &[("lut_sites", 2750), ("dsps", 11)],
        ),
        budget(
            "synth --target xc7",
            Config::new(Mixed, 1200, &[(Multipliers, 3)])?,
            &[("lut_sites", 1900), ("dsps", 19), ("rams", 13)],
        ),
        budget(
            "synth --target xc7",
            Config::new(Mixed, 1000, &[(Multipliers, 3)])?,
            &[("lut_sites", 2150), ("dsps", 21), ("rams", 10)],
        ),
        budget(
            "synth --target xc7",
            on_lanes(1)?,
            &[("lut_sites", 1850), ("dsps", 12), ("rams", 5)],
        ),
        budget(
            "synth --target xc7",
            on_lanes(2)?,
            &[("lut_sites", 2950), ("dsps", 27), ("rams", 12)],
        ),
        budget(
            "synth --target xc7",
            on_lanes(4)?,
            &[("lut_sites", 4900), ("dsps", 45), ("rams", 16)],
        ),
        budget(
            "synth --target xc7",
            on_lanes(8)?,
            &[("lut_sites", 10500), ("dsps", 93), ("rams", 24)],
        ),
        budget(
            "synth --target xc7",
            Config::new(Real, 1024, &[(IterativeCore, 1), (Multipliers, 3)])?,
            &[("lut_sites", 950), ("dsps", 3), ("rams", 2)],
        ),
        budget(
            "synth --target ice40",
            Config::new(Iterative, 1024, &[(Reuse, 16)])?,
            &[("dsps", 1)],
        ),
        budget(
            "synth --target ice40 --route",
            Config::new(
                Spectrometer,
                512,
                &[(IterativeCore, 1), (RealInput, 1), (Decibels, 1), (Reuse, 16)],
            )?,
            &[("dsps", 3)],
        ),
        // Each figure must be above 0, and a memory or a multiplier in logic would break the others.
        budget(
            "synth --target gowin",
            Config::new(Stream, 1024, &[])?,
            &[
                ("dsps", 12),
                ("rams", 8),
                ("luts", 4200),
                ("memory_luts", 420),
                ("flip_flops", 4050),
            ],
        ),
        budget(
            "synth --target cyclonev",
            Config::new(Stream, 1024, &[])?,
            &[
                ("dsps", 12),
                ("rams", 14),
                ("luts", 3950),
                ("memory_luts", 130),
                ("flip_flops", 3900),
            ],
        ),
    ])
}

pub fn checks() -> Result<Vec<Check>> {
    Ok(quick()?
        .into_iter()
        .chain(weekly()?.into_iter().map(|check| check.weekly_if(true)))
        .collect())
}
