//! Value change dumps (VCD): IEEE 1800-2017, clause 21.7. Signals are sampled just before each rising edge of a clock, as a
//! flip-flop would sample them.

mod clock;
mod dump;
mod plain;
mod ports;
mod sampler;
mod signals;

use crate::ReadOptions;
use crate::error::{FileError, quoted};
use crate::input::Input;
use crate::source::Source;
use dump::Dump;
use sampler::Sampler;

pub(crate) fn looks_like(start: &str) -> bool {
    let first = start.split_whitespace().next().unwrap_or_default();
    ["$date", "$version", "$timescale", "$comment", "$scope", "$var"].contains(&first)
}

/// `core_width` is that of a component in `tdata`.
pub(crate) fn open(
    input: Input,
    options: &ReadOptions,
    core_width: u32,
    notices: &mut Vec<String>,
) -> Result<Box<dyn Source>, FileError> {
    options.only_channel()?;
    let file = input.into_file()?;
    let start = || Dump::open(Input::from_file(file.try_clone()?)?);
    let (mut dump, signals) = start()?;
    let selection = ports::select(&signals, options, core_width, notices)?;
    let clock = match &options.clock {
        Some(name) => signals.find(name, "--clock")?.of_one_bit("--clock")?,
        None => {
            let clock = clock::find(&mut dump, &signals)?;
            notices.push(format!(
                "sampling before each rising edge of {}; --clock picks another clock",
                quoted(clock.name())
            ));
            dump = start()?.0;
            clock
        }
    };
    Ok(Box::new(Sampler::new(dump, clock, selection)))
}
