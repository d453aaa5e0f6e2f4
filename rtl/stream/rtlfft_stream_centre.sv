// Centres DC, by changing the order in which the reorder memory is read.
//
// A centred frame is read with the top bit of the bin flipped. The next frame must be written in that
// same order, and reading it reverses the bits, so the flip comes back at the bottom, and so on.
// Each output is a mask, to XOR with a sample's number {position, lane}.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_stream_centre #(
    parameter int BITS          = 10,  // of a sample's number
    parameter int LOG2_CHANNELS = 0
) (
    input  wire             clk,
    input  wire             rst,
    input  wire             en,
    input  wire  [BITS-1:0] last_number,
    input  wire             centred,      // the frame that is being written
    input  wire             written,      // its last beat is written now
    input  wire             start,        // reading it starts
    output logic [BITS-1:0] write_flips,
    output logic [BITS-1:0] read_flips,
    output logic [BITS-1:0] bin_flips     // give the bin that is read
);
  logic [1:0] next, write_q, read_q;  // {top, bottom}
  logic centred_q;

  function automatic logic [BITS-1:0] mask(input logic [1:0] flips, input logic [BITS-1:0] all);
    mask = (flips[1] ? all & ~BITS'({1'b0, all} >> 1) : '0) ^ (BITS'(flips[0]) << LOG2_CHANNELS);
  endfunction

  assign next = {write_q[0] ^ centred, write_q[1]};
  assign write_flips = mask(write_q, last_number);
  assign read_flips = mask(read_q, last_number);
  assign bin_flips = mask({centred_q, 1'b0}, last_number);

  always_ff @(posedge clk) begin
    if (rst) write_q <= '0;
    else if (en && written) write_q <= next;
    if (en && start) {read_q, centred_q} <= {next, centred};
  end
endmodule
