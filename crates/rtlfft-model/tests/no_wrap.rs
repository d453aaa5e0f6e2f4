//! A worst-case bound on each word inside each core, compared with that word's width. `docs/no-wrap.md` has the argument.

use std::{f64::consts::SQRT_2, sync::LazyLock};

use num_complex::Complex64;
use rtlfft_hdl::{
    Config, Core, Param,
    Param::*,
    Window,
    internal::{
        ParamSpec, data_lsb, data_width, dft, float, log2_size, mixed, real, spectrometer,
        stream::{self, Rotation},
        window,
    },
};
use rtlfft_model::internal::twiddle;

/// Both components of the narrowest twiddle may be rounded up by half of 1/64.
const ANY_TWIDDLE: f64 = 1.0 + SQRT_2 / 2.0 / 64.0;

/// The largest of W_8 and of W_16, at any width.
static FIXED_TWIDDLES: LazyLock<[f64; 2]> = LazyLock::new(|| {
    [8, 16].map(|points| {
        (8..=32)
            .map(|width| unit_twiddle(points, 1, width).norm())
            .fold(1.0, f64::max)
    })
});

fn unit_twiddle(points: u32, index: i64, width: u32) -> Complex64 {
    let value = twiddle(points, index, width);
    Complex64::new(value.re.into(), value.im.into()) / f64::from(1 << (width - 2))
}

fn weight(lsb: i32) -> f64 {
    f64::from(lsb).exp2()
}

/// A word on its way through a core. Its magnitude, in input LSBs, is at most `signal + error`.
#[derive(Clone, Copy, Debug)]
struct Word {
    /// In proportion to the input's magnitudes.
    signal: f64,
    /// From roundings.
    error: f64,
    width: u32,
    lsb: i32,
    /// The largest share of its range that any word so far may need.
    fullest: f64,
}

impl Word {
    /// Both components at the negative rail, in a format with room to rotate that.
    fn input(config: &Config, width: u32, lsb: i32) -> Self {
        Self {
            signal: SQRT_2 * weight(config.get(InWidth) as i32 - 1),
            error: 0.0,
            width,
            lsb,
            fullest: 0.0,
        }
    }

    /// A component is a whole number of LSBs, so it fits if it is below the range's end.
    fn stored(self) -> Self {
        let share = (self.signal + self.error) / weight(self.width as i32 - 1 + self.lsb);
        Self {
            fullest: self.fullest.max(share),
            ..self
        }
    }

    fn times(self, gain: f64) -> Self {
        Self {
            signal: self.signal * gain,
            error: self.error * gain,
            ..self
        }
    }

    /// Each component moves by up to this much.
    fn moved(self, by: f64) -> Self {
        Self {
            error: self.error + SQRT_2 * by,
            ..self
        }
    }

    fn rounded(self, width: u32, lsb: i32) -> Self {
        Self {
            width,
            lsb,
            ..self.moved(weight(lsb - 1))
        }
        .stored()
    }

    fn rotated(self, gain: f64) -> Self {
        self.times(gain).rounded(self.width, self.lsb)
    }

    /// Before a pipeline's first rounding its words have no headroom, and need none: each is one component plus or minus others.
    fn butterfly2(self, is_exact: bool) -> Self {
        let sum = Self {
            width: self.width + 1,
            ..self.times(2.0)
        };
        if is_exact { sum } else { sum.stored() }
    }

    /// The result at this shift, in the width at which the docs say that it cannot saturate.
    fn finished(self, config: &Config, shift: u32) -> Self {
        self.rounded(config.get(InWidth) + config.log2_n() + 1 - shift, shift as i32)
    }
}

/// Any radix, and split radix, has at most one rotation between two layers of adders.
fn tree(word: Word, layers: u32) -> Word {
    (0..layers).fold(word, |word, layer| {
        if layer < 2 { word } else { word.rotated(ANY_TWIDDLE) }.butterfly2(false)
    })
}

