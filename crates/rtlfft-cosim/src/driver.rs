//! Streams frames through any core. One thread only clocks the model, while the caller's thread
//! prepares the next batch and judges the last, so memory stays flat and both cores stay busy.

use std::{
    collections::VecDeque,
    sync::mpsc::{self, Receiver, Sender},
    thread,
};

use rand::{Rng, SeedableRng};
use rand_pcg::Pcg64Mcg;
use rtlfft_hdl::{Config, internal::Shape};

use crate::{
    Error, Frame, Outcome, Report, RunOptions,
    beats::Beats,
    check::{Checker, Expected},
    ffi::{CoreLibrary, Device, Pace, Played},
};

const BATCH_SAMPLES: usize = 1 << 14;
const BATCHES_AHEAD: usize = 3;

struct Job {
    input: Beats,
    /// The output beats that this input will cause, now or later.
    causes: usize,
    is_last: bool,
}

/// Cycles until the input is sent and `out_wanted` beats are out, under the watchdog.
pub(crate) fn pace(config: &Config, out_wanted: usize) -> Pace {
    let hang_cycles = 1000 + 2 * u64::from(config.latency() + config.period());
    Pace {
        out_wanted,
        linger: 0,
        cycle_limit: u64::MAX,
        hang_cycles,
        stall_percent: 0,
    }
}

fn clock_jobs(
    device: &mut Device,
    config: &Config,
    options: &RunOptions,
    jobs: Receiver<Job>,
    results: Sender<Played>,
) {
    let steady = Pace {
        stall_percent: options.stall_percent,
        ..pace(config, 0)
    };
    let (mut reset_violation, mut reset_after, mut beats_expected) = (device.reset(), options.reset_after, 0);
    for job in jobs {
        beats_expected += job.causes;
        if let Some(cycle_limit) = reset_after.take() {
            device.play(
                &job.input,
                beats_expected,
                Pace {
                    out_wanted: beats_expected,
                    cycle_limit,
                    ..steady
                },
            );
            reset_violation = reset_violation.or(device.reset());
        }
        // At the end, clock on for a while to see that nothing more comes.
        let ending = Pace {
            out_wanted: beats_expected,
            linger: u64::from(config.latency().min(1000)),
            ..steady
        };
        let mut played = device.play(&job.input, beats_expected, if job.is_last { ending } else { steady });
        played.violation = reset_violation.or(played.violation);
        beats_expected -= played.output.len();
        let broken = played.violation.is_some();
        if results.send(played).is_err() || broken {
            return;
        }
    }
}

/// Turns frames into jobs, and remembers what each frame should give.
struct Source<'a, I> {
    config: &'a Config,
    frames: I,
    pause_percent: u32,
    random: Pcg64Mcg,
    pending: VecDeque<Expected>,
    /// Whether a frame so far has had a prefix or a size that may hold the input back.
    may_be_held: bool,
    exhausted: bool,
}

impl<E: From<Error>, I: Iterator<Item = Result<Frame, E>>> Source<'_, I> {
    fn next_job(&mut self, checker: &mut Checker) -> Result<Job, E> {
        let (mut input, mut causes) = (Beats::for_input(self.config), 0);
        while input.len() * self.config.lanes() < BATCH_SAMPLES {
            let Some(frame) = self.frames.next() else {
                self.exhausted = true;
                break;
            };
            let expected = checker.expect(frame?)?;
            input.push_input(self.config, &expected.frame, true);
            causes += expected.beats.len();
            self.may_be_held |=
                expected.frame.added(self.config) > 0 || expected.frame.size(self.config) < self.config.points();
            self.pending.push_back(expected);
        }
        for beat in input.control.iter_mut().filter(|_| self.pause_percent > 0) {
            while self.random.random_ratio(self.pause_percent, 100) {
                beat.time = beat.time.saturating_add(1);
            }
        }
        Ok(Job {
            input,
            causes,
            is_last: self.exhausted,
        })
    }
}

pub(crate) fn run<E: From<Error>>(
    library: &CoreLibrary,
    config: &Config,
    frames: impl Iterator<Item = Result<Frame, E>>,
    options: &RunOptions,
    mut each: impl FnMut(&Outcome) -> Result<(), E>,
) -> Result<Report, E> {
    let mut checker = Checker::new(config);
    let mut source = Source {
        config,
        frames,
        pause_percent: options.pause_percent,
        random: Pcg64Mcg::seed_from_u64(options.seed),
        pending: VecDeque::new(),
        may_be_held: !Shape::of(config).stays_ready || options.stall_percent > 0,
        exhausted: false,
    };
    thread::scope(|scope| {
        let ((jobs, job_queue), (result_queue, results)) = (mpsc::channel(), mpsc::channel());
        let (seed, trace) = ((options.seed ^ options.seed >> 32) as u32, options.trace.as_deref());
        let clocking = scope.spawn(move || {
            library.power_up(seed, trace, |device| {
                clock_jobs(device, config, options, job_queue, result_queue)
            })
        });

        let (mut arrived, mut ahead) = (Beats::for_output(config), 0);
        while !source.exhausted || ahead > 0 {
            if !source.exhausted && ahead < BATCHES_AHEAD {
                // After a violation nobody listens, and the violation is among the results.
                let _ = jobs.send(source.next_job(&mut checker)?);
                ahead += 1;
                continue;
            }
            let Ok(played) = results.recv() else {
                let cause = clocking.join().ok().and_then(Result::err);
                return Err(cause.unwrap_or_else(|| Error::new("the simulation ended early")).into());
            };
            ahead -= 1;

            arrived.append(&played.output);
            let mut first = 0;
            while let Some(expected) = source
                .pending
                .front()
                .filter(|next| first + next.beats.len() <= arrived.len())
            {
                checker.judge(expected, Some((&arrived, first)), &mut each)?;
                first += expected.beats.len();
                source.pending.pop_front();
            }
            arrived.remove_first(first);

            let is_held = played.backpressure_cycles > 0 && !source.may_be_held;
            if let Some(violation) = played
                .violation
                .or(is_held.then_some("the core applied backpressure although the sink was ready"))
            {
                checker.fail(format_args!("frame {}: {violation}", checker.frames()));
                break;
            }
        }
        Ok::<_, E>(())
    })?;
    Ok(checker.finish(options.noise_like))
}
