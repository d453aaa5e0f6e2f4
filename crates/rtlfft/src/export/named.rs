//! An export with a name: one configuration as an IP block for the vendors' tools.

use anyhow::Result;
use rtlfft_hdl::{
    Config, Param, Sources,
    shape::{Kind, Port, Shape},
};

use super::{
    Files, earlier,
    name::Name,
    prefixed::{self, TIMESCALE, prefixed},
    template::Values,
    testbench::{EXAMPLE, Subject, testbench},
    words,
};

const TEMPLATES: [(&str, &str); 6] = [
    ("@NAME@.v", include_str!("../../templates/named/top.v")),
    ("@NAME@_vivado.tcl", include_str!("../../templates/named/vivado.tcl")),
    ("@NAME@_hw.tcl", include_str!("../../templates/named/hw.tcl")),
    ("@NAME@.qip", include_str!("../../templates/named/quartus.qip")),
    ("@NAME@_component.vhd", include_str!("../../templates/named/component.vhd")),
    ("README.md", include_str!("../../templates/named/README.md")),
];

pub fn files(config: &Config, rtl: &Sources, name: &Name) -> Result<Files> {
    let mut files = prefixed::sources(config, rtl, name)?;
    let each_source =
        |line: fn(&str) -> String| files.iter().map(|(path, _)| line(path)).collect::<Vec<_>>().join("\n");
    let list = format!("{}\n{name}.v\n", each_source(str::to_owned));
    let values = Values::of_instance(config, rtl).with([
        ("NAME", name.to_string()),
        ("TIMESCALE", TIMESCALE.trim_end().to_owned()),
        ("CORE", prefixed(name, &config.core().module())),
        ("IN_BITS", config.input_tdata_width().to_string()),
        ("OUT_BITS", config.output_tdata_width().to_string()),
        ("IN_LAYOUT", tdata_layout(Shape::of(config).input, "ignored")),
        ("OUT_LAYOUT", tdata_layout(Shape::of(config).output, "the sign")),
        ("SETTINGS", settings_layout(config)),
        ("SOURCES", each_source(|path| format!("    {path}"))),
        (
            "QIP_SOURCES",
            each_source(|path| {
                format!("set_global_assignment -name SYSTEMVERILOG_FILE [file join $::quartus(qip_path) \"{path}\"]")
            }),
        ),
    ]);
    files.extend(TEMPLATES.map(|(path, template)| (values.fill(path), values.fill(template))));
    files.push(("files.f".to_owned(), list));

    let (name, instance) = (&name.to_string(), "u_example (.aclk(clk), .aresetn(!rst), .*)");
    let mut bench =
        testbench(config, &Subject { name, module: name, instance, file_prefix: &format!("{name}_"), ..EXAMPLE })?;
    bench.files[0].1.insert_str(0, &format!("{TIMESCALE}/* verilator lint_off TIMESCALEMOD */\n"));
    files.extend(bench.files);

    files.push(earlier::record(&files));
    Ok(files)
}

fn tdata_layout(port: Port, padding: &str) -> String {
    let (width, lanes, slot) = (port.width as usize, port.lanes, port.width.next_multiple_of(8) as usize);
    let parts: &[_] = match port.kind {
        Kind::Complex | Kind::PackedBin => &["real part, two's complement", "imaginary part, two's complement"],
        Kind::Real => &["a real sample, two's complement"],
        Kind::Binary32 => &["a bin's power, an IEEE binary32"],
        Kind::Decibels => &["a bin's power in 1/128 dB, two's complement; -32768 stands for anything lower"],
    };
    let mut layout = Vec::new();
    for (low, meaning) in (0..).step_by(slot).zip(parts) {
        layout.push((format!("[{}:{low}]", low + width - 1), meaning.to_string()));
        if width < slot {
            layout.push((format!("[{}:{}]", low + slot - 1, low + width), padding.to_owned()));
        }
    }
    if lanes > 1 {
        let later = format!("the beat's later samples in turn, each like the first: {lanes} in all");
        layout.push((format!("[{}:{}]", port.tdata_width() - 1, parts.len() * slot), later));
    }
    words::rows(layout)
}

fn settings_layout(config: &Config) -> String {
    let (sizes, lanes) = (config.log2_size_range(), config.lanes());
    let mut layout = match Shape::of(config) {
        shape if shape.is_complex() => vec![("[0]".to_owned(), "1 for an inverse transform".to_owned())],
        shape if shape.gives_powers() => vec![
            ("[1]".to_owned(), "on a group's first frame: 1 for each bin's largest power, 0 for its mean".to_owned()),
            (
                "[7:3]".to_owned(),
                format!("likewise: log2 of the group's frames, up to {}", config.get(Param::MaxLog2Frames)),
            ),
        ],
        _ => vec![("[31:0]".to_owned(), "ignored".to_owned())],
    };
    if config.is_on(Param::RuntimeShift) {
        layout.push((
            "[7:3]".to_owned(),
            format!("{}; any other is taken as {}", words::shift(config), config.get(Param::Shift)),
        ));
    }
    if config.is_on(Param::RuntimeSize) {
        let meaning = format!(
            "log2 of the frame's size, {} to {}, or 0 for the largest; each halving doubles the gain, up to 1",
            sizes.start(),
            sizes.end()
        );
        layout.push(("[12:8]".to_owned(), meaning));
    }
    let prefix = match (config.is_on(Param::CyclicPrefix), config.is_on(Param::StripPrefix)) {
        (true, true) => "prefix to drop before a forward frame, or to add to an inverse one",
        (true, false) => "cyclic prefix",
        (false, true) => "prefix to drop before a forward frame",
        (false, false) => return words::rows(layout),
    };
    let step = if lanes > 1 { format!(", a multiple of {lanes}") } else { String::new() };
    layout.push(("[31:16]".to_owned(), format!("samples of {prefix}, below the size{step}")));
    words::rows(layout)
}