/// `rtlfft_stream_product` may round both before and after its multipliers. Rounding to odd moves a word twice as far.
fn product(config: &Config, word: Word, stage: u32, extra_bits: u32) -> Word {
    let (width, lsb) = (data_width(config, stage), data_lsb(config, stage));
    let operand = match (word.width > width, stream::rounds_to_odd(config, stage)) {
        (false, _) => word,
        (true, false) => word.rounded(width, lsb),
        (true, true) => word.moved(weight(lsb - 1)).rounded(width, lsb),
    };
    operand
        .times(ANY_TWIDDLE)
        .rounded(width + extra_bits, lsb - extra_bits as i32)
}

fn pipelined(config: &Config) -> Word {
    let (mut word, mut is_exact) = (Word::input(config, config.get(InWidth), 0), true);
    for stage in stream::stages(config) {
        word = word.butterfly2(is_exact);
        let by_eighths = || {
            word.times(FIXED_TWIDDLES[0])
                .rounded(data_width(config, stage.number), data_lsb(config, stage.number))
        };
        word = match stage.rotation {
            Rotation::Fixed(..2) => continue,
            Rotation::Fixed(2) => by_eighths(),
            Rotation::Fixed(_) => by_eighths().rotated(FIXED_TWIDDLES[1]),
            Rotation::Table(_) => product(config, word, stage.number, 0),
        };
        is_exact = false;
    }
    if mixed::has_even_twiddle(config) {
        word = product(config, word, config.points().trailing_zeros(), 0);
    }
    for stage in mixed::odd_stages(config) {
        // The first leg is never rotated, and its factor in the butterfly is exactly 1.
        let rotated = if stage.has_twiddle() {
            word.rotated(ANY_TWIDDLE)
        } else {
            word
        };
        let others = rotated.times((stage.radix - 1) as f64 * ANY_TWIDDLE);
        // A result has two shortened sums. The narrowest twiddles leave them the fewest fraction bits.
        let (growth, lsb) = (log2_size(stage.size), stage.lsb(config));
        let sum_lsb = word.lsb - mixed::fraction(lsb - word.lsb, 8);
        let (signal, error) = (word.signal + others.signal, word.error + others.error);
        let sum = Word {
            signal,
            error,
            ..others
        }
        .moved(2.0 * weight(sum_lsb));
        let width = (config.get(InWidth) + 1 + growth).saturating_add_signed(-lsb);
        word = match stage.size == config.points() {
            true => Word { width, lsb, ..sum }.stored(),
            false => sum.rounded(width, lsb),
        };
    }
    match config.lanes().ilog2() {
        0 => word,
        layers => {
            let extra_bits = stream::merge_extra_bits(config);
            tree(product(config, word, config.log2_n() - layers, extra_bits), layers)
        }
    }
}

/// One pass of `rtlfft_iterative_butterfly`, before it rounds.
fn pass(word: Word, layers: u32) -> Word {
    let rotated = word.times(ANY_TWIDDLE).moved(weight(word.lsb - 2)).stored();
    let legs = f64::from((1 << layers) - 1);
    let (signal, error) = (word.signal + legs * rotated.signal, word.error + legs * rotated.error);
    Word {
        signal,
        error,
        width: word.width + layers,
        ..rotated
    }
    .stored()
}

/// The results of a pass as the memory takes them.
fn divided(sum: Word, layers: u32) -> Word {
    sum.rounded(sum.width - layers, sum.lsb + layers as i32)
}

fn loaded(config: &Config) -> Word {
    let stages = config.log2_n();
    Word::input(
        config,
        data_width(config, stages),
        data_lsb(config, stages) - stages as i32,
    )
    .stored()
}

/// The last pass is rounded once, as the result.
fn passes(word: Word, stages: u32, radix: u32) -> Word {
    let layers = if radix == 4 && stages.is_multiple_of(2) { 2 } else { 1 };
    match stages - layers {
        0 => pass(word, layers),
        left => passes(divided(pass(word, layers), layers), left, radix),
    }
}

