// Gives base + term, or base - term. It has no clock.
//
// On a carry chain, the logic that chooses a term shares each bit's LUT with the adder, provided
// that `base` is the operand that feeds the chain. Synthesis takes a subtraction's first operand
// for that, but either of an addition's. So the sum is written as a subtraction too.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_add_subtract #(
    parameter int WIDTH = 19  // must hold the result
) (
    input  wire              subtract,
    input  wire  [WIDTH-1:0] base,
    input  wire  [WIDTH-1:0] term,
    output logic [WIDTH-1:0] out
);
  logic unused_borrow;

  // base + term is base - ~term - 1, and the extra low bit borrows the 1.
  assign {out, unused_borrow} = {base, 1'b0} - ({term, 1'b0} ^ {(WIDTH + 1) {!subtract}});
endmodule
