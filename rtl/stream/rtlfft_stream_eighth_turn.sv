// Multiplies a sample by 1 or by W_8 = (1 - i) / sqrt(2), and rounds, with no multiplier.
// It takes EIGHTH_TURN_LATENCY clocks.
//
// With x a part of (1 - i) * in, the product is x - x * (1 - 1/sqrt(2)), so passing a sample
// through only means leaving the second term out. That term is built on 5x, because its
// constant is five times a number with few digits: at 18 bits, 19195 = 5 * (4096 - 256 - 1).
/* verilator lint_off TIMESCALEMOD */
module rtlfft_stream_eighth_turn #(
    parameter int IN_WIDTH      = 19,
    parameter int DROP          = 1,   // low bits to round away
    parameter int OUT_WIDTH     = 18,
    parameter int TWIDDLE_WIDTH = 18
) (
    input  wire                    clk,
    input  wire                    en,
    input  wire                    turn,
    input  wire  [ 2*IN_WIDTH-1:0] in,
    output logic [2*OUT_WIDTH-1:0] out
);
  localparam int W = IN_WIDTH + 1;
  localparam int FRACTION = TWIDDLE_WIDTH - 2;
  localparam int FULL = W + FRACTION;

  // 1 - 1/sqrt(2) = 5 * (2^TOP - SHORTFALL) + REMAINDER, in twiddle units.
  localparam int DEFICIT = (1 << FRACTION) - rtlfft_twiddle_pkg::twiddle_re(8, 1, TWIDDLE_WIDTH);
  localparam int TOP = FRACTION - 4;
  localparam int SHORTFALL = (1 << TOP) - (DEFICIT + 2) / 5;
  localparam int REMAINDER = DEFICIT - 5 * ((1 << TOP) - SHORTFALL);

  logic [W-1:0] a, b, sum, difference;
  logic [1:0][W-1:0] x_q;
  logic [1:0][FULL-1:0] product;
  logic turn_q;

  assign a = {in[IN_WIDTH-1], in[0+:IN_WIDTH]};
  assign b = {in[2*IN_WIDTH-1], in[IN_WIDTH+:IN_WIDTH]};

  rtlfft_stream_gated_pair #(
      .WIDTH(W)
  ) u_pair (
      .combine(turn),
      .a,
      .b,
      .sum,
      .difference
  );
  always_ff @(posedge clk) if (en) {turn_q, x_q} <= {turn, difference, sum};

  genvar p;
  generate
    for (p = 0; p < 2; p++) begin : g_part
      logic [W-1:0] x, whole_q, once_q;
      logic [W+2:0] fives_q;
      logic [W+3:0] high_q;
      logic [FULL-1:0] low_q;
      logic [FULL-1:0] shortfall, remainder, product_q;

      assign x = x_q[p];
      assign product[p] = product_q;

      rtlfft_stream_shift_add #(
          .WIDTH(FULL),
          .CONSTANT(SHORTFALL)
      ) u_shortfall (
          .in ({{(FRACTION - 3) {fives_q[W+2]}}, fives_q}),
          .out(shortfall)
      );
      rtlfft_stream_shift_add #(
          .WIDTH(FULL),
          .CONSTANT(REMAINDER)
      ) u_remainder (
          .in ({{FRACTION{once_q[W-1]}}, once_q}),
          .out(remainder)
      );

      always_ff @(posedge clk)
        if (en) begin
          whole_q <= x;
          once_q <= turn_q ? x : '0;
          fives_q <= turn_q ? {{x[W-1], x} + {{3{x[W-1]}}, x[W-1:2]}, x[1:0]} : '0;

          high_q <= {whole_q, 4'b0} - {fives_q[W+2], fives_q};
          low_q <= shortfall - remainder;

          product_q <= {high_q + low_q[FULL-1:TOP], low_q[TOP-1:0]};
        end
    end
  endgenerate

  rtlfft_round #(
      .IN_WIDTH(FULL),
      .DROP(FRACTION + DROP),
      .OUT_WIDTH(OUT_WIDTH)
  ) u_round (
      .clk,
      .en,
      .in(product),
      .out
  );

`ifdef RTLFFT_COUNT
  initial $display("eighth_turns=1 real_adders=2");
`endif
endmodule
