use num_complex::Complex64;
use rtlfft_cosim::{Ideal, Reference};
use rtlfft_hdl::{Core, Param, Sources};
use rtlfft_model::{Direction, Signal, direct_dft};

use crate::support::*;

#[test]
fn the_floating_point_model_rustfft_and_the_direct_dft_agree() {
    for (points, radix) in [(4, 2), (32, 4), (64, 16), (128, 128)] {
        let ideal = Ideal::build(
            &config(Core::Parallel, points, &[(Param::Radix, radix)]),
            &Sources::embedded(),
        )
        .unwrap();
        let noise = Signal::Noise.frame(points, 16, 1, 0);
        let input: Vec<_> = noise.iter().map(|x| Complex64::new(x.re as f64, x.im as f64)).collect();
        for direction in [Direction::Forward, Direction::Inverse] {
            let (mut from_ideal, mut from_rustfft) = (input.clone(), input.clone());
            ideal.transform(&mut from_ideal, direction).unwrap();
            Reference::default().transform(&mut from_rustfft, direction);
            let peak = from_rustfft.iter().map(|x| x.norm()).fold(0.0, f64::max);
            for other in [from_ideal, direct_dft(&input, direction)] {
                assert!(
                    other
                        .iter()
                        .zip(&from_rustfft)
                        .all(|(a, b)| (a - b).norm() < 1e-9 * peak),
                    "{points} {radix}"
                );
            }
        }
        assert!(ideal.transform(&mut [Complex64::ZERO; 3], Direction::Forward).is_err());
    }
}
