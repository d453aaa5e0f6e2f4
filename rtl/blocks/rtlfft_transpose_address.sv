// The addresses of one matrix after another, for rtlfft_transpose_core.
//
// Word i of a matrix is at i * stride, modulo M - 1, where the matrix has M = 2^BITS words. The stride is a power of
// two, and the modulus is a carry from the top bit back into the lowest. After each matrix the stride is multiplied
// by 2^TURN. The channels of one word have neighbouring addresses.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_transpose_address #(
    parameter int BITS          = 14,
    parameter int LOG2_CHANNELS = 0,
    parameter int TURN          = 8,
    parameter int LOG2_STRIDE   = 0    // after a reset
) (
    input wire clk,
    input wire rst,
    input wire step,
    output logic last,  // of its matrix
    output logic [BITS+LOG2_CHANNELS-1:0] address
);
  localparam int CHANNEL_BITS = rtlfft_math_pkg::max(LOG2_CHANNELS, 1), LAST_CHANNEL = (1 << LOG2_CHANNELS) - 1;

  logic last_channel, carry;
  logic [CHANNEL_BITS-1:0] channel;
  logic [BITS-1:0] word_q, stride_q, sum;

  assign last_channel = channel == LAST_CHANNEL[CHANNEL_BITS-1:0];
  assign last = last_channel && &word_q;
  assign address = (BITS + LOG2_CHANNELS)'({word_q, channel} >> (CHANNEL_BITS - LOG2_CHANNELS));
  assign {carry, sum} = {1'b0, word_q} + {1'b0, stride_q};

  rtlfft_counter #(
      .BITS(CHANNEL_BITS)
  ) u_channel (
      .top  (LAST_CHANNEL[CHANNEL_BITS-1:0]),
      .count(channel),
      .*
  );

  always_ff @(posedge clk) begin
    if (rst || (step && last)) word_q <= '0;
    else if (step && last_channel) word_q <= sum + BITS'(carry);

    if (rst) stride_q <= BITS'(1'b1) << LOG2_STRIDE;
    else if (step && last) stride_q <= {stride_q[BITS-TURN-1:0], stride_q[BITS-1-:TURN]};
  end
endmodule
