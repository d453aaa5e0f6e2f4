use num_complex::Complex64;
use serde_json::{Value, json};

use crate::support::*;

pub const N: usize = 64;
const CORE: &str = "--points 64 --raw --input in.csv";

pub fn desk_with(input: &[Complex64]) -> Desk {
    let desk = Desk::new();
    desk.write_csv("in.csv", input);
    desk
}

/// What the core gives with these options.
pub fn results(desk: &Desk, options: &str) -> Vec<Complex64> {
    desk.run(&format!("sim --engine model {CORE} {options} --output out.csv"))
        .passed();
    desk.read_csv("out.csv")
}

pub fn compare(desk: &Desk, options: &str, results: &[Complex64]) -> Value {
    desk.write_csv("results.csv", results);
    let ran = finish(
        desk.command(&format!("compare {CORE} {options} --results results.csv --json"))
            .env("PATH", ""),
        b"",
    );
    let report: Value = serde_json::from_str(&ran.stdout).expect(&ran.stderr);
    assert_eq!(ran.status, i32::from(report["passed"] != true));
    report
}

pub fn reordered(results: &[Complex64], bin_at: fn(usize) -> usize) -> Vec<Complex64> {
    (0..results.len())
        .map(|index| results[index / N * N + bin_at(index % N)])
        .collect()
}

pub fn map_components(results: &[Complex64], change: impl Fn(f64) -> f64) -> Vec<Complex64> {
    results
        .iter()
        .map(|x| Complex64::new(change(x.re), change(x.im)))
        .collect()
}

#[test]
fn each_cause_is_found_alone_and_among_all_the_others() {
    assert_mixes_are_found(|causes| causes <= 1 || causes == 7);
}

#[test]
#[ignore = "slow, so it runs weekly"]
fn every_mix_of_causes_is_found_and_no_other() {
    assert_mixes_are_found(|_| true);
}

/// `is_tried` gets the number of causes in a mix.
fn assert_mixes_are_found(is_tried: fn(u32) -> bool) {
    const CAUSES: [&str; 7] = [
        "gain",
        "bit-reversed",
        "centred",
        "direction",
        "parts-swapped",
        "offset",
        "wrapped",
    ];
    let desk = desk_with(&noise(4 * N, 30000.0, 1));
    // At a shift of 3, one component in 17 saturates.
    let cores = ["--shift 3", "--shift 1"]
        .map(|shift| ["", "--inverse"].map(|way| results(&desk, &format!("{shift} {way} --out-width 20"))));
    for mix in (0..1u32 << CAUSES.len()).filter(|mix| is_tried(mix.count_ones())) {
        let has = |cause: &str| mix >> CAUSES.iter().position(|known| *known == cause).unwrap() & 1 == 1;
        let mut got = map_components(
            &cores[usize::from(has("gain"))][usize::from(has("direction"))],
            |component| match has("wrapped") {
                true => (component as i64 as i16).into(),
                false => component.clamp(-32768.0, 32767.0),
            },
        );
        if has("centred") {
            got = reordered(&got, |position| position ^ (N / 2));
        }
        if has("bit-reversed") {
            got = reordered(&got, |position| position.reverse_bits() >> (usize::BITS - N.ilog2()));
        }
        if has("parts-swapped") {
            got.iter_mut().for_each(|x| *x = Complex64::new(x.im, x.re));
        }
        let report = compare(&desk, "--shift 3", &got[if has("offset") { 21 } else { 0 }..4 * N - 9]);
        let causes: Vec<_> = CAUSES.into_iter().filter(|cause| has(cause)).collect();
        assert_eq!(
            (&report["findings"], &report["differences"]),
            (&json!(causes), &json!(0)),
            "{report:#}"
        );
        assert_eq!(report["bit_exact"], causes.iter().all(|cause| *cause == "offset"));
        assert_eq!(report["passed"], causes.is_empty());
    }
}

#[test]
fn a_gain_is_given_in_words_with_its_likely_cause() {
    let desk = desk_with(&noise(2 * N, 1000.0, 2));
    let right = results(&desk, "");
    for (got, words) in [
        (
            results(&desk, "--shift 4"),
            "4 times too large: check SHIFT, which acts as 4 and not 6",
        ),
        (
            map_components(&right, |component| (component / 2.0).floor()),
            "2 times too small: check SHIFT",
        ),
        (
            map_components(&right, |component| (component * 11.3).round()),
            "no SHIFT does that",
        ),
    ] {
        let report = compare(&desk, "", &got);
        assert_eq!(report["findings"], json!(["gain"]));
        assert!(report["advice"][0].as_str().unwrap().contains(words), "{report:#}");
    }
    desk.write_csv("right.csv", &right);
    let ran = desk.run("compare --points 64 --input in.csv --results right.csv");
    assert!(ran.stdout.contains("32 times too small: say --raw"), "{}", ran.stdout);
}

