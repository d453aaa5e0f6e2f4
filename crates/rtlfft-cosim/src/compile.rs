//! Compiles a verilated design and a shim into a shared library, through the cache.

use std::{
    fs,
    path::{Path, PathBuf},
    process::Command,
    sync::OnceLock,
};

use rtlfft_tools::{Verilator, at, cache, in_parallel, progress, run};

use crate::{
    Error,
    design::{Design, verilator},
};

const LIBRARY: &str = "model.so";
/// Generated C++ is compiled in units of about this size: smaller ones repeat the cost of the
/// headers, and larger ones leave cores idle.
const UNIT_BYTES: u64 = 4 << 20;
const CXX_FLAGS: &[&str] = &["-std=c++17", "-w", "-fPIC", "-pthread", "-fvisibility=hidden", "-DVL_TIME_CONTEXT"];

/// The C++ side of a library.
pub(crate) struct Shim<'a> {
    pub source: &'a str,
    pub flags: Vec<String>,
    pub trace: bool,
}

/// Opens the library for this design and shim, which is built now if it is not in the cache.
pub(crate) fn library<T>(
    name: &str,
    design: &Design,
    shim: &Shim,
    open: impl FnOnce(&Path) -> Result<T, Error>,
) -> Result<T, Error> {
    let compiler = Compiler::find(verilator()?, shim.trace)?;
    let own_key = [shim.source, &compiler.key].into_iter().chain(shim.flags.iter().map(String::as_str));
    let entry = cache::locate("models", design.key(compiler.verilator).chain(own_key))?;
    let entry = cache::fill(&entry, |dir| {
        let _spinner = progress::start(&format!("building {name}"), None);
        let work = dir.join("work");
        let generated = design.verilate(compiler.verilator, &work)?;
        let runtime = compiler.runtime()?;
        write(&generated.join("shim.cpp"), shim.source)?;
        let objects = in_parallel(&units(&generated)?, |unit| {
            let object = unit.with_extension("o");
            let mut command = compiler.command();
            command.args(&shim.flags).arg("-I").arg(&generated).arg("-c").arg(unit).arg("-o").arg(&object);
            run(&mut command).map(|_| object)
        });
        let objects = objects.into_iter().collect::<Result<Vec<_>, _>>()?;
        run(compiler.command().args(["-shared", "-s"]).args(objects).arg(runtime).arg("-o").arg(dir.join(LIBRARY)))?;
        Ok::<_, Error>(fs::remove_dir_all(&work).map_err(at(&work))?)
    })?;
    open(&entry.join(LIBRARY))
}

struct Compiler {
    tool: cc::Tool,
    verilator: &'static Verilator,
    trace: bool,
    /// Its version and all its flags.
    key: String,
}

impl Compiler {
    fn find(verilator: &'static Verilator, trace: bool) -> Result<Self, Error> {
        static FOUND: OnceLock<Option<(cc::Tool, String)>> = OnceLock::new();
        let (tool, version) = FOUND
            .get_or_init(|| {
                let target = env!("RTLFFT_TARGET");
                let mut build = cc::Build::new();
                build.cpp(true).target(target).host(target).opt_level(0).debug(false);
                let tool = build.cargo_metadata(false).cargo_warnings(false).try_get_compiler().ok()?;
                let version = run(tool.to_command().arg("--version")).ok()?;
                Some((tool, version))
            })
            .clone()
            .ok_or_else(|| Error::new("there is no C++ compiler. Set CXX, or on Debian run:\n  apt-get install g++"))?;
        let key = format!("{version} {:?} {CXX_FLAGS:?} {trace}", tool.args());
        Ok(Self { tool, verilator, trace, key })
    }

    fn command(&self) -> Command {
        let (mut command, include) = (self.tool.to_command(), self.verilator.include_dir());
        command.args(CXX_FLAGS).arg(format!("-DVM_TRACE={}", u8::from(self.trace)));
        command.arg("-I").arg(include.join("vltstd")).arg("-I").arg(include);
        command
    }

    /// Verilator's own runtime as one object, which every model shares.
    fn runtime(&self) -> Result<PathBuf, Error> {
        let parts = ["verilated", "verilated_threads"].into_iter().chain(self.trace.then_some("verilated_vcd_c"));
        let source: String = parts.map(|part| format!("#include \"{part}.cpp\"\n")).collect();
        let entry = cache::locate("runtime", [self.verilator.version(), &self.key, &source])?;
        let entry = cache::fill(&entry, |dir| {
            write(&dir.join("runtime.cpp"), &source)?;
            run(self.command().args(["-O1", "-c"]).arg(dir.join("runtime.cpp")).arg("-o").arg(dir.join("runtime.o")))?;
            Ok::<_, Error>(())
        })?;
        Ok(entry.for_ever().join("runtime.o"))
    }
}

/// Gathers the C++ files in `dir` into a few files that include them.
fn units(dir: &Path) -> Result<Vec<PathBuf>, Error> {
    let mut files = Vec::new();
    for entry in fs::read_dir(dir).map_err(at(dir))? {
        let entry = entry.map_err(at(dir))?;
        if entry.path().extension().is_some_and(|extension| extension == "cpp") {
            files.push((entry.file_name().to_string_lossy().into_owned(), entry.metadata().map_err(at(dir))?.len()));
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
    let paths: Vec<_> = (0..texts.len()).map(|unit| dir.join(format!("unit{unit}.cc"))).collect();
    paths.iter().zip(&texts).try_for_each(|(path, text)| write(path, text))?;
    Ok(paths)
}

fn write(path: &Path, text: &str) -> Result<(), Error> {
    Ok(fs::write(path, text).map_err(at(path))?)
}
