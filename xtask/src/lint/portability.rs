//! Every tool accepts each core at the corners of its parameters.

use anyhow::Result;
use rtlfft_hdl::{Config, Core, Core::*, Param::*};

use super::elaborators::Elaborator;
use crate::checks::{Check, Spec, configs};

const NARROWEST: &[(rtlfft_hdl::Param, u32)] = &[
    (InWidth, 4),
    (OutWidth, 4),
    (TwiddleWidth, 8),
    (GuardBits, 0),
    (Shift, 0),
];
const WIDEST: &[(rtlfft_hdl::Param, u32)] = &[
    (InWidth, 32),
    (OutWidth, 50),
    (TwiddleWidth, 32),
    (GuardBits, 8),
    (Shift, 0),
    (Multipliers, 3),
];

/// With each core at its smallest size, and at both extremes of word length, these reach every generate branch.
const STRUCTURES: &[Spec] = &[
    (Stream, 65536, &[]),
    (Iterative, 65536, &[(Radix, 4), (InPlace, 0)]),
    (Parallel, 128, &[(Radix, 16), (Shift, 8)]),
    (Parallel, 32, &[(Radix, 1024)]),
    (Stream, 64, &[(Lanes, 64), (RuntimeSize, 1), (CyclicPrefix, 1)]),
    (
        Stream,
        1024,
        &[(Lanes, 4), (RuntimeSize, 1), (CyclicPrefix, 1), (Shift, 11)],
    ),
    (Stream, 64, &[(Lanes, 16), (RuntimeSize, 1)]),
    (Stream, 512, &[(Lanes, 2), (NaturalOutput, 0), (RuntimeSize, 1)]),
    (Stream, 128, &[(GroupStages, 2), (DspWidth, 16), (InWidth, 15)]),
    (Stream, 256, &[(GroupStages, 4), (Lanes, 2), (GuardBits, 8)]),
    (
        Stream,
        64,
        &[
            (BlockFloat, 1),
            (DcCentred, 1),
            (StripPrefix, 1),
            (Channels, 4),
            (RuntimeSize, 1),
            (CyclicPrefix, 1),
        ],
    ),
    (
        Stream,
        32,
        &[
            (BlockFloat, 1),
            (DcCentred, 1),
            (Lanes, 4),
            (MinShift, 5),
            (OutWidth, 50),
        ],
    ),
    (
        Stream,
        4,
        &[
            (BlockFloat, 1),
            (DcCentred, 1),
            (StripPrefix, 1),
            (Lanes, 4),
            (InWidth, 4),
        ],
    ),
    (
        Stream,
        2,
        &[
            (RuntimeShift, 1),
            (StripPrefix, 1),
            (Channels, 64),
            (NaturalOutput, 0),
            (GuardBits, 0),
        ],
    ),
    (
        Stream,
        32,
        &[
            (RuntimeShift, 1),
            (RuntimeSize, 1),
            (Lanes, 2),
            (Shift, 0),
            (MinShift, 3),
        ],
    ),
    (
        Iterative,
        32,
        &[(BlockFloat, 1), (DcCentred, 1), (Radix, 4), (InPlace, 0)],
    ),
    (
        Stream,
        16,
        &[
            (BlockFloat, 1),
            (NaturalOutput, 0),
            (Lanes, 2),
            (InWidth, 34),
            (OutWidth, 51),
        ],
    ),
    (Iterative, 8, &[(RuntimeShift, 1), (GuardBits, 0), (MaxShift, 31)]),
    (Mixed, 60000, &[(CyclicPrefix, 1), (StripPrefix, 1), (DcCentred, 1)]),
    (Dft, 6480, &[(BlockFloat, 1)]),
    (Dft, 24, &[(BlockFloat, 1), (MinShift, 5), (GuardBits, 0)]),
    (Dft, 36, &[(Shift, 7), (TwiddleWidth, 8), (GuardBits, 8)]),
    (Mixed, 27, &[(Shift, 6)]),
    (
        Mixed,
        15,
        &[(DcCentred, 1), (InWidth, 4), (TwiddleWidth, 8), (GuardBits, 8)],
    ),
    (Mixed, 8, &[]),
    (Mixed, 60, &[]),
    (Stream, 4, &[(Lanes, 2)]),
    (Stream, 2, &[(DcCentred, 1)]),
    (Spectrometer, 16, &[(IterativeCore, 1), (Reuse, 16)]),
    (Spectrometer, 16, &[(IterativeCore, 1), (InWidth, 32), (Reuse, 2)]),
    (Real, 512, &[(Lanes, 64)]),
    (Real, 64, &[(Lanes, 4), (InverseOnly, 1), (Shift, 7)]),
    (
        Real,
        16,
        &[
            (IterativeCore, 1),
            (InverseOnly, 1),
            (InWidth, 32),
            (OutWidth, 50),
            (Shift, 0),
        ],
    ),
    (
        Spectrometer,
        16,
        &[
            (Lanes, 16),
            (Window, 0),
            (DcCentred, 1),
            (MaxLog2Frames, 0),
            (Decibels, 1),
        ],
    ),
    (
        Spectrometer,
        16,
        &[(Lanes, 8), (Window, 4), (MaxLog2Frames, 24), (InWidth, 32)],
    ),
    (Spectrometer, 64, &[(RealInput, 1), (Lanes, 4), (Window, 3)]),
    (
        Spectrometer,
        32,
        &[(RealInput, 1), (IterativeCore, 1), (Decibels, 1), (InWidth, 4)],
    ),
    (
        Float,
        32,
        &[(RuntimeSize, 1), (DcCentred, 1), (IterativeCore, 1), (ScaleInverse, 0)],
    ),
    (Float, 16, &[(RuntimeSize, 1), (DcCentred, 1), (DspWidth, 18)]),
    (
        Spectrometer,
        16,
        &[(Window, 0), (Hop, 2), (Taps, 5), (Lanes, 2), (InWidth, 32)],
    ),
    (Framer, 8, &[(Lanes, 8), (Taps, 3), (Window, 5), (OutWidth, 4)]),
    (
        Framer,
        8,
        &[
            (Channels, 4),
            (Hop, 1),
            (Taps, 5),
            (Reuse, 4),
            (RealInput, 1),
            (OutWidth, 50),
        ],
    ),
    (Framer, 16, &[(Taps, 16), (Reuse, 16), (TwiddleWidth, 32)]),
    (Framer, 65536, &[(Channels, 64), (Window, 1), (OutWidth, 8)]),
    (
        OverlapAdd,
        8,
        &[(Hop, 6), (Window, 1), (Reuse, 2), (RealInput, 1), (Shift, 4)],
    ),
    (
        OverlapAdd,
        16,
        &[(Hop, 1), (Window, 5), (InWidth, 32), (TwiddleWidth, 32)],
    ),
    (OverlapAdd, 8, &[(Hop, 4)]),
    (
        Transpose,
        8,
        &[(Rows, 2), (Channels, 64), (InWidth, 50), (RealInput, 1)],
    ),
    (Transpose, 65536, &[]),
    (Radix4, 16, &[(Multipliers, 0)]),
    (SplitRadix, 16, &[(Multipliers, 0), (InWidth, 4), (TwiddleWidth, 32)]),
    (Iterative, 8, &[(Radix, 4), (Shift, 4)]),
    (Iterative, 1024, &[(InPlace, 0)]),
];

