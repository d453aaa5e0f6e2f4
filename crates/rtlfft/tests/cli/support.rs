use std::{
    f64::consts::TAU,
    fs,
    io::Write,
    path::PathBuf,
    process::{Command, Stdio},
};

use num_complex::Complex64;
use rtlfft_hdl::Sources;
use rtlfft_model::Signal;
use serde_json::Value;
use tempfile::TempDir;

pub const VECTORS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/testvectors");

/// A folder with a space in its name, holding the test vectors.
pub struct Desk(TempDir);

pub struct Ran {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Desk {
    pub fn new() -> Self {
        let desk = Self(tempfile::Builder::new().prefix("my desk").tempdir().unwrap());
        for entry in fs::read_dir(VECTORS).unwrap().map(Result::unwrap) {
            fs::copy(entry.path(), desk.0.path().join(entry.file_name())).unwrap();
        }
        desk
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn read_csv(&self, name: &str) -> Vec<Complex64> {
        let text = self.read(name);
        let rows = text
            .strip_prefix("re,im\n")
            .unwrap()
            .lines()
            .map(|row| row.split_once(',').unwrap());
        rows.map(|(re, im)| Complex64::new(re.parse().unwrap(), im.parse().unwrap()))
            .collect()
    }

    pub fn write_csv(&self, name: &str, samples: &[Complex64]) {
        self.write(
            name,
            samples
                .iter()
                .fold("re,im\n".to_owned(), |text, x| text + &format!("{},{}\n", x.re, x.im)),
        );
    }

    /// Everything but the test vectors.
    pub fn new_files(&self) -> Vec<String> {
        let names = fs::read_dir(self.0.path())
            .unwrap()
            .map(|entry| entry.unwrap().file_name().into_string().unwrap());
        let mut names: Vec<_> = names.filter(|name| !name.starts_with('x')).collect();
        names.sort();
        names
    }

    /// Writes a copy of the RTL to `edited/`, with one change.
    pub fn inject(&self, file: &str, right: &str, wrong: &str) {
        Sources::embedded().write_to(&self.path("edited")).unwrap();
        let text = self.read(&format!("edited/{file}"));
        assert!(text.contains(right));
        self.write(&format!("edited/{file}"), text.replace(right, wrong));
    }

    pub fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_rtlfft"));
        command.current_dir(self.0.path()).args(line.split_whitespace());
        command
    }

    pub fn run(&self, line: &str) -> Ran {
        finish(&mut self.command(line), b"")
    }

    /// Runs a command that must pass, with `--json`.
    pub fn json(&self, line: &str) -> Value {
        serde_json::from_str(&self.run(&format!("{line} --json")).passed()).unwrap()
    }
}

pub fn finish(command: &mut Command, stdin: &[u8]) -> Ran {
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(stdin).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Ran {
        status: output.status.code().unwrap(),
        stdout: text(output.stdout),
        stderr: text(output.stderr),
    }
}

impl Ran {
    pub fn passed(self) -> String {
        assert_eq!(self.status, 0, "{}", self.stderr);
        self.stdout
    }

    pub fn assert_refused(&self, cause: &str) {
        assert_eq!((self.status, self.stdout.as_str()), (2, ""), "{}", self.stderr);
        assert!(self.stderr.contains(cause), "{cause:?} is not in {:?}", self.stderr);
    }
}

/// Integers whose components are spread evenly up to `peak`.
pub fn noise(count: usize, peak: f64, seed: u64) -> Vec<Complex64> {
    let component = |value: i64| (value as f64 / 2f64.powi(31) * peak).round();
    Signal::FullNoise
        .frame(count, 32, seed, 0)
        .iter()
        .map(|x| Complex64::new(component(x.re), component(x.im)))
        .collect()
}

/// The sum of complex tones, each with its bin of 1024 and its amplitude.
pub fn tones(count: usize, tones: &[(f64, f64)]) -> Vec<Complex64> {
    let at = |n: usize, &(bin, size): &(f64, f64)| Complex64::from_polar(size, TAU * bin * n as f64 / 1024.0);
    (0..count).map(|n| tones.iter().map(|tone| at(n, tone)).sum()).collect()
}

pub fn assert_close(got: &[Complex64], expected: &[Complex64], tolerance: f64) {
    assert_eq!(got.len(), expected.len());
    assert!(
        got.iter().zip(expected).all(|(a, b)| (a - b).norm() <= tolerance),
        "{got:?} is not {expected:?}"
    );
}
