//! Each frame's shift, centred order, stripped prefixes and channels, through the commands.

use num_complex::Complex64;
use rtlfft_model::{Direction, direct_dft};
use serde_json::json;

use crate::support::*;

const MODEL: &str = "sim --engine model --points 64";

/// Frames of 64 points that fall from full scale by 12 dB each.
fn fading() -> Vec<Complex64> {
    (0..5)
        .flat_map(|n| noise(64, 32000.0 / 4f64.powi(n), n as u64))
        .collect()
}

fn spectra(samples: &[Complex64]) -> Vec<Complex64> {
    samples
        .chunks(64)
        .flat_map(|frame| direct_dft(frame, Direction::Forward))
        .collect()
}

#[test]
fn the_output_undoes_each_frames_shift_and_the_report_gives_their_range() {
    let desk = Desk::new();
    desk.write_csv("fading.csv", &fading());
    for (options, shifts) in [
        ("--block-float", [1, 4]),
        ("--shifts 5,3,1,1,1", [1, 5]),
        ("--core iterative --block-float", [1, 4]),
    ] {
        let report = desk.json(&format!(
            "sim --points 64 --input fading.csv {options} --output out.csv"
        ));
        assert_eq!([&report["least_shift"], &report["greatest_shift"]], shifts, "{options}");
        let (got, expected) = (desk.read_csv("out.csv"), spectra(&fading()));
        assert_close(&got, &expected, 40.0);
        assert_close(&got[256..], &expected[256..], 4.0);
    }
    assert!(
        desk.run(&format!("{MODEL} --input fading.csv --block-float"))
            .passed()
            .contains("1 to 4")
    );
}

#[test]
fn a_level_that_varies_gets_block_floating_point_as_advice() {
    let desk = Desk::new();
    let advises = |samples: &[Complex64], options: &str| {
        desk.write_csv("in.csv", samples);
        desk.json(&format!("{MODEL} --input in.csv {options}"))["advice"]
            .to_string()
            .contains("--block-float")
    };
    assert!(advises(&fading(), ""));
    assert!(!advises(&fading(), "--block-float") && !advises(&fading(), "--core radix2"));
    assert!(!advises(&noise(640, 32000.0, 1), ""));
    assert!(!advises(&[noise(128, 32000.0, 1), noise(1, 100.0, 2)].concat(), ""));
}

#[test]
fn a_tone_is_reported_alike_whatever_the_order_the_shift_and_the_channels() {
    let desk = Desk::new();
    let tone = tones(256, &[(-160.0, 0.05)]);
    desk.write_csv("one.csv", &tone);
    desk.write_csv(
        "two.csv",
        &tone.iter().flat_map(|&sample| [sample; 2]).collect::<Vec<_>>(),
    );
    for options in [
        "one.csv",
        "one.csv --dc-centred --block-float",
        "two.csv --channels 2 --dc-centred --shifts 3,6",
    ] {
        let strongest = &desk.json(&format!("{MODEL} --full-scale 1 --input {options}"))["strongest_bins"][0];
        assert_eq!(strongest["bin"], 54, "{options}");
        assert!(
            (strongest["dbfs"].as_f64().unwrap() + 26.02).abs() < 0.02,
            "{options}: {strongest}"
        );
    }
}

#[test]
fn centred_carriers_go_out_with_prefixes_and_come_back() {
    let desk = Desk::new();
    let carriers = noise(192, 1000.0, 1);
    desk.write_csv("carriers.csv", &carriers);
    let link = "sim --points 64 --dc-centred --block-float --strip-prefix --prefixes 20,16,16";
    desk.run(&format!("{link} --inverse --input carriers.csv --output air.csv"))
        .passed();
    assert_eq!(desk.read_csv("air.csv").len(), 244);
    let ran = desk.run(&format!("{link} --input air.csv --output back.csv"));
    assert!(!ran.stderr.contains("prefix"), "{}", ran.stderr);
    assert_close(&desk.read_csv("back.csv"), &carriers, 0.3);

    let notice = |options: &str| desk.run(&format!("{MODEL} --input air.csv {options}")).stderr;
    assert!(notice("--prefixes 16").contains("say --strip-prefix"));
    assert!(!notice("--prefixes 16 --inverse").contains("--strip-prefix"));
    assert!(notice("--strip-prefix").contains("no prefix was stripped"));
    assert!(notice("--strip-prefix --prefixes 14").contains("10 samples of a prefix, and no frame"));
}

