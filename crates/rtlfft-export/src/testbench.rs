//! The self-checking testbench, and the beats that it plays and expects.

use anyhow::Result;
use minijinja::context;
use rtlfft_cosim::{Frame, RunOptions, run_model};
use rtlfft_hdl::{Config, Param, internal::Shape};
use rtlfft_model::{Direction, Signal};
use rtlfft_synth::Testbench;

use crate::template::{fill, values_of};

/// What a testbench drives, and what its files are called.
pub struct Subject<'a> {
    /// The testbench is this and `_tb`.
    pub name: &'a str,
    pub module: &'a str,
    /// The instance's name and its connections.
    pub instance: &'a str,
    /// It goes before `input.hex` and `output.hex`.
    pub file_prefix: &'a str,
    /// What the inputs hold during idle cycles.
    pub idle: &'a str,
}

/// The example of an export with no name.
pub const EXAMPLE: Subject = Subject {
    name: "rtlfft",
    module: "rtlfft_example",
    instance: "u_example (.*)",
    file_prefix: "",
    idle: "'x",
};

/// The input and output beats: noise, an inverse frame, and a square wave at the rails, with any
/// run-time settings in use.
fn vectors(config: &Config) -> Result<[String; 2]> {
    let plan = [
        (Signal::Noise, Direction::Forward),
        (Signal::FullNoise, Direction::Inverse),
        (Signal::Square, Direction::Forward),
    ];
    let shape = Shape::of(config);
    let frames = (0..plan.len() * shape.batch).map(|count| {
        let number = count / shape.batch;
        let (signal, direction) = plan[number];
        let size = if number == 1 {
            config.frame_sizes().next().unwrap_or_default()
        } else {
            config.points()
        };
        let mut frame = Frame::new(signal.frame_for(config, size, 1, count as u64), direction);
        if number > 0 && config.is_on(Param::CyclicPrefix) || number == 2 && config.is_on(Param::StripPrefix) {
            frame.prefix = size / 4 / config.lanes() * config.lanes();
        }
        if config.is_on(Param::RuntimeShift) {
            let (least, most) = config.shift_range(size.ilog2()).into_inner();
            frame.shift = Some([(least + most) / 2, least, most][number]);
        }
        // The last two frames are one group.
        frame.log2_frames = config.get(Param::MaxLog2Frames).min(number.min(1) as u32);
        anyhow::Ok(frame)
    });
    let [mut input, mut output] = [String::new(), String::new()];
    run_model(config, frames, &RunOptions::default(), |outcome| {
        input += &outcome.input_hex();
        output += &outcome.output_hex();
        Ok(())
    })?;
    Ok([input, output])
}

pub fn testbench(config: &Config, subject: &Subject) -> Result<Testbench> {
    let [input, output] = vectors(config)?;
    let (top, prefix) = (format!("{}_tb", subject.name), subject.file_prefix);
    let values = context! {
        testbench => &top,
        subject => subject.module,
        instance => subject.instance,
        file_prefix => prefix,
        idle => subject.idle,
        in_beats => input.lines().count(),
        out_beats => output.lines().count(),
        ..values_of(config)
    };
    let files = vec![
        (
            format!("{top}.sv"),
            fill(include_str!("../templates/rtlfft_tb.sv"), &values)?,
        ),
        (format!("{prefix}input.hex"), input),
        (format!("{prefix}output.hex"), output),
    ];
    Ok(Testbench { top, files })
}

/// A testbench for the netlist of `module`. In gates an X spreads where the logic ignores it, so idle cycles hold noise.
///
/// # Errors
/// Only if a template is wrong.
pub fn netlist_testbench(config: &Config, module: &str) -> Result<Testbench> {
    testbench(
        config,
        &Subject {
            module,
            idle: "~stimulus[cycle % IN_BEATS]",
            ..EXAMPLE
        },
    )
}
