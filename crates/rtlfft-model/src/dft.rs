//! The definition of the transform, as a reference that shares nothing with any FFT.

use std::f64::consts::TAU;

use num_complex::Complex64;

use crate::Direction;

/// The unscaled discrete Fourier transform, in N² products.
///
/// ```
/// use rtlfft_model::{Direction, direct_dft};
///
/// let spectrum = direct_dft(&[3.0.into(), 1.0.into()], Direction::Forward);
/// assert!((spectrum[0] - 4.0).norm() < 1e-12 && (spectrum[1] - 2.0).norm() < 1e-12);
/// ```
pub fn direct_dft(frame: &[Complex64], direction: Direction) -> Vec<Complex64> {
    let size = frame.len();
    let whole_angle = if direction == Direction::Inverse { TAU } else { -TAU };
    let circle: Vec<_> = (0..size)
        .map(|index| Complex64::cis(whole_angle * index as f64 / size as f64))
        .collect();
    (0..size)
        .map(|k| {
            frame
                .iter()
                .enumerate()
                .map(|(n, sample)| sample * circle[k * n % size])
                .sum()
        })
        .collect()
}
