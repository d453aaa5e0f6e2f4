//! `rtlfft_dft`.

use num_complex::Complex;
use rtlfft_hdl::{
    Config, Param,
    internal::{
        dft::{self, Pass},
        least_shift, log2_size,
        mixed::circle,
    },
};

use super::{
    CoreModel,
    complex::{ComplexCore, Kernel},
    serial_butterfly::SerialButterfly,
    stream,
};
use crate::{
    Counts, Sample, area,
    arithmetic::{product, round, shorten, times_minus_j},
    counts::{BUTTERFLY2, NONE},
    twiddle::{Twiddles, twiddle},
};

pub(super) const MODEL: CoreModel = CoreModel {
    bit_exact: |config| Box::new(ComplexCore::new(config, Dft::new(config))),
    counts: |theory, _| {
        let split = Counts {
            complex_adds: 4,
            real_multipliers: 2,
            real_adders: 8,
            ..NONE
        };
        BUTTERFLY2 + split + (theory.general + SerialButterfly::counts(5)) * LANES as u64
    },
    area: |config, counts| {
        let (in_width, width) = (config.get(Param::InWidth), dft::width(config));
        let buffers = f64::from(2 * (in_width + 2 * width + 2)) * config.points() as f64;
        area::of_complex(config, counts, width.into(), buffers + area::table_bits(config))
    },
    ..stream::MODEL
};

const LANES: usize = 3;
/// The bits that a butterfly's sums keep below its samples' lowest.
const FRACTION: i32 = 2;

#[derive(Clone, Debug)]
struct Dft {
    /// On the circles of 2, 3 and 5.
    twiddles: [Twiddles; 3],
    /// Of radix 2 to 5.
    butterflies: [SerialButterfly; 4],
    sine: i64,
    /// The lanes of each column in turn.
    memory: Vec<Sample>,
}

impl Dft {
    fn new(config: &Config) -> Self {
        let width = config.get(Param::TwiddleWidth);
        Self {
            twiddles: dft::largest_circles(config).map(|circle| Twiddles::on_circle(circle, width)),
            butterflies: [2, 3, 4, 5].map(|radix| SerialButterfly::new(radix, width, FRACTION)),
            sine: twiddle(3, -1, width).im.into(),
            memory: Vec::with_capacity(config.points()),
        }
    }

    /// `rtlfft_dft_order` and `rtlfft_dft_butterfly3`. The results have lost `drop` bits.
    fn split(&mut self, frame: &[Sample], drop: i32) {
        let (size, whole) = (frame.len(), self.twiddles[0].fraction);
        let fraction = (2 - drop).clamp(2, whole);
        let mut digits = [(1, 1, 0); 8];
        for (digit, pass) in digits.iter_mut().zip(dft::passes(size)) {
            *digit = (pass.span, pass.radix, size / pass.circle());
        }
        self.memory.clear();
        for column in 0..size / LANES {
            let index: usize = digits
                .iter()
                .map(|(span, radix, weight)| column / span % radix * weight)
                .sum();
            let [x0, x1, x2] = [0, 1, 2].map(|leg| frame[(index + leg * size / LANES) % size]);
            let base = (x0 * 2 - x1 - x2) * (1 << (fraction - 1));
            let scaled: Complex<i128> = shorten(product(x1 - x2, self.sine), whole - fraction);
            let rotated = times_minus_j(round(scaled, 0));
            let results = [(x0 + x1 + x2) * (1 << fraction), base + rotated, base - rotated];
            self.memory.extend(results.map(|result| round(result, fraction + drop)));
        }
    }

    /// `rtlfft_dft_engine`.
    fn run(&mut self, pass: Pass, drop: i32) {
        let (twiddles, butterfly) = (
            &self.twiddles[[0, 1, 0, 2][pass.radix - 2]],
            &self.butterflies[pass.radix - 2],
        );
        // With the lanes, a leg has this many places. The digits of any earlier prime change fastest.
        let (places, unit) = (LANES * pass.span, twiddles.points() / pass.circle());
        let alike = places * pass.radix / pass.circle();
        for block in self.memory.chunks_exact_mut(places * pass.radix) {
            for place in 0..places {
                let rotated = |leg, sample| twiddles.rotate(sample, place / alike * leg * unit);
                butterfly.run(&mut block[place..], places, rotated, FRACTION + drop);
            }
        }
    }
}

impl Kernel for Dft {
    fn transform(&mut self, config: &Config, _: &Twiddles, frame: &mut [Sample], _: bool) -> i32 {
        let size = frame.len();
        let mut lsb = config.get(Param::InWidth) as i32 + 3 - dft::width(config) as i32;
        self.split(frame, lsb);
        for pass in dft::passes(size) {
            let drop = if pass.size() == size { 0 } else { pass.growth() as i32 };
            self.run(pass, drop);
            lsb += drop;
        }

        let [twos, threes, fives] = [2, 3, 5].map(|prime| circle(size, prime));
        for (bin, result) in frame.iter_mut().enumerate() {
            *result = self.memory[(bin % twos * fives + bin % fives) * threes + bin % threes];
        }
        // The other cores double a smaller frame, and count its lowest bit after that.
        lsb + least_shift(config).min(config.log2_n() - log2_size(size)) as i32
    }
}
