// Puts bit-reversed frames into natural order in one memory of N words, and adds cyclic prefixes.
//
// A frame is written into the slots in the order in which the last one is being read out of them,
// so frames alternate between straight and reversed addresses. The pipeline delivers each frame on
// consecutive clocks, so reading can start before the writing ends.
// Reading a prefix frees no slot, so the pipeline is held for just that long.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_stream_reorder #(
    parameter int STAGES      = 10,  // log2 of the beats in a full frame
    parameter int LOG2_LANES  = 0,
    parameter int WIDTH       = 33,  // bits in a word
    parameter bit WHOLE_FRAME = 0    // 1: wait for the last beat, as run-time settings need
) (
    input wire clk,
    input wire rst,
    input wire en,
    input wire [STAGES-1:0] last_position,
    output logic hold,  // the input beat is not taken

    input wire in_valid,
    input wire [STAGES-1:0] in_position,
    input wire [STAGES-1:0] in_prefix,  // in beats
    input wire [1:0] in_flags,  // travel with the frame
    input wire [(2**LOG2_LANES)*WIDTH-1:0] in,

    output logic out_valid,
    output logic out_last,
    output logic [STAGES-1:0] out_position,
    output logic [1:0] out_flags,
    output logic [(2**LOG2_LANES)*WIDTH-1:0] out
);
  localparam int LAG = rtlfft_pkg::reorder_lag(STAGES, LOG2_LANES, WHOLE_FRAME ? 1 : 0);
  localparam int LATENCY = rtlfft_pkg::reorder_read_latency(LOG2_LANES);

  logic write, start, wraps, write_reversed_q, read_reversed_q, reading_q, in_prefix_q;
  logic [STAGES-1:0] position_q;
  logic [1:0] flags_q;

  assign hold  = WHOLE_FRAME && in_prefix_q;
  assign write = in_valid && !hold;
  assign start = write && in_position == (LAG[STAGES-1:0] & last_position);
  assign wraps = position_q == last_position;

  always_ff @(posedge clk) begin
    if (rst) begin
      {write_reversed_q, reading_q, in_prefix_q} <= '0;
    end else if (en) begin
      if (write && in_position == last_position) write_reversed_q <= !write_reversed_q;
      if (start) {reading_q, in_prefix_q} <= {1'b1, in_prefix != 0};
      else if (reading_q && wraps) {reading_q, in_prefix_q} <= {hold, 1'b0};
    end

    if (en) position_q <= (start ? -in_prefix : position_q + 1'b1) & last_position;
    if (en && start) {read_reversed_q, flags_q} <= {!write_reversed_q, in_flags};
  end

  rtlfft_stream_banks #(
      .STAGES(STAGES),
      .LOG2_LANES(LOG2_LANES),
      .WIDTH(WIDTH),
      .READ_FIRST(LAG == (1 << STAGES) - 1)
  ) u_banks (
      .clk,
      .en,
      .last_position,
      .write,
      .write_reversed(write_reversed_q),
      .write_position(in_position),
      .write_data(in),
      .read_reversed(read_reversed_q),
      .read_position(position_q),
      .read_data(out)
  );

  rtlfft_valid_delay #(
      .DEPTH(LATENCY)
  ) u_valid (
      .clk,
      .rst,
      .en,
      .in (reading_q),
      .out(out_valid)
  );
  rtlfft_delay #(
      .WIDTH(STAGES + 3),
      .DEPTH(LATENCY)
  ) u_labels (
      .clk,
      .en,
      .in ({wraps && !hold, position_q, flags_q}),
      .out({out_last, out_position, out_flags})
  );
endmodule
