// The butterfly of a delay-feedback stage, which takes in the -j before it. It has no clock.
//
//   combine  rotate  sum            difference
//      0             a              b
//      1      0      a + b          b - a   = -1 * (a - b)
//      1      1      a + (-j)b      b - ja  = -j * (a - (-j)b)
//
// In this form each output is one operand as it stands, plus a choice of the other, and so takes one
// LUT for each bit. The factor on the difference is the same for all the samples that later stages
// will combine. So it passes through them, and rtlfft_stream_finish takes it out.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_stream_butterfly #(
    parameter int WIDTH = 19  // bits in each component, which must hold the results
) (
    input  wire                combine,
    input  wire                rotate,
    input  wire  [2*WIDTH-1:0] a,
    input  wire  [2*WIDTH-1:0] b,
    output logic [2*WIDTH-1:0] sum,
    output logic [2*WIDTH-1:0] difference
);
  genvar p;
  generate
    for (p = 0; p < 2; p++) begin : g_component
      localparam int OWN = p * WIDTH, OTHER = (1 - p) * WIDTH;

      rtlfft_add_subtract #(
          .WIDTH(WIDTH)
      ) u_sum (
          .subtract(p == 1 && rotate),
          .base(a[OWN+:WIDTH]),
          .term(!combine ? {WIDTH{1'b0}} : rotate ? b[OTHER+:WIDTH] : b[OWN+:WIDTH]),
          .out(sum[OWN+:WIDTH])
      );
      rtlfft_add_subtract #(
          .WIDTH(WIDTH)
      ) u_difference (
          .subtract(p == 1 || !rotate),
          .base(b[OWN+:WIDTH]),
          .term(!combine ? {WIDTH{1'b0}} : rotate ? a[OTHER+:WIDTH] : a[OWN+:WIDTH]),
          .out(difference[OWN+:WIDTH])
      );
    end
  endgenerate

`ifdef RTLFFT_COUNT
  initial $display("complex_adds=2 real_adders=4");
`endif
endmodule
