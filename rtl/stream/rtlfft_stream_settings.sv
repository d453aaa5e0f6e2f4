// The size and the prefix that a frame's first beat asks for. One that is out of range counts as 0.
// It has no clock.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_stream_settings #(
    parameter int LOG2_N        = 10,
    parameter int POINTS        = 1 << LOG2_N,
    parameter int LOG2_LANES    = 0,
    parameter int LOG2_CHANNELS = 0,
    parameter int BITS          = 10,           // of a position
    parameter bit RUNTIME_SIZE  = 0,
    parameter bit CYCLIC_PREFIX = 0,
    parameter bit STRIP_PREFIX  = 0
) (
    input  wire             inverse,
    input  wire  [     4:0] asked_log2_size,
    input  wire  [    15:0] asked_prefix,
    output logic            in_range,
    output logic [     3:0] halvings,         // of the size, from N
    output logic [BITS-1:0] last_position,
    output logic [BITS-1:0] added,            // beats of prefix at the output
    output logic [BITS-1:0] stripped          // and at the input
);
  localparam int SMALLEST = rtlfft_math_pkg::min(LOG2_N, rtlfft_math_pkg::max(3, LOG2_LANES + 1));
  localparam int FULL_FRAME = (POINTS >> LOG2_LANES << LOG2_CHANNELS) - 1;

  logic [4:0] log2_size;
  logic [15:0] prefix, stray_bits;
  logic [BITS-1:0] prefix_beats;
  logic strips, size_ok, prefix_ok;

  assign log2_size = RUNTIME_SIZE ? asked_log2_size : '0;
  assign size_ok = log2_size >= SMALLEST[4:0] && log2_size <= LOG2_N[4:0];
  assign halvings = size_ok ? 4'(LOG2_N[4:0] - log2_size) : '0;
  assign last_position = FULL_FRAME[BITS-1:0] >> halvings;

  assign strips = STRIP_PREFIX && !inverse;
  assign prefix = CYCLIC_PREFIX || strips ? asked_prefix : '0;
  assign stray_bits = prefix & ~(16'(last_position[BITS-1:LOG2_CHANNELS]) << LOG2_LANES);
  assign prefix_ok = POINTS < 1 << LOG2_N ? prefix < POINTS[15:0] : stray_bits == 0;
  assign prefix_beats = prefix_ok ? BITS'(prefix[15:LOG2_LANES]) << LOG2_CHANNELS : '0;
  assign added = CYCLIC_PREFIX && !strips ? prefix_beats : '0;
  assign stripped = strips ? prefix_beats : '0;

  assign in_range = (log2_size == 0 || size_ok) && prefix_ok;
endmodule
