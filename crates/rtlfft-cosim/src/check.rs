//! Compares each frame's output with the model, bit for bit, and with rustfft, within the error bounds.

use std::fmt::Display;

use num_complex::Complex64;
use rtlfft_hdl::{Config, Param, internal::Shape};
use rtlfft_model::{Direction, Model, Sample};

use crate::{
    Error, Failure, Frame, Report, as_numpy,
    beats::{Beats, Group, Packet},
    order::Order,
    reference::Exact,
};

/// One frame, and what came of it.
#[derive(Debug)]
#[non_exhaustive]
pub struct Outcome<'a> {
    /// What was sent.
    pub frame: &'a Frame,
    /// The cyclic prefix that came out first.
    pub prefix: &'a [Sample],
    /// The results, in the model's order: natural, or centred with `DC_CENTRED`. A spectrometer gives none
    /// until a group's last frame, and a transpose gives a whole matrix after its last row.
    pub results: &'a [Sample],
    /// They were divided by 2 to this power.
    pub shift: u32,
    /// rustfft's results, in output LSBs. A spectrometer's are powers, and the floating-point core's are plain numbers.
    pub exact: &'a [Complex64],
    /// The cycles of the first and the last output beat. The model has none.
    pub clocks: Option<(u64, u64)>,
    config: &'a Config,
    expected: &'a Beats,
}

impl Outcome<'_> {
    /// The frame's input beats for `$readmemh`: a line of `{tlast, tuser, tdata}` for each.
    pub fn input_hex(&self) -> String {
        self.input_beats().hex()
    }

    /// The output beats that are expected, in the same form.
    pub fn output_hex(&self) -> String {
        self.expected.hex()
    }

    fn input_beats(&self) -> Beats {
        let mut beats = Beats::for_input(self.config);
        beats.push_input(self.config, self.frame, false);
        beats
    }
}

/// A frame's input beats, and the output beats that are expected.
pub fn packets(outcome: &Outcome) -> [Packet; 2] {
    [outcome.input_beats().into(), outcome.expected.clone().into()]
}

/// What is known of a frame before the core answers.
pub(crate) struct Expected {
    pub frame: Frame,
    pub beats: Beats,
    exact: Vec<Complex64>,
    shift: u32,
    saturated: u64,
}

pub(crate) struct Checker<'a> {
    config: &'a Config,
    model: Model,
    exact: Exact,
    /// The frames since the last that gave results.
    group: Option<Group>,
    report: Report,
}

impl<'a> Checker<'a> {
    pub fn new(config: &'a Config) -> Self {
        Self {
            config,
            model: Model::new(config),
            exact: Exact::new(config),
            group: None,
            report: Report::default(),
        }
    }

    pub fn expect(&mut self, mut frame: Frame) -> Result<Expected, Error> {
        if let Some(is_inverse) = Shape::of(self.config).fixed_inverse {
            frame.direction = Direction::inverse_if(is_inverse);
        }
        frame.check(self.config)?;
        let (mut results, mut beats) = (frame.samples.clone(), Beats::for_output(self.config));
        let transformed = self.model.transform_with(&mut results, frame.settings())?;
        let group = Group {
            direction: self.group.map_or(frame.direction, |group| group.direction),
            is_bad: self.group.is_some_and(|group| group.is_bad) || frame.is_bad(self.config),
        };
        beats.push_output(self.config, &frame, &results, transformed, group);
        self.group = results.is_empty().then_some(group);
        let (shift, saturated) = (
            transformed.shift,
            transformed.saturated.iter().map(|&flag| u64::from(flag)).sum(),
        );
        let exact = self.exact.results(&frame.samples, frame.settings(), shift);
        Ok(Expected {
            frame,
            beats,
            exact,
            shift,
            saturated,
        })
    }

    /// Judges the frame that starts at beat `first` of `got`, or with `None` the model's own beats.
    pub fn judge<T>(
        &mut self,
        pending: &Expected,
        got: Option<(&Beats, usize)>,
        each: impl FnOnce(&Outcome) -> T,
    ) -> T {
        let Expected {
            frame,
            beats: expected,
            exact,
            shift,
            saturated,
        } = pending;
        let (beats, first) = got.unwrap_or((expected, 0));
        let (number, order, added) = (
            self.report.frames,
            Order::of(self.config, frame),
            frame.added(self.config),
        );
        let delivered: Vec<_> = beats.samples_from(first).take(added + exact.len()).collect();
        let controls = &beats.control[first..first + expected.len()];

        if beats.data[first * expected.beat_bytes..][..expected.data.len()] != expected.data {
            for (position, (got, expected)) in delivered
                .iter()
                .zip(expected.samples_from(0))
                .enumerate()
                .filter(|(_, (a, b))| *a != b)
            {
                let result = order.result(position);
                self.mismatch(format_args!(
                    "{}: the RTL gave {got}, and the model {expected} (rustfft: {:.2})",
                    order.name(result),
                    exact[result]
                ));
            }
        }
        for (beat, (got, expected)) in controls.iter().zip(&expected.control).enumerate() {
            if (got.user, got.last) != (expected.user, expected.last) {
                self.mismatch(format_args!(
                    "{}: the RTL gave tlast {} and tuser {:#x}, and the model {} and {:#x}",
                    order.name(order.result(beat * Shape::of(self.config).output.lanes)),
                    got.last,
                    got.user,
                    expected.last,
                    expected.user
                ));
            }
        }

        let mut results = vec![Sample::ZERO; exact.len()];
        (added..delivered.len()).for_each(|position| results[order.result(position)] = delivered[position]);
        if let Some(excess) = self
            .report
            .accuracy
            .add_shifted(self.config, &results, exact, *shift)
            .filter(|_| self.bounds_apply())
        {
            let (bin, error, bound) = (excess.bin, excess.error, excess.bound);
            self.fail(format_args!(
                "frame {number}, {}: the core gave {}, and rustfft {:.2}: an error of {error:.2} LSB, over {bound:.2}",
                order.name(bin),
                as_numpy::value(Shape::of(self.config).output, results[bin]),
                exact[bin]
            ));
        }
        self.report.frames += 1;
        self.report.saturated_samples += saturated;
        let (least, most) = self.report.shifts.unwrap_or((*shift, *shift));
        self.report.shifts = Some((least.min(*shift), most.max(*shift)));

        let cycles = got
            .and(controls.first().zip(controls.last()))
            .map(|(first, last)| (first.time, last.time));
        each(&Outcome {
            frame,
            prefix: &delivered[..added],
            results: &results,
            shift: *shift,
            exact,
            clocks: cycles,
            config: self.config,
            expected,
        })
    }

    fn mismatch(&mut self, what: impl Display) {
        let number = self.report.frames;
        self.report.model_mismatches += 1;
        self.fail(format_args!("frame {number}, {what}"));
    }

    /// Records a failure, unless there has been one already.
    pub fn fail(&mut self, what: impl Display) {
        self.report
            .failure
            .get_or_insert_with(|| Failure::new(self.config, what));
    }

    pub fn frames(&self) -> u64 {
        self.report.frames
    }

    fn bounds_apply(&self) -> bool {
        self.config.is_on(Param::GuardBits)
    }

    pub fn finish(mut self, noise_like: bool) -> Report {
        let rms = self.report.accuracy.rms_error();
        if let Some(bound) = self
            .report
            .accuracy
            .rms_bound()
            .filter(|&bound| noise_like && self.bounds_apply() && rms > bound)
        {
            self.fail(format_args!(
                "the rms error against rustfft is {rms:.3} LSB, over {bound:.3}"
            ));
        }
        self.report
    }
}
