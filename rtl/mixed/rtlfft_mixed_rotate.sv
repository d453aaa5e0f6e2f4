// The twiddle between two stages of one odd radix. The butterfly that joins bin k of the smaller transforms has each
// leg multiplied by W^(k * leg), on a circle of CIRCLE points.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_mixed_rotate #(
    parameter int RADIX         = 3,
    parameter int CIRCLE        = 9,
    parameter int WIDTH         = 18,
    parameter int TWIDDLE_WIDTH = 18,
    parameter int MULTIPLIERS   = 4,
    parameter int DSP_WIDTH     = 18
) (
    input wire clk,
    input wire rst,
    input wire en,

    input wire valid,  // this and the next are STREAM_LEAD cycles ahead of `in`
    input wire last_leg,
    input wire [2*WIDTH-1:0] in,
    output logic [2*WIDTH-1:0] out  // PRODUCT_LATENCY cycles later
);
  localparam int BITS = $clog2(CIRCLE);

  logic unused_last;
  logic [$clog2(CIRCLE/RADIX)-1:0] k;
  logic [BITS-1:0] exponent_q;  // k * leg, built up by adding
  logic [2*TWIDDLE_WIDTH-1:0] twiddle;

  rtlfft_mixed_index #(
      .POINTS(CIRCLE / RADIX)
  ) u_k (
      .clk,
      .rst,
      .step (en && last_leg),
      .index(k),
      .last (unused_last)
  );

  always_ff @(posedge clk)
    if (rst || (en && last_leg)) exponent_q <= '0;
    else if (en && valid) exponent_q <= exponent_q + BITS'(k);

  rtlfft_mixed_twiddle #(
      .CIRCLE(CIRCLE),
      .WIDTH (TWIDDLE_WIDTH)
  ) u_twiddle (
      .exponent(exponent_q),
      .*
  );
  rtlfft_stream_product #(
      .IN_WIDTH(WIDTH),
      .DROP(0),
      .OUT_WIDTH(WIDTH),
      .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
      .MULTIPLIERS(MULTIPLIERS),
      .DSP_WIDTH(DSP_WIDTH)
  ) u_product (
      .clk,
      .en,
      .negate(1'b0),
      .in,
      .twiddle,
      .out
  );
endmodule
