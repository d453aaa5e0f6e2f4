//! What the release wrote, in `stored/`, for `--points 8 --in-width 12` and the input `x8.csv`.

use std::{fs, path::Path, process::Command};

use crate::support::Desk;

const STORED: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/release_0_1/stored");
const CORE: &str = "--points 8 --in-width 12";

fn stored(name: &str) -> Vec<u8> {
    fs::read(Path::new(STORED).join(name)).unwrap()
}

fn with_the_export() -> Desk {
    let desk = Desk::new();
    fs::create_dir(desk.path("fft")).unwrap();
    let archive = Path::new(STORED).join("export.tar.gz");
    assert!(
        Command::new("tar")
            .arg("-xzf")
            .arg(archive)
            .current_dir(desk.path("fft"))
            .status()
            .unwrap()
            .success()
    );
    desk
}

#[test]
fn the_same_run_writes_the_same_bytes() {
    let desk = Desk::new();
    let results = ["csv", "json", "npy", "cf32"].map(|kind| ("output", format!("results.{kind}")));
    for (option, name) in results
        .into_iter()
        .chain([("hex-in", "in.hex".into()), ("hex-out", "out.hex".into())])
    {
        desk.run(&format!("sim --engine model {CORE} --input x8.csv --{option} {name}"))
            .passed();
        assert_eq!(fs::read(desk.path(&name)).unwrap(), stored(&name), "{name}");
    }
}

#[test]
fn results_open_as_an_input() {
    let desk = Desk::new();
    for name in ["results.csv", "results.json", "results.npy", "results.cf32"] {
        desk.write(name, stored(name));
        desk.run(&format!(
            "sim --engine model --points 8 --inverse --input {name} --output back.csv"
        ))
        .passed();
        crate::support::assert_close(
            &desk.read_csv("back.csv")[..4],
            &[1.0, 1.0, 1.0, 0.0].map(Into::into),
            0.02,
        );
    }
}

#[test]
fn exported_rtl_still_runs_and_exports() {
    let desk = with_the_export();
    assert_eq!(
        desk.json(&format!("sim {CORE} --rtl fft/rtl --input x8.csv"))["latency_cycles"],
        29
    );
    desk.run(&format!("export {CORE} --rtl fft/rtl --out again")).passed();
    let parameters = |dir: &str| {
        let example = desk.read(&format!("{dir}/rtlfft_example.sv"));
        Vec::from_iter(
            example
                .lines()
                .filter(|line| line.contains("      .") && line.to_uppercase() == *line)
                .map(String::from),
        )
    };
    assert_eq!(
        (parameters("again").len(), parameters("again")),
        (11, parameters("fft"))
    );
}

#[test]
fn an_export_can_be_written_over() {
    let desk = with_the_export();
    desk.run(&format!("export {CORE} --out fft --force")).passed();
    desk.run(&format!("sim {CORE} --rtl fft/rtl --input x8.csv")).passed();
}
