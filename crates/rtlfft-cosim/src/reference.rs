//! The exact transform, from rustfft.

use num_complex::{Complex, Complex64};
use rtlfft_hdl::{
    Config,
    internal::{Shape, binary32},
};
use rtlfft_model::{Direction, Settings};
use rustfft::{FftDirection, FftPlanner, num_traits::AsPrimitive};

/// rustfft in double precision, with its plans kept from frame to frame.
///
/// ```
/// use rtlfft_cosim::Reference;
/// use rtlfft_model::Direction;
///
/// let mut frame = [3.0.into(), 1.0.into()];
/// Reference::default().transform(&mut frame, Direction::Forward);
/// assert_eq!(frame, [4.0.into(), 2.0.into()]);
/// ```
pub struct Reference(FftPlanner<f64>);

impl Default for Reference {
    fn default() -> Self {
        Self(FftPlanner::new())
    }
}

impl Reference {
    /// Replaces a frame with its unscaled transform.
    pub fn transform(&mut self, frame: &mut [Complex64], direction: Direction) {
        let direction = if direction == Direction::Inverse {
            FftDirection::Inverse
        } else {
            FftDirection::Forward
        };
        self.0.plan_fft(frame.len(), direction).process(frame);
    }
}

/// What a configuration would give with no rounding and no saturation: its model's exact result, on rustfft.
pub struct Exact {
    core: Box<dyn rtlfft_model::internal::Exact>,
    reference: Reference,
    takes_floats: bool,
}

impl Exact {
    /// It starts as a core does after a reset.
    pub fn new(config: &Config) -> Self {
        Self {
            core: rtlfft_model::internal::exact(config),
            reference: Reference::default(),
            takes_floats: Shape::of(config).input.is_float(),
        }
    }

    /// The next frame's results, laid out as the model's are.
    pub fn results<T: AsPrimitive<f64>>(
        &mut self,
        samples: &[Complex<T>],
        settings: Settings,
        shift: u32,
    ) -> Vec<Complex64> {
        let gain = 0.5f64.powi(shift as i32);
        let number = |word: T| {
            if self.takes_floats {
                binary32::as_input(word.as_() as i64)
            } else {
                word.as_()
            }
        };
        let values = samples
            .iter()
            .map(|x| Complex64::new(number(x.re), number(x.im)) * gain)
            .collect();
        self.core.results(values, settings, &mut |frame, direction| {
            self.reference.transform(frame, direction)
        })
    }
}
