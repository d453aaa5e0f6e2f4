// The radix-2 decimation-in-time FFT. With E and O the transforms of the even and odd samples:
//
//   X[k]       = E[k] + W_N^k * O[k]        E[k] -------------o--(+)-- X[k]
//   X[k + N/2] = E[k] - W_N^k * O[k]                           ><
//                                           O[k] --( W_N^k )--o--(-)-- X[k + N/2]
/* verilator lint_off TIMESCALEMOD */
module rtlfft_radix2_tree #(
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
  localparam int M = (1 << LOG2_N) / 2;
  localparam int SUB_WIDTH = WIDTH + LOG2_N - 1;

  logic [M-1:0][2*SUB_WIDTH-1:0] even, odd;

  generate
    if (LOG2_N <= 1) begin : g_leaf
      assign {odd, even} = in;
    end else begin : g_split
      logic [M*2*WIDTH-1:0] even_samples, odd_samples;
      assign {odd_samples, even_samples} = in;

      rtlfft_radix2_tree #(
          .LOG2_N(LOG2_N - 1),
          .WIDTH(WIDTH),
          .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
          .MULTIPLIERS(MULTIPLIERS)
      ) u_even (
          .clk,
          .en,
          .in (even_samples),
          .out(even)
      );
      rtlfft_radix2_tree #(
          .LOG2_N(LOG2_N - 1),
          .WIDTH(WIDTH),
          .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
          .MULTIPLIERS(MULTIPLIERS)
      ) u_odd (
          .clk,
          .en,
          .in (odd_samples),
          .out(odd)
      );
    end
  endgenerate

  genvar k;
  generate
    for (k = 0; k < M; k++) begin : g_bin
      logic [2*SUB_WIDTH-1:0] a, b;

      if (LOG2_N <= 2) begin : g_free  // the twiddle is 1 or -j, which the butterfly takes in
        assign {b, a} = {odd[k], even[k]};
      end else begin : g_rotate
        rtlfft_delay #(
            .WIDTH(2 * SUB_WIDTH),
            .DEPTH(rtlfft_pkg::ROTATE_LATENCY)
        ) u_align (
            .clk,
            .en,
            .in (even[k]),
            .out(a)
        );
        rtlfft_rotate_const #(
            .LOG2_N(LOG2_N),
            .INDEX(k),
            .WIDTH(SUB_WIDTH),
            .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
            .MULTIPLIERS(MULTIPLIERS)
        ) u_rotate (
            .clk,
            .en,
            .in (odd[k]),
            .out(b)
        );
      end

      rtlfft_butterfly2 #(
          .WIDTH  (SUB_WIDTH),
          .MINUS_J(LOG2_N == 2 && k == 1)
      ) u_butterfly (
          .clk,
          .en,
          .a,
          .b,
          .sum(out[k]),
          .difference(out[k+M])
      );
    end
  endgenerate
endmodule
