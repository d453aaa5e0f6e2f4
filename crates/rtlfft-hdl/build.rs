//! Embeds the SystemVerilog files in the folders of `rtl/`, in compile order.

use std::{env, error::Error, fs, path::Path};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=rtl");
    let mut files = Vec::new();
    for folder in fs::read_dir("rtl")? {
        let folder = folder?.file_name().to_string_lossy().into_owned();
        for file in fs::read_dir(Path::new("rtl").join(&folder)).into_iter().flatten() {
            let file = file?.file_name().to_string_lossy().into_owned();
            // Packages must come before their users, and none uses another. A core's top module reads best last.
            let (is_module, is_top) = (!file.ends_with("_pkg.sv"), file == format!("rtlfft_{folder}.sv"));
            if file.starts_with("rtlfft_") && file.ends_with(".sv") {
                files.push((is_module, is_top, format!("{folder}/{file}")));
            }
        }
    }
    files.sort();
    let entry =
        |path| format!("({path:?}, include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/rtl/\", {path:?}))),\n");
    let entries: String = files.iter().map(|(.., path)| entry(path)).collect();
    fs::write(
        Path::new(&env::var("OUT_DIR")?).join("embedded.rs"),
        format!("&[{entries}]"),
    )?;
    Ok(())
}