/// The unrounded results of `rtlfft_real_passes`. Its second pass of post-processing adds A to a rotated B, whose squares
/// have a sum of at most four times that of a word before the first. So the two passes together gain only 2√2.
fn real_iterative(config: &Config) -> Word {
    let postprocessed = |word: Word| {
        let sum = pass(divided(pass(word, 1), 1), 1);
        Word {
            signal: sum.signal / SQRT_2,
            ..sum
        }
    };
    let (word, stages) = (loaded(&real::iterative_words(config)), config.log2_n() - 1);
    if config.is_on(InverseOnly) {
        return passes(divided(postprocessed(word.moved(weight(word.lsb))), 1), stages, 2);
    }
    let doubled = postprocessed(divided(passes(word, stages, 2), 1));
    Word {
        lsb: doubled.lsb - 1,
        ..doubled.times(0.5)
    }
}

/// The unrounded results of a complex core.
fn complex(config: &Config) -> Word {
    match config.core() {
        Core::Stream | Core::Mixed => pipelined(config),
        Core::Iterative => passes(loaded(config), config.log2_n(), config.get(Radix)),
        _ => tree(
            Word::input(config, data_width(config, 0), data_lsb(config, 0)).stored(),
            config.log2_n(),
        ),
    }
}

/// A real signal's unrounded bins. Each is half of (1 + t) * own + (1 - t) * mirror, for a twiddle t.
fn real_forward(config: &Config) -> Word {
    if config.is_on(IterativeCore) {
        return real_iterative(config);
    }
    let inner = real::half_transform(config);
    let half = complex(&inner).rounded(inner.get(OutWidth), inner.get(Shift) as i32);
    let sum = Word {
        width: half.width + 2,
        ..half.times(2.0 * 1f64.hypot(ANY_TWIDDLE)).moved(weight(half.lsb - 2))
    };
    sum.stored().times(0.5)
}

/// Each size of a core with each setting of its word lengths. A block exponent only stands in for `SHIFT` here.
fn each_word_length(core: Core, builds: &[Vec<(Param, u32)>], mut check: impl FnMut(&Config)) {
    for (points, build) in core
        .sizes()
        .flat_map(|points| builds.iter().map(move |build| (points, build)))
    {
        let Ok(plain) = Config::new(core, points, build) else {
            continue;
        };
        let widths = ParamSpec::in_core(InWidth, core).values.list(&plain).into_iter();
        for (in_width, guard_bits) in widths.flat_map(|width| (0..=8).map(move |bits| (width, bits))) {
            for shift in 0..=plain.log2_n() + 1 {
                let words = [(InWidth, in_width), (GuardBits, guard_bits), (Shift, shift)];
                check(&Config::new(core, points, &[build, &words[..]].concat()).unwrap());
            }
        }
    }
}

/// Holds every word to its width, and says how near the fullest came.
fn fullest(core: Core, builds: &[Vec<(Param, u32)>], last_word: impl Fn(&Config) -> Word) -> f64 {
    let mut most = 0f64;
    each_word_length(core, builds, |config| {
        let word = last_word(config);
        assert!(word.fullest < 1.0, "{config}: {word:?}");
        most = most.max(word.fullest);
    });
    println!("{core}: {most:.3}");
    most
}

/// Block floating point counts on the largest shift to hold any result.
fn finished(config: &Config) -> Word {
    let word = complex(config);
    let [own, largest] = [config.get(Shift), config.log2_n() + 1].map(|shift| word.finished(config, shift));
    if own.fullest > largest.fullest { own } else { largest }
}

fn lanes_and(others: &[&[(Param, u32)]]) -> Vec<Vec<(Param, u32)>> {
    (0..=6)
        .flat_map(|bits| {
            others
                .iter()
                .map(move |others| [&[(Lanes, 1 << bits)], *others].concat())
        })
        .collect()
}

/// Above a half, a word of one bit less would not do.
fn assert_tight(share: f64) {
    assert!(share > 0.5, "{share}");
}

#[test]
fn the_streaming_core() {
    let builds = lanes_and(&[&[(GroupStages, 2)], &[(GroupStages, 3)], &[(GroupStages, 4)]]);
    assert_tight(fullest(Core::Stream, &builds, finished));
}

