//! What the report and the plot say about a signal.

use num_complex::Complex64;
use serde_json::{Value, json};

use crate::support::*;

const SIM: &str = "sim --engine model --input in.csv";

fn report(samples: &[Complex64], options: &str) -> Value {
    let desk = Desk::new();
    desk.write_csv("in.csv", samples);
    desk.json(&format!("{SIM} {options}"))
}

fn strongest(report: &Value) -> Vec<u64> {
    report["strongest_bins"]
        .as_array()
        .unwrap()
        .iter()
        .map(|peak| peak["bin"].as_u64().unwrap())
        .collect()
}

#[test]
fn a_narrow_capture_in_a_wide_format_is_told_its_bits() {
    let desk = Desk::new();
    let components = noise(4096, 2047.0, 1).into_iter().flat_map(|x| [x.re, x.im]);
    desk.write(
        "in.cs16",
        components
            .flat_map(|component| (component as i16).to_le_bytes())
            .collect::<Vec<_>>(),
    );
    let line = "sim --engine model --in-width 12 --input in.cs16";
    let lossy = desk.json(line);
    // Eight bits of even noise.
    assert!(
        (lossy["input_sqnr_db"].as_f64().unwrap() - 48.2).abs() < 0.3,
        "{lossy:#}"
    );
    assert!(
        lossy["advice"][0]
            .as_str()
            .unwrap()
            .contains("--bits 12 or --full-scale 2048")
    );
    assert!(!lossy["advice"].to_string().contains("--shift") && lossy["suggested_shift"].is_null());
    assert!(desk.json(&format!("{line} --bits 12"))["input_sqnr_db"].is_null());
}

#[test]
fn a_signal_that_rounds_to_nothing_does_not_pass_but_silence_does() {
    let desk = Desk::new();
    desk.write("in.csv", "1e-12\n-1e-12\n");
    for command in ["sim --engine model", "sim --core ideal", "explore"] {
        let ran = desk.run(&format!("{command} --points 8 --input in.csv --full-scale 1"));
        assert!(
            ran.status == 1 && ran.stderr.contains("every sample rounds to 0"),
            "{command}: {}",
            ran.stderr
        );
    }
    assert_eq!(report(&[0.0.into(); 4], "")["passed"], true);
}

#[test]
fn a_hidden_tone_gets_advice_that_shows_it() {
    let signal = tones(4096, &[(100.0, 0.9), (300.0, 1e-5)]);
    let hiding = report(&signal, "");
    let advice = hiding["advice"][0].as_str().unwrap();
    assert!(
        advice.contains("bin 300 at -100.") && advice.contains("--out-width 21 --shift 5"),
        "{advice}"
    );
    assert_eq!(
        (strongest(&hiding), &hiding["largest_spur_bin"]),
        (vec![100], &json!(300))
    );
    assert!((hiding["largest_spur_dbfs"].as_f64().unwrap() + 100.0).abs() < 0.5);
    assert_eq!(strongest(&report(&signal, "--out-width 21 --shift 5"))[..2], [100, 300]);
}

#[test]
fn a_pure_tone_hides_nothing_unless_the_twiddles_are_coarse() {
    let cosine: Vec<_> = tones(1024, &[(100.0, 0.9)]).iter().map(|x| x.re.into()).collect();
    assert_eq!(report(&cosine, "")["advice"], json!([]));
    let coarse = report(
        &tones(1024, &[(37.0, 0.9), (300.0, 1e-4), (549.0, 1e-4)]),
        "--twiddle-width 8",
    );
    assert!(!coarse["advice"].to_string().contains("--out-width"), "{coarse:#}");
}

#[test]
fn noise_has_the_floor_of_its_rms_error_and_hides_nothing() {
    let report = report(&noise(1024, 30000.0, 2), "--shift 7");
    let floor = 10.0 * (2.0 * (report["rms_error_lsb"].as_f64().unwrap() / 32768.0).powi(2)).log10();
    assert!((report["error_floor_dbfs"].as_f64().unwrap() - floor).abs() < 1e-9);
    assert_eq!((strongest(&report), &report["advice"]), (vec![], &json!([])));
}

