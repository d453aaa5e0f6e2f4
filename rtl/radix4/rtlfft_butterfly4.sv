// The radix-4 butterfly: a 4-point transform in 8 complex adds and two cycles.
//
//   y0 = (x0 + x2) +   (x1 + x3)        y2 = (x0 + x2) -   (x1 + x3)
//   y1 = (x0 - x2) - j*(x1 - x3)        y3 = (x0 - x2) + j*(x1 - x3)
/* verilator lint_off TIMESCALEMOD */
module rtlfft_butterfly4 #(
    parameter int WIDTH = 18  // bits in each component of an input
) (
    input wire clk,
    input wire en,
    input wire [2*WIDTH-1:0] x0,
    input wire [2*WIDTH-1:0] x1,
    input wire [2*WIDTH-1:0] x2,
    input wire [2*WIDTH-1:0] x3,
    output logic [2*(WIDTH+2)-1:0] y0,
    output logic [2*(WIDTH+2)-1:0] y1,
    output logic [2*(WIDTH+2)-1:0] y2,
    output logic [2*(WIDTH+2)-1:0] y3
);
  logic [2*(WIDTH+1)-1:0] sum02, diff02, sum13, diff13;

  // verilog_format: off  (one line for each butterfly of the flow graph)
  rtlfft_butterfly2 #(.WIDTH(WIDTH)) u_02 (.clk, .en, .a(x0), .b(x2), .sum(sum02), .difference(diff02));
  rtlfft_butterfly2 #(.WIDTH(WIDTH)) u_13 (.clk, .en, .a(x1), .b(x3), .sum(sum13), .difference(diff13));

  rtlfft_butterfly2 #(.WIDTH(WIDTH + 1), .MINUS_J(0))
      u_even (.clk, .en, .a(sum02),  .b(sum13),  .sum(y0), .difference(y2));
  rtlfft_butterfly2 #(.WIDTH(WIDTH + 1), .MINUS_J(1))
      u_odd  (.clk, .en, .a(diff02), .b(diff13), .sum(y1), .difference(y3));
  // verilog_format: on
endmodule