#[test]
fn the_mixed_radix_core() {
    assert_tight(fullest(Core::Mixed, &[vec![]], finished));
}

#[test]
fn the_iterative_and_the_parallel_cores() {
    assert_tight(fullest(
        Core::Iterative,
        &[vec![(Radix, 2)], vec![(Radix, 4)]],
        finished,
    ));
    assert_tight(fullest(Core::Parallel, &[vec![]], finished));
}

#[test]
fn the_real_core() {
    let forward = lanes_and(&[&[(IterativeCore, 0)], &[(IterativeCore, 1)]]);
    assert_tight(fullest(Core::Real, &forward, |config| {
        real_forward(config).finished(config, config.get(Shift))
    }));
    let inverse = lanes_and(&[&[(InverseOnly, 1)], &[(InverseOnly, 1), (IterativeCore, 1)]]);
    assert_tight(fullest(Core::Real, &inverse, |config| {
        if config.is_on(IterativeCore) {
            return real_iterative(config).finished(&real::iterative_words(config), config.get(Shift));
        }
        let inner = real::half_transform(config);
        complex(&inner).finished(&inner, inner.get(Shift))
    }));
}

/// These words have no headroom, so a magnitude is too coarse a bound. Each component is a weighted sum of four input
/// components, and has its extremes where each of those is at a rail.
#[test]
fn the_real_cores_processed_bins_just_fit_going_inverse() {
    for twiddle_width in 8..=32 {
        for index in 1..32768 {
            let Complex64 { re: c, im: s } = unit_twiddle(65536, 49152 - index, twiddle_width);
            // A longer word has more room: its rails only make a sum's shortfall from 4 rails larger.
            let rail = 8.0;
            for weights in [[1.0 + c, -s, 1.0 - c, -s], [s, 1.0 + c, -s, c - 1.0]] {
                let most: f64 = weights
                    .iter()
                    .map(|weight| (weight * (rail - 1.0)).max(weight * -rail))
                    .sum();
                // Rounding away one bit, the most that it does, must not reach the range's end.
                assert!(
                    most < 4.0 * rail - 1.0 && weights.map(f64::abs).iter().sum::<f64>() <= 4.0,
                    "{index} {twiddle_width}"
                );
            }
        }
    }
}

/// Its converter gives magnitudes below the rail, and its normaliser needs results that are too.
/// The words of a frame fill their range in the same way at any largest size, so each size is tried as the largest.
#[test]
fn the_core_with_a_size_for_each_frame() {
    let most = fullest(Core::Dft, &[vec![]], |config| {
        let width = dft::width(config);
        let mut lsb = config.get(InWidth) as i32 + 3 - width as i32;
        // Its one product is cut to at most a quarter of the result's lowest bit.
        let split = Word::input(config, width, lsb)
            .times(1.0 + 2.0 * ANY_TWIDDLE)
            .moved(weight(lsb - 2));
        let mut word = split.rounded(width, lsb);
        for pass in dft::passes(config.points()) {
            let rotated = word.rotated(ANY_TWIDDLE);
            if pass.size() == config.points() {
                return Word {
                    width: width + 2,
                    ..rotated.times(4.0)
                }
                .stored()
                .finished(config, config.get(Shift));
            }
            // Each of the two sums is cut to a quarter of the lowest bit.
            let sums = rotated
                .times(1.0 + (pass.radix - 1) as f64 * ANY_TWIDDLE)
                .moved(weight(lsb - 1));
            lsb += pass.growth() as i32;
            word = sums.rounded(width, lsb);
        }
        word
    });
    assert_tight(most);
}

#[test]
fn the_floating_point_core() {
    let mut most = 0f64;
    for (points, build) in Core::Float
        .sizes()
        .flat_map(|points| (0..4).map(move |build| (points, build)))
    {
        let config = Config::new(
            Core::Float,
            points,
            &[(IterativeCore, build & 1), (RuntimeSize, build >> 1)],
        )
        .unwrap();
        let inner = float::transform(&config);
        let results = complex(&inner).rounded(inner.get(OutWidth), inner.get(Shift) as i32);
        assert!(results.fullest < 1.0, "{config}: {results:?}");
        most = most.max(results.fullest);
    }
    println!("float: {most:.3}");
    assert_tight(most);
}

