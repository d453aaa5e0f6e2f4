// Exchanges a sample's components, then negates either. One cycle.
// That makes any rotation by a power of -j, or any mirror image: swap with negate_im multiplies by -j.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_reflect #(
    parameter int WIDTH = 18  // a negated component must not be the most negative value
) (
    input  wire                clk,
    input  wire                en,
    input  wire                swap,
    input  wire                negate_re,
    input  wire                negate_im,
    input  wire  [2*WIDTH-1:0] in,
    output logic [2*WIDTH-1:0] out
);
  logic [WIDTH-1:0] re, im;
  assign {im, re} = swap ? {in[0+:WIDTH], in[WIDTH+:WIDTH]} : in;

  // Inverting and then adding one lets the swap and the sign share one LUT for each bit.
  always_ff @(posedge clk)
    if (en) begin
      out[0+:WIDTH] <= (re ^ {WIDTH{negate_re}}) + WIDTH'(negate_re);
      out[WIDTH+:WIDTH] <= (im ^ {WIDTH{negate_im}}) + WIDTH'(negate_im);
    end
endmodule
