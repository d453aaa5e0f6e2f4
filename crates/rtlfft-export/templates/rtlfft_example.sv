// {{ article }} {{ points }}-point {{ what }}, on AXI4-Stream ports.
// It has a gain of {{ gain }}.
// Its input is in {{ in_order }}.
// Its output is in {{ order }}.
// It takes a frame every {{ period }} cycles. Its latency is {{ latency }} cycles, which is
// {{ latency_function }}.
//
//   m_axis_tuser, on every beat
{{ sideband }}
module rtlfft_example (
    input logic clk,
    input logic rst,  // synchronous, active high

    input  logic s_axis_tvalid,
    output logic s_axis_tready,
    input  logic [{{ in_bits - 1 }}:0] s_axis_tdata,  // {{ in_beat }}
    input  logic s_axis_tlast,  // {{ "ignored" if takes_a_stream else "on a frame's last beat" }}
    input  logic [31:0] s_axis_tuser,  // {{ usual_settings }}

    output logic m_axis_tvalid,
    input  logic m_axis_tready,
    output logic [{{ out_bits - 1 }}:0] m_axis_tdata,  // {{ out_beat }}
    output logic m_axis_tlast,
    output logic [31:0] m_axis_tuser
);
  {{ module }} #(
{% for parameter, value in parameters %}
      .{{ parameter }}({{ value }}){{ "," if not loop.last else "" }}
{% endfor %}
  ) u_fft (
      .clk(clk),
      .rst(rst),
      .s_axis_tvalid(s_axis_tvalid),
      .s_axis_tready(s_axis_tready),
      .s_axis_tdata(s_axis_tdata),
      .s_axis_tlast(s_axis_tlast),
      .s_axis_tuser(s_axis_tuser),
      .m_axis_tvalid(m_axis_tvalid),
      .m_axis_tready(m_axis_tready),
      .m_axis_tdata(m_axis_tdata),
      .m_axis_tlast(m_axis_tlast),
      .m_axis_tuser(m_axis_tuser)
  );
endmodule
