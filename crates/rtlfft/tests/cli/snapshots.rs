use std::fmt::Write;

use rtlfft_cosim::Reference;
use rtlfft_hdl::Window;
use rtlfft_model::Direction;

use crate::support::Desk;

/// The floating-point model's error differs between C libraries. Its verdict is in the count of passes.
fn table(line: &str) -> String {
    let printed = Desk::new().run(line).passed();
    Vec::from_iter(printed.lines().filter(|line| !line.contains("--core ideal"))).join("\n")
}

#[test]
fn the_first_table_keeps_its_figures() {
    insta::assert_snapshot!("first", table("sim"));
}

#[test]
#[ignore = "its 512-point parallel core takes a minute to build, so `.ci/run` asks for it"]
fn the_full_table_keeps_its_figures() {
    insta::assert_snapshot!("all", table("sim --all"));
}

#[test]
fn the_cores_spectra_stand_beside_rustffts() {
    let desk = Desk::new();
    for (points, core) in [
        (4, "--radix 2"),
        (8, "--radix 2"),
        (16, "--radix 4"),
        (32, "--radix 8"),
        (512, "--core stream"),
    ] {
        desk.run(&format!(
            "sim {core} --points {points} --input x{points}.csv --output out.csv"
        ))
        .passed();
        let (mut input, results) = (desk.read_csv(&format!("x{points}.csv")), desk.read_csv("out.csv"));

        let mut text = format!("{core} --points {points}\n");
        for (number, (frame, results)) in input.chunks_mut(points).zip(results.chunks(points)).enumerate() {
            Reference::default().transform(frame, Direction::Forward);
            writeln!(
                text,
                "\nframe {number}\n bin {:>21} {:>21} {:>9}",
                "rustfft", "core", "distance"
            )
            .unwrap();
            for (bin, (exact, got)) in frame.iter().zip(results).enumerate() {
                // Adding zero turns a negative zero positive.
                let [a, b, c, d] =
                    [exact.re, exact.im, got.re, got.im].map(|component| (component * 1e4).round() / 1e4 + 0.0);
                writeln!(
                    text,
                    "{bin:4} {a:10.4}{b:+10.4}i {c:10.4}{d:+10.4}i {:9.4}",
                    (got - exact).norm()
                )
                .unwrap();
            }
        }
        insta::assert_snapshot!(format!("x{points}"), text);
    }
}

#[test]
fn the_real_cores_bins_and_the_spectrometers_levels_stand_beside_rustffts() {
    let desk = Desk::new();
    let mut samples = desk.read_csv("x512.csv");
    desk.run("sim --core real --points 512 --lanes 2 --input x512.csv --output bins.csv")
        .passed();
    let spectrometer = "--core spectrometer --points 512 --real-input --iterative --decibels";
    desk.run(&format!("sim {spectrometer} --input x512.csv --output db.csv"))
        .passed();

    // The file's full scale is 2.
    let mut windowed: Vec<_> = samples
        .iter()
        .enumerate()
        .map(|(n, x)| x * Window::Hann.value(n, 512) / 1024.0)
        .collect();
    [&mut samples, &mut windowed]
        .into_iter()
        .for_each(|frame| Reference::default().transform(frame, Direction::Forward));

    let mut real = format!(" bin {:>21} {:>21}\n", "rustfft", "core");
    for (bin, (exact, got)) in samples.iter().zip(desk.read_csv("bins.csv")).enumerate() {
        let [a, b, c, d] = [exact.re, exact.im, got.re, got.im].map(|component| (component * 1e4).round() / 1e4 + 0.0);
        writeln!(real, "{bin:4} {a:10.4}{b:+10.4}i {c:10.4}{d:+10.4}i").unwrap();
    }
    insta::assert_snapshot!("x512_real", real);

    let mut levels = format!(" bin {:>8} {:>8}\n", "rustfft", "core");
    for (bin, (exact, got)) in windowed
        .iter()
        .zip(desk.read("db.csv").lines().skip(1))
        .enumerate()
        .take(64)
    {
        writeln!(
            levels,
            "{bin:4} {:8.2} {:8.2}",
            10.0 * exact.norm_sqr().log10(),
            got.parse::<f64>().unwrap()
        )
        .unwrap();
    }
    insta::assert_snapshot!("x512_spectrometer", levels);
}
