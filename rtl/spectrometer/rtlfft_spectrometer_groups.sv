// Counts the input's frames into groups, and queues each frame's sideband until it has been transformed.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_spectrometer_groups #(
    parameter int MAX_LOG2_FRAMES = 10,
    parameter int QUEUE_BITS      = 2    // log2 of the most frames that the transform holds
) (
    input wire clk,
    input wire rst,

    // The beat on the input port.
    output logic has_room,
    input wire accepted,
    input wire first,
    input wire last,
    input wire misframed,
    input wire [4:0] asked_log2_frames,  // these two are read on a group's first beat
    input wire asked_peak_hold,

    // The frame that is leaving the transform.
    input wire frame_left,
    output logic out_starts,  // its group
    output logic out_ends,
    output logic out_peak_hold,
    output logic out_bad,  // any frame of the group so far
    output logic [4:0] out_shift  // turns the group's total into its mean
);
  localparam int COUNT_BITS = rtlfft_math_pkg::max(MAX_LOG2_FRAMES, 1);

  logic opens, too_many, starts_q, ends, peak_hold, peak_hold_q, bad, bad_q, unused_valid;
  logic [4:0] log2_frames, log2_frames_q;
  logic [COUNT_BITS-1:0] count_q;

  assign opens = first && starts_q;
  assign too_many = asked_log2_frames > MAX_LOG2_FRAMES[4:0];
  assign log2_frames = !opens ? log2_frames_q : too_many ? MAX_LOG2_FRAMES[4:0] : asked_log2_frames;
  assign peak_hold = opens ? asked_peak_hold : peak_hold_q;
  assign bad = (opens ? too_many : bad_q) || misframed;
  assign ends = &(count_q |{COUNT_BITS{1'b1}} << log2_frames);

  always_ff @(posedge clk) begin
    if (accepted) {log2_frames_q, peak_hold_q, bad_q} <= {log2_frames, peak_hold, bad};
    if (rst || (accepted && last && ends)) {starts_q, count_q} <= {1'b1, COUNT_BITS'(1'b0)};
    else if (accepted && last) {starts_q, count_q} <= {1'b0, count_q + 1'b1};
  end

  rtlfft_fifo #(
      .ADDRESS_BITS(QUEUE_BITS),
      .WIDTH(9)
  ) u_queue (
      .clk,
      .rst,
      .in_valid(accepted && last),
      .in_ready(has_room),
      .in({starts_q, ends, peak_hold, bad, peak_hold ? 5'd0 : log2_frames}),
      .out_valid(unused_valid),
      .out_ready(frame_left),
      .out({out_starts, out_ends, out_peak_hold, out_bad, out_shift})
  );
endmodule
