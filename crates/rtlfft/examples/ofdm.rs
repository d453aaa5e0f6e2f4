//! An OFDM link through two streaming cores under Verilator: `cargo run --example ofdm`.
//!
//! 64-QAM symbols go through an inverse core that adds a cyclic prefix. The receiver drops the
//! prefix, and a forward core recovers the symbols.

use anyhow::{Result, ensure};
use num_complex::Complex64;
use rtlfft_cosim::{Bench, Frame, RunOptions};
use rtlfft_hdl::{Config, Core, Param};
use rtlfft_model::{Direction, Sample, Signal};

const POINTS: usize = 64;
const PREFIX: usize = 16;
const SYMBOLS: u64 = 200;
/// Each part of a 64-QAM symbol is an odd multiple of this, from -7 to 7.
const STEP: i64 = 1024;

/// As in 802.11a: 26 carriers on each side of an empty one at DC.
fn is_used(bin: usize) -> bool {
    (1..=26).contains(&bin) || bin >= POINTS - 26
}

fn qam_symbol(number: u64) -> Vec<Sample> {
    // Parts from -4 to 3 pick the eight levels.
    let picks = Signal::Noise.frame(POINTS, 4, 1, number).into_iter().enumerate();
    picks.map(|(bin, pick)| if is_used(bin) { (pick * 2 + Sample::new(1, 1)) * STEP } else { Sample::ZERO }).collect()
}

/// What leaves the core's output port, sample after sample.
fn through(settings: &[(Param, u32)], frames: impl Iterator<Item = Frame>) -> Result<Vec<Sample>> {
    let mut output = Vec::new();
    let bench = Bench::build(&Config::new(Core::Stream, POINTS, settings)?)?;
    let report = bench.stream(frames.map(anyhow::Ok), &RunOptions::default(), |outcome| {
        output.extend(outcome.prefix.iter().chain(outcome.results));
        Ok(())
    })?;
    report.failure.map_or(Ok(output), |failure| Err(failure.into()))
}

fn main() -> Result<()> {
    let sent: Vec<_> = (0..SYMBOLS).flat_map(qam_symbol).collect();

    // Each end divides by the square root of N, which keeps the power level, and the link's gain at 1.
    let symbols = sent.chunks(POINTS).map(|symbol| {
        let mut frame = Frame::new(symbol.to_vec(), Direction::Inverse);
        frame.prefix = PREFIX;
        frame
    });
    let on_air = through(&[(Param::Shift, 3), (Param::CyclicPrefix, 1)], symbols)?;

    let without_prefixes =
        on_air.chunks(PREFIX + POINTS).map(|symbol| Frame::new(symbol[PREFIX..].to_vec(), Direction::Forward));
    let received = through(&[(Param::Shift, 3)], without_prefixes)?;

    let carriers =
        sent.iter().zip(&received).enumerate().filter(|(index, _)| is_used(index % POINTS)).map(|(_, pair)| pair);
    let power = |x: Sample| Complex64::new(x.re as f64, x.im as f64).norm_sqr();
    let signal: f64 = carriers.clone().map(|(sent, _)| power(*sent)).sum();
    let error: f64 = carriers.clone().map(|(sent, received)| power(received - sent)).sum();
    let wrong = carriers.clone().filter(|&(sent, received)| (received - sent).l1_norm() >= STEP).count();

    println!("{SYMBOLS} OFDM symbols in {} samples: {wrong} of {} QAM symbols wrong", on_air.len(), carriers.count());
    println!(
        "error vector magnitude: {:.4} % ({:.1} dB)",
        100.0 * (error / signal).sqrt(),
        10.0 * (error / signal).log10()
    );
    ensure!(wrong == 0, "the link lost symbols");
    Ok(())
}

#[test]
fn the_link_recovers_every_symbol() {
    main().unwrap();
}
