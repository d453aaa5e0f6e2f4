// Holds a frame of binary32 samples until its largest exponent is known, and then plays it. The next frame enters as
// this one leaves, so one frame of memory serves.
//
// With STRETCH, a smaller frame is played as N samples, with zeros between its own. The transform of that is the
// frame's own transform, repeated. This gives a run-time size to a core that has none.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_float_buffer #(
    parameter int LOG2_N       = 10,
    parameter bit RUNTIME_SIZE = 0,
    parameter bit STRETCH      = 0
) (
    input wire clk,
    input wire rst,

    // These are rtlfft_float_core's.
    input wire in_valid,
    output logic in_ready,
    output logic in_last,
    input wire in_misframed,
    input wire in_inverse,
    input wire [4:0] in_log2_size,
    input wire [63:0] in,

    output logic out_valid,
    input wire out_ready,
    output logic out_first,
    output logic [63:0] out,

    // These describe the frame that is being played.
    output logic frame_inverse,
    output logic frame_misframed,
    output logic [3:0] frame_halvings,  // of its size, from N
    output logic [7:0] frame_exponent  // the largest, with its bias
);
  localparam logic [LOG2_N-1:0] FULL_FRAME = '1;

  // ---- The frame that is entering ----

  logic accepted, first, size_ok, misframed, has_room, played, inverse_q;
  logic [3:0] asked_halvings, halvings_q;
  logic [7:0] larger, largest, largest_q;
  logic [LOG2_N-1:0] asked_last_position, last_position_q, unused_position, unused_added, unused_stripped;

  rtlfft_stream_settings #(
      .LOG2_N(LOG2_N),
      .BITS(LOG2_N),
      .RUNTIME_SIZE(RUNTIME_SIZE)
  ) u_settings (
      .inverse(in_inverse),
      .asked_log2_size(in_log2_size),
      .asked_prefix(16'd0),
      .in_range(size_ok),
      .halvings(asked_halvings),
      .last_position(asked_last_position),
      .added(unused_added),
      .stripped(unused_stripped)
  );
  rtlfft_frame_counter #(
      .BITS(LOG2_N)
  ) u_counter (
      .clk,
      .rst,
      .accepted,
      .in_prefix(1'b0),
      .in_misframed(in_misframed || (first && !size_ok)),
      .last_position(RUNTIME_SIZE ? last_position_q : FULL_FRAME),
      .first,
      .last(in_last),
      .position(unused_position),
      .misframed
  );

  // Only one frame can be described, so a last beat waits until the frame before it has been played.
  assign in_ready = has_room && (!in_last || !out_valid || played);
  assign accepted = in_valid && in_ready;
  assign larger   = in[62:55] > in[30:23] ? in[62:55] : in[30:23];
  assign largest  = first || larger > largest_q ? larger : largest_q;

  always_ff @(posedge clk) begin
    if (rst) last_position_q <= FULL_FRAME;
    else if (accepted && first) last_position_q <= asked_last_position;
    if (accepted && first) {inverse_q, halvings_q} <= {in_inverse, asked_halvings};
    if (accepted) largest_q <= largest;
    if (accepted && in_last)
      {frame_inverse, frame_misframed, frame_halvings, frame_exponent} <= {inverse_q, misframed, halvings_q, largest};
  end

  // ---- The frame that is being played. All of it is in the FIFO. ----

  logic step, is_sample, unused_valid;
  logic [LOG2_N-1:0] position, last_position;
  logic [63:0] sample;

  assign step = out_valid && out_ready;
  assign last_position = RUNTIME_SIZE && !STRETCH ? FULL_FRAME >> frame_halvings : FULL_FRAME;
  assign is_sample = !STRETCH || (position & ~(FULL_FRAME << frame_halvings)) == 0;
  assign played = step && position == last_position;
  assign out_first = position == 0;
  // An exponent of zero makes a component zero.
  assign out = is_sample ? sample : sample & ~{2{32'h7f80_0000}};

  always_ff @(posedge clk)
    if (rst) out_valid <= 1'b0;
    else out_valid <= (accepted && in_last) || (out_valid && !played);

  rtlfft_counter #(
      .BITS(LOG2_N)
  ) u_position (
      .clk,
      .rst,
      .step,
      .top  (last_position),
      .count(position)
  );
  rtlfft_fifo #(
      .ADDRESS_BITS(LOG2_N),
      .WIDTH(64)
  ) u_samples (
      .clk,
      .rst,
      .in_valid (accepted),
      .in_ready (has_room),
      .in,
      .out_valid(unused_valid),
      .out_ready(step && is_sample),
      .out      (sample)
  );
endmodule
