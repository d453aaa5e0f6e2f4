//! A port's words as numpy lays them out and scales them, for the command's files and for Python.
//!
//! The commands ask here, and never look at an encoding themselves.

use num_complex::{Complex, Complex64};
use rtlfft_hdl::internal::{Encoding, Port, Shape, binary32};
use rtlfft_model::{Direction, Sample};

const STEPS_IN_A_DECIBEL: f64 = 128.0;

/// A word as a number: itself, unless it holds the bits of a float.
pub fn value(port: Port, word: Sample) -> Complex64 {
    match port.encoding {
        Encoding::Binary32 => port.power(word.re).unwrap_or_default().into(),
        Encoding::ComplexFloat => Complex64::new(binary32::value(word.re), binary32::value(word.im)),
        Encoding::Complex | Encoding::Real | Encoding::PackedBin | Encoding::Decibels => {
            Complex64::new(word.re as f64, word.im as f64)
        }
    }
}

/// A word in the units of the exact result: itself, or the power that it stands for.
pub fn as_exact(port: Port, word: Sample) -> Complex64 {
    port.power(word.re).map_or_else(|| value(port, word), Complex64::from)
}

/// The word of floats that is nearest to `value`.
pub fn float_word(value: Complex64) -> Sample {
    Sample::new(binary32::word(value.re), binary32::word(value.im))
}

/// A word as a share of the full-scale amplitude, which for floats is 1.
pub fn amplitude(port: Port, word: Complex64) -> Complex64 {
    if port.is_float() {
        return word;
    }
    port.power(word.re as i64)
        .map_or(word / 2f64.powi(port.width as i32 - 1), |power| power.sqrt().into())
}

/// A word as a message shows it.
pub fn shown(port: Port, word: Complex64) -> String {
    match (port.power(word.re as i64), port.components()) {
        (Some(power), _) => format!(
            "{:#x} ({:.2} dB)",
            word.re as i64 & ((1 << port.width) - 1),
            10.0 * power.log10()
        ),
        (None, _) if port.is_float() => format!("{:e}", Complex::new(word.re as f32, word.im as f32)),
        (None, 1) => word.re.round_ties_even().to_string(),
        (None, _) => Complex64::new(word.re.round_ties_even(), word.im.round_ties_even()).to_string(),
    }
}

/// The heading of a file's one column, if the values are not amplitudes.
pub fn heading(port: Port) -> Option<&'static str> {
    match port.encoding {
        Encoding::Binary32 => Some("power"),
        Encoding::Decibels => Some("db"),
        Encoding::Complex | Encoding::ComplexFloat | Encoding::Real | Encoding::PackedBin => None,
    }
}

/// A frame's words as numbers. A real signal's bin N/2 leaves bin 0's imaginary component, and comes last.
pub fn values(port: Port, words: &[Sample]) -> impl Iterator<Item = Complex64> {
    let packed = words.first().filter(|_| port.encoding == Encoding::PackedBin);
    let [first, last] =
        [packed.map(|word| word.re), packed.map(|word| word.im)].map(|component| component.map(Sample::from));
    let others = words[usize::from(packed.is_some())..].iter().copied();
    first
        .into_iter()
        .chain(others)
        .chain(last)
        .map(move |word| value(port, word))
}

/// Whether value `place` of a frame of `length` values, in numpy's layout, can have no imaginary component.
pub fn is_real_at(port: Port, place: usize, length: usize) -> bool {
    port.components() == 1 || port.encoding == Encoding::PackedBin && (place == 0 || place == length - 1)
}

/// From numpy's layout to the port's: the last of a real signal's bins, N/2, moves into bin 0's imaginary component.
pub fn pack<T: Copy>(port: Port, values: &mut Vec<Complex<T>>) {
    if let (Encoding::PackedBin, [first, .., last]) = (port.encoding, &mut values[..]) {
        first.im = last.re;
        values.pop();
    }
}

/// Turns results back into words, if they are as `sim --output` writes them for frames of `size` points. It then
/// returns anything that the user should be told.
pub fn restore_words(port: Port, size: usize, results: &mut Vec<Complex64>) -> Option<&'static str> {
    let has_fractions = || results.iter().any(|result| result.re.fract() != 0.0);
    let length = port.unpacked_values(size);
    let has_real_ends =
        |frame: &[Complex64]| frame.len() == length && frame[0].im == 0.0 && frame[length - 1].im == 0.0;
    match port.encoding {
        Encoding::PackedBin if results.chunks(length).all(has_real_ends) => {
            let mut frames: Vec<_> = results.chunks(length).map(<[_]>::to_vec).collect();
            frames.iter_mut().for_each(|frame| pack(port, frame));
            *results = frames.concat();
            return Some("the results are read as N/2 + 1 bins for each frame, as `sim --output` writes them");
        }
        Encoding::Binary32 if has_fractions() => {
            results
                .iter_mut()
                .for_each(|result| result.re = (result.re as f32).to_bits().into());
        }
        // A float that was printed with nine digits is not yet exact.
        Encoding::ComplexFloat => results
            .iter_mut()
            .for_each(|result| *result = value(port, float_word(*result))),
        Encoding::Decibels if has_fractions() => results.iter_mut().for_each(|result| result.re *= STEPS_IN_A_DECIBEL),
        Encoding::Complex | Encoding::Real | Encoding::PackedBin | Encoding::Binary32 | Encoding::Decibels => {}
    }
    None
}

/// What 1 in those numbers stands for in `numpy.fft.fft` or `ifft` of an input whose LSB is `input_lsb`. A power or a
/// decibel is from full scale, whatever the input's units. A block's samples are in the input's units.
pub fn unit(shape: Shape, size: usize, shift: u32, direction: Direction, input_lsb: f64) -> f64 {
    match shape.output.encoding {
        Encoding::Binary32 => 1.0,
        Encoding::Decibels => 1.0 / STEPS_IN_A_DECIBEL,
        Encoding::Complex | Encoding::ComplexFloat | Encoding::Real | Encoding::PackedBin => {
            2f64.powi(shift as i32 - shape.output.fraction)
                / if direction == Direction::Inverse && shape.is_transform {
                    size as f64
                } else {
                    1.0
                }
                * input_lsb
        }
    }
}
