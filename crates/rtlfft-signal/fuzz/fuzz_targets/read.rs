//! Any bytes give samples in range or a one-line error. The first byte picks the file's name and the options.
#![no_main]

use std::fs;

use rtlfft_signal::{ReadOptions, Reader};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [choice, bytes @ ..] = data else { return };
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(["x.csv", "x.json", "x.cf32", "x.sigmf-meta"][usize::from(choice % 4)]);
    fs::write(&path, bytes).unwrap();
    if choice % 4 == 3 {
        fs::write(path.with_extension("sigmf-data"), bytes).unwrap();
    }
    let mut options = ReadOptions::default();
    options.iq = choice & 4 != 0;
    options.raw = choice & 8 != 0;
    options.channel = (choice & 16 != 0).then_some(1);
    options.columns = (choice & 32 != 0).then(|| "2,a".to_owned());
    let mut samples = Vec::new();
    match Reader::open(&path, &options, 8).and_then(|mut reader| reader.read(&mut samples, usize::MAX)) {
        Ok(count) => assert!(count > 0),
        Err(error) => assert!(!error.to_string().contains('\n')),
    }
    assert!(samples.iter().flat_map(|sample| [sample.re, sample.im]).all(|part| (-128..128).contains(&part)));
});
