//! The spectrometer's windows: `rtlfft_window_pkg`.

use std::{f64::consts::TAU, fmt, str::FromStr};

use crate::{Config, ConfigError, ErrorKind, Param, params::ParamSpec};

/// In the order of their numbers.
pub(crate) const NAMES: &[&str] = &["none", "hann", "hamming", "blackman-harris", "flat-top"];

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
}

impl Window {
    /// Every window, in the order of their numbers.
    pub const ALL: &[Self] = &[
        Self::None,
        Self::Hann,
        Self::Hamming,
        Self::BlackmanHarris,
        Self::FlatTop,
    ];

    /// The window that is in a core.
    pub fn of(config: &Config) -> Self {
        Self::ALL[config.get(Param::Window) as usize]
    }

    /// Its value at sample `n` of `size`.
    pub fn value(self, n: usize, size: usize) -> f64 {
        let from_middle = TAU * (n as f64 / size as f64 - 0.5);
        (0..)
            .zip(terms(self))
            .map(|(j, &term)| f64::from(term) / 1e9 * (f64::from(j) * from_middle).cos())
            .sum()
    }

    /// Its mean, which is what it leaves of a tone's amplitude.
    pub fn gain(self) -> f64 {
        f64::from(terms(self)[0]) / 1e9
    }
}

/// The weights of cos 0t, −cos t, cos 2t and so on, in billionths.
pub fn terms(window: Window) -> &'static [u32] {
    match window {
        Window::None => &[1_000_000_000],
        Window::Hann => &[500_000_000, 500_000_000],
        Window::Hamming => &[540_000_000, 460_000_000],
        Window::BlackmanHarris => &[358_750_000, 488_290_000, 141_280_000, 11_680_000],
        Window::FlatTop => &[215_578_947, 416_631_580, 277_263_158, 83_578_947, 6_947_368],
    }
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
