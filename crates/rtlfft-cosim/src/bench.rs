//! One configuration, built and ready to run.

use std::path::PathBuf;

use rtlfft_hdl::{Config, Sources, internal::Shape};
use rtlfft_model::{Direction, Sample, Signal};

use crate::{
    Error, Failure, Frame, Outcome, Report,
    beats::Beats,
    check::Checker,
    compile::{self, Shim},
    design::Design,
    driver,
    ffi::{CoreLibrary, Played},
    wrapper,
};

/// The length of a run that does not tell its own.
const ASSUMED_FRAMES: u64 = 4096;
/// Optimising costs about as much time as it saves over this many clock cycles. Both grow with the core's size.
const BREAK_EVEN_CYCLES: u64 = 1 << 20;

/// With many lanes the compiler's time grows faster than the core, and optimising never pays.
fn is_worth_optimising(config: &Config, frames: u64) -> bool {
    config.lanes() <= 4 && frames.saturating_mul(config.period().into()) >= BREAK_EVEN_CYCLES
}

/// How a core is driven and judged.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct RunOptions {
    /// Seeds the idle cycles, the backpressure and the power-up state.
    pub seed: u64,
    /// The share of cycles on which the source is idle, below 100.
    pub pause_percent: u32,
    /// The share of cycles on which the sink applies backpressure, below 100.
    pub stall_percent: u32,
    /// Resets the core this many cycles into the first frames, and then starts again.
    pub reset_after: Option<u64>,
    /// The input is noise, so the bound on the rms error is judged too.
    pub noise_like: bool,
    /// Where a bench that was built with `trace` writes its VCD file.
    pub trace: Option<PathBuf>,
}

impl RunOptions {
    fn check(&self) -> Result<(), Error> {
        match [("pause", self.pause_percent), ("stall", self.stall_percent)]
            .iter()
            .find(|(_, share)| *share >= 100)
        {
            Some((name, share)) => Err(Error::new(format!("{name} must be below 100 percent, not {share}"))),
            None => Ok(()),
        }
    }
}

/// A core's timing with no idle cycles and no backpressure, in clock cycles.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Timing {
    /// From the first input beat to the first output beat.
    pub latency: u32,
    /// From one frame to the next.
    pub period: u32,
}

/// A verilated core. The crate's own page has an example.
#[derive(Clone, Debug)]
pub struct Bench {
    config: Config,
    library: CoreLibrary,
}

impl Bench {
    /// Builds this release's RTL, or takes the build from the cache.
    ///
    /// # Errors
    /// If there is no Verilator or C++ compiler, or the RTL does not build.
    pub fn build(config: &Config) -> Result<Self, Error> {
        Self::build_from(config, &Sources::embedded(), false)
    }

    /// Builds any copy of the RTL. With `trace` the core runs slower, and can write a waveform.
    ///
    /// # Errors
    /// If there is no Verilator or C++ compiler, or the RTL does not build.
    pub fn build_from(config: &Config, rtl: &Sources, trace: bool) -> Result<Self, Error> {
        Self::compile(
            config,
            rtl,
            trace,
            !trace && is_worth_optimising(config, ASSUMED_FRAMES),
        )
    }

    /// Builds any copy of the RTL, for about this many `frames` in all. The number changes only the speed: for a short
    /// run the build is quicker, and the core is slower.
    ///
    /// # Errors
    /// If there is no Verilator or C++ compiler, or the RTL does not build.
    pub fn build_for(config: &Config, rtl: &Sources, frames: u64) -> Result<Self, Error> {
        Self::compile(config, rtl, false, is_worth_optimising(config, frames))
    }

    fn compile(config: &Config, rtl: &Sources, trace: bool, optimise: bool) -> Result<Self, Error> {
        let (no_input, no_output) = (Beats::for_input(config), Beats::for_output(config));
        let options = [
            "--cc",
            "--x-initial",
            "unique",
            "--x-assign",
            "unique",
            "--timescale",
            "1ns/1ns",
        ];
        let design = Design {
            rtl: rtl.needed_by(config.core()),
            extra: &wrapper::source(config, rtl),
            top: wrapper::TOP,
            options: options
                .into_iter()
                .chain(trace.then_some("--trace"))
                .map(String::from)
                .collect(),
        };
        let shim = Shim {
            source: include_str!("../shim/core_shim.cpp"),
            defines: vec![
                format!("-DRTLFFT_IN_BYTES={}", no_input.beat_bytes),
                format!("-DRTLFFT_OUT_BYTES={}", no_output.beat_bytes),
            ],
            is_core: true,
            trace,
            optimise,
        };
        let load = |path: &_| CoreLibrary::load(path, &no_input, no_output);
        Ok(Self {
            config: config.clone(),
            library: compile::library(&config.to_string(), &design, &shim, load)?,
        })
    }

    /// Runs `frames` through a freshly powered core.
    ///
    /// # Errors
    /// If the core does not take a frame, or a share in `options` is 100 or more. A wrong result is in the report.
    pub fn run(&self, frames: impl IntoIterator<Item = Frame>, options: &RunOptions) -> Result<Report, Error> {
        self.stream(frames.into_iter().map(Ok), options, |_| Ok(()))
    }

    /// The same, from a source that can fail, and showing each frame's outcome to `each`.
    /// Only a few batches of frames are in memory at a time.
    ///
    /// # Errors
    /// As [`Bench::run`], and the first error from `frames` or from `each`.
    pub fn stream<E: From<Error>>(
        &self,
        frames: impl IntoIterator<Item = Result<Frame, E>>,
        options: &RunOptions,
        each: impl FnMut(&Outcome) -> Result<(), E>,
    ) -> Result<Report, E> {
        options.check()?;
        driver::run(&self.library, &self.config, frames.into_iter(), options, each)
    }

