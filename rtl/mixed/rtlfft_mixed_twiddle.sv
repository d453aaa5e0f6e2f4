// Looks up W^exponent on a circle of an odd number of points, in TWIDDLE_LATENCY cycles.
// Such a circle has one symmetry only, so the table holds half of it, and the other half is the conjugate.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_mixed_twiddle #(
    parameter int CIRCLE = 9,
    parameter int WIDTH  = 18
) (
    input  wire                       clk,
    input  wire                       en,
    input  wire  [$clog2(CIRCLE)-1:0] exponent,
    output logic [       2*WIDTH-1:0] twiddle
);
  localparam int BITS = $clog2(CIRCLE), HALF = CIRCLE / 2;

  logic is_mirrored, conjugate;
  logic [BITS-2:0] address_q;
  logic [2*WIDTH-1:0] entry, entry_q;

  assign is_mirrored = exponent > HALF[BITS-1:0];

  always_ff @(posedge clk) begin
    if (en) address_q <= is_mirrored ? CIRCLE[BITS-2:0] - exponent[BITS-2:0] : exponent[BITS-2:0];
    if (en) entry_q <= entry;
  end

  rtlfft_twiddle_rom #(
      .POINTS(CIRCLE),
      .ADDRESS_BITS(BITS - 1),
      .STEP(1),
      .WIDTH(WIDTH)
  ) u_rom (
      .clk,
      .en,
      .address(address_q),
      .twiddle(entry)
  );
  rtlfft_delay #(
      .DEPTH(rtlfft_pkg::TWIDDLE_LATENCY - 1)
  ) u_conjugate (
      .clk,
      .en,
      .in (is_mirrored),
      .out(conjugate)
  );
  rtlfft_reflect #(
      .WIDTH(WIDTH)
  ) u_mirror (
      .clk,
      .en,
      .swap(1'b0),
      .negate_re(1'b0),
      .negate_im(conjugate),
      .in(entry_q),
      .out(twiddle)
  );
endmodule
