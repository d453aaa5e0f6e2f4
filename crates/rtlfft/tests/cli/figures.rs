//! The figures in `sim`'s report are those of the run that was asked for.

use num_complex::Complex64;
use serde_json::json;

use crate::support::*;

#[test]
fn the_timing_has_the_prefixes_and_the_stalls_of_the_run() {
    let desk = Desk::new();
    let timing = |engine, frames| {
        let core = "--points 64 --lanes 2 --runtime-size --cyclic-prefix --strip-prefix";
        let report = desk.json(&format!("sim --engine {engine} {core} --frames 6 {frames}"));
        ["latency_cycles", "period_cycles", "samples_per_clock"].map(|key| report[key].as_f64())
    };
    let latency = timing("verilator", "")[0].unwrap();
    for engine in ["verilator", "model"] {
        assert_eq!(
            timing(engine, "--prefixes 20,12 --inverse"),
            [latency, 40.0, 1.6].map(Some)
        );
        assert_eq!(
            timing(engine, "--prefixes 20,12"),
            [latency + 10.0, 40.0, 2.0].map(Some)
        );
        assert_eq!(timing(engine, "--frame-sizes 16")[1..], [8.0, 2.0].map(Some));
    }
    let changing = timing("verilator", "--frame-sizes 64,16");
    assert!(changing[1] > Some(40.0) && changing[2] < Some(1.0), "{changing:?}");
    assert_eq!(timing("model", "--frame-sizes 64,16")[1..], [None, None]);
}

#[test]
fn the_input_sqnr_has_the_windows_rounding() {
    let (desk, input) = (Desk::new(), noise(2048, 1000.0, 1));
    desk.write_csv("in.csv", &input);
    let report = desk.json("sim --engine model --points 256 --raw --input in.csv --window hann");
    let weight = |n: usize| 0.5 - 0.5 * (std::f64::consts::TAU * n as f64 / 256.0).cos();
    let exact = Vec::from_iter(input.iter().enumerate().map(|(n, x)| x * weight(n)));
    let lost = |x: &Complex64| (x.re - x.re.round()).powi(2) + (x.im - x.im.round()).powi(2);
    let expected =
        10.0 * (exact.iter().map(Complex64::norm_sqr).sum::<f64>() / exact.iter().map(lost).sum::<f64>()).log10();
    assert!(
        (report["input_sqnr_db"].as_f64().unwrap() - expected).abs() < 0.01,
        "{report:#}"
    );
}

#[test]
fn two_tones_are_two_peaks_however_close_and_one_tone_is_one() {
    let desk = Desk::new();
    let strongest = |bins: &[f64], options: &str| {
        desk.write_csv(
            "in.csv",
            &tones(256, &Vec::from_iter(bins.iter().map(|&bin| (4.0 * bin, 0.3)))),
        );
        let report = desk.json(&format!("sim --engine model --points 256 --input in.csv {options}"));
        let mut bins = Vec::from_iter(
            report["strongest_bins"]
                .as_array()
                .unwrap()
                .iter()
                .filter(|peak| peak["dbfs"].as_f64() > Some(-40.0))
                .map(|peak| peak["bin"].as_u64().unwrap()),
        );
        bins.sort_unstable();
        bins
    };
    for other in [21, 22, 23, 30, 148] {
        for options in ["", "--window hann", "--core spectrometer"] {
            assert_eq!(strongest(&[20.0, other as f64], options), [20, other], "{options}");
        }
    }
    for window in ["none", "hann", "hamming", "blackman-harris", "flat-top"] {
        for bin in [20.0, 20.3, 20.5] {
            assert_eq!(
                strongest(&[bin], &format!("--window {window}")).len(),
                1,
                "{window} {bin}"
            );
        }
    }
}

#[test]
fn a_long_average_shows_its_small_error() {
    let desk = Desk::new();
    let line = "sim --engine model --core spectrometer --points 256 --average 1024";
    let (report, text) = (desk.json(line), desk.run(&format!("{line} --plot p.svg")).passed());
    let shown: f64 = text
        .split(" LSB rms")
        .next()
        .unwrap()
        .rsplit(' ')
        .next()
        .unwrap()
        .parse()
        .unwrap();
    let rms = report["rms_error_lsb"].as_f64().unwrap();
    assert!(rms < 0.001 && (shown / rms - 1.0).abs() < 0.05, "{text}");
    assert!(report["error_floor_dbfs"] != json!(null) && !desk.read("p.svg").contains("error is 0"));
}
