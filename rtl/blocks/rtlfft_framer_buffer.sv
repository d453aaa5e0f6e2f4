// Cuts a stream of beats into frames that start HOP beats apart, and gives each frame's beat for every tap.
//
//   in --> ring of two frames --+--> one frame --+--> one frame --+
//                               |                |                |
//                             newest           older            oldest
//
// The first HOP beats of a frame are those that a tap will not need again, and that the next older tap will. So each
// takes the place of the beat that the older tap has just read. After a reset, TAPS - 1 frames with no overlap and no
// output fill the older taps.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_framer_buffer #(
    parameter int LOG2_BEATS = 10,    // in a frame
    parameter int BITS       = 10,    // of a position: that, and at least 1
    parameter int HOP        = 1024,  // in beats
    parameter int TAPS       = 1,
    parameter int GROUP      = 1,     // as in rtlfft_window_sum
    parameter int WIDTH      = 32     // of a beat
) (
    input wire clk,
    input wire rst,

    input wire in_valid,  // only while in_ready
    output logic in_ready,
    input wire [WIDTH-1:0] in,

    input wire step,  // the beat below is taken
    output logic out_valid,
    output logic [BITS-1:0] out_position,
    output logic [TAPS*WIDTH-1:0] out  // as rtlfft_window takes it
);
  localparam int BEATS = 1 << LOG2_BEATS, LAST = BEATS - 1;
  localparam int RING_BITS = LOG2_BEATS + 1;
  localparam int TO_NEXT_FRAME = HOP - LAST, LAST_LEAVING = HOP - 1, LAST_TAP = TAPS - 1;

  logic first, last, reading, read, leaves, filling, within_hop_q, unused_misframed;
  logic [3:0] filled_q;
  logic [BITS-1:0] position;
  logic [RING_BITS-1:0] write_address_q, read_address_q;
  logic [RING_BITS:0] held_q;  // the beats in the ring that are still needed

  assign in_ready = !held_q[RING_BITS];
  assign reading = !first || held_q[RING_BITS-:2] != 0;
  assign read = step && reading;
  assign filling = TAPS > 1 && filled_q != LAST_TAP[3:0];
  assign leaves = reading && (HOP == BEATS || within_hop_q || filling);

  rtlfft_frame_counter #(
      .BITS(BITS)
  ) u_counter (
      .clk,
      .rst,
      .accepted(read),
      .in_prefix(1'b0),
      .in_misframed(1'b0),
      .last_position(LAST[BITS-1:0]),
      .first,
      .last,
      .position,
      .misframed(unused_misframed)
  );

  always_ff @(posedge clk) begin
    if (rst) begin
      {write_address_q, read_address_q, held_q, filled_q, out_valid} <= '0;
      within_hop_q <= 1'b1;
    end else begin
      if (in_valid) write_address_q <= write_address_q + 1'b1;
      if (in_valid != (step && leaves)) held_q <= held_q + {{RING_BITS{!in_valid}}, 1'b1};
      if (read) begin
        read_address_q <= read_address_q + (last && !filling ? TO_NEXT_FRAME[RING_BITS-1:0] : RING_BITS'(1'b1));
        within_hop_q   <= last || (within_hop_q && position != LAST_LEAVING[BITS-1:0]);
      end
      if (read && last && filling) filled_q <= filled_q + 1'b1;
      if (step) out_valid <= reading && !filling;
    end
    if (step) out_position <= position;
  end

  rtlfft_ram #(
      .ADDRESS_BITS(RING_BITS),
      .WIDTH(WIDTH)
  ) u_ring (
      .clk,
      .write(in_valid),
      .write_address(write_address_q),
      .write_data(in),
      .read,
      .read_address(read_address_q),
      .read_data(out[WIDTH-1:0])
  );

  genvar age;
  generate
    if (TAPS > 1) begin : g_filter_bank
      wire [BITS+1:0] accesses[TAPS];

      assign accesses[0] = {reading, leaves, read_address_q[BITS-1:0]};

      for (age = 1; age < TAPS; age++) begin : g_tap
        rtlfft_framer_tap #(
            .LOG2_BEATS(LOG2_BEATS),
            .BITS(BITS),
            .LAG(age % GROUP == 0 ? 1 : 0),
            .WIDTH(WIDTH)
        ) u_tap (
            .clk,
            .step,
            .newer_access(accesses[age-1]),
            .newer(out[(age-1)*WIDTH+:WIDTH]),
            .access(accesses[age]),
            .out(out[age*WIDTH+:WIDTH])
        );
      end
    end
  endgenerate
endmodule
