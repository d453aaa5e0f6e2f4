//! What all the complex cores do around their transform: channels, direction, centring and the shift.

use std::{
    fmt::Debug,
    panic::{RefUnwindSafe, UnwindSafe},
};

use num_complex::Complex64;
use rtlfft_hdl::{
    Config, Param,
    internal::{least_shift, log2_size},
};

use super::{BitExact, Dft, Exact};
use crate::{
    Direction, Sample, Settings, Transformed,
    arithmetic::{round, saturate},
    twiddle::Twiddles,
};

/// The algorithm of a complex core.
pub(super) trait Kernel: Clone + Debug + Send + Sync + UnwindSafe + RefUnwindSafe + 'static {
    /// Transforms one channel, and returns the weight of the lowest bit of its unrounded results. With `is_centred`,
    /// sample 0 is in the middle of the frame.
    fn transform(&mut self, config: &Config, twiddles: &Twiddles, frame: &mut [Sample], is_centred: bool) -> i32;
}

/// A kernel for powers of two, which has no state and takes its samples in natural order.
pub(super) type Plain = fn(&Config, &Twiddles, &mut [Sample]) -> i32;

impl Kernel for Plain {
    fn transform(&mut self, config: &Config, twiddles: &Twiddles, frame: &mut [Sample], is_centred: bool) -> i32 {
        frame.rotate_left(if is_centred { frame.len() / 2 } else { 0 });
        self(config, twiddles, frame)
    }
}

pub(super) fn plain(config: &Config, kernel: Plain) -> Box<dyn BitExact> {
    Box::new(ComplexCore::new(config, kernel))
}

#[derive(Clone, Debug)]
pub(super) struct ComplexCore<K> {
    config: Config,
    kernel: K,
    twiddles: Twiddles,
    channel: Vec<Sample>,
    saturated: Vec<bool>,
}

impl<K: Kernel> ComplexCore<K> {
    pub fn new(config: &Config, kernel: K) -> Self {
        Self {
            config: config.clone(),
            kernel,
            twiddles: Twiddles::new(config),
            channel: Vec::with_capacity(config.points()),
            saturated: Vec::with_capacity(config.points() * config.channels()),
        }
    }

    fn saturated(&mut self, frame: &mut [Sample], direction: Direction, shift: Option<u32>) -> Transformed<'_> {
        let shift = self.round(frame, direction, shift);
        Transformed {
            shift,
            saturated: saturate(frame, self.config.get(Param::OutWidth), &mut self.saturated),
        }
    }

    /// Leaves results that are rounded and not yet saturated, and returns their shift.
    pub fn round(&mut self, frame: &mut [Sample], direction: Direction, shift: Option<u32>) -> u32 {
        let log2_size = log2_size(frame.len() / self.config.channels());
        let lsb = self.unrounded(frame, direction);
        if self.config.is_on(Param::DcCentred) && direction == Direction::Forward {
            frame.rotate_right(frame.len() / 2);
        }

        // A smaller frame was doubled for each halving that lowers its least shift.
        let doublings = least_shift(&self.config).min(self.config.log2_n() - log2_size);
        let drop = |shift: u32| (shift + doublings) as i32 - lsb;
        let rail = 1 << (self.config.get(Param::OutWidth) - 1);
        let shift = if self.config.is_on(Param::BlockFloat) {
            let components = frame.iter().flat_map(|sample| [sample.re, sample.im]);
            let extremes = components.fold(Sample::ZERO, |ends, component| {
                Sample::new(ends.re.min(component), ends.im.max(component))
            });
            let fits = |ends: Sample| ends.re >= -rail && ends.im < rail;
            self.config
                .shift_range(log2_size)
                .find(|&shift| fits(round(extremes, drop(shift))))
                .unwrap_or(log2_size + 1)
        } else {
            shift.unwrap_or(self.config.shift_at(log2_size))
        };

        frame
            .iter_mut()
            .for_each(|sample| *sample = round(*sample, drop(shift)));
        shift
    }

    /// Transforms each channel, and says what the lowest bit of its unrounded results weighs.
    fn unrounded(&mut self, frame: &mut [Sample], direction: Direction) -> i32 {
        let exchange = |sample: &Sample| match direction {
            Direction::Forward => *sample,
            Direction::Inverse => Sample::new(sample.im, sample.re),
        };
        let is_centred = self.config.is_on(Param::DcCentred) && direction == Direction::Inverse;
        let (channels, mut lsb) = (self.config.channels(), 0);
        for channel in 0..channels {
            self.channel.clear();
            self.channel
                .extend(frame[channel..].iter().step_by(channels).map(exchange));
            lsb = self
                .kernel
                .transform(&self.config, &self.twiddles, &mut self.channel, is_centred);
            for (place, result) in frame[channel..].iter_mut().step_by(channels).zip(&self.channel) {
                *place = exchange(result);
            }
        }
        lsb
    }
}

impl<K: Kernel> BitExact for ComplexCore<K> {
    fn transform(&mut self, frame: &mut Vec<Sample>, settings: Settings) -> Transformed<'_> {
        self.saturated(frame, settings.direction, settings.shift)
    }

    fn in_place(&mut self, frame: &mut [Sample], direction: Direction) -> Option<&[bool]> {
        Some(self.saturated(frame, direction, None).saturated)
    }

    fn boxed_clone(&self) -> Box<dyn BitExact> {
        Box::new(self.clone())
    }
}

/// Each channel's transform, in natural or centred order.
struct ExactComplex(Config);

pub(super) fn exact(config: &Config) -> Box<dyn Exact> {
    Box::new(ExactComplex(config.clone()))
}

impl Exact for ExactComplex {
    fn results(&mut self, mut values: Vec<Complex64>, settings: Settings, dft: Dft) -> Vec<Complex64> {
        let channels = self.0.channels();
        let half = if self.0.is_on(Param::DcCentred) {
            values.len() / channels / 2
        } else {
            0
        };
        let (before, after) = if settings.direction == Direction::Inverse {
            (half, 0)
        } else {
            (0, half)
        };
        for channel in 0..channels {
            let mut own: Vec<_> = values[channel..].iter().step_by(channels).copied().collect();
            own.rotate_left(before);
            dft(&mut own, settings.direction);
            own.rotate_right(after);
            values[channel..]
                .iter_mut()
                .step_by(channels)
                .zip(own)
                .for_each(|(place, value)| *place = value);
        }
        values
    }
}
