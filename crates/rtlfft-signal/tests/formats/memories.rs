//! `$readmemh`, `$readmemb`, `.coe` and `.mif`, and text whose base is in doubt.

use crate::support::*;

#[test]
fn readmem_takes_comments_underscores_addresses_and_several_words_to_a_line() {
    let text = "// one\n00_01 /* two\n 7777 */ fffe//x\n@4 8000 7FFF\n@2\n0003\t0004\n";
    assert_eq!(
        assert_reads("x.mem", text, &[1, -2, 3, 4, -32768, 32767], &[]).full_scale,
        32768.0
    );
    assert_reads("x.txt --base 2", "0111 1_000\n@2 1111\n", &[7, -8, -1], &[]);
    assert_reads("x.hex", "800\n101\n", &[-2048, 257], &[]);
    assert_reads("x.hex --bits 10", "3ff\n1ff\n", &[-1, 511], &[]);
    assert_reads("x.hex --bits 12", "f800\n07ff\n", &[-2048, 2047], &[]);
    assert_reads("x.hex --packed qi", "fe01\n0380\n", &[1, -128], &[-2, 3]);
    assert_reads("x.hex --unsigned", "00\n80\nff\n", &[-128, 0, 127], &[]);
    assert!(
        assert_reads("x.mem", "@0 0a @3 0b", &[10, 0, 0, 11], &[])
            .notices
            .contains("2 of the 4 addresses")
    );
}

#[test]
fn a_damaged_memory_file_is_refused_at_its_line() {
    assert_refused("x.mem", "0a\n1x\n", &["line 2", "1x"]);
    assert_refused("x.txt --base 2", "01\n10\nzz\n", &["line 3"]);
    assert_refused("x.mem", "0a\n0g\n", &["line 2"]);
    assert_refused("x.mem", "0a /* open\n0b\n", &["comment"]);
    assert_refused("x.mem", "0a @ffffffffff 0b", &["limit"]);
    assert_refused("x.hex --bits 8", "7f\n17f\n", &["line 2", "8 bits"]);
    assert_refused("x.mem", "// format=mti addressradix=d\n1: 5\n0: 7\n", &["-format hex"]);
    assert_refused("x.hex", ":020000040000FA\n", &["Intel HEX"]);
}

#[test]
fn coe_takes_each_radix_and_either_keyword() {
    assert_reads(
        "x.coe",
        "; a, b\nMEMORY_INITIALIZATION_RADIX=16;\nmemory_initialization_vector=\n7f 80,\nff;\n",
        &[127, -128, -1],
        &[],
    );
    assert_reads(
        "x.coe",
        "memory_initialization_radix = 2;\nmemory_initialization_vector = 011, 101;",
        &[3, -3],
        &[],
    );
    assert_reads("x.txt", "radix=10;\ncoefdata=-3,0100,7;\n", &[-3, 100, 7], &[]);
    assert_refused("x.coe", "radix=16;\ncoefdata=\n01,\nxx;", &["line 4"]);
    assert_refused("x.coe --base 10", "radix=16;\ncoefdata=10;", &["declares base 16"]);
}

#[test]
fn mif_takes_ranges_and_every_radix() {
    let mif = |radix: &str, content: &str| {
        format!(
            "% a\nb %\nDEPTH = 6; WIDTH = 8; -- c\nADDRESS_RADIX = BIN;\nDATA_RADIX = {radix};\nCONTENT\nBEGIN\n{content}\nEND;"
        )
    };
    for (radix, five, minus_two) in [
        ("BIN", "101", "11111110"),
        ("OCT", "5", "376"),
        ("HEX", "5", "FE"),
        ("UNS", "5", "254"),
        ("DEC", "5", "-2"),
    ] {
        let content = format!("[0..101] : {five};\n1 : {minus_two} 0;\n[100..101] : {minus_two};");
        assert_eq!(
            assert_reads("x.mif", mif(radix, &content), &[5, -2, 0, 5, -2, -2], &[]).full_scale,
            128.0
        );
    }
    assert_reads("x.mif", mif("DEC", "[0..101] : 1 2;"), &[1, 2, 1, 2, 1, 2], &[]);
    assert_refused("x.mif", mif("HEX", "110 : 1;"), &["line 8", "DEPTH"]);
    assert_refused("x.mif", mif("HEX", "0 : 100;"), &["line 8", "8 bits"]);
    assert_refused("x.mif", mif("HEX", "0 : X;"), &["line 8"]);
}

#[test]
fn text_that_could_be_in_another_base_is_refused() {
    let letter_far_down = format!("{}12ab\n", "1234\n".repeat(50_000));
    for text in [
        "0101\n0800\n",
        "0800\n1000\n0000\n",
        "101101001011\n110010110100\n",
        &letter_far_down,
        "@0 12 34\n",
        "1e00\n0200\n",
    ] {
        assert_refused("x.txt", text, &["--base"]);
    }
    assert_reads("x.txt --base 10", "0101\n0800\n", &[101, 800], &[]);
    assert_reads("x.txt --base 16", "0101\n0800\n", &[257, 2048], &[]);
}

