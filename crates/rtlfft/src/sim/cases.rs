//! The configurations of `sim`'s table, each with its test vector.

use anyhow::{Context, Result};
use rtlfft_hdl::{Config, Core, Core::*, Param, Param::*};

use super::ideal;

const VECTORS: [(usize, &[u8]); 7] = [
    (4, include_bytes!("../../testvectors/x4.csv")),
    (8, include_bytes!("../../testvectors/x8.csv")),
    (16, include_bytes!("../../testvectors/x16.csv")),
    (32, include_bytes!("../../testvectors/x32.csv")),
    (60, include_bytes!("../../testvectors/x60.csv")),
    (512, include_bytes!("../../testvectors/x512.csv")),
    (1024, include_bytes!("../../testvectors/x1024.csv")),
];

pub struct Case {
    pub config: Config,
    /// The floating-point model stands in for the core.
    pub ideal: bool,
    pub vector: &'static [u8],
}

impl Case {
    fn new(core: Core, points: usize, settings: &[(Param, u32)]) -> Result<Self> {
        let (_, vector) = VECTORS
            .iter()
            .find(|(size, _)| *size == points)
            .context("there is no such test vector")?;
        Ok(Self {
            config: Config::new(core, points, settings)?,
            ideal: false,
            vector,
        })
    }

    fn ideal() -> Result<Self> {
        Ok(Self {
            ideal: true,
            ..Self::new(Parallel, 32, &[(Radix, 4), ideal::INPUT])?
        })
    }

    /// The options that choose it.
    pub fn options(&self) -> String {
        if self.ideal {
            ideal::options(&self.config)
        } else {
            self.config.to_string()
        }
    }

    pub fn file(&self) -> String {
        format!("testvectors/x{}.csv", self.config.points())
    }
}

/// A first run's: each core once, and the streaming core with lanes too.
pub fn first() -> Result<Vec<Case>> {
    let cases = [
        Case::new(Stream, 1024, &[]),
        Case::new(Stream, 32, &[(Lanes, 4)]),
        Case::new(Iterative, 512, &[]),
        Case::new(Mixed, 60, &[]),
        Case::new(Dft, 60, &[]),
        Case::new(Real, 512, &[(Lanes, 2)]),
        Case::new(Spectrometer, 32, &[]),
        Case::new(Float, 32, &[]),
        Case::new(Framer, 16, &[(Taps, 2)]),
        Case::new(OverlapAdd, 16, &[(Hop, 8)]),
        Case::new(Transpose, 8, &[(Rows, 4)]),
        Case::new(Parallel, 32, &[(Radix, 16)]),
        Case::new(Radix2, 32, &[]),
        Case::new(Radix4, 32, &[]),
        Case::new(Radix8, 32, &[]),
        Case::new(SplitRadix, 32, &[]),
        Case::ideal(),
    ];
    cases.into_iter().collect()
}

/// Those of `--all`, by size. Each case is a C++ build, so only the generic core meets every small vector at every radix.
pub fn all() -> Result<Vec<Case>> {
    let mut cases = Vec::new();
    for points in [4, 8, 16, 32] {
        cases.extend([2, 4, 8, 16].map(|radix| Case::new(Parallel, points, &[(Radix, radix)])));
        if points == 8 || points == 32 {
            cases.extend([Radix2, Radix4, Radix8, SplitRadix].map(|core| Case::new(core, points, &[])));
        }
        if points == 8 {
            cases.extend([Stream, Iterative].map(|core| Case::new(core, points, &[])));
        }
    }
    cases.extend([
        Case::new(Spectrometer, 32, &[]),
        Case::new(Float, 32, &[]),
        Case::new(Stream, 32, &[(Lanes, 4)]),
        Case::new(Iterative, 32, &[(Radix, 4), (InPlace, 0)]),
        Case::ideal(),
        Case::new(Mixed, 60, &[]),
        Case::new(Dft, 60, &[(BlockFloat, 1)]),
        Case::new(Parallel, 512, &[(Radix, 8)]),
        Case::new(Stream, 512, &[]),
        Case::new(Iterative, 512, &[]),
        Case::new(Real, 512, &[(Lanes, 2)]),
        Case::new(
            Spectrometer,
            512,
            &[(RealInput, 1), (IterativeCore, 1), (Decibels, 1), (Reuse, 16)],
        ),
        Case::new(Stream, 1024, &[]),
    ]);
    cases.into_iter().collect()
}
