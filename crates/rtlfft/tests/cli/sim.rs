use num_complex::Complex64;
use rtlfft_hdl::Core;

use crate::support::*;

const SMALL: &str = "sim --radix 2 --points 8";

#[test]
fn with_no_options_every_core_passes_on_the_test_vectors() {
    let desk = Desk::new();
    let table = desk.run("sim").passed();
    for core in Core::EVERY.iter().map(|core| core.name()).chain(["ideal"]) {
        assert!(table.contains(&format!("| --core {core} ")), "{table}");
    }
    assert!(table.contains("| --core stream --points 1024 "), "{table}");
    assert!(table.contains("\n17 passed, 0 failed\n"), "{table}");
    // `cargo xtask` is five letters longer than `rtlfft`.
    assert!(
        table
            .replace("  rtlfft ", "  cargo xtask ")
            .lines()
            .all(|line| line.len() <= 100),
        "{table}"
    );

    let next = table.split_once("Next, try:\n").unwrap().1.lines();
    let next: Vec<_> = next
        .map(|line| line.strip_prefix("  rtlfft ").unwrap().split_once('#').unwrap().0)
        .collect();
    assert_eq!(next.len(), 3);
    for line in next {
        // Yosys would take minutes, so of `synth` only the options are tried.
        desk.run(&if line.starts_with("synth") {
            format!("{line} --help")
        } else {
            line.to_owned()
        })
        .passed();
    }
}

#[test]
#[ignore = "slow, so it runs weekly"]
fn each_row_is_printed_without_waiting_for_the_later_ones() {
    let desk = Desk::new();
    desk.inject("radix2/rtlfft_radix2.sv", "endmodule", "");
    let ran = desk.run("sim --all --rtl edited");
    assert_eq!(ran.status, 2);
    assert!(
        ran.stdout
            .trim_end()
            .lines()
            .last()
            .unwrap()
            .starts_with("| --core parallel --points 8 --radix 16 ")
    );
    assert!(ran.stderr.contains("%Error"), "{}", ran.stderr);
}

#[test]
fn the_textbook_example_comes_out_in_the_inputs_units_and_goes_back() {
    let desk = Desk::new();
    let spectrum = [-1.0, 3.0, -9.0, 3.0, -1.0, 3.0, -9.0, 3.0].map(Complex64::from);
    for core in [
        SMALL,
        "sim --points 8 --natural-output 0",
        "sim --core ideal --points 8",
    ] {
        desk.run(&format!("{core} --input x8.csv --output spectra.csv"))
            .passed();
        assert_close(&desk.read_csv("spectra.csv")[8..16], &spectrum, 0.002);
        desk.run(&format!("{core} --input spectra.csv --inverse --output back.csv"))
            .passed();
        assert_close(&desk.read_csv("back.csv"), &desk.read_csv("x8.csv"), 0.003);
    }
}

#[test]
fn raw_files_hold_the_cores_own_integers() {
    let desk = Desk::new();
    desk.write("in.csv", "800\n".repeat(8));
    desk.run(&format!("{SMALL} --raw --input in.csv --output out.csv"))
        .passed();
    assert_eq!(desk.read("out.csv"), format!("re,im\n800,0\n{}", "0,0\n".repeat(7)));
}

#[test]
fn the_report_finds_the_two_tones_and_the_model_alone_gives_the_same() {
    let desk = Desk::new();
    let line = "sim --points 512 --input x512.csv --sample-rate 5120";
    let (report, mut from_model) = (desk.json(line), desk.json(&format!("{line} --engine model")));
    assert_eq!(
        (&report["passed"], &report["frames"], &report["model_mismatches"]),
        (&true.into(), &1.into(), &0.into())
    );
    assert_eq!(
        (&report["full_scale"], &report["period_cycles"]),
        (&2.0.into(), &512.into())
    );
    assert_eq!(
        [0, 1].map(|rank| report["strongest_bins"][rank]["frequency_hz"].as_f64()),
        [Some(160.0), Some(240.0)]
    );
    // The peak is 225.31, and full scale is 2 * 512.
    assert!((report["strongest_bins"][0]["dbfs"].as_f64().unwrap() + 13.15).abs() < 0.01);
    from_model["engine"] = "verilator".into();
    assert_eq!(report, from_model);
}

#[test]
fn the_suggested_shift_is_the_smallest_that_holds_the_signal() {
    let desk = Desk::new();
    let at = |shift: u64| desk.json(&format!("sim --engine model --shift {shift}"));
    let better = at(10)["suggested_shift"].as_u64().unwrap();
    assert_eq!(at(2)["suggested_shift"], better);
    assert_eq!(at(better)["saturated_samples"], 0);
    assert!(at(better)["suggested_shift"].is_null() && at(better - 1)["saturated_samples"] != 0);
}

