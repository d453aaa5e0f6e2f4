//! The parts of Yosys's `write_json` that this crate reads.

use std::collections::BTreeMap;

use serde::Deserialize;

#[derive(Deserialize)]
struct Netlist {
    modules: BTreeMap<String, Module>,
}

#[derive(Deserialize)]
pub(crate) struct Module {
    pub ports: BTreeMap<String, Port>,
    pub cells: BTreeMap<String, Cell>,
}

#[derive(Deserialize)]
pub(crate) struct Port {
    pub direction: String,
    pub bits: Vec<Bit>,
}

#[derive(Deserialize)]
pub(crate) struct Cell {
    pub r#type: String,
    /// A number is a string of binary digits.
    #[serde(default)]
    pub parameters: BTreeMap<String, String>,
    #[serde(default)]
    pub port_directions: BTreeMap<String, String>,
    pub connections: BTreeMap<String, Vec<Bit>>,
}

#[derive(Deserialize, PartialEq, Eq, Hash)]
#[serde(untagged)]
pub(crate) enum Bit {
    Net(u64),
    Constant(char),
}

impl Module {
    pub fn read(json: &[u8], name: &str) -> serde_json::Result<Self> {
        let mut netlist: Netlist = serde_json::from_slice(json)?;
        netlist
            .modules
            .remove(name)
            .ok_or_else(|| serde::de::Error::custom("the netlist has no top module"))
    }
}
