// Divides both components of a sample by 2^DROP and rounds to nearest, with ties to even. One cycle.
// Every rounding in every core happens here, or in rtlfft_round_off.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_round #(
    parameter int IN_WIDTH  = 20,
    parameter int DROP      = 2,   // a negative value appends zeros
    parameter int OUT_WIDTH = 18   // must hold the result
) (
    input  wire                    clk,
    input  wire                    en,
    input  wire  [            1:0] negate,  // {imaginary, real}; it shares the rounding's adder
    input  wire  [ 2*IN_WIDTH-1:0] in,
    output logic [2*OUT_WIDTH-1:0] out
);
  // Two zeros below the component give every DROP a half bit, and a bit beneath that.
  localparam int FRACTION = rtlfft_math_pkg::max(DROP, 0) + 2;
  localparam int WIDTH = OUT_WIDTH + FRACTION;

  function automatic logic [OUT_WIDTH-1:0] to_nearest(input logic [IN_WIDTH-1:0] component, input logic minus);
    logic [OUT_WIDTH-1:0] whole;
    logic [ FRACTION-1:0] fraction;
    logic                 up;
    {whole, fraction} = WIDTH'({{WIDTH{component[IN_WIDTH-1]}}, component}) << (FRACTION - DROP);
    up = fraction[FRACTION-1] && (fraction[FRACTION-2:0] != 0 || whole[0]);
    // -(whole + up) is ~whole + !up.
    to_nearest = (whole ^ {OUT_WIDTH{minus}}) + OUT_WIDTH'(up != minus);
  endfunction

  always_ff @(posedge clk)
    if (en)
      out <= {to_nearest(in[IN_WIDTH+:IN_WIDTH], negate[1]), to_nearest(in[0+:IN_WIDTH], negate[0])};
endmodule
