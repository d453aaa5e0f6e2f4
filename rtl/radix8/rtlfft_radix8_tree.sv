// The radix-8 decimation-in-time FFT. With X_r the transform of x[8*n + r], and M = N/8:
//
//   X[k], X[k + M], ..., X[k + 7*M]  =  the radix-8 butterfly of  W_N^(r*k) * X_r[k],  r = 0 to 7
//
// When fewer than 8 points are left, a smaller radix finishes.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_radix8_tree #(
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
    if (LOG2_N < 3) begin : g_leftover
      rtlfft_radix4_tree #(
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
      localparam int M = (1 << LOG2_N) / 8;
      localparam int PART_WIDTH = WIDTH + LOG2_N - 3;
      localparam int IN = 2 * WIDTH, PART = 2 * PART_WIDTH, OUT = 2 * (WIDTH + LOG2_N);  // bits in a sample

      for (r = 0; r < 8; r++) begin : g_part
        localparam int BLOCK = rtlfft_math_pkg::reverse_bits(r, 3);
        logic [M*PART-1:0] rotated;

        if (M == 1) begin : g_leaf
          assign rotated = in[BLOCK*IN+:IN];
        end else begin : g_rotate
          logic [M*PART-1:0] spectrum;

          rtlfft_radix8_tree #(
              .LOG2_N(LOG2_N - 3),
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
        logic [8*PART-1:0] x;
        logic [ 8*OUT-1:0] y;

        for (r = 0; r < 8; r++) begin : g_leg
          assign x[r*PART+:PART] = g_part[r].rotated[k*PART+:PART];
          assign out[k+r*M] = y[r*OUT+:OUT];
        end

        rtlfft_butterfly8 #(
            .WIDTH(PART_WIDTH),
            .TWIDDLE_WIDTH(TWIDDLE_WIDTH)
        ) u_butterfly (
            .clk,
            .en,
            .x,
            .y
        );
      end
    end
  endgenerate
endmodule
