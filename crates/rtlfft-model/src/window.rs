//! A window's values from integers alone: `rtlfft_window_pkg`.

use rtlfft_hdl::{
    Config, Window,
    internal::{spectrometer::window_width, window_terms},
};

use crate::twiddle::twiddle;

/// The value at sample `n` in the spectrometer's table.
pub fn window_value(config: &Config, n: usize) -> i64 {
    let width = window_width(config);
    let c = -i64::from(twiddle(config.points() as u32, n as i64, 32).re);
    let (mut previous, mut cosine, mut sum) = (c, 1 << 30, 0);
    for &term in window_terms(Window::of(config)) {
        sum += i64::from(term) * cosine;
        (previous, cosine) = (cosine, ((c * cosine + (1 << 28)) >> 29) - previous);
    }
    ((sum / 500_000_000).min(1 << 31) + (1 << (32 - width))) >> (33 - width)
}

#[cfg(test)]
mod tests {
    use rtlfft_hdl::{Core, Param};

    use super::*;

    #[test]
    fn each_window_is_rounded_from_its_formula_and_never_passes_one() {
        for (&window, width) in Window::ALL
            .iter()
            .flat_map(|window| (8..=32).map(move |width| (window, width)))
        {
            let settings = [
                (Param::Window, window as u32),
                (Param::TwiddleWidth, width),
                (Param::InWidth, 4),
            ];
            let (config, one) = (
                Config::new(Core::Spectrometer, 4096, &settings).unwrap(),
                1 << (width - 2),
            );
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
}
