//! A captured input may itself start and end in mid-frame, so its frames may have to be cut again.

use anyhow::Result;
use num_complex::Complex64;
use rtlfft_cosim::{Frame, Reference, internal::Exact};
use rtlfft_hdl::{Config, internal::Shape};
use rtlfft_tools::progress;

use super::{
    align::{best_lags, slack, swings},
    expected::{Expected, Variant, opposite, widened},
    search::{self, Hypothesis},
};

/// The powers in a frame's bins stay much the same while its start moves by less than this share of it.
const COARSE_STEPS: usize = 4;

pub struct Diagnosis {
    pub hypothesis: Hypothesis,
    /// If not, the hypothesis takes the results as they are.
    pub is_borne_out: bool,
    /// The samples of the input that come before the core's first frame.
    pub skipped_input: usize,
    pub frames: Vec<Frame>,
    /// What the core gives, by the hypothesis's variant.
    pub expected: Vec<Expected>,
}

/// `padding` counts the zeros that fill the last of `frames`.
pub fn diagnose(config: &Config, mut frames: Vec<Frame>, padding: usize, results: &[Complex64]) -> Result<Diagnosis> {
    let is_whole = |hypothesis: &Option<Hypothesis>| hypothesis.is_some_and(|hypothesis| hypothesis.fit.misses == 0);
    let (mut hypothesis, mut skipped_input) = (search::explain(config, &frames, results)?, 0);
    if !is_whole(&hypothesis) && padding > 0 && frames.len() > 1 {
        let shorter = search::explain(config, &frames[..frames.len() - 1], results)?;
        if is_whole(&shorter) || hypothesis.is_none() && shorter.is_some() {
            progress::notice("the input ends in mid-frame, so that frame's results are not compared");
            hypothesis = shorter;
            frames.pop();
        }
    }
    let is_plain = |frame: &Frame| frame.samples.len() == config.points() && frame.prefix == 0;
    if hypothesis.is_none() && Shape::of(config).is_complex() && config.channels() == 1 && frames.iter().all(is_plain) {
        for skip in likely_skips(config, &frames, results)? {
            let cut = cut_again(&frames, skip, padding);
            if let Some(found) = search::explain(config, &cut, results)?.filter(|found| found.compared > 0) {
                (hypothesis, skipped_input, frames) = (Some(found), skip, cut);
                break;
            }
        }
    }
    let is_borne_out = hypothesis.is_some();
    let hypothesis = hypothesis.map_or_else(|| search::as_meant(config, &frames, results), Ok)?;
    let expected = hypothesis.variant.stream(config, &frames, usize::MAX)?;
    Ok(Diagnosis {
        hypothesis,
        is_borne_out,
        skipped_input,
        frames,
        expected,
    })
}

/// The whole frames that start after `skip` samples.
fn cut_again(frames: &[Frame], skip: usize, padding: usize) -> Vec<Frame> {
    let whole = frames
        .len()
        .saturating_sub(1 + usize::from(skip + padding > frames[0].samples.len()));
    let cut = |pair: &[Frame]| {
        let mut frame = pair[0].clone();
        frame.samples = [&pair[0].samples[skip..], &pair[1].samples[..skip]].concat();
        frame
    };
    frames.windows(2).take(whole).map(cut).collect()
}

/// Finds where a frame starts in the results, transforms it back, and looks for that in the input.
fn likely_skips(config: &Config, frames: &[Frame], results: &[Complex64]) -> Result<Vec<usize>> {
    let (size, meant, mut reference) = (config.points(), Variant::default(), Reference::default());
    let frames = &frames[..frames.len().min(4 * slack(config) / size)];
    let results = &results[..results.len().min(2 * slack(config))];

    let (mut starts, sizes) = (vec![0], swings(results.iter().copied()));
    for skip in (0..size).step_by(size.div_ceil(COARSE_STEPS)) {
        let expected = meant.stream(config, &cut_again(frames, skip, 0), usize::MAX)?;
        let lags = best_lags(
            &mut reference,
            &swings(expected.iter().map(|expected| expected.exact)),
            &sizes,
            0,
        );
        starts.extend(lags.first().map(|lag| (-lag).rem_euclid(size as isize) as usize));
    }

    let input: Vec<_> = frames
        .iter()
        .flat_map(|frame| &frame.samples)
        .copied()
        .map(widened)
        .collect();
    let (mut skips, mut exact) = (Vec::new(), Exact::new(config));
    // A capture of both ports starts with results whose input came before it, so the last frame is taken.
    for frame in starts
        .into_iter()
        .filter_map(|start| results.get(start..)?.chunks_exact(size).next_back())
    {
        let in_order: Vec<_> = (0..size).map(|bin| frame[meant.result_at(config, size, bin)]).collect();
        let samples = exact.results(&in_order, opposite(frames[0].direction).into(), 0);
        let Some(&lag) = best_lags(&mut reference, &input, &samples, 0).first() else {
            continue;
        };
        let skip = lag.rem_euclid(size as isize) as usize;
        let found = usize::try_from(lag).ok().and_then(|lag| input.get(lag..lag + size));
        if skip != 0 && !skips.contains(&skip) && found.is_some_and(|found| are_alike(found, &samples)) {
            skips.push(skip);
        }
    }
    Ok(skips)
}

fn are_alike(a: &[Complex64], b: &[Complex64]) -> bool {
    let dot = |a: &[Complex64], b: &[Complex64]| a.iter().zip(b).map(|(a, b)| a * b.conj()).sum::<Complex64>().norm();
    2.0 * dot(a, b).powi(2) > dot(a, a) * dot(b, b)
}
