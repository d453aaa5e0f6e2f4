//! Counters, pointers and queues at their limits.

use rtlfft_cosim::Frame;
use rtlfft_hdl::{Config, Core::*, Param::*};
use rtlfft_model::{Direction, Sample, Signal};

use crate::support::*;

/// The longest pipeline that frames of two beats can have, with every field of `tuser` at its widest.
fn largest_modem() -> Config {
    let features = [
        (RuntimeSize, 1),
        (CyclicPrefix, 1),
        (StripPrefix, 1),
        (RuntimeShift, 1),
        (MinShift, 16),
    ];
    config(
        Stream,
        65536,
        &[
            &[(InWidth, 6), (TwiddleWidth, 8), (Lanes, 4), (GroupStages, 4)],
            &features[..],
        ]
        .concat(),
    )
}

fn frame(size: usize, number: usize) -> Frame {
    let direction = Direction::inverse_if(number % 3 == 1);
    Frame::new(Signal::FullNoise.frame(size, 6, 1, number as u64), direction)
}

#[test]
#[ignore = "slow, so it runs weekly"]
fn the_size_changes_behind_any_number_of_tiny_frames() {
    let sizes = (1..=70).flat_map(|count| [vec![8; count], vec![16]].concat());
    let frames: Vec<_> = sizes.enumerate().map(|(number, size)| frame(size, number)).collect();
    for stall in [0, 60] {
        assert_passes(&largest_modem(), &frames, &flow(0, stall));
    }
}

#[test]
#[ignore = "slow, so it runs weekly"]
fn the_longest_prefixes_the_largest_shift_and_the_most_halvings_work() {
    let mut frames: Vec<_> = [65536, 65536, 8, 8]
        .iter()
        .enumerate()
        .map(|(number, &size)| frame(size, number))
        .collect();
    for (frame, shift) in frames.iter_mut().zip([17, 16, 3, 4]) {
        (frame.prefix, frame.shift) = (frame.samples.len() - 4, Some(shift));
    }
    assert_passes(&largest_modem(), &frames, &flow(0, 0));
}

/// Every buffer, page and queue fills, and the frames in them differ in direction.
#[test]
fn a_sink_that_hardly_moves_loses_nothing() {
    for config in [
        config(Iterative, 8, &[(InPlace, 0)]),
        config(
            Iterative,
            32,
            &[
                (RuntimeShift, 1),
                (Radix, 4),
                (InPlace, 0),
                (MinShift, 5),
                (InWidth, 11),
            ],
        ),
        config(Stream, 8, &[]),
        config(Mixed, 6, &[]),
        config(Real, 16, &[(Lanes, 2), (InverseOnly, 1)]),
        config(Real, 16, &[(IterativeCore, 1)]),
        config(Real, 16, &[(IterativeCore, 1), (InverseOnly, 1)]),
        one_beat_spectrometer(),
    ] {
        let mut frames = frames(&config, Signal::FullNoise, 200);
        for (number, frame) in (0..).zip(&mut frames) {
            frame.shift = config.is_on(RuntimeShift).then_some(5 + number % 2);
        }
        assert_passes(&config, &frames, &flow(0, 97));
    }
}

fn one_beat_spectrometer() -> Config {
    config(
        Spectrometer,
        16,
        &[
            (Lanes, 16),
            (InWidth, 4),
            (TwiddleWidth, 8),
            (Window, 0),
            (MaxLog2Frames, 16),
        ],
    )
}

#[test]
fn a_group_needs_the_top_bit_of_its_size() {
    let mut corner = Frame::new(vec![Sample::new(-8, -8); 16], Direction::Forward);
    corner.log2_frames = 16;
    let spectra = results(&one_beat_spectrometer(), &vec![corner; 1 << 16]);
    assert_eq!(spectra[(1 << 16) - 1][0].re, i64::from(2f32.to_bits()));
}

/// It stands in for a 1024-point parallel core, which takes minutes to build.
#[test]
fn a_model_may_use_more_stack_than_a_thread_usually_has() {
    let hungry = r#"always @(posedge clk) $c("{ volatile char deep[16 << 20]; for (int i = 16 << 20; i > 0; i -= 1024) deep[i - 1] = 1; }");
endmodule"#;
    let config = config(Radix2, 2, &[]);
    let bench = build(&config, &injected("radix2/rtlfft_radix2.sv", "endmodule", hungry)).unwrap();
    assert_eq!(
        bench
            .run(frames(&config, Signal::Noise, 2), &flow(0, 0))
            .unwrap()
            .failure,
        None
    );
    assert_eq!(bench.timing().unwrap().latency, config.latency());
}
