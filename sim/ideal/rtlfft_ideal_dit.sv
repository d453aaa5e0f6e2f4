// The recursion of rtlfft_dit in floating point, with no clock and no rounding. Not synthesisable.
// Each butterfly is the plain sum, so any radix is one formula:
//
//   X[k + q*M] = sum over r of  W_R^(r*q) * W_N^(r*k) * X_r[k]      k < M = N/R, q < R
module rtlfft_ideal_dit #(
    parameter int LOG2_N     = 4,
    parameter int LOG2_RADIX = 1
) (
    input  real in_re [2**LOG2_N],  // in bit-reversed order
    input  real in_im [2**LOG2_N],
    output real out_re[2**LOG2_N],  // in natural order
    output real out_im[2**LOG2_N]
);
  localparam real TAU = 6.283185307179586;
  localparam int LOG2_R = LOG2_N < LOG2_RADIX ? LOG2_N : LOG2_RADIX;
  localparam int N = 1 << LOG2_N, R = 1 << LOG2_R, M = N / R;

  real sub_re[N], sub_im[N];  // the R smaller transforms, one after another

  if (M == 1) begin : g_leaf
    for (genvar n = 0; n < N; n++) begin : g_sample
      assign sub_re[n] = in_re[n];
      assign sub_im[n] = in_im[n];
    end
  end else begin : g_split
    for (genvar block = 0; block < R; block++) begin : g_block
      real x_re[M], x_im[M], y_re[M], y_im[M];

      rtlfft_ideal_dit #(
          .LOG2_N(LOG2_N - LOG2_R),
          .LOG2_RADIX(LOG2_RADIX)
      ) u_sub (
          .in_re (x_re),
          .in_im (x_im),
          .out_re(y_re),
          .out_im(y_im)
      );

      for (genvar n = 0; n < M; n++) begin : g_sample
        assign x_re[n] = in_re[block*M+n];
        assign x_im[n] = in_im[block*M+n];
        assign sub_re[block*M+n] = y_re[n];
        assign sub_im[block*M+n] = y_im[n];
      end
    end
  end

  always_comb
    for (int bin = 0; bin < N; bin++) begin
      real re, im;
      re = 0.0;
      im = 0.0;
      for (int block = 0; block < R; block++) begin
        int r, k, q;
        real angle;
        r = {<<{block<<(32- LOG2_R)}};
        k = bin % M;
        q = bin / M;
        angle = -TAU * (real'(r * q % R) / R + real'(r * k) / N);
        re += sub_re[block*M+k] * $cos(angle) - sub_im[block*M+k] * $sin(angle);
        im += sub_re[block*M+k] * $sin(angle) + sub_im[block*M+k] * $cos(angle);
      end
      out_re[bin] = re;
      out_im[bin] = im;
    end
endmodule