/// Why a configuration is a corner.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Corner {
    Structure,
    Smallest,
    Narrowest,
    Widest,
}

fn corners_by_kind() -> Result<Vec<(Corner, Config)>> {
    let mut corners: Vec<_> = configs(STRUCTURES)?
        .into_iter()
        .map(|config| (Corner::Structure, config))
        .collect();
    for &core in Core::EVERY {
        let points = core
            .sizes()
            .take_while(|&points| points <= if core.is_parallel() { 32 } else { 360 })
            .last();
        for (corner, points, settings) in [
            (Corner::Smallest, core.sizes().next(), &[][..]),
            (Corner::Narrowest, points, NARROWEST),
            (Corner::Widest, points, WIDEST),
        ] {
            let own: Vec<_> = settings
                .iter()
                .copied()
                .filter(|(param, _)| param.applies_to(core))
                .collect();
            corners.push((corner, Config::new(core, points.unwrap_or_default(), &own)?));
        }
    }
    Ok(corners)
}

pub fn corners() -> Result<Vec<Config>> {
    Ok(corners_by_kind()?.into_iter().map(|(_, config)| config).collect())
}

/// Those that are at a limit of the size or of the word lengths.
pub fn extremes() -> Result<Vec<Config>> {
    let corners = corners_by_kind()?.into_iter();
    let extremes = corners.filter(|(corner, _)| *corner != Corner::Structure);
    Ok(extremes.map(|(_, config)| config).collect())
}

/// Any tool takes several seconds to elaborate it.
fn is_large(config: &Config) -> bool {
    config.points() > 4096 || config.lanes() >= 64
}

/// The kinds of corner that the quick checks keep a slow tool to. Every core has one. A fast tool sees everything.
fn quick_corners(tool: Elaborator) -> Option<&'static [Corner]> {
    match tool {
        Elaborator::PinnedVerilator | Elaborator::Icarus => None,
        Elaborator::Yosys | Elaborator::SystemVerilator => Some(&[Corner::Smallest]),
        Elaborator::YosysSlang => Some(&[Corner::Narrowest]),
        Elaborator::Slang => Some(&[Corner::Widest]),
    }
}

pub fn checks() -> Result<Vec<Check>> {
    let mut checks = Vec::new();
    for tool in Elaborator::ALL {
        let kept_to = quick_corners(tool);
        for (corner, config) in corners_by_kind()? {
            let is_weekly = is_large(&config) || kept_to.is_some_and(|kinds| !kinds.contains(&corner));
            let check = Check::new(format!("{tool:?} accepts {config}"), move |dir| {
                let parameters: Vec<_> = config
                    .parameters()
                    .into_iter()
                    .map(|(name, value)| (name, value.into()))
                    .collect();
                tool.elaborate(config.core(), &parameters, dir)
            });
            checks.push(check.weekly_if(is_weekly));
        }
    }
    Ok(checks)
}
