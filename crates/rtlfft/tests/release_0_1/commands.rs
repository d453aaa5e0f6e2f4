//! The commands, their options and their JSON keys.

use serde_json::Value;

use crate::support::Desk;

const CORE: &str = "core points in-width out-width shift twiddle-width guard-bits multipliers radix in-place \
                    natural-output lanes runtime-size cyclic-prefix rtl";
const INPUT: &str = "input format columns channel iq full-scale raw signal seed frames inverse";
const STREAM_KEYS: &str = "core points in_width out_width shift twiddle_width guard_bits multipliers natural_output \
                           lanes runtime_size cyclic_prefix";

fn assert_keys(object: &Value, is_right_kind: fn(&Value) -> bool, keys: &str) {
    for key in keys.split(' ') {
        assert!(object.get(key).is_some_and(is_right_kind), "{key} in {object}");
    }
}

#[test]
fn every_option_is_still_offered() {
    let sim = "frame-sizes prefixes sample-rate engine pause stall all output hex-in hex-out plot trace json";
    let own = [
        ("sim", format!("{INPUT} {sim}")),
        ("count", "plot json".to_owned()),
        ("synth", "target route json".to_owned()),
        (
            "explore",
            format!("{INPUT} min-sqnr samples-per-clock target shard output plot json"),
        ),
        ("export", "out force".to_owned()),
    ];
    for (command, options) in own {
        let help = Desk::new().run(&format!("{command} --help")).passed();
        for option in CORE
            .split(' ')
            .chain(options.split(' '))
            .map(|name| format!("--{name}"))
        {
            assert!(
                help.lines().any(|line| line.split_whitespace().next() == Some(&option)),
                "{command} {option}"
            );
        }
    }
}

#[test]
fn sim_keeps_its_keys() {
    let report = Desk::new().json("sim --points 512 --input x512.csv --sample-rate 512 --shift 4 --engine model");
    assert_keys(&report["config"], |value| !value.is_null(), STREAM_KEYS);
    assert_keys(
        &report,
        Value::is_f64,
        "full_scale rms_error_lsb max_error_lsb sqnr_db samples_per_clock",
    );
    let counts = "frames clipped_input_samples saturated_samples latency_cycles period_cycles suggested_shift";
    assert_keys(&report, Value::is_u64, counts);
    assert_keys(&report, Value::is_null, "failure");
    assert_keys(&report["strongest_bins"][0], Value::is_number, "bin frequency_hz dbfs");
    assert_eq!((&report["passed"], &report["engine"]), (&true.into(), &"model".into()));
    assert_eq!(Desk::new().json("sim --points 8 --in-width 12")["model_mismatches"], 0);
}

#[test]
fn count_keeps_its_keys() {
    let report = Desk::new().json("count --radix 2 --points 16");
    let keys = "rotations general_rotations eighth_turns complex_adds real_multipliers real_adders";
    assert_keys(&report["measured"], Value::is_u64, keys);
    assert_keys(&report["theory"], Value::is_u64, keys);
    assert_eq!(
        (&report["passed"], &report["config"]["radix"]),
        (&true.into(), &2.into())
    );
}

#[test]
fn explore_keeps_its_keys_and_its_columns_in_their_places() {
    let columns = "core,points,in_width,out_width,shift,twiddle_width,guard_bits,multipliers,radix,in_place,\
                   natural_output,lanes,runtime_size,cyclic_prefix,sqnr_db,rms_error_lsb,saturated_samples,\
                   latency_cycles,period_cycles,samples_per_clock,real_multipliers,unbeaten";
    let desk = Desk::new();
    let rows = desk.json("explore --core stream,iterative --points 16 --output rows.csv");
    assert_keys(&rows[0], |_| true, &columns.replace(',', " "));
    assert!(desk.read("rows.csv").starts_with(columns), "{}", desk.read("rows.csv"));
}
