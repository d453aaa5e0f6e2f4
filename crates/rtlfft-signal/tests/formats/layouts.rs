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
    assert_eq!(cases().len(), 20);
    for (file, options) in cases() {
        assert!(is_right(&file, &read_path(&path(&file), &options).unwrap()), "{file}");
    }
}

#[test]
fn an_option_that_is_left_out_is_asked_for() {
    for (file, options) in cases() {
        for name in ["base", "packed", "bits", "unsigned", "valid"]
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