#[test]
fn plain_decimal_needs_no_option() {
    assert_reads("x.txt", "1\n0\n0\n0\n", &[1, 0, 0, 0], &[]);
    assert_reads("x.txt", "1000\n0\n0\n0\n", &[1000, 0, 0, 0], &[]);
    assert_reads("x.txt", "1234\n5678\n", &[1234, 5678], &[]);
    assert_reads("x.txt", "f1\n12\n-7\n", &[12, -7], &[]);
    assert_reads("x.txt", "1e3\n-2e2\n", &[1000, -200], &[]);
    assert_reads("x.csv", "n,value\n000,5\n001,-7\n002,9\n", &[5, -7, 9], &[]);
}

#[test]
fn codes_are_taken_about_their_zero() {
    assert_eq!(
        assert_reads("x.txt --bits 12 --unsigned", "0\n2048\n4095\n", &[-2048, 0, 2047], &[]).full_scale,
        2048.0
    );
    assert_reads("x.txt --offset 500", "490\n510\n", &[-10, 10], &[]);
    let codes: String = (0..64)
        .map(|n| format!("{}\n", 2048 + (300.0 * f64::from(n).sin()) as i32))
        .collect();
    let notices = read("x.txt", codes).unwrap().notices;
    assert!(
        notices.contains("--unsigned") && notices.contains("--offset"),
        "{notices}"
    );
    assert!(read("x.cu8", [1, 2]).unwrap().notices.contains("--offset 127.5"));
    assert_eq!(
        read("x.cu8 --offset 127.5", [127, 255]).unwrap().samples,
        [(-0.5, 127.5)]
    );
}

#[test]
fn intel_hex_counts_words_and_not_bytes() {
    let record = |address: u16, kind: u8, data: &[u8]| {
        let bytes = [&[data.len() as u8][..], &address.to_be_bytes(), &[kind], data].concat();
        let sum = bytes.iter().fold(0u8, |sum, &byte| sum.wrapping_sub(byte));
        format!(
            ":{}\n",
            String::from_iter(bytes.iter().chain([&sum]).map(|byte| format!("{byte:02X}")))
        )
    };
    let end = record(0, 1, &[]);
    let several = record(0, 2, &[0, 0]) + &record(0, 0, &[0, 1, 0xff, 0xfe]) + &record(2, 0, &[1, 0]);
    assert_eq!(
        assert_reads("x.hex", format!("{several}{end}"), &[1, -2, 256], &[]).notices,
        ""
    );
    assert!(
        assert_reads("x.hex", &several, &[1, -2, 256], &[])
            .notices
            .contains("cut short")
    );
    assert_refused(
        "x.hex",
        format!("{several}{end}{several}"),
        &["line 5", "after the end-of-file"],
    );
    assert_refused("x.hex", several.replace("FFFE", "FFFF"), &["line 2", "damaged"]);
    let bytes = record(0, 0, &[1, 0xfe]) + &record(2, 0, &[3, 4]) + &end;
    assert_refused("x.hex", &bytes, &["--bits 8"]);
    assert_reads("x.hex --bits 8", &bytes, &[1, -2, 3, 4], &[]);
}

#[test]
fn a_word_may_be_a_binary32_or_end_in_a_semicolon() {
    assert_reads("x.hex --float", "3f800000\nc0000000\n", &[1, -2], &[]);
    assert_reads("x.hex --float --packed qi", "c00000003f800000\n", &[1], &[-2]);
    assert_refused(
        "x.hex --float",
        "3f800000\n7fc00000\n",
        &["line 2", "not a finite number"],
    );
    assert_refused("x.hex --float --bits 16", "3f800000\n", &["--float", "--bits"]);
    for name in ["x.txt", "x.mem", "x.mif"] {
        assert_reads(
            &format!("{name} --base 2"),
            "0001;\r\n1110; // two\r\n0011;",
            &[1, -2, 3],
            &[],
        );
    }
    assert_reads("x.hex --base 16", "01; fe\n03; 04\n", &[1, 3], &[-2, 4]);
}

#[test]
fn a_filters_coefficients_may_be_real() {
    let read = read("x.coe", "radix=10;\ncoefdata=1, -0.5,\n2.5e-1;").unwrap();
    assert_eq!(read.samples, [(1.0, 0.0), (-0.5, 0.0), (0.25, 0.0)]);
    assert_refused("x.coe", "radix=16;\ncoefdata=1, 0.5;", &["line 2", "base 16"]);
}
