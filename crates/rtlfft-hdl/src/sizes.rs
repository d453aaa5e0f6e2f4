//! The sizes that a core can be built for.

use std::sync::LazyLock;

use crate::{ConfigError, Core, ErrorKind, Terms, cores::mixed, word_lengths::log2_size};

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

    /// Those of `core`.
    pub fn of(core: Core) -> &'static Self {
        &core.spec().sizes
    }

    fn contains(&self, points: usize) -> bool {
        (self.least..=self.most).contains(&points) && (self.is_legal)(points)
    }

    pub(crate) fn list(&self) -> impl Iterator<Item = usize> {
        static PRODUCTS_OF_2_3_AND_5: LazyLock<Vec<usize>> =
            LazyLock::new(|| (1..=1 << 16).filter(|&points| mixed::is_legal(points)).collect());
        PRODUCTS_OF_2_3_AND_5.iter().copied().filter(|&points| self.contains(points))
    }
}

/// A refusal names the sizes nearest to `points`, or the core that takes it.
pub(crate) fn check(core: Core, points: usize) -> Result<(), ConfigError> {
    let sizes @ Sizes { least, most, rule, .. } = Sizes::of(core);
    if sizes.contains(points) {
        return Ok(());
    }
    let advised = if sizes.list().all(usize::is_power_of_two) { Core::Mixed } else { core };
    let below = advised.sizes().take_while(|&size| size < points).last();
    let nearest = below.zip(advised.sizes().find(|&size| size > points));
    Err(ConfigError::new(ErrorKind::Size, None, |terms: Terms| {
        let other = terms.setting("core", advised);
        let suggestion = match nearest {
            _ if points.is_power_of_two() => String::new(),
            _ if Sizes::of(advised).contains(points) => format!("; {other} takes that size"),
            Some((below, above)) if advised == core => format!("; the nearest are {below} and {above}"),
            Some((below, above)) => format!("; the nearest that {other} takes are {below} and {above}"),
            None => String::new(),
        };
        format!(
            "{} must be {rule} from {least} to {most} for the {core} core, not {points}{suggestion}",
            terms.name("points")
        )
    }))
}
