//! MATLAB, NumPy and SigMF files that hold several things, and raw samples.

use std::io::{Cursor, Write};

use flate2::{Compression, write::ZlibEncoder};

use crate::support::*;

fn element(kind: u32, data: &[u8]) -> Vec<u8> {
    let padding = vec![0; data.len().next_multiple_of(8) - data.len()];
    [
        &kind.to_le_bytes()[..],
        &(data.len() as u32).to_le_bytes(),
        data,
        &padding,
    ]
    .concat()
}

/// An array of doubles, stored as 16-bit integers as MATLAB does when they fit.
fn matrix(name: &str, rows: u32, components: &[&[i16]]) -> Vec<u8> {
    let words = |values: [u32; 2]| values.map(u32::to_le_bytes).concat();
    let flags = 6 | u32::from(components.len() == 2) << 11;
    let mut body = [
        element(6, &words([flags, 0])),
        element(5, &words([rows, components[0].len() as u32 / rows])),
        element(1, name.as_bytes()),
    ]
    .concat();
    body.extend(
        components
            .iter()
            .flat_map(|component| element(3, &component.iter().flat_map(|x| x.to_le_bytes()).collect::<Vec<_>>())),
    );
    element(14, &body)
}

fn compressed(element: &[u8]) -> Vec<u8> {
    let mut packer = ZlibEncoder::new(Vec::new(), Compression::fast());
    packer.write_all(element).unwrap();
    let packed = packer.finish().unwrap();
    [&15u32.to_le_bytes()[..], &(packed.len() as u32).to_le_bytes(), &packed].concat()
}

fn mat(elements: &[Vec<u8>]) -> Vec<u8> {
    [
        format!("{:124}\0\x01IM", "MATLAB 5.0 MAT-file").into_bytes(),
        elements.concat(),
    ]
    .concat()
}

pub fn npy(dtype: &str, shape: &str, data: &[u8]) -> Vec<u8> {
    let header = format!("{{'descr': '{dtype}', 'fortran_order': False, 'shape': {shape}, }}\n");
    [
        b"\x93NUMPY\x01\0",
        &(header.len() as u16).to_le_bytes()[..],
        header.as_bytes(),
        data,
    ]
    .concat()
}

#[test]
fn matlab_reads_compressed_or_not() {
    let (signal, rate) = (matrix("x", 3, &[&[1, -2, 3], &[4, 5, -6]]), matrix("fs", 1, &[&[8000]]));
    for file in [
        mat(&[rate.clone(), signal.clone()]),
        mat(&[compressed(&rate), compressed(&signal)]),
    ] {
        let read = assert_reads("x.mat", &file, &[1, -2, 3], &[4, 5, -6]);
        assert_eq!((read.full_scale, read.sample_rate), (8.0, Some(8000.0)));
        assert!(crate::support::read("x.mat", &file[..file.len() - 12]).is_err());
    }
    let two = mat(&[matrix("a", 1, &[&[1, 2]]), matrix("b", 2, &[&[3, 4]])]);
    assert_refused("x.mat", &two, &["--variable", "`a`", "`b`"]);
    assert_reads("x.mat --variable b", &two, &[3, 4], &[]);
    assert_reads("x.mat --variable b,a", &two, &[3, 4], &[1, 2]);
    let mut structure = matrix("s", 1, &[&[1, 2]]);
    // Its class.
    structure[16] = 2;
    assert_refused(
        "x.mat",
        mat(&[structure, matrix("t", 1, &[&[0, 1]])]),
        &["no plain array", "`s`"],
    );
    assert_refused(
        "x.mat",
        format!("{:124}\0\x02IM", "MATLAB 7.3 MAT-file"),
        &["7.3", "-v7"],
    );
}

#[test]
fn an_array_too_large_to_unpack_is_refused_by_its_header() {
    let mut huge = matrix("x", 2, &[&[1, 2]]);
    // The length of the first axis.
    huge[32..36].copy_from_slice(&0x7000_0000u32.to_le_bytes());
    assert_refused("x.mat", mat(&[compressed(&huge)]), &["1 GiB"]);
}

