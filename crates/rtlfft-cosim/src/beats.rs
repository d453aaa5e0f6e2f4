//! The layout of samples and flags on the AXI4-Stream ports.

use std::fmt::Write;

use rtlfft_hdl::{
    Config,
    internal::{Port, Shape},
};
use rtlfft_model::{Direction, Sample, Transformed};

use crate::{
    Flaw, Frame,
    order::Order,
    tuser::{Request, Sideband},
};

/// A beat's signals other than `tdata`, as the shim lays them out.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Control {
    /// For an input beat, the idle cycles before it. For an output beat, the cycle that took it.
    pub time: u64,
    pub user: u32,
    pub last: u32,
}

/// What the output says of the input frames that it comes from.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Group {
    /// The first one's.
    pub direction: Direction,
    /// Whether any had a flaw.
    pub is_bad: bool,
}

/// Consecutive beats on one port.
#[derive(Clone, Debug)]
pub(crate) struct Beats {
    pub control: Vec<Control>,
    pub data: Vec<u8>,
    /// Bytes of `tdata`.
    pub beat_bytes: usize,
    port: Port,
}

impl Beats {
    pub fn for_input(config: &Config) -> Self {
        Self::new(Shape::of(config).input)
    }

    pub fn for_output(config: &Config) -> Self {
        Self::new(Shape::of(config).output)
    }

    fn new(port: Port) -> Self {
        Self {
            control: Vec::new(),
            data: Vec::new(),
            beat_bytes: port.tdata_width() / 8,
            port,
        }
    }

    pub fn len(&self) -> usize {
        self.control.len()
    }

    pub fn resize(&mut self, beats: usize) {
        self.control.resize(beats, Control::default());
        self.data.resize(beats * self.beat_bytes, 0);
    }

    pub fn append(&mut self, other: &Self) {
        self.control.extend_from_slice(&other.control);
        self.data.extend_from_slice(&other.data);
    }

    pub fn remove_first(&mut self, beats: usize) {
        self.control.drain(..beats);
        self.data.drain(..beats * self.beat_bytes);
    }

    /// Appends a frame as a source sends it. With `spoil`, the bits that a core must ignore are wrong.
    pub fn push_input(&mut self, config: &Config, frame: &Frame, spoil: bool) {
        let (size, stripped) = (frame.size(config), frame.stripped(config));
        let request = Request {
            inverse: frame.direction == Direction::Inverse,
            shift: frame.asked_shift(config).unwrap_or(0),
            size: if size == config.points() { 0 } else { size as u32 },
            prefix: frame.prefix as u32,
            peak_hold: frame.peak_hold,
            log2_frames: frame.log2_frames,
        };
        let mut settings = request.tuser(config);
        if let Some(Flaw::Setting(bits)) = frame.flaw {
            settings |= bits;
        }
        let (later_user, padding) = if spoil {
            (!settings, -1 << self.port.width)
        } else {
            (0, 0)
        };
        let beats = (stripped + frame.samples.len()) / self.port.lanes;
        // A stream has no frames of its own: its tlast is ignored, and the beat that completes a frame has the settings.
        let is_stream = self.port.lead.is_some();
        let has_settings = |beat| {
            if is_stream {
                beat == beats - 1 || !spoil
            } else {
                beat == 0
            }
        };
        let has_wrong_tlast = |beat| frame.flaw == Some(Flaw::Tlast(beat)) || is_stream && spoil && beat % 3 == 0;
        self.control.extend((0..beats).map(|beat| Control {
            time: frame.gap.filter(|&(at, _)| at == beat).map_or(0, |(_, cycles)| cycles),
            user: if has_settings(beat) { settings } else { later_user },
            last: ((beat == beats - 1) != has_wrong_tlast(beat)).into(),
        }));
        let own_end = &frame.samples[frame.samples.len() - stripped..];
        let prefix = if frame.received_prefix.is_empty() {
            own_end
        } else {
            &frame.received_prefix
        };
        self.push_samples(
            prefix
                .iter()
                .chain(&frame.samples)
                .map(|sample| Sample::new(sample.re ^ padding, sample.im ^ padding)),
        );
    }

    /// Appends the beats that are expected for a frame with these results, which are in the model's order.
    pub fn push_output(
        &mut self,
        config: &Config,
        frame: &Frame,
        results: &[Sample],
        transformed: Transformed,
        group: Group,
    ) {
        let (lanes, order) = (self.port.lanes, Order::of(config, frame));
        let beats = (frame.added(config) + results.len()) / lanes;
        let packet_beats = beats / self.port.packets;
        let shift = if config.has_per_frame_scaling() {
            transformed.shift
        } else {
            0
        };
        self.control.extend((0..beats).map(|beat| {
            let last = (beat + 1) % packet_beats == 0;
            let is_saturated = |lane| transformed.saturated.get(order.result(beat * lanes + lane)) == Some(&true);
            let sideband = Sideband {
                inverse: group.direction == Direction::Inverse,
                saturated: (0..lanes).any(is_saturated),
                bad_frame: last && group.is_bad,
                shift,
                index: order.index(order.result(beat * lanes)) as u32,
            };
            Control {
                time: 0,
                user: sideband.tuser(),
                last: last.into(),
            }
        }));
        self.push_samples((0..beats * lanes).map(|position| results[order.result(position)]));
    }

    fn push_samples(&mut self, samples: impl Iterator<Item = Sample>) {
        let (components, component_bytes) = (self.port.components(), self.port.width.div_ceil(8) as usize);
        for component in samples.flat_map(|sample| [sample.re, sample.im].into_iter().take(components)) {
            // Copying a fixed eight bytes and taking some back is faster than copying a varying number.
            self.data.extend_from_slice(&component.to_le_bytes());
            self.data.truncate(self.data.len() - 8 + component_bytes);
        }
    }

    /// The samples from the start of `beat` on. Padding counts as part of the value, so wrong padding shows.
    pub fn samples_from(&self, beat: usize) -> impl Iterator<Item = Sample> {
        let component = |bytes: &[u8]| {
            let unsigned = bytes.iter().rev().fold(0, |value, &byte| value << 8 | i64::from(byte));
            unsigned << (64 - 8 * bytes.len()) >> (64 - 8 * bytes.len())
        };
        let (components, component_bytes) = (self.port.components(), self.port.width.div_ceil(8) as usize);
        self.data[beat * self.beat_bytes..]
            .chunks_exact(components * component_bytes)
            .map(move |sample| {
                let (re, im) = sample.split_at(component_bytes);
                Sample::new(component(re), if im.is_empty() { 0 } else { component(im) })
            })
    }

    /// One line of `{tlast, tuser, tdata}` for each beat, as `$readmemh` reads it.
    pub fn hex(&self) -> String {
        let mut text = String::new();
        for (control, data) in self.control.iter().zip(self.data.chunks_exact(self.beat_bytes)) {
            let _ = write!(text, "{:x}_{:08x}_", control.last, control.user);
            let _ = data.iter().rev().try_for_each(|byte| write!(text, "{byte:02x}"));
            text.push('\n');
        }
        text
    }
}

/// The bytes of some beats' `tdata`, low first, and each beat's `tuser`.
pub type Packet = (Vec<u8>, Vec<u32>);

impl From<Beats> for Packet {
    fn from(beats: Beats) -> Self {
        (beats.data, beats.control.iter().map(|beat| beat.user).collect())
    }
}

/// The words in the `tdata` of output beats.
pub fn output_words(config: &Config, tdata: Vec<u8>) -> Vec<Sample> {
    Beats {
        data: tdata,
        ..Beats::for_output(config)
    }
    .samples_from(0)
    .collect()
}
