// The streaming core's input register, and the settings of each frame.
//
// The pipeline has one size at a time. The first beat of a frame of another size waits in this
// register until every earlier frame has left the core.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_stream_input #(
    parameter int LOG2_N        = 10,
    parameter int POINTS        = 1 << LOG2_N,  // fewer only with one lane, one channel and one size
    parameter int LOG2_LANES    = 0,
    parameter int LOG2_CHANNELS = 0,
    parameter int BITS          = 10,           // of a position
    parameter int WIDTH         = 16,
    parameter bit RUNTIME_SIZE  = 0,
    parameter bit CYCLIC_PREFIX = 0,
    parameter bit STRIP_PREFIX  = 0,
    parameter bit RUNTIME_SHIFT = 0,
    parameter int SHIFT         = 10,
    parameter int MIN_SHIFT     = 3,
    parameter int MAX_SHIFT     = 11
) (
    input wire clk,
    input wire rst,
    input wire en,

    // These are rtlfft_stream_core's.
    input wire in_valid,
    output logic in_ready,
    output logic in_last,
    input wire in_misframed,
    input wire in_inverse,
    /* verilator lint_off UNUSEDSIGNAL */  // without RUNTIME_SHIFT
    input wire [5:0] in_shift,
    /* verilator lint_on UNUSEDSIGNAL */
    input wire [4:0] in_log2_size,
    input wire [15:0] in_prefix,
    input wire [(2**LOG2_LANES)*2*WIDTH-1:0] in,

    input wire frame_left,  // a frame's last beat leaves the core
    output logic [BITS-1:0] last_position,  // of the frames in the pipeline
    output logic [3:0] halvings,  // of their size, from N
    output logic valid,
    output logic [BITS-1:0] position,  // of this beat, or else of the next
    output logic [(2**LOG2_LANES)*2*WIDTH-1:0] samples,
    output logic is_inverse,  // this beat's direction

    // These describe the latest frame, from the beat that completes its first channel.
    output logic frame_inverse,
    output logic frame_misframed,
    output logic [5:0] frame_extra_shift,
    output logic [BITS-1:0] frame_prefix  // to add, in beats
);
  localparam bit ONE_BEAT = LOG2_N == LOG2_LANES;
  localparam int FULL_FRAME = (POINTS >> LOG2_LANES << LOG2_CHANNELS) - 1;
  localparam int SIDE = WIDTH << LOG2_LANES;
  localparam int LAST_CHANNEL = (1 << LOG2_CHANNELS) - 1;

  logic accepted, first, is_prefix, inverse, flagged, exchange, waiting, valid_q, last_q;
  logic [BITS-1:0] port_position, port_last_position;
  logic [2*SIDE-1:0] port_samples, exchanged;

  assign in_ready = en && !waiting;
  assign accepted = in_valid && in_ready;

  rtlfft_frame_counter #(
      .BITS(BITS),
      .ANY_LENGTH(POINTS < 1 << LOG2_N)
  ) u_counter (
      .clk,
      .rst,
      .accepted,
      .in_prefix(is_prefix),
      .in_misframed,
      .last_position(port_last_position),
      .first,
      .last(in_last),
      .position(port_position),
      .misframed(flagged)
  );
  rtlfft_direction #(
      .LANES(1 << LOG2_LANES),
      .WIDTH(WIDTH)
  ) u_direction (
      .clk,
      .accepted,
      .first,
      .in_inverse,
      .in,
      .inverse,
      .out(port_samples)
  );

  // In a frame's second half the lower and the upper lanes change places, as rtlfft_stream_commutator expects.
  // Here that shares a LUT with the direction's multiplexer. In that half, twice the position is past the last one.
  assign exchange = LOG2_LANES > 0 && !ONE_BEAT && |({port_position, 1'b0} & ~{1'b0, port_last_position});
  assign exchanged = exchange ? {port_samples[0+:SIDE], port_samples[SIDE+:SIDE]} : port_samples;
  assign valid = valid_q && !waiting;

  always_ff @(posedge clk) begin
    if (rst) valid_q <= 1'b0;
    else if (in_ready) valid_q <= accepted && !is_prefix;
    if (in_ready) {last_q, position, samples, is_inverse} <= {in_last, port_position, exchanged, inverse};
  end

  // ---- Settings ----

  logic shape_ok, shape_ok_q, shift_ok, misframed;
  logic [3:0] asked_halvings, port_halvings_q;
  logic [5:0] extra_shift;
  logic [BITS-1:0] asked_last_position, added, added_q;
  /* verilator lint_off UNUSEDSIGNAL */  // without STRIP_PREFIX
  logic [BITS-1:0] stripped;
  /* verilator lint_on UNUSEDSIGNAL */

  rtlfft_stream_settings #(
      .LOG2_N(LOG2_N),
      .POINTS(POINTS),
      .LOG2_LANES(LOG2_LANES),
      .LOG2_CHANNELS(LOG2_CHANNELS),
      .BITS(BITS),
      .RUNTIME_SIZE(RUNTIME_SIZE),
      .CYCLIC_PREFIX(CYCLIC_PREFIX),
      .STRIP_PREFIX(STRIP_PREFIX)
  ) u_settings (
      .inverse(in_inverse),
      .asked_log2_size(in_log2_size),
      .asked_prefix(in_prefix),
      .in_range(shape_ok),
      .halvings(asked_halvings),
      .last_position(asked_last_position),
      .added,
      .stripped
  );

  generate
    if (STRIP_PREFIX) begin : g_strip
      rtlfft_strip #(
          .BITS(BITS)
      ) u_strip (
          .clk,
          .accepted,
          .first,
          .length(stripped),
          .in_prefix(is_prefix)
      );
    end else begin : g_no_strip
      assign is_prefix = 1'b0;
    end

    if (RUNTIME_SHIFT) begin : g_shift
      logic [5:0] asked_q;

      always_ff @(posedge clk) if (accepted && first) asked_q <= in_shift;

      rtlfft_shift_request #(
          .SHIFT(SHIFT),
          .MIN_SHIFT(MIN_SHIFT),
          .MAX_SHIFT(MAX_SHIFT)
      ) u_shift (
          .asked(ONE_BEAT ? in_shift : asked_q),
          .halvings(RUNTIME_SIZE && !ONE_BEAT ? port_halvings_q : 4'd0),
          .in_range(shift_ok),
          .extra_shift
      );
    end else begin : g_no_shift
      assign {shift_ok, extra_shift} = {1'b1, 6'd0};
    end
  endgenerate

  assign misframed = flagged || !shift_ok || !(ONE_BEAT ? shape_ok : shape_ok_q);

  always_ff @(posedge clk) begin
    if (accepted && first) {shape_ok_q, added_q, port_halvings_q} <= {shape_ok, added, asked_halvings};
    if (accepted && (port_position | LAST_CHANNEL[BITS-1:0]) == port_last_position)
      {frame_inverse, frame_misframed, frame_extra_shift, frame_prefix} <= {inverse, misframed, extra_shift, added_q};
  end

  // ---- Changes of size ----

  logic waiting_q;
  logic [3:0] pipeline_halvings_q;
  logic [BITS-1:0] port_last_q, pipeline_last_q;
  logic [7:0] frames_inside_q;  // frames of two beats in the longest pipeline number fewer than 100

  assign waiting = RUNTIME_SIZE && waiting_q;
  assign port_last_position = RUNTIME_SIZE ? port_last_q : FULL_FRAME[BITS-1:0];
  assign last_position = RUNTIME_SIZE ? pipeline_last_q : FULL_FRAME[BITS-1:0];
  assign halvings = RUNTIME_SIZE ? pipeline_halvings_q : 4'd0;

  always_ff @(posedge clk)
    if (rst) begin
      waiting_q <= 1'b0;
      port_last_q <= FULL_FRAME[BITS-1:0];
      {pipeline_halvings_q, pipeline_last_q} <= {4'd0, FULL_FRAME[BITS-1:0]};
      frames_inside_q <= '0;
    end else begin
      frames_inside_q <= frames_inside_q + 8'(en && valid && last_q) - 8'(frame_left);
      if (accepted && first) begin
        waiting_q   <= asked_last_position != port_last_q;
        port_last_q <= asked_last_position;
      end else if (en && waiting_q && frames_inside_q == 0) begin
        waiting_q <= 1'b0;
        {pipeline_halvings_q, pipeline_last_q} <= {port_halvings_q, port_last_q};
      end
    end
endmodule
