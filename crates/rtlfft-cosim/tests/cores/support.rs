use std::{collections::BTreeMap, env, fs, sync::Mutex};

use rtlfft_cosim::{Bench, Error, Frame, Outcome, Report, RunOptions};
use rtlfft_hdl::{Config, Core, Param, Sources};
use rtlfft_model::{Direction, Sample, Signal};

pub fn config(core: Core, points: usize, settings: &[(Param, u32)]) -> Config {
    Config::new(core, points, settings).unwrap()
}

/// A streaming core in which each frame chooses its size and its prefix.
pub fn modem(lanes: u32) -> Config {
    config(
        Core::Stream,
        128,
        &[(Param::Lanes, lanes), (Param::RuntimeSize, 1), (Param::CyclicPrefix, 1)],
    )
}

/// Ours, or the copy with a fault in it that `cargo xtask mutate` names.
pub fn rtl() -> Sources {
    env::var_os("RTLFFT_TEST_RTL").map_or_else(Sources::embedded, |dir| Sources::read_from(dir.as_ref()).unwrap())
}

/// Few runs here are long enough to repay an optimised build, and tests share a build only if they ask for the same.
pub fn build(config: &Config, rtl: &Sources) -> Result<Bench, Error> {
    Bench::build_for(config, rtl, 1)
}

/// Even finding a build in the cache takes longer than a short run does.
pub fn bench(config: &Config) -> Bench {
    static BUILT: Mutex<BTreeMap<String, Bench>> = Mutex::new(BTreeMap::new());
    let known = BUILT.lock().unwrap().get(&config.to_string()).cloned();
    let bench = known.unwrap_or_else(|| build(config, &rtl()).unwrap());
    BUILT.lock().unwrap().insert(config.to_string(), bench.clone());
    bench
}

/// Every third frame is inverse, so each change of direction occurs.
pub fn frames(config: &Config, signal: Signal, count: u64) -> Vec<Frame> {
    let direction = |n| Direction::inverse_if(n % 3 == 1);
    (0..count)
        .map(|n| Frame::new(signal.frame_for(config, config.points(), 1, n), direction(n)))
        .collect()
}

pub fn flow(pause_percent: u32, stall_percent: u32) -> RunOptions {
    let mut options = RunOptions::default();
    (options.pause_percent, options.stall_percent) = (pause_percent, stall_percent);
    options.seed = u64::from(100 * pause_percent + stall_percent);
    options
}

/// Runs frames that must all pass, and picks something from each outcome.
pub fn observe<T>(
    config: &Config,
    frames: &[Frame],
    options: &RunOptions,
    pick: impl Fn(&Outcome) -> T,
) -> (Report, Vec<T>) {
    let mut picked = Vec::new();
    let report = bench(config)
        .stream(frames.iter().cloned().map(Ok::<_, Error>), options, |outcome| {
            picked.push(pick(outcome));
            Ok(())
        })
        .unwrap();
    assert_eq!(report.failure, None, "{options:?}");
    assert_eq!(report.frames, frames.len() as u64);
    (report, picked)
}

pub fn assert_passes(config: &Config, frames: &[Frame], options: &RunOptions) -> Report {
    observe(config, frames, options, |_| ()).0
}

/// One run for each of the first `cycles`, with a reset on that cycle.
pub fn assert_survives_resets(config: &Config, frames: &[Frame], cycles: u64) {
    let bench = bench(config);
    for cycle in 0..cycles {
        let mut options = flow(0, 0);
        options.reset_after = Some(cycle);
        let report = bench.run(frames.to_vec(), &options).unwrap();
        assert_eq!(
            (report.failure, report.frames),
            (None, frames.len() as u64),
            "{options:?}"
        );
    }
}

pub fn results(config: &Config, frames: &[Frame]) -> Vec<Vec<Sample>> {
    observe(config, frames, &flow(0, 0), |outcome| outcome.results.to_vec()).1
}

/// Every signal at three kinds of flow, and the timing that the configuration promises.
pub fn assert_sound(config: &Config) {
    for (pause, stall) in [(0, 0), (40, 0), (30, 50)] {
        assert_passes(config, &frames(config, Signal::Mixed, 15), &flow(pause, stall));
    }
    let timing = bench(config).timing().unwrap();
    assert_eq!(
        (timing.latency, timing.period),
        (config.latency(), config.period()),
        "{config}"
    );
}

/// A copy of the RTL, in a folder with a space in its name, where one file has one change.
pub fn injected(file: &str, right: &str, wrong: &str) -> Sources {
    let dir = tempfile::Builder::new().prefix("edited rtl").tempdir().unwrap();
    Sources::embedded().write_to(dir.path()).unwrap();
    let text = fs::read_to_string(dir.path().join(file)).unwrap();
    assert_eq!(text.matches(right).count(), 1, "{right:?} in {file}");
    fs::write(dir.path().join(file), text.replace(right, wrong)).unwrap();
    Sources::read_from(dir.path()).unwrap()
}
