//! Frames as numpy lays them out and scales them, for the command's files and for Python. It is no part of the public API.

use num_complex::{Complex, Complex64};
use rtlfft_hdl::shape::{Kind, Port};
use rtlfft_model::{Direction, Sample};

/// A word as a number: itself, unless it holds the bits of a float.
pub fn value(port: Port, word: Sample) -> Complex64 {
    match port.kind {
        Kind::Binary32 => port.power(word.re).unwrap_or_default().into(),
        _ => Complex64::new(word.re as f64, word.im as f64),
    }
}

/// A frame's words as numbers. A real signal's bin N/2 leaves bin 0's imaginary part, and comes last.
pub fn values(port: Port, words: &[Sample]) -> impl Iterator<Item = Complex64> {
    let packed = words.first().filter(|_| port.kind == Kind::PackedBin);
    let [first, last] = [packed.map(|word| word.re), packed.map(|word| word.im)].map(|part| part.map(Sample::from));
    let others = words[usize::from(packed.is_some())..].iter().copied();
    first.into_iter().chain(others).chain(last).map(move |word| value(port, word))
}

/// The other way: the last of a real signal's bins, N/2, moves into bin 0's imaginary part.
pub fn pack<T: Copy>(bins: &mut Vec<Complex<T>>) {
    if let [first, .., last] = &mut bins[..] {
        first.im = last.re;
        bins.pop();
    }
}

/// What 1 in those numbers stands for in `numpy.fft.fft` or `ifft` of the core's input, or as a power or a decibel.
pub fn unit(kind: Kind, size: usize, shift: u32, direction: Direction) -> f64 {
    match kind {
        Kind::Binary32 => 1.0,
        Kind::Decibels => 1.0 / 128.0,
        _ => 2f64.powi(shift as i32) / if direction == Direction::Inverse { size as f64 } else { 1.0 },
    }
}
