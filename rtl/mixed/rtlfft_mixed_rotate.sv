// The twiddle between two stages of one odd radix: result k of the butterfly at slot n is multiplied by W^(k * n),
// on a circle of CIRCLE points. A centred block's slots start at (CIRCLE + 1) / 2.
//
// An odd circle has one symmetry only, so the table holds half of it, and the other half is the conjugate.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_mixed_rotate #(
    parameter int RADIX         = 3,
    parameter int CIRCLE        = 9,
    parameter int WIDTH         = 18,
    parameter int TWIDDLE_WIDTH = 18,
    parameter int MULTIPLIERS   = 4,
    parameter int DSP_WIDTH     = 18
) (
    input wire clk,
    input wire rst,
    input wire en,

    input wire in_valid,  // this and the next three are STREAM_LEAD cycles ahead of `in`
    input wire in_centred,
    input wire [$clog2(RADIX)-1:0] segment,  // k
    input wire ends_segment,
    input wire [2*WIDTH-1:0] in,

    output logic out_valid,  // all PRODUCT_LATENCY cycles later
    output logic out_centred,
    output logic [2*WIDTH-1:0] out
);
  localparam int BITS = $clog2(CIRCLE), HALF = CIRCLE / 2;

  logic is_mirrored, conjugate;
  logic [BITS-1:0] exponent_q;  // k * n, built up by adding
  logic [  BITS:0] wrapped;
  logic [BITS-2:0] address_q;
  logic [2*TWIDDLE_WIDTH-1:0] entry, entry_q, twiddle;

  // The first exponent of the segment after `earlier`.
  function automatic logic [BITS-1:0] centred_start(input logic [$clog2(RADIX)-1:0] earlier);
    centred_start = '0;
    for (int k = 1; k < RADIX; k++) if (32'(earlier) == k - 1) centred_start = BITS'(k * (HALF + 1) % CIRCLE);
  endfunction

  assign wrapped = {1'b0, exponent_q} + ((BITS + 1)'(segment) - CIRCLE[BITS:0]);
  assign is_mirrored = exponent_q > HALF[BITS-1:0];

  always_ff @(posedge clk) begin
    if (rst) exponent_q <= '0;
    else if (en && in_valid && ends_segment) exponent_q <= in_centred ? centred_start(segment) : '0;
    else if (en && in_valid) exponent_q <= wrapped[BITS] ? exponent_q + BITS'(segment) : wrapped[BITS-1:0];

    if (en) address_q <= is_mirrored ? CIRCLE[BITS-2:0] - exponent_q[BITS-2:0] : exponent_q[BITS-2:0];
    if (en) entry_q <= entry;
  end

  rtlfft_twiddle_rom #(
      .POINTS(CIRCLE),
      .ADDRESS_BITS(BITS - 1),
      .STEP(1),
      .WIDTH(TWIDDLE_WIDTH)
  ) u_rom (
      .clk,
      .en,
      .address(address_q),
      .twiddle(entry)
  );
  rtlfft_reflect #(
      .WIDTH(TWIDDLE_WIDTH)
  ) u_mirror (
      .clk,
      .en,
      .swap(1'b0),
      .negate_re(1'b0),
      .negate_im(conjugate),
      .in(entry_q),
      .out(twiddle)
  );
  rtlfft_stream_product #(
      .IN_WIDTH(WIDTH),
      .DROP(0),
      .OUT_WIDTH(WIDTH),
      .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
      .MULTIPLIERS(MULTIPLIERS),
      .DSP_WIDTH(DSP_WIDTH)
  ) u_product (
      .clk,
      .en,
      .in,
      .twiddle,
      .out
  );

  // verilog_format: off  (one line for each delay)
  rtlfft_delay #(.DEPTH(rtlfft_pkg::TWIDDLE_LATENCY - 1)) u_conjugate (.clk, .en, .in(is_mirrored), .out(conjugate));
  rtlfft_delay #(.DEPTH(rtlfft_pkg::PRODUCT_LATENCY)) u_centred (.clk, .en, .in(in_centred), .out(out_centred));
  rtlfft_valid_delay #(.DEPTH(rtlfft_pkg::PRODUCT_LATENCY)) u_valid (.clk, .rst, .en, .in(in_valid), .out(out_valid));
  // verilog_format: on
endmodule
