// The decimation-in-time FFT at any power-of-two radix R, as one recursion.
//
// Split x into R interleaved sequences x_r[n] = x[R*n + r], with transforms X_r of M = N/R points:
//
//   X[k + q*M] = sum over r of  W_R^(r*q) * ( W_N^(r*k) * X_r[k] )      k < M, q < R
//                               butterfly     rotation
//
//   in --+--[ M points ]--( W_N^0     )--+-------------+
//        +--[ M points ]--( W_N^(r*k) )--+ M butterflies +-- out
//        +--    ...            ...     --+-------------+
//
// With the input in bit-reversed order, each x_r is one contiguous block, itself bit-reversed.
// A butterfly is an R-point transform, so it is this module again, factored at a smaller radix.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_dit #(
    parameter int LOG2_N        = 4,
    parameter int LOG2_RADIX    = 1,
    parameter bit MINUS_J       = 0,   // for two points: the second is first multiplied by -j
    parameter int WIDTH         = 18,  // bits in each component of an input; an output has LOG2_N more
    parameter int TWIDDLE_WIDTH = 18,
    parameter int MULTIPLIERS   = 4
) (
    input wire clk,
    input wire en,
    input wire [(2**LOG2_N)*2*WIDTH-1:0] in,  // in bit-reversed order
    output logic [2**LOG2_N-1:0][2*(WIDTH+LOG2_N)-1:0] out  // in natural order
);
  // A transform that is a single butterfly splits by 4, or by 2 when it has only 4 points.
  localparam int LOG2_R = LOG2_N > LOG2_RADIX ? LOG2_RADIX : LOG2_N > 2 ? 2 : 1;
  localparam int LOG2_M = LOG2_N - LOG2_R;
  localparam int R = 1 << LOG2_R;
  localparam int M = 1 << LOG2_M;
  localparam int SUB_WIDTH = WIDTH + LOG2_M;
  localparam int IN = 2 * WIDTH, SUB = 2 * SUB_WIDTH, OUT = 2 * (WIDTH + LOG2_N);  // bits in a sample

  genvar block, k, q;
  generate
    if (LOG2_N <= 1) begin : g_leaf
      rtlfft_butterfly2 #(
          .WIDTH  (WIDTH),
          .MINUS_J(MINUS_J)
      ) u_butterfly (
          .clk,
          .en,
          .a(in[0+:IN]),
          .b(in[IN+:IN]),
          .sum(out[0]),
          .difference(out[1])
      );
    end else begin : g_split
      for (block = 0; block < R; block++) begin : g_block
        logic [M*SUB-1:0] spectrum;

        rtlfft_dit #(
            .LOG2_N(LOG2_M),
            .LOG2_RADIX(LOG2_R),
            .WIDTH(WIDTH),
            .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
            .MULTIPLIERS(MULTIPLIERS)
        ) u_sub (
            .clk,
            .en,
            .in (in[block*M*IN+:M*IN]),
            .out(spectrum)
        );
      end

      for (k = 0; k < M; k++) begin : g_bin
        logic [R*SUB-1:0] rotated;
        logic [R*OUT-1:0] combined;

        for (block = 0; block < R; block++) begin : g_leg
          if (LOG2_N == 2) begin : g_free  // the only twiddle is -j, which the butterfly takes in
            assign rotated[block*SUB+:SUB] = g_block[block].spectrum[k*SUB+:SUB];
          end else begin : g_rotate
            rtlfft_rotate_const #(
                .LOG2_N(LOG2_N),
                .INDEX(rtlfft_math_pkg::reverse_bits(block, LOG2_R) * k),
                .WIDTH(SUB_WIDTH),
                .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
                .MULTIPLIERS(MULTIPLIERS)
            ) u_rotate (
                .clk,
                .en,
                .in (g_block[block].spectrum[k*SUB+:SUB]),
                .out(rotated[block*SUB+:SUB])
            );
          end
        end

        rtlfft_dit #(
            .LOG2_N(LOG2_R),
            .LOG2_RADIX(LOG2_R),
            .MINUS_J(LOG2_N == 2 && k == 1),
            .WIDTH(SUB_WIDTH),
            .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
            .MULTIPLIERS(MULTIPLIERS)
        ) u_butterfly (
            .clk,
            .en,
            .in (rotated),
            .out(combined)
        );

        for (q = 0; q < R; q++) begin : g_output
          assign out[k+q*M] = combined[q*OUT+:OUT];
        end
      end
    end
  endgenerate
endmodule
