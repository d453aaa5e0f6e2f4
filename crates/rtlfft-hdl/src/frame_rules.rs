//! Whether a configuration takes what a frame asks for.

use crate::{Config, ConfigError, Core, ErrorKind, Param, Terms, sizes::Sizes, word_lengths::log2_size};

/// `what` needs one of these parameters. The error names the first.
fn needs(what: &str, config: &Config, params: &[Param]) -> ConfigError {
    let message = |terms: Terms| {
        let settings: Vec<_> = params.iter().map(|param| terms.setting(param.name(), 1)).collect();
        let other_core = Core::EVERY.iter().find(|&&core| params[0].applies_to(core));
        let core = other_core.filter(|_| !params[0].applies_to(config.core()));
        let core = core.map_or(String::new(), |core| terms.setting("core", core) + " and ");
        format!("{what} needs {core}{}", settings.join(" or "))
    };
    ConfigError::new(ErrorKind::FeatureOff, Some(params[0]), message)
}

/// A size, and a prefix that the core either adds or strips.
///
/// # Errors
/// If either is out of range, or needs a parameter that is off.
pub fn check_shape(config: &Config, size: usize, prefix: usize) -> Result<(), ConfigError> {
    let (most, lanes) = (config.points(), config.lanes());
    let prefixes = [Param::CyclicPrefix, Param::StripPrefix];
    if size != most && !config.is_on(Param::RuntimeSize) {
        Err(needs(
            &format!("a frame of {size} points in a core of {most}"),
            config,
            &[Param::RuntimeSize],
        ))
    } else if !config.has_frame_size(size) {
        let (sizes, least) = (Sizes::of(config.core()), config.frame_sizes().next().unwrap_or(most));
        let nearest = sizes.around(size).filter(|_| (least..most).contains(&size));
        let nearest = nearest.map_or(String::new(), |(below, above)| {
            format!("; the nearest are {below} and {above}")
        });
        let rule = sizes.rule;
        let message = |_| format!("a frame's size must be {rule} from {least} to {most}, not {size}{nearest}");
        Err(ConfigError::new(ErrorKind::Size, None, message))
    } else if prefix > 0 && !prefixes.iter().any(|&param| config.is_on(param)) {
        Err(needs("a prefix", config, &prefixes))
    } else if prefix >= size || !prefix.is_multiple_of(lanes) {
        let rule = format!("below the frame's size ({size}) and a multiple of the lanes ({lanes})");
        let param = prefixes.into_iter().find(|&param| config.is_on(param));
        Err(ConfigError::new(ErrorKind::OutOfRange, param, |_| {
            format!("a prefix must be {rule}, not {prefix}")
        }))
    } else {
        Ok(())
    }
}

/// A prefix that is not stripped, which only an inverse frame can ask of a core that strips.
///
/// # Errors
/// If the core cannot add one.
pub fn check_added_prefix(config: &Config) -> Result<(), ConfigError> {
    match config.is_on(Param::CyclicPrefix) {
        true => Ok(()),
        false => Err(needs("an inverse frame's prefix", config, &[Param::CyclicPrefix])),
    }
}

/// The shift of a frame of `size` points.
///
/// # Errors
/// If it is out of range, or the core takes none from its sender.
pub fn check_shift(config: &Config, size: usize, shift: u32) -> Result<(), ConfigError> {
    let (least, most) = config.shift_range(log2_size(size)).into_inner();
    if !config.is_on(Param::RuntimeShift) {
        Err(needs("a shift for each frame", config, &[Param::RuntimeShift]))
    } else if !(least..=most).contains(&shift) {
        let param = if shift < least {
            Param::MinShift
        } else {
            Param::MaxShift
        };
        Err(ConfigError::new(ErrorKind::OutOfRange, Some(param), |terms| {
            let (limit, direction) = (terms.name(param.name()), if shift < least { "less" } else { "more" });
            format!(
                "the shift of {size} points must be from {least} to {most}, not {shift}; {limit} allows {direction}"
            )
        }))
    } else {
        Ok(())
    }
}

/// A group of this many `frames`, for their mean or their peak.
///
/// # Errors
/// If the core cannot combine that many.
pub fn check_group(config: &Config, frames: u32) -> Result<(), ConfigError> {
    let (param, most) = (Param::MaxLog2Frames, 1 << config.get(Param::MaxLog2Frames));
    if !param.applies_to(config.core()) {
        Err(ConfigError::new(ErrorKind::NotInCore, Some(param), |terms| {
            let core = terms.setting("core", Core::Spectrometer);
            format!("{} and {} need {core}", terms.name("average"), terms.name("peak_hold"))
        }))
    } else if frames > most {
        Err(ConfigError::new(ErrorKind::OutOfRange, Some(param), |terms| {
            format!(
                "{} must be at most {most} with this {}",
                terms.name("average"),
                terms.name(param.name())
            )
        }))
    } else {
        Ok(())
    }
}
