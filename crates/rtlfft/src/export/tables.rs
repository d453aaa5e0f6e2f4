//! `rtlfft_twiddle_rom` with each table written out as a `case`, from the model.

use std::fmt::Write;

use rtlfft_hdl::{Config, Param, twiddle_tables::Table};
use rtlfft_model::twiddle;

use super::template::Values;

pub fn rom(config: &Config) -> String {
    let width = config.get(Param::TwiddleWidth);
    let tables = Table::all(config).into_iter().enumerate().map(|(number, table)| block(number, table, width));
    let values = Values::of(config).with([("TABLES", tables.collect::<Vec<_>>().join("\n"))]);
    values.fill(include_str!("../../templates/named/twiddle_rom.sv"))
}

fn block(number: usize, Table { points, address_bits, step }: Table, width: u32) -> String {
    let (mask, digits) = ((1u64 << width) - 1, width.div_ceil(4) as usize);
    let mut text = format!(
        "    if (POINTS == {points} && ADDRESS_BITS == {address_bits} && STEP == {step}) begin : g_table{number}
      always_ff @(posedge clk)
        if (en)
          case (address)\n"
    );
    for address in 0..1i64 << address_bits {
        let value = twiddle(points, address * i64::from(step), width);
        let [im, re] = [value.im, value.re].map(|part| format!("{width}'h{:0digits$x}", part as u64 & mask));
        let _ = writeln!(text, "            {address_bits}'d{address}: twiddle <= {{{im}, {re}}};");
    }
    text + "          endcase\n    end"
}
