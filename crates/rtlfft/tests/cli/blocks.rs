//! The blocks, and the spectrometer behind a framer, through the commands.

use num_complex::Complex64;

use crate::support::*;

const SIM: &str = "sim --engine model";

#[test]
fn a_signal_comes_back_through_a_framer_and_an_overlap_add_in_its_own_units() {
    let (desk, samples) = (Desk::new(), noise(203, 0.4, 1));
    desk.write_csv("in.csv", &samples);
    let sine = "--points 32 --hop 16 --window sine --full-scale 1";
    let cut = desk.run(&format!(
        "{SIM} --core framer {sine} --out-width 20 --input in.csv --output frames.csv"
    ));
    assert!(
        cut.stderr.contains("the last 11 samples did not complete a frame"),
        "{}",
        cut.stderr
    );
    assert!(cut.passed().contains("a frame every 32 cycles; samples per clock: 0.5"));
    assert_eq!(desk.read_csv("frames.csv").len(), 11 * 32);

    let join = format!("{SIM} --core overlap-add {sine} --shift 1 --input frames.csv --output out.csv --plot out.svg");
    let joined = desk.run(&join);
    assert!(
        joined.stderr.contains("the sum's last 16 samples stayed inside"),
        "{}",
        joined.stderr
    );
    joined.passed();
    assert_close(&desk.read_csv("out.csv")[16..], &samples[16..11 * 16], 1e-4);
}

#[test]
fn an_overlap_add_that_saturates_is_given_a_shift() {
    let desk = Desk::new();
    desk.write("high.csv", "0.75,0\n".repeat(64));
    let run = desk.run(&format!(
        "{SIM} --core overlap-add --points 8 --hop 2 --full-scale 1 --input high.csv"
    ));
    let words = run.passed();
    assert!(words.contains("the output saturated; use --shift 2"), "{words}");
}

#[test]
fn a_filter_bank_that_saturates_is_given_a_scale_that_mends_it() {
    let desk = Desk::new();
    desk.write("high.csv", "0.99,0\n".repeat(64));
    let sim = format!("{SIM} --core framer --points 8 --taps 2 --input high.csv --full-scale");
    let words = desk.run(&format!("{sim} 1")).passed();
    assert!(
        words.contains("the sum of the taps saturated; use --full-scale 2"),
        "{words}"
    );
    assert_eq!(desk.json(&format!("{sim} 2"))["saturated_samples"], 0);
}

#[test]
fn frames_counts_the_frames_that_a_framer_cuts() {
    let desk = Desk::new();
    let options = "--points 16 --hop 3 --taps 2 --frames 5 --input x512.csv --output frames.csv";
    assert_eq!(desk.json(&format!("{SIM} --core framer {options}"))["frames"], 5);
    assert_eq!(desk.read_csv("frames.csv").len(), 5 * 16);
}

#[test]
fn a_transpose_writes_each_whole_matrix_by_columns() {
    let desk = Desk::new();
    desk.write_csv(
        "in.csv",
        &Vec::from_iter((0..37).map(|n| Complex64::new(n.into(), -1.0))),
    );
    let ran = desk.run(&format!(
        "{SIM} --core transpose --points 8 --rows 4 --inverse --input in.csv --output out.csv"
    ));
    assert!(
        ran.stderr.contains("the last 1 frame of a matrix of 4 gave no output") && !ran.stderr.contains("padded"),
        "{}",
        ran.stderr
    );
    ran.passed();
    let columns = (0..32).map(|n| Complex64::new((n % 4 * 8 + n / 4).into(), -1.0));
    assert_eq!(desk.read_csv("out.csv"), Vec::from_iter(columns));
}

#[test]
fn a_tone_has_its_own_level_through_any_filter_bank() {
    let desk = Desk::new();
    desk.write_csv("in.csv", &tones(2048, &[(9.0 * 16.0, 0.5)]));
    for options in [
        "--taps 2",
        "--taps 3 --window flat-top --hop 20",
        "--taps 16 --window none",
        "--window sine",
    ] {
        let sim = format!("{SIM} --core spectrometer --points 64 {options} --input in.csv --full-scale 1 --plot a.svg");
        let peak = &desk.json(&sim)["strongest_bins"][0];
        assert!(
            peak["bin"] == 9 && (peak["dbfs"].as_f64().unwrap() + 6.02).abs() < 0.02,
            "{options}: {peak}"
        );
    }
}

#[test]
fn compare_and_explore_take_each_block() {
    let desk = Desk::new();
    for block in [
        "framer --points 16 --hop 6 --taps 2",
        "overlap-add --points 16 --hop 1 --window hann",
        "transpose --points 16 --rows 4",
        "spectrometer --points 16 --hop 8",
    ] {
        let input = format!("--core {block} --input x512.csv");
        desk.run(&format!("{SIM} {input} --hex-in in.hex --hex-out out.hex --plot a.svg"))
            .passed();
        let again = format!("compare --core {block} --input in.hex --results out.hex");
        assert_eq!(desk.json(&again)["bit_exact"], true, "{block}");
        assert_eq!(
            desk.json(&format!("explore {input} --in-width 12,16"))
                .as_array()
                .unwrap()
                .len(),
            2
        );
    }
}

#[test]
fn what_is_out_of_range_is_refused_with_its_limit() {
    let desk = Desk::new();
    for (options, cause) in [
        ("framer --hop 0", "--hop must be from 1 to 1024, not 0"),
        ("overlap-add --points 64 --hop 65", "--hop must be from 1 to 64, not 65"),
        (
            "spectrometer --lanes 4 --hop 6",
            "--hop must be a multiple of 4 up to 1024",
        ),
        (
            "framer --points 60",
            "for the framer core, not 60; the nearest are 32 and 64",
        ),
        ("framer --taps 17", "--taps must be from 1 to 16"),
        (
            "framer --points 65536 --channels 32 --taps 3",
            "from 1 to 2 (the taps of all channels span at most 4194304",
        ),
        ("transpose --rows 48", "--rows must be a power of two from 2 to 4096"),
        (
            "transpose --points 65536 --channels 2",
            "from 2 to 32 (a matrix holds at most 4194304 samples), not 64",
        ),
        (
            "transpose --points 65536 --channels 64 --rows 2",
            "a matrix holds at most 4194304 samples",
        ),
        ("stream --hop 4", "the stream core has no --hop"),
        (
            "framer --points 256 --taps 4 --input x512.csv",
            "the first frame needs 1024 samples, and the input has 512",
        ),
        (
            "transpose --points 64 --input x512.csv",
            "a matrix needs 64 frames, and the input has 8; --rows sets that number",
        ),
    ] {
        desk.run(&format!("{SIM} --core {options}")).assert_refused(cause);
    }
}
