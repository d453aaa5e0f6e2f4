//! Copies of the RTL for a check to work on, with or without a fault.

use std::path::Path;

use anyhow::{Result, ensure};
use rtlfft_hdl::{Core, Sources, internal::sources_from};
use rtlfft_tools::essence;

/// A file in `rtl/`, some of its text, and wrong text to put there.
pub type Fault<'a> = (&'a str, &'a str, &'a str);

/// The RTL with one fault in it.
pub fn injected((file, right, wrong): Fault) -> Result<Sources> {
    let rtl = Sources::embedded();
    ensure!(
        rtl.files().any(|(path, text)| path == file && text.contains(right)),
        "{file} has no `{right}`"
    );
    let edit = |path, text: &str| {
        if path == file {
            text.replace(right, wrong)
        } else {
            text.to_owned()
        }
    };
    Ok(sources_from(
        rtl.files().map(|(path, text)| (path.to_owned(), edit(path, text))),
    ))
}

/// The same design without its comments and its packages' unused items, so that an edit to those repeats no synthesis or
/// proof. It must hold its top module.
pub fn essence_of(rtl: &Sources) -> Sources {
    let (paths, texts): (Vec<_>, Vec<_>) = rtl.files().map(|(path, text)| (path.to_owned(), text)).unzip();
    sources_from(paths.into_iter().zip(essence::of_design(texts)))
}

/// The same for the files that `core` needs.
pub fn essence_for(rtl: &Sources, core: Core) -> Sources {
    essence_of(&rtl.needed_by(core))
}

/// Where [`write_rtl`] put each file, from its `dir`.
pub fn paths(rtl: &Sources) -> Vec<String> {
    rtl.files().map(|(path, _)| format!("rtl/{path}")).collect()
}

/// Writes the files that `core` needs into `dir/rtl`.
pub fn write_rtl(rtl: &Sources, core: Core, dir: &Path) -> Result<Sources> {
    let rtl = rtl.needed_by(core);
    rtl.write_to(&dir.join("rtl"))?;
    Ok(rtl)
}
