use std::fmt::Write;

use rtlfft_cosim::Reference;
use rtlfft_model::Direction;

use crate::support::Desk;

#[test]
fn the_cores_spectra_stand_beside_rustffts() {
    let desk = Desk::new();
    for (points, core) in
        [(4, "--radix 2"), (8, "--radix 2"), (16, "--radix 4"), (32, "--radix 8"), (512, "--core stream")]
    {
        desk.run(&format!("sim {core} --points {points} --input x{points}.csv --output out.csv")).passed();
        let (mut input, results) = (desk.read_csv(&format!("x{points}.csv")), desk.read_csv("out.csv"));

        let mut text = format!("{core} --points {points}\n");
        for (number, (frame, results)) in input.chunks_mut(points).zip(results.chunks(points)).enumerate() {
            Reference::default().transform(frame, Direction::Forward);
            writeln!(text, "\nframe {number}\n bin {:>21} {:>21} {:>9}", "rustfft", "core", "distance").unwrap();
            for (bin, (exact, got)) in frame.iter().zip(results).enumerate() {
                // Adding zero turns a negative zero positive.
                let [a, b, c, d] = [exact.re, exact.im, got.re, got.im].map(|part| (part * 1e4).round() / 1e4 + 0.0);
                writeln!(text, "{bin:4} {a:10.4}{b:+10.4}i {c:10.4}{d:+10.4}i {:9.4}", (got - exact).norm()).unwrap();
            }
        }
        insta::assert_snapshot!(format!("x{points}"), text);
    }
}
