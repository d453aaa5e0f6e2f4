// The input port of every core: accepts beats, counts them into frames, and checks tlast.
// Its outputs describe the beat that is on the port now.
//
// Exchanging real and imaginary parts before and after a forward transform makes it an inverse
// one. The first exchange happens here, so no core's arithmetic knows the direction.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_axis_in #(
    parameter int LANES      = 1,   // samples in a beat
    parameter int WIDTH      = 16,  // bits in each part
    parameter int COUNT_BITS = 1,
    parameter bit ANY_LENGTH = 0    // 0: a frame's beats number a power of two
) (
    input  wire                                          clk,
    input  wire                                          rst,
    input  wire                                          s_axis_tvalid,
    output logic                                         s_axis_tready,
    /* verilator lint_off UNUSEDSIGNAL */  // padding is ignored
    input  wire  [LANES*2*rtlfft_pkg::padded(WIDTH)-1:0] s_axis_tdata,
    /* verilator lint_on UNUSEDSIGNAL */
    input  wire                                          s_axis_tlast,
    input  wire                                          wants_inverse,  // read on a first beat
    input  wire                                          has_room,       // the core can take a beat
    input  wire                                          in_prefix,      // the beat has no position
    input  wire  [                       COUNT_BITS-1:0] last_position,
    output logic                                         accepted,
    output logic                                         first,
    output logic                                         last,
    output logic [                       COUNT_BITS-1:0] position,       // within the frame
    output logic                                         inverse,
    output logic                                         misframed,      // a tlast was wrong, up to here
    output logic [                    LANES*2*WIDTH-1:0] samples
);
  localparam int SLOT = rtlfft_pkg::padded(WIDTH);

  logic awake_q, inverse_q, misframed_q;

  assign s_axis_tready = awake_q && has_room;
  assign accepted = s_axis_tvalid && s_axis_tready;
  assign last = position == last_position;
  assign inverse = first ? wants_inverse : inverse_q;
  assign misframed = (!first && misframed_q) || s_axis_tlast != last;

  rtlfft_counter #(
      .BITS(COUNT_BITS),
      .ANY_TOP(ANY_LENGTH)
  ) u_position (
      .clk,
      .rst,
      .step (accepted && !in_prefix),
      .top  (last_position),
      .count(position)
  );

  always_ff @(posedge clk) begin
    awake_q <= !rst;
    if (rst) first <= 1'b1;
    else if (accepted) first <= last;
    if (accepted) {inverse_q, misframed_q} <= {inverse, misframed};
  end

  function automatic logic [LANES*2*WIDTH-1:0] unpack(input logic [LANES*2*SLOT-1:0] tdata, input logic exchange);
    for (int part = 0; part < 2 * LANES; part++)
    unpack[part*WIDTH+:WIDTH] = exchange ? tdata[(part^1)*SLOT+:WIDTH] : tdata[part*SLOT+:WIDTH];
  endfunction

  assign samples = unpack(s_axis_tdata, inverse);
endmodule
