// The decimation-in-time FFT on a butterfly of R = 4 or 8 points that is written out. With X_r the
// transform of x[R*n + r], and M = N/R:
//
//   X[k], X[k + M], ..., X[k + (R-1)*M]  =  the radix-R butterfly of  W_N^(r*k) * X_r[k],  r = 0 to R - 1
//
// When fewer than R points are left, a smaller radix finishes.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_radix_tree #(
    parameter int LOG2_N        = 4,
    parameter int LOG2_RADIX    = 2,
    parameter int WIDTH         = 18,  // bits in each component of an input; an output has LOG2_N more
    parameter int TWIDDLE_WIDTH = 18,
    parameter int MULTIPLIERS   = 4
) (
    input wire clk,
    input wire en,
    input wire [(2**LOG2_N)*2*WIDTH-1:0] in,  // in bit-reversed order
    output logic [2**LOG2_N-1:0][2*(WIDTH+LOG2_N)-1:0] out  // in natural order
);
  genvar r, k;
  generate
    if (LOG2_N < 2) begin : g_leftover
      rtlfft_radix2_tree #(
          .LOG2_N(LOG2_N),
          .WIDTH(WIDTH),
          .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
          .MULTIPLIERS(MULTIPLIERS)
      ) u_smaller (
          .clk,
          .en,
          .in,
          .out
      );
    end else begin : g_split
      localparam int LOG2_R = rtlfft_math_pkg::min(LOG2_RADIX, LOG2_N);
      localparam int R = 1 << LOG2_R, M = 1 << (LOG2_N - LOG2_R);
      localparam int SUB_WIDTH = WIDTH + LOG2_N - LOG2_R;
      localparam int IN = 2 * WIDTH, SUB = 2 * SUB_WIDTH, OUT = 2 * (WIDTH + LOG2_N);  // bits in a sample

      for (r = 0; r < R; r++) begin : g_sub
        localparam int BLOCK = rtlfft_math_pkg::reverse_bits(r, LOG2_R);
        logic [M*SUB-1:0] rotated;

        if (M == 1) begin : g_leaf
          assign rotated = in[BLOCK*IN+:IN];
        end else begin : g_rotate
          logic [M*SUB-1:0] spectrum;

          rtlfft_radix_tree #(
              .LOG2_N(LOG2_N - LOG2_R),
              .LOG2_RADIX(LOG2_R),
              .WIDTH(WIDTH),
              .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
              .MULTIPLIERS(MULTIPLIERS)
          ) u_sub (
              .clk,
              .en,
              .in (in[BLOCK*M*IN+:M*IN]),
              .out(spectrum)
          );

          for (k = 0; k < M; k++) begin : g_bin
            rtlfft_rotate_const #(
                .LOG2_N(LOG2_N),
                .INDEX(r * k),
                .WIDTH(SUB_WIDTH),
                .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
                .MULTIPLIERS(MULTIPLIERS)
            ) u_rotate (
                .clk,
                .en,
                .in (spectrum[k*SUB+:SUB]),
                .out(rotated[k*SUB+:SUB])
            );
          end
        end
      end

      for (k = 0; k < M; k++) begin : g_bin
        logic [R*SUB-1:0] x;
        logic [R*OUT-1:0] y;

        for (r = 0; r < R; r++) begin : g_leg
          assign x[r*SUB+:SUB] = g_sub[r].rotated[k*SUB+:SUB];
          assign out[k+r*M] = y[r*OUT+:OUT];
        end

        if (R == 4) begin : g_four
          rtlfft_butterfly4 #(
              .WIDTH(SUB_WIDTH)
          ) u_butterfly (
              .clk,
              .en,
              .x0(x[0*SUB+:SUB]),
              .x1(x[1*SUB+:SUB]),
              .x2(x[2*SUB+:SUB]),
              .x3(x[3*SUB+:SUB]),
              .y0(y[0*OUT+:OUT]),
              .y1(y[1*OUT+:OUT]),
              .y2(y[2*OUT+:OUT]),
              .y3(y[3*OUT+:OUT])
          );
        end else begin : g_eight
          rtlfft_butterfly8 #(
              .WIDTH(SUB_WIDTH),
              .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
              .MULTIPLIERS(MULTIPLIERS)
          ) u_butterfly (
              .clk,
              .en,
              .x,
              .y
          );
        end
      end
    end
  endgenerate
endmodule
