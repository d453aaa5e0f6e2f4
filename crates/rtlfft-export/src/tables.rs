//! `rtlfft_twiddle_rom` and `rtlfft_window_rom` with each table written out as a `case`, from the model.

use anyhow::Result;
use minijinja::context;
use rtlfft_hdl::{
    Config, Param,
    internal::{Table, window},
};
use rtlfft_model::internal::{twiddle, window_value};

use crate::template::{fill, values_of};

pub fn twiddle_rom(config: &Config) -> Result<String> {
    let width = config.get(Param::TwiddleWidth);
    let tables = Table::all(config).into_iter().map(
        |Table {
             points,
             address_bits,
             step,
         }| {
            let is_an_eighth = step == -1 && 8 << address_bits == points;
            let stored_width = if is_an_eighth { width - 2 } else { width };
            let rows = rows(address_bits, "            ", stored_width, |address| {
                let value = twiddle(points, address as i64 * i64::from(step), width);
                vec![value.im.into(), value.re.into()]
            });
            context! { points, address_bits, step, rows }
        },
    );
    let values = context! { tables => Vec::from_iter(tables), ..values_of(config) };
    fill(include_str!("../templates/named/twiddle_rom.sv"), &values)
}

pub fn window_rom(config: &Config) -> Result<String> {
    let (lanes, taps) = (config.lanes(), config.get(Param::Taps) as usize);
    // One lane has half of a plain window. A frame of one beat still has an address bit.
    let count = if lanes == 1 && taps == 1 {
        config.points() / 2
    } else {
        (config.points() / lanes).max(2)
    };
    let taps = Vec::from_iter((0..taps).map(|tap| {
        rows(count.ilog2(), "            ", window::width(config), |address| {
            let first = tap * config.points() + address * lanes % config.points();
            Vec::from_iter((0..lanes).rev().map(|lane| window_value(config, first + lane)))
        })
    }));
    fill(
        include_str!("../templates/named/window_rom.sv"),
        &context! { taps, ..values_of(config) },
    )
}

/// The items of a `case`, with the spare columns of `rtlfft_tech_pkg` on top. A template's own loop would be slow over tens of thousands of them.
fn rows(address_bits: u32, indent: &str, width: u32, values: impl Fn(usize) -> Vec<i64>) -> String {
    let row = |address| {
        let literals: Vec<_> = values(address).into_iter().map(|value| literal(value, width)).collect();
        format!(
            "{indent}{address_bits}'d{address}: entry_q <= {{{}, {}}};",
            ["EVEN", "ODD"][address % 2],
            literals.join(", ")
        )
    };
    Vec::from_iter((0..1 << address_bits).map(row)).join("\n")
}

fn literal(value: i64, width: u32) -> String {
    format!(
        "{width}'h{:01$x}",
        value & ((1 << width) - 1),
        width.div_ceil(4) as usize
    )
}
