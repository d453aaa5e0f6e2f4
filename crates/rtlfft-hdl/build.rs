//! Embeds the files that `rtl/rtlfft.f` lists, in its order.

use std::{env, error::Error, fs, path::Path};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=rtl/rtlfft.f");
    let entries: String = fs::read_to_string("rtl/rtlfft.f")?
        .lines()
        .map(|path| format!("({path:?}, include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/rtl/\", {path:?}))),\n"))
        .collect();
    fs::write(Path::new(&env::var("OUT_DIR")?).join("embedded.rs"), format!("&[{entries}]"))?;
    Ok(())
}
