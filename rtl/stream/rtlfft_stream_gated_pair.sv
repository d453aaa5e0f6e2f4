// Gives a + b and b - a, or with `combine` low just a and b. It has no clock.
//
// On a carry chain, the gate on an operand shares that bit's LUT with the adder, provided that
// the other operand is the one that feeds the chain. Synthesis takes a subtraction's first operand
// for that, but either of an addition's. So the sum is written as a subtraction too.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_stream_gated_pair #(
    parameter int WIDTH = 19  // must hold the results
) (
    input  wire              combine,
    input  wire  [WIDTH-1:0] a,
    input  wire  [WIDTH-1:0] b,
    output logic [WIDTH-1:0] sum,
    output logic [WIDTH-1:0] difference
);
  logic unused_borrow;

  // a + b is a - ~b - 1, and the extra low bit borrows the 1.
  assign {sum, unused_borrow} = {a, 1'b0} - ~{combine ? b : {WIDTH{1'b0}}, 1'b0};
  assign difference = b - (combine ? a : '0);
endmodule
