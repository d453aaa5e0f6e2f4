//! What all the complex cores do around their transform: channels, direction, centring and the shift.

use rtlfft_hdl::{
    Config, Core, Param,
    word_lengths::{least_shift, log2_size},
};

use crate::{
    Direction, Sample, Transformed,
    arithmetic::{round, saturate},
    iterative,
    mixed::Mixed,
    parallel, split_radix, stream,
    twiddle::Twiddles,
};

#[derive(Clone, Debug)]
pub(crate) struct ComplexCore {
    config: Config,
    twiddles: Twiddles,
    mixed: Option<Mixed>,
    channel: Vec<Sample>,
    saturated: Vec<bool>,
}

impl ComplexCore {
    pub fn new(config: &Config) -> Self {
        Self {
            config: config.clone(),
            twiddles: Twiddles::new(config),
            mixed: (!config.points().is_power_of_two()).then(|| Mixed::new(config)),
            channel: Vec::with_capacity(config.points()),
            saturated: Vec::with_capacity(config.points() * config.channels()),
        }
    }

    pub fn transform(&mut self, frame: &mut [Sample], direction: Direction, shift: Option<u32>) -> Transformed<'_> {
        let shift = self.round(frame, direction, shift);
        Transformed { shift, saturated: saturate(frame, self.config.get(Param::OutWidth), &mut self.saturated) }
    }

    /// Leaves results that are rounded and not yet saturated, and returns their shift.
    pub fn round(&mut self, frame: &mut [Sample], direction: Direction, shift: Option<u32>) -> u32 {
        let log2_size = log2_size(frame.len() / self.config.channels());
        let (is_centred, half) = (self.config.is_on(Param::DcCentred), frame.len() / 2);
        if is_centred && direction == Direction::Inverse && self.mixed.is_none() {
            frame.rotate_left(half);
        }
        let lsb = self.unrounded(frame, direction);
        if is_centred && direction == Direction::Forward {
            frame.rotate_right(half);
        }

        // A smaller frame was doubled for each halving that lowers its least shift.
        let doublings = least_shift(&self.config).min(self.config.log2_n() - log2_size);
        let drop = |shift: u32| (shift + doublings) as i32 - lsb;
        let rail = 1 << (self.config.get(Param::OutWidth) - 1);
        let shift = if self.config.is_on(Param::BlockFloat) {
            let parts = frame.iter().flat_map(|sample| [sample.re, sample.im]);
            let extremes = parts.fold(Sample::ZERO, |ends, part| Sample::new(ends.re.min(part), ends.im.max(part)));
            let fits = |ends: Sample| ends.re >= -rail && ends.im < rail;
            self.config
                .shift_range(log2_size)
                .find(|&shift| fits(round(extremes, drop(shift))))
                .unwrap_or(log2_size + 1)
        } else {
            shift.unwrap_or(self.config.shift_at(log2_size))
        };

        frame.iter_mut().for_each(|sample| *sample = round(*sample, drop(shift)));
        shift
    }

    /// Transforms each channel, and says what the lowest bit of its unrounded results weighs.
    fn unrounded(&mut self, frame: &mut [Sample], direction: Direction) -> i32 {
        let exchange = |sample: &Sample| match direction {
            Direction::Forward => *sample,
            Direction::Inverse => Sample::new(sample.im, sample.re),
        };
        let architecture = match self.config.core() {
            Core::Stream | Core::Mixed => stream::transform,
            Core::Iterative => iterative::transform,
            Core::SplitRadix => split_radix::transform,
            _ => parallel::transform,
        };
        let is_centred = self.config.is_on(Param::DcCentred) && direction == Direction::Inverse;
        let (channels, mut lsb) = (self.config.channels(), 0);
        for channel in 0..channels {
            self.channel.clear();
            self.channel.extend(frame[channel..].iter().step_by(channels).map(exchange));
            lsb = match &mut self.mixed {
                Some(mixed) => mixed.transform(&self.config, &self.twiddles, &mut self.channel, is_centred),
                None => architecture(&self.config, &self.twiddles, &mut self.channel),
            };
            for (place, result) in frame[channel..].iter_mut().step_by(channels).zip(&self.channel) {
                *place = exchange(result);
            }
        }
        lsb
    }
}
