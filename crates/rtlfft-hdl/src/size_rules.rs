//! Refuses a size that a core cannot be built for.

use crate::{ConfigError, Core, ErrorKind, Terms, shape::Shape, sizes::Sizes};

/// A refusal names the sizes nearest to `points`, or the core that takes it.
pub(crate) fn check(core: Core, points: usize) -> Result<(), ConfigError> {
    let sizes @ Sizes { least, most, rule, .. } = Sizes::of(core);
    if sizes.contains(points) {
        return Ok(());
    }
    let advised = if sizes.list().all(usize::is_power_of_two) && Shape::by_default(core).is_transform {
        Core::Mixed
    } else {
        core
    };
    let nearest = Sizes::of(advised).around(points);
    Err(ConfigError::new(ErrorKind::Size, None, |terms: Terms| {
        let other = terms.setting("core", advised);
        let suggestion = match nearest {
            _ if points.is_power_of_two() && advised != core => String::new(),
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
