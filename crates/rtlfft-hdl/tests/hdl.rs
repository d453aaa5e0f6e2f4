//! Configurations and sources.

use std::fs;

use rtlfft_hdl::{Config, Core, Param, Sources};

#[test]
fn defaults_follow_the_settings_that_they_depend_on() {
    let config = Config::new(Core::Iterative, 256, &[(Param::InWidth, 12)]).unwrap();
    assert_eq!([Param::OutWidth, Param::Shift, Param::MinShift].map(|param| config.get(param)), [12, 8, 2]);
    assert_eq!((config.input_tdata_width(), config.lanes()), (32, 1));
}

#[test]
fn each_default_is_the_one_in_the_rtl() {
    let rtl = Sources::embedded();
    for &core in Core::EVERY {
        let (_, top) = rtl.files().find(|(path, _)| path.ends_with(&format!("/{}.sv", core.module()))).unwrap();
        let top: String = top.split_whitespace().collect();
        for (name, value) in Config::new(core, 16, &[]).unwrap().parameters().into_iter().skip(1) {
            let value = match name {
                "OUT_WIDTH" => "IN_WIDTH".to_owned(),
                "SHIFT" if core == Core::Mixed => "$clog2(POINTS)".to_owned(),
                "SHIFT" => "LOG2_N".to_owned(),
                "MIN_SHIFT" => "LOG2_N>4?LOG2_N/2-2:0".to_owned(),
                "DSP_WIDTH" if core != Core::Iterative => {
                    let three = Config::new(core, 16, &[(Param::Multipliers, 3)]).unwrap();
                    let on_stream = if matches!(core, Core::Stream | Core::Mixed) { "" } else { "&&ITERATIVE==0" };
                    format!("MULTIPLIERS==4{on_stream}?{value}:{}", three.get(Param::DspWidth))
                }
                _ => value.to_string(),
            };
            assert!(
                [',', '/'].iter().any(|end| top.contains(&format!("parameterint{name}={value}{end}"))),
                "{core} {name}"
            );
        }
    }
}

#[test]
fn a_refusal_names_the_option_and_its_range() {
    let refusal = |core, points, settings: &[_]| Config::new(core, points, settings).unwrap_err().to_string();
    assert_eq!(
        refusal(Core::Iterative, 4, &[]),
        "--points must be a power of two from 8 to 65536 for the iterative core, not 4"
    );
    assert_eq!(refusal(Core::Stream, 8, &[(Param::Lanes, 16)]), "--lanes must be a power of two from 1 to 8, not 16");
    assert_eq!(refusal(Core::Stream, 8, &[(Param::Shift, 5)]), "--shift must be from 0 to 4, not 5");
    assert_eq!(refusal(Core::Radix4, 8, &[(Param::Radix, 4)]), "the radix4 core has no --radix");
    assert!(refusal(Core::Stream, 8, &[(Param::CyclicPrefix, 1), (Param::NaturalOutput, 0)]).contains("bit-reversed"));
    for (settings, line) in [
        ([(Param::BlockFloat, 1), (Param::NaturalOutput, 0)], "--block-float must be 0 in bit-reversed order, not 1"),
        ([(Param::DcCentred, 1), (Param::NaturalOutput, 0)], "--dc-centred must be 0 in bit-reversed order, not 1"),
        ([(Param::RuntimeShift, 1), (Param::BlockFloat, 1)], "--runtime-shift must be 0 with --block-float, not 1"),
        ([(Param::Channels, 2), (Param::Lanes, 2)], "--channels must be 1 with more than one lane, not 2"),
        ([(Param::MinShift, 4), (Param::BlockFloat, 1)], "--min-shift must be from 0 to 3, not 4"),
    ] {
        assert_eq!(refusal(Core::Stream, 8, &settings), line);
    }
}

#[test]
fn every_file_in_rtl_is_listed_and_needed() {
    let rtl = Sources::embedded();
    let folders = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/rtl")).unwrap().map(|entry| entry.unwrap().path());
    let on_disk = folders.filter(|path| path.is_dir()).flat_map(|folder| fs::read_dir(folder).unwrap()).count();
    assert_eq!(rtl.files().count(), on_disk);

    let needed: String = Core::EVERY.iter().map(|&core| rtl.needed_by(core).file_list()).collect();
    assert!(rtl.files().all(|(path, _)| needed.contains(path)));
    assert!(!rtl.needed_by(Core::Iterative).file_list().contains("stream"));
}

#[test]
fn a_file_list_may_come_from_windows_but_may_not_leave_its_folder() {
    let (dir, rtl) = (tempfile::tempdir().unwrap(), Sources::embedded());
    rtl.write_to(dir.path()).unwrap();
    let read = |list: &str| {
        fs::write(dir.path().join("rtlfft.f"), list).unwrap();
        Sources::read_from(dir.path()).map_err(|error| error.to_string())
    };
    assert_eq!(read(&format!("\u{feff}// sources\r\n\r\n{}", rtl.file_list().replace('\n', " \r\n"))), Ok(rtl));
    assert!(read("../other.sv").unwrap_err().contains("not a path inside"));
    assert!(read("missing.sv").unwrap_err().contains("missing.sv"));
    assert!(read("").unwrap_err().contains("no files"));
}
