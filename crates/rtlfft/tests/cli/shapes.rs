//! The real core and the spectrometer, through the commands.

use num_complex::Complex64;
use rtlfft_hdl::Window;
use rtlfft_model::{Direction, direct_dft};
use serde_json::{Value, json};

use crate::support::*;

const REAL: &str = "--core real --points 64";
const SPECTROMETER: &str = "--core spectrometer --points 64";

fn column(desk: &Desk, name: &str, heading: &str) -> Vec<f64> {
    desk.read(name)
        .strip_prefix(heading)
        .unwrap()
        .split_whitespace()
        .map(|row| row.parse().unwrap())
        .collect()
}

fn windowed_dft(frame: &[Complex64], window: Window) -> Vec<Complex64> {
    let weighted: Vec<_> = frame
        .iter()
        .enumerate()
        .map(|(n, x)| x * window.value(n, frame.len()))
        .collect();
    direct_dft(&weighted, Direction::Forward)
}

#[test]
fn the_real_core_writes_and_reads_the_bins_that_numpy_does() {
    let desk = Desk::new();
    desk.run(&format!("sim --engine model {REAL} --input x512.csv --output bins.csv"))
        .passed();
    let samples = desk.read_csv("x512.csv");
    let expected: Vec<_> = samples
        .chunks(64)
        .flat_map(|frame| direct_dft(frame, Direction::Forward)[..33].to_vec())
        .collect();
    assert_close(&desk.read_csv("bins.csv"), &expected, 0.01);
    desk.run(&format!(
        "sim --engine model {REAL} --inverse --shift 2 --input bins.csv --output back.csv"
    ))
    .passed();
    assert_close(&desk.read_csv("back.csv"), &samples, 0.001);

    desk.write_csv("packed.csv", &noise(66, 100.0, 1));
    let ran = desk.run(&format!("sim --engine model {REAL} --inverse --input packed.csv"));
    assert_eq!(
        ran.stderr.matches("are ignored; a frame is 33 bins").count(),
        1,
        "{}",
        ran.stderr
    );
}

#[test]
fn a_real_signal_is_pointed_to_the_real_core_and_a_complex_one_is_refused_by_it() {
    let desk = Desk::new();
    desk.write_csv("complex.csv", &noise(64, 100.0, 1));
    let run = |options: &str| desk.run(&format!("sim --engine model {options}"));
    assert!(run("--points 64 --input x512.csv").stderr.contains("--core real"));
    assert!(
        run(&format!("{SPECTROMETER} --input x512.csv"))
            .stderr
            .contains("--real-input")
    );
    assert!(
        !run("--points 64 --channels 2 --input x512.csv")
            .stderr
            .contains("--core real")
    );
    assert_eq!(
        run("--points 64 --input complex.csv").stderr + &run(&format!("{REAL} --input x512.csv")).stderr,
        ""
    );
    run(&format!("{REAL} --input complex.csv")).assert_refused("has imaginary components");
}

#[test]
fn a_window_on_another_core_is_applied_to_its_input() {
    let desk = Desk::new();
    let ran = desk.run("sim --engine model --points 512 --shift 7 --window hamming --input x512.csv --output out.csv");
    assert!(ran.passed().contains("hamming window, which takes 5.4 dB"));
    assert_close(
        &desk.read_csv("out.csv"),
        &windowed_dft(&desk.read_csv("x512.csv"), Window::Hamming),
        0.02,
    );
}

#[test]
fn the_spectrometer_writes_one_column_of_mean_powers_or_decibels() {
    let desk = Desk::new();
    let samples = noise(64 * 9, 30000.0, 1);
    desk.write_csv("in.csv", &samples);
    for &window in Window::ALL {
        let spectra: Vec<_> = samples.chunks(64).map(|frame| windowed_dft(frame, window)).collect();
        let mean = |at: usize| {
            spectra[at / 64 * 4..][..4]
                .iter()
                .map(|bins| bins[at % 64].norm_sqr())
                .sum::<f64>()
                / 4.0
        };
        let line = format!("sim --engine model {SPECTROMETER} --window {window} --average 4 --input in.csv");
        assert!(
            desk.run(&format!("{line} --output p.csv"))
                .stderr
                .contains("1 frame of a group of 4 gave no spectrum")
        );
        desk.run(&format!("{line} --decibels --output db.csv")).passed();
        let (powers, decibels) = (column(&desk, "p.csv", "power\n"), column(&desk, "db.csv", "db\n"));
        assert_eq!((powers.len(), decibels.len()), (128, 128));
        for at in 0..128 {
            assert!((powers[at] * 4f64.powi(21) / mean(at) - 1.0).abs() < 1e-3, "{window}");
            assert!((decibels[at] - 10.0 * powers[at].log10()).abs() < 0.02, "{window}");
        }
    }
    desk.run(&format!("sim --engine model {SPECTROMETER} --frames 1 --output p.json"))
        .passed();
    assert!(serde_json::from_str::<Vec<f64>>(&desk.read("p.json")).is_ok_and(|powers| powers.len() == 64));
}

