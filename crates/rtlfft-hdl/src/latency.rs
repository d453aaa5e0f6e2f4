//! Latency and period without a simulator: the `*_latency` functions of `rtlfft_pkg`.

use crate::{
    Config, Core, Param, mixed_plan, nested,
    stream_plan::{self, Rotation},
};

const MULTIPLY_LATENCY: u32 = 4;
const ROTATE_LATENCY: u32 = MULTIPLY_LATENCY;
const TWIDDLE_LATENCY: u32 = 4;
const FINISH_LATENCY: u32 = 2;
const BLOCK_FLOAT_LATENCY: u32 = 3;
const STREAM_LEAD: u32 = 2;
const EIGHTH_TURN_LATENCY: u32 = 4;
const PRODUCT_LATENCY: u32 = TWIDDLE_LATENCY - STREAM_LEAD + MULTIPLY_LATENCY + 1;
const BANK_READ_LATENCY: u32 = 4;
const SCALE_LATENCY: u32 = 3;
const MIXED_READ_LATENCY: u32 = 3;
const WINDOW_LATENCY: u32 = 5;
const DETECT_LATENCY: u32 = 13;
const DECIBELS_LATENCY: u32 = 4;

/// The arguments after the size: those of each `_latency` function, and those that its `_latency_with` adds.
const STREAM_ARGUMENTS: [&[Param]; 2] = [
    &[Param::Lanes, Param::NaturalOutput, Param::RuntimeSize, Param::CyclicPrefix],
    &[Param::GroupStages, Param::BlockFloat, Param::RuntimeShift, Param::DcCentred, Param::Channels],
];
const ITERATIVE_ARGUMENTS: [&[Param]; 2] = [&[Param::Radix, Param::InPlace], &[Param::BlockFloat, Param::RuntimeShift]];

impl Config {
    /// Clocks from the first input beat to the first output beat, for a full-size frame with no
    /// prefix, pauses or stalls. A spectrometer's is for a group of one frame.
    pub fn latency(&self) -> u32 {
        let inner = || nested::inner(self).map_or(0, |inner| inner.latency());
        let before_finish = match self.core() {
            Core::Real => return inner() + self.around_half_transform(),
            Core::Spectrometer => {
                return WINDOW_LATENCY + inner() + DETECT_LATENCY + self.get(Param::Decibels) * DECIBELS_LATENCY;
            }
            Core::SplitRadix => 1 + butterfly_latency(self.log2_n()),
            Core::Mixed if !self.points().is_power_of_two() => self.mixed_latency(),
            Core::Stream | Core::Mixed => self.stream_latency(),
            Core::Iterative => (1 << self.log2_n()) + self.passes() * self.pass_clocks() + BANK_READ_LATENCY,
            _ => 1 + dit_latency(self.log2_n(), self.get(Param::Radix).ilog2()),
        };
        before_finish + self.finish_latency()
    }

    /// The SystemVerilog call that gives that latency.
    pub fn latency_function(&self) -> String {
        let (name, [params, later]): (_, [&[_]; 2]) = match self.core() {
            Core::SplitRadix => ("split_radix_latency", [&[], &[]]),
            Core::Stream => ("stream_latency", STREAM_ARGUMENTS),
            Core::Iterative => ("iterative_latency", ITERATIVE_ARGUMENTS),
            Core::Mixed => ("mixed_latency", [&[Param::CyclicPrefix, Param::DcCentred], &[]]),
            Core::Real => ("real_latency", [&[Param::Lanes, Param::InverseOnly, Param::IterativeCore], &[]]),
            Core::Spectrometer => (
                "spectrometer_latency",
                [&[Param::Lanes, Param::IterativeCore, Param::DcCentred, Param::RealInput, Param::Decibels], &[]],
            ),
            _ => ("parallel_latency", [&[Param::Radix], &[]]),
        };
        let are_defaults = later.iter().all(|&param| self.get(param) == self.default_of(param));
        let (suffix, later) = if are_defaults { ("", &[][..]) } else { ("_with", later) };
        let arguments: String = params.iter().chain(later).map(|&param| format!(", {}", self.get(param))).collect();
        format!("rtlfft_pkg::{name}{suffix}({}{arguments})", self.parameters()[0].1)
    }

    /// Clocks from one such frame to the next.
    pub fn period(&self) -> u32 {
        let beats = (self.points() * self.channels() / self.lanes()) as u32;
        let inner = || nested::inner(self).map_or(0, |inner| inner.period());
        match self.core() {
            Core::Spectrometer => inner(),
            // Real samples load or unload at half the rate, and untangling paces an inverse frame's loading alike.
            Core::Real if self.is_on(Param::IterativeCore) => {
                inner() + beats / 2 + self.get(Param::InverseOnly) * (beats / 2 - 1)
            }
            Core::Iterative if self.is_on(Param::InPlace) => self.latency() + beats,
            // The last pass and the unloading take turns with the output buffer.
            Core::Iterative => (self.passes() * self.pass_clocks())
                .max(self.pass_clocks() + beats + BANK_READ_LATENCY + self.finish_latency()),
            _ => beats,
        }
    }

