//! The core with a size for each frame, through the commands.

use rtlfft_model::{Direction, direct_dft};

use crate::support::*;

const SIM: &str = "sim --engine model --core dft";

#[test]
fn each_frame_has_numpys_transform_at_its_own_size_and_a_file_of_beats_keeps_the_sizes() {
    let (desk, samples) = (Desk::new(), noise(36 + 120 + 36, 1000.0, 1));
    desk.write_csv("in.csv", &samples);
    let files = "--input in.csv --output out.csv --hex-in in.hex --hex-out out.hex --plot a.svg";
    desk.run(&format!("{SIM} --block-float --frame-sizes 36,120 {files}"))
        .passed();
    let frames = [&samples[..36], &samples[36..156], &samples[156..]];
    let exact = frames.map(|frame| direct_dft(frame, Direction::Forward)).concat();
    assert_close(&desk.read_csv("out.csv"), &exact, 3.0);

    assert!(desk.read("a.svg").contains("bin, in the frames of 120 points"));
    assert!(desk.read("in.hex").starts_with("0_00240000_"));
    let report = desk.json("compare --core dft --block-float --input in.hex --results out.hex");
    assert_eq!(report["bit_exact"], true);
}

#[test]
fn a_size_that_it_lacks_is_refused_with_the_rule() {
    let desk = Desk::new();
    for (options, cause) in [
        ("--points 1000", "the nearest are 972 and 1080"),
        ("--points 64", "the nearest are 60 and 72"),
        ("--points 6912", "from 12 to 6480 for the dft core"),
        (
            "--frame-sizes 12,84",
            "a multiple of 12 (with no prime factor above 5) from 12 to 3240, not 84; the nearest are 72 and 96",
        ),
        ("--points 300 --frame-sizes 324", "from 12 to 300, not 324\n"),
        ("--prefixes 4", "the dft core has no --cyclic-prefix"),
    ] {
        desk.run(&format!("{SIM} {options}")).assert_refused(cause);
    }
}
