// Walks through a frame that is leaving a reorder memory: its cyclic prefix, and then all of it.
// Reading a prefix frees no slot, so the pipeline is held for just that long.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_stream_readout #(
    parameter int BITS       = 10,
    parameter bit PREFIXES   = 0,   // 0: `prefix` is always 0
    parameter bit ANY_LENGTH = 0    // 0: a frame's beats number a power of two
) (
    input wire clk,
    input wire rst,
    input wire en,
    input wire [BITS-1:0] last_position,
    input wire start,  // the first beat is read on the next cycle
    input wire [BITS-1:0] prefix,  // in beats; read with `start`
    output logic hold,
    output logic reading,
    output logic last,
    output logic [BITS-1:0] position
);
  logic wraps, in_prefix_q;

  assign wraps = position == last_position;
  assign hold  = PREFIXES && in_prefix_q;
  assign last  = wraps && !hold;

  always_ff @(posedge clk) begin
    if (rst) {reading, in_prefix_q} <= '0;
    else if (en && start) {reading, in_prefix_q} <= {1'b1, prefix != 0};
    else if (en && reading && wraps) {reading, in_prefix_q} <= {hold, 1'b0};

    if (en && !ANY_LENGTH) position <= (start ? -prefix : position + 1'b1) & last_position;
    else if (en && start) position <= prefix == 0 ? '0 : last_position + 1'b1 - prefix;
    else if (en) position <= wraps ? '0 : position + 1'b1;
  end
endmodule
