// The radix-4 decimation-in-time FFT. With X_r the transform of x[4*n + r], and M = N/4:
//
//   X[k], X[k + M], ..., X[k + 3*M]  =  the radix-4 butterfly of  W_N^(r*k) * X_r[k],  r = 0 to 3
//
// When fewer than 4 points are left, a smaller radix finishes.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_radix4_tree #(
    parameter int LOG2_N        = 4,
    parameter int WIDTH         = 18,  // bits in each part of an input; an output has LOG2_N more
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
      localparam int M = (1 << LOG2_N) / 4;
      localparam int PART_WIDTH = WIDTH + LOG2_N - 2;
      localparam int IN = 2 * WIDTH, PART = 2 * PART_WIDTH;  // bits in a sample

      for (r = 0; r < 4; r++) begin : g_part
        localparam int BLOCK = rtlfft_math_pkg::reverse_bits(r, 2);
        logic [M*PART-1:0] rotated;

        if (M == 1) begin : g_leaf
          assign rotated = in[BLOCK*IN+:IN];
        end else begin : g_rotate
          logic [M*PART-1:0] spectrum;

          rtlfft_radix4_tree #(
              .LOG2_N(LOG2_N - 2),
              .WIDTH(WIDTH),
              .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
              .MULTIPLIERS(MULTIPLIERS)
          ) u_part (
              .clk,
              .en,
              .in (in[BLOCK*M*IN+:M*IN]),
              .out(spectrum)
          );

          for (k = 0; k < M; k++) begin : g_bin
            rtlfft_rotate_const #(
                .LOG2_N(LOG2_N),
                .INDEX(r * k),
                .WIDTH(PART_WIDTH),
                .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
                .MULTIPLIERS(MULTIPLIERS)
            ) u_rotate (
                .clk,
                .en,
                .in (spectrum[k*PART+:PART]),
                .out(rotated[k*PART+:PART])
            );
          end
        end
      end

      for (k = 0; k < M; k++) begin : g_bin
        rtlfft_butterfly4 #(
            .WIDTH(PART_WIDTH)
        ) u_butterfly (
            .clk,
            .en,
            .x0(g_part[0].rotated[k*PART+:PART]),
            .x1(g_part[1].rotated[k*PART+:PART]),
            .x2(g_part[2].rotated[k*PART+:PART]),
            .x3(g_part[3].rotated[k*PART+:PART]),
            .y0(out[k]),
            .y1(out[k+M]),
            .y2(out[k+2*M]),
            .y3(out[k+3*M])
        );
      end
    end
  endgenerate
endmodule
