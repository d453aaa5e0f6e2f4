// Steers the three lanes' butterflies, and gives the address of each result.
//
// A butterfly of R legs has R slots. They make the sums a[0], a[1], b[1], a[2] and b[2] of rtlfft_dft_butterfly in turn,
// which give the results 0, 1, R - 1, 2 and 3. A slot's cycles count from the one on which the last leg comes.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_dft_control #(
    parameter int BITS          = 11,
    parameter int TWIDDLE_WIDTH = 18
) (
    input wire clk,
    input wire rst,

    input wire [2:0] last_leg,  // this and the next hold for the whole pass
    input wire [BITS-1:0] span,

    // These are a cycle ahead of the leg's samples.
    input wire in_valid,
    input wire [2:0] leg,
    input wire [BITS-1:0] base,

    output logic legs_valid_q,
    output logic [3:0] take_q,  // the samples are this leg, and not the last
    output logic [1:0] load_q,  // the last leg is here, or was a cycle ago
    output logic [7:1] is_b_q,  // bit n: the slot that is on its cycle n makes a b
    output logic [2*TWIDDLE_WIDTH-1:0] factors,  // the first pair's on a slot's cycle 0, and the second's on cycle 1

    output logic write,  // this and the next two go with a lane's results
    output logic write_last,
    output logic [BITS-1:0] write_address
);
  localparam int RESULT_CYCLE = rtlfft_pkg::DFT_RESULT_LATENCY;

  logic is_last, slot_valid_q, next_write;
  logic [2:0] slot_q, digit_q;
  logic [BITS-1:0] base_q, later_base_q, address;
  logic [2*BITS-1:0] terms_q;
  logic [32*2*TWIDDLE_WIDTH-1:0] table_of_factors;
  logic [TWIDDLE_WIDTH-1:0] first_factor, second_factor, second_factor_q;

  assign is_last = in_valid && leg == last_leg;
  assign address = terms_q[BITS+:BITS] + terms_q[0+:BITS];
  assign factors = {second_factor_q, first_factor};
  assign write_last = write && !next_write;  // a pass has no gap

  always_ff @(posedge clk) begin
    {legs_valid_q, load_q} <= {in_valid, load_q[0], is_last};
    take_q <= is_last ? '0 : 4'b0001 << leg;

    slot_valid_q <= !rst && (is_last || (slot_valid_q && slot_q != last_leg));
    slot_q <= is_last ? '0 : slot_q + 1'b1;
    is_b_q <= {is_b_q[6:1], slot_valid_q && (slot_q == 3'd2 || slot_q == 3'd4)};
    second_factor_q <= second_factor;

    // The address is base + digit * span.
    if (is_last) base_q <= base;
    {digit_q, later_base_q} <= {slot_q == 3'd2 ? last_leg : slot_q > 3'd2 ? slot_q - 1'b1 : slot_q, base_q};
    terms_q[BITS+:BITS] <= later_base_q + (digit_q[0] ? span : '0);
    terms_q[0+:BITS] <= digit_q[2] ? BITS'({span, 2'b00}) : digit_q[1] ? BITS'({span, 1'b0}) : '0;
    write <= !rst && next_write;
  end

  genvar row, pair;
  generate
    for (row = 0; row < 32; row++) begin : g_row
      localparam int RADIX = row < 8 ? 5 : row / 8 + 1, SLOT = row % 8, K = (SLOT + 1) / 2;

      for (pair = 1; pair <= 2; pair++) begin : g_pair
        localparam int COSINE = rtlfft_twiddle_pkg::twiddle_re(RADIX, pair * K, TWIDDLE_WIDTH);
        localparam int SINE = rtlfft_twiddle_pkg::twiddle_im(RADIX, -pair * K, TWIDDLE_WIDTH);
        // An unused slot inverts the 1.0. With a constant bit, Yosys would leave the register out of the DSP block.
        localparam int FACTOR = SLOT == 7 ? ~(1 << (TWIDDLE_WIDTH - 2)) : SLOT == 2 || SLOT == 4 ? SINE : COSINE;

        assign table_of_factors[(2*row+pair-1)*TWIDDLE_WIDTH+:TWIDDLE_WIDTH] = FACTOR[TWIDDLE_WIDTH-1:0];
      end
    end
  endgenerate

  // verilog_format: off  (one line for each)
  rtlfft_logic_rom #(.ADDRESS_BITS(5), .WIDTH(2 * TWIDDLE_WIDTH))
      u_factors (.entries(table_of_factors), .address({last_leg[1:0], slot_q}), .entry({second_factor, first_factor}));
  rtlfft_valid_delay #(.DEPTH(RESULT_CYCLE - 1)) u_write (.clk, .rst, .en(1'b1), .in(slot_valid_q), .out(next_write));
  rtlfft_delay #(.WIDTH(BITS), .DEPTH(RESULT_CYCLE - 2)) u_address (.clk, .en(1'b1), .in(address), .out(write_address));
  // verilog_format: on
endmodule
