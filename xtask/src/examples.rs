//! `cargo xtask example`: the whole designs in `examples/`, each with a script that compares it with numpy.

use std::{ffi::OsString, fs, path::Path, process::Command};

use anyhow::{Result, anyhow, ensure};
use clap::ValueEnum;
use rtlfft_hdl::{
    Sources,
    internal::{sources_from, sources_under},
};
use rtlfft_synth::{Design, Target, Testbench, route_design};
use rtlfft_tools::run as output_of;

use crate::{
    checks::{Check, fails_with},
    files::read,
    manual::pages,
    programs::{NUMPY, pinned_verilator},
    root,
    rtl::{Fault, essence_of, injected, paths},
    scratch::Scratch,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Example {
    /// A range-Doppler map
    FmcwRadar,
    /// Audio through a transform and back
    NoiseGate,
    /// A polyphase filter-bank spectrometer
    FilterBank,
    /// A DFT-s-OFDM uplink, from the transmitter to the receiver
    Uplink,
}

/// Simulate a whole design from examples/ under Icarus Verilog, and compare it with numpy
#[derive(clap::Args)]
pub struct Args {
    example: Example,
    /// For its script: --plot FILE draws the result, and --testbench DIR writes a testbench for another simulator
    #[arg(trailing_var_arg = true, allow_hyphen_values = true)]
    options: Vec<OsString>,
}

pub fn run(args: &Args) -> Result<()> {
    let status = args.example.script(root())?.args(&args.options).status()?;
    ensure!(status.success(), "the example did not pass");
    Ok(())
}

/// 48 kHz, at the 128 cycles for each sample that the noise gate's script gives it.
const AUDIO_CLOCK_MHZ: f64 = 6.144;

impl Example {
    /// That of its page, and of its picture.
    pub fn name(self) -> String {
        self.to_possible_value()
            .map_or(String::new(), |value| value.get_name().to_owned())
    }

    fn top(self) -> String {
        self.name().replace('-', "_")
    }

    pub fn target(self) -> Target {
        if self == Self::NoiseGate {
            Target::Ice40
        } else {
            Target::Xc7
        }
    }

    /// A change to the RTL that its script must notice.
    fn fault(self) -> Fault<'static> {
        match self {
            Self::FmcwRadar => (
                "blocks/rtlfft_transpose_core.sv",
                ".LOG2_STRIDE(LOG2_N)",
                ".LOG2_STRIDE(LOG2_ROWS)",
            ),
            Self::NoiseGate => (
                "blocks/rtlfft_overlap_sum.sv",
                "WORDS = OVERLAP - 2",
                "WORDS = OVERLAP - 3",
            ),
            Self::FilterBank => ("blocks/rtlfft_window.sv", ".TAP(TAPS - 1 - age)", ".TAP(age)"),
            Self::Uplink => ("dft/rtlfft_dft_bins.sv", "five_q + five_weight", "five_q + two_weight"),
        }
    }

    pub fn script(self, checkout: &Path) -> Result<Command> {
        let mut python = NUMPY.interpreter()?;
        python
            .arg("-B")
            .arg(checkout.join(format!("examples/{}.py", self.top())));
        Ok(python)
    }

    pub fn design(self, rtl: &Sources) -> Result<Design> {
        let (top, files) = (
            self.top(),
            rtl.files().map(|(path, text)| (path.to_owned(), text.to_owned())),
        );
        let own = (format!("{top}.sv"), read(&format!("examples/{top}.sv"))?);
        let rtl = sources_under(&sources_from(files.chain([own])), &top);
        Ok(Design {
            name: self.name(),
            rtl: rtl.ok_or_else(|| anyhow!("there is no module {top}"))?,
            top,
            parameters: Vec::new(),
        })
    }

    /// Its script sees only the files that it needs, so that an edit to another does not repeat the run.
    fn run_on(self, rtl: &Sources, dir: &Scratch) -> Result<()> {
        let (needed, own) = (essence_of(&self.design(rtl)?.rtl), format!("{}.sv", self.top()));
        let files = needed.files().filter(|(path, _)| *path != own);
        sources_from(files.map(|(path, text)| (path.to_owned(), text.to_owned()))).write_to(&dir.join("rtl"))?;
        pages::copy(&["examples"], dir)?;
        let printed = dir.run(self.script(Path::new(""))?.args(["--plot", "plot.png"]))?;
        ensure!(printed.contains("pass  "), "{printed}");
        Ok(())
    }

    fn lint(self, dir: &Scratch) -> Result<()> {
        let design = self.design(&Sources::embedded())?;
        design.rtl.write_to(&dir.join("rtl"))?;
        let options = [
            "--lint-only",
            "-Wall",
            "--unroll-count",
            "2048",
            "--top-module",
            &design.top,
        ];
        dir.run(pinned_verilator()?.args(options).args(paths(&design.rtl)))
            .map(drop)
    }

    fn verify_netlist(self, dir: &Scratch) -> Result<()> {
        output_of(self.script(root())?.arg("--testbench").arg(&**dir))?;
        let file = |name: &str| anyhow::Ok((name.to_owned(), fs::read_to_string(dir.join(name))?));
        let testbench = Testbench {
            top: "tb".to_owned(),
            files: vec![file("tb.sv")?, file("in.hex")?, file("out.hex")?],
        };
        let verdict = self.design(&Sources::embedded())?.verify(self.target(), &testbench)?;
        verdict.failure.map_or(Ok(()), |failure| Err(anyhow!(failure)))
    }

    /// Its clock rate, if its device has a router.
    pub fn route(self) -> Result<Option<f64>> {
        if !self.target().has_router() {
            return Ok(None);
        }
        let clock_mhz = route_design(&self.design(&Sources::embedded())?, self.target(), 1)?.clock_mhz;
        // The margin is so wide that no placement decides this.
        ensure!(clock_mhz > AUDIO_CLOCK_MHZ, "{clock_mhz} MHz is too slow for 48 kHz");
        Ok(Some(clock_mhz))
    }
}

pub fn checks() -> Vec<Check> {
    let of = |&example: &Example| {
        let check = |what: &str, body: fn(Example, &Scratch) -> Result<()>| {
            Check::new(format!("example {}: {what}", example.name()), move |dir| {
                body(example, dir)
            })
        };
        [
            check("against numpy", |example, dir| {
                example.run_on(&Sources::embedded(), dir)
            }),
            check("lint", Example::lint),
            check("a fault is noticed", |example, dir| {
                fails_with(example.run_on(&injected(example.fault())?, dir), "FAIL")
            })
            .weekly_if(true),
            check("as a netlist, and routed if it can be", |example, dir| {
                example.route().and_then(|_| example.verify_netlist(dir))
            })
            .weekly_if(true),
        ]
    };
    Example::value_variants().iter().flat_map(of).collect()
}
