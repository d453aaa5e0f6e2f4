//! `rtlfft_mixed`. The RTL takes the same butterflies in another order.

use rtlfft_hdl::{
    Config, Param,
    internal::{
        log2_size,
        mixed::{self, Stage},
        stream::rounds_to_odd,
    },
};

use super::{
    CoreModel,
    complex::{ComplexCore, Kernel},
    serial_butterfly::SerialButterfly,
    stream::{self, Format},
};
use crate::{
    Counts, Sample, area,
    arithmetic::{reverse_bits, times_minus_j},
    counts::Theory,
    twiddle::Twiddles,
};

pub(super) const MODEL: CoreModel = CoreModel {
    bit_exact: |config| match config.points().is_power_of_two() {
        true => (stream::MODEL.bit_exact)(config),
        false => Box::new(ComplexCore::new(config, Mixed::new(config))),
    },
    counts: |theory, config| {
        let odd_stages = mixed::odd_stages(config).map(|stage| stage_counts(theory, stage));
        stream::counts(theory, config) + theory.general * mixed::has_even_twiddle(config).into() + odd_stages.sum()
    },
    area,
    ..stream::MODEL
};

#[derive(Clone, Debug)]
struct Mixed {
    stages: Vec<OddStage>,
    /// Which sample of a block goes to each place before the odd stages.
    samples: Vec<usize>,
    /// The j of `rtlfft_mixed_even` for each block.
    frequencies: Vec<usize>,
    /// The bin at each place of each block after the odd stages.
    bins: Vec<usize>,
    unordered: Vec<Sample>,
}

#[derive(Clone, Debug)]
struct OddStage {
    plan: Stage,
    /// The size of each transform that it joins.
    columns: usize,
    twiddles: Twiddles,
    butterfly: SerialButterfly,
    /// The fraction bits in its sums, and the low bits that it then rounds away.
    fraction: i32,
    drop: i32,
}

impl Mixed {
    pub fn new(config: &Config) -> Self {
        let (points, width) = (config.points(), config.get(Param::TwiddleWidth));
        let [even, threes, fives] = [2, 3, 5].map(|prime| mixed::circle(points, prime));
        let odd = threes * fives;
        let mut lsb = if mixed::has_even_twiddle(config) {
            Format::rounded(config, even.ilog2()).lsb
        } else {
            0
        };
        let stages = Vec::from_iter(mixed::odd_stages(config).map(|plan| {
            let drop = plan.lsb(config) - std::mem::replace(&mut lsb, plan.lsb(config));
            let fraction = mixed::fraction(drop, width);
            OddStage {
                plan,
                columns: plan.size / even / plan.radix,
                twiddles: Twiddles::on_circle(plan.circle, width),
                butterfly: SerialButterfly::new(plan.radix, width, fraction),
                fraction,
                drop: if plan.size == points { 0 } else { drop + fraction },
            }
        }));

        let term =
            |place: usize, stage: &OddStage| place / stage.columns % stage.plan.radix * (points / stage.plan.circle);
        let samples = (0..odd).map(|place| stages.iter().map(|stage| term(place, stage)).sum::<usize>() % odd);
        let (mut frequencies, mut bins) = (vec![0; even], vec![0; points]);
        let block_of = |bin: usize| reverse_bits(bin % even, even.ilog2());
        (0..even).for_each(|j| frequencies[block_of(odd * j)] = j);
        (0..points).for_each(|bin| bins[block_of(bin) * odd + bin % fives * threes + bin % threes] = bin);
        Self {
            samples: samples.collect(),
            stages,
            frequencies,
            bins,
            unordered: Vec::with_capacity(points),
        }
    }

    /// `rtlfft_mixed_even`. It returns the weight of its results' lowest bit.
    fn even(&self, config: &Config, frame: &mut [Sample], twiddles: &Twiddles) -> i32 {
        let (even, odd) = (self.frequencies.len(), self.samples.len());
        let format = stream::pipeline(config, twiddles, frame, odd);
        let (stages, has_twiddle) = (even.ilog2(), mixed::has_even_twiddle(config));
        let next = if has_twiddle {
            Format::rounded(config, stages)
        } else {
            format
        };
        for (block, j) in frame.chunks_exact_mut(odd).zip(&self.frequencies) {
            for (channel, sample) in block.iter_mut().enumerate() {
                let exponent = channel * j % even;
                *sample = if has_twiddle {
                    let twiddle = twiddles.at(stages, exponent);
                    stream::product(twiddles, *sample, twiddle, format, next, rounds_to_odd(config, stages))
                } else {
                    (0..4 * exponent / even).fold(*sample, |rotated, _| times_minus_j(rotated))
                };
            }
        }
        next.lsb
    }
}

impl Kernel for Mixed {
    fn transform(&mut self, config: &Config, twiddles: &Twiddles, frame: &mut [Sample], is_centred: bool) -> i32 {
        let is_odd = frame.len() % 2 == 1;
        frame.rotate_left(if is_centred && is_odd { frame.len() / 2 } else { 0 });
        let mut lsb = self.even(config, frame, twiddles);

        self.unordered.clear();
        for block in frame.chunks_exact(self.samples.len()) {
            self.unordered.extend(self.samples.iter().map(|&sample| block[sample]));
        }
        for stage in &self.stages {
            let blocks = self.unordered.chunks_exact_mut(stage.plan.radix * stage.columns);
            blocks.for_each(|block| stage.run(block));
            lsb += stage.drop - stage.fraction;
        }

        for (&bin, &result) in self.bins.iter().zip(&self.unordered) {
            frame[bin] = if is_centred && !is_odd && bin % 2 == 1 {
                -result
            } else {
                result
            };
        }
        lsb
    }
}

impl OddStage {
    /// `rtlfft_mixed_stage`, on a block whose rows are the transforms that it joins.
    fn run(&self, block: &mut [Sample]) {
        let Stage { radix, circle, .. } = self.plan;
        // The transforms of any earlier prime are interleaved.
        let interleaved = self.columns * radix / circle;
        for column in 0..self.columns {
            let rotated = |leg, sample| self.twiddles.rotate(sample, column / interleaved * leg);
            self.butterfly
                .run(&mut block[column..], self.columns, rotated, self.drop);
        }
    }
}

fn stage_counts(theory: &Theory, stage: Stage) -> Counts {
    SerialButterfly::counts(stage.radix as u64) + theory.general * stage.has_twiddle().into()
}

fn area(config: &Config, counts: &Counts) -> f64 {
    let (points, even) = (config.points(), mixed::circle(config.points(), 2));
    let blocks = mixed::odd_stages(config).skip(1).map(|stage| stage.size).sum::<usize>() + points;
    let words = points - points / even + 2 * blocks / even;
    let width = area::width_at(config, log2_size(points).div_ceil(2));
    let reorder = 2.0 * f64::from(config.get(Param::OutWidth)) * (points * mixed::reorder_frames(config)) as f64;
    area::of_complex(
        config,
        counts,
        width,
        2.0 * width * words as f64 + reorder + area::table_bits(config),
    )
}
