// 10 log10(1.fraction * 2^exponent) in 128ths of a decibel, in DECIBELS_LATENCY cycles. That is a
// constant times the exponent, plus an entry of a table. -32768 stands for anything lower, and for zero.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_decibels (
    input  wire         clk,
    input  wire         en,
    input  wire         zero,
    input  wire  [ 7:0] exponent,  // two's complement
    input  wire  [ 7:0] fraction,
    output logic [15:0] out
);
  localparam int OCTAVE = 98641;  // 10 log10(2) in those units, with 8 fraction bits

  // Each entry has 2 fraction bits. Squaring a number doubles its logarithm, which brings out a bit of it.
  function automatic logic [11:0] logarithm(input int index);
    int b;
    logic [63:0] x, log2;
    x = {32'd0, 32'd256 + index} << 22;
    log2 = '0;
    for (b = 0; b < 16; b = b + 1) begin
      x = x * x >> 30;
      log2 = {log2[62:0], x[31]};
      x = x >> x[31];
    end
    log2 = (log2 * {32'd0, OCTAVE} + (64'd1 << 21)) >> 22;
    logarithm = log2[11:0];
  endfunction

  logic [256*12-1:0] entries;
  logic [11:0] entry;

  genvar row;
  generate
    for (row = 0; row < 256; row++) begin : g_row
      localparam logic [11:0] VALUE = logarithm(row);
      assign entries[row*12+:12] = VALUE;
    end
  endgenerate

  rtlfft_logic_rom #(
      .ADDRESS_BITS(8),
      .WIDTH(12)
  ) u_table (
      .entries,
      .address(fraction),
      .entry
  );

  logic was_zero;
  logic [11:0] octaves_q, entry_q;
  /* verilator lint_off UNUSEDSIGNAL */  // the fraction
  logic [24:0] sum;
  /* verilator lint_on UNUSEDSIGNAL */

  always_ff @(posedge clk)
    if (en) begin
      octaves_q <= {{4{exponent[7]}}, exponent};
      entry_q <= entry;
      out <= was_zero || sum[24] != sum[23] ? 16'h8000 : sum[23:8];
    end

  rtlfft_shift_add #(
      .WIDTH(12),
      .A(OCTAVE),
      .B(64),
      .OUT_WIDTH(25),
      .DROP(8),
      .LATENCY(rtlfft_pkg::DECIBELS_LATENCY - 2)
  ) u_sum (
      .clk,
      .en,
      .a  (octaves_q),
      .b  (entry_q),
      .out(sum)
  );
  rtlfft_delay #(
      .DEPTH(rtlfft_pkg::DECIBELS_LATENCY - 1)
  ) u_zero (
      .clk,
      .en,
      .in (zero),
      .out(was_zero)
  );
endmodule
