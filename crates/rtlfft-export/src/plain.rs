//! An export with no name: the sources as they are, with an example.

use anyhow::Result;
use rtlfft_hdl::{Config, Sources};

use crate::{
    Files,
    template::{fill, values_of_instance},
    testbench::{EXAMPLE, testbench},
};

const TEMPLATES: [(&str, &str); 3] = [
    ("README.md", include_str!("../templates/README.md")),
    ("rtlfft_example.sv", include_str!("../templates/rtlfft_example.sv")),
    (
        "rtlfft_component.vhd",
        include_str!("../templates/rtlfft_component.vhd"),
    ),
];

pub fn files(config: &Config, rtl: &Sources) -> Result<Files> {
    let (rtl, values) = (rtl.needed_by(config.core()), values_of_instance(config, rtl));
    let mut files: Files = rtl
        .files()
        .map(|(path, text)| (format!("rtl/{path}"), text.to_owned()))
        .collect();
    let from_top = files.iter().map(|(path, _)| format!("{path}\n")).collect();
    files.extend([
        ("rtl/rtlfft.f".to_owned(), rtl.file_list()),
        ("files.f".to_owned(), from_top),
    ]);
    for (name, template) in TEMPLATES {
        files.push((name.to_owned(), fill(template, &values)?));
    }
    files.extend(testbench(config, &EXAMPLE)?.files);
    Ok(files)
}
