// The split-radix FFT: radix 2 for the even samples, and radix 4 for the odd ones.
// With U, Y and Z the transforms of x[2n], x[4n + 1] and x[4n + 3], and k < M = N/4:
//
//   s = W_N^k * Y[k] + W_N^(3k) * Z[k]       X[k]     = U[k]     +   s     X[k + 2M] = U[k]     -   s
//   d = W_N^k * Y[k] - W_N^(3k) * Z[k]       X[k + M] = U[k + M] - j*d     X[k + 3M] = U[k + M] + j*d
//
//   U[k], U[k + M] ----------------------------+--[ two butterflies ]-- X
//   Y[k] --( W_N^k    )--+--[ butterfly ]-- s -+
//   Z[k] --( W_N^(3k) )--+               -- d -+
/* verilator lint_off TIMESCALEMOD */
module rtlfft_split_radix_tree #(
    parameter int LOG2_N        = 4,
    parameter int WIDTH         = 18,  // bits in each component of an input; an output has LOG2_N more
    parameter int TWIDDLE_WIDTH = 18,
    parameter int MULTIPLIERS   = 4
) (
    input wire clk,
    input wire en,
    input wire [2**LOG2_N-1:0][2*WIDTH-1:0] in,  // in bit-reversed order
    output logic [2**LOG2_N-1:0][2*(WIDTH+LOG2_N)-1:0] out  // in natural order
);
  genvar k;
  generate
    if (LOG2_N <= 2) begin : g_leaf  // up to 4 points, every radix has the same flow graph
      rtlfft_radix2_tree #(
          .LOG2_N(LOG2_N),
          .WIDTH(WIDTH),
          .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
          .MULTIPLIERS(MULTIPLIERS)
      ) u_small (
          .clk,
          .en,
          .in,
          .out
      );
    end else begin : g_split
      localparam int M = (1 << LOG2_N) / 4;
      localparam int W = WIDTH + LOG2_N - 2;  // bits in each component of Y and Z
      localparam int U = 2 * (W + 1), Y = 2 * W;  // bits in a sample
      localparam int WAIT = rtlfft_pkg::split_tree_latency(LOG2_N) - 1 - rtlfft_pkg::split_tree_latency(LOG2_N - 1);

      logic [2*M*2*WIDTH-1:0] u_samples;
      logic [M*2*WIDTH-1:0] y_samples, z_samples;
      logic [2*M*U-1:0] u;
      logic [M*Y-1:0] y, z;

      assign {z_samples, y_samples, u_samples} = in;

      rtlfft_split_radix_tree #(
          .LOG2_N(LOG2_N - 1),
          .WIDTH(WIDTH),
          .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
          .MULTIPLIERS(MULTIPLIERS)
      ) u_half (
          .clk,
          .en,
          .in (u_samples),
          .out(u)
      );
      rtlfft_split_radix_tree #(
          .LOG2_N(LOG2_N - 2),
          .WIDTH(WIDTH),
          .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
          .MULTIPLIERS(MULTIPLIERS)
      ) u_first_quarter (
          .clk,
          .en,
          .in (y_samples),
          .out(y)
      );
      rtlfft_split_radix_tree #(
          .LOG2_N(LOG2_N - 2),
          .WIDTH(WIDTH),
          .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
          .MULTIPLIERS(MULTIPLIERS)
      ) u_third_quarter (
          .clk,
          .en,
          .in (z_samples),
          .out(z)
      );

      for (k = 0; k < M; k++) begin : g_bin
        logic [Y-1:0] y_rotated, z_rotated;
        logic [U-1:0] s, d, u_low, u_high;

        rtlfft_rotate_const #(
            .LOG2_N(LOG2_N),
            .INDEX(k),
            .WIDTH(W),
            .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
            .MULTIPLIERS(MULTIPLIERS)
        ) u_rotate_y (
            .clk,
            .en,
            .in (y[k*Y+:Y]),
            .out(y_rotated)
        );
        rtlfft_rotate_const #(
            .LOG2_N(LOG2_N),
            .INDEX(3 * k),
            .WIDTH(W),
            .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
            .MULTIPLIERS(MULTIPLIERS)
        ) u_rotate_z (
            .clk,
            .en,
            .in (z[k*Y+:Y]),
            .out(z_rotated)
        );
        rtlfft_delay #(
            .WIDTH(2 * U),
            .DEPTH(WAIT)
        ) u_align (
            .clk,
            .en,
            .in ({u[(k+M)*U+:U], u[k*U+:U]}),
            .out({u_high, u_low})
        );

        rtlfft_butterfly2 #(
            .WIDTH(W)
        ) u_odd (
            .clk,
            .en,
            .a(y_rotated),
            .b(z_rotated),
            .sum(s),
            .difference(d)
        );
        rtlfft_butterfly2 #(
            .WIDTH(W + 1)
        ) u_sum (
            .clk,
            .en,
            .a(u_low),
            .b(s),
            .sum(out[k]),
            .difference(out[k+2*M])
        );
        rtlfft_butterfly2 #(
            .WIDTH  (W + 1),
            .MINUS_J(1)
        ) u_difference (
            .clk,
            .en,
            .a(u_high),
            .b(d),
            .sum(out[k+M]),
            .difference(out[k+3*M])
        );
      end
    end
  endgenerate
endmodule