#[test]
fn npz_reads_compressed_or_not() {
    for method in [zip::CompressionMethod::Stored, zip::CompressionMethod::Deflated] {
        let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
        for (name, data) in [("x.npy", [1, 254]), ("y.npy", [3, 4])] {
            archive
                .start_file(
                    name,
                    zip::write::SimpleFileOptions::default().compression_method(method),
                )
                .unwrap();
            archive.write_all(&npy("|i1", "(2,)", &data)).unwrap();
        }
        let file = archive.finish().unwrap().into_inner();
        assert_refused("x.npz", &file, &["--variable"]);
        assert_eq!(
            assert_reads("x.npz --variable x", &file, &[1, -2], &[]).full_scale,
            128.0
        );
    }
}

#[test]
fn numpys_default_integers_are_scaled_by_their_peak() {
    let file = npy("<i8", "(2,)", &[1000i64, -3].map(i64::to_le_bytes).concat());
    assert_eq!(assert_reads("x.npy", file, &[1000, -3], &[]).full_scale, 1024.0);
}

#[test]
fn an_array_of_frames_says_how_to_read_it_so() {
    let file = npy("|i1", "(3, 4)", &[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
    assert!(read("x.npy --points 4", &file).unwrap().notices.contains("--flatten"));
    assert_reads("x.npy --points 4 --flatten", &file, &(0..12).collect::<Vec<_>>(), &[]);
}

#[test]
fn raw_samples_go_by_sigmfs_names() {
    assert_reads("x.ri8", [1, 255], &[1, -1], &[]);
    assert_reads("x.ru8", [1, 255], &[-127, 127], &[]);
    assert_reads("x.ri16", [1, 255], &[-255], &[]);
    assert_reads("x.rf32", 3f32.to_le_bytes(), &[3], &[]);
    assert_eq!(
        assert_reads("x.cs16 --bits 12", [0, 248, 255, 7], &[-2048], &[2047]).full_scale,
        2048.0
    );
}

#[test]
fn a_sigmf_archive_counts_samples_from_the_start_of_its_dataset() {
    let metadata = br#"{"global":{"core:datatype":"ri8","core:offset":1,"core:sample_rate":50},
        "captures":[{"core:sample_start":0},{"core:sample_start":2,"core:header_bytes":1}]}"#;
    let mut archive = tar::Builder::new(Vec::new());
    for (name, data) in [("a/a.sigmf-data", &b"\x01\x02h\x03"[..]), ("a/a.sigmf-meta", metadata)] {
        let mut header = tar::Header::new_ustar();
        header.set_size(data.len() as u64);
        archive.append_data(&mut header, name, data).unwrap();
    }
    assert_eq!(
        assert_reads("x.sigmf", archive.into_inner().unwrap(), &[1, 2, 3], &[]).sample_rate,
        Some(50.0)
    );
    assert_refused(
        "x.sigmf-meta",
        r#"{"global":{"core:datatype":"ri8","core:metadata_only":true}}"#,
        &["core:metadata_only"],
    );
}

pub fn zipped(members: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in members {
        archive
            .start_file(*name, zip::write::SimpleFileOptions::default())
            .unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn structure(name: &str, fields: &[(&str, Vec<u8>)]) -> Vec<u8> {
    let words = |values: [u32; 2]| values.map(u32::to_le_bytes).concat();
    let names = String::from_iter(fields.iter().map(|(name, _)| format!("{name:\0<8}")));
    let heading = [
        element(6, &words([2, 0])),
        element(5, &words([1, 1])),
        element(1, name.as_bytes()),
        element(5, &8u32.to_le_bytes()),
        element(1, names.as_bytes()),
    ];
    element(
        14,
        &heading
            .into_iter()
            .chain(fields.iter().map(|(_, field)| field.clone()))
            .flatten()
            .collect::<Vec<_>>(),
    )
}

#[test]
fn a_structs_fields_are_variables_at_any_depth() {
    let long = Vec::from_iter(0..9000);
    let inner = structure(
        "",
        &[
            ("long", matrix("", 1, &[&long])),
            ("empty", element(14, &[])),
            ("z", matrix("", 2, &[&[7, 8]])),
        ],
    );
    let record = structure(
        "rec",
        &[
            ("y", matrix("", 3, &[&[1, -2, 3]])),
            ("in", inner),
            ("fs", matrix("", 1, &[&[800]])),
        ],
    );
    for record in [compressed(&record), record] {
        let file = mat(std::slice::from_ref(&record));
        assert_eq!(
            assert_reads("x.mat --variable rec.y", &file, &[1, -2, 3], &[]).sample_rate,
            Some(800.0)
        );
        assert_reads("x.mat --variable rec.in.z", &file, &[7, 8], &[]);
        assert_refused("x.mat --variable rec", &file, &["pick from `rec.y`, `rec.in`"]);
        assert_refused("x.mat", &file, &["`rec.y`", "--variable"]);
        let beside = assert_reads("x.mat", mat(&[record, matrix("x", 2, &[&[4, 5]])]), &[4, 5], &[]);
        assert!(beside.notices.contains("reading only `x`"));
    }
}

#[test]
fn level_4_has_either_byte_order_and_any_precision() {
    let big = [
        [1030u32, 2, 1, 1, 2].map(u32::to_be_bytes).as_flattened(),
        b"x\0",
        [1i16, -2, 3, 4].map(i16::to_be_bytes).as_flattened(),
    ]
    .concat();
    assert_reads("x.mat", &big, &[1, -2], &[3, 4]);
    assert_refused("x.mat", &big[..big.len() - 1], &["byte 0", "cut short"]);
    let little = [
        [50u32, 1, 3, 0, 2].map(u32::to_le_bytes).as_flattened(),
        b"x\0",
        &[1, 200, 3],
    ]
    .concat();
    assert_reads("x.mat", little, &[1, 200, 3], &[]);
}

#[test]
fn octaves_text_keeps_its_variables_apart() {
    let variable = |name, kind, rest| format!("# name: {name}\n# type: {kind}\n{rest}\n\n\n");
    let fs = variable("fs", "scalar", "8000");
    let row = variable("x", "complex matrix", "# rows: 1\n# columns: 3\n (1,-2) (3,4) 5");
    let codes = variable("y", "int16 matrix", "# ndims: 2\n 2 2\n 1\n 2\n 3\n 4");
    let note = variable("note", "string", "# elements: 1\n# length: 5\n12 34");
    let record = variable("s", "scalar struct", "# ndims: 2\n 1 1\n# length: 2") + &fs + &row;
    for name in ["x.mat", "x.txt"] {
        assert_eq!(
            assert_reads(name, format!("{fs}{row}{note}"), &[1, 3, 5], &[-2, 4, 0]).sample_rate,
            Some(8000.0)
        );
    }
    assert_eq!(
        assert_reads("x.mat --channel 1", format!("{record}{codes}"), &[3, 4], &[]).full_scale,
        32768.0
    );
    assert_reads(
        "x.mat --variable s.x",
        format!("{record}{codes}"),
        &[1, 3, 5],
        &[-2, 4, 0],
    );
    assert_refused("x.mat", format!("{row}{codes}"), &["`x`, `y`", "--variable"]);
    assert_refused(
        "x.mat",
        format!("{fs}{}", row.replace(" 5", "")),
        &["should have 3 numbers, and has 2"],
    );
    assert_refused(
        "x.mat",
        format!("{fs}{}", row.replace(" 5", " NaN")),
        &["line 10", "`NaN`"],
    );
    assert_reads(
        "x.mat",
        variable("x", "matrix", "# rows: 3\n# columns: 2\n 5 2\n 3 4\n 7 1"),
        &[5, 3, 7],
        &[2, 4, 1],
    );
}
