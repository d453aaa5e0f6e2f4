//! A harness that cannot fail proves nothing, so each check meets a core that breaks it.

use rtlfft_cosim::{Bench, Report};
use rtlfft_hdl::{Core, Sources};
use rtlfft_model::Signal;

use crate::support::*;

fn faulty(rtl: &Sources) -> Bench {
    build(&config(Core::Parallel, 8, &[]), rtl).unwrap()
}

fn assert_caught(rtl: &Sources, stall_percent: u32, symptom: &str) -> Report {
    let frames = frames(&config(Core::Parallel, 8, &[]), Signal::Noise, 100);
    let report = faulty(rtl).run(frames, &flow(0, stall_percent)).unwrap();
    let failure = report.failure.as_ref().expect("the fault went unseen").to_string();
    assert!(
        failure.starts_with("--core parallel --points 8 --radix 2: frame ") && failure.contains(symptom),
        "{failure}"
    );
    report
}

#[test]
fn a_wrong_twiddle_sign() {
    let rtl = injected(
        "common/rtlfft_twiddle_pkg.sv",
        "twiddle_im = twiddle_re(",
        "twiddle_im = -twiddle_re(",
    );
    assert!(assert_caught(&rtl, 0, "bin 1: the RTL gave").accuracy.max_error() > 1000.0);
}

#[test]
fn truncation_in_place_of_rounding() {
    let rtl = injected("common/rtlfft_round.sv", "(up != minus)", "(minus)");
    let accuracy = assert_caught(&rtl, 0, "and the model").accuracy;
    assert!(accuracy.rms_error() > accuracy.rms_bound().unwrap());
}

#[test]
fn a_core_that_never_answers() {
    let rtl = injected("common/rtlfft_skid_buffer.sv", "in_valid || stalled_q", "1'b0");
    assert_eq!(assert_caught(&rtl, 0, "the core hung").frames, 0);
    assert!(faulty(&rtl).timing().is_err());
}

#[test]
fn an_output_that_moves_while_stalled() {
    assert_caught(
        &injected("common/rtlfft_skid_buffer.sv", "advance ? in : skid_q", "in"),
        50,
        "changed while",
    );
}

#[test]
fn a_valid_flag_with_no_reset() {
    let rtl = injected("common/rtlfft_valid_delay.sv", "if (rst) line_q", "if (1'b0) line_q");
    let failure = assert_caught(&rtl, 0, "frame 0").failure.unwrap().to_string();
    // The random power-up state decides whether a stray beat comes at once or a little later.
    assert!(
        failure.contains("high on the cycle after reset") || failure.contains("bin 0: the RTL gave"),
        "{failure}"
    );
}

#[test]
fn a_wrong_flag() {
    assert_caught(
        &injected("common/rtlfft_axis_out.sv", "last && misframed", "last"),
        0,
        "tuser 0x4",
    );
}

#[test]
fn backpressure_with_no_cause() {
    assert_caught(
        &injected(
            "common/rtlfft_axis_in.sv",
            "awake_q <= !rst",
            "awake_q <= !rst && !accepted",
        ),
        0,
        "backpressure",
    );
}

#[test]
fn rtl_that_stops_the_simulation() {
    let rtl = injected(
        "common/rtlfft_axis_in.sv",
        "awake_q <= !rst;",
        "awake_q <= !rst; always @(posedge clk) if (accepted) $finish;",
    );
    assert_caught(&rtl, 0, "stopped the simulation");
}

#[test]
fn rtl_that_does_not_compile_gets_verilators_message() {
    let rtl = injected("common/rtlfft_delay.sv", "endmodule", "");
    let error = build(&config(Core::Parallel, 8, &[]), &rtl).unwrap_err().to_string();
    assert!(error.contains("%Error"), "{error}");
}
