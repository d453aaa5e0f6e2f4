// Counts input beats into frames, and remembers whether any beat of a frame was flagged.
// Its outputs describe the beat that is offered now.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_frame_counter #(
    parameter int BITS       = 1,
    parameter bit ANY_LENGTH = 0   // 0: a frame's beats number a power of two
) (
    input  wire             clk,
    input  wire             rst,
    input  wire             accepted,
    input  wire             in_prefix,      // the beat has no position
    input  wire             in_misframed,
    input  wire  [BITS-1:0] last_position,
    output logic            first,
    output logic            last,
    output logic [BITS-1:0] position,       // within the frame
    output logic            misframed       // this beat or an earlier one of its frame
);
  logic misframed_q;

  assign last = position == last_position;
  assign misframed = (!first && misframed_q) || in_misframed;

  rtlfft_counter #(
      .BITS(BITS),
      .ANY_TOP(ANY_LENGTH)
  ) u_position (
      .clk,
      .rst,
      .step (accepted && !in_prefix),
      .top  (last_position),
      .count(position)
  );

  always_ff @(posedge clk) begin
    if (rst) first <= 1'b1;
    else if (accepted) first <= last;
    if (accepted) misframed_q <= misframed;
  end
endmodule
