// A floating-point model of rtlfft_parallel, which tells errors of structure from errors of
// rounding. It has no clock, and is not synthesisable. The result is unscaled.
module rtlfft_ideal #(
    parameter int LOG2_N = 4,
    parameter int RADIX  = 2
) (
    input  logic                        inverse,
    input  logic [2**LOG2_N-1:0][127:0] in,       // {imaginary, real}, as the bits of doubles
    output logic [2**LOG2_N-1:0][127:0] out
);
  localparam int N = 1 << LOG2_N;

  real x_re[N], x_im[N], y_re[N], y_im[N];

  // As in the cores, exchanging the components before and after makes the transform an inverse one.
  function automatic logic [127:0] exchanged(input logic [127:0] sample, input logic exchange);
    exchanged = exchange ? {sample[63:0], sample[127:64]} : sample;
  endfunction

  for (genvar n = 0; n < N; n++) begin : g_sample
    localparam logic [LOG2_N-1:0] INDEX = n;
    logic [LOG2_N-1:0] mirror;
    logic [63:0] re, im;
    assign mirror   = {<<{INDEX}};
    assign {im, re} = exchanged(in[mirror], inverse);
    assign x_re[n]  = $bitstoreal(re);
    assign x_im[n]  = $bitstoreal(im);
    assign out[n]   = exchanged({$realtobits(y_im[n]), $realtobits(y_re[n])}, inverse);
  end

  rtlfft_ideal_dit #(
      .LOG2_N(LOG2_N),
      .LOG2_RADIX($clog2(RADIX))
  ) u_tree (
      .in_re (x_re),
      .in_im (x_im),
      .out_re(y_re),
      .out_im(y_im)
  );
endmodule
