//! The figures of an xc7 netlist that its cell counts do not give.

use std::collections::HashSet;

use serde::{Deserialize, Serialize};

use crate::{
    netlist::{Bit, Cell, Module},
    resources::{Kind, weigh},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Xc7 {
    /// What the slices must provide: LUTs, inverters, LUTs as memory, and a LUT to feed each carry bit that has none.
    pub lut_sites: u64,
    /// DSP48E1s that lack BREG, MREG or PREG, and so cannot reach the block's rated clock.
    pub unregistered_dsps: u64,
}

impl Xc7 {
    pub(crate) fn of(module: &Module) -> Self {
        let of_type = |name| module.cells.values().filter(move |cell| cell.r#type == name);
        let (mut lut_sites, mut spare_outputs) = (0, HashSet::new());
        for cell in module.cells.values() {
            match if cell.r#type == "INV" {
                Some((Kind::Lut, 1))
            } else {
                weigh(&cell.r#type)
            } {
                Some((Kind::Lut, sites)) => {
                    lut_sites += sites;
                    spare_outputs.extend(pins(cell, "O"));
                }
                Some((Kind::MemoryLut, sites)) => lut_sites += sites,
                _ => {}
            }
        }
        // A LUT feeds only the carry bit beside it, so a second bit on the same net needs another.
        let selects = of_type("CARRY4")
            .flat_map(|carry| pins(carry, "S"))
            .filter(|bit| matches!(bit, Bit::Net(_)));
        lut_sites += selects.filter(|bit| !spare_outputs.remove(bit)).count() as u64;

        let has = |dsp: &Cell, register| dsp.parameters.get(register).is_some_and(|value| value.contains('1'));
        let unregistered =
            of_type("DSP48E1").filter(|dsp| !["BREG", "MREG", "PREG"].iter().all(|&name| has(dsp, name)));
        Self {
            lut_sites,
            unregistered_dsps: unregistered.count() as u64,
        }
    }
}

fn pins<'a>(cell: &'a Cell, port: &str) -> impl Iterator<Item = &'a Bit> + use<'a> {
    cell.connections.get(port).into_iter().flatten()
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::*;

    fn figures(cells: Value) -> Xc7 {
        Xc7::of(&serde_json::from_value(json!({"ports": {}, "cells": cells})).unwrap())
    }

    #[test]
    fn each_carry_bit_takes_one_site_unless_it_is_constant() {
        let cell = |kind: &str, port: &str, bits: Value| json!({"type": kind, "connections": {port: bits}});
        let mut cells = json!({
            "lut": cell("LUT2", "O", json!([2])),
            "inverter": cell("INV", "O", json!([3])),
            "memory": cell("RAM32M", "DOA", json!([4])),
            "register": cell("FDRE", "Q", json!([5])),
        });
        assert_eq!(figures(cells.clone()).lut_sites, 6);
        for (selects, more) in [
            (json!([2, 3, "0", "1"]), 0),
            (json!([2, 2, 3, 3]), 2),
            (json!([4, 5, 5, "0"]), 3),
        ] {
            cells["carry"] = cell("CARRY4", "S", selects);
            assert_eq!(figures(cells.clone()).lut_sites, 6 + more);
        }
    }

    #[test]
    fn a_dsp_needs_all_three_registers() {
        let dsp =
            |b, m, p| json!({"type": "DSP48E1", "parameters": {"BREG": b, "MREG": m, "PREG": p}, "connections": {}});
        let cells = json!({"a": dsp("10", "1", "01"), "b": dsp("00", "1", "1"), "c": dsp("1", "0", "1"), "d": dsp("1", "1", "0")});
        assert_eq!(figures(cells).unregistered_dsps, 3);
    }
}
