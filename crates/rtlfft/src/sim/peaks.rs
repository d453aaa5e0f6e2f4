//! Tells a spectrum's true peaks from the ripples of noise, and of a strong tone's skirt.

use std::collections::BTreeSet;

/// A tone is compared with this many bins on each side.
const NEAR: usize = 16;
/// A broad signal is compared with this share of the spectrum on each side.
const FAR_SHARE: usize = 8;
const LEAST_RISE: f64 = 4.0;
/// A tone found on a skirt counts only if it gives this much of its bin's power.
const LEAST_SHARE: f64 = 1.0 / 16.0;

/// The bins on each side of two neighbouring tones have less than this share of their power.
const BESIDE_A_LINE: f64 = 1.0 / 1000.0;

/// Powers that differ by less than this share are level.
const FLAT: f64 = 0.002;

/// `plain` is the power in each bin over `frames`, and `tapered` the same under a Hann window of unit gain.
pub fn find(plain: &[f64], tapered: &[f64], frames: f64) -> Vec<usize> {
    let size = plain.len();
    // The highest of N bins of noise is log2(N) times their median, and averaging brings it down.
    let rise = (2.0 * (size as f64).log2() / frames.sqrt()).max(LEAST_RISE);
    let sides = |bin: usize, distance: usize| [(bin + size - distance) % size, (bin + distance) % size];
    let is_highest = |bin: usize, reach: usize| {
        (1..=reach).map(|distance| sides(bin, distance)).all(|[left, right]| {
            // Of two equal bins, the lower is the peak.
            plain[bin] >= plain[right] && (plain[bin] > plain[left] || plain[bin] == plain[left] && bin < left)
        })
    };
    let stands_out = |power: &[f64], bin: usize, reach: usize| {
        [0, 1].into_iter().all(|side| {
            let mut around: Vec<_> = (1..=reach)
                .step_by(reach.div_ceil(2 * NEAR))
                .map(|distance| power[sides(bin, distance)[side]])
                .collect();
            around.sort_by(f64::total_cmp);
            power[bin] > rise * around[(around.len() - 1) / 2]
        })
    };
    let near = NEAR.min(size / 2);
    let far = near.max(size / FAR_SHARE);
    // A tone between two bins has a skirt, and so has one under a window. Tones on neighbouring bins have none.
    let is_line = |bin: usize| {
        let is_low = |other: usize| plain[other] < BESIDE_A_LINE * plain[bin];
        let ([left, right], [far_left, far_right]) = (sides(bin, 1), sides(bin, 2));
        size >= 8 && (is_low(left) && is_low(far_right) || is_low(right) && is_low(far_left))
    };
    let is_peak = |&bin: &usize| {
        (is_highest(bin, 1) || is_line(bin) && stands_out(plain, bin, near))
            && (stands_out(plain, bin, near)
                || tapered[bin] > LEAST_SHARE * plain[bin] && stands_out(tapered, bin, near)
                || is_highest(bin, far) && stands_out(plain, bin, far))
    };
    // Under a window, two equal tones that are close make one flat top, which is wider than any single tone's.
    let tones = |bin: usize| {
        let is_level = |other: usize| (plain[other] / plain[bin] - 1.0).abs() < FLAT;
        let [below, above] = [0, 1].map(|side| {
            (1..size / 2)
                .take_while(|&distance| is_level(sides(bin, distance)[side]))
                .take(4)
                .count()
        });
        let at = |step: usize| (bin + size - below + step) % size;
        match below + 1 + above {
            3 => vec![at(0), at(2)],
            4 => vec![at(1), at(2)],
            _ => vec![bin],
        }
    };
    Vec::from_iter(BTreeSet::from_iter((0..size).filter(is_peak).flat_map(tones)))
}
