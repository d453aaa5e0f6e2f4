//! Proves `sim/formal/rtlfft_properties.sv` for all time, at small sizes.
//!
//! The rules of the handshake close by induction in Yosys. The rules about counts do not, as a stall
//! can hide a wrong count for ever. But they depend on under a hundred registers, so ABC, which is
//! Yosys's logic engine, can visit every state that is reachable.

use std::{fs, path::Path};

use anyhow::{Result, bail, ensure};
use rtlfft_hdl::{Config, Core::*, Param::*, Sources};
use rtlfft_synth::read_script;
use rtlfft_tools::run;

use crate::checks::{Check, Fault, Spec, configs, debian, fails_with, planted, write_rtl, yosys};

const PROPERTIES: &str = include_str!("../../../sim/formal/rtlfft_properties.sv");
const HANDSHAKE: &str = "c:quiet_after_reset c:holds_while_stalled %u";

const PROVED: &[Spec] = &[
    (Parallel, 8, &[(InWidth, 4)]),
    (Stream, 4, &[(InWidth, 4)]),
    (Stream, 4, &[(InWidth, 4), (NaturalOutput, 0)]),
    (Iterative, 8, &[(InWidth, 4)]),
    (Iterative, 8, &[(InWidth, 4), (Radix, 4), (InPlace, 0)]),
];

/// Each with what the proof must then say.
const FAULTS: [(Fault, &str); 4] = [
    (("common/rtlfft_axis_out.sv", "if (advance) parked_q", "parked_q"), "the handshake breaks"),
    (("stream/rtlfft_stream_readout.sv", "wraps && !hold", "!wraps"), "a count can go wrong"),
    (("stream/rtlfft_stream_readout.sv", "<= {hold, 1'b0}", "<= 2'b10"), "a count can go wrong"),
    (("stream/rtlfft_stream_stage.sv", "|| emitted[LOG2_DELAY]", "&& !emitted[LOG2_DELAY]"), "no frame flows"),
];

/// Whether any output of the circuit can ever be high. Assertions become outputs that are high when they fail.
fn reachable(dir: &Path, circuit: &str) -> Result<bool> {
    let script = format!("read_aiger {circuit}; strash; orpos; scorr; reach -B 1000000 -F 1000");
    match run(debian("berkeley-abc", "berkeley-abc", dir)?.args(["-c", &script]))? {
        printed if printed.contains("proved unreachable") => Ok(false),
        printed if printed.contains("was asserted") => Ok(true),
        printed => bail!("ABC did not decide:\n{printed}"),
    }
}

fn prove(config: &Config, rtl: &Sources, dir: &Path) -> Result<()> {
    let rtl = write_rtl(rtl, config.core(), dir)?;
    fs::write(dir.join("properties.sv"), format!("`define CORE {}\n{PROPERTIES}", config.module_with_parameters()))?;
    let parameters = [
        ("LOG2_N", config.log2_n()),
        ("LOG2_LANES", config.lanes().ilog2()),
        ("NATURAL_OUTPUT", config.get(NaturalOutput)),
        ("TDATA_WIDTH", config.input_tdata_width() as u32),
    ];
    // No property depends on what a product is, so products become free inputs.
    let prepare = format!(
        "read_verilog -sv -formal -defer properties.sv\n{}\
         proc; flatten; async2sync; chformal -lower; opt_clean; memory -nordff; cutpoint t:$mul; design -save whole\n",
        read_script(&rtl, "rtlfft_properties", &parameters)
    );
    let write = "opt -fine -keepdc; techmap; opt -keepdc -purge; setundef -undriven -anyseq; formalff -clk2ff; dffunmap; \
                 aigmap; opt_clean; write_aiger -zinit";
    let script = format!(
        "{prepare}chformal -remove {HANDSHAKE} c:frames_flow; {write} counts.aig
         design -load whole; chformal -remove; expose w:two_frames_out; {write} cover.aig
         design -load whole; chformal -remove {HANDSHAKE} %n; opt_clean; select -assert-count 2 t:$assert
         tee -q -o induction.log sat -tempinduct -maxsteps 4 -prove-asserts\n"
    );
    yosys(dir, &script)?;

    ensure!(
        fs::read_to_string(dir.join("induction.log"))?.contains("Induction step proven"),
        "the handshake breaks a rule"
    );
    ensure!(!reachable(dir, "counts.aig")?, "a count can go wrong");
    ensure!(reachable(dir, "cover.aig")?, "no frame flows");
    Ok(())
}

pub fn checks() -> Result<Vec<Check>> {
    let configs = configs(PROVED)?;
    let faults = FAULTS.map(|(fault @ (file, right, _), symptom)| {
        let stream = configs[1].clone();
        Check::new(format!("proof: fails with a fault at `{right}` in {file}"), move |dir| {
            fails_with(prove(&stream, &planted(fault)?, dir), symptom)
        })
    });
    let proofs = configs
        .into_iter()
        .map(|config| Check::new(format!("proof: {config}"), move |dir| prove(&config, &Sources::embedded(), dir)));
    Ok(proofs.chain(faults).collect())
}
