//! The C++ compiler, and what it builds once for all the verilated designs.

use std::{
    fs,
    path::{Path, PathBuf},
    process::Command,
    sync::OnceLock,
};

use rtlfft_tools::{Verilator, at, cache, run};

use crate::Error;

const FLAGS: &[&str] = &[
    "-std=c++17",
    "-w",
    "-pipe",
    "-fPIC",
    "-pthread",
    "-fvisibility=hidden",
    "-DVL_TIME_CONTEXT",
];

pub(crate) struct Compiler {
    tool: cc::Tool,
    pub verilator: &'static Verilator,
    /// Its version and all its flags.
    pub key: String,
}

impl Compiler {
    pub fn find() -> Result<Self, Error> {
        static FOUND: OnceLock<Option<(cc::Tool, String)>> = OnceLock::new();
        let verilator = Verilator::find()?;
        let (tool, version) = FOUND
            .get_or_init(|| {
                let target = env!("RTLFFT_TARGET");
                let mut build = cc::Build::new();
                build.cpp(true).target(target).host(target).opt_level(0).debug(false);
                let tool = build
                    .cargo_metadata(false)
                    .cargo_warnings(false)
                    .try_get_compiler()
                    .ok()?;
                let version = run(tool.to_command().arg("--version")).ok()?;
                Some((tool, version))
            })
            .clone()
            .ok_or_else(|| Error::new("there is no C++ compiler. Set CXX, or on Debian run:\n  apt-get install g++"))?;
        let key = format!("{version} {:?} {FLAGS:?}", tool.args());
        Ok(Self { tool, verilator, key })
    }

    pub fn is_gcc(&self) -> bool {
        self.tool.is_like_gnu()
    }

    /// A command that finds Verilator's headers.
    pub fn command(&self) -> Command {
        let (mut command, include) = (self.tool.to_command(), self.verilator.include_dir());
        command
            .args(FLAGS)
            .arg("-I")
            .arg(include.join("vltstd"))
            .arg("-I")
            .arg(include);
        command
    }

    /// The same for `-O0` with no tracing, where parsing `verilated.h` would take most of a small core's time.
    /// Each compiler has its own rules for a precompiled header, so only GCC, which is tested, gets one.
    pub fn with_precompiled_header(&self) -> Result<Command, Error> {
        let mut command = self.command();
        if self.is_gcc() {
            let (text, flags) = ("#include \"verilated.h\"\n", "-O0 -DVM_TRACE=0 -x c++-header");
            let folder = self.once(&[text, flags].concat(), |dir| {
                write(&dir.join("first.h"), text)?;
                let mut command = self.command();
                command
                    .args(flags.split(' '))
                    .arg(dir.join("first.h"))
                    .arg("-o")
                    .arg(dir.join("first.h.gch"));
                Ok(run(&mut command).map(drop)?)
            })?;
            command.arg("-include").arg(folder.join("first.h"));
        }
        Ok(command)
    }

    /// The object file of `source`, which may include only Verilator's files.
    pub fn shared_object(&self, source: &str) -> Result<PathBuf, Error> {
        let folder = self.once(source, |dir| {
            write(&dir.join("shared.cpp"), source)?;
            let mut command = self.command();
            command
                .args(["-O1", "-c"])
                .arg(dir.join("shared.cpp"))
                .arg("-o")
                .arg(dir.join("shared.o"));
            Ok(run(&mut command).map(drop)?)
        })?;
        Ok(folder.join("shared.o"))
    }

    fn once(&self, input: &str, build: impl FnOnce(&Path) -> Result<(), Error>) -> Result<PathBuf, Error> {
        let entry = cache::locate("runtime", [self.verilator.version(), &self.key, input])?;
        Ok(cache::fill(&entry, build)?.for_ever())
    }
}

pub(crate) fn write(path: &Path, text: &str) -> Result<(), Error> {
    Ok(fs::write(path, text).map_err(at(path))?)
}
