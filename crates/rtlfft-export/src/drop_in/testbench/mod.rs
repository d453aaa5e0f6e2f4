//! A drop-in's self-checking testbench. Each vendor's script chooses the frames, and the model gives their results.

mod amd;
mod bits;
mod intel;

use std::collections::BTreeMap;

use anyhow::Result;
use minijinja::{Value, context};
use rtlfft_hdl::internal::binary32;
use rtlfft_model::{Direction, Model, Sample, Settings, Signal, internal::digit_reversed};
use rtlfft_synth::Testbench;

use super::{
    DropIn, Vendor,
    export::concatenation,
    transform::{Order, Scaling},
};
use crate::template::fill;
use bits::Bits;

/// More than the queues of per-frame settings hold, so that one which is too short would show.
const SMALL_FRAMES: usize = 40;

/// What a testbench plays and expects. Its first three frames are full-size, with no prefix and no fault.
struct Script {
    input: Vec<Bits>,
    output: Vec<Bits>,
    /// The vendor's names for the signals of a stream, and its further checks.
    values: Value,
}

/// One channel's results.
struct Results {
    /// In the order in which they leave: the bin, its value, and whether that saturated.
    beats: Vec<(usize, Sample, bool)>,
    shift: u32,
}

struct Reference<'a> {
    drop_in: &'a DropIn,
    model: Model,
    frames_made: u64,
}

impl Reference<'_> {
    fn samples(&mut self, signal: Signal, log2_size: u32) -> Vec<Sample> {
        self.frames_made += 1;
        let frame = signal.frame_for(&self.drop_in.cores.inner, 1 << log2_size, 1, self.frames_made);
        if self.drop_in.transform.scaling != Scaling::Float || signal != Signal::Square {
            return frame;
        }
        // A float has no rails, so the square wave is made large enough to overflow.
        let huge = |word| binary32::word(binary32::value(word) * 2f64.powi(127));
        Vec::from_iter(frame.iter().map(|sample| Sample::new(huge(sample.re), huge(sample.im))))
    }

    /// `shift` is what a schedule totals.
    fn results(&mut self, samples: &[Sample], is_inverse: bool, shift: u32, prefix: usize) -> Result<Results> {
        let (transform, size) = (&self.drop_in.transform, samples.len());
        let (least, most) = self.drop_in.cores.inner.shift_range(size.ilog2()).into_inner();
        assert!(
            transform.scaling != Scaling::RuntimeShift || shift <= most,
            "MAX_SHIFT is too small"
        );
        let mut settings = Settings::from(Direction::inverse_if(is_inverse));
        settings.shift = (transform.scaling == Scaling::RuntimeShift).then_some(shift.max(least));

        let mut values = samples.to_vec();
        let transformed = self.model.transform_with(&mut values, settings)?;
        let bins = (size - prefix..size)
            .chain(0..size)
            .map(|position| bin(transform.order, size, position));
        Ok(Results {
            beats: bins.map(|bin| (bin, values[bin], transformed.saturated[bin])).collect(),
            shift: transformed.shift,
        })
    }
}

fn bin(order: Order, size: usize, position: usize) -> usize {
    match order {
        Order::Natural => position,
        Order::BitReversed => digit_reversed(position, size.ilog2(), 1),
        Order::DigitReversed => digit_reversed(position, size.ilog2(), 2),
    }
}

impl DropIn {
    /// It serves the RTL and a netlist alike.
    ///
    /// # Errors
    /// Only if a template is wrong.
    pub fn testbench(&self) -> Result<Testbench> {
        let mut reference = Reference {
            drop_in: self,
            model: Model::new(&self.cores.inner),
            frames_made: 0,
        };
        let script = match &self.vendor {
            Vendor::Amd(amd) => amd::script(amd, &mut reference)?,
            Vendor::Intel(intel) => intel::script(intel, &mut reference)?,
        };
        let has = self
            .pins
            .iter()
            .map(|pin| (pin.name, pin.in_ports(&self.ports).is_some()));
        let outputs = self.pins.iter().filter(|pin| !pin.is_input());
        let values = context! {
            points => 1 << self.transform.log2_n,
            has => BTreeMap::from_iter(has),
            outputs => concatenation(outputs.clone().map(|pin| pin.name)),
            output_bits => outputs.map(|pin| pin.width).sum::<u32>(),
            in_beats => script.input.len(),
            out_beats => script.output.len(),
            in_bits => script.input[0].len(),
            out_bits => script.output[0].len(),
            ..minijinja::value::merge_maps([script.values, self.values()])
        };
        let checks = match self.vendor {
            Vendor::Amd(_) => include_str!("../../../templates/drop_in/tb_amd.sv"),
            Vendor::Intel(_) => include_str!("../../../templates/drop_in/tb_intel.sv"),
        };
        let values = context! { checks => fill(checks, &values)?, ..values };
        let (top, name) = (format!("{}_tb", self.name), &self.name);
        let lines = |beats: &[Bits]| beats.iter().map(|beat| beat.hex() + "\n").collect();
        let files = vec![
            (
                format!("{top}.sv"),
                fill(include_str!("../../../templates/drop_in/tb.sv"), &values)?,
            ),
            (format!("{name}_input.hex"), lines(&script.input)),
            (format!("{name}_output.hex"), lines(&script.output)),
        ];
        Ok(Testbench { top, files })
    }
}
