// A DFT whose size is chosen for each frame, among the sizes 12 * 2^a * 3^b * 5^c of the LTE and 5G NR uplinks.
//
// It is a memory-based prime-factor (Good-Thomas) algorithm, with Cooley-Tukey steps inside each prime's power. A
// radix-3 step splits the frame into three lanes. Each lane then has a serial butterfly of radix 2, 3, 4 or 5, which
// makes one pass over its memory for each other factor.
//
//   s_axis --> rtlfft_axis_in --> rtlfft_dft_core --> rtlfft_axis_out --> m_axis
/* verilator lint_off TIMESCALEMOD */
module rtlfft_dft #(
    parameter int POINTS = 3240,  // the largest size; 12 * 2^a * 3^b * 5^c, up to 6480
    parameter int IN_WIDTH = 16,  // bits in each component of an input sample; 4 to 32
    parameter int OUT_WIDTH = IN_WIDTH,  // bits in each component of an output sample; 4 to 50
    parameter int SHIFT = $clog2(POINTS),  // the largest size's result is divided by 2^SHIFT; 0 to that default plus 1
    parameter int TWIDDLE_WIDTH = 18,  // bits in each component of a twiddle factor; 8 to 32
    parameter int GUARD_BITS = 1,  // extra fraction bits kept inside; 0 to 8
    parameter int MULTIPLIERS = 4,  // real multipliers for each complex product; 3 or 4
    parameter int BLOCK_FLOAT = 0,  // 1: the core chooses each frame's shift
    parameter int MIN_SHIFT = POINTS > 16 ? $clog2(POINTS) / 2 - 2 : 0,  // with that: the smallest shift
    parameter int DSP_WIDTH = MULTIPLIERS == 4 ? 18 : 25  // a wider operand is multiplied in pieces; 16 to 32
) (
    input wire clk,
    input wire rst,  // synchronous

    input wire s_axis_tvalid,
    output logic s_axis_tready,
    input wire [2*rtlfft_pkg::padded(IN_WIDTH)-1:0] s_axis_tdata,  // {imaginary, real} in whole bytes
    input wire s_axis_tlast,
    /* verilator lint_off UNUSEDSIGNAL */  // the other bits are reserved
    input wire [31:0] s_axis_tuser,  // bit 0: inverse; 31:16: the size, where 0 stands for POINTS
    /* verilator lint_on UNUSEDSIGNAL */

    output logic m_axis_tvalid,
    input wire m_axis_tready,
    output logic [2*rtlfft_pkg::padded(OUT_WIDTH)-1:0] m_axis_tdata,
    output logic m_axis_tlast,
    output logic [31:0] m_axis_tuser  // bit 0: inverse; 1: saturated; 2: bad frame; 7:3: shift; 31:8: bin
);
  localparam int LOG2_N = $clog2(POINTS);

  logic [1:0] unused_passed;

  rtlfft_check #(
      .LOG2_N(LOG2_N),
      .IN_WIDTH(IN_WIDTH),
      .OUT_WIDTH(OUT_WIDTH),
      .SHIFT(SHIFT),
      .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
      .GUARD_BITS(GUARD_BITS),
      .MULTIPLIERS(MULTIPLIERS),
      .DSP_WIDTH(DSP_WIDTH)
  ) u_check (
      .passed(unused_passed[0])
  );
  rtlfft_check_options #(
      .LOG2_N(LOG2_N),
      .BLOCK_FLOAT(BLOCK_FLOAT),
      .MIN_SHIFT(MIN_SHIFT)
  ) u_check_options (
      .passed(unused_passed[1])
  );

  generate
    if (POINTS > 6480 || rtlfft_dft_pkg::is_legal(POINTS) == 0) begin : g_points
      rtlfft_POINTS_must_be_12_times_a_product_of_2s_3s_and_5s_up_to_6480 stop ();  // export: omit
    end else begin : g_core
      logic in_valid, in_ready, in_last, in_misframed;
      logic advance, out_valid, out_last, out_inverse, out_saturated, out_bad;
      logic [4:0] out_shift;
      logic [LOG2_N-1:0] out_index;
      logic [2*IN_WIDTH-1:0] in;
      logic [2*OUT_WIDTH-1:0] out;

      rtlfft_axis_in #(
          .WIDTH(IN_WIDTH)
      ) u_input (
          .ready(in_ready),
          .last(in_last),
          .accepted(in_valid),
          .wrong_tlast(in_misframed),
          .samples(in),
          .*
      );

      rtlfft_dft_core #(
          .POINTS(POINTS),
          .IN_WIDTH(IN_WIDTH),
          .OUT_WIDTH(OUT_WIDTH),
          .LEAST_SHIFT(rtlfft_width_pkg::least_shift(SHIFT, BLOCK_FLOAT, 0, MIN_SHIFT)),
          .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
          .GUARD_BITS(GUARD_BITS),
          .MULTIPLIERS(MULTIPLIERS),
          .BLOCK_FLOAT(BLOCK_FLOAT == 1),
          .DSP_WIDTH(DSP_WIDTH)
      ) u_core (
          .in_inverse(s_axis_tuser[rtlfft_tuser_pkg::INVERSE]),
          .in_size(s_axis_tuser[rtlfft_tuser_pkg::SIZE+:16]),
          .*
      );

      rtlfft_axis_out #(
          .WIDTH(OUT_WIDTH),
          .INDEX_BITS(LOG2_N)
      ) u_output (
          .valid(out_valid),
          .last(out_last),
          .inverse(out_inverse),
          .saturated(out_saturated),
          .misframed(out_bad),
          .shift(out_shift),
          .index(out_index),
          .samples(out),
          .*
      );
    end
  endgenerate
endmodule
