//! How each family's cells are counted.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::Xc7;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Resources {
    pub luts: u64,
    /// LUTs that hold shift registers and distributed RAM.
    pub memory_luts: u64,
    pub flip_flops: u64,
    pub dsps: u64,
    /// In blocks of 18 Kib, or of 4 Kib on iCE40 and 10 Kib on Cyclone V.
    pub rams: u64,
    pub xc7: Option<Xc7>,
    /// Every cell, by type.
    pub cells: BTreeMap<String, u64>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    Lut,
    MemoryLut,
    FlipFlop,
    Dsp,
    Ram,
}

/// What a cell of this type takes, and how much of it.
pub(crate) fn weigh(cell: &str) -> Option<(Kind, u64)> {
    let starts = |prefixes: &[&str]| prefixes.iter().any(|prefix| cell.starts_with(prefix));
    Some(match cell {
        "LUT1" | "LUT2" | "LUT3" | "LUT4" | "LUT5" | "LUT6" | "SB_LUT4" | "ALU" => (Kind::Lut, 1),
        _ if starts(&["MISTRAL_ALUT"]) => (Kind::Lut, 1),
        // An ECP5 carry cell takes both LUTs of a slice, and its RAM takes three slices.
        "CCU2C" => (Kind::Lut, 2),
        "TRELLIS_DPR16X4" => (Kind::MemoryLut, 6),
        "SRL16E" | "SRLC16E" | "SRLC32E" | "RAM32X1S" | "RAM64X1S" | "RAM16SDP1" | "MISTRAL_MLAB" => {
            (Kind::MemoryLut, 1)
        }
        "RAM32X1D" | "RAM64X1D" | "RAM128X1S" | "RAM16SDP2" => (Kind::MemoryLut, 2),
        "RAM32M" | "RAM64M" | "RAM128X1D" | "RAM256X1S" | "RAM16SDP4" => (Kind::MemoryLut, 4),
        "DSP48E1" | "MULT18X18D" | "SB_MAC16" | "MULT9X9" | "MULT18X18" | "MISTRAL_MUL9X9" | "MISTRAL_MUL18X18" => {
            (Kind::Dsp, 1)
        }
        "MISTRAL_MUL27X27" => (Kind::Dsp, 2),
        "MULT36X36" => (Kind::Dsp, 4),
        "RAMB18E1" | "DP16KD" | "PDPW16KD" | "SB_RAM40_4K" | "MISTRAL_M10K" => (Kind::Ram, 1),
        "SP" | "SPX9" | "SDPB" | "SDPX9B" | "DPB" | "DPX9B" => (Kind::Ram, 1),
        "RAMB36E1" => (Kind::Ram, 2),
        _ if starts(&["FD", "SB_DFF", "TRELLIS_FF", "DFF", "MISTRAL_FF"]) => (Kind::FlipFlop, 1),
        _ => return None,
    })
}

impl Resources {
    pub(crate) fn from_cells(cells: BTreeMap<String, u64>) -> Self {
        let total = |wanted| {
            let weighed = cells.iter().filter_map(|(cell, count)| Some((weigh(cell)?, count)));
            weighed
                .filter(|((kind, _), _)| *kind == wanted)
                .map(|((_, weight), count)| weight * count)
                .sum()
        };
        Self {
            luts: total(Kind::Lut),
            memory_luts: total(Kind::MemoryLut),
            flip_flops: total(Kind::FlipFlop),
            dsps: total(Kind::Dsp),
            rams: total(Kind::Ram),
            xc7: None,
            cells,
        }
    }

    pub fn lut_sites(&self) -> Option<u64> {
        self.xc7.map(|xc7| xc7.lut_sites)
    }

    /// The fairest single figure for logic that the family has.
    pub fn logic(&self) -> u64 {
        self.lut_sites().unwrap_or(self.luts + self.memory_luts)
    }

    /// Each total, under its JSON key.
    pub fn amounts(&self) -> [(&'static str, u64); 5] {
        [
            ("luts", self.luts),
            ("memory_luts", self.memory_luts),
            ("flip_flops", self.flip_flops),
            ("dsps", self.dsps),
            ("rams", self.rams),
        ]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn totals(cells: &[(&str, u64)]) -> [u64; 5] {
        let cells = cells.iter().map(|&(name, count)| (name.to_owned(), count));
        Resources::from_cells(cells.collect())
            .amounts()
            .map(|(_, amount)| amount)
    }

    #[test]
    fn cells_are_weighted_by_what_they_take() {
        let xc7 = [
            ("LUT2", 5),
            ("LUT6", 1),
            ("RAM32M", 2),
            ("SRL16E", 1),
            ("FDRE", 7),
            ("RAMB36E1", 1),
            ("RAMB18E1", 1),
            ("CARRY4", 9),
        ];
        assert_eq!(totals(&xc7), [6, 9, 7, 0, 3]);

        let gowin = [
            ("LUT4", 2),
            ("ALU", 3),
            ("RAM16SDP4", 2),
            ("DFFRE", 7),
            ("MULT36X36", 1),
            ("SDPX9B", 3),
        ];
        assert_eq!(totals(&gowin), [5, 8, 7, 4, 3]);

        let cyclone = [
            ("ALUT_ARITH", 2),
            ("ALUT6", 1),
            ("MLAB", 4),
            ("FF", 7),
            ("MUL27X27", 1),
            ("M10K", 5),
        ];
        let names = cyclone.map(|(name, _)| format!("MISTRAL_{name}"));
        let cyclone: Vec<_> = names
            .iter()
            .zip(cyclone)
            .map(|(name, (_, count))| (name.as_str(), count))
            .collect();
        assert_eq!(totals(&cyclone), [3, 4, 7, 2, 5]);
    }
}
