//! The top module that Verilator builds: one core, with its parameters filled in.

use rtlfft_hdl::{Config, Sources, internal::module_in};

pub(crate) const TOP: &str = "rtlfft_bench_top";

pub(crate) fn source(config: &Config, rtl: &Sources) -> String {
    format!(
        "module {TOP} (
    input logic clk, rst, s_axis_tvalid, s_axis_tlast, m_axis_tready,
    input logic [{}:0] s_axis_tdata,
    input logic [31:0] s_axis_tuser,
    output logic s_axis_tready, m_axis_tvalid, m_axis_tlast,
    output logic [{}:0] m_axis_tdata,
    output logic [31:0] m_axis_tuser, promised_latency
);
  localparam int LATENCY = {};
  assign promised_latency = LATENCY;
  {} core (.*);
endmodule
",
        config.input_tdata_width() - 1,
        config.output_tdata_width() - 1,
        config.latency_function(),
        module_in(config, rtl)
    )
}
