// rtlfft_dft on plain, unpadded words. Three frames can be inside: one in each buffer, and one in the engine.
//
//   in --> load --> radix-3 butterfly --> engine --> unload --> out
//                                           ^
//                                       schedule
/* verilator lint_off TIMESCALEMOD */
module rtlfft_dft_core #(
    parameter int POINTS        = 3240,
    parameter int IN_WIDTH      = 16,
    parameter int OUT_WIDTH     = 16,
    parameter int LEAST_SHIFT   = 12,
    parameter int TWIDDLE_WIDTH = 18,
    parameter int GUARD_BITS    = 1,
    parameter int MULTIPLIERS   = 4,
    parameter bit BLOCK_FLOAT   = 0,
    parameter int DSP_WIDTH     = 18
) (
    input wire clk,
    input wire rst,

    input wire in_valid,  // only while in_ready
    output logic in_ready,
    output logic in_last,
    input wire in_misframed,
    input wire in_inverse,  // this and the next are read on a first beat
    input wire [15:0] in_size,
    input wire [2*IN_WIDTH-1:0] in,

    input wire advance,
    output logic out_valid,
    output logic out_last,
    output logic out_inverse,
    output logic out_saturated,
    output logic out_bad,
    output logic [4:0] out_shift,
    output logic [$clog2(POINTS)-1:0] out_index,
    output logic [2*OUT_WIDTH-1:0] out
);
  localparam int LOG2_N = $clog2(POINTS), BITS = $clog2(POINTS / 3);
  localparam int NUMBER_BITS = rtlfft_math_pkg::max($clog2(rtlfft_dft_pkg::count_sizes(POINTS)), 1);
  localparam int WIDTH = rtlfft_dft_pkg::width(LOG2_N, IN_WIDTH, LEAST_SHIFT, GUARD_BITS);

  logic loaded, loaded_inverse, loaded_bad, start, is_last, inverse, bad, write, done, output_free;
  logic [2:0] pass;
  logic [NUMBER_BITS-1:0] loaded_number, number;
  logic [BITS-1:0] last_column, write_address;
  logic [3*2*IN_WIDTH-1:0] legs;
  logic [3*2*WIDTH-1:0] fed;
  logic [3*2*(WIDTH+2)-1:0] results;

  rtlfft_dft_load #(
      .POINTS(POINTS),
      .NUMBER_BITS(NUMBER_BITS),
      .BITS(BITS),
      .WIDTH(IN_WIDTH)
  ) u_load (
      .full(loaded),
      .number(loaded_number),
      .inverse(loaded_inverse),
      .bad(loaded_bad),
      .feed(start && pass == 0),
      .out(legs),
      .*
  );
  rtlfft_dft_butterfly3 #(
      .IN_WIDTH(IN_WIDTH),
      .OUT_WIDTH(WIDTH),
      .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
      .DSP_WIDTH(DSP_WIDTH)
  ) u_split (
      .clk,
      .in (legs),
      .out(fed)
  );

  rtlfft_dft_schedule #(
      .POINTS(POINTS),
      .NUMBER_BITS(NUMBER_BITS),
      .BITS(BITS),
      .SIDEBAND(2)
  ) u_schedule (
      .in_number(loaded_number),
      .in_sideband({loaded_inverse, loaded_bad}),
      .start_q(start),
      .pass_q(pass),
      .is_last_q(is_last),
      .number_q(number),
      .sideband_q({inverse, bad}),
      .*
  );
  rtlfft_dft_engine #(
      .POINTS(POINTS),
      .NUMBER_BITS(NUMBER_BITS),
      .BITS(BITS),
      .WIDTH(WIDTH),
      .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
      .MULTIPLIERS(MULTIPLIERS),
      .DSP_WIDTH(DSP_WIDTH)
  ) u_engine (
      .*
  );

  rtlfft_dft_unload #(
      .POINTS(POINTS),
      .NUMBER_BITS(NUMBER_BITS),
      .BITS(BITS),
      .IN_WIDTH(WIDTH + 2),
      .DROP(WIDTH + 1 + LEAST_SHIFT - IN_WIDTH - LOG2_N),
      .LEAST_SHIFT(LEAST_SHIFT),
      .BLOCK_FLOAT(BLOCK_FLOAT),
      .OUT_WIDTH(OUT_WIDTH)
  ) u_unload (
      .free(output_free),
      .claim(start && is_last),
      .in_number(number),
      .in_inverse(inverse),
      .in_bad(bad),
      .write(write && is_last),
      .write_last(done && is_last),
      .in(results),
      .*
  );
endmodule
