// Counts through the input in the order of the first pass. A sample's index is third * columns + column.
//
// It has a digit for each pass. The first digit that does not start again says what the index moves by.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_dft_order #(
    parameter int POINTS      = 3240,
    parameter int NUMBER_BITS = 6,
    parameter int BITS        = 11
) (
    input wire clk,
    input wire rst,

    // These hold from `start` to `last`.
    input wire [NUMBER_BITS-1:0] number,
    input wire [BITS-1:0] last_column,
    input wire [3*rtlfft_dft_pkg::MOST_PASSES-1:0] last_legs,

    input wire start,  // index 0 comes four cycles later, and another on each cycle after that
    output logic valid,
    output logic last,
    output logic [1:0] third_q,
    output logic [BITS-1:0] column_q
);
  localparam int DIGITS = rtlfft_dft_pkg::MOST_PASSES, STEP_CYCLES = 3;
  localparam int EXPONENT_BITS = rtlfft_dft_pkg::exponent_bits(POINTS);

  logic counting_q, step_valid, carry;
  logic [DIGITS-1:0] at_last;
  logic [2:0] moving_q, thirds;
  logic [BITS+1:0] step, step_q;
  logic [BITS:0] wrapping_step_q, wrapped;
  logic [2*BITS+4:0] unused_fields;
  logic [EXPONENT_BITS-1:0] unused_column_unit, unused_lane_unit;

  function automatic logic [2:0] lowest_zero(input logic [DIGITS-1:0] bits);
    lowest_zero = '0;
    for (int d = DIGITS - 1; d >= 0; d--) if (!bits[d]) lowest_zero = 3'(d);
  endfunction

  genvar d;
  generate
    for (d = 0; d < DIGITS; d++) begin : g_digit
      localparam logic [DIGITS-1:0] THIS_AND_LATER = {DIGITS{1'b1}} << d;

      logic [2:0] digit_q;

      assign at_last[d] = digit_q == last_legs[3*d+:3];

      always_ff @(posedge clk)
        if (!counting_q) digit_q <= '0;
        else if (&(at_last | THIS_AND_LATER)) digit_q <= at_last[d] ? '0 : digit_q + 1'b1;
    end
  endgenerate

  rtlfft_dft_pass_table #(
      .POINTS(POINTS),
      .NUMBER_BITS(NUMBER_BITS),
      .BITS(BITS),
      .EXPONENT_BITS(EXPONENT_BITS)
  ) u_table (
      .clk,
      .number,
      .pass(moving_q),
      .last_leg(unused_fields[2:0]),
      .drop(unused_fields[4:3]),
      .span(unused_fields[5+:BITS]),
      .alike(unused_fields[5+BITS+:BITS]),
      .column_unit(unused_column_unit),
      .lane_unit(unused_lane_unit),
      .input_step(step)
  );
  rtlfft_valid_delay #(
      .DEPTH(STEP_CYCLES - 1)
  ) u_valid (
      .clk,
      .rst,
      .en (1'b1),
      .in (counting_q),
      .out(step_valid)
  );

  assign last = valid && !step_valid;
  assign wrapped = {1'b0, column_q} + wrapping_step_q;
  assign carry = !wrapped[BITS];
  assign thirds = {1'b0, third_q} + {1'b0, step_q[BITS+:2]} + {2'b00, carry};

  always_ff @(posedge clk) begin
    counting_q <= !rst && (start || (counting_q && !(&at_last)));
    valid <= !rst && step_valid;

    moving_q <= lowest_zero(at_last);
    {step_q, wrapping_step_q} <= {step, {1'b0, step[BITS-1:0]} + ~{1'b0, last_column}};
    if (!valid) {third_q, column_q} <= '0;
    else begin
      third_q  <= thirds > 3'd2 ? thirds[1:0] + 1'b1 : thirds[1:0];
      column_q <= carry ? wrapped[BITS-1:0] : column_q + step_q[BITS-1:0];
    end
  end
endmodule
