//! Every public item of the four public crates.

use std::{error::Error, fs, ops::RangeInclusive, path::PathBuf};

use num_complex::Complex64;
use rtlfft_cosim::{
    Bench, Failure, Flaw, Frame, Ideal, Outcome, Reference, Report, RunOptions, Timing, measure_counts, run_model,
};
use rtlfft_hdl::{Config, ConfigError, Core, Param, Sources, SourcesError};
use rtlfft_model::{Accuracy, Counts, Direction, Excess, FrameError, Model, Sample, Signal, direct_dft};
use rtlfft_signal::{Format, OutputFile, ReadOptions, Reader, Writer};

use crate::support::{Desk, assert_close};

type TestResult = Result<(), Box<dyn Error>>;

fn floats(samples: &[Sample]) -> Vec<Complex64> {
    samples
        .iter()
        .map(|x| Complex64::new(x.re as f64, x.im as f64))
        .collect()
}

#[test]
fn cores_and_parameters_keep_their_names_and_places() -> TestResult {
    use {Core::*, Param::*};
    assert_eq!(
        Core::ALL,
        [Parallel, Radix2, Radix4, Radix8, SplitRadix, Stream, Iterative]
    );
    let widths = [InWidth, OutWidth, Shift, TwiddleWidth, GuardBits, Multipliers];
    let shapes = [Radix, InPlace, NaturalOutput, Lanes, RuntimeSize, CyclicPrefix];
    assert_eq!(Param::ALL[..12], [widths, shapes].concat());
    for &core in Core::ALL {
        let sizes: RangeInclusive<u32> = core.log2_n_range();
        let config = Config::new(core, 1 << sizes.start(), &[])?;
        assert!(
            Param::ALL
                .iter()
                .all(|&param| param.applies_to(core) || config.get(param) <= 64)
        );
    }
    assert_eq!(
        (SplitRadix.name(), SplitRadix.module().as_str()),
        ("split-radix", "rtlfft_split_radix")
    );
    assert_eq!(
        (InWidth.name(), InWidth.option().as_str(), Stream.is_parallel()),
        ("IN_WIDTH", "--in-width", false)
    );
    Ok(())
}

#[test]
fn a_configuration_describes_itself() -> TestResult {
    let config = Config::new(Core::Stream, 64, &[(Param::Lanes, 2), (Param::RuntimeSize, 1)])?;
    assert_eq!(
        config.to_string(),
        "--core stream --points 64 --lanes 2 --runtime-size 1"
    );
    assert_eq!(
        (config.core(), config.log2_n(), config.points(), config.lanes()),
        (Core::Stream, 6u32, 64usize, 2usize)
    );
    assert_eq!(
        (
            config.is_on(Param::RuntimeSize),
            config.log2_size_range(),
            config.shift_at(4)
        ),
        (true, 3..=6, 4u32)
    );
    assert_eq!(
        (config.input_tdata_width(), config.output_tdata_width()),
        (64usize, 64usize)
    );
    assert_eq!(config.parameters()[..2], [("LOG2_N", 6u32), ("IN_WIDTH", 16)]);
    assert!(
        config
            .module_with_parameters()
            .starts_with("rtlfft_stream #(.LOG2_N(6), .IN_WIDTH(16), ")
    );
    assert_eq!(config.latency_function(), "rtlfft_pkg::stream_latency(6, 2, 1, 1, 0)");
    assert!(config.period() == 32u32 && config.latency() > 32u32);
    let _: ConfigError = Config::new(Core::Stream, 1000, &[]).unwrap_err();
    Ok(())
}

#[test]
fn the_sources_go_to_a_folder_and_come_back() -> TestResult {
    let (desk, rtl) = (Desk::new(), Sources::embedded().needed_by(Core::Iterative));
    let paths: Vec<PathBuf> = rtl.write_to(&desk.path("rtl"))?;
    assert_eq!([paths.len(), rtl.file_list().lines().count()], [rtl.files().count(); 2]);
    assert_eq!(Sources::read_from(&desk.path("rtl"))?, rtl);
    let _: SourcesError = Sources::read_from(&desk.path("missing")).unwrap_err();
    Ok(())
}

#[test]
fn the_model_transforms_and_is_judged() -> TestResult {
    let config = Config::new(Core::Iterative, 64, &[])?;
    let (mut model, mut accuracy) = (Model::new(&config), Accuracy::default());
    let kinds = [
        Signal::Noise,
        Signal::FullNoise,
        Signal::Tone,
        Signal::Square,
        Signal::Impulse,
        Signal::Mixed,
    ];
    assert!(Signal::ALL.starts_with(&kinds) && kinds[0].is_noise());

    let mut frame = Signal::Noise.frame(64, 16, 1, 0);
    let exact = Vec::from_iter(
        direct_dft(&floats(&frame), Direction::Forward)
            .iter()
            .map(|bin| bin / 64.0),
    );
    let saturated: &[bool] = model.transform(&mut frame, Direction::Forward)?;
    assert_eq!(
        (saturated, accuracy.add(&config, &frame, &exact)),
        (&[false; 64][..], None)
    );
    assert!(accuracy.rms_error() < accuracy.max_error() && accuracy.max_error() < accuracy.peak());
    assert!(accuracy.sqnr_db() > Some(60.0) && accuracy.rms_bound().is_none());
    // The rms bound needs eight such frames.
    let mut longer = Accuracy::default();
    (0..8).for_each(|_| assert_eq!(longer.add(&config, &frame, &exact), None));
    assert!(
        longer
            .rms_bound()
            .is_some_and(|bound| (longer.rms_error()..0.5).contains(&bound))
    );
    frame[3] += 100;
    let excess = accuracy.add(&config, &frame, &exact);
    assert!(matches!(excess, Some(Excess { bin: 3, error, bound, .. }) if error > bound));

    assert!(matches!(
        model.transform(&mut frame[..3], Direction::Inverse),
        Err(FrameError::Size(3))
    ));
    frame[5] = Sample::from(1 << 20);
    assert!(matches!(
        model.transform(&mut frame, Direction::Inverse),
        Err(FrameError::Range { index: 5, value: _ })
    ));
    Ok(())
}

