// The streaming or the iterative core, as a part of another core: with no padding, and with its
// flags on ports of their own. A beat moves when valid and ready are both high.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_nested #(
    parameter int LOG2_N         = 9,
    parameter int IN_WIDTH       = 16,
    parameter int OUT_WIDTH      = 17,
    parameter int SHIFT          = 9,
    parameter int TWIDDLE_WIDTH  = 18,
    parameter int GUARD_BITS     = 1,
    parameter int MULTIPLIERS    = 4,
    parameter int DSP_WIDTH      = 18,
    parameter int LANES          = 1,
    /* verilator lint_off UNUSEDPARAM */  // an export that has only the iterative core
    parameter int NATURAL_OUTPUT = 1,
    /* verilator lint_on UNUSEDPARAM */
    parameter int DC_CENTRED     = 0,
    parameter bit ITERATIVE      = 0,
    parameter bit INVERSE        = 0
) (
    input wire clk,
    input wire rst,

    input wire in_valid,
    output logic in_ready,
    input wire in_last,
    input wire in_misframed,  // read on a last beat
    input wire [2*LANES-1:0][IN_WIDTH-1:0] in,

    output logic out_valid,
    input wire out_ready,
    output logic out_last,
    output logic out_misframed,
    output logic out_saturated,
    output logic [LOG2_N-1:0] out_index,
    output logic [2*LANES-1:0][OUT_WIDTH-1:0] out
);
  localparam int IN_SLOT = rtlfft_pkg::padded(IN_WIDTH);
  localparam int OUT_SLOT = rtlfft_pkg::padded(OUT_WIDTH);

  logic s_axis_tlast;
  logic [2*LANES*IN_SLOT-1:0] s_axis_tdata;
  /* verilator lint_off UNUSEDSIGNAL */  // the padding, and the other fields
  logic [2*LANES*OUT_SLOT-1:0] m_axis_tdata;
  logic [31:0] m_axis_tuser;
  /* verilator lint_on UNUSEDSIGNAL */

  // A frame that lacks its tlast is flagged, so that carries the flag through the core.
  assign s_axis_tlast = in_last && !in_misframed;
  assign {out_index, out_misframed, out_saturated} = {m_axis_tuser[8+:LOG2_N], m_axis_tuser[2:1]};

  genvar part;
  generate
    for (part = 0; part < 2 * LANES; part++) begin : g_part
      assign s_axis_tdata[part*IN_SLOT+:IN_SLOT] = IN_SLOT'(in[part]);
      assign out[part] = m_axis_tdata[part*OUT_SLOT+:OUT_WIDTH];
    end

    if (ITERATIVE) begin : g_iterative
      rtlfft_iterative #(
          .LOG2_N(LOG2_N),
          .IN_WIDTH(IN_WIDTH),
          .OUT_WIDTH(OUT_WIDTH),
          .SHIFT(SHIFT),
          .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
          .GUARD_BITS(GUARD_BITS),
          .MULTIPLIERS(MULTIPLIERS),
          .DC_CENTRED(DC_CENTRED),
          .DSP_WIDTH(DSP_WIDTH),
          .NESTED(1'b1)
      ) u_core (
          .clk,
          .rst,
          .s_axis_tvalid(in_valid),
          .s_axis_tready(in_ready),
          .s_axis_tdata,
          .s_axis_tlast,
          .s_axis_tuser (32'(INVERSE)),
          .m_axis_tvalid(out_valid),
          .m_axis_tready(out_ready),
          .m_axis_tdata,
          .m_axis_tlast (out_last),
          .m_axis_tuser
      );
    end else begin : g_stream
      rtlfft_stream #(
          .LOG2_N(LOG2_N),
          .IN_WIDTH(IN_WIDTH),
          .OUT_WIDTH(OUT_WIDTH),
          .SHIFT(SHIFT),
          .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
          .GUARD_BITS(GUARD_BITS),
          .MULTIPLIERS(MULTIPLIERS),
          .NATURAL_OUTPUT(NATURAL_OUTPUT),
          .LANES(LANES),
          .DC_CENTRED(DC_CENTRED),
          .DSP_WIDTH(DSP_WIDTH),
          .NESTED(1'b1)
      ) u_core (
          .clk,
          .rst,
          .s_axis_tvalid(in_valid),
          .s_axis_tready(in_ready),
          .s_axis_tdata,
          .s_axis_tlast,
          .s_axis_tuser (32'(INVERSE)),
          .m_axis_tvalid(out_valid),
          .m_axis_tready(out_ready),
          .m_axis_tdata,
          .m_axis_tlast (out_last),
          .m_axis_tuser
      );
    end
  endgenerate
endmodule
