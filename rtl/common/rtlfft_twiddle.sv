// Looks up W^(STEP*index) on a circle of 2^LOG2_N points, in TWIDDLE_LATENCY cycles.
// A long table holds only the first eighth of the circle, and mirrors it into the other seven.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_twiddle #(
    parameter int LOG2_N     = 10,
    parameter int INDEX_BITS = 10,
    parameter int STEP       = 1,
    parameter int WIDTH      = 18
) (
    input  wire                   clk,
    input  wire                   en,
    input  wire  [INDEX_BITS-1:0] index,
    output logic [   2*WIDTH-1:0] twiddle
);
  // An even step visits only the points of a smaller circle.
  localparam int HALVINGS = $clog2(STEP & -STEP);
  localparam int CIRCLE = LOG2_N - HALVINGS;
  localparam int ODD_STEP = STEP >> HALVINGS;
  localparam int OFFSET_BITS = CIRCLE - 3;

  // Written as additions, because synthesis would spend a DSP block on a `*`.
  function automatic logic [CIRCLE-1:0] times_step(input logic [CIRCLE-1:0] value);
    times_step = '0;
    for (int b = 0; b < CIRCLE; b++) if (ODD_STEP[b]) times_step = times_step + (value << b);
  endfunction

  logic [2*WIDTH-1:0] entry;  // a register follows, because a table in block RAM is slow to read

  generate
    // Up to 64 entries take one LUT for each bit, which is less than the mirrors do.
    if (INDEX_BITS <= 6 || INDEX_BITS <= OFFSET_BITS) begin : g_whole
      logic [INDEX_BITS-1:0] address;

      rtlfft_delay #(
          .WIDTH(INDEX_BITS),
          .DEPTH(rtlfft_pkg::TWIDDLE_LATENCY - 2)
      ) u_align (
          .clk,
          .en,
          .in (index),
          .out(address)
      );
      rtlfft_twiddle_rom #(
          .POINTS(1 << LOG2_N),
          .ADDRESS_BITS(INDEX_BITS),
          .STEP(STEP),
          .WIDTH(WIDTH)
      ) u_rom (
          .clk,
          .en,
          .address,
          .twiddle(entry)
      );
      always_ff @(posedge clk) if (en) twiddle <= entry;
    end else begin : g_eighth
      localparam int SQRT_HALF = rtlfft_twiddle_pkg::twiddle_re(8, 1, WIDTH);

      logic [2:0] octant, entry_octant;
      logic [OFFSET_BITS-1:0] offset, address_q;
      logic diagonal;
      logic [2*WIDTH-1:0] entry_q;

      assign {octant, offset} = times_step(CIRCLE'(index));

      // Odd octants run backwards from the diagonal, which lies one past the table's end.
      always_ff @(posedge clk) if (en) address_q <= octant[0] ? -offset : offset;
      rtlfft_delay #(
          .WIDTH(1),
          .DEPTH(2)
      ) u_diagonal (
          .clk,
          .en,
          .in (octant[0] && offset == 0),
          .out(diagonal)
      );
      rtlfft_delay #(
          .WIDTH(3),
          .DEPTH(3)
      ) u_octant (
          .clk,
          .en,
          .in (octant),
          .out(entry_octant)
      );

      // A step of -1 stores cosine and sine both positive.
      rtlfft_twiddle_rom #(
          .POINTS(1 << CIRCLE),
          .ADDRESS_BITS(OFFSET_BITS),
          .STEP(-1),
          .WIDTH(WIDTH)
      ) u_rom (
          .clk,
          .en,
          .address(address_q),
          .twiddle(entry)
      );
      always_ff @(posedge clk) if (en) entry_q <= diagonal ? {2{SQRT_HALF[WIDTH-1:0]}} : entry;

      rtlfft_reflect #(
          .WIDTH(WIDTH)
      ) u_mirror (
          .clk,
          .en,
          .swap(entry_octant[0] ^ entry_octant[1]),
          .negate_re(entry_octant[1] ^ entry_octant[2]),
          .negate_im(!entry_octant[2]),
          .in(entry_q),
          .out(twiddle)
      );
    end
  endgenerate
endmodule
