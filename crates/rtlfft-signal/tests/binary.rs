//! Binary recordings: every sample type, cut-short files, limits, and damage of any kind.

use std::{fs, io::Write, os::unix::fs::symlink};

use num_complex::Complex;
use proptest::{prelude::*, test_runner::RngSeed};
use rtlfft_signal::{OutputFile, ReadOptions, Reader};

/// The samples at 8 bits, and the notices.
fn read(name: &str, bytes: &[u8], options: &ReadOptions) -> Result<(Vec<Complex<i64>>, String), String> {
    let mut reader = Reader::from_bytes(name, bytes.to_vec().leak(), options, 8).map_err(|error| error.to_string())?;
    let mut samples = Vec::new();
    reader
        .read(&mut samples, usize::MAX)
        .map_err(|error| error.to_string())?;
    Ok((samples, reader.take_notices().join("\n")))
}

fn samples(name: &str, bytes: &[u8]) -> Vec<Complex<i64>> {
    read(name, bytes, &ReadOptions::default()).unwrap().0
}

fn refusal(name: &str, bytes: &[u8]) -> String {
    read(name, bytes, &ReadOptions::default()).unwrap_err()
}

fn wav(encoding: u16, channels: u16, bits: u16, data: &[u8]) -> Vec<u8> {
    let format = [encoding, channels, 8000, 0, 0, 0, channels * bits / 8, bits]
        .map(u16::to_le_bytes)
        .concat();
    [
        b"RIFF\0\0\0\0WAVEfmt \x10\0\0\0",
        &format[..],
        b"data",
        &(data.len() as u32).to_le_bytes(),
        data,
    ]
    .concat()
}

fn npy(dtype: &str, fortran_order: &str, shape: &str, data: &[u8]) -> Vec<u8> {
    let header = format!("{{'descr': '{dtype}', 'fortran_order': {fortran_order}, 'shape': {shape}, }}\n");
    [
        b"\x93NUMPY\x01\0",
        &(header.len() as u16).to_le_bytes()[..],
        header.as_bytes(),
        data,
    ]
    .concat()
}

#[test]
fn half_scale_and_minus_a_quarter_read_alike_in_every_type() {
    let (singles, doubles) = (
        [0.5f32, -0.25].map(f32::to_le_bytes).concat(),
        [0.5f64, -0.25].map(f64::to_le_bytes).concat(),
    );
    for file in [
        wav(1, 1, 8, b"\xc0\x60"),
        wav(1, 1, 16, b"\0\x40\0\xe0"),
        wav(1, 1, 24, b"\0\0\x40\0\0\xe0"),
        wav(1, 1, 32, b"\0\0\0\x40\0\0\0\xe0"),
        wav(3, 1, 32, &singles),
        wav(3, 1, 64, &doubles),
        npy("|u1", "False", "(2,)", b"\xc0\x60"),
        npy(">i2", "False", "(2,)", b"\x40\0\xe0\0"),
        npy("<f8", "False", "(2,)", &doubles),
    ] {
        assert_eq!(samples("no extension", &file), [64.into(), (-32).into()], "{file:?}");
    }
    let complex = npy("<c8", "False", "(1,)", &singles);
    for (name, file) in [
        ("a.cu8", &b"\xc0\x60"[..]),
        ("a.cs8", b"\x40\xe0"),
        ("a.sc16", b"\0\x40\0\xe0"),
        ("a.cfile", &singles),
        ("a.npy", &complex),
    ] {
        assert_eq!(samples(name, file), [Complex::new(64, -32)], "{name}");
    }
}

#[test]
fn a_channel_is_picked_in_either_order_of_storage() {
    let mut second = ReadOptions::default();
    second.channel = Some(1);
    for file in [
        wav(1, 2, 8, &[129, 130, 131, 132, 133, 134]),
        npy("|i1", "False", "(3, 2)", &[1, 2, 3, 4, 5, 6]),
        npy("|i1", "True", "(3, 2)", &[1, 3, 5, 2, 4, 6]),
    ] {
        assert_eq!(
            read("a", &file, &second).unwrap(),
            ([2, 4, 6].map(Into::into).to_vec(), String::new())
        );
        assert!(
            read("a", &file, &ReadOptions::default())
                .unwrap()
                .1
                .contains("--channel")
        );
    }
}

#[test]
fn a_recording_that_is_cut_short_is_read_as_far_as_it_goes() {
    let whole = [
        ("a.wav", wav(1, 1, 16, b"\0\x01\0\x02")),
        ("a.npy", npy("<i2", "False", "(2,)", b"\0\x01\0\x02")),
        ("a.cs8", vec![1, 0, 2, 0]),
    ];
    for (name, file) in whole {
        let (samples, notice) = read(name, &file[..file.len() - 1], &ReadOptions::default()).unwrap();
        assert_eq!(samples, [1.into()]);
        assert!(notice.starts_with(name) && notice.contains("cut short"), "{notice}");
    }
}

#[test]
fn a_refusal_names_the_file_and_the_cause() {
    let endless_chunk = b"RIFF\0\0\0\0WAVEJUNK\0\0\0\x70";
    for (name, file, cause) in [
        ("a.wav", &wav(0x55, 1, 16, b"\0\0")[..], "compressed"),
        ("a.wav", &wav(1, 1, 16, b""), "no samples"),
        ("a.wav", endless_chunk, "64 MiB"),
        ("a.npy", b"\x93NUMPY\x02\0\0\0\0\x01", "64 KiB"),
        ("a.cf32", &[0.0, f32::NAN].map(f32::to_le_bytes).concat(), "byte 4"),
    ] {
        let message = refusal(name, file);
        assert!(message.starts_with(name) && message.contains(cause), "{message}");
    }
}

#[test]
fn an_output_that_is_a_link_replaces_what_it_points_to() {
    let folder = tempfile::tempdir().unwrap();
    let [target, link] = ["target", "link"].map(|name| folder.path().join(name));
    fs::write(&target, "old").unwrap();
    symlink(&target, &link).unwrap();

    let mut file = OutputFile::create(&link, &[]).unwrap();
    file.write_all(b"new").unwrap();
    assert_eq!(fs::read_to_string(&target).unwrap(), "old");
    file.commit().unwrap();
    assert!(link.is_symlink() && fs::read_to_string(&target).unwrap() == "new");
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 4000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn a_damaged_file_gives_samples_in_range_or_one_line_that_names_it(
        mut file in prop::sample::select(vec![
            wav(1, 2, 16, &[7; 16]),
            wav(3, 1, 32, &[60; 16]),
            npy("<f4", "True", "(2, 2)", &[60; 16]),
            b"title\nt;I;Q\n0;1,5;-2\n1;\"3\";4e1\n".to_vec(),
            b"(1+2j)\n3 - 4i\n".to_vec(),
            br#"{"sample_rate":8,"data":[{"re":1,"im":2},{"re":3,"im":4}]}"#.to_vec(),
        ]),
        damage in prop::collection::vec(any::<(prop::sample::Index, u8)>(), 0..4),
        cut in 0..8usize,
    ) {
        for (place, byte) in damage {
            *place.get_mut(&mut file) = byte;
        }
        match read("damaged", &file[..file.len() - cut], &ReadOptions::default()) {
            Ok((samples, _)) => prop_assert!(samples.iter().all(|x| i8::try_from(x.re).is_ok() && i8::try_from(x.im).is_ok())),
            Err(message) => prop_assert!(message.starts_with("damaged") && !message.contains('\n'), "{}", message),
        }
    }
}