#[test]
fn each_channel_of_a_file_feeds_one_of_the_cores() {
    let desk = Desk::new();
    let columns: Vec<_> = (0..4).map(|seed| noise(64, 30000.0, seed)).collect();
    let row = |n: usize| {
        columns
            .iter()
            .map(|column| column[n].re.to_string())
            .collect::<Vec<_>>()
            .join(",")
            + "\n"
    };
    let table = "a,b,c,d\n".to_owned() + &(0..64).map(row).collect::<String>();
    desk.write("four.csv", &table);
    let output = |options: &str| {
        desk.run(&format!("{MODEL} --raw --output out.csv --input four.csv {options}"))
            .passed();
        desk.read_csv("out.csv")
    };
    for (together, apart) in [
        (
            "--channels 4",
            &["--channel 0", "--channel 1", "--channel 2", "--channel 3"][..],
        ),
        ("--channels 2 --channel 1", &["--channel 1", "--channel 2"]),
        ("--channels 2 --iq", &["--iq --channel 0", "--iq --channel 2"]),
    ] {
        let apart: Vec<_> = apart.iter().map(|options| output(options)).collect();
        let interleaved: Vec<_> = (0..64)
            .flat_map(|bin| apart.iter().map(move |channel| channel[bin]))
            .collect();
        assert_eq!(output(together), interleaved, "{together}");
    }

    let piped = format!("{MODEL} --raw --output piped.csv --input - --channels 4");
    finish(&mut desk.command(&piped), table.as_bytes()).passed();
    assert_eq!(desk.read_csv("piped.csv"), output("--channels 4"));
    desk.run(&format!("{MODEL} --input four.csv --channels 8"))
        .assert_refused("channels 0 to 7, and it has them only to 3");
    assert!(
        desk.run(&format!("{MODEL} --input x32.csv --channels 2"))
            .stderr
            .contains("channels are interleaved")
    );
}

#[test]
fn beats_keep_every_setting_and_compare_reads_them_back() {
    let desk = Desk::new();
    for (core, lists) in [
        (
            "--channels 2 --dc-centred --strip-prefix --block-float",
            "--prefixes 3,0,8",
        ),
        ("--channels 4 --natural-output 0 --runtime-shift", "--shifts 7,2,4"),
        (
            "--channels 2 --cyclic-prefix --runtime-size",
            "--prefixes 3,5 --frame-sizes 64,16 --inverse",
        ),
    ] {
        desk.run(&format!(
            "{MODEL} {core} {lists} --frames 6 --hex-in in.hex --hex-out out.hex"
        ))
        .passed();
        desk.run(&format!("{MODEL} {core} --input in.hex --hex-in again.hex"))
            .passed();
        assert_eq!(desk.read("again.hex"), desk.read("in.hex"), "{core}");
        let report = desk.json(&format!("compare --points 64 {core} --input in.hex --results out.hex"));
        assert_eq!(
            (&report["bit_exact"], &report["compared"]),
            (&json!(true), &report["results"]),
            "{core}"
        );
    }
}

#[test]
fn compare_names_the_parameter_that_the_design_lacks() {
    let desk = Desk::new();
    for (built, meant, finding, words) in [
        (
            "--channels 2",
            "--channels 2 --dc-centred",
            "centred",
            "check DC_CENTRED",
        ),
        (
            "--dc-centred --block-float",
            "--block-float",
            "centred",
            "say --dc-centred",
        ),
        ("--inverse", "--inverse --dc-centred", "centred", "check DC_CENTRED"),
        ("--shifts 6", "--shifts 4", "gain", "bits 7:3"),
    ] {
        desk.run(&format!("{MODEL} --frames 4 {built} --hex-out out.hex"))
            .passed();
        let ran = desk.run(&format!(
            "compare --points 64 --signal noise --frames 4 {meant} --results out.hex --json"
        ));
        let report: serde_json::Value = serde_json::from_str(&ran.stdout).unwrap();
        assert_eq!(report["findings"], json!([finding]), "{meant}");
        assert!(report["advice"].to_string().contains(words), "{}", report["advice"]);
    }
}

#[test]
fn compare_recognises_block_floating_point() {
    let desk = Desk::new();
    desk.write_csv("fading.csv", &fading());
    desk.run(&format!("{MODEL} --input fading.csv --block-float --hex-out out.hex"))
        .passed();
    let ran = desk.run("compare --points 64 --input fading.csv --results out.hex");
    assert!(
        ran.status == 1 && ran.stderr.contains("say --block-float"),
        "{}",
        ran.stderr
    );
}

#[test]
fn what_cannot_be_combined_gets_one_line() {
    for (options, cause) in [
        (
            "--block-float --shifts 3",
            "--shifts needs --runtime-shift 1, but --runtime-shift must be 0 with --block-float",
        ),
        (
            "--core radix2 --shifts 3",
            "--shifts needs --runtime-shift 1, but the radix2 core has no",
        ),
        (
            "--core mixed --frame-sizes 8",
            "--frame-sizes needs --runtime-size 1, but the mixed core has no",
        ),
        (
            "--natural-output 0 --prefixes 4",
            "--prefixes needs --cyclic-prefix 1, but",
        ),
        ("--shifts 3 --in-width 3", "error: --in-width must be"),
        ("--shifts 0", "from 1 to 7, not 0; --min-shift allows less"),
        (
            "--shifts 7 --frame-sizes 64,8",
            "the shift of 8 points must be from 0 to 4, not 7",
        ),
        (
            "--core iterative --strip-prefix",
            "the iterative core has no --strip-prefix",
        ),
        ("--channels 3", "a power of two from 1 to 64"),
        (
            "--strip-prefix --cyclic-prefix 0 --inverse --prefixes 4",
            "needs --cyclic-prefix 1",
        ),
    ] {
        let ran = Desk::new().run(&format!("{MODEL} {options}"));
        ran.assert_refused(cause);
        assert_eq!(ran.stderr.lines().count(), 1, "{}", ran.stderr);
    }
}

#[test]
fn centred_has_both_spellings() {
    let desk = Desk::new();
    let [british, american] = ["centred", "centered"].map(|word| desk.run(&format!("{MODEL} --dc-{word}")).passed());
    assert!(british.contains("--dc-centred 1") && british == american, "{american}");
}