    fn finish_latency(&self) -> u32 {
        FINISH_LATENCY + u32::from(self.has_own_shifts())
    }

    fn around_half_transform(&self) -> u32 {
        let (beats, fold) = ((self.points() / 2 / self.lanes().div_ceil(2)) as u32, nested::fold(self));
        let slow_input = match self.is_on(Param::InverseOnly) {
            true => (fold - 1) * (beats - 1),
            false => beats * u32::from(self.lanes() == 1),
        };
        slow_input + beats - 1 + fold * (TWIDDLE_LATENCY + 2 + FINISH_LATENCY) + MULTIPLY_LATENCY
    }

    fn passes(&self) -> u32 {
        self.log2_n().div_ceil(self.get(Param::Radix).ilog2())
    }

    fn pass_clocks(&self) -> u32 {
        let log2_radix = self.get(Param::Radix).ilog2();
        (1 << (self.log2_n() - log2_radix)) + BANK_READ_LATENCY + MULTIPLY_LATENCY + log2_radix + 1
    }

    fn pipeline_latency(&self) -> u32 {
        stream_plan::stages(self)
            .map(|stage| match stage.rotation {
                Rotation::Turns(..2) => 1,
                Rotation::Turns(2) => 1 + EIGHTH_TURN_LATENCY,
                Rotation::Turns(_) => 1 + EIGHTH_TURN_LATENCY + ROTATE_LATENCY + 1,
                Rotation::Table(_) => 1 + PRODUCT_LATENCY,
            })
            .sum()
    }

    fn mixed_latency(&self) -> u32 {
        let (points, stages) = (self.points() as u32, Vec::from_iter(mixed_plan::odd_stages(self)));
        let clocks = |stage: &mixed_plan::Stage| {
            stage.radix as u32 + SCALE_LATENCY + if stage.has_twiddle() { PRODUCT_LATENCY } else { 1 }
        };
        let low = (stages[0].radix as u32).pow(stages.len() as u32 / 2);
        let lag = if mixed_plan::reorder_frames(self) == 1 { (low - 1) * (points / low - 1) } else { points - 1 };
        let flush = STREAM_LEAD + stages.iter().map(clocks).sum::<u32>() + self.pipeline_latency();
        points + flush + lag + 1 + MIXED_READ_LATENCY
    }

    fn stream_latency(&self) -> u32 {
        let log2_lanes = self.lanes().ilog2();
        let (stages, pipeline) = (self.log2_n() - log2_lanes, self.pipeline_latency());
        let merge = match (log2_lanes, stages) {
            (0, _) => 0,
            (_, 0) => 1 + dit_latency(log2_lanes, 2),
            _ => PRODUCT_LATENCY + dit_latency(log2_lanes, 2),
        };
        let reorder = match self.is_on(Param::NaturalOutput) && stages > 0 {
            true => self.reorder_lag(stages, log2_lanes) + if log2_lanes > 0 { 5 } else { 3 },
            false => 0,
        };
        // Block floating point finishes twice, and a frame of one beat has no memory to wait in.
        let block_float = match (self.is_on(Param::BlockFloat), stages) {
            (false, _) => 0,
            (true, 0) => FINISH_LATENCY + BLOCK_FLOAT_LATENCY,
            (true, _) => FINISH_LATENCY,
        };
        ((1 << stages) - 1) * self.get(Param::Channels) + 1 + STREAM_LEAD + pipeline + merge + reorder + block_float
    }

    fn reorder_lag(&self, stages: u32, log2_lanes: u32) -> u32 {
        let whole_frame = [Param::RuntimeSize, Param::CyclicPrefix, Param::BlockFloat].iter().any(|&on| self.is_on(on));
        let bits = if whole_frame { 0 } else { stages.saturating_sub(log2_lanes) };
        let lag = (1 << stages) - (1 << bits) + ((1 << (bits / 2)) - 1) * ((1 << bits.div_ceil(2)) - 1);
        (lag + u32::from(bits == stages && self.is_on(Param::DcCentred)) + 1) * self.get(Param::Channels) - 1
    }
}

fn butterfly_latency(log2_n: u32) -> u32 {
    log2_n + log2_n.saturating_sub(1) / 2 * ROTATE_LATENCY
}

fn dit_latency(log2_n: u32, log2_radix: u32) -> u32 {
    if log2_n <= log2_radix.max(2) {
        return butterfly_latency(log2_n);
    }
    dit_latency(log2_n - log2_radix, log2_radix) + ROTATE_LATENCY + butterfly_latency(log2_radix)
}
