// Finishes a rounding whose half, 2^(DROP-1), an earlier adder took in, and so needs no adder itself.
// The result is rtlfft_round's. It has no clock.
//
// Dropping the fraction now rounds ties upwards. A tie shows as a fraction of zero, and clearing the
// lowest bit then gives the even neighbour.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_round_off #(
    parameter int IN_WIDTH  = 36,
    parameter int DROP      = 16,  // a negative value appends zeros
    parameter int OUT_WIDTH = 18   // must hold the result
) (
    input  wire  [ 2*IN_WIDTH-1:0] in,
    output logic [2*OUT_WIDTH-1:0] out
);
  localparam int FRACTION = rtlfft_math_pkg::max(DROP, 1);
  localparam int WIDTH = OUT_WIDTH + FRACTION;

  function automatic logic [OUT_WIDTH-1:0] tie_settled(input logic [IN_WIDTH-1:0] component);
    logic [OUT_WIDTH-1:0] whole;
    logic [ FRACTION-1:0] fraction;
    {whole, fraction} = WIDTH'({{WIDTH{component[IN_WIDTH-1]}}, component}) << (FRACTION - DROP);
    tie_settled = {whole[OUT_WIDTH-1:1], whole[0] && (DROP < 1 || fraction != 0)};
  endfunction

  assign out = {tie_settled(in[IN_WIDTH+:IN_WIDTH]), tie_settled(in[0+:IN_WIDTH])};
endmodule
