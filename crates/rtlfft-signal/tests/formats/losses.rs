//! Bytes that could hold samples are read, or else they give a notice or an error.

use std::io::Write;

use flate2::{Compression, write::GzEncoder};

use crate::archives::{npy, zipped};
use crate::support::*;

fn chunk(id: &str, data: &[u8]) -> Vec<u8> {
    [
        id.as_bytes(),
        &(data.len() as u32).to_le_bytes(),
        data,
        &vec![0; data.len() % 2],
    ]
    .concat()
}

/// One channel of bytes, in which 128 is zero.
fn wav(chunks: &[Vec<u8>]) -> Vec<u8> {
    let format = chunk("fmt ", &[1, 0, 1, 0, 64, 31, 0, 0, 64, 31, 0, 0, 1, 0, 8, 0]);
    chunk("RIFF", &[b"WAVE".to_vec(), format, chunks.concat()].concat())
}

#[track_caller]
fn assert_told(line: &str, bytes: impl AsRef<[u8]>, re: &[i32], im: &[i32], phrase: &str) {
    let notices = assert_reads(line, bytes, re, im).notices;
    assert!(notices.contains(phrase), "{phrase:?} is not in {notices:?}");
}

#[test]
fn a_wav_is_read_to_its_last_chunk() {
    let (first, second, list) = (
        chunk("data", &[129, 126, 131]),
        chunk("data", &[132]),
        chunk("LIST", b"INFOx"),
    );
    let whole = wav(&[first.clone(), list.clone(), second, list]);
    assert_eq!(assert_reads("x.wav", &whole, &[1, -2, 3, 4], &[]).notices, "");
    assert_told(
        "x.wav",
        whole.repeat(2),
        &[1, -2, 3, 4],
        &[],
        &format!("ignoring {} bytes", whole.len()),
    );
    for stray in [[130; 20], [b'a'; 20]] {
        assert_told(
            "x.wav",
            wav(&[first.clone(), stray.to_vec()]),
            &[1, -2, 3],
            &[],
            "ignoring 20 bytes",
        );
    }
    let longer = wav(&[first, chunk("data", &[132; 4])]);
    assert_told("x.wav", &longer[..longer.len() - 3], &[1, -2, 3, 4], &[], "cut short");
}

fn archive(name: &str, samples: &[u8]) -> Vec<u8> {
    let mut tar = tar::Builder::new(Vec::new());
    for (extension, bytes) in [
        ("meta", &br#"{"global": {"core:datatype": "ri8"}}"#[..]),
        ("data", samples),
    ] {
        let mut header = tar::Header::new_ustar();
        header.set_size(bytes.len() as u64);
        tar.append_data(&mut header, format!("{name}.sigmf-{extension}"), bytes)
            .unwrap();
    }
    tar.into_inner().unwrap()
}

#[test]
fn an_archive_is_read_whole_or_said_to_be_cut() {
    let gzip = |bytes: &[u8]| {
        let mut packer = GzEncoder::new(Vec::new(), Compression::fast());
        packer.write_all(bytes).unwrap();
        packer.finish().unwrap()
    };
    let (whole, data_start) = (archive("a", &[1, 254, 3, 4]), 3 * 512);
    let (front, back) = whole.split_at(data_start + 2);
    assert_eq!(
        assert_reads("x.sigmf.gz", [gzip(front), gzip(back)].concat(), &[1, -2, 3, 4], &[]).notices,
        ""
    );
    assert_told("x.sigmf", front, &[1, -2], &[], "cut short");
    assert_told("x.sigmf.gz", gzip(front), &[1, -2], &[], "cut short");
    assert_refused(
        "x.sigmf",
        [whole, archive("b", &[5])].concat(),
        &["`a`, `b`", "--variable"],
    );

    let array = npy("|i1", "(2,)", &[1, 254]);
    assert_told(
        "x.npz",
        zipped(&[("x.npy", &array), ("more.bin", &[3, 4])]),
        &[1, -2],
        &[],
        "`more.bin`",
    );
    let three = zipped(&[
        ("re.npy", &array),
        ("im.npy", &array),
        ("s.npy", &npy("<U1", "(2,)", &[0; 8])),
    ]);
    assert_told("x.npz", three, &[1, -2], &[1, -2], "reading only `re` and `im`");
}

#[test]
fn text_that_is_left_out_is_named() {
    assert_told(
        "x.csv",
        "9,9\n8,7\nre,im\n1,-2\n",
        &[1],
        &[-2],
        "from line 1, are left out",
    );
    assert_told(
        "x.csv",
        "t,re,im,other\n0,1,-2,5\n",
        &[1],
        &[-2],
        "only column 2 `re` and column 3 `im`",
    );
    assert_eq!(assert_reads("x.csv", "t,re,im\n0,1,-2\n", &[1], &[-2]).notices, "");
    assert_told(
        "x.json",
        r#"{"samples": [[1, -2]], "more": [[3, 4]]}"#,
        &[1],
        &[-2],
        "only the array `samples`",
    );
    assert_told("x.mem", "@0 0a 0b @0 0c", &[12, 11], &[], "1 of its 3 words");
    assert_told(
        "x.coe",
        "radix=10;\nother=5,6;\ncoefdata=1,-2;",
        &[1, -2],
        &[],
        "`other`",
    );
    let list = "  ps   /tb/x\n delta\n 0 +0 UUUU\n10 +1 0011\n20 +1 1110\n40 +1 0001\n";
    assert_told(
        "x.lst --base 2",
        list,
        &[3, -2, 1],
        &[],
        "a repeated sample may be missing",
    );
}

#[test]
fn two_files_must_match() {
    let folder = tempfile::tempdir().unwrap();
    let long = String::from_iter((0..5000).map(|n| format!("{}\n", n % 7 - 3)));
    let files = [
        ("long.txt", &long[..]),
        ("same.json", &format!("[{}]", long.trim().replace('\n', ","))),
        ("short.txt", "1\n2\n"),
        ("pairs.txt", "1 2\n5 4\n"),
        ("bad.txt", "1\n2\n3\n4x\n"),
    ];
    files
        .iter()
        .for_each(|(name, text)| std::fs::write(folder.path().join(name), text).unwrap());
    let read = |re, im| read_path(&folder.path().join(re), &format!("--input-imag {im}"));
    let both = read("long.txt", "same.json").unwrap().samples;
    assert!(both.len() == 5000 && both.iter().all(|(re, im)| re == im) && both[4999].0 == -2.0);
    for (re, im, cause) in [
        ("long.txt", "short.txt", "short.txt ends after 2"),
        ("short.txt", "long.txt", "it ends after 2"),
        ("short.txt", "pairs.txt", "one real number"),
        ("long.txt", "bad.txt", "bad.txt: line 4"),
        ("long.txt", "none.txt", "none.txt"),
    ] {
        let error = read(re, im).unwrap_err();
        assert!(error.contains(cause), "{error}");
    }
}
