// The radix-8 butterfly: an 8-point transform in 24 complex adds and two rotations by W8.
//
//   y0, y2, y4, y6 = the 4-point transform of   x[r] + x[r+4]              r = 0, 1, 2, 3
//   y1, y3, y5, y7 = the 4-point transform of  (x[r] - x[r+4]) * W_8^r
/* verilator lint_off TIMESCALEMOD */
module rtlfft_butterfly8 #(
    parameter int WIDTH         = 18,  // bits in each component of an input
    parameter int TWIDDLE_WIDTH = 18,
    parameter int MULTIPLIERS   = 4
) (
    input wire clk,
    input wire en,
    input wire [7:0][2*WIDTH-1:0] x,
    output logic [7:0][2*(WIDTH+3)-1:0] y
);
  localparam int W = WIDTH + 1;

  logic [2*W-1:0] s0, s1, s2, s3, d0, d1, d2, d3;  // sums and differences
  logic [2*W-1:0] e0, e1, e2, e3, o0, o1, o2, o3;  // the same, aligned and rotated

  // verilog_format: off  (one line for each node of the flow graph)
  rtlfft_butterfly2 #(.WIDTH(WIDTH)) u_04 (.clk, .en, .a(x[0]), .b(x[4]), .sum(s0), .difference(d0));
  rtlfft_butterfly2 #(.WIDTH(WIDTH)) u_15 (.clk, .en, .a(x[1]), .b(x[5]), .sum(s1), .difference(d1));
  rtlfft_butterfly2 #(.WIDTH(WIDTH)) u_26 (.clk, .en, .a(x[2]), .b(x[6]), .sum(s2), .difference(d2));
  rtlfft_butterfly2 #(.WIDTH(WIDTH)) u_37 (.clk, .en, .a(x[3]), .b(x[7]), .sum(s3), .difference(d3));

  rtlfft_delay #(.WIDTH(8 * W), .DEPTH(rtlfft_pkg::ROTATE_LATENCY))
      u_align (.clk, .en, .in({s3, s2, s1, s0}), .out({e3, e2, e1, e0}));

  rtlfft_rotate_const #(.LOG2_N(3), .INDEX(0), .WIDTH(W), .TWIDDLE_WIDTH(TWIDDLE_WIDTH), .MULTIPLIERS(MULTIPLIERS))
      u_w0 (.clk, .en, .in(d0), .out(o0));  // 1
  rtlfft_rotate_const #(.LOG2_N(3), .INDEX(1), .WIDTH(W), .TWIDDLE_WIDTH(TWIDDLE_WIDTH), .MULTIPLIERS(MULTIPLIERS))
      u_w1 (.clk, .en, .in(d1), .out(o1));  // (1 - j) / sqrt(2)
  rtlfft_rotate_const #(.LOG2_N(3), .INDEX(2), .WIDTH(W), .TWIDDLE_WIDTH(TWIDDLE_WIDTH), .MULTIPLIERS(MULTIPLIERS))
      u_w2 (.clk, .en, .in(d2), .out(o2));  // -j
  rtlfft_rotate_const #(.LOG2_N(3), .INDEX(3), .WIDTH(W), .TWIDDLE_WIDTH(TWIDDLE_WIDTH), .MULTIPLIERS(MULTIPLIERS))
      u_w3 (.clk, .en, .in(d3), .out(o3));  // (-1 - j) / sqrt(2)

  rtlfft_butterfly4 #(.WIDTH(W))
      u_even (.clk, .en, .x0(e0), .x1(e1), .x2(e2), .x3(e3), .y0(y[0]), .y1(y[2]), .y2(y[4]), .y3(y[6]));
  rtlfft_butterfly4 #(.WIDTH(W))
      u_odd  (.clk, .en, .x0(o0), .x1(o1), .x2(o2), .x3(o3), .y0(y[1]), .y1(y[3]), .y2(y[5]), .y3(y[7]));
  // verilog_format: on
endmodule
