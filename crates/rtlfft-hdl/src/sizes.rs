//! The sizes that a core can be built for.

use std::sync::LazyLock;

use crate::word_lengths::log2_size;

/// A core's sizes, and the parameter that chooses one.
#[derive(Clone, Copy, Debug)]
pub struct Sizes {
    /// The smallest.
    pub least: usize,
    /// The largest.
    pub most: usize,
    /// What the command and Python use if none is given.
    pub usual: usize,
    /// What the RTL has if none is given.
    pub default: usize,
    /// Which sizes between the two ends there are. They have no prime factor but 2, 3 and 5.
    pub is_legal: fn(usize) -> bool,
    /// The same in words.
    pub rule: &'static str,
    /// The parameter's name in SystemVerilog.
    pub parameter: &'static str,
    /// The parameter's value for a size.
    pub value: fn(usize) -> u32,
}

impl Sizes {
    pub(crate) const fn powers_of_two(least: usize, most: usize) -> Self {
        let is_legal = usize::is_power_of_two;
        Self {
            least,
            most,
            usual: 1024,
            default: 1024,
            is_legal,
            rule: "a power of two",
            parameter: "LOG2_N",
            value: log2_size,
        }
    }

    pub(crate) fn contains(&self, points: usize) -> bool {
        (self.least..=self.most).contains(&points) && (self.is_legal)(points)
    }

    /// The sizes on each side of `points`, if it lies between two.
    pub(crate) fn around(&self, points: usize) -> Option<(usize, usize)> {
        let below = self.list().take_while(|&size| size < points).last();
        below.zip(self.list().find(|&size| size > points))
    }

    pub(crate) fn list(&self) -> impl Iterator<Item = usize> {
        static PRODUCTS_OF_2_3_AND_5: LazyLock<Vec<usize>> =
            LazyLock::new(|| (1..=1 << 16).filter(|&points| is_5_smooth(points)).collect());
        PRODUCTS_OF_2_3_AND_5
            .iter()
            .copied()
            .filter(|&points| self.contains(points))
    }
}

/// Whether a size has no prime factor but 2, 3 and 5.
pub(crate) fn is_5_smooth(points: usize) -> bool {
    let mut rest = points;
    for factor in [2, 3, 5] {
        while rest > 1 && rest.is_multiple_of(factor) {
            rest /= factor;
        }
    }
    rest == 1
}
