//! There is one recommendation, and following it brings no other.

use std::collections::BTreeMap;

use num_complex::Complex64;

use crate::support::*;

#[test]
fn following_the_advice_settles_it() {
    let desk = Desk::new();
    let rounded =
        |values: Vec<Complex64>| Vec::from_iter(values.iter().map(|x| Complex64::new(x.re.round(), x.im.round())));
    let signals = [
        noise(1024, 30.0, 1),
        noise(1024, 400.0, 2),
        noise(1024, 30000.0, 3),
        rounded(tones(1024, &[(80.0, 30000.0), (300.0, 0.9)])),
        rounded(tones(1024, &[(81.0, 900.0)])),
        [noise(512, 30000.0, 4), noise(512, 60.0, 5)].concat(),
    ];
    let starts = [
        "--raw 1",
        "--raw 1 --shift 0",
        "--raw 1 --out-width 10 --natural-output 0",
        "--raw 1 --block-float 1 --out-width 8",
        "--raw 1 --shifts 8,6",
        "--raw 1 --core mixed --twiddle-width 8",
        "--full-scale 4194304",
    ];
    let mut advised = 0;
    for signal in signals {
        desk.write_csv("in.csv", &signal);
        for start in starts {
            let advice = |options: &str| {
                let words = Vec::from_iter(options.split(' '));
                let latest = BTreeMap::from_iter(words.chunks(2).map(|pair| (pair[0], pair[1])));
                let options = String::from_iter(latest.iter().map(|(name, value)| format!(" {name} {value}")))
                    .replace("--raw 1", "--raw");
                let ran = desk.run(&format!(
                    "sim --engine model --points 256 --input in.csv --json{options}"
                ));
                serde_json::from_str::<serde_json::Value>(&ran.stdout).expect(&ran.stderr)["advice"]
                    .as_array()
                    .unwrap()
                    .clone()
            };
            let first = advice(start);
            assert!(first.len() <= 1, "{first:?}");
            if let Some((_, options)) = first
                .first()
                .map(|words| words.as_str().unwrap().split_once("; use ").unwrap())
            {
                let second = advice(&format!("{start} {}", options.replace(", and", "")));
                assert!(second.is_empty(), "{start}: {first:?}, and then {second:?}");
                advised += 1;
            }
        }
    }
    assert!(advised >= 21, "{advised}");
}
