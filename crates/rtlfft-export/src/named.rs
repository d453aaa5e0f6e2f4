//! An export with a name: one configuration as an IP block for the vendors' tools.

use anyhow::Result;
use minijinja::context;
use rtlfft_hdl::{Config, Sources};

use crate::{
    Files, earlier,
    name::Name,
    sources::{TIMESCALE, prefixed, sources},
    template::{fill, values_of_instance},
    testbench::{EXAMPLE, Subject, testbench},
};

const TEMPLATES: [(&str, &str); 6] = [
    ("{{ name }}.v", include_str!("../templates/named/top.v")),
    ("{{ name }}_vivado.tcl", include_str!("../templates/named/vivado.tcl")),
    ("{{ name }}_hw.tcl", include_str!("../templates/named/hw.tcl")),
    ("{{ name }}.qip", include_str!("../templates/named/quartus.qip")),
    (
        "{{ name }}_component.vhd",
        include_str!("../templates/named/component.vhd"),
    ),
    ("README.md", include_str!("../templates/named/README.md")),
];

pub fn files(config: &Config, rtl: &Sources, name: &Name) -> Result<Files> {
    let mut files = sources(config, rtl, name)?;
    let sources: Vec<_> = files.iter().map(|(path, _)| path.clone()).collect();
    let list = format!("{}\n{name}.v\n", sources.join("\n"));
    let values = context! {
        sources,
        name => name.to_string(),
        timescale => TIMESCALE.trim_end(),
        core => prefixed(name, &config.core().module()),
        ..values_of_instance(config, rtl)
    };
    for (path, template) in TEMPLATES {
        files.push((fill(path, &values)?, fill(template, &values)?));
    }
    files.push(("files.f".to_owned(), list));

    let (name, instance) = (&name.to_string(), "u_example (.aclk(clk), .aresetn(!rst), .*)");
    let mut bench = testbench(
        config,
        &Subject {
            name,
            module: name,
            instance,
            file_prefix: &format!("{name}_"),
            ..EXAMPLE
        },
    )?;
    bench.files[0]
        .1
        .insert_str(0, &format!("{TIMESCALE}/* verilator lint_off TIMESCALEMOD */\n"));
    files.extend(bench.files);

    files.push(earlier::record(&files));
    Ok(files)
}
