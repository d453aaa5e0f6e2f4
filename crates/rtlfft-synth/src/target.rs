//! The FPGA families: how each is synthesised, and how its cells are counted.

use std::{collections::BTreeMap, fmt, str::FromStr};

use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    Xc7,
    Ecp5,
    Ice40,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Resources {
    pub luts: u64,
    /// LUTs that hold shift registers and distributed RAM.
    pub memory_luts: u64,
    pub flip_flops: u64,
    pub dsps: u64,
    /// In blocks of 18 Kib, or of 4 Kib on iCE40.
    pub rams: u64,
    /// Every cell, by type.
    pub cells: BTreeMap<String, u64>,
}

impl Target {
    const NAMES: [(&str, Self); 3] = [("xc7", Self::Xc7), ("ecp5", Self::Ecp5), ("ice40", Self::Ice40)];

    pub fn synth_command(self) -> &'static str {
        match self {
            Self::Xc7 => "synth_xilinx -family xc7 -flatten -noiopad",
            Self::Ecp5 => "synth_ecp5",
            Self::Ice40 => "synth_ice40 -dsp",
        }
    }

    /// The family's names for a DSP and a block RAM.
    pub fn block_names(self) -> (&'static str, &'static str) {
        match self {
            Self::Xc7 => ("DSP48E1", "RAMB18"),
            Self::Ecp5 => ("MULT18X18D", "DP16KD"),
            Self::Ice40 => ("SB_MAC16", "SB_RAM40_4K"),
        }
    }
}

impl Resources {
    pub(crate) fn from_cells(cells: BTreeMap<String, u64>) -> Self {
        let mut sum = Self::default();
        for (cell, count) in &cells {
            let (total, weight) = match cell.as_str() {
                "LUT1" | "LUT2" | "LUT3" | "LUT4" | "LUT5" | "LUT6" | "SB_LUT4" => (&mut sum.luts, 1),
                // An ECP5 carry cell takes both LUTs of a slice, and its RAM takes three slices.
                "CCU2C" => (&mut sum.luts, 2),
                "TRELLIS_DPR16X4" => (&mut sum.memory_luts, 6),
                "SRL16E" | "SRLC16E" | "SRLC32E" | "RAM32X1S" | "RAM64X1S" => (&mut sum.memory_luts, 1),
                "RAM32X1D" | "RAM64X1D" | "RAM128X1S" => (&mut sum.memory_luts, 2),
                "RAM32M" | "RAM64M" | "RAM128X1D" | "RAM256X1S" => (&mut sum.memory_luts, 4),
                "DSP48E1" | "MULT18X18D" | "SB_MAC16" => (&mut sum.dsps, 1),
                "RAMB18E1" | "DP16KD" | "PDPW16KD" | "SB_RAM40_4K" => (&mut sum.rams, 1),
                "RAMB36E1" => (&mut sum.rams, 2),
                name if ["FD", "SB_DFF", "TRELLIS_FF"].iter().any(|prefix| name.starts_with(prefix)) => {
                    (&mut sum.flip_flops, 1)
                }
                _ => continue,
            };
            *total += weight * count;
        }
        Self { cells, ..sum }
    }
}

impl fmt::Display for Target {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(Self::NAMES[*self as usize].0)
    }
}

impl FromStr for Target {
    type Err = &'static str;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        Self::NAMES
            .iter()
            .find(|known| known.0 == name)
            .map(|known| known.1)
            .ok_or("the targets are xc7, ecp5 and ice40")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cells_are_weighted_by_what_they_take() {
        let cells = [
            ("LUT2", 5),
            ("LUT6", 1),
            ("RAM32M", 2),
            ("SRL16E", 1),
            ("FDRE", 7),
            ("RAMB36E1", 1),
            ("RAMB18E1", 1),
            ("CARRY4", 9),
        ];
        let sum = Resources::from_cells(cells.map(|(name, count)| (name.to_owned(), count)).into());
        assert_eq!((sum.luts, sum.memory_luts, sum.flip_flops, sum.rams, sum.dsps), (6, 9, 7, 3, 0));
    }
}
