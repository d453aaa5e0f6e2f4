// The lane and the address of each bin in turn, by the Chinese remainder theorem.
//
// Bin k has a digit for each prime, which is k modulo that prime's power in the size. So all three digits count on
// every step. The lowest part of the digit of 3 is the lane.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_dft_bins #(
    parameter int BITS = 11
) (
    input wire clk,
    input wire rst,
    input wire step,

    // These are from rtlfft_dft_size_table.
    input wire [  BITS-1:0] five_weight,
    input wire [  BITS-1:0] two_weight,
    input wire [3*BITS-1:0] last_digits,

    output logic last,
    output logic [1:0] lane_q,
    output logic [BITS-1:0] address
);
  logic [2:0] at_last;
  logic [BITS-1:0] three_q, five_q, two_q;  // each is a digit times its weight

  assign at_last = {
    two_q == last_digits[2*BITS+:BITS], five_q == last_digits[BITS+:BITS], three_q == last_digits[0+:BITS]
  };
  assign last = lane_q[1] && &at_last;
  assign address = three_q + five_q + two_q;

  always_ff @(posedge clk)
    if (rst) begin
      {lane_q, three_q, five_q, two_q} <= '0;
    end else if (step) begin
      lane_q <= {lane_q[0], lane_q == 0};
      if (lane_q[1]) three_q <= at_last[0] ? '0 : three_q + 1'b1;
      five_q <= at_last[1] ? '0 : five_q + five_weight;
      two_q  <= at_last[2] ? '0 : two_q + two_weight;
    end
endmodule