/// At each place of a frame of `points`, the sum of the coefficients' magnitudes.
fn magnitudes(config: &Config, points: usize) -> impl Iterator<Item = f64> {
    let taps = config.get(Taps) as usize;
    (0..points).map(move |n| {
        (0..taps)
            .map(|tap| window::coefficient(config, points, tap * points + n).abs())
            .sum()
    })
}

#[test]
fn the_spectrometer() {
    let builds = lanes_and(&[
        &[],
        &[(RealInput, 1)],
        &[(IterativeCore, 1)],
        &[(IterativeCore, 1), (RealInput, 1)],
    ]);
    let mut most = 0f64;
    // Of the numbers of taps that have the same word lengths, these are the largest.
    let weightings = Vec::from_iter(
        Window::ALL
            .iter()
            .flat_map(|&w| [1, 4, 16].map(|taps| [(Param::Window, w as u32), (Taps, taps)])),
    );
    for (points, weighting) in Core::Spectrometer
        .sizes()
        .flat_map(|points| weightings.iter().map(move |w| (points, w)))
    {
        let (plain, places) = (
            Config::new(Core::Spectrometer, points, weighting).unwrap(),
            points.min(1024),
        );
        // Each coefficient and the sum are rounded by at most 1/128 of full scale.
        let rounding = f64::from(plain.get(Taps) + 1) / 128.0;
        let mean = magnitudes(&plain, places).sum::<f64>() / places as f64 + rounding;
        let mean = mean / weight(window::tap_headroom(&plain) as i32);
        for (build, in_width) in builds
            .iter()
            .flat_map(|build| (4..=32).map(move |width| (build, width)))
        {
            let settings = [build, &weighting[..], &[(InWidth, in_width), (MaxLog2Frames, 24)]].concat();
            let Ok(config) = Config::new(Core::Spectrometer, points, &settings) else {
                continue;
            };
            let inner = spectrometer::transform(&config);
            // A pair of real samples is one complex sample, of at most the sum of their sizes.
            let (bins, level) = if config.is_on(RealInput) {
                (real_forward(&inner), SQRT_2 * mean)
            } else {
                (complex(&inner), mean)
            };
            let bins = Word {
                signal: bins.signal * level.min(1.0),
                ..bins
            }
            .rounded(inner.get(OutWidth), inner.get(Shift) as i32);
            assert!(bins.fullest < 1.0, "{config}: {bins:?}");
            most = most.max(bins.fullest);

            // A total has twice a bin's bits, and one more for each doubling of the group. The least must be a normal float.
            let full_scale = in_width - 1 + spectrometer::bin_fraction(&config);
            assert!(2 * bins.width + 24 <= 128 && 2 * full_scale + 24 <= 126, "{config}");
        }
    }
    println!("spectrometer: {most:.3}");
    assert_tight(most);
}

#[test]
fn a_filter_banks_sum() {
    let mut most = 0f64;
    for (&window, taps) in Window::ALL
        .iter()
        .flat_map(|window| (2..=16).map(move |taps| (window, taps)))
    {
        // The places in a longer frame lie between these, on a smooth curve.
        let config = Config::new(Core::Framer, 256, &[(Param::Window, window as u32), (Taps, taps)]).unwrap();
        let largest = magnitudes(&config, 256).fold(0.0, f64::max);
        // The narrowest coefficients are each rounded by up to 1/128, and the narrowest result by 1/16 of full scale.
        let share = (largest + f64::from(taps) / 128.0 + 1.0 / 16.0) / weight(window::tap_headroom(&config) as i32);
        assert!(share < 1.0, "{config}: {share}");
        most = most.max(share);
    }
    println!("filter bank: {most:.3}");
    assert_tight(most);
}
