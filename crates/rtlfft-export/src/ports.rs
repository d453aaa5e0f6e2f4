//! How an export's comments describe a core and its ports.

use rtlfft_hdl::{
    Config, Param,
    internal::{Encoding, Port, Shape},
};

pub fn gain(config: &Config) -> String {
    match config.get(Param::Shift) {
        _ if config.is_on(Param::ScaleInverse) => "1 for a forward frame, and 1/size for an inverse one".to_owned(),
        _ if Shape::of(config).output.is_float() => "1".to_owned(),
        _ if !Shape::of(config).output.is_amplitude() => {
            "1 for a full-scale complex tone, before the window".to_owned()
        }
        _ if config.has_per_frame_scaling() => "1/2^shift".to_owned(),
        shift if Shape::of(config).is_transform => format!("1/{}", 1u64 << shift),
        _ if Shape::of(config).takes_matrices() => "1".to_owned(),
        shift => match Shape::of(config).output.fraction - shift as i32 {
            bits @ 0.. => format!("{}, before any window or sum", 1u64 << bits),
            bits => format!("1/{}, before any window or sum", 1u64 << -bits),
        },
    }
}

/// Lines of a header comment: a port's bits, and their meaning.
pub fn rows(rows: Vec<(String, String)>) -> String {
    rows.iter()
        .map(|(bits, meaning)| format!("//     {bits:9} {meaning}"))
        .collect::<Vec<_>>()
        .join("\n")
}

/// What a beat holds.
pub fn beat(port: Port) -> String {
    let Port { lanes, width, .. } = port;
    match port.encoding {
        Encoding::Complex | Encoding::PackedBin => {
            format!("{lanes} x {{imaginary, real}}, {width} bits each in whole bytes")
        }
        Encoding::ComplexFloat => format!("{lanes} x {{imaginary, real}}, each an IEEE binary32"),
        Encoding::Real => format!("{lanes} x a real sample, {width} bits in whole bytes"),
        Encoding::Binary32 => format!("{lanes} x a power, as an IEEE binary32"),
        Encoding::Decibels => format!("{lanes} x a power, in 16 signed bits of 1/128 dB"),
    }
}

pub fn order(config: &Config, is_output: bool) -> String {
    let shape = Shape::of(config);
    let is_natural = !is_output || config.is_on(Param::NaturalOutput);
    let mut order = if is_natural {
        "natural order"
    } else {
        "bit-reversed order"
    }
    .to_owned();
    if config.is_on(Param::DcCentred) && (is_output || shape.is_complex()) {
        order += &format!(
            " (DC in the middle of {} frame)",
            if is_output { "a forward" } else { "an inverse" }
        );
    }
    if config.channels() > 1 {
        order += &format!(", with {} channels interleaved", config.channels());
    }
    let port = if is_output { shape.output } else { shape.input };
    if port.lead.is_some() {
        order += ", as one endless stream";
    } else if port.packets > 1 {
        order += ", with a frame for each column";
    }
    if port.is_one_sided() {
        let last = if port.encoding == Encoding::PackedBin {
            ", with bin N/2 in bin 0's imaginary component"
        } else {
            ""
        };
        order += &format!(": bins 0 to N/2 - 1{last}");
    }
    order
}

/// The fields of `m_axis_tuser`: their bits, and their meaning.
pub fn sideband_layout(config: &Config) -> String {
    let shape = Shape::of(config);
    let overflow = if shape.output.is_float() {
        "overflowed to infinity"
    } else {
        "saturated"
    };
    let has_bins = shape.is_transform && !config.is_on(Param::InverseOnly);
    let has_direction = shape.fixed_inverse.is_none() || shape.is_transform && shape.output.is_amplitude();
    let fault = if shape.is_transform {
        "a tlast or a setting"
    } else {
        "a tlast"
    };
    let index = match config.channels() {
        1 if shape.takes_matrices() => "the row that the sample came from".to_owned(),
        channels if shape.takes_matrices() => format!("the sample's row times {channels}, plus the channel"),
        1 if has_bins => "the bin in the beat's lowest sample".to_owned(),
        1 => "the number of the beat's lowest sample".to_owned(),
        channels if has_bins => format!("the bin times {channels}, plus the channel"),
        channels => format!("the sample's number times {channels}, plus the channel"),
    };
    let fields = [
        (has_direction, "0", "this frame is an inverse transform".to_owned()),
        (
            shape.output.is_amplitude() && !shape.takes_matrices(),
            "1",
            format!("a component in this beat {overflow}"),
        ),
        (
            shape.is_transform || shape.input.lead.is_none(),
            "2",
            format!("on a last beat: {fault} was wrong"),
        ),
        (config.has_per_frame_scaling(), "7:3", shift(config)),
        (true, "31:8", index),
    ];
    rows(
        fields
            .into_iter()
            .filter_map(|(is_on, bits, meaning)| is_on.then(|| (format!("[{bits}]"), meaning)))
            .collect(),
    )
}

pub fn shift(config: &Config) -> String {
    let shifts = config.shift_range(config.log2_n());
    let at_size = if config.is_on(Param::RuntimeSize) {
        " at the largest size"
    } else {
        ""
    };
    format!("the frame's shift, {} to {}{at_size}", shifts.start(), shifts.end())
}

pub fn tdata_layout(port: Port, padding: &str) -> String {
    let (width, lanes, slot) = (port.width as usize, port.lanes, port.width.next_multiple_of(8) as usize);
    let components: &[_] = match port.encoding {
        Encoding::Complex | Encoding::PackedBin => &[
            "real component, two's complement",
            "imaginary component, two's complement",
        ],
        Encoding::ComplexFloat => &[
            "real component, an IEEE binary32",
            "imaginary component, an IEEE binary32",
        ],
        Encoding::Real => &["a real sample, two's complement"],
        Encoding::Binary32 => &["a bin's power, an IEEE binary32"],
        Encoding::Decibels => &["a bin's power in 1/128 dB, two's complement; -32768 stands for anything lower"],
    };
    let mut layout = Vec::new();
    for (low, meaning) in (0..).step_by(slot).zip(components) {
        layout.push((format!("[{}:{low}]", low + width - 1), meaning.to_string()));
        if width < slot {
            layout.push((format!("[{}:{}]", low + slot - 1, low + width), padding.to_owned()));
        }
    }
    if lanes > 1 {
        let later = format!("the beat's later samples in turn, each like the first: {lanes} in all");
        layout.push((
            format!("[{}:{}]", port.tdata_width() - 1, components.len() * slot),
            later,
        ));
    }
    rows(layout)
}
