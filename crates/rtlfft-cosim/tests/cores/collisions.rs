//! No core may use what a RAM returns while the same word is written. In simulation, that word is garbage.

use rtlfft_cosim::Frame;
use rtlfft_hdl::{Config, Core, Param};
use rtlfft_model::Signal;

use crate::support::*;

/// Frames of each size, back to back, with no prefix, the shortest one and the longest one.
fn closest_frames(config: &Config) -> Vec<Frame> {
    let mut all = Vec::new();
    for size in config.log2_size_range().map(|log2_size| 1 << log2_size) {
        let lanes = if config.is_on(Param::CyclicPrefix) {
            config.lanes()
        } else {
            0
        };
        for prefix in [0, 0, 0, lanes, lanes, 0, (size - lanes) % size, 0] {
            let mut frame = Frame::new(Signal::Noise.frame(size, 16, 1, all.len() as u64), Default::default());
            frame.prefix = prefix;
            all.push(frame);
        }
    }
    all
}

/// Each of these starts to read only after a frame's last beat. With 16 lanes the banks have two pages, and the others
/// write late.
#[test]
fn the_reorder_memory_never_uses_a_word_that_it_is_writing() {
    for config in [
        modem(1),
        modem(4),
        modem(16),
        config(Core::Stream, 64, &[(Param::BlockFloat, 1)]),
    ] {
        for idle in [0, 30] {
            assert_passes(&config, &closest_frames(&config), &flow(idle, idle));
        }
    }
}

#[test]
fn a_collision_would_show() {
    let config = config(Core::Stream, 8, &[(Param::CyclicPrefix, 1)]);
    let rtl = injected(
        "stream/rtlfft_stream_reorder.sv",
        "COLLIDES = LAG ==",
        "COLLIDES = 0 && LAG ==",
    );
    let report = build(&config, &rtl)
        .unwrap()
        .run(closest_frames(&config), &flow(0, 0))
        .unwrap();
    let failure = report.failure.expect("the collision went unseen").to_string();
    assert!(failure.contains("the RTL gave"), "{failure}");
}
