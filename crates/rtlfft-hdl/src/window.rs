//! The windows and the filter banks of `rtlfft_window`.

use std::{
    f64::consts::{FRAC_2_PI, PI, TAU},
    fmt,
    str::FromStr,
};

use crate::{Config, ConfigError, ErrorKind, Param, latency::multiply_latency, params::ParamSpec, shape::Shape};

/// In the order of their numbers.
pub(crate) const NAMES: &[&str] = &["none", "hann", "hamming", "blackman-harris", "flat-top", "sine"];

/// A periodic window, as `scipy.signal.get_window` gives it. Its number is the value of `WINDOW`.
///
/// ```
/// use rtlfft_hdl::Window;
///
/// assert_eq!([0, 2, 4].map(|n| (1000.0 * Window::Hamming.value(n, 8)).round()), [80.0, 540.0, 1000.0]);
/// assert_eq!("flat-top".parse(), Ok(Window::FlatTop));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Window {
    #[default]
    None,
    Hann,
    Hamming,
    BlackmanHarris,
    FlatTop,
    /// The square root of Hann. Before and after a transform, with an overlap of a half, it gives the signal back.
    Sine,
}

impl Window {
    /// Every window, in the order of their numbers.
    pub const ALL: &[Self] = &[
        Self::None,
        Self::Hann,
        Self::Hamming,
        Self::BlackmanHarris,
        Self::FlatTop,
        Self::Sine,
    ];

    /// The window that is in a core.
    pub fn of(config: &Config) -> Self {
        Self::ALL[config.get(Param::Window) as usize]
    }

    /// Its value at sample `n` of `size`.
    pub fn value(self, n: usize, size: usize) -> f64 {
        let from_middle = TAU * (n as f64 / size as f64 - 0.5);
        if self == Self::Sine {
            return (PI * n as f64 / size as f64).sin();
        }
        (0..)
            .zip(terms(self))
            .map(|(j, &term)| f64::from(term) / 1e9 * (f64::from(j) * from_middle).cos())
            .sum()
    }

    /// Its mean, which is what it leaves of a tone's amplitude.
    pub fn gain(self) -> f64 {
        terms(self).first().map_or(FRAC_2_PI, |&mean| f64::from(mean) / 1e9)
    }
}

/// The weights of cos 0t, −cos t, cos 2t and so on, in billionths. The sine window is no such sum.
pub fn terms(window: Window) -> &'static [u32] {
    match window {
        Window::None => &[1_000_000_000],
        Window::Hann => &[500_000_000, 500_000_000],
        Window::Hamming => &[540_000_000, 460_000_000],
        Window::BlackmanHarris => &[358_750_000, 488_290_000, 141_280_000, 11_680_000],
        Window::FlatTop => &[215_578_947, 416_631_580, 277_263_158, 83_578_947, 6_947_368],
        Window::Sine => &[],
    }
}

/// Whether the samples are multiplied by anything.
pub fn is_weighted(config: &Config) -> bool {
    config.is_on(Param::Window) || config.get(Param::Taps) > 1
}

/// Coefficient `j` of a window or a filter bank, for frames of `points`, with no rounding.
pub fn coefficient(config: &Config, points: usize, j: usize) -> f64 {
    let length = config.get(Param::Taps) as usize * points;
    let angle = PI * (j as f64 - (length / 2) as f64) / points as f64;
    let sinc = if length == points || angle == 0.0 {
        1.0
    } else {
        angle.sin() / angle
    };
    sinc * Window::of(config).value(j, length)
}

/// The bits in a coefficient, of which two are whole. Where the results are powers, it is as fine as the input.
pub fn width(config: &Config) -> u32 {
    let width = config.get(Param::TwiddleWidth);
    match Shape::of(config).output.is_amplitude() {
        true => width,
        false => width.max((config.get(Param::InWidth) + 2).min(32)),
    }
}

/// The bits by which a filter bank's sum can pass full scale.
pub fn tap_headroom(config: &Config) -> u32 {
    u32::from(config.get(Param::Taps) > 1) + u32::from(config.get(Param::Taps) > 4)
}

/// The taps that share a multiplier.
pub fn tap_group(config: &Config) -> u32 {
    config
        .get(Param::Taps)
        .next_power_of_two()
        .min(config.get(Param::Reuse))
}

/// The latency of `rtlfft_window`.
pub(crate) fn window_cycles(config: &Config) -> u32 {
    let reuse = config.get(Param::Reuse);
    let product = if reuse == 1 { 3 } else { multiply_latency(config) };
    reuse * (2 + product + (config.get(Param::Taps) - 1) / tap_group(config))
}

impl fmt::Display for Window {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(NAMES[*self as usize])
    }
}

impl FromStr for Window {
    type Err = ConfigError;

    /// Takes its name or its number.
    fn from_str(name: &str) -> Result<Self, ConfigError> {
        let number = ParamSpec::of(Param::Window).parse(name).ok_or_else(|| {
            let message = |_| format!("the windows are {}", NAMES.join(", "));
            ConfigError::new(ErrorKind::UnknownName, Some(Param::Window), message)
        })?;
        Ok(Self::ALL[number as usize])
    }
}
