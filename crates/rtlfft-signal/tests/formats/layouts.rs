//! A made-up file in each tool's layout, beside the samples that it holds.

use std::{fs, path::PathBuf};

use crate::support::*;

fn path(name: &str) -> PathBuf {
    [env!("CARGO_MANIFEST_DIR"), "tests/formats/cases", name]
        .iter()
        .collect()
}

/// Each file, with its options.
fn cases() -> Vec<(String, String)> {
    let index = fs::read_to_string(path("index.csv")).unwrap();
    let case = |row: &str| {
        let (file, rest) = row.split_once(',').unwrap();
        let options = rest
            .strip_prefix('"')
            .map_or(rest.split(',').next(), |rest| rest.split('"').next());
        (file.to_owned(), options.unwrap().to_owned())
    };
    index.lines().skip(1).map(case).collect()
}

fn is_right(file: &str, read: &Read) -> bool {
    let text = fs::read_to_string(path(file).with_extension("expected.csv")).unwrap();
    let expected: Vec<Vec<f64>> = text
        .lines()
        .skip(1)
        .map(|row| row.split(',').map(|x| x.parse().unwrap()).collect())
        .collect();
    let error = |(got, expected): (&(f64, f64), &Vec<f64>)| {
        (got.0 - expected[0]).hypot(got.1 - expected.get(1).unwrap_or(&0.0))
    };
    read.samples.len() == expected.len()
        && read
            .samples
            .iter()
            .zip(&expected)
            .all(|pair| error(pair) < 1e-9 * read.full_scale)
}

#[test]
fn each_gives_its_samples() {
    assert_eq!(cases().len(), 32);
    for (file, options) in cases() {
        assert!(is_right(&file, &read_path(&path(&file), &options).unwrap()), "{file}");
    }
}

#[test]
fn an_option_that_is_left_out_is_asked_for() {
    for (file, options) in cases() {
        for name in ["base", "packed", "bits", "unsigned", "valid", "float"]
            .into_iter()
            .filter(|name| options.contains(name))
        {
            let rest: Vec<_> = options.split("--").filter(|option| !option.starts_with(name)).collect();
            let told = match read_path(&path(&file), &rest.join("--")) {
                Ok(read) if is_right(&file, &read) => continue,
                Ok(read) if name != "base" => read.notices,
                refused => refused.unwrap_err(),
            };
            assert!(told.contains(&format!("--{name}")), "{file} without --{name}: {told}");
        }
    }
}

#[test]
fn a_name_or_a_header_gives_the_rate() {
    let read = |file| read_path(&path(file), "").unwrap();
    let gqrx = read("gqrx_20240101_120000_100000000_2400000_fc.raw");
    assert_eq!((gqrx.sample_rate, gqrx.frequency), (Some(2.4e6), Some(1e8)));
    for (file, rate) in [
        ("octave_text_scalar.mat", 8000.0),
        ("rs_scope.csv", 1e5),
        ("picoscope_level4.mat", 1.25e6),
    ] {
        assert_eq!(read(file).sample_rate, Some(rate), "{file}");
    }
}

#[test]
fn a_format_that_we_do_not_read_is_refused_by_name_with_the_way_to_convert_it() {
    let case = |file| fs::read(path(file)).unwrap();
    let binary = |start: &[u8]| [start, &[0, 1, 2, 200, 0, 7]].concat();
    for (name, bytes, phrases) in [
        ("x.trc", case("lecroy_trc.trc"), ["LeCroy", "save it"]),
        ("x.bin", case("lecroy_trc.trc"), ["LeCroy", "save it"]),
        ("x.wv", case("rs_waveform.wv"), ["Rohde & Schwarz", "convert it"]),
        ("x.iq.tar", case("rs_iq_tar.iq.tar"), [".iq.tar", "unpack it"]),
        ("x.dump", binary(b"\0\0\0\0\0\0\0\x01\x49"), ["FST", "fst2vcd"]),
        ("x.fst", binary(b"\xfe"), ["FST", "fst2vcd"]),
        ("x.csv.xz", binary(b"\xfd7zXZ\0"), ["xz", "unxz"]),
        (
            "x.zip",
            crate::archives::zipped(&[("x.csv", b"1\n2\n")]),
            ["zip archive", "unzip"],
        ),
        ("x.wav", binary(b"fLaC"), ["FLAC", "convert it"]),
        ("x.wav", binary(b"\x01 anything at all"), ["not a WAV", "RIFF"]),
        ("x.dat", binary(b"ACME Scope Model=7000 v2"), ["header", "CSV"]),
    ] {
        let error = read(name, bytes).unwrap_err();
        assert!(
            phrases.iter().all(|phrase| error.contains(phrase)) && !error.contains("--format"),
            "{error}"
        );
    }
    assert_refused("x.dat", binary(b""), &["--format"]);
    for (file, seems) in [("lecroy_trc.trc", "LeCroy"), ("kiwisdr_chunks.wav", "wav file")] {
        assert!(read_path(&path(file), "--format cs16").unwrap().notices.contains(seems));
    }
}
