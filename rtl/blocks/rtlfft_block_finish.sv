// rtlfft_finish for a beat of real or complex samples, with its valid flag. A block's one rounding and its
// saturation are here, unless rtlfft_window has rounded already.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_block_finish #(
    parameter int LANES      = 1,
    parameter int COMPONENTS = 2,
    parameter int IN_WIDTH   = 20,
    parameter int DROP       = 0,
    parameter int OUT_WIDTH  = 16
) (
    input wire clk,
    input wire rst,
    input wire en,
    input wire in_valid,
    input wire [LANES*COMPONENTS*IN_WIDTH-1:0] in,
    output logic out_valid,
    output logic out_saturated,
    output logic [LANES*COMPONENTS*OUT_WIDTH-1:0] out
);
  logic [LANES-1:0] saturated;

  assign out_saturated = |saturated;

  rtlfft_valid_delay #(
      .DEPTH(rtlfft_pkg::FINISH_LATENCY)
  ) u_valid (
      .in (in_valid),
      .out(out_valid),
      .*
  );

  genvar lane;
  generate
    for (lane = 0; lane < LANES; lane++) begin : g_lane
      /* verilator lint_off UNUSEDSIGNAL */  // a real sample has no second component
      logic [2*OUT_WIDTH-1:0] sample;
      /* verilator lint_on UNUSEDSIGNAL */

      rtlfft_finish #(
          .IN_WIDTH(IN_WIDTH),
          .DROP(DROP),
          .OUT_WIDTH(OUT_WIDTH)
      ) u_finish (
          .clk,
          .en,
          .negate(2'b00),
          .swap(1'b0),
          .in((2 * IN_WIDTH)'(in[lane*COMPONENTS*IN_WIDTH+:COMPONENTS*IN_WIDTH])),
          .out({saturated[lane], sample})
      );
      assign out[lane*COMPONENTS*OUT_WIDTH+:COMPONENTS*OUT_WIDTH] = sample[COMPONENTS*OUT_WIDTH-1:0];
    end
  endgenerate
endmodule
