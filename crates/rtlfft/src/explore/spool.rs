//! Each candidate reads the input afresh, and a pipe can be read only once.

use std::{
    fs::File,
    io::{self, Read},
    path::Path,
};

use anyhow::{Result, anyhow};
use rtlfft_signal::internal::raw_sample_bytes;
use tempfile::NamedTempFile;

use crate::{interrupt, stimulus::StimulusArgs};

/// If the input is a pipe, copies as much as frames of `points` can need, and points `args` at the copy.
pub fn copy_pipe(args: &mut StimulusArgs, points: usize) -> Result<Option<NamedTempFile>> {
    let is_stdin = args.input.as_deref() == Some(Path::new("-"));
    let is_pipe = |path: &&Path| is_stdin || path.exists() && !path.is_file() && !path.is_dir();
    let Some(path) = args.input.as_deref().filter(is_pipe) else {
        return Ok(None);
    };

    let options = args.read_options(points, &[points]);
    let sample_bytes = raw_sample_bytes(options.format, path);
    // `--iq` may take two real samples for each.
    let needed = options
        .framing
        .limit
        .zip(sample_bytes)
        .map(|(samples, bytes)| samples.saturating_mul((bytes as u64) << u8::from(options.iq)));
    let copy = || -> io::Result<_> {
        let suffix = format!("-{}", path.file_name().unwrap_or_default().to_string_lossy());
        let mut file = NamedTempFile::with_suffix(suffix)?;
        interrupt::also_remove(file.path());
        let pipe: Box<dyn Read> = if is_stdin {
            Box::new(io::stdin())
        } else {
            Box::new(File::open(path)?)
        };
        io::copy(&mut pipe.take(needed.unwrap_or(u64::MAX)), &mut file)?;
        Ok(file)
    };
    let file = copy().map_err(|error| anyhow!("{}: cannot copy it to a temporary file: {error}", path.display()))?;
    args.input = Some(file.path().to_owned());
    Ok(Some(file))
}