#[test]
fn a_tone_has_its_own_level_and_frequency_through_any_window() {
    let desk = Desk::new();
    let tone = tones(1024, &[(160.0, 0.5)]);
    desk.write_csv("complex.csv", &tone);
    desk.write_csv("real.csv", &tone.iter().map(|x| x.re.into()).collect::<Vec<_>>());
    for (window, input) in Window::ALL
        .iter()
        .flat_map(|window| [(window, "complex.csv --dc-centred"), (window, "real.csv --real-input")])
    {
        let line = format!(
            "sim --engine model {SPECTROMETER} --window {window} --sample-rate 64000 --full-scale 1 --input {input}"
        );
        let strongest = &desk.json(&format!("{line} --average 4 --plot plot.svg"))["strongest_bins"][0];
        assert!(
            strongest["frequency_hz"] == 10000.0 && (strongest["dbfs"].as_f64().unwrap() + 6.02).abs() < 0.02,
            "{line}: {strongest}"
        );
        assert!(
            ["frequency, kHz", "time, ms"]
                .iter()
                .all(|label| desk.read("plot.svg").contains(label))
        );
        desk.run(&format!("{line} --average 16 --plot plot.svg")).passed();
        assert!(!desk.read("plot.svg").contains("time, ms"));
    }
}

#[test]
fn beats_go_back_in_and_compare_finds_an_offset_or_damage() {
    let desk = Desk::new();
    for (core, lists) in [
        (format!("{REAL} --in-width 8"), ""),
        (format!("{REAL} --lanes 4 --inverse"), ""),
        (format!("{SPECTROMETER} --dc-centred"), "--average 2 --peak-hold"),
        (
            format!("{SPECTROMETER} --real-input --lanes 4 --decibels"),
            "--average 2",
        ),
    ] {
        desk.run(&format!(
            "sim --engine model {core} {lists} --frames 8 --hex-in in.hex --hex-out out.hex"
        ))
        .passed();
        let beats: Vec<_> = desk.read("out.hex").lines().map(str::to_owned).collect();
        let compare = |beats: &[String]| -> Value {
            desk.write("got.hex", beats.join("\n"));
            serde_json::from_str(
                &desk
                    .run(&format!("compare {core} --input in.hex --results got.hex --json"))
                    .stdout,
            )
            .unwrap()
        };
        assert_eq!(compare(&beats)["passed"], true, "{core}");
        assert_eq!(compare(&beats[3..])["findings"], json!(["offset"]), "{core}");
        let mut damaged = beats.clone();
        damaged.swap(20, 21);
        assert_eq!(
            (&compare(&damaged)["passed"], &compare(&damaged)["findings"]),
            (&json!(false), &json!([])),
            "{core}"
        );

        let raw = if core.contains("real ") { "--raw" } else { "" };
        desk.run(&format!(
            "sim --engine model {core} --input in.hex {raw} --output out.csv"
        ))
        .passed();
        assert_eq!(
            desk.json(&format!("compare {core} --input in.hex --results out.csv"))["bit_exact"],
            true,
            "{core}"
        );
    }
}

#[test]
fn explore_tries_both_builds_and_searches_only_the_widths_that_a_core_has() {
    let rows = Desk::new().json("explore --core real,spectrometer --points 64 --window hann --frames 4 --min-sqnr 70");
    let builds: Vec<_> = rows
        .as_array()
        .unwrap()
        .iter()
        .map(|row| format!("{} {} {}", row["core"], row["iterative"], row["reuse"]))
        .collect();
    assert_eq!(
        builds,
        [
            r#""real" 0 1"#,
            r#""real" 1 1"#,
            r#""real" 1 4"#,
            r#""spectrometer" 0 1"#,
            r#""spectrometer" 1 1"#,
            r#""spectrometer" 1 4"#
        ]
    );
    assert!(
        rows.as_array()
            .unwrap()
            .iter()
            .all(|row| row["sqnr_db"].as_f64() >= Some(70.0) && row["twiddle_width"].as_u64() < Some(18))
    );
}

#[test]
fn explore_holds_a_row_only_against_those_for_the_same_job() {
    let rows =
        Desk::new().json("explore --core spectrometer,real --points 64 --frames 2 --window none,hann --inverse 0,1");
    assert!(
        rows.as_array()
            .unwrap()
            .iter()
            .map(|row| &row["unbeaten"])
            .eq([true; 4].map(Value::from).iter()),
        "{rows}"
    );
}

#[test]
fn what_a_core_cannot_do_gets_one_line() {
    for (line, cause) in [
        (
            "sim --core real --points 16 --lanes 4",
            "from 1 to 2 for the real core, not 4",
        ),
        ("sim --core real --lanes 2 --iterative", "0 with more than one lane"),
        ("sim --core real --inverse --window hann", "--inverse takes bins"),
        (
            "sim --core spectrometer --shift 3",
            "the spectrometer core has no --shift",
        ),
        ("sim --core spectrometer --inverse", "no --inverse"),
        (
            "sim --core spectrometer --real-input --dc-centred",
            "0 with --dc-centred",
        ),
        ("sim --core spectrometer --window kaiser", "one of none, hann,"),
        ("sim --core spectrometer --average 3", "a power of two"),
        ("sim --core spectrometer --average 8 --max-log2-frames 2", "at most 4"),
        (
            "sim --core spectrometer --engine model --points 64 --average 16 --input x512.csv",
            "a group needs 16 frames, and the input has 8; --average sets",
        ),
        ("sim --average 4", "need --core spectrometer"),
        ("export --out fft --window hann", "the stream core has no --window"),
    ] {
        let ran = Desk::new().run(line);
        ran.assert_refused(cause);
        assert_eq!(ran.stderr.lines().count(), 1, "{}", ran.stderr);
    }
}
