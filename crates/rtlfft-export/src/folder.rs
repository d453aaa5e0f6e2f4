//! Puts an export in its folder, in place of any earlier one.

use std::{fs, io::Write, path::Path};

use anyhow::{Result, anyhow, bail};
use rtlfft_hdl::internal::Message;
use rtlfft_signal::OutputFile;

use crate::{Files, earlier};

/// Writes all of `files` under `dir`, or none. With `force` it also removes what an earlier export left.
///
/// # Errors
/// If a file is there and differs, without `force`, or a file cannot be written.
pub fn write(dir: &Path, files: &Files, force: bool) -> Result<()> {
    let mut changed: Vec<_> = files.iter().map(|(name, text)| (dir.join(name), text)).collect();
    changed.retain(|(path, text)| !fs::read(path).is_ok_and(|present| present == text.as_bytes()));
    if let Some((path, _)) = changed
        .iter()
        .find(|(path, _)| !force && path.symlink_metadata().is_ok())
    {
        let cause = format!(
            "{} is there already and differs, so nothing was written",
            path.display()
        );
        bail!(Message::new(|terms| format!(
            "{cause}; {} replaces it",
            terms.name("force")
        )));
    }
    let stale = if force { earlier::stale(dir, files) } else { Vec::new() };

    // Every file is written before any takes its name.
    let mut written = Vec::new();
    for (path, text) in &changed {
        let parent = path.parent().unwrap_or(dir);
        fs::create_dir_all(parent).map_err(|cause| anyhow!("{}: {cause}", parent.display()))?;
        let mut file = OutputFile::create(path, &[])?;
        file.write_all(text.as_bytes())?;
        written.push(file);
    }
    // Removal comes first, as on some disks a name in another case is the same file.
    for path in stale {
        fs::remove_file(&path).map_err(|cause| anyhow!("{}: {cause}", path.display()))?;
        // This fails at the first folder that still holds anything.
        let _ = path
            .ancestors()
            .skip(1)
            .take_while(|folder| *folder != dir)
            .try_for_each(fs::remove_dir);
    }
    Ok(written.into_iter().try_for_each(OutputFile::commit)?)
}