#[test]
fn standard_input_is_read_clipped_and_padded() {
    let desk = Desk::new();
    let ran = finish(
        &mut desk.command("sim --engine model --points 4 --input - --full-scale 1 --output out.csv"),
        b"0.5\n3\n0.25\n",
    );
    assert!(ran.stderr.contains("3 samples of 4, and is padded"), "{}", ran.stderr);
    assert!(ran.passed().contains("1 sample clipped"));
    assert_close(&desk.read_csv("out.csv")[..1], &[1.75.into()], 0.001);

    let piped = finish(
        &mut desk.command("sim --engine model --points 4 --input - --json"),
        b"0.5\n3\n0.25\n",
    )
    .passed();
    assert!(piped.contains(r#""full_scale": 4.0"#), "{piped}");
}

#[test]
fn sizes_and_prefixes_follow_their_lists() {
    let desk = Desk::new();
    desk.run(
        "sim --points 128 --frame-sizes 8,16 --prefixes 2,0 --frames 2 --input x32.csv --stall 30 --output out.csv",
    )
    .passed();
    let output = desk.read_csv("out.csv");
    assert_eq!((output.len(), &output[..2]), (26, &output[8..10]));
    assert_close(&output[2..3], &[desk.read_csv("x32.csv")[..8].iter().sum()], 0.01);
}

#[test]
fn plots_waveforms_and_beats_are_written_whatever_the_input_is_called() {
    let desk = Desk::new();
    let name = "a<b>&\"c\u{1}.csv";
    desk.write(name, desk.read("x8.csv"));
    desk.run(&format!(
        "{SMALL} --input {name} --plot plot.svg --trace waves.vcd --hex-in in.hex --hex-out out.hex"
    ))
    .passed();

    let svg = desk.read("plot.svg");
    let picture = roxmltree::Document::parse(&svg).unwrap();
    assert!(
        picture
            .descendants()
            .any(|node| node.text().is_some_and(|text| text.contains("a<b>&\"c")))
    );
    let waves = desk.read("waves.vcd");
    assert!(waves.contains("$enddefinitions") && waves.contains("m_axis_tdata") && waves.contains("\n#100\n"));
    assert_eq!(
        desk.read("in.hex").lines().next().unwrap(),
        format!("1_00000000_{}{}", "0".repeat(40), "00001000".repeat(3))
    );
    assert!(desk.read("out.hex").lines().next().unwrap().ends_with("00000600"));

    desk.run(&format!("{SMALL} --plot plot.png")).passed();
    assert!(std::fs::read(desk.path("plot.png")).unwrap().starts_with(b"\x89PNG"));
}

#[test]
fn a_failure_says_where_and_how_to_repeat_it_and_leaves_no_output() {
    let desk = Desk::new();
    desk.inject(
        "common/rtlfft_twiddle_pkg.sv",
        "twiddle_im = twiddle_re(",
        "twiddle_im = -twiddle_re(",
    );
    let line = format!("{SMALL} --rtl edited --input x8.csv --output out.csv");
    let ran = desk.run(&line);
    assert_eq!(ran.status, 1);
    for phrase in [
        "--core parallel --points 8 --radix 2: frame 0, bin 1: the RTL gave ",
        "and the model ",
        &format!("to repeat: rtlfft {line}"),
    ] {
        assert!(ran.stderr.contains(phrase), "{}", ran.stderr);
    }
    assert_eq!(desk.new_files(), ["edited"]);
}

#[test]
fn bad_usage_gets_one_line_before_anything_is_built() {
    let desk = Desk::new();
    desk.write("bad.csv", "1\n2\nNaN\n");
    desk.write("large.csv", "1\n40000\n");
    for (line, cause) in [
        ("--points 1000", "power of two"),
        ("--radix 3", "--radix must be a power of two"),
        ("--core fast", "no core \"fast\""),
        ("--shift -1", "--shift"),
        ("--points 8,16", "one value"),
        ("--stall 100", "--stall"),
        ("--pints 8", "--points"),
        ("--prefixes 1024", "below the frame's size"),
        ("--frame-sizes 4", "from 8 to 1024"),
        ("--core ideal --shift 1", "no word lengths"),
        ("--engine model --trace t.vcd", "runs no RTL"),
        ("--rtl nowhere", "rtlfft.f"),
        ("--input missing.csv", "missing.csv"),
        ("--input bad.csv", "line 3"),
        ("--input x8.csv --output x8.csv", "x8.csv"),
        ("--plot plot.gif", ".svg or .png"),
        ("--trace waves.fst", ".vcd"),
        ("--hex-in a.hex --hex-out a.hex", "two outputs"),
        ("--core ideal --output a.mem", "no width"),
        ("--engine model --input large.csv --raw --output out.csv", "40000"),
    ] {
        let ran = finish(
            desk.command(&format!("sim {line}"))
                .env("RTLFFT_CACHE", desk.path("cache")),
            b"",
        );
        ran.assert_refused(cause);
        assert_eq!(ran.stderr.lines().count(), 1, "{}", ran.stderr);
    }
    assert_eq!(desk.new_files(), ["bad.csv", "large.csv"]);
}
