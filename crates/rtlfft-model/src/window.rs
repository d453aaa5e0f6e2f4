//! A window or a filter bank from integers alone: `rtlfft_window_pkg` and `rtlfft_window`.

use rtlfft_hdl::{
    Config, Param, Window,
    internal::{Shape, window},
};

use crate::{Counts, counts::NONE, twiddle::twiddle};

const ONE: i64 = 1 << 30;

/// Coefficient `j` in the table.
pub fn window_value(config: &Config, j: usize) -> i64 {
    let (width, points) = (window::width(config), config.points());
    let length = points * config.get(Param::Taps) as usize;
    let mut value = unrounded(Window::of(config), j, length);
    if length > points {
        value = (value * sinc(j.abs_diff(length / 2) as i64, points as i64)) >> 30;
    }
    (value + (1 << (32 - width))) >> (33 - width)
}

/// With 31 fraction bits.
fn unrounded(window: Window, j: usize, length: usize) -> i64 {
    if window == Window::Sine {
        return -2 * i64::from(twiddle(2 * length as u32, j as i64, 32).im);
    }
    let c = -i64::from(twiddle(length as u32, j as i64, 32).re);
    let (mut previous, mut cosine, mut sum) = (c, ONE, 0);
    for &term in window::terms(window) {
        sum += i64::from(term) * cosine;
        (previous, cosine) = (cosine, ((c * cosine + (1 << 28)) >> 29) - previous);
    }
    (sum / 500_000_000).min(2 * ONE)
}

/// At `distance` / `points`, with 30 fraction bits.
fn sinc(distance: i64, points: i64) -> i64 {
    const PI: i64 = 3_373_259_426;
    let rest = (distance % points).min(points - distance % points);
    let square = (PI * rest / points).pow(2) >> 30;
    let ratio = (1..=8)
        .rev()
        .fold(ONE, |ratio, k| ONE - ((square * ratio) >> 30) / (2 * k * (2 * k + 1)));
    match distance {
        0 => ratio,
        _ => ratio * rest / distance * if distance / points % 2 == 1 { -1 } else { 1 },
    }
}

/// How far a coefficient can be from its exact value, where 1 is 1.
pub(crate) fn coefficient_error(config: &Config) -> f64 {
    match window::is_weighted(config) {
        true => 0.5f64.powi(window::width(config) as i32 - 1) + 8e-9,
        false => 0.0,
    }
}

pub(crate) fn table(config: &Config) -> Vec<i64> {
    Vec::from_iter((0..length(config)).map(|j| window_value(config, j)))
}

pub(crate) fn exact_table(config: &Config) -> Vec<f64> {
    Vec::from_iter((0..length(config)).map(|j| window::coefficient(config, config.points(), j)))
}

fn length(config: &Config) -> usize {
    config.points() * config.get(Param::Taps) as usize
}

/// What is left of the amplitude of a tone on a bin.
pub(crate) fn gain(config: &Config) -> f64 {
    // The coefficients are smooth, so a few for each tap give their mean.
    let (points, taps) = (config.points().min(64), config.get(Param::Taps) as usize);
    (0..taps * points)
        .map(|j| window::coefficient(config, points, j))
        .sum::<f64>()
        / points as f64
}

pub(crate) fn counts(config: &Config) -> Counts {
    if !window::is_weighted(config) {
        return NONE;
    }
    let (port, reuse, group) = (
        Shape::of(config).input,
        config.get(Param::Reuse),
        window::tap_group(config),
    );
    let (links, components) = (
        u64::from(config.get(Param::Taps).div_ceil(group)),
        port.components() as u64,
    );
    let real_multipliers = links * components.div_ceil((reuse / group).into());
    // A shared multiplier has an accumulator.
    let accumulators = if reuse > 1 { real_multipliers } else { 0 };
    let lane = Counts {
        real_multipliers,
        real_adders: accumulators + (links - 1) * components,
        ..NONE
    };
    lane * port.lanes as u64
}

#[cfg(test)]
mod tests {
    use rtlfft_hdl::Core;

    use super::*;

    fn framer(points: usize, window: Window, taps: u32, width: u32) -> Config {
        let settings = [
            (Param::Window, window as u32),
            (Param::Taps, taps),
            (Param::TwiddleWidth, width),
        ];
        Config::new(Core::Framer, points, &settings).unwrap()
    }

    #[test]
    fn each_window_is_rounded_from_its_formula_and_never_passes_one() {
        for (&window, width) in Window::ALL
            .iter()
            .flat_map(|window| (8..=32).map(move |width| (window, width)))
        {
            let (config, one) = (framer(4096, window, 1, width), 1 << (width - 2));
            for n in 0..4096 {
                let value = window_value(&config, n);
                let error = (value as f64 - window.value(n, 4096) * one as f64).abs();
                assert!(
                    error < 0.5 + 5.0 * one as f64 / 1e9 && value <= one,
                    "{window} at {n} and {width} bits"
                );
            }
        }
    }

    #[test]
    fn a_filter_bank_is_rounded_from_its_formula_even_beside_the_middle_of_a_long_one() {
        for &window in Window::ALL {
            for (points, taps, width) in [(8, 2, 8), (64, 3, 18), (256, 16, 32), (65536, 5, 32), (65536, 16, 32)] {
                let (config, middle) = (framer(points, window, taps, width), points * taps as usize / 2);
                for j in (0..2 * middle).step_by(middle / 512 + 1).chain(middle - 8..middle + 8) {
                    let value = window_value(&config, j) as f64 / 2f64.powi(width as i32 - 2);
                    let error = (value - window::coefficient(&config, points, j)).abs();
                    assert!(error <= coefficient_error(&config), "{config} at {j}: {error:e}");
                }
            }
        }
    }
}
