//! Sizes with factors 3 and 5, through the commands.

use num_complex::Complex64;
use rtlfft_model::{Direction, direct_dft};
use serde_json::{Value, json};

use crate::support::*;

const ODD: &str = "--core mixed --points 45";

#[test]
fn the_output_is_numpys_fft_whatever_the_size_and_comes_back() {
    let desk = Desk::new();
    let samples = noise(90, 1000.0, 1);
    desk.write_csv("in.csv", &samples);
    let mut expected: Vec<_> = samples
        .chunks(45)
        .flat_map(|frame| direct_dft(frame, Direction::Forward))
        .collect();
    for centred in ["", "--dc-centred"] {
        let sim = format!("sim --engine model {ODD} {centred}");
        desk.run(&format!("{sim} --input in.csv --output bins.csv")).passed();
        assert_close(&desk.read_csv("bins.csv"), &expected, 3.0);
        desk.run(&format!("{sim} --inverse --input bins.csv --output back.csv"))
            .passed();
        assert_close(&desk.read_csv("back.csv"), &samples, 1.5);
        expected.chunks_mut(45).for_each(|bins| bins.rotate_right(22));
    }
}

#[test]
fn the_highest_and_the_lowest_bin_of_an_odd_size_have_their_frequencies() {
    let desk = Desk::new();
    desk.write_csv("in.csv", &tones(90, &[(22.0 * 1024.0 / 45.0, 0.5)]));
    desk.write_csv(
        "mirror.csv",
        &desk.read_csv("in.csv").iter().map(Complex64::conj).collect::<Vec<_>>(),
    );
    for (input, hertz) in [("in.csv", 22.0), ("mirror.csv", -22.0), ("in.csv --dc-centred", 22.0)] {
        let report = desk.json(&format!(
            "sim --engine model {ODD} --sample-rate 45 --input {input} --plot plot.svg"
        ));
        assert_eq!(report["strongest_bins"][0]["frequency_hz"], hertz, "{input}");
    }
}

#[test]
fn compare_finds_centring_that_was_added_or_left_out() {
    let desk = Desk::new();
    desk.write_csv("in.csv", &noise(180, 20000.0, 1));
    for direction in ["", "--inverse"] {
        let core = format!("{ODD} --raw --input in.csv {direction}");
        for (built, meant) in [("", ""), ("--dc-centred", ""), ("", "--dc-centred")] {
            desk.run(&format!("sim --engine model {core} {built} --output out.csv"))
                .passed();
            let ran = desk.run(&format!("compare {core} {meant} --results out.csv --json"));
            let report: Value = serde_json::from_str(&ran.stdout).unwrap();
            let findings = if built == meant { json!([]) } else { json!(["centred"]) };
            assert_eq!(report["findings"], findings, "{core} {built}");
            // A centred input meets other twiddles than one that was moved beforehand, and so other roundings.
            let allowed = if direction.is_empty() || built == meant {
                0.0
            } else {
                1.5
            };
            assert!(
                report["largest_difference"].as_f64().unwrap_or(0.0) <= allowed,
                "{report:#}"
            );
        }
    }
}

#[test]
fn explore_turns_to_the_mixed_core_for_such_a_size() {
    let rows = Desk::new().json("explore --points 60 --frames 8 --min-sqnr 60");
    assert_eq!((rows.as_array().unwrap().len(), &rows[0]["core"]), (1, &json!("mixed")));
    assert!(
        rows[0]["sqnr_db"].as_f64() >= Some(60.0) && rows[0]["out_width"].as_u64() < Some(16),
        "{rows}"
    );
}

#[test]
fn a_size_that_is_refused_leads_to_one_that_works() {
    for (line, cause) in [
        ("sim --points 1000", "not 1000; --core mixed takes that size"),
        (
            "synth --target xc7 --core iterative --points 1001",
            "the nearest that --core mixed takes are 1000 and 1024",
        ),
        ("count --core mixed --points 1400", "the nearest are 1350 and 1440"),
        ("export --out fft --core mixed --points 5", "from 6 to 65536"),
        ("sim --core mixed --points 65610", "from 6 to 65536"),
        ("sim --core mixed --points 0", "from 6 to 65536"),
        ("sim --core mixed --points 60 --shift 8", "from 0 to 7"),
        (
            "sim --core mixed --points 60 --prefixes 60",
            "below the frame's size (60)",
        ),
        (
            "sim --core mixed --points 60 --lanes 2",
            "the mixed core has no --lanes",
        ),
    ] {
        Desk::new().run(line).assert_refused(cause);
    }
}