    /// Plays `input` after a reset, with no backpressure, until `beats` are out. Also returns the latency that the RTL promises.
    fn play_steadily(&self, input: &Beats, beats: usize) -> Result<(Played, u32), Failure> {
        let pace = driver::pace(&self.config, beats);
        let ran = self.library.power_up(0, None, |device| {
            (
                device.reset(),
                device.play(input, beats, pace),
                device.promised_latency(),
            )
        });
        let (reset_violation, played, promised) = ran.map_err(|error| Failure::new(&self.config, error))?;
        match reset_violation.or(played.violation) {
            Some(violation) => Err(Failure::new(&self.config, violation)),
            None => Ok((played, promised)),
        }
    }

    /// Measures latency and period on three frames.
    ///
    /// # Errors
    /// If the core breaks the protocol, a frame has gaps that it should not, or the latency is not what `rtlfft_pkg` says.
    pub fn timing(&self) -> Result<Timing, Failure> {
        let (shape, size) = (Shape::of(&self.config), self.config.points());
        let (mut input, beats) = (Beats::for_input(&self.config), shape.output.beats());
        for number in 0..3 * shape.batch as u64 {
            let silence = vec![Sample::ZERO; shape.input.values_in(number, size)];
            input.push_input(&self.config, &Frame::new(silence, Direction::Forward), false);
        }

        let (played, promised) = self.play_steadily(&input, 3 * beats)?;
        let frames: Vec<_> = played.output.control.chunks(beats).collect();
        let has_gaps = frames
            .iter()
            .any(|beats| beats.windows(2).any(|pair| pair[1].time != pair[0].time + 1));
        // Real samples on one lane come more slowly than their bins can leave.
        let may_have_gaps = shape.is_paced || shape.is_transform && shape.input.beats() > beats;
        if has_gaps && !may_have_gaps {
            return Err(Failure::new(&self.config, "a frame came out with gaps"));
        }
        let [first, second, third] = [0, 1, 2].map(|frame| frames[frame][0].time);
        let latency = first.saturating_sub(played.first_input_cycle) as u32;
        if latency != promised {
            return Err(Failure::new(
                &self.config,
                format_args!("the latency is {latency}, and rtlfft_pkg says {promised}"),
            ));
        }
        Ok(Timing {
            latency,
            period: (second - first).max(third - second) as u32 / shape.batch as u32,
        })
    }
}

/// Sends a `round` of frames three times. Returns the first frame's latency, and the cycles from the second round to the third.
///
/// # Errors
/// If the core breaks the protocol.
pub fn timing_of(bench: &Bench, round: &[Frame]) -> Result<(u32, u64), Failure> {
    let (config, port) = (&bench.config, Shape::of(&bench.config).output);
    let mut input = Beats::for_input(config);
    round
        .iter()
        .cycle()
        .take(3 * round.len())
        .for_each(|frame| input.push_input(config, frame, false));
    let beats: usize = round
        .iter()
        .map(|frame| (frame.added(config) + port.values(frame.size(config))) / port.lanes)
        .sum();
    let (played, _) = bench.play_steadily(&input, 3 * beats)?;
    let [first, second, third] = [0, 1, 2].map(|round| played.output.control[round * beats].time);
    Ok((first.saturating_sub(played.first_input_cycle) as u32, third - second))
}

/// Sends noise through the core from a bare C++ loop, as the benchmark's yardstick.
///
/// # Errors
/// If the verilated core cannot be started.
pub fn bare_loop(bench: &Bench, cycles: u64) -> Result<(), Error> {
    let noise = Signal::Noise.frame_for(&bench.config, bench.config.points(), 0, 0);
    let mut input = Beats::for_input(&bench.config);
    input.push_input(&bench.config, &Frame::new(noise, Direction::Forward), false);
    bench.library.power_up(0, None, |device| {
        device.reset();
        device.bare_loop(&input, cycles);
    })
}

/// As [`Bench::stream`], on the bit-exact model alone. It needs no Verilator.
///
/// # Errors
/// If the core does not take a frame, and the first error from `frames` or from `each`.
pub fn run_model<E: From<Error>>(
    config: &Config,
    frames: impl IntoIterator<Item = Result<Frame, E>>,
    options: &RunOptions,
    mut each: impl FnMut(&Outcome) -> Result<(), E>,
) -> Result<Report, E> {
    let mut checker = Checker::new(config);
    for frame in frames {
        let expected = checker.expect(frame?)?;
        checker.judge(&expected, None, &mut each)?;
    }
    Ok(checker.finish(options.noise_like))
}

#[cfg(test)]
mod tests {
    use rtlfft_hdl::{Core, Param};

    use super::*;

    #[test]
    fn only_a_long_run_of_a_narrow_core_is_optimised() {
        let pays =
            |core, settings: &[_], frames| is_worth_optimising(&Config::new(core, 1024, settings).unwrap(), frames);
        assert!(pays(Core::Stream, &[], ASSUMED_FRAMES) && pays(Core::Stream, &[], u64::MAX));
        assert!(!pays(Core::Stream, &[], 200) && pays(Core::Iterative, &[], 200));
        assert!(!pays(Core::Stream, &[(Param::Lanes, 8)], u64::MAX));
    }
}