#[test]
fn samples_are_written_and_read() -> TestResult {
    let desk = Desk::new();
    let mut writer = Writer::create(&desk.path("a.cf32"), &[])?;
    writer.write(&[Complex64::new(0.5, -0.25)])?;
    writer.finish()?;
    let file = OutputFile::create(&desk.path("a.bin"), &[])?;
    fs::copy(desk.path("a.cf32"), file.temp_path())?;
    file.commit()?;

    let mut options = ReadOptions::default();
    (options.columns, options.channel, options.iq, options.raw) = (None::<String>, None::<usize>, false, false);
    (options.format, options.full_scale) = (Some(Format::Cf32), Some(1.0));
    let (mut reader, mut samples) = (Reader::open(&desk.path("a.bin"), &options, 8)?, Vec::new());
    assert_eq!(
        (reader.read(&mut samples, 9)?, samples),
        (1, vec![Sample::new(64, -32)])
    );
    assert_eq!(
        (reader.full_scale(), reader.sample_rate(), reader.len_hint()),
        (1.0, None::<f64>, Some(1u64))
    );
    assert_eq!(
        (reader.clipped(), reader.take_notices(), reader.paths().len()),
        (0u64, Vec::<String>::new(), 1)
    );

    for format in [
        Format::Csv,
        Format::Json,
        Format::Wav,
        Format::Npy,
        Format::Sigmf,
        Format::Cu8,
        Format::Cs8,
        Format::Cs16,
    ] {
        options.format = Some(format);
        let first =
            Reader::from_bytes("nothing", b"", &options, 8).and_then(|mut reader| reader.read(&mut Vec::new(), 1));
        let _: rtlfft_signal::Error = first.unwrap_err();
    }
    Ok(())
}

#[test]
fn a_core_is_cosimulated() -> TestResult {
    let config = Config::new(Core::Stream, 8, &[(Param::InWidth, 12)])?;
    Frame::check_shape(&config, 8, 0)?;
    let frame = |flaw: Option<Flaw>| {
        let mut frame = Frame::new(Signal::Tone.frame(8, 12, 1, 0), Direction::Forward);
        (frame.prefix, frame.gap, frame.flaw) = (0, Some((2, 3)), flaw);
        frame
    };
    let _ = Flaw::Setting(1u32);
    let mut options = RunOptions::default();
    (options.seed, options.pause_percent, options.stall_percent) = (2u64, 10u32, 10u32);
    (options.reset_after, options.noise_like, options.trace) = (Some(5u64), false, None::<PathBuf>);

    let bench = Bench::build_from(&config, &Sources::embedded(), false)?;
    let Report {
        failure,
        frames,
        model_mismatches,
        saturated_samples,
        accuracy,
        ..
    } = Bench::build(&config)?.run([frame(None), frame(Some(Flaw::Tlast(2)))], &options)?;
    assert_eq!(
        (failure, frames, model_mismatches, saturated_samples),
        (None::<Failure>, 2u64, 0u64, 0u64)
    );
    assert!(accuracy.max_error() < 2.0);
    let Timing { latency, period, .. } = bench.timing()?;
    assert_eq!((latency, period), (config.latency(), config.period()));

    let mut seen = Vec::new();
    let mut note = |outcome: &Outcome| {
        let Outcome {
            frame,
            prefix,
            results,
            exact,
            clocks,
            ..
        } = outcome;
        assert_eq!(
            (frame.samples.len(), frame.direction, prefix.len()),
            (8, Direction::Forward, 0)
        );
        assert_close(&floats(results), exact, 2.0);
        seen.push((
            clocks.is_some_and(|(from, to): (u64, u64)| from < to),
            outcome.input_hex() + &outcome.output_hex(),
        ));
        Ok::<_, rtlfft_cosim::Error>(())
    };
    bench.stream([Ok(frame(None))], &RunOptions::default(), &mut note)?;
    run_model(&config, [Ok(frame(None))], &RunOptions::default(), &mut note)?;
    assert_eq!((seen[0].0, seen[1].0, &seen[0].1), (true, false, &seen[1].1));
    Ok(())
}

#[test]
fn a_parallel_core_is_counted_and_has_an_ideal_twin() -> TestResult {
    let (config, rtl) = (Config::new(Core::Parallel, 16, &[])?, Sources::embedded());
    let counts = measure_counts(&config, &rtl)?;
    let Counts {
        general_rotations,
        eighth_turns,
        complex_adds,
        real_multipliers,
        real_adders,
        ..
    } = counts;
    assert_eq!(
        [general_rotations, eighth_turns, complex_adds, counts.rotations()],
        [4u64, 6, 64, 10]
    );
    assert!(counts == Counts::theory(&config) && real_multipliers < real_adders);

    let [mut ours, mut theirs] = [0; 2].map(|_| floats(&Signal::Noise.frame(16, 16, 1, 0)));
    Ideal::build(&config, &rtl)?.transform(&mut ours, Direction::Forward)?;
    Reference::default().transform(&mut theirs, Direction::Forward);
    assert_close(&ours, &theirs, 1e-6);
    Ok(())
}
