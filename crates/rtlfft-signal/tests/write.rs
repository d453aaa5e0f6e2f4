//! Outputs read back exactly, and never harm what is there.

use std::fs;

use num_complex::Complex;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rtlfft_signal::{OutputFile, ReadOptions, Reader, Writer};

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn integers_survive_every_format(
        components in prop::collection::vec(any::<(i16, i16)>(), 1..50),
        name in prop::sample::select(&["a b.csv", "a.json", "a.npy", "a.cf32", "a.mem", "a.coe", "a.mif"]),
    ) {
        let folder = tempfile::tempdir()?;
        let path = folder.path().join(name);
        let mut writer = Writer::create_with_width(&path, &[], 17)?;
        writer.write(&components.iter().map(|&(re, im)| Complex::new(re.into(), im.into())).collect::<Vec<_>>())?;
        writer.finish()?;
        let (mut options, mut samples) = (ReadOptions::default(), Vec::new());
        options.raw = true;
        Reader::open(&path, &options, 16)?.read(&mut samples, usize::MAX)?;
        prop_assert_eq!(samples, components.iter().map(|&(re, im)| Complex::new(re.into(), im.into())).collect::<Vec<_>>());
    }
}

#[test]
fn an_input_is_refused_under_any_name_and_a_drop_leaves_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let [input, link, fresh] = ["in", "link", "fresh"].map(|name| folder.path().join(name));
    fs::write(&input, "1").unwrap();
    fs::hard_link(&input, &link).unwrap();
    assert!(
        OutputFile::create(&link, &[input])
            .unwrap_err()
            .to_string()
            .contains("input file")
    );
    drop(OutputFile::create(&fresh, &[]).unwrap());
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
}
