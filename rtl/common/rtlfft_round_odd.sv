// Drops the low bits of one component, and sets the lowest that is left if any of them was set. It has no clock.
//
// That is rounding to odd. It needs no adder, has no bias, and a later rounding of two more bits is still exact.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_round_odd #(
    parameter int IN_WIDTH = 36,
    parameter int DROP     = 14   // it must leave at least two bits
) (
    input  wire  [     IN_WIDTH-1:0] in,
    output logic [IN_WIDTH-DROP-1:0] out
);
  assign out = {in[IN_WIDTH-1:DROP+1], |in[DROP:0]};
endmodule
