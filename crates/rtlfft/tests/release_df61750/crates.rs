//! The new public items of the four public crates.

// A deprecated name must go on working.
#![allow(deprecated)]

use std::error::Error;

use num_complex::Complex64;
use rtlfft_cosim::{Flaw, Frame, Outcome, RunOptions, run_model};
use rtlfft_hdl::{Config, Core, Param, Window};
use rtlfft_model::{Accuracy, Direction, FrameError, Model, Sample, Settings, Signal, Transformed};
use rtlfft_signal::{Format, Packing, ReadOptions, Reader, Writer};

use crate::support::Desk;

type TestResult = Result<(), Box<dyn Error>>;

#[test]
fn cores_and_parameters_keep_their_names_and_places() {
    use {Core::*, Param::*};
    assert_eq!(Core::EVERY[..10], [Core::ALL, &[Real, Spectrometer, Mixed]].concat());
    let of_frames = [
        GroupStages,
        BlockFloat,
        RuntimeShift,
        MinShift,
        DcCentred,
        StripPrefix,
        Channels,
    ];
    let of_newer_cores = [
        InverseOnly,
        IterativeCore,
        Param::Window,
        RealInput,
        MaxLog2Frames,
        Decibels,
        DspWidth,
    ];
    assert_eq!(Param::ALL[12..26], [of_frames, of_newer_cores].concat());
    assert_eq!(Vec::from_iter(Mixed.sizes().take(3)), [6usize, 8, 9]);
}

#[test]
fn windows_keep_their_numbers() -> TestResult {
    let windows = [
        Window::None,
        Window::Hann,
        Window::Hamming,
        Window::BlackmanHarris,
        Window::FlatTop,
    ];
    assert!(Window::ALL.starts_with(&windows) && Window::default() == Window::None);
    let config = Config::new(Core::Spectrometer, 16, &[(Param::Window, Window::Hamming as u32)])?;
    assert_eq!(
        (Window::of(&config), Window::Hamming.to_string().parse()),
        (Window::Hamming, Ok(Window::Hamming))
    );
    assert_eq!((Window::Hann.gain(), Window::Hann.value(4usize, 8usize)), (0.5, 1.0));
    Ok(())
}

#[test]
fn a_configuration_describes_its_frames() -> TestResult {
    let config = Config::new(
        Core::Stream,
        16,
        &[(Param::Channels, 2), (Param::RuntimeSize, 1), (Param::BlockFloat, 1)],
    )?;
    assert_eq!(
        (config.channels(), Vec::from_iter(config.frame_sizes())),
        (2usize, vec![8usize, 16])
    );
    assert_eq!((config.has_own_shifts(), config.shift_range(4)), (true, 0..=5u32));
    assert_eq!(
        config.latency_function(),
        "rtlfft_pkg::stream_latency_with(4, 1, 1, 1, 0, 3, 1, 0, 0, 2)"
    );
    Ok(())
}

#[test]
fn the_model_takes_a_frames_settings() -> TestResult {
    let config = Config::new(Core::Iterative, 8, &[(Param::RuntimeShift, 1)])?;
    let (mut settings, mut frame) = (Settings::from(Direction::Inverse), vec![Sample::from(10); 8]);
    (settings.shift, settings.log2_frames, settings.peak_hold) = (Some(1u32), 0u32, false);
    let mut model = Model::new(&config);
    let Transformed { shift, saturated, .. } = model.transform_with(&mut frame, settings)?;
    assert_eq!(
        (shift, saturated, frame[0], settings.direction),
        (1u32, &[false; 8][..], 40.into(), Direction::Inverse)
    );
    let exact = Vec::from_iter((0..8).map(|bin| Complex64::from(if bin == 0 { 40.0 } else { 0.0 })));
    assert_eq!(Accuracy::default().add_shifted(&config, &frame, &exact, 1), None);

    settings.shift = Some(9);
    assert_eq!(
        model.transform_with(&mut frame, settings).err(),
        Some(FrameError::Shift(9))
    );
    (settings.shift, settings.log2_frames) = (None, 1);
    assert_eq!(
        model.transform_with(&mut frame, settings).err(),
        Some(FrameError::Group(1))
    );
    let (mut real, mut frame) = (Model::new(&Config::new(Core::Real, 16, &[])?), vec![Sample::ZERO; 16]);
    assert_eq!(
        real.transform(&mut frame, Direction::Forward).err(),
        Some(FrameError::Reshapes)
    );
    frame[3].im = 1;
    assert_eq!(
        real.transform_with(&mut frame, Settings::default()).err(),
        Some(FrameError::NotReal(3))
    );
    Ok(())
}

#[test]
fn a_frame_has_a_shift_and_a_received_prefix() -> TestResult {
    let config = Config::new(Core::Stream, 8, &[(Param::RuntimeShift, 1), (Param::StripPrefix, 1)])?;
    Frame::check_shift(&config, 8, 2)?;
    let mut frame = Frame::new(Signal::Tone.frame_for(&config, 8, 1, 0), Direction::Forward);
    (frame.prefix, frame.received_prefix, frame.shift) = (2, vec![Sample::ZERO; 2], Some(2));
    (frame.log2_frames, frame.peak_hold, frame.flaw) = (0u32, false, None::<Flaw>);
    let _ = Flaw::Shift(9u32);
    assert_eq!(
        (frame.size(&config), frame.stripped(&config), frame.added(&config)),
        (8usize, 2usize, 0usize)
    );
    assert_eq!(frame.settings().shift, Some(2));

    let each = |outcome: &Outcome| {
        assert_eq!(outcome.shift, 2u32);
        Ok::<_, rtlfft_cosim::Error>(())
    };
    assert_eq!(
        run_model(&config, [Ok(frame)], &RunOptions::default(), each)?.shifts,
        Some((2u32, 2u32))
    );
    Ok(())
}

#[test]
fn memory_files_are_written_and_read() -> TestResult {
    let desk = Desk::new();
    let mut writer = Writer::create_with_width(&desk.path("a.mem"), &[], 12)?;
    assert!(writer.holds_words());
    writer.write(&[Complex64::new(5.0, -6.0)])?;
    writer.finish()?;

    let mut options = ReadOptions::default();
    (options.format, options.packed, options.base) = (Some(Format::Mem), Some("qi".parse::<Packing>()?), Some(16u32));
    (options.bits, options.unsigned, options.offset, options.flatten) = (Some(12u32), false, None::<f64>, false);
    (options.valid, options.variable, options.channels) = (None::<String>, None::<String>, None::<usize>);
    let (mut reader, mut samples) = (Reader::open(&desk.path("a.mem"), &options, 12)?, Vec::new());
    reader.read(&mut samples, 9)?;
    assert_eq!(
        (samples, reader.sqnr_db(), reader.is_rounded_away()),
        (vec![Sample::new(5, -6)], None::<f64>, false)
    );
    let _ = [
        Format::Hex,
        Format::Coe,
        Format::Mif,
        Format::Mat,
        Format::Npz,
        Format::Sc16q11,
        Format::Ri8,
        Format::Ru8,
        Format::Ri16,
        Format::Rf32,
    ];
    Ok(())
}
