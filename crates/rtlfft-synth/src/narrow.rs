//! A wrapper that reaches all of a core's ports through shift registers, for packages with few pins.

use rtlfft_hdl::{Config, Sources, internal::module_in};

pub(crate) const TOP: &str = "rtlfft_narrow";

/// The pins that the bare core needs.
pub(crate) fn pins(config: &Config) -> usize {
    config.input_tdata_width() + config.output_tdata_width() + 2 * 32 + 8
}

pub(crate) fn source(config: &Config, rtl: &Sources) -> String {
    let (in_bits, out_bits) = (config.input_tdata_width(), config.output_tdata_width());
    format!(
        "module {TOP} (input logic clk, load, serial_in, output logic serial_out);
  logic rst, s_axis_tvalid, s_axis_tready, s_axis_tlast, m_axis_tvalid, m_axis_tready, m_axis_tlast;
  logic [{in_bits}-1:0] s_axis_tdata;
  logic [{out_bits}-1:0] m_axis_tdata;
  logic [31:0] s_axis_tuser, m_axis_tuser;
  logic [{in_bits}+35:0] in_q;
  logic [{out_bits}+34:0] out_q;

  assign {{s_axis_tuser, s_axis_tdata, s_axis_tlast, s_axis_tvalid, m_axis_tready, rst}} = in_q;
  assign serial_out = out_q[0];

  always_ff @(posedge clk) begin
    in_q <= {{in_q, serial_in}};
    out_q <= load ? {{m_axis_tuser, m_axis_tdata, m_axis_tlast, m_axis_tvalid, s_axis_tready}} : out_q >> 1;
  end

  {} core (.*);
endmodule
",
        module_in(config, rtl)
    )
}
