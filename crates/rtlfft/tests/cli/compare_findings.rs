//! The rarer findings of `compare`, and results that must get none.

use num_complex::Complex64;
use serde_json::{Value, json};

use crate::{compare::*, support::*};

#[track_caller]
fn assert_finds(desk: &Desk, options: &str, got: &[Complex64], findings: &[&str]) -> Value {
    let report = compare(desk, options, got);
    assert_eq!(report["findings"], json!(findings), "{report:#}");
    report
}

/// What the core gives for another input than the desk's.
fn results_of(input: &[Complex64]) -> Vec<Complex64> {
    results(&desk_with(input), "")
}

fn swapped(word: f64) -> f64 {
    (word as i16).swap_bytes().into()
}

#[test]
fn swapped_bytes_are_not_taken_for_a_gain() {
    for (seed, peak) in (1..).zip([30000.0, 8000.0, 1000.0, 200.0]) {
        let input = noise(2 * N, peak, seed);
        let (desk, right) = (desk_with(&input), results_of(&input));
        let got = map_components(&right, swapped);
        assert_eq!(assert_finds(&desk, "", &got, &["byte-order"])["bit_exact"], false);
        let whole_words = Vec::from_iter(got.iter().map(|x| Complex64::new(x.im, x.re)));
        assert_finds(&desk, "", &whole_words[5..], &["parts-swapped", "offset", "byte-order"]);
        assert_finds(
            &desk,
            "",
            &results_of(&map_components(&input, swapped)),
            &["byte-order"],
        );
    }
}

#[test]
fn a_wrong_sign_order_or_code_is_named() {
    let input = noise(2 * N, 20000.0, 1);
    let (desk, right) = (desk_with(&input), results_of(&input));
    let conjugated = |values: &[Complex64]| Vec::from_iter(values.iter().map(Complex64::conj));
    let advice = |got: &[Complex64], finding| assert_finds(&desk, "", got, &[finding])["advice"].to_string();
    assert!(advice(&conjugated(&right), "conjugated").contains("after the core"));
    assert!(advice(&results_of(&conjugated(&input)), "conjugated").contains("before it"));
    assert!(
        advice(
            &reordered(&right, |at| at % 4 * 16 + at / 4 % 4 * 4 + at / 16),
            "digit-reversed"
        )
        .contains("radix 4")
    );
    assert!(advice(&reordered(&right, |at| at % 8 * 8 + at / 8), "digit-reversed").contains("radix 8"));
    let codes = map_components(&input, |component| ((component as i32 + 32768) as i16).into());
    assert!(advice(&results_of(&codes), "input-unsigned").contains("top bit"));
}

#[test]
fn a_lost_sample_is_found_on_either_side() {
    for input in [noise(4 * N, 20000.0, 8), noise(N, 20000.0, 8).repeat(4)] {
        let (desk, right) = (desk_with(&input), results_of(&input));
        for places in [&[3][..], &[2 * N + 1], &[4 * N - 3], &[200, 90, 89, 20]] {
            let mut got = right.clone();
            places.iter().for_each(|&place| _ = got.remove(place));
            let report = assert_finds(&desk, "", &got, &["lost-sample"]);
            assert_eq!(
                (&report["lost_results"], &report["differences"]),
                (&json!(places.len()), &json!(0))
            );
        }
        let mut taken = input.clone();
        taken.remove(N + 30);
        let report = assert_finds(&desk, "", &results_of(&taken), &["lost-sample"]);
        assert!(report["advice"].to_string().contains("from sample 94"), "{report:#}");
    }
}

#[test]
fn an_input_that_is_one_sample_out_is_found_in_one_frame_or_in_many() {
    for frames in [1, 32] {
        let stream = noise(frames * N + 1, 20000.0, 9);
        let (early, late) = (&stream[..frames * N], &stream[1..]);
        let padded = [&early[1..], &[Complex64::ZERO]].concat();
        for (input, taken) in [(early, late), (late, early), (early, &padded[..]), (&early[1..], early)] {
            let report = assert_finds(&desk_with(input), "", &results_of(taken), &["offset"]);
            assert_eq!(
                report["input_offset"]
                    .as_i64()
                    .map(|offset| [1, -1, N as i64 - 1].contains(&offset)),
                Some(true)
            );
        }
    }
}

#[test]
fn another_ffts_rounding_is_measured_and_may_be_tolerated() {
    let desk = desk_with(&noise(16 * N, 20000.0, 10));
    let truncated = map_components(&results(&desk, "--shift 0 --out-width 24"), |fine| {
        (fine / 64.0).floor()
    });
    let report = assert_finds(&desk, "", &truncated, &["rounding"]);
    assert!(
        report["passed"] == false && report["advice"].to_string().contains("as truncation gives"),
        "{report:#}"
    );
    let near = |figure: &Value, expected: f64| (figure.as_f64().unwrap() - expected).abs() < 0.04;
    assert!(
        near(&report["bias_lsb"][0], -0.5)
            && near(&report["bias_lsb"][1], -0.5)
            && near(&report["rms_error_lsb"], 0.577),
        "{report:#}"
    );
    for (tolerance, passes) in [("0.5", false), ("1", true)] {
        assert_eq!(
            compare(&desk, &format!("--tolerance {tolerance}"), &truncated)["passed"],
            passes
        );
    }
    let other = assert_finds(&desk, "", &results(&desk, "--core iterative"), &["rounding"]);
    assert!(other["advice"].to_string().contains("no bias"));
    let reversed = reordered(&truncated, |position| {
        position.reverse_bits() >> (usize::BITS - N.ilog2())
    });
    assert_eq!(
        assert_finds(&desk, "--tolerance 2", &reversed, &["bit-reversed", "rounding"])["passed"],
        false
    );
}

