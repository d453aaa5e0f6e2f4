//! The cores under Verilator, through the harness's public API.

mod counts;
mod framing;
mod fullest_words;
mod groups;
mod ideal;
mod known_faults;
mod lanes;
mod limits;
mod mixed;
mod own_shifts;
mod parallel;
mod planted_faults;
mod products;
mod real;
mod run_time_settings;
mod spectrometer;
mod support;
mod targets;
