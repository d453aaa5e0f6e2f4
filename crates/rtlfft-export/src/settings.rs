//! How an export's comments describe `s_axis_tuser`.

use rtlfft_hdl::{
    Config, Param,
    internal::{Shape, Sizes},
};

use crate::ports;

struct Field {
    bits: &'static str,
    name: &'static str,
    meaning: String,
}

fn fields(config: &Config) -> Vec<Field> {
    let (shape, mut fields) = (Shape::of(config), Vec::new());
    let mut add = |bits, name, meaning: &str| {
        fields.push(Field {
            bits,
            name,
            meaning: meaning.to_owned(),
        })
    };
    if shape.fixed_inverse.is_none() {
        add("0", "inverse", "1 for an inverse transform");
    }
    if shape.has_groups {
        let most = config.get(Param::MaxLog2Frames);
        add("1", "peak hold", "1 for each bin's largest power, 0 for its mean");
        add(
            "7:3",
            "log2 of its frames",
            &format!("log2 of the group's frames, up to {most}"),
        );
    }
    if config.is_on(Param::RuntimeShift) {
        let (shifts, usual) = (ports::shift(config), config.get(Param::Shift));
        add("7:3", "shift", &format!("{shifts}; any other is taken as {usual}"));
    }

    let gain = if Param::Shift.applies_to(config.core()) {
        "; each halving doubles the gain, up to 1"
    } else {
        ""
    };
    if shape.takes_whole_size {
        let rule = Sizes::of(config.core()).rule;
        add(
            "31:16",
            "the size",
            &format!("the frame's size, {rule}, or 0 for the largest{gain}"),
        );
    } else if config.is_on(Param::RuntimeSize) {
        let (least, most) = config.log2_size_range().into_inner();
        let meaning = format!("log2 of the frame's size, {least} to {most}, or 0 for the largest{gain}");
        add("12:8", "log2 of the size", &meaning);
    }

    let prefix = match (config.is_on(Param::CyclicPrefix), config.is_on(Param::StripPrefix)) {
        (true, true) => "prefix to drop before a forward frame, or to add to an inverse one",
        (true, false) => "cyclic prefix",
        (false, true) => "prefix to drop before a forward frame",
        (false, false) => return fields,
    };
    let step = match config.lanes() {
        1 => String::new(),
        lanes => format!(", a multiple of {lanes}"),
    };
    add("31:16", "prefix", &format!("samples of {prefix}, below the size{step}"));
    fields
}

/// The beat on which it is read.
pub fn beat(config: &Config) -> &'static str {
    match Shape::of(config) {
        shape if shape.has_groups && shape.input.lead.is_some() => "the beat that completes a group's first frame",
        shape if shape.has_groups => "a group's first beat",
        shape if shape.takes_matrices() => "a matrix's first beat",
        _ => "a frame's first beat",
    }
}

/// Its fields in one line.
pub fn summary(config: &Config) -> String {
    let named = |Field { bits, name, .. }| format!("{}{bits}: {name}", if bits.contains(':') { "" } else { "bit " });
    match Vec::from_iter(fields(config).into_iter().map(named)) {
        fields if fields.is_empty() => "ignored".to_owned(),
        fields => format!("on {}; {}", beat(config), fields.join("; ")),
    }
}

/// Its fields with a line for each. It is empty if the core has none.
pub fn layout(config: &Config) -> String {
    let row = |Field { bits, meaning, .. }| (format!("[{bits}]"), meaning);
    ports::rows(fields(config).into_iter().map(row).collect())
}
