// Winograd's radix-3 butterfly: 6 complex adds and one product with a real constant, then a rounding.
//
//   t = x1 + x2        base = x0 - t/2                 y0 = x0 + t
//   d = x1 - x2        s = d * sin(120 degrees)        y1, y2 = base -+ j*s
/* verilator lint_off TIMESCALEMOD */
module rtlfft_butterfly3 #(
    parameter int IN_WIDTH      = 18,
    parameter int DROP          = 2,   // low bits to round away
    parameter int OUT_WIDTH     = 18,  // must hold the results
    parameter int TWIDDLE_WIDTH = 18
) (
    input wire clk,
    input wire en,
    input wire [2:0][2*IN_WIDTH-1:0] x,
    output logic [2:0][2*OUT_WIDTH-1:0] y  // odd_butterfly_latency cycles later
);
  localparam int F = rtlfft_mixed_pkg::fraction(DROP, TWIDDLE_WIDTH);
  localparam int W = OUT_WIDTH + DROP + F;
  localparam int SINE = rtlfft_twiddle_pkg::twiddle_im(3, -1, TWIDDLE_WIDTH);

  logic [2*(IN_WIDTH+1)-1:0] t, d;
  logic [2*W-1:0] base, s, y0;
  logic [2*(W+1)-1:0] y1, y2;

  // verilog_format: off  (one line for each node of the flow graph)
  rtlfft_butterfly2 #(.WIDTH(IN_WIDTH)) u_12 (.clk, .en, .a(x[1]), .b(x[2]), .sum(t), .difference(d));

  rtlfft_mixed_base #(.LAYERS(1), .IN_WIDTH(IN_WIDTH), .FRACTION(F), .DROP(F + DROP), .OUT_WIDTH(W))
      u_base (.clk, .en, .x0(x[0]), .total(t), .base, .sum(y0));
  rtlfft_mixed_scale #(
      .IN_WIDTH(IN_WIDTH + 1), .FACTOR(SINE), .TWIDDLE_WIDTH(TWIDDLE_WIDTH), .FRACTION(F), .OUT_WIDTH(W)
  ) u_s (.clk, .en, .in(d), .out(s));

  rtlfft_butterfly2 #(.WIDTH(W), .MINUS_J(1)) u_y12 (.clk, .en, .a(base), .b(s), .sum(y1), .difference(y2));

  rtlfft_round_off #(.IN_WIDTH(W),     .DROP(F + DROP), .OUT_WIDTH(OUT_WIDTH)) u_y0 (.in(y0), .out(y[0]));
  rtlfft_round_off #(.IN_WIDTH(W + 1), .DROP(F + DROP), .OUT_WIDTH(OUT_WIDTH)) u_y1 (.in(y1), .out(y[1]));
  rtlfft_round_off #(.IN_WIDTH(W + 1), .DROP(F + DROP), .OUT_WIDTH(OUT_WIDTH)) u_y2 (.in(y2), .out(y[2]));
  // verilog_format: on
endmodule
