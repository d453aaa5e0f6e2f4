//! `cargo xtask site`: the manual as a web site, by MkDocs Material. A broken link is an error.

use std::{fs, path::Path, process::Command};

use anyhow::Result;
use rtlfft_tools::{PythonTool, run as run_program};

use super::pages::{AT_THE_ROOT, copy};
use crate::{
    checks::{Check, fails_with},
    root,
    scratch::Scratch,
};

const MKDOCS: PythonTool = PythonTool {
    name: "MkDocs Material",
    requirements: include_str!("../../requirements/site.txt"),
    needs_interpreter: true,
};

/// Build the manual as a searchable web site, in target/site
#[derive(clap::Args)]
pub struct Args {}

/// Copies the pages into `dir`. They keep the checkout's layout, so that each link works both there and on the site.
fn build_in(dir: &Path) -> Result<Command> {
    let pages = dir.join("pages");
    fs::create_dir(&pages)?;
    copy(&AT_THE_ROOT, &pages)?;
    copy(&["docs", "examples", "LICENSE-MIT", "LICENSE-APACHE"], &pages)?;
    copy(&["xtask/templates/mkdocs.yml"], dir)?;
    let mut mkdocs = MKDOCS.script("mkdocs")?;
    mkdocs.current_dir(dir).args(["build", "--strict"]);
    Ok(mkdocs)
}

pub fn run(_: &Args) -> Result<()> {
    let (dir, site) = (Scratch::new()?, root().join("target/site"));
    run_program(build_in(&dir)?.arg("--site-dir").arg(&site))?;
    rtlfft::text::print(&format!("wrote {}", site.join("index.html").display()))
}

pub fn checks() -> Vec<Check> {
    let broken = |link: &'static str, symptom: &'static str| {
        let check = Check::new(format!("site: the link {link} stops the build"), move |dir| {
            let mut mkdocs = build_in(dir)?;
            fs::write(dir.join("pages/CHANGELOG.md"), format!("[broken]({link})\n"))?;
            fails_with(dir.run(&mut mkdocs), symptom)
        });
        check.weekly_if(true)
    };
    vec![
        Check::new("site: it builds with no broken link", |dir| {
            dir.run(&mut build_in(dir)?).map(drop)
        }),
        broken("docs/nothing.md", "is not found"),
        broken("README.md#nothing", "does not contain an anchor"),
    ]
}
