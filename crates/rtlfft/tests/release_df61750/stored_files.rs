//! What the release wrote, in `stored/`: memory files of the results for `x8.csv`, and the exports `named/` and `plain/`.

use std::{fs, path::Path, process::Command};

use crate::support::Desk;

const STORED: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/release_df61750/stored");
const CORE: &str = "--points 8 --in-width 12";
const PLAIN_CORE: &str = "--core real --points 16";

fn with_the_exports() -> Desk {
    let (desk, archive) = (Desk::new(), Path::new(STORED).join("exports.tar.gz"));
    assert!(
        Command::new("tar")
            .arg("-xzf")
            .arg(archive)
            .current_dir(desk.path("."))
            .status()
            .unwrap()
            .success()
    );
    desk
}

/// The paths of the files below `dir`, from there.
fn files(desk: &Desk, dir: &str) -> Vec<String> {
    let found = Command::new("find")
        .args([".", "-type", "f"])
        .current_dir(desk.path(dir))
        .output()
        .unwrap();
    let mut files = Vec::from_iter(String::from_utf8(found.stdout).unwrap().lines().map(String::from));
    files.sort();
    files
}

#[test]
fn memory_files_are_written_alike_and_open_whole() {
    let desk = Desk::new();
    for name in ["results.mem", "results.coe", "results.mif"] {
        desk.run(&format!("sim --engine model {CORE} --input x8.csv --output {name}"))
            .passed();
        assert_eq!(
            desk.read(name),
            fs::read_to_string(Path::new(STORED).join(name)).unwrap()
        );
        let report = desk.json(&format!("compare {CORE} --input x8.csv --results {name}"));
        assert_eq!((&report["bit_exact"], &report["compared"]), (&true.into(), &32.into()));
    }
}

#[test]
fn the_named_exports_beats_still_open() {
    let beats = "--input named/fft8_input.hex --results named/fft8_output.hex";
    assert_eq!(
        with_the_exports().json(&format!("compare {CORE} {beats}"))["compared"],
        24
    );
}

#[test]
fn a_named_export_keeps_its_files_and_its_ports() {
    let desk = with_the_exports();
    desk.run(&format!("export {CORE} --name fft8 --out again")).passed();
    let beside_the_rtl = |dir| Vec::from_iter(files(&desk, dir).into_iter().filter(|file| !file.starts_with("./rtl/")));
    assert_eq!(beside_the_rtl("again"), beside_the_rtl("named"));
    let ports = |dir: &str| {
        desk.read(&format!("{dir}/fft8.v"))
            .split("module fft8 ")
            .nth(1)
            .unwrap()
            .split(");")
            .next()
            .unwrap()
            .to_owned()
    };
    assert!(ports("again") == ports("named") && ports("named").contains("m_axis_tuser"));
}

#[test]
fn writing_over_either_export_leaves_none_of_its_files() {
    let desk = with_the_exports();
    for out in ["fresh", "named", "plain"] {
        desk.run(&format!("export --core radix2 --name other --out {out} --force"))
            .passed();
        assert_eq!(files(&desk, out), files(&desk, "fresh"));
    }
}

#[test]
fn exported_rtl_still_runs_and_exports() {
    let desk = with_the_exports();
    assert_eq!(
        desk.json(&format!("sim {PLAIN_CORE} --rtl plain/rtl --frames 2"))["latency_cycles"],
        46
    );
    desk.run(&format!("export {PLAIN_CORE} --rtl plain/rtl --out again"))
        .passed();
    assert_eq!(files(&desk, "again"), files(&desk, "plain"));
    desk.run(&format!("export {PLAIN_CORE} --rtl plain/rtl --name fft --out ip"))
        .passed();
    assert!(!desk.read("ip/rtl/fft_rtlfft_twiddle_rom.sv").contains("initial"));
}
