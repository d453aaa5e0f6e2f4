//! The twiddle tables that a configuration holds: the parameters of each `rtlfft_twiddle_rom`.
//! `rtlfft export` writes them out.

/// W^(`step` · address) on a circle of `points`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[allow(missing_docs)]
pub struct Table {
    pub points: u32,
    pub address_bits: u32,
    pub step: i32,
}

impl Table {
    /// Those for the legs of a butterfly that joins `legs` transforms into one of 2^`log2_n` points.
    pub(crate) fn between_legs(log2_n: u32, legs: u32) -> impl Iterator<Item = Self> {
        (1..legs).map(move |leg| Self::behind(log2_n, log2_n - legs.ilog2(), leg))
    }

    /// The table of a `rtlfft_mixed_twiddle`, which holds half of its circle.
    pub(crate) fn odd(circle: usize) -> Self {
        Self {
            points: circle as u32,
            address_bits: circle.ilog2(),
            step: 1,
        }
    }

    /// The table of a `rtlfft_twiddle`: all of a short one, or else an eighth of the circle.
    pub(crate) fn behind(log2_n: u32, index_bits: u32, step: u32) -> Self {
        let circle = log2_n - step.trailing_zeros();
        if index_bits <= 6 || index_bits + 3 <= circle {
            Self {
                points: 1 << log2_n,
                address_bits: index_bits,
                step: step as i32,
            }
        } else {
            Self {
                points: 1 << circle,
                address_bits: circle - 3,
                step: -1,
            }
        }
    }
}
