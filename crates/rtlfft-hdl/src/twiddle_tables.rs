//! The twiddle tables that a configuration holds: the parameters of each `rtlfft_twiddle_rom`.
//! `rtlfft export` writes them out. It is no part of the public API.

use crate::{Config, Core, Param, mixed_plan, nested, stream_plan};

/// W^(`step` · address) on a circle of `points`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[allow(missing_docs)]
pub struct Table {
    pub points: u32,
    pub address_bits: u32,
    pub step: i32,
}

impl Table {
    /// Each different table in `config`.
    pub fn all(config: &Config) -> Vec<Self> {
        let log2_n = config.log2_n();
        let between_legs = |legs: u32| (1..legs).map(move |leg| Self::behind(log2_n, log2_n - legs.ilog2(), leg));
        let mut tables = nested::inner(config).map_or(Vec::new(), |inner| Self::all(&inner));
        match config.core() {
            Core::Iterative => tables.extend(between_legs(config.get(Param::Radix))),
            Core::Real => tables.extend(between_legs(2)),
            Core::Stream | Core::Mixed => {
                for stage in mixed_plan::odd_stages(config).filter(|stage| stage.has_twiddle()) {
                    tables.push(Self { points: stage.circle as u32, address_bits: stage.circle.ilog2(), step: 1 });
                }
                for stage in stream_plan::stages(config) {
                    if let stream_plan::Rotation::Table(frequency_bits) = stage.rotation {
                        let circle = frequency_bits + stage.unresolved;
                        tables.push(Self::behind(circle, circle, 1));
                    }
                }
                tables.extend(between_legs(config.get(Param::Lanes)).filter(|_| config.lanes() < config.points()));
            }
            _ => {}
        }
        tables.sort();
        tables.dedup();
        tables
    }

    /// The table of a `rtlfft_twiddle`: all of a short one, or else an eighth of the circle.
    fn behind(log2_n: u32, index_bits: u32, step: u32) -> Self {
        let circle = log2_n - step.trailing_zeros();
        if index_bits <= 6 || index_bits + 3 <= circle {
            Self { points: 1 << log2_n, address_bits: index_bits, step: step as i32 }
        } else {
            Self { points: 1 << circle, address_bits: circle - 3, step: -1 }
        }
    }
}
