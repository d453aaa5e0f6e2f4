//! How the streaming core groups its stages: `rtlfft_stream_pkg`.
//! The model shares it. It is no part of the public API.

use crate::{Config, Param};

/// One stage, and the rotation after it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stage {
    /// Counted from 1, after a mixed-radix core's bits of growth in its odd stages.
    pub number: u32,
    /// How many stages follow it.
    pub unresolved: u32,
    /// What its results are multiplied by.
    pub rotation: Rotation,
}

/// The rotation after a stage.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rotation {
    /// Inside a group: the differences get a fixed turn for each of this many time bits.
    /// Those are a quarter, an eighth and a sixteenth.
    Turns(u32),
    /// Between groups: W^(frequency · time), where the frequency has this many bits.
    Table(u32),
}

/// The stages of one lane.
pub fn stages(config: &Config) -> impl Iterator<Item = Stage> {
    let stages = (config.points() / config.lanes()).trailing_zeros();
    let earlier = config.log2_n() - config.points().trailing_zeros();
    let groups = stages.div_ceil(config.get(Param::GroupStages));
    let sizes = (0..groups).map(move |group| (stages + group) / groups);
    let places = sizes.flat_map(|size| (0..size).rev().map(move |left| (size, left)));
    (1..).zip(places).map(move |(number, (size, left))| {
        let rotation = if left == 0 && number < stages { Rotation::Table(size) } else { Rotation::Turns(left) };
        Stage { number: earlier + number, unresolved: stages - number, rotation }
    })
}
