//! The latency and the throughput of the frames that a run has, with their own sizes and prefixes.

use rtlfft_cosim::{Bench, Failure, Frame, internal::timing_of};
use rtlfft_hdl::{Config, internal::Shape};
use rtlfft_model::{Direction, Sample};

/// The timing is that of the pattern in this many frames from the start.
const MOST_FRAMES: usize = 32;

/// With no idle cycles and no backpressure. The model cannot tell all of it.
#[derive(Clone, Copy, Default)]
pub struct Timing {
    /// Of the first frame.
    pub latency: Option<u32>,
    /// The mean over the frames.
    pub period: Option<f64>,
    /// The samples that go in for each frame, with any prefix that is stripped.
    samples: f64,
    pub is_mean: bool,
}

impl Timing {
    pub fn samples_per_clock(&self) -> Option<f64> {
        self.period.map(|period| self.samples / period)
    }
}

/// What decides a frame's timing.
#[derive(Clone, Copy, PartialEq)]
struct Form {
    size: usize,
    prefix: usize,
    /// It matters only to a prefix.
    direction: Direction,
}

#[derive(Default)]
pub struct Pattern(Vec<Form>);

impl Pattern {
    pub fn add(&mut self, config: &Config, frame: &Frame) {
        let direction = if frame.prefix > 0 {
            frame.direction
        } else {
            Direction::Forward
        };
        self.0.extend((self.0.len() < MOST_FRAMES).then(|| Form {
            size: frame.size(config),
            prefix: frame.prefix,
            direction,
        }));
    }

    /// The fewest frames that repeat to give those of the run.
    fn round(&self, config: &Config) -> Vec<Frame> {
        let repeats = |&length: &usize| self.0.iter().zip(&self.0[length..]).all(|(a, b)| a == b);
        let silent = |form: &Form| {
            let mut frame = Frame::new(
                vec![Sample::ZERO; Shape::of(config).input.values(form.size)],
                form.direction,
            );
            frame.prefix = form.prefix;
            frame
        };
        self.0[..(1..=self.0.len()).find(repeats).unwrap_or(0)]
            .iter()
            .map(silent)
            .collect()
    }

    /// Without a `bench`, it comes from the latency functions, which are for frames of full size.
    pub fn timing(&self, config: &Config, bench: Option<&Bench>) -> Result<Timing, Failure> {
        let plain = bench.map(Bench::timing).transpose()?;
        let (latency, period) = plain.map_or((config.latency(), config.period()), |plain| {
            (plain.latency, plain.period)
        });
        let (round, points, channels) = (self.round(config), config.points(), config.channels());
        if round
            .iter()
            .all(|frame| frame.prefix == 0 && frame.size(config) == points)
        {
            return Ok(Timing {
                latency: Some(latency),
                period: Some(period.into()),
                samples: Shape::of(config).samples() as f64,
                is_mean: false,
            });
        }
        let mean = |each: &dyn Fn(&Frame) -> usize| round.iter().map(each).sum::<usize>() as f64 / round.len() as f64;
        let (latency, period) = match bench {
            Some(bench) => timing_of(bench, &round)
                .map(|(latency, cycles)| (Some(latency), Some(cycles as f64 / round.len() as f64)))?,
            None => {
                let (first, lanes) = (&round[0], config.lanes());
                let has_one_size = round.iter().all(|frame| frame.size(config) == first.size(config));
                (
                    (first.size(config) == points).then(|| latency + (first.stripped(config) / lanes) as u32),
                    (has_one_size && Shape::of(config).stays_ready)
                        .then(|| mean(&|frame| (frame.size(config) + frame.prefix) * channels / lanes)),
                )
            }
        };
        let samples = mean(&|frame| frame.samples.len() + frame.stripped(config));
        Ok(Timing {
            latency,
            period,
            samples,
            is_mean: round.len() > 1,
        })
    }
}
