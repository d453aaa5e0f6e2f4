// A fully parallel radix-4 Cooley-Tukey FFT, bit-identical to rtlfft_parallel with RADIX = 4.
// The algorithm is in rtlfft_radix_tree, on rtlfft_butterfly4.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_radix4 #(
    parameter int LOG2_N = 4,  // the transform has 2^LOG2_N points; 1 to 10
    parameter int IN_WIDTH = 16,  // bits in each component of an input sample; 4 to 32
    parameter int OUT_WIDTH = IN_WIDTH,  // bits in each component of an output sample; 4 to 50
    parameter int SHIFT = LOG2_N,  // the result is divided by 2^SHIFT; 0 to LOG2_N + 1
    parameter int TWIDDLE_WIDTH = 18,  // bits in each component of a twiddle factor; 8 to 32
    parameter int GUARD_BITS = 1,  // extra fraction bits kept inside; 0 to 8
    parameter int MULTIPLIERS = 4  // real multipliers for each complex product; 3, 4, or 0 for shifts and adds
) (
    input wire clk,
    input wire rst,  // synchronous

    input wire s_axis_tvalid,
    output logic s_axis_tready,
    input wire [(2**LOG2_N)*2*rtlfft_pkg::padded(IN_WIDTH)-1:0] s_axis_tdata,  // {imaginary, real} in whole bytes
    input wire s_axis_tlast,
    input wire [31:0] s_axis_tuser,  // bit 0: inverse

    output logic m_axis_tvalid,
    input wire m_axis_tready,
    output logic [(2**LOG2_N)*2*rtlfft_pkg::padded(OUT_WIDTH)-1:0] m_axis_tdata,
    output logic m_axis_tlast,
    output logic [31:0] m_axis_tuser  // bit 0: inverse; 1: saturated; 2: bad frame; 31:8: bin
);
  rtlfft_parallel_core #(
      .LOG2_N(LOG2_N),
      .IN_WIDTH(IN_WIDTH),
      .OUT_WIDTH(OUT_WIDTH),
      .SHIFT(SHIFT),
      .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
      .GUARD_BITS(GUARD_BITS),
      .MULTIPLIERS(MULTIPLIERS),
      .RADIX(4),
      .WRITTEN_OUT(1)
  ) u_core (
      .*
  );
endmodule
