//! Compiles a verilated design and a shim into a shared library, through the cache.

use std::{
    fs,
    path::{Path, PathBuf},
    process::Command,
};

use rtlfft_tools::{at, cache, in_parallel, progress, run};

use crate::{
    Error,
    compiler::{Compiler, write},
    design::Design,
};

const LIBRARY: &str = "model.so";
/// Generated C++ is compiled in units of about this size: smaller ones repeat the cost of the
/// headers, and larger ones leave cores idle.
const UNIT_BYTES: u64 = 4 << 20;
const CORE_HEADER: &str = include_str!("../shim/core.h");
const CORE_DRIVER: &str = include_str!("../shim/core_driver.cpp");

/// The C++ side of a library.
#[derive(Default)]
pub(crate) struct Shim<'a> {
    pub source: &'a str,
    pub defines: Vec<String>,
    /// Whether it implements `core.h`, and so is linked with the driver.
    pub is_core: bool,
    pub trace: bool,
    pub optimise: bool,
}

impl Shim<'_> {
    fn flags(&self) -> Vec<String> {
        let level = if self.optimise { "-O2" } else { "-O0" };
        [
            vec![level.to_owned(), format!("-DVM_TRACE={}", u8::from(self.trace))],
            self.defines.clone(),
        ]
        .concat()
    }

    /// The command that compiles it, and the design with it.
    fn command(&self, compiler: &Compiler) -> Result<Command, Error> {
        let mut command = if self.optimise || self.trace {
            compiler.command()
        } else {
            compiler.with_precompiled_header()?
        };
        command.args(self.flags());
        Ok(command)
    }

    /// The C++ that it is linked with, which does not depend on the design.
    fn shared_sources(&self) -> Vec<String> {
        let runtime = "#include \"verilated.cpp\"\n#include \"verilated_threads.cpp\"\n".to_owned();
        let driver = self
            .is_core
            .then(|| CORE_DRIVER.replace("#include \"core.h\"", CORE_HEADER));
        let waveforms = self.trace.then(|| "#include \"verilated_vcd_c.cpp\"\n".to_owned());
        [runtime].into_iter().chain(driver).chain(waveforms).collect()
    }
}

/// Opens the library for this design and shim, which is built now if it is not in the cache.
pub(crate) fn library<T>(
    name: &str,
    design: &Design,
    shim: &Shim,
    open: impl FnOnce(&Path) -> Result<T, Error>,
) -> Result<T, Error> {
    let compiler = Compiler::find()?;
    let own_key = [shim.source, CORE_HEADER, &compiler.key].map(String::from);
    let key = [
        design.key(compiler.verilator),
        own_key.into(),
        shim.flags(),
        shim.shared_sources(),
    ];
    let entry = cache::fill(&cache::locate("models", key.concat())?, |dir| {
        let _spinner = progress::start(&format!("building {name}"), None);
        let work = dir.join("work");
        let generated = design.verilate(compiler.verilator, &work)?;
        let objects = objects(&compiler, shim, &generated)?;
        run(compiler
            .command()
            .args(["-shared", "-s"])
            .args(objects)
            .arg("-o")
            .arg(dir.join(LIBRARY)))?;
        Ok::<_, Error>(fs::remove_dir_all(&work).map_err(at(&work))?)
    })?;
    open(&entry.join(LIBRARY))
}

enum Source {
    Shared(String),
    Unit(PathBuf),
}

/// Compiles the shim, what it is linked with, and Verilator's output in `generated`.
fn objects(compiler: &Compiler, shim: &Shim, generated: &Path) -> Result<Vec<PathBuf>, Error> {
    write(&generated.join("shim.cpp"), shim.source)?;
    write(&generated.join("core.h"), CORE_HEADER)?;
    let shared = shim.shared_sources().into_iter().map(Source::Shared);
    let sources: Vec<_> = shared.chain(units(generated)?.into_iter().map(Source::Unit)).collect();
    let objects = in_parallel(&sources, |source| match source {
        Source::Shared(text) => compiler.shared_object(text),
        Source::Unit(unit) => {
            let object = unit.with_extension("o");
            run(shim
                .command(compiler)?
                .arg("-I")
                .arg(generated)
                .arg("-c")
                .arg(unit)
                .arg("-o")
                .arg(&object))?;
            Ok(object)
        }
    });
    objects.into_iter().collect()
}

/// Gathers the C++ files in `dir` into a few files that include them.
fn units(dir: &Path) -> Result<Vec<PathBuf>, Error> {
    let mut files = Vec::new();
    for entry in fs::read_dir(dir).map_err(at(dir))? {
        let entry = entry.map_err(at(dir))?;
        if entry.path().extension().is_some_and(|extension| extension == "cpp") {
            files.push((
                entry.file_name().to_string_lossy().into_owned(),
                entry.metadata().map_err(at(dir))?.len(),
            ));
        }
    }
    files.sort();

    let (mut texts, mut room) = (Vec::<String>::new(), 0);
    for (name, bytes) in files {
        let line = format!("#include \"{name}\"\n");
        match texts.last_mut() {
            Some(text) if room > 0 => *text += &line,
            _ => {
                texts.push(line);
                room = UNIT_BYTES;
            }
        }
        room = room.saturating_sub(bytes);
    }
    let paths: Vec<_> = (0..texts.len())
        .map(|unit| dir.join(format!("unit{unit}.cc")))
        .collect();
    paths
        .iter()
        .zip(&texts)
        .try_for_each(|(path, text)| write(path, text))?;
    Ok(paths)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// GCC passes over a precompiled header that does not suit its flags, and says nothing.
    #[test]
    fn gcc_takes_the_precompiled_header() {
        let (compiler, dir) = (Compiler::find().unwrap(), tempfile::tempdir().unwrap());
        write(&dir.path().join("empty.cpp"), "").unwrap();
        let shim = Shim {
            defines: vec!["-DRTLFFT_IN_BYTES=4".into()],
            ..Shim::default()
        };
        let mut command = shim.command(&compiler).unwrap();
        let headers = run(command.args(["-H", "-fsyntax-only"]).args(units(dir.path()).unwrap())).unwrap();
        let is_taken = headers
            .lines()
            .any(|line| line.starts_with("! ") && line.ends_with(".gch"));
        assert_eq!(is_taken, compiler.is_gcc(), "{headers}");
    }
}
