// The arithmetic of one lane, with one sample on each cycle.
//
//   in --> twiddle --> round --> serial butterfly --> shift and round --> out
/* verilator lint_off TIMESCALEMOD */
module rtlfft_dft_lane #(
    parameter int WIDTH         = 18,
    parameter int TWIDDLE_WIDTH = 18,
    parameter int MULTIPLIERS   = 4,
    parameter int DSP_WIDTH     = 18
) (
    input wire clk,
    input wire [1:0] drop,  // it holds for the whole pass

    // These are from rtlfft_dft_control.
    input wire legs_valid,
    input wire [3:0] take,
    input wire [1:0] load,
    input wire [7:1] is_b,
    input wire [2*TWIDDLE_WIDTH-1:0] factors,

    input wire [2*WIDTH-1:0] in,
    input wire [2*TWIDDLE_WIDTH-1:0] twiddle,
    output logic [2*(WIDTH+2)-1:0] out  // only the last pass, which drops nothing, needs the top two bits
);
  localparam int FRACTION = 2, FULL = WIDTH + TWIDDLE_WIDTH;
  localparam int SUM_WIDTH = WIDTH + 3 + FRACTION, ROUNDED_WIDTH = WIDTH + 4;  // so wide that nothing saturates

  logic [2*FULL-1:0] product;
  logic [2*WIDTH-1:0] rotated;
  logic [2*SUM_WIDTH-1:0] sums;
  /* verilator lint_off UNUSEDSIGNAL */  // bits that only repeat the sign
  logic [2*ROUNDED_WIDTH:0] rounded;
  /* verilator lint_on UNUSEDSIGNAL */

  rtlfft_multiply #(
      .WIDTH(WIDTH),
      .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
      .MULTIPLIERS(MULTIPLIERS),
      .DSP_WIDTH(DSP_WIDTH),
      .DROP(TWIDDLE_WIDTH - 2)
  ) u_rotate (
      .en (1'b1),
      .out(product),
      .*
  );
  rtlfft_round_off #(
      .IN_WIDTH(FULL),
      .DROP(TWIDDLE_WIDTH - 2),
      .OUT_WIDTH(WIDTH)
  ) u_round (
      .in (product),
      .out(rotated)
  );
  rtlfft_dft_butterfly #(
      .WIDTH(WIDTH),
      .FRACTION(FRACTION),
      .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
      .DSP_WIDTH(DSP_WIDTH)
  ) u_butterfly (
      .in (rotated),
      .out(sums),
      .*
  );
  rtlfft_rescale #(
      .IN_WIDTH(SUM_WIDTH),
      .DROP(FRACTION),
      .MOST_EXTRA(3),
      .OUT_WIDTH(ROUNDED_WIDTH)
  ) u_rescale (
      .clk,
      .en(1'b1),
      .extra_shift({4'd0, drop}),
      .negate(2'b00),
      .swap(1'b0),
      .in(sums),
      .out(rounded)
  );

  assign out = {rounded[ROUNDED_WIDTH+:WIDTH+2], rounded[0+:WIDTH+2]};
endmodule
