//! The lists of the RTL's files: for any tool, for Bender and for FuseSoC.

use rtlfft_hdl::Sources;

const BENDER: &str = "# `cargo xtask generate` writes this file.\npackage:\n  name: rtlfft\n\nsources:\n";
/// FuseSoC would take a template that ends in `.core` for a second core.
const FUSESOC: &str = include_str!("../../templates/fusesoc.yml");

pub fn files() -> Vec<(String, String)> {
    let rtl = Sources::embedded();
    let items = |indent: &str| String::from_iter(rtl.files().map(|(path, _)| format!("{indent}- rtl/{path}\n")));
    let fusesoc = FUSESOC
        .replace("VERSION", env!("CARGO_PKG_VERSION"))
        .replace("      - FILES\n", &items("      "));
    vec![
        ("rtl/rtlfft.f".to_owned(), rtl.file_list()),
        ("Bender.yml".to_owned(), format!("{BENDER}{}", items("  "))),
        ("rtlfft.core".to_owned(), fusesoc),
    ]
}
