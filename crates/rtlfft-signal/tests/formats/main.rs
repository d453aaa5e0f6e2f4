//! The files that FPGA tools, instruments and numerical programs write.

mod archives;
mod instruments;
mod layouts;
mod losses;
mod memories;
mod support;
mod waveforms;
