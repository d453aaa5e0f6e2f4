//! The self-checking testbench, and the beats that it plays and expects.

use anyhow::Result;
use rtlfft_cosim::{Frame, RunOptions, run_model};
use rtlfft_hdl::{Config, Param};
use rtlfft_model::{Direction, Signal};
use rtlfft_synth::Testbench;

use super::template::Values;

/// What a testbench drives, and what its files are called.
pub struct Subject<'a> {
    /// The testbench is this and `_tb`.
    pub name: &'a str,
    pub module: &'a str,
    /// The instance's name and its connections.
    pub instance: &'a str,
    /// It goes before `input.hex` and `output.hex`.
    pub file_prefix: &'a str,
    /// What the inputs hold while the source pauses.
    pub idle: &'a str,
}

/// The example of an export with no name.
pub const EXAMPLE: Subject =
    Subject { name: "rtlfft", module: "rtlfft_example", instance: "u_example (.*)", file_prefix: "", idle: "'x" };

/// The input and output beats: noise, an inverse frame, and a square wave at the rails, with any
/// run-time settings in use.
fn vectors(config: &Config) -> Result<[String; 2]> {
    let plan = [
        (Signal::Noise, Direction::Forward),
        (Signal::FullNoise, Direction::Inverse),
        (Signal::Square, Direction::Forward),
    ];
    let frames = plan.into_iter().enumerate().map(|(number, (signal, direction))| {
        let size = if number == 1 { config.frame_sizes().next().unwrap_or_default() } else { config.points() };
        let mut frame = Frame::new(signal.frame_for(config, size, 1, 0), direction);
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
    let values = Values::of(config).with([
        ("TESTBENCH", top.clone()),
        ("SUBJECT", subject.module.to_owned()),
        ("INSTANCE", subject.instance.to_owned()),
        ("FILE_PREFIX", prefix.to_owned()),
        ("IDLE", subject.idle.to_owned()),
        ("IN_BEATS", input.lines().count().to_string()),
        ("OUT_BEATS", output.lines().count().to_string()),
    ]);
    let files = vec![
        (format!("{top}.sv"), values.fill(include_str!("../../templates/rtlfft_tb.sv"))),
        (format!("{prefix}input.hex"), input),
        (format!("{prefix}output.hex"), output),
    ];
    Ok(Testbench { top, files })
}

/// A testbench for the netlist of `module`. In gates an X spreads where the logic ignores it, so pauses hold noise.
pub fn netlist_testbench(config: &Config, module: &str) -> Result<Testbench> {
    testbench(config, &Subject { module, idle: "~stimulus[clock % IN_BEATS]", ..EXAMPLE })
}
