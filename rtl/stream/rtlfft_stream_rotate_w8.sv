// Multiplies a sample by 1 or by W_8 = (1 - j) / sqrt(2), and rounds, with no multiplier.
// It takes W8_LATENCY cycles.
//
// With x a component of (1 - j) * in, the product is x - x * (1 - 1/sqrt(2)), so passing a sample
// through only means leaving the second term out. That term is built on 5x, because its
// constant is five times a number with few digits: at 18 bits, 19195 = 5 * (4096 - 256 - 1).
/* verilator lint_off TIMESCALEMOD */
module rtlfft_stream_rotate_w8 #(
    parameter int IN_WIDTH      = 19,
    parameter int DROP          = 1,   // low bits to round away, at most 1
    parameter int OUT_WIDTH     = 18,
    parameter int TWIDDLE_WIDTH = 18
) (
    input  wire                    clk,
    input  wire                    en,
    input  wire                    rotate,
    input  wire  [ 2*IN_WIDTH-1:0] in,
    output logic [2*OUT_WIDTH-1:0] out
);
  localparam int W = IN_WIDTH + 1;
  localparam int FRACTION = TWIDDLE_WIDTH - 2;
  localparam int FULL = FRACTION + DROP + OUT_WIDTH;

  // 1 - 1/sqrt(2) = 5 * (2^TOP - SHORTFALL) + REMAINDER, in twiddle units.
  localparam int DEFICIT = (1 << FRACTION) - rtlfft_twiddle_pkg::twiddle_re(8, 1, TWIDDLE_WIDTH);
  localparam int TOP = FRACTION - 4;
  localparam int SHORTFALL = (1 << TOP) - (DEFICIT + 2) / 5;
  localparam int REMAINDER = DEFICIT - 5 * ((1 << TOP) - SHORTFALL);

  // The rounding's half comes in free, as ones below x and a carry, if it is at least 2^TOP.
  localparam bit FREE_HALF = DROP > -4;
  localparam int ONES = FREE_HALF ? (1 << (DROP + 3)) - 1 : 0;

  logic [1:0][W-1:0] components;
  logic [2*FULL-1:0] product;
  logic [2*OUT_WIDTH-1:0] rounded;
  logic rotate_q;

  assign components = {in[2*IN_WIDTH-1], in[IN_WIDTH+:IN_WIDTH], in[IN_WIDTH-1], in[0+:IN_WIDTH]};

  always_ff @(posedge clk) if (en) {rotate_q, out} <= {rotate, rounded};

  genvar p;
  generate
    for (p = 0; p < 2; p++) begin : g_component
      logic [W-1:0] x, x_q, once_q;
      /* verilator lint_off UNUSEDSIGNAL */  // the result may not need the top bit
      logic [W-1:0] whole_q;
      /* verilator lint_on UNUSEDSIGNAL */
      logic [W+2:0] fives_q;
      logic [FULL-TOP-1:0] high_q;
      logic [FULL-1:0] low, low_q;

      rtlfft_add_subtract #(
          .WIDTH(W)
      ) u_x (
          .subtract(p == 1),
          .base(components[p]),
          .term(rotate ? components[1-p] : {W{1'b0}}),
          .out(x)
      );
      rtlfft_shift_add #(
          .WIDTH(W + 3),
          .A(SHORTFALL),
          .B(-REMAINDER),
          .OUT_WIDTH(FULL),
          .DROP(FREE_HALF ? 0 : FRACTION + DROP),
          .LATENCY(0)
      ) u_low (
          .clk,
          .en,
          .a  (fives_q),
          .b  ({{3{once_q[W-1]}}, once_q}),
          .out(low)
      );

      always_ff @(posedge clk)
        if (en) begin
          x_q <= x;

          whole_q <= x_q;
          once_q <= rotate_q ? x_q : '0;
          fives_q <= rotate_q ? {{x_q[W-1], x_q} + {{3{x_q[W-1]}}, x_q[W-1:2]}, x_q[1:0]} : '0;

          high_q <= (FULL - TOP)'({whole_q, ONES[3:0]} - {fives_q[W+2], fives_q});
          // Below the half, the rounding needs to know only whether any bit is set.
          low_q <= FREE_HALF ? {low[FULL-1:TOP], TOP'(|low[TOP-1:0])} : low;
        end

      assign product[p*FULL+:FULL] = {high_q + low_q[FULL-1:TOP] + (FULL - TOP)'(FREE_HALF), low_q[TOP-1:0]};
    end
  endgenerate

  rtlfft_round_off #(
      .IN_WIDTH(FULL),
      .DROP(FRACTION + DROP),
      .OUT_WIDTH(OUT_WIDTH)
  ) u_round (
      .in (product),
      .out(rounded)
  );

`ifdef RTLFFT_COUNT
  initial $display("eighth_turns=1 real_adders=8");
`endif
endmodule