#[test]
fn the_largest_differences_are_listed_first() {
    let desk = desk_with(&noise(4 * N, 20000.0, 11));
    let mut got = results(&desk, "");
    got[..8].iter_mut().for_each(|x| *x += 1.0);
    [100, 150, 200].into_iter().for_each(|place| got[place] += 100.0);
    let report = assert_finds(&desk, "--tolerance 2", &got, &[]);
    let listed = report["largest_differences"]
        .as_array()
        .unwrap()
        .iter()
        .map(|difference| difference["sample"].clone());
    assert_eq!(
        (json!(Vec::from_iter(listed)), &report["passed"]),
        (json!([100, 150, 200, 0, 1, 2, 3, 4]), &json!(false))
    );
    let text = desk
        .run("compare --points 64 --raw --input in.csv --results results.csv")
        .stdout;
    assert!(
        text.find("sample 200 ").unwrap() < text.find("sample 0 ").unwrap(),
        "{text}"
    );
}

fn assert_chance_explains_nothing(seeds: u64) {
    type Damage = fn(usize, &[Complex64]) -> Complex64;
    fn bits(x: Complex64, change: fn(i16) -> i16) -> Complex64 {
        Complex64::new(change(x.re as i16).into(), change(x.im as i16).into())
    }
    let damages: [Damage; 10] = [
        |n, all| bits(all[n], i16::reverse_bits),
        |n, all| bits(all[n], |word| word | 0x20),
        |n, all| bits(all[n], |word| word ^ word >> 1),
        |n, all| bits(all[n], |word| word & 0xff),
        |n, all| bits(all[n], i16::wrapping_abs),
        |n, all| all[n] * (1.0 + (n % 2) as f64),
        |n, all| all[n].re.into(),
        |n, all| Complex64::new(all[n].re, all[n.saturating_sub(1)].im),
        |n, all| all[n] + 9.0,
        |n, all| all[n] + all[n / 2],
    ];
    for seed in 0..seeds {
        let points = [8, 64, 4, 16][seed as usize % 4];
        let (length, core) = (
            points * (1 + seed as usize % 3),
            format!("--points {points} --raw --input in.csv"),
        );
        let desk = desk_with(&noise(length, 20000.0, 100 + seed));
        desk.run(&format!("sim --engine model {core} --output out.csv"))
            .passed();
        let right = desk.read_csv("out.csv");
        let random = [3.0, 100.0, 5000.0, 32767.0].map(|peak| noise(length, peak, 200 + seed));
        let mut damaged = damages
            .map(|damage| (0..length).map(|n| damage(n, &right)).collect::<Vec<_>>())
            .to_vec();
        // With four points, exchanging neighbours gives exactly the other direction, one sample late.
        damaged.extend((points > 4).then(|| (0..length).map(|n| right[n ^ 1]).collect()));
        for (number, got) in damaged.iter().chain(&random).enumerate() {
            desk.write_csv("results.csv", got);
            let report: Value =
                serde_json::from_str(&desk.run(&format!("compare {core} --results results.csv --json")).stdout)
                    .unwrap();
            assert_eq!(
                (&report["findings"], &report["passed"]),
                (&json!([]), &json!(false)),
                "seed {seed}, case {number}: {report:#}"
            );
        }
    }
}

#[test]
fn random_results_and_damage_that_is_not_modelled_get_no_finding() {
    assert_chance_explains_nothing(1);
}

#[test]
#[ignore = "slow, so it runs weekly"]
fn nor_do_they_on_many_inputs() {
    assert_chance_explains_nothing(36);
}

#[test]
fn a_trace_reads_back_with_no_option() {
    let desk = Desk::new();
    let core = "--points 16 --lanes 2 --in-width 12 --out-width 18 --runtime-size 1";
    desk.run(&format!(
        "sim {core} --frames 5 --frame-sizes 16,8 --inverse --pause 30 --stall 30 --trace t.vcd"
    ))
    .passed();
    let report = desk.json(&format!("compare {core} --input t.vcd --results t.vcd"));
    assert_eq!(
        (&report["bit_exact"], &report["compared"], &report["results"]),
        (&json!(true), &json!(64), &json!(64))
    );
}

#[test]
fn a_mistake_is_found_in_a_capture_that_is_longer_than_the_search_looks_at_first() {
    let input = noise(300 * N, 20000.0, 12);
    let conjugated = Vec::from_iter(results_of(&input).iter().map(Complex64::conj));
    assert_eq!(
        assert_finds(&desk_with(&input), "", &conjugated, &["conjugated"])["compared"],
        300 * N
    );
}
