//! What files read as, and how bad ones are refused.

use rtlfft_signal::{ReadOptions, Reader};

fn read(name: &str, bytes: impl AsRef<[u8]>, options: &ReadOptions) -> Result<Vec<(f64, f64)>, String> {
    let bytes = bytes.as_ref().to_vec().leak();
    let mut reader = Reader::from_bytes(name, bytes, options, 32).map_err(|error| error.to_string())?;
    let mut samples = Vec::new();
    reader
        .read(&mut samples, usize::MAX)
        .map_err(|error| error.to_string())?;
    let step = reader.full_scale() / 2f64.powi(31);
    Ok(samples
        .iter()
        .map(|sample| (sample.re as f64 * step, sample.im as f64 * step))
        .collect())
}

#[test]
fn every_spelling_gives_the_same_samples() {
    for text in [
        "1.5,-2\n0.25,4",
        "\u{feff}Run 2\r\n\r\nTime;Q;I\r\ns;V;V\r\n0;-2;1,5\r\n;;\r\n1;4;0,25\r\n",
        "# im re\n-2 1.5\n4 .25 # last\n",
        " (1.5-2j)\r (2.5e-01+4j)\r",
        "1.5 - 2i   0.25 + 4i\n",
        "note,re,im\n\"a,\nb\",1.5,−2\n,0.25,4\n",
        "[[1.5,-2],[0.25,4]]",
        r#"{"im":[-2,4],"t":[0,1],"re":[1.5,0.25]}"#,
        r#"{"tags":["a"],"samples":[{"re":1.5,"im":-2},{"im":"4","re":0.25}]}"#,
    ] {
        let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        for bytes in [text.as_bytes(), &utf16] {
            assert_eq!(
                read("x", bytes, &ReadOptions::default()),
                Ok(vec![(1.5, -2.0), (0.25, 4.0)]),
                "{text}"
            );
        }
    }
}

#[test]
fn refusals_name_the_place_and_the_cause() {
    for (text, message) in [
        ("re,im\n1,NaN\n2,3\n", "line 2, column 2: `NaN` is not a finite"),
        ("#N/A\n1\n2\n", "line 1, column 1: `#N/A`"),
        ("value\napprox 1.5\n2\n", "line 2, column 1"),
        ("value\n１．５\n2\n", "line 2, column 1"),
        ("value\n\"\"\n2\n", "line 2, column 1: the value is missing"),
        ("1\n(1.5)\n", "write a negative one"),
        ("0,5.5\n1,2\n2,7\n", "--columns 2"),
        ("re,im\n", "no samples"),
        ("[1,\nNaN]", "line 2, column 1: NaN"),
        (&"1".repeat(2 << 20), "limit of 1 MiB"),
    ] {
        let error = read("x", text, &ReadOptions::default()).unwrap_err();
        assert!(error.contains(message), "{error}");
    }
}

#[test]
fn wav_reads_in_every_container() {
    let mut options = ReadOptions::default();
    options.iq = true;
    let format = b"fmt \x10\0\0\0\x01\0\x02\0\x40\x1f\0\0\0\0\0\0\x06\0\x18\0";
    let data = b"\x01\0\0\xfe\xff\xff";
    let riff = [
        &b"RIFF\0\0\0\0WAVEodd \x01\0\0\0x\0"[..],
        format,
        b"data\x60\0\0\0",
        data,
    ]
    .concat();
    let ds64 = b"RF64\xff\xff\xff\xffWAVEds64\x10\0\0\0\0\0\0\0\0\0\0\0\x06\0\0\0\0\0\0\0";
    let rf64 = [&ds64[..], format, b"data\xff\xff\xff\xff", data, b"LIST\0\0\0\0"].concat();
    let rifx = b"RIFX\0\0\0\0WAVEfmt \0\0\0\x28\xff\xfe\0\x02\0\0\x1f\x40\0\0\0\0\0\x06\0\x18\0\x16\0\x18\0\0\0\0\
        \0\0\0\x01\0\0\0\x10\x80\0\0\xaa\0\x38\x9b\x71data\0\0\0\x06\0\0\x01\xff\xff\xfe";
    for bytes in [&riff[..], &rf64, rifx] {
        assert_eq!(read("x.wav", bytes, &options), Ok(vec![(1.0, -2.0)]));
        assert!(
            read("x.wav", &bytes[..30], &options)
                .unwrap_err()
                .contains("byte 30: the header is cut short")
        );
    }
}

#[test]
fn sigmf_skips_the_bytes_that_are_not_samples() {
    let folder = tempfile::tempdir().unwrap();
    let metadata = r#"{"global":{"core:datatype":"ru16_be","core:trailing_bytes":2},
        "captures":[{"core:sample_start":0,"core:header_bytes":1},{"core:sample_start":1,"core:header_bytes":3}]}"#;
    std::fs::write(folder.path().join("a b.sigmf-meta"), metadata).unwrap();
    let data = folder.path().join("a b.sigmf-data");
    std::fs::write(&data, b"h\x80\x05hhh\x7f\xfftt").unwrap();
    let mut samples = Vec::new();
    Reader::open(&data, &ReadOptions::default(), 16)
        .unwrap()
        .read(&mut samples, 9)
        .unwrap();
    assert_eq!(samples, [5.into(), (-1).into()]);
}

#[test]
fn ties_go_to_even_and_the_rest_clips() {
    let mut options = ReadOptions::default();
    options.full_scale = Some(8.0);
    let mut reader = Reader::from_bytes("x", b"0.5\n1.5\n-2.5\n8\n-8\n-9\n", &options, 4).unwrap();
    let mut samples = Vec::new();
    reader.read(&mut samples, 9).unwrap();
    assert_eq!(
        (samples, reader.clipped()),
        ([0, 2, -2, 7, -8, -8].map(Into::into).to_vec(), 2)
    );
}
