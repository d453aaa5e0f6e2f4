//! `rtlfft_mixed`.

use num_complex::Complex;
use rtlfft_hdl::{
    Config, Param,
    internal::mixed::{self, Stage},
};

use super::{
    CoreModel,
    complex::{ComplexCore, Kernel},
    stream,
};
use crate::{
    Counts, Sample, area,
    arithmetic::{round, shorten},
    counts::{NONE, Theory, digits},
    twiddle::{Twiddles, twiddle},
};

pub(super) const MODEL: CoreModel = CoreModel {
    bit_exact: |config| match config.points().is_power_of_two() {
        true => (stream::MODEL.bit_exact)(config),
        false => Box::new(ComplexCore::new(config, Mixed::new(config))),
    },
    counts: |theory, config| {
        stream::counts(theory, config) + mixed::odd_stages(config).map(|stage| stage_counts(theory, stage)).sum()
    },
    area,
    ..stream::MODEL
};

type Wide = Complex<i128>;

#[derive(Clone, Debug)]
struct Mixed {
    stages: Vec<OddStage>,
    /// The bin at each position of the transform's output.
    bins: Vec<usize>,
    unordered: Vec<Sample>,
}

#[derive(Clone, Debug)]
struct OddStage {
    plan: Stage,
    twiddles: Twiddles,
    factors: Vec<i32>,
    /// The low bits that it rounds away, and the fraction bits in its sums.
    drop: i32,
    fraction: i32,
}

/// The real constants of a butterfly, in the order in which it uses them.
fn factors(radix: usize, width: u32) -> Vec<i32> {
    let [first, second] = [-1, -2].map(|index| twiddle(radix as u32, index, width));
    match radix {
        3 => vec![first.im],
        _ => vec![
            first.re + (1 << (width - 4)),
            first.im,
            first.im + second.im,
            first.im - second.im,
        ],
    }
}

impl Mixed {
    pub fn new(config: &Config) -> Self {
        let (points, width, mut lsb) = (config.points(), config.get(Param::TwiddleWidth), 0);
        let stages = mixed::odd_stages(config).map(|plan| {
            let drop = plan.lsb(config) - std::mem::replace(&mut lsb, plan.lsb(config));
            let fraction = mixed::fraction(drop, width);
            let twiddles = Twiddles::on_circle(plan.circle, width);
            OddStage {
                plan,
                twiddles,
                factors: factors(plan.radix, width),
                drop,
                fraction,
            }
        });
        let plan: Vec<_> = mixed::stages(points).collect();
        let weighted = |position: usize, stage: &Stage| position / stage.delay % stage.radix * (points / stage.circle);
        let bin = |position| plan.iter().map(|stage| weighted(position, stage)).sum::<usize>() % points;
        Self {
            stages: stages.collect(),
            bins: (0..points).map(bin).collect(),
            unordered: Vec::with_capacity(points),
        }
    }
}

impl Kernel for Mixed {
    fn transform(&mut self, config: &Config, twiddles: &Twiddles, frame: &mut [Sample], is_centred: bool) -> i32 {
        let even = mixed::circle(frame.len(), 2);
        let mut lsb = 0;
        for stage in &self.stages {
            let first_slot = if is_centred && even == 1 {
                stage.plan.circle.div_ceil(2)
            } else {
                0
            };
            frame
                .chunks_exact_mut(stage.plan.radix * stage.plan.delay)
                .for_each(|block| stage.run(block, first_slot));
            lsb += stage.drop;
        }
        for block in frame.chunks_exact_mut(even).filter(|_| even > 1) {
            lsb = stream::pipeline(config, twiddles, block).lsb;
        }

        self.unordered.clear();
        self.unordered.extend_from_slice(frame);
        for (&bin, &result) in self.bins.iter().zip(&self.unordered) {
            frame[bin] = if is_centred && even > 1 && bin % 2 == 1 {
                -result
            } else {
                result
            };
        }
        lsb
    }
}

