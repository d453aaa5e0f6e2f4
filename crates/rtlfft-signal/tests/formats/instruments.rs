//! What logic analysers and oscilloscopes export.

use crate::support::*;

const ILA: &str = "Sample in Buffer,Sample in Window,TRIGGER,u/re[9:0],u/im[9:0],u/valid,u/ready\n";

#[test]
fn an_ila_export_gives_each_probes_radix_and_width() {
    let ila = |radices: &str, rows: &str| format!("{ILA}Radix - UNSIGNED,UNSIGNED,UNSIGNED,{radices},HEX,HEX\n{rows}");
    let text = ila(
        "HEX,BINARY",
        "0,0,1,3ff,1000000000,1,1\n1,1,0,100,0000000011,1,0\n2,2,0,010,0000000010,1,1\n",
    );
    assert_eq!(
        assert_reads("x.csv --columns u/re[9:0],5", &text, &[-1, 256, 16], &[-512, 3, 2]).full_scale,
        512.0
    );
    assert_reads("x.csv --columns 4,5 --valid 6,7", &text, &[-1, 16], &[-512, 2]);
    assert_reads(
        "x.csv --columns 4,5",
        ila("SIGNED,OCTAL", "0,0,1,-5,1777,1,1\n"),
        &[-5],
        &[-1],
    );
    assert_reads(
        "x.csv --columns 4,5 --valid 6,7",
        text.to_uppercase(),
        &[-1, 16],
        &[-512, 2],
    );
    let unknown = ila("HEX,HEX", "0,0,1,001,002,1,1\n1,1,0,XXX,002,0,1\n2,2,0,003,004,1,1\n");
    assert_refused("x.csv --columns 4,5", &unknown, &["line 4", "XXX"]);
    assert_reads("x.csv --columns 4,5 --valid 6", &unknown, &[1, 3], &[2, 4]);
}

#[test]
fn time_with_too_few_digits_is_not_taken_for_the_real_component() {
    let rows: String = (0..99)
        .map(|n| format!("{:.3},{}\n", f64::from(n) / 8000.0, n % 7))
        .collect();
    assert_refused("x.csv", rows, &["could be time", "--columns 2"]);
}

#[test]
fn an_oscilloscopes_settings_give_the_rate_and_hide_no_sample() {
    let tektronix =
        "Record Length,4,,0.000,1,\nSample Interval,1.0e-03,,0.001,2,\nTrigger Point,0,,0.002,-3,\n,,,0.003,4,\n";
    assert_eq!(
        assert_reads("x.csv", tektronix, &[1, 2, -3, 4], &[]).sample_rate,
        Some(1000.0)
    );
    let rigol = "X,CH1,Start,Increment,\nSequence,Volt,-1.0e-03,2.0e-06,\n0,3.0,\n1,-1.0,\n2,2.0,\n";
    assert_eq!(
        assert_reads("x.csv", rigol, &[3, -1, 2], &[])
            .sample_rate
            .map(f64::round),
        Some(500_000.0)
    );
    assert_reads("x.csv", rigol.to_uppercase(), &[3, -1, 2], &[]);
    let keysight = "x-axis,1\nsecond,Volt\n-1.0E-06,+5.0E+00\n0.0E+00,-2.0E+00\n+1.0E-06,+1.0E+00\n";
    assert_reads("x.csv --columns 2", keysight, &[5, -2, 1], &[]);
    assert_refused(
        "x.csv",
        "CH1,CH2,\nVolt,Volt,\n1,7,\n-4,2,\n3,5,\n",
        &["CH1", "--columns"],
    );
}

#[test]
fn a_column_headed_in_s_is_time() {
    let read = assert_reads("x.csv", "IN S,C1 IN V\n0,1\n0.5,-2\n1,3\n", &[1, -2, 3], &[]);
    assert_eq!(read.sample_rate, Some(2.0));
    assert_refused("x.csv", "in s,C1 in V\n0,\n0.5,\n1,\n", &["no column holds a signal"]);
}