#[test]
fn no_cause_is_claimed_that_the_data_does_not_bear_out() {
    let tone = map_components(&tones(4 * N, &[(80.0, 20000.0)]), f64::round);
    for input in [noise(4 * N, 30000.0, 3), tone] {
        let desk = desk_with(&input);
        let right = results(&desk, "");
        let changed = |by: f64| {
            right
                .iter()
                .enumerate()
                .map(|(n, x)| if n == 70 { x + by } else { *x })
                .collect::<Vec<_>>()
        };
        for got in [
            changed(1.0),
            changed(9000.0),
            noise(4 * N, 3000.0, 4),
            noise(4 * N, 2.0, 5),
            vec![0.0.into(); 4 * N],
            vec![32767.0.into(); N],
        ] {
            let report = compare(&desk, "", &got);
            assert_eq!(
                (&report["findings"], &report["bit_exact"]),
                (&json!([]), &json!(false)),
                "{report:#}"
            );
            let first = got.iter().zip(&right).position(|(got, right)| got != right).unwrap();
            let expected = json!({ "sample": first, "got": [got[first].re, got[first].im], "due": [right[first].re, right[first].im] });
            assert_eq!(report["first_differences"][0], expected);
        }
    }
}

#[test]
fn damage_is_not_explained_away() {
    let tone = |size| map_components(&tones(4 * N, &[(48.0, size)]), f64::round);
    let check = |input: &[Complex64], options: &str, damage: fn(&mut Vec<Complex64>)| {
        let desk = desk_with(input);
        let mut got = results(&desk, options);
        damage(&mut got);
        let report = compare(&desk, options, &got);
        assert_eq!(
            (&report["findings"], &report["bit_exact"]),
            (&json!([]), &json!(false)),
            "{report:#}"
        );
    };
    check(&noise(N, 20000.0, 8), "", |got| got[N / 2..].fill(0.0.into()));
    check(&tone(23000.0), "", |got| got[33] += 8192.0);
    check(&tone(23000.0), "", |got| {
        got.truncate(3 * N - 9);
        got[2 * N..].fill(0.0.into());
    });
    let cosine: Vec<_> = tone(90.0).iter().map(|x| x.re.into()).collect();
    check(&cosine, "--in-width 8", |got| got.iter_mut().for_each(|x| *x += 5.0));
}

#[test]
fn either_capture_may_start_and_end_in_mid_frame() {
    let input = noise(200 * N, 30000.0, 6);
    let desk = desk_with(&input);
    let right = results(&desk, "");
    let check = |got: &[Complex64], offset: i64, input_offset: u64| {
        let report = compare(&desk, "", got);
        assert_eq!(
            (&report["findings"], &report["bit_exact"]),
            (&json!(["offset"]), &json!(true)),
            "{report:#}"
        );
        assert_eq!(
            (&report["offset"], &report["input_offset"]),
            (&json!(offset), &json!(input_offset))
        );
    };
    check(&right[12345..12400], 12345, 0);
    check(
        &[vec![0.0.into(); 150], noise(3, 99.0, 7), right[..100].to_vec()].concat(),
        -153,
        0,
    );
    desk.write_csv("in.csv", &input[2 * N + 20..8 * N + 5]);
    check(&right[30..7 * N + 11], 30 - 3 * N as i64, 44);
    desk.write_csv("in.csv", &input[..2 * N + 5]);
    let report = compare(&desk, "", &right[..4 * N]);
    assert_eq!((&report["passed"], &report["compared"]), (&json!(true), &json!(2 * N)));
}

#[test]
fn the_beats_that_sim_writes_need_only_the_cores_options() {
    let desk = Desk::new();
    for (core, frames) in [
        (
            "--points 64 --lanes 4 --in-width 12 --out-width 19 --runtime-size 1 --cyclic-prefix 1",
            "--frame-sizes 16,64 --prefixes 4,0,8 --inverse",
        ),
        ("--points 32 --natural-output 0", ""),
        ("--radix 4 --points 16 --in-width 7", "--signal tone"),
    ] {
        desk.run(&format!(
            "sim --engine model {core} {frames} --frames 6 --hex-in in.hex --hex-out out.hex"
        ))
        .passed();
        let report = desk.json(&format!(
            "compare {core} --input in.hex --results out.hex --plot plot.svg"
        ));
        assert_eq!(
            (&report["bit_exact"], &report["compared"]),
            (&json!(true), &report["results"])
        );
        assert!(desk.read("plot.svg").contains("difference is 0"));
    }
}

#[test]
fn a_message_about_the_results_names_the_results_own_option() {
    let desk = desk_with(&[1.0.into(); N]);
    desk.write("words.txt", format!("0000_0001\n{}", "0000_0000\n".repeat(N - 1)));
    let line = format!("compare {CORE} --results words.txt");
    desk.run(&line).assert_refused("--results-base");
    desk.run(&format!("{line} --results-base 16 --results-packed qi"))
        .passed();
    desk.run(&format!("{line} --results-base 16 --plot in.csv"))
        .assert_refused("in.csv");
}