impl OddStage {
    /// `rtlfft_mixed_stage`, and `rtlfft_mixed_rotate` if one follows it.
    fn run(&self, block: &mut [Sample], first_slot: usize) {
        let Stage {
            radix, delay, circle, ..
        } = self.plan;
        let stride = radix * delay / circle;
        for slot in 0..delay {
            let number = first_slot + slot;
            let (offset, exponent) = if self.plan.has_twiddle() {
                (0, number)
            } else {
                (number, 0)
            };
            let mut legs = [Wide::ZERO; 5];
            for (segment, sample) in block[slot..].iter().step_by(delay).enumerate() {
                legs[(segment * stride + offset) % radix] = Wide::new(sample.re.into(), sample.im.into());
            }
            let sums = if radix == 3 {
                self.butterfly3(legs)
            } else {
                self.butterfly5(legs)
            };
            for (k, (place, sum)) in block[slot..].iter_mut().step_by(delay).zip(sums).enumerate() {
                *place = self
                    .twiddles
                    .rotate(round(sum, self.fraction + self.drop), k * exponent % circle);
            }
        }
    }

    fn butterfly3(&self, [x0, x1, x2, ..]: [Wide; 5]) -> [Wide; 5] {
        let (y0, base) = self.base(x0, x1 + x2);
        let s = self.scaled(x1 - x2, 0) * Wide::I;
        [y0, base - s, base + s, Wide::ZERO, Wide::ZERO]
    }

    fn butterfly5(&self, [x0, x1, x2, x3, x4]: [Wide; 5]) -> [Wide; 5] {
        let (t1, d1, t2, d2) = (x1 + x4, x1 - x4, x2 + x3, x2 - x3);
        let (y0, base) = self.base(x0, t1 + t2);
        let (root_e, w) = (self.scaled(t1 - t2, 0), self.scaled(d1 + d2, 1));
        let (u, v) = ((w - self.scaled(d2, 3)) * Wide::I, (self.scaled(d1, 2) - w) * Wide::I);
        let (a, b) = (base + root_e, base - root_e);
        [y0, a - u, b - v, b + v, a + u]
    }

    /// `rtlfft_mixed_base`.
    fn base(&self, x0: Wide, total: Wide) -> (Wide, Wide) {
        let one = 1 << self.fraction;
        (
            (x0 + total) * one,
            x0 * one - total * (one / (self.plan.radix as i128 - 1)),
        )
    }

    /// `rtlfft_mixed_scale`.
    fn scaled(&self, sample: Wide, factor: usize) -> Wide {
        shorten(
            sample * i128::from(self.factors[factor]),
            self.twiddles.fraction - self.fraction,
        )
    }
}

/// Winograd's butterfly, with a term for each digit of each constant, and any twiddle after it.
fn stage_counts(theory: &Theory, stage: Stage) -> Counts {
    let complex_adds = if stage.radix == 3 { 6 } else { 17 };
    let scaling: u64 = factors(stage.radix, theory.twiddle_width)
        .iter()
        .map(|&c| digits(c) - 1)
        .sum();
    Counts {
        complex_adds,
        real_adders: 2 * (complex_adds + scaling),
        ..NONE
    } + theory.general * stage.has_twiddle().into()
}

fn area(config: &Config, counts: &Counts) -> f64 {
    let stages: Vec<_> = mixed::stages(config.points()).collect();
    let width = |stage: &Stage| area::width_at(config, stage.growth);
    let lines: f64 = stages
        .iter()
        .map(|stage| 2.0 * width(stage) * ((stage.radix - 1) * stage.delay) as f64)
        .sum();
    let reorder =
        2.0 * f64::from(config.get(Param::OutWidth)) * (config.points() * mixed::reorder_frames(config)) as f64;
    let mean_width = stages.iter().map(width).sum::<f64>() / stages.len() as f64;
    area::of_complex(config, counts, mean_width, lines + reorder + area::table_bits(config))
}
