//! An OFDM link through streaming cores under Verilator: `cargo run --example ofdm`.
//!
//!   64-QAM carriers --> inverse core --> a channel that --> forward core --> equaliser
//!   around DC           adds a prefix    fades by 30 dB     strips it
//!
//! The receiver hands 10 bits to its equaliser. It runs with block floating point, and then with the
//! smallest fixed shift that holds every symbol.

use anyhow::{Result, ensure};
use num_complex::Complex64;
use rtlfft_cosim::{Bench, Frame, RunOptions};
use rtlfft_hdl::{Config, Core, Param, Sources};
use rtlfft_model::{Direction, Sample, Signal};

const POINTS: usize = 64;
const PREFIX: usize = 16;
const SYMBOLS: usize = 200;
const FADE_DB: f64 = 30.0;
/// Each component of a 64-QAM symbol is an odd multiple of this, from -7 to 7.
const STEP: i64 = 1024;
/// Dividing by the square root of N keeps the power level.
const TRANSMITTER_SHIFT: u32 = 3;
const RECEIVER: [(Param, u32); 3] = [(Param::DcCentred, 1), (Param::StripPrefix, 1), (Param::OutWidth, 10)];

/// What leaves a core for one frame, and the shift that it reports.
type Output = (Vec<Sample>, u32);

/// As in 802.11a: 26 carriers on each side of an empty one at DC, which is in the middle.
fn is_used(place: usize) -> bool {
    (1..=26).contains(&place.abs_diff(POINTS / 2))
}

fn qam_symbol(number: usize) -> Vec<Sample> {
    // Components from -4 to 3 pick the eight levels.
    let picks = Signal::Noise.frame(POINTS, 4, 1, number as u64).into_iter().enumerate();
    picks
        .map(|(at, pick)| {
            if is_used(at) {
                (pick * 2 + Sample::new(1, 1)) * STEP
            } else {
                Sample::ZERO
            }
        })
        .collect()
}

/// It falls to the bottom of the fade halfway through, and recovers.
fn channel_gain(number: usize) -> f64 {
    let depth = (std::f64::consts::PI * number as f64 / SYMBOLS as f64).sin();
    10f64.powf(-FADE_DB * depth / 20.0)
}

fn widened(sample: Sample) -> Complex64 {
    Complex64::new(sample.re as f64, sample.im as f64)
}

fn through(settings: &[(Param, u32)], frames: &[Frame]) -> Result<Vec<Output>> {
    let mut outputs = Vec::new();
    let bench = Bench::build_for(
        &Config::new(Core::Stream, POINTS, settings)?,
        &Sources::embedded(),
        frames.len() as u64,
    )?;
    let report = bench.stream(
        frames.iter().cloned().map(anyhow::Ok),
        &RunOptions::default(),
        |outcome| {
            outputs.push(([outcome.prefix, outcome.results].concat(), outcome.shift));
            Ok(())
        },
    )?;
    report.failure.map_or(Ok(outputs), |failure| Err(failure.into()))
}

/// The frame that the receiver's ADC makes of a symbol on the air.
fn faded((number, (on_air, _)): (usize, &Output)) -> Frame {
    let convert = |x: Complex64| Sample::new(x.re.round() as i64, x.im.round() as i64);
    let mut received: Vec<_> = on_air
        .iter()
        .map(|&x| convert(widened(x) * channel_gain(number)))
        .collect();
    let mut frame = Frame::new(received.split_off(PREFIX), Direction::Forward);
    (frame.prefix, frame.received_prefix) = (PREFIX, received);
    frame
}

/// Undoes each shift and the channel's gain, prints the result, and returns the error vector magnitude.
fn judge(name: &str, sent: &[Frame], received: &[Output]) -> f64 {
    let (mut signal, mut error, mut wrong) = (0.0, 0.0, 0);
    for (number, (sent, (results, shift))) in sent.iter().zip(received).enumerate() {
        let gain = f64::from(shift + TRANSMITTER_SHIFT).exp2() / POINTS as f64 / channel_gain(number);
        for at in (0..POINTS).filter(|&at| is_used(at)) {
            let miss = widened(results[at]) * gain - widened(sent.samples[at]);
            signal += widened(sent.samples[at]).norm_sqr();
            error += miss.norm_sqr();
            wrong += usize::from(miss.re.abs().max(miss.im.abs()) >= STEP as f64);
        }
    }
    let evm = (error / signal).sqrt();
    println!(
        "{name}: an error vector magnitude of {:.2} % ({:.1} dB), and {wrong} carriers wrong",
        100.0 * evm,
        20.0 * evm.log10()
    );
    evm
}

fn main() -> Result<()> {
    let symbol = |number| {
        let mut frame = Frame::new(qam_symbol(number), Direction::Inverse);
        frame.prefix = PREFIX;
        frame
    };
    let sent: Vec<_> = (0..SYMBOLS).map(symbol).collect();
    let on_air = through(
        &[
            (Param::DcCentred, 1),
            (Param::CyclicPrefix, 1),
            (Param::Shift, TRANSMITTER_SHIFT),
        ],
        &sent,
    )?;
    let received: Vec<_> = on_air.iter().enumerate().map(faded).collect();

    let floating = through(&[&RECEIVER[..], &[(Param::BlockFloat, 1)]].concat(), &received)?;
    let (least, most) = floating.iter().fold((u32::MAX, 0), |(least, most), &(_, shift)| {
        (shift.min(least), shift.max(most))
    });
    let fixed = through(&[&RECEIVER[..], &[(Param::Shift, most)]].concat(), &received)?;

    println!("{SYMBOLS} symbols of 64-QAM through a fade of {FADE_DB} dB");
    let with = judge(
        &format!("block floating point, with shifts of {least} to {most}"),
        &sent,
        &floating,
    );
    let without = judge(&format!("a fixed shift of {most}"), &sent, &fixed);
    ensure!(
        with < 0.005 && 4.0 * with < without,
        "block floating point did not keep the faded symbols"
    );
    Ok(())
}

#[test]
fn block_floating_point_keeps_the_faded_symbols() {
    main().unwrap();
}
