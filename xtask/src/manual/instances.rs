//! The instantiations in a page's `systemverilog` blocks. Each must fit its module's ports, with no warning.

use std::fs;

use anyhow::Result;
use rtlfft_hdl::Sources;

use super::pages::Page;
use crate::{markdown::code_blocks, programs::pinned_verilator, rtl::paths, scratch::Scratch};

pub fn lint(page: &Page) -> Result<()> {
    for block in code_blocks(&page.text, "systemverilog") {
        let (dir, rtl) = (Scratch::new()?, Sources::embedded());
        rtl.write_to(&dir.join("rtl"))?;
        let body = &page.text[block];
        fs::write(
            dir.join("user.sv"),
            format!("module user (input wire clk, input wire rst);\n{body}endmodule\n"),
        )?;
        let options = ["--lint-only", "--top-module", "user"];
        dir.run(pinned_verilator()?.args(options).args(paths(&rtl)).arg("user.sv"))?;
        dir.remember()?;
    }
    Ok(())
}
