//! Value change dumps.

use crate::support::*;

const HEADER: &str = "$timescale 1ns $end
$scope module tb $end
$var wire 1 ! clk $end
$var wire 1 v valid $end
$var wire 8 d data [7:0] $end
$comment on two
lines $end $scope vhdl_architecture dut $end $var logic 1 c clk $end
$var logic 8 e data[7:0] $end
$upscope $end
$upscope $end
";

/// The changes of each cycle come at the same time as its rising edge, as a register's do, so the next edge samples them.
fn dump(declarations: &str, cycles: &[&str]) -> String {
    let cycle = |(number, changes): (usize, &&str)| {
        format!(
            "#{}\n{}\n1!\n1c\n#{}\n0!\n0c\n",
            10 * number + 5,
            changes.replace(", ", "\n"),
            10 * number + 10
        )
    };
    let cycles = String::from_iter(cycles.iter().chain(&[""]).enumerate().map(cycle));
    format!("{HEADER}{declarations}$enddefinitions $end\n#0\n$dumpvars\n0!\n0c\nxv\nbx d\nbUUUUUUUU e\n$end\n{cycles}")
}

const CYCLES: [&str; 5] = [
    "1v, b1 d, b1 e",
    "b11111110 d, bHHHHHHHL e",
    "0v, bx d, b0 e",
    "1v, b11 d, b11 e",
    "",
];

#[test]
fn signals_are_sampled_just_before_each_edge() {
    let text = dump("", &CYCLES);
    for options in [
        "data",
        "tb.data[7:0]",
        "/tb/dut/DATA --clock dut.clk",
        "data --clock clk",
    ] {
        let read = assert_reads(
            &format!("x.vcd --valid valid --columns {options}"),
            &text,
            &[1, -2, 3, 3],
            &[],
        );
        assert_eq!(read.full_scale, 128.0);
    }
    assert_reads(
        "x.txt --valid valid --columns data --packed qi",
        &text,
        &[1, -2, 3, 3],
        &[0, -1, 0, 0],
    );
    let every = assert_reads("x.vcd --columns dut.data", &text, &[1, -2, 0, 3, 3], &[]);
    assert!(
        ["`tb.clk`", "--valid valid", "1 in all"]
            .iter()
            .all(|phrase| every.notices.contains(phrase)),
        "{}",
        every.notices
    );
    assert_refused("x.vcd --columns tb.data", &text, &["`tb.data` is unknown at time 35"]);
}

#[test]
fn a_name_that_is_ambiguous_or_wrong_gets_the_candidates() {
    let text = dump("", &["1v, b1 d, b10 e", "", ""]);
    assert_refused(
        "x.vcd --columns data",
        &text,
        &["`tb.data`, `tb.dut.data`", "more of its path"],
    );
    assert_refused(
        "x.vcd --columns dat",
        &text,
        &["not a signal", "`tb.data`, `tb.dut.data`"],
    );
    assert_refused("x.vcd", &text, &["--columns", "`tb.data`"]);
    assert_refused(
        "x.vcd --columns tb.data --valid tb.data",
        &text,
        &["wider than one bit"],
    );
    assert_refused(
        "x.vcd --columns tb.data --clock valid",
        &text,
        &["`tb.valid` never rises"],
    );
}

#[test]
fn the_clock_is_the_one_signal_that_behaves_like_one() {
    let cycles = ["1v, b1 d, 0s", "1s", "0s", "1s", "0s", "1s", "0s", "1s"];
    let line = "x.vcd --columns tb.data --valid valid";
    let unnamed = dump("$var wire 1 s strobe $end\n", &cycles).replace("clk", "phi");
    assert!(assert_reads(line, unnamed, &[1; 8], &[]).notices.contains("`tb.phi`"));
    let two = dump("$var wire 1 s slow_clk $end\n", &cycles);
    assert_refused(line, &two, &["`slow_clk`, `tb.clk`", "--clock"]);
    assert_reads(&format!("{line} --clock slow_clk"), &two, &[1; 4], &[]);
    assert_refused(
        line,
        dump("", &["1v, b1 d"]),
        &["no signal behaves like a clock", "`tb.clk`"],
    );
}

#[test]
fn a_net_may_be_declared_bit_by_bit_and_a_variable_may_be_real() {
    let cycles = ["0H, 0M, 1L, r-4 r", "1H, 1M, 0L, r2e1 r", ""];
    for [high, middle, low] in [[2, 1, 0], [0, 1, 2]] {
        let declarations = format!(
            "$var wire 1 H net [{high}] $end\n$var wire 1 M net [{middle}] $end\n$var wire 1 L net [{low}] $end\n$var real 1 r level $end\n"
        );
        let text = dump(&declarations, &cycles);
        assert_reads("x.vcd --columns net", &text, &[1, -2, -2], &[]);
        assert_reads("x.vcd --columns level", &text, &[-4, 20, 20], &[]);
    }
}

#[test]
fn a_dump_that_lacks_samples_says_so() {
    let (line, text) = ("x.vcd --columns tb.data --valid valid", dump("", &CYCLES));
    assert!(
        assert_reads(line, format!("{text}b10"), &[1, -2, 3, 3], &[])
            .notices
            .contains("cut short")
    );
    assert!(
        assert_reads(line, format!("{text}$dumpoff\nx!\n$end\n"), &[1, -2, 3, 3], &[])
            .notices
            .contains("turned off")
    );
    assert_refused(line, text.repeat(2), &["a second dump"]);
    assert_refused(line, text.replace("#25", "#2q"), &["damaged", "line"]);
    assert_refused(line, HEADER, &["$enddefinitions"]);
}
