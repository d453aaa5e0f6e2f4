// Holds a frame's direction, and exchanges the real and imaginary components of an inverse frame's samples.
//
// That exchange, before and after a forward transform, makes it an inverse one. So no core's arithmetic
// knows the direction. The second exchange is in rtlfft_finish.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_direction #(
    parameter int LANES = 1,
    parameter int WIDTH = 16  // bits in each component
) (
    input  wire                      clk,
    input  wire                      accepted,
    input  wire                      first,
    input  wire                      in_inverse,  // read on a first beat
    input  wire  [LANES*2*WIDTH-1:0] in,
    output logic                     inverse,     // of the beat that is offered now
    output logic [LANES*2*WIDTH-1:0] out
);
  logic inverse_q;

  function automatic logic [LANES*2*WIDTH-1:0] exchanged(input logic [LANES*2*WIDTH-1:0] samples);
    for (int lane = 0; lane < LANES; lane++)
    exchanged[2*lane*WIDTH+:2*WIDTH] = {samples[2*lane*WIDTH+:WIDTH], samples[(2*lane+1)*WIDTH+:WIDTH]};
  endfunction

  always_ff @(posedge clk) if (accepted) inverse_q <= inverse;

  assign inverse = first ? in_inverse : inverse_q;
  assign out = inverse ? exchanged(in) : in;
endmodule
