//! The cores under Verilator, through the harness's public API.

mod blocks;
mod collisions;
mod counts;
mod dft;
mod float;
mod framing;
mod fullest_words;
mod groups;
mod ideal;
mod injected_faults;
mod known_faults;
mod lanes;
mod limits;
mod mixed;
mod parallel;
mod per_frame_scaling;
mod products;
mod real;
mod reuse;
mod run_time_settings;
mod spectrometer;
mod support;
mod targets;
