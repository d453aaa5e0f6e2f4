//! The models against the direct DFT, and theory against published counts.

use num_complex::Complex64;
use rtlfft_hdl::{Config, Core, Param};
use rtlfft_model::{Accuracy, Counts, Direction, FrameError, Model, Sample, Signal, direct_dft};

#[test]
fn every_model_keeps_the_bounds_against_the_direct_dft() {
    for (&core, direction) in Core::COMPLEX_POWER_OF_TWO
        .iter()
        .flat_map(|core| [(core, Direction::Forward), (core, Direction::Inverse)])
    {
        let config = Config::new(core, 128, &[(Param::TwiddleWidth, 16)]).unwrap();
        let (mut model, mut accuracy) = (Model::new(&config), Accuracy::default());
        for number in 0..8 {
            let mut frame = Signal::FullNoise.frame(128, 16, 1, number);
            let scaled: Vec<_> = frame
                .iter()
                .map(|x| Complex64::new(x.re as f64, x.im as f64) / 128.0)
                .collect();
            model.transform(&mut frame, direction).unwrap();
            assert_eq!(
                accuracy.add(&config, &frame, &direct_dft(&scaled, direction)),
                None,
                "{config}"
            );
        }
        assert!(accuracy.rms_error() < accuracy.rms_bound().unwrap(), "{config}");
    }
}

#[test]
fn only_the_component_that_overflows_saturates() {
    let mut model = Model::new(&Config::new(Core::Stream, 2, &[(Param::InWidth, 8), (Param::Shift, 0)]).unwrap());
    let mut frame = [Sample::new(100, -3), Sample::new(100, 1)];
    assert_eq!(model.transform(&mut frame, Direction::Forward).unwrap(), [true, false]);
    assert_eq!(frame, [Sample::new(127, -2), Sample::new(0, -4)]);
    assert_eq!(
        model.transform(&mut [Sample::ZERO; 4], Direction::Forward),
        Err(FrameError::Size(4))
    );
}

#[test]
fn the_bounds_are_the_documented_formulas() {
    // q = sqrt(1024 / 12) / 2^5 and t = sqrt(10) / 2^17, on a result whose components are all 10000.
    let config = Config::new(Core::Stream, 1024, &[(Param::Shift, 5)]).unwrap();
    let (mut accuracy, mut results) = (Accuracy::default(), vec![Sample::new(10000, 10000); 1024]);
    results[7].im += 6;
    let excess = accuracy
        .add(&config, &results, &vec![Complex64::new(1e4, 1e4); 1024])
        .unwrap();
    assert_eq!((excess.bin, excess.error), (7, 6.0));
    assert!((excess.bound - 5.0898).abs() < 1e-3 && (accuracy.rms_bound().unwrap() - 0.4889).abs() < 1e-3);
}

#[test]
fn rotations_and_adds_match_the_literature() {
    let table = [
        (8, [2, 2, 2, 2, 2]),
        (16, [10, 8, 10, 8, 8]),
        (32, [34, 28, 28, 30, 26]),
        (64, [98, 76, 80, 76, 72]),
        (256, [642, 492, 504, 480, 456]),
        (512, [1538, 1196, 1208, 1200, 1082]),
        (1024, [3586, 2732, 2872, 2672, 2504]),
    ];
    for (points, rotations) in table {
        let radices = [2, 4, 8, 16].map(|radix| Config::new(Core::Parallel, points, &[(Param::Radix, radix)]));
        for (config, expected) in radices
            .into_iter()
            .chain([Config::new(Core::SplitRadix, points, &[])])
            .zip(rotations)
        {
            let counts = Counts::theory(&config.unwrap());
            assert_eq!(
                (counts.rotations(), counts.complex_adds),
                (expected, points as u64 * u64::from(points.ilog2()))
            );
        }
    }
}
