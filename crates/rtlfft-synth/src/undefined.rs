//! Finds undefined values in a netlist, which is how logic that Yosys has dropped shows.

use std::collections::{BTreeSet, HashSet};

use crate::{
    netlist::{Bit, Cell, Module},
    resources::{Kind, weigh},
};

/// The cascade inputs of an iCE40 DSP block, which Yosys never selects and leaves undefined.
const IGNORED_PORTS: [(&str, &str); 3] = [("SB_MAC16", "CI"), ("SB_MAC16", "ACCUMCI"), ("SB_MAC16", "SIGNEXTIN")];

/// The inputs of cells, and the outputs of `top`, that are X or have no driver, and tables that hold X.
/// A memory that is wider than its words has such inputs by right.
pub(crate) fn undefined_ports(module: &Module, top: &str) -> BTreeSet<String> {
    let mut driven = HashSet::from([&Bit::Constant('0'), &Bit::Constant('1')]);
    let mut loads = Vec::new();
    for (name, port) in &module.ports {
        match port.direction.as_str() {
            "input" => driven.extend(&port.bits),
            _ => loads.push((top, name.as_str(), &port.bits)),
        }
    }
    for cell in module.cells.values() {
        let is_memory = matches!(weigh(&cell.r#type), Some((Kind::Ram | Kind::MemoryLut, _)));
        for (name, bits) in &cell.connections {
            if cell
                .port_directions
                .get(name)
                .is_none_or(|direction| direction != "input")
            {
                driven.extend(bits);
            } else if !is_memory && !IGNORED_PORTS.contains(&(&cell.r#type, name)) {
                loads.push((&cell.r#type, name, bits));
            }
        }
    }
    loads.retain(|(_, _, bits)| !bits.iter().all(|bit| driven.contains(bit)));
    let tables = module
        .cells
        .values()
        .filter(|cell| is_a_spoilt_table(cell))
        .map(|cell| format!("{}.INIT", cell.r#type));
    loads
        .into_iter()
        .map(|(owner, port, _)| format!("{owner}.{port}"))
        .chain(tables)
        .collect()
}

/// Yosys moves an iCE40 block's initial bits with XORs, so an undefined column spoils others in the same word.
fn is_a_spoilt_table(cell: &Cell) -> bool {
    let contents = cell.parameters.iter().filter(|(name, _)| name.starts_with("INIT_"));
    let mut words = contents.flat_map(|(_, bits)| bits.as_bytes().chunks(16));
    cell.r#type == "SB_RAM40_4K" && words.any(|word| word.contains(&b'x') && word.iter().any(|&bit| bit != b'x'))
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::*;

    fn found(cell: &str, port: &str, bit: Value, output: Value) -> Vec<String> {
        let netlist = json!({"modules": {"top": {
            "ports": {"in": {"direction": "input", "bits": [2]}, "out": {"direction": "output", "bits": [output]}},
            "cells": {"cell": {
                "type": cell,
                "port_directions": {port: "input", "O": "output"},
                "connections": {port: ["0", bit], "O": [3]},
            }},
        }}});
        undefined_ports(&Module::read(netlist.to_string().as_bytes(), "top").unwrap(), "top")
            .into_iter()
            .collect()
    }

    #[test]
    fn an_x_or_a_net_with_no_driver_is_found() {
        assert!(found("SB_MAC16", "C", json!(2), json!(3)).is_empty());
        assert_eq!(found("SB_MAC16", "C", json!("x"), json!(3)), ["SB_MAC16.C"]);
        assert_eq!(found("CARRY4", "S", json!(9), json!(3)), ["CARRY4.S"]);
        assert_eq!(found("LUT1", "I0", json!(2), json!("x")), ["top.out"]);
    }

    #[test]
    fn inputs_that_nothing_reads_may_be_undefined() {
        assert!(found("SB_MAC16", "CI", json!("x"), json!(3)).is_empty());
        assert!(found("RAM32M", "DIA", json!("x"), json!(3)).is_empty());
    }
}
