//! The table of ports on each core's page. The widths are those that the top module declares.

use anyhow::{Context, Result};
use rtlfft_hdl::{Config, Core, Sources, internal::Sizes};

use crate::markdown;

const MEANINGS: [(&str, &str); 12] = [
    ("clk", "The clock. Everything happens on its rising edge"),
    ("rst", "Synchronous reset, active high"),
    ("s_axis_tvalid", "The source offers a beat"),
    ("s_axis_tready", "The core can take a beat"),
    ("s_axis_tdata", "The input beat"),
    ("s_axis_tlast", "High on the last beat of a frame"),
    ("s_axis_tuser", "The settings, if the module has any"),
    ("m_axis_tvalid", "The core offers a beat"),
    ("m_axis_tready", "The sink can take a beat"),
    ("m_axis_tdata", "The output beat"),
    ("m_axis_tlast", "High on the last beat of a frame"),
    ("m_axis_tuser", "The beat's index, and status flags"),
];

/// The direction, the width and the name in a line such as `input wire [W-1:0] name,  // why`.
fn declaration(line: &str) -> Option<(&str, String, &str)> {
    let (direction, rest) = line.split("//").next()?.trim().trim_end_matches(',').split_once(' ')?;
    let name = rest.rsplit(' ').next()?;
    let top_bit = rest
        .split_once('[')
        .and_then(|(_, range)| Some(range.rsplit_once(":0]")?.0.trim()));
    let width = match top_bit.map(|bit| (bit, bit.parse::<u32>())) {
        None => "1".to_owned(),
        Some((_, Ok(bit))) => (bit + 1).to_string(),
        Some((bit, Err(_))) => format!(
            "`{}`",
            bit.strip_suffix("-1")?
                .replace("rtlfft_pkg::", "")
                .replace('*', " * ")
                .replace(" *  * ", "**")
        ),
    };
    ["input", "output"]
        .contains(&direction)
        .then_some((direction, width, name))
}

pub fn table(core: Core) -> Result<String> {
    let (rtl, config) = (Sources::embedded(), Config::new(core, Sizes::of(core).default, &[])?);
    let file = format!("/{}.sv", core.module());
    let (_, source) = rtl
        .files()
        .find(|(path, _)| path.ends_with(&file))
        .context(file.clone())?;
    let mut rows = Vec::new();
    for (port, meaning) in MEANINGS {
        let found = source
            .lines()
            .filter_map(declaration)
            .find(|(_, _, name)| *name == port);
        let (direction, mut width, _) =
            found.with_context(|| format!("{file} does not declare {port} on a line of its own"))?;
        let varies = width.starts_with('`');
        match port {
            "s_axis_tdata" if varies => width += &format!(", which is {} by default", config.input_tdata_width()),
            "m_axis_tdata" if varies => width += &format!(", which is {} by default", config.output_tdata_width()),
            _ => {}
        }
        rows.push(vec![
            format!("`{port}`"),
            direction.to_owned(),
            width,
            meaning.to_owned(),
        ]);
    }
    Ok(markdown::table(&["Port", "Direction", "Bits", "Meaning"], &rows))
}
