//! A check's working folder, which remembers what other people's tools made of the files in it.
//!
//! A run is known by its commands, their programs, and the code of every file in the folder. The check's own logic is
//! never skipped: it judges the remembered output as it would a fresh one. Runs are saved only when their check passes,
//! so a full disk or a killed tool is not remembered.

use std::{
    cell::RefCell,
    ffi::OsStr,
    fs,
    ops::Deref,
    path::{Path, PathBuf},
    process::Command,
    time::UNIX_EPOCH,
};

use anyhow::{Result, anyhow};
use rtlfft_tools::{Error, cache, essence};
use tempfile::TempDir;

use crate::files::{files_in, on_path};

/// A run's new files stay if they have one of these extensions. The others go, as a remembered run would not make them.
const RESULTS: [&str; 3] = ["log", "aig", "json"];
const PRINTED: &str = "printed";
const FAILURE: &str = "failure";

/// The names and contents of a cache entry's files.
type Record = Vec<(PathBuf, Vec<u8>)>;

pub struct Scratch {
    dir: TempDir,
    unsaved: RefCell<Vec<(PathBuf, Record)>>,
}

impl Deref for Scratch {
    type Target = Path;

    fn deref(&self) -> &Path {
        self.dir.path()
    }
}

impl Scratch {
    pub fn new() -> Result<Self> {
        Ok(Self {
            dir: tempfile::tempdir()?,
            unsaved: RefCell::default(),
        })
    }

    /// What `command` prints in this folder. It may read only the files here, and any that an argument names in full.
    pub fn run(&self, command: &mut Command) -> Result<String> {
        self.run_in_order(&mut [command])
    }

    /// The same for commands that pass files to each other. It returns what the last one prints.
    pub fn run_in_order(&self, commands: &mut [&mut Command]) -> Result<String> {
        let inputs = files_in(self)?;
        let mut key = Vec::new();
        for command in commands.iter() {
            key.extend(identity(command)?);
        }
        for path in &inputs {
            key.extend([
                path.strip_prefix(&**self)?.as_os_str().as_encoded_bytes().to_vec(),
                code(path)?,
            ]);
        }
        let entry = cache::locate("passes", key)?;
        if let Some(found) = cache::find(&entry) {
            return self.replay(&found);
        }

        let run = |_, command: &mut &mut Command| rtlfft_tools::run(command.current_dir(&**self));
        let outcome = commands.iter_mut().try_fold(String::new(), run);
        let mut record = match &outcome {
            Ok(printed) => vec![(PRINTED.into(), printed.clone().into())],
            Err(failure @ Error::Failed { .. }) => vec![(FAILURE.into(), failure.to_string().into())],
            Err(_) => return Ok(outcome?),
        };
        for path in files_in(self)? {
            if path.parent() == Some(self) && has_extension(&path, &RESULTS) {
                record.push((path.strip_prefix(&**self)?.to_owned(), fs::read(&path)?));
            } else if !inputs.contains(&path) {
                fs::remove_file(path)?;
            }
        }
        self.unsaved.borrow_mut().push((entry, record));
        Ok(outcome?)
    }

    fn replay(&self, entry: &Path) -> Result<String> {
        for path in files_in(entry)?.iter().filter(|path| has_extension(path, &RESULTS)) {
            fs::copy(path, self.join(path.strip_prefix(entry)?))?;
        }
        match fs::read_to_string(entry.join(FAILURE)) {
            Ok(failure) => Err(anyhow!(failure)),
            Err(_) => Ok(fs::read_to_string(entry.join(PRINTED))?),
        }
    }

    /// Saves the runs, now that their check has passed.
    pub fn remember(self) -> Result<()> {
        for (entry, record) in self.unsaved.take() {
            let write = |dir: &Path| {
                record
                    .iter()
                    .try_for_each(|(name, content)| fs::write(dir.join(name), content))
            };
            cache::fill(&entry, |dir| anyhow::Ok(write(dir)?))?;
        }
        Ok(())
    }
}

fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    path.extension()
        .and_then(OsStr::to_str)
        .is_some_and(|extension| extensions.contains(&extension))
}

fn code(path: &Path) -> Result<Vec<u8>> {
    let is_hdl = has_extension(path, &["sv", "v"]);
    Ok(if is_hdl {
        essence::without_comments(&fs::read_to_string(path)?).into()
    } else {
        fs::read(path)?
    })
}

/// A program's size and time stand for its version. A pinned tool also has its pins' hash in its path or environment.
fn identity(command: &Command) -> Result<Vec<Vec<u8>>> {
    let program = Path::new(command.get_program());
    let installed = if program.is_absolute() {
        Some(program.to_owned())
    } else {
        on_path(program)
    };
    let version = match installed.map(fs::metadata).transpose()? {
        Some(file) => Some((file.len(), file.modified()?.duration_since(UNIX_EPOCH)?.as_secs())),
        None => None,
    };
    let environment: Vec<_> = command.get_envs().filter(|(name, _)| *name != "PATH").collect();
    let mut pieces = vec![format!("{program:?} {version:?} {environment:?}").into()];
    for argument in command.get_args().map(Path::new) {
        // A script is known by its text, wherever the checkout is.
        let is_script = argument.is_absolute() && argument.is_file();
        pieces.push(if is_script {
            fs::read(argument)?
        } else {
            argument.as_os_str().as_encoded_bytes().to_vec()
        });
    }
    Ok(pieces)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Runs a script that counts its own runs, on one source file.
    struct Counter(TempDir);

    impl Counter {
        /// Returns the runs so far.
        fn check(&self, source: &str, ending: &str, passes: bool) -> usize {
            let (dir, count, script) = (
                Scratch::new().unwrap(),
                self.0.path().join("count"),
                self.0.path().join("run"),
            );
            fs::write(dir.join("a.sv"), source).unwrap();
            fs::write(
                &script,
                format!("echo >> \"$COUNT\"; echo kept > a.log; echo lost > a.o; echo said; {ending}"),
            )
            .unwrap();
            let outcome = dir.run(Command::new("sh").arg(script).env("COUNT", &count));
            assert_eq!(outcome.is_ok(), ending == "true");
            assert!(outcome.unwrap_or_else(|failure| failure.to_string()).contains("said\n"));
            assert_eq!(files_in(&dir).unwrap(), [dir.join("a.log"), dir.join("a.sv")]);
            if passes {
                dir.remember().unwrap();
            }
            fs::read(count).unwrap().len()
        }
    }

    #[test]
    fn a_run_is_repeated_until_its_check_passes_and_again_when_the_code_or_the_script_changes() {
        let counter = Counter(tempfile::tempdir().unwrap());
        let runs = [
            counter.check("a;", "true", false),
            counter.check("a;", "true", true),
            counter.check("// why\na;", "true", true),
            counter.check("b;", "true", true),
            counter.check("b;", "false", true),
            counter.check("b;", "false", true),
        ];
        assert_eq!(runs, [1, 2, 2, 3, 4, 4]);
    }
}
