//! The new commands, options and JSON keys.

use serde_json::Value;

use crate::support::Desk;

const CORE: &str = "group-stages block-float runtime-shift min-shift dc-centred strip-prefix channels inverse iterative \
                    window real-input max-log2-frames decibels dsp-width";
const FILE: &str = "format columns valid channel iq variable flatten base bits unsigned offset packed";

fn assert_keys(object: &Value, keys: &str) {
    for key in keys.split(' ') {
        assert!(object.get(key).is_some(), "{key} in {object}");
    }
}

#[test]
fn every_option_is_still_offered() {
    let for_results = FILE.replace(' ', " results-");
    let own = [
        ("sim", format!("{CORE} {FILE} shifts average peak-hold")),
        ("count", CORE.to_owned()),
        ("synth", format!("{CORE} verify")),
        ("explore", format!("{CORE} {FILE}")),
        ("export", format!("{CORE} name")),
        (
            "compare",
            format!("{CORE} {FILE} input raw frame-sizes prefixes results results-{for_results} plot json"),
        ),
        ("cache", "clear json".to_owned()),
    ];
    for (command, options) in own {
        let help = Desk::new().run(&format!("{command} --help")).passed();
        for option in options.split(' ').map(|name| format!("--{name}")) {
            assert!(
                help.lines().any(|line| line.split_whitespace().next() == Some(&option)),
                "{command} {option}"
            );
        }
    }
}

#[test]
fn sim_keeps_its_keys() {
    let report = Desk::new()
        .json("sim --engine model --core spectrometer --points 256 --window flat-top --signal tone --frames 1");
    assert_keys(
        &report,
        "input_window input_sqnr_db error_floor_dbfs largest_spur_dbfs largest_spur_bin",
    );
    assert_keys(&report, "least_shift greatest_shift advice");
    assert_keys(
        &report["config"],
        "dc_centred iterative real_input max_log2_frames decibels dsp_width",
    );
    assert_keys(&report["strongest_bins"][0], "air_frequency_hz");
    assert_eq!(report["config"]["window"], 4);
}

#[test]
fn compare_keeps_its_keys_and_the_names_of_its_findings() {
    let desk = Desk::new();
    let core = "--points 64 --signal noise --frames 4";
    let compared = |actual: &str| {
        desk.run(&format!("sim --engine model {core} {actual} --output out.mem"))
            .passed();
        serde_json::from_str::<Value>(&desk.run(&format!("compare {core} --results out.mem --json")).stdout).unwrap()
    };
    for (actual, finding) in [
        ("--shift 5", "gain"),
        ("--dc-centred", "centred"),
        ("--inverse", "direction"),
    ] {
        assert_eq!(compared(actual)["findings"], serde_json::json!([finding]));
    }
    let report = compared("--twiddle-width 10");
    assert_keys(
        &report,
        "passed bit_exact advice config results compared gain offset input_offset",
    );
    assert_keys(&report, "differences largest_difference");
    assert_keys(&report["first_differences"][0], "sample got due");
}

#[test]
fn cache_keeps_its_keys() {
    assert_keys(&Desk::new().json("cache"), "folder entries bytes limit_bytes");
}

#[test]
fn explore_keeps_its_later_columns_in_their_places() {
    let columns = ",unbeaten,area_estimate,group_stages,block_float,runtime_shift,min_shift,dc_centred,strip_prefix,\
                   channels,inverse,iterative,window,real_input,max_log2_frames,decibels,dsp_width";
    let desk = Desk::new();
    desk.run("explore --core stream --points 16 --output rows.csv").passed();
    assert!(desk.read("rows.csv").contains(columns), "{}", desk.read("rows.csv"));
}
