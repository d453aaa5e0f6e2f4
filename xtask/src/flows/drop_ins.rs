//! What `rtlfft export --from` writes. Its testbench has the frames, faults, stalls and resets that test the protocol.

use anyhow::{Result, anyhow, ensure};
use rtlfft_hdl::{Param::*, Sources};
use rtlfft_synth::{Design, Target};

use super::{exported::simulate, named};
use crate::{checks::Check, lint::Elaborator, rtl::essence_of, scratch::Scratch, vendor_ip::Case};

/// Between them, these four reach each generate branch of the wrappers.
pub const RICHEST_AMD: &str =
    "NFFT_MAX=5,HAS_NFFT=1,HAS_CYCLIC_PREFIX=1,HAS_OVFLO=1,HAS_XK_INDEX=1,HAS_ACLKEN=1,INPUT_WIDTH=9";
pub const AMD_CHANNELS: &str = "ARCH=2,NFFT_MAX=3,CHANNELS=3,HAS_BFP=1,HAS_ARESETN=0,INPUT_WIDTH=8";
pub const PACKED_INTEL: &str = "design_env=QSYS,length=32,out_order=Bit Reverse";
pub const FLOAT_INTEL: &str = "data_rep=Single Floating Point,out_order=Digit Reverse,direction=Reverse";

/// Without OVFLO there is no buffer, so the core itself adds the prefix.
pub const AMD_PREFIX: &str = "NFFT_MAX=5,HAS_NFFT=1,HAS_CYCLIC_PREFIX=1,HAS_XK_INDEX=1";

/// The performance page gives its cost.
pub const USUAL_AMD: &str = "NFFT_MAX=10";

fn branches() -> [Case; 4] {
    [
        Case::amd(RICHEST_AMD),
        Case::amd(AMD_CHANNELS),
        Case::intel(PACKED_INTEL),
        Case::intel(FLOAT_INTEL),
    ]
}

fn other_settings() -> Vec<Case> {
    let block_float = |rest| Case::intel(&format!("data_rep=Block Floating Point,length=64,{rest}"));
    vec![
        Case::amd(AMD_PREFIX),
        Case::amd(AMD_PREFIX).with(MinShift, 5),
        Case::amd("HAS_SCALING=0,INPUT_WIDTH=34,TWIDDLE_WIDTH=34,THROTTLE_SCHEME=0,HAS_ARESETN=0"),
        Case::amd("NFFT_MAX=5,HAS_BFP=1,HAS_NATURAL_OUTPUT=0,HAS_XK_INDEX=1,HAS_NFFT=1"),
        Case::amd("ARCH=1,NFFT_MAX=7,HAS_NFFT=1,HAS_NATURAL_OUTPUT=0,HAS_XK_INDEX=1,INPUT_WIDTH=8"),
        Case::amd("ARCH=1,NFFT_MAX=6,CHANNELS=2,HAS_OVFLO=1,INPUT_WIDTH=10"),
        Case::amd("ARCH=4,NFFT_MAX=3,CHANNELS=12,HAS_OVFLO=1,THROTTLE_SCHEME=0,INPUT_WIDTH=8"),
        Case::amd("ARCH=2,USE_FLT_PT=1,INPUT_WIDTH=32,HAS_OVFLO=1"),
        Case::amd("USE_FLT_PT=1,INPUT_WIDTH=32,HAS_NFFT=1,HAS_CYCLIC_PREFIX=1,HAS_ACLKEN=1"),
        Case::intel("length=8,out_width=12,direction=Forward").with(Shift, 3),
        block_float("data_flow=Streaming,design_env=QSYS"),
        block_float("data_flow=Buffered Burst,engine_arch=Single Output"),
        block_float("data_flow=Burst,engine_arch=Single Output").with(MinShift, 2),
    ]
}

pub fn passes_on_icarus(case: &Case, rtl: &Sources, dir: &Scratch) -> Result<()> {
    rtlfft_export::write(dir, &case.drop_in(dir)?.files(rtl)?, false)?;
    simulate(dir, "fft_tb", &["-c", "files.f", "fft_tb.sv"])
}

fn keeps_the_vendors_rules(case: &Case, dir: &Scratch) -> Result<()> {
    passes_on_icarus(case, &Sources::embedded(), dir)?;
    named::each_tool_accepts(dir)
}

fn passes_on_verilator(case: &Case, dir: &Scratch) -> Result<()> {
    rtlfft_export::write(dir, &case.drop_in(dir)?.files(&Sources::embedded())?, false)?;
    named::verilator_runs(dir)
}

fn netlist_passes(case: &Case, target: Target, dir: &Scratch) -> Result<()> {
    let drop_in = case.drop_in(dir)?;
    let design = drop_in.design(&Sources::embedded())?;
    let design = Design {
        rtl: essence_of(&design.rtl),
        ..design
    };
    let verdict = design.verify(target, &drop_in.testbench()?)?;
    verdict.failure.map_or(Ok(()), |failure| Err(anyhow!(failure)))
}

/// The testbench checks the cycle of each beat in three frames.
fn takes_a_sample_on_every_cycle(dir: &Scratch) -> Result<()> {
    let case = Case::amd(USUAL_AMD);
    ensure!(case.drop_in(dir)?.period() == 1024, "the period is not the size");
    passes_on_icarus(&case, &Sources::embedded(), dir)
}

pub fn checks() -> Vec<Check> {
    fn on(title: &str, case: &Case, body: impl Fn(&Case, &Scratch) -> Result<()> + Sync + 'static) -> Check {
        let case = case.clone();
        Check::new(format!("drop-in: {title} {case}"), move |dir| body(&case, dir))
    }
    let mut checks = vec![
        Check::new(
            "drop-in: 1024 points at one sample per cycle",
            takes_a_sample_on_every_cycle,
        )
        .weekly_if(true),
    ];
    for (number, case) in branches().iter().chain(&other_settings()).enumerate() {
        checks.push(on("each tool accepts", case, keeps_the_vendors_rules));
        checks.push(on("Verilator runs", case, passes_on_verilator).weekly_if(number > 0));
        for tool in Elaborator::ALL {
            let elaborates = move |case: &Case, dir: &Scratch| {
                let design = case.drop_in(dir)?.design(&Sources::embedded())?;
                tool.elaborate_top(&design.rtl, &design.top, &[], dir)
            };
            checks.push(on(&format!("{tool:?} accepts"), case, elaborates).weekly_if(number >= 3));
        }
    }
    // The first has no reset pin, so its netlist must keep the initial values.
    for (case, target, is_weekly) in [
        (
            Case::amd("NFFT_MAX=3,HAS_ARESETN=0,HAS_OVFLO=1,INPUT_WIDTH=8"),
            Target::Ice40,
            false,
        ),
        (Case::amd(RICHEST_AMD), Target::Xc7, true),
        (Case::amd(AMD_CHANNELS), Target::Xc7, true),
        (Case::intel(PACKED_INTEL), Target::CycloneV, true),
    ] {
        let passes = move |case: &Case, dir: &Scratch| netlist_passes(case, target, dir);
        checks.push(on(&format!("the {target} netlist of"), &case, passes).weekly_if(is_weekly));
    }
    checks
}
