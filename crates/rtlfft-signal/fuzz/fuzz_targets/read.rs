//! Any bytes give samples in range or a one-line error. The first three bytes pick the file's name and the options.
#![no_main]

use std::fs;

use rtlfft_signal::{Packing, ReadOptions, Reader, internal::values_of};

const EXTENSIONS: [&str; 18] = [
    "csv",
    "json",
    "cf32",
    "sigmf-meta",
    "mem",
    "hex",
    "coe",
    "mif",
    "mat",
    "npz",
    "sigmf",
    "npy",
    "sc16q11",
    "ru8",
    "rf32",
    "wav",
    "vcd",
    "cs32",
];
/// A few bytes of a memory file may stand for millions of words.
const MOST_SAMPLES: usize = 1 << 14;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [name, choice, coding, bytes @ ..] = data else {
        return;
    };
    let folder = tempfile::tempdir().unwrap();
    let extension = EXTENSIONS[usize::from(name & 31) % EXTENSIONS.len()];
    let path = folder.path().join("x").with_extension(extension);
    fs::write(&path, bytes).unwrap();
    if extension == "sigmf-meta" {
        fs::write(path.with_extension("sigmf-data"), bytes).unwrap();
    }
    let mut options = ReadOptions::default();
    options.float = name & 32 != 0;
    options.clock = (name & 64 != 0).then(|| "clk".to_owned());
    options.imag = (name & 128 != 0).then(|| path.clone());
    options.iq = choice & 1 != 0;
    options.raw = choice & 2 != 0;
    options.channel = (choice & 4 != 0).then_some(1);
    options.columns = [None, Some("2,a"), Some("4"), Some("3,4")][usize::from(choice >> 3 & 3)].map(Into::into);
    options.valid = (choice & 32 != 0).then(|| "3".to_owned());
    options.variable = (choice & 64 != 0).then(|| if choice & 1 == 0 { "rec.y" } else { "x,y" }.to_owned());
    options.flatten = choice & 128 != 0;
    options.base = [None, Some(2), Some(10), Some(16)][usize::from(coding & 3)];
    options.bits = [None, Some(2), Some(12), Some(56)][usize::from(coding >> 2 & 3)];
    options.packed = [None, Some(Packing::Iq), Some(Packing::Qi), None][usize::from(coding >> 4 & 3)];
    options.unsigned = coding & 64 != 0;
    options.offset = (coding & 128 != 0).then_some(127.5);

    let mut samples = Vec::new();
    let read = Reader::open(&path, &options, 8).and_then(|mut reader| {
        assert!(reader.read(&mut samples, MOST_SAMPLES)? > 0);
        Ok([reader.take_notices(), values_of(&reader).hints()].concat())
    });
    let messages = read.unwrap_or_else(|error| vec![error.to_string()]);
    assert!(messages.iter().all(|message| !message.contains('\n')));
    assert!(
        samples
            .iter()
            .flat_map(|sample| [sample.re, sample.im])
            .all(|component| (-128..128).contains(&component))
    );
});
