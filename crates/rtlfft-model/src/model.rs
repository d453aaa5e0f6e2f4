//! What all cores do around their transform: direction, final rounding and saturation.

use rtlfft_hdl::{Config, Core, Param};

use crate::{Direction, Sample, arithmetic::round, iterative, parallel, split_radix, stream, twiddle::Twiddles};

/// A frame that the core could not be given.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum FrameError {
    /// The core has no transform of this many points.
    #[error("this core takes no frame of {0} points")]
    Size(usize),
    /// A part needs more bits than `IN_WIDTH`.
    #[error("sample {index} is {value}, which does not fit the input width")]
    #[allow(missing_docs)]
    Range { index: usize, value: Sample },
}

/// Computes exactly the bits that one configuration of the RTL does.
#[derive(Clone, Debug)]
pub struct Model {
    config: Config,
    twiddles: Twiddles,
    saturated: Vec<bool>,
}

impl Model {
    /// Builds the twiddle table.
    pub fn new(config: &Config) -> Self {
        Self { config: config.clone(), twiddles: Twiddles::new(config), saturated: vec![false; config.points()] }
    }

    /// Replaces a frame with its transform, in natural order whatever order the core delivers.
    /// Returns, for each bin, whether a part saturated.
    pub fn transform(&mut self, frame: &mut [Sample], direction: Direction) -> Result<&[bool], FrameError> {
        self.check(frame)?;
        let exchange = |sample: Sample| match direction {
            Direction::Forward => sample,
            Direction::Inverse => Sample::new(sample.im, sample.re),
        };
        frame.iter_mut().for_each(|sample| *sample = exchange(*sample));

        // Each architecture leaves unrounded results, and says what their lowest bit weighs.
        let lsb = match self.config.core() {
            Core::Stream => stream::transform(&self.config, &self.twiddles, frame),
            Core::Iterative => iterative::transform(&self.config, &self.twiddles, frame),
            Core::SplitRadix => split_radix::transform(&self.config, &self.twiddles, frame),
            _ => parallel::transform(&self.config, &self.twiddles, frame),
        };

        let drop = self.config.get(Param::Shift) as i32 - lsb;
        let rail = 1 << (self.config.get(Param::OutWidth) - 1);
        for (sample, saturated) in frame.iter_mut().zip(&mut self.saturated) {
            let rounded = exchange(round(*sample, drop));
            *sample = Sample::new(rounded.re.clamp(-rail, rail - 1), rounded.im.clamp(-rail, rail - 1));
            *saturated = *sample != rounded;
        }
        Ok(&self.saturated[..frame.len()])
    }

    fn check(&self, frame: &[Sample]) -> Result<(), FrameError> {
        if !frame.len().is_power_of_two() || !self.config.log2_size_range().contains(&frame.len().ilog2()) {
            return Err(FrameError::Size(frame.len()));
        }
        let rail = 1 << (self.config.get(Param::InWidth) - 1);
        let fits = |part| (-rail..rail).contains(&part);
        match frame.iter().position(|sample| !fits(sample.re) || !fits(sample.im)) {
            Some(index) => Err(FrameError::Range { index, value: frame[index] }),
            None => Ok(()),
        }
    }
}