#[test]
fn a_tones_skirt_has_no_peaks_but_another_tone_on_it_is_one() {
    for (frames, width) in [(1, 16), (1, 10), (5, 12), (20, 16)] {
        let options = format!("--in-width {width}");
        assert_eq!(
            strongest(&report(&tones(1024 * frames, &[(100.4, 0.9)]), &options)),
            [100]
        );
        assert_eq!(
            strongest(&report(
                &tones(1024 * frames, &[(100.4, 0.9), (130.0, 0.025)]),
                &options
            )),
            [100, 130]
        );
    }
}

#[test]
fn a_recording_gives_the_frequency_on_the_air() {
    let desk = Desk::new();
    let components = tones(1024, &[(-100.0, 0.5)])
        .into_iter()
        .flat_map(|x| [x.re as f32, x.im as f32]);
    desk.write(
        "in.sigmf-data",
        components.flat_map(f32::to_le_bytes).collect::<Vec<_>>(),
    );
    let global = json!({ "core:datatype": "cf32_le", "core:sample_rate": 1_024_000 });
    desk.write(
        "in.sigmf-meta",
        json!({ "global": global, "captures": [{ "core:sample_start": 0, "core:frequency": 433e6 }] }).to_string(),
    );
    let peak = &desk.json("sim --engine model --input in.sigmf-meta")["strongest_bins"][0];
    assert_eq!(
        (&peak["frequency_hz"], &peak["air_frequency_hz"]),
        (&json!(-100e3), &json!(432.9e6))
    );
}

#[test]
fn a_plot_draws_nothing_above_the_data_and_no_floor_under_zeros() {
    let desk = Desk::new();
    desk.write_csv("in.csv", &tones(1024, &[(100.0, 0.9), (300.0, 0.9)]));
    desk.run(&format!("{SIM} --plot plot.png")).passed();
    let mut picture = png::Decoder::new(std::io::Cursor::new(std::fs::read(desk.path("plot.png")).unwrap()))
        .read_info()
        .unwrap();
    let mut pixels = vec![0; picture.output_buffer_size().unwrap()];
    let width = picture.next_frame(&mut pixels).unwrap().width as usize;
    // The key is on the right. Everything else but the data is grey.
    let rows = pixels.chunks(3 * width).map(|row| {
        row.chunks(3)
            .take(900)
            .map(|pixel| i32::from(pixel[2]) - i32::from(pixel[0]))
    });
    let top = |is_ink: fn(i32) -> bool| rows.clone().position(|mut row| row.any(is_ink)).unwrap();
    let (exact, core) = (top(|blueness| blueness < -40), top(|blueness| blueness > 40));
    assert!(
        exact >= core && exact - core < 8,
        "rustfft reaches row {exact}, and the core row {core}"
    );

    desk.run(&format!("{SIM} --plot plot.svg")).passed();
    let svg = desk.read("plot.svg");
    assert!(svg.contains("core is 0") && svg.contains("stroke-linejoin=\"round\""));
    let marks = |tag: &str, colour: &str| {
        svg.lines()
            .filter(|line| line.starts_with(tag) && line.contains(colour))
            .count()
    };
    assert_eq!((marks("<circle", "#0072B2"), marks("<polyline", "#0072B2")), (2, 0));
    assert!(marks("<circle", "#009E73") > 0);
}

#[test]
fn a_plot_of_silence_has_no_scale_of_levels() {
    let desk = Desk::new();
    desk.write_csv("in.csv", &[Complex64::ZERO; 16]);
    desk.run(&format!("{SIM} --points 16 --plot plot.svg")).passed();
    let svg = desk.read("plot.svg");
    // Only the labels of a vertical axis end at their anchor.
    assert!(
        svg.contains("core is 0") && !svg.contains("text-anchor=\"end\""),
        "{svg}"
    );
}
