// {{ article }} {{ points }}-point {{ what }}, on AXI4-Stream ports.
// Written by `rtlfft export --name {{ name }} {{ options }}`, version {{ version }}.
// The tables hold for these parameters only, so export again to change one.
//
//   Gain     {{ gain }}. Nothing wraps, and only the output can saturate.
//   Latency  {{ latency }} cycles, from the first input beat to the first output beat.
//   Period   {{ period }} cycles, from one frame to the next.
//
//   aresetn is synchronous. One cycle of it drops every frame in flight.
{% if takes_a_stream %}
//   m_axis_tlast marks a frame's last beat. s_axis_tlast is ignored.
{% else %}
//   tlast marks a frame's last beat. Frames are counted, so a wrong one is only reported.
{% endif %}
//
//   s_axis_tdata, in {{ in_order }}
{{ in_layout }}
{% if not settings %}
//   s_axis_tuser is ignored; drive it as zero
{% else %}
//   s_axis_tuser, read on {{ settings_beat }}; drive the other bits as zero
{{ settings }}
{% endif %}
//   m_axis_tdata, in {{ order }}
{{ out_layout }}
//   m_axis_tuser, on every beat; the other bits are reserved
{{ sideband }}
{{ timescale }}
/* verilator lint_off TIMESCALEMOD */
module {{ name }} (
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK",
       X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis:m_axis, ASSOCIATED_RESET aresetn" *)
    input wire aclk,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 aresetn RST",
       X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
    input wire aresetn,

    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TVALID" *) input wire s_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TREADY" *) output wire s_axis_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TDATA" *) input wire [{{ in_bits - 1 }}:0] s_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TLAST" *) input wire s_axis_tlast,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TUSER" *) input wire [31:0] s_axis_tuser,

    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TVALID" *) output wire m_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TREADY" *) input wire m_axis_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TDATA" *) output wire [{{ out_bits - 1 }}:0] m_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TLAST" *) output wire m_axis_tlast,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TUSER" *) output wire [31:0] m_axis_tuser
);
  {{ core }} #(
{% for parameter, value in parameters %}
      .{{ parameter }}({{ value }}){{ "," if not loop.last else "" }}
{% endfor %}
  ) u_fft (
      .clk(aclk),
      .rst(!aresetn),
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
