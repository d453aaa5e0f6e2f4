// Each lane's twiddle, a cycle more than TWIDDLE_LATENCY after its exponent. There is a circle for each prime. The lanes
// differ only on the circle of 3.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_dft_twiddles #(
    parameter int POINTS        = 3240,
    parameter int EXPONENT_BITS = 10,
    parameter int WIDTH         = 18
) (
    input wire clk,
    /* verilator lint_off UNUSEDSIGNAL */  // two bits tell the primes apart, and a small circle needs fewer bits
    input wire [2:0] last_leg,  // it holds for the whole pass
    input wire [3*EXPONENT_BITS-1:0] exponents,
    /* verilator lint_on UNUSEDSIGNAL */
    output logic [3*2*WIDTH-1:0] twiddles
);
  localparam int TWO = rtlfft_dft_pkg::largest_circle(POINTS, 2);
  localparam int THREE = rtlfft_dft_pkg::largest_circle(POINTS, 3);
  localparam int FIVE = rtlfft_dft_pkg::largest_circle(POINTS, 5);

  logic [2*WIDTH-1:0] of_two, of_five;

  // verilog_format: off  (one for each circle)
  rtlfft_twiddle #(.LOG2_N($clog2(TWO)), .INDEX_BITS($clog2(TWO)), .WIDTH(WIDTH))
      u_two (.clk, .en(1'b1), .index(exponents[0+:$clog2(TWO)]), .twiddle(of_two));
  rtlfft_mixed_twiddle #(.CIRCLE(FIVE), .WIDTH(WIDTH))
      u_five (.clk, .en(1'b1), .exponent(exponents[0+:$clog2(FIVE)]), .twiddle(of_five));
  // verilog_format: on

  genvar lane;
  generate
    for (lane = 0; lane < 3; lane++) begin : g_lane
      logic [2*WIDTH-1:0] of_three, twiddle_q;

      rtlfft_mixed_twiddle #(
          .CIRCLE(THREE),
          .WIDTH (WIDTH)
      ) u_three (
          .clk,
          .en(1'b1),
          .exponent(exponents[lane*EXPONENT_BITS+:$clog2(THREE)]),
          .twiddle(of_three)
      );

      always_ff @(posedge clk) twiddle_q <= last_leg[0] ? of_two : last_leg[2] ? of_five : of_three;
      assign twiddles[lane*2*WIDTH+:2*WIDTH] = twiddle_q;
    end
  endgenerate
endmodule
