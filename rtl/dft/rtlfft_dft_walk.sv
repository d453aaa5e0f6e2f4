// Walks through one pass, with one leg of a butterfly on each cycle. It gives each leg's address, and the exponent of
// its twiddle in each lane.
//
// The pass is one step of decimation in time, in place. A block has `span` butterflies, on neighbouring columns. The
// butterfly for bin k of the smaller transforms has leg l multiplied by W^(k * l). Only the digits of the pass's own
// prime count in k, and for radix 3 the lane is the lowest of those.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_dft_walk #(
    parameter int BITS          = 11,
    parameter int EXPONENT_BITS = 10
) (
    input wire clk,
    input wire rst,

    // These are from the tables, and hold from before `start`.
    input wire [BITS-1:0] last_column,
    input wire [2:0] last_leg,
    input wire [BITS-1:0] span,
    input wire [BITS-1:0] alike,
    input wire [EXPONENT_BITS-1:0] column_unit,
    input wire [EXPONENT_BITS-1:0] lane_unit,

    input wire start,  // the first leg comes on the next cycle
    output logic valid_q,
    output logic [2:0] leg_q,
    output logic [BITS-1:0] base_q,  // the address of leg 0
    output logic [BITS-1:0] address_q,
    output logic [3*EXPONENT_BITS-1:0] exponents
);
  logic is_last_leg_q, ends_block_q, ends_alike_q;
  logic [BITS-1:0] in_block_q, in_alike_q;  // these count butterflies from 1
  logic [BITS-1:0] next_base;

  assign next_base = (ends_block_q ? address_q : base_q) + 1'b1;

  always_ff @(posedge clk) begin
    valid_q <= !rst && (start || (valid_q && address_q != last_column));

    // A butterfly has at least two legs, so these are ready for its last.
    is_last_leg_q <= valid_q && leg_q + 1'b1 == last_leg;
    {ends_block_q, ends_alike_q} <= {in_block_q == span, in_alike_q == alike};

    if (!valid_q) begin
      {leg_q, base_q, address_q} <= '0;
      {in_block_q, in_alike_q}   <= {2{BITS'(1'b1)}};
    end else if (!is_last_leg_q) begin
      {leg_q, address_q} <= {leg_q + 1'b1, address_q + span};
    end else begin
      {leg_q, base_q, address_q} <= {3'd0, next_base, next_base};
      in_block_q <= ends_block_q ? BITS'(1'b1) : in_block_q + 1'b1;
      in_alike_q <= ends_alike_q ? BITS'(1'b1) : in_alike_q + 1'b1;
    end
  end

  genvar lane;
  generate
    for (lane = 0; lane < 3; lane++) begin : g_lane
      logic [EXPONENT_BITS-1:0] k_q, exponent_q;

      always_ff @(posedge clk) begin
        if (!valid_q || (is_last_leg_q && ends_block_q)) k_q <= lane == 0 ? '0 : lane_unit << lane / 2;
        else if (is_last_leg_q && ends_alike_q) k_q <= k_q + column_unit;
        exponent_q <= !valid_q || is_last_leg_q ? '0 : exponent_q + k_q;
      end
      assign exponents[lane*EXPONENT_BITS+:EXPONENT_BITS] = exponent_q;
    end
  endgenerate
endmodule
