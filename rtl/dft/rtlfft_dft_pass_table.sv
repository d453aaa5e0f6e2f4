// What the core needs to know about one pass of one size, a cycle later. Each user needs only a part of it.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_dft_pass_table #(
    parameter int POINTS        = 3240,
    parameter int NUMBER_BITS   = 6,
    parameter int BITS          = 11,    // of a column's address
    parameter int EXPONENT_BITS = 10
) (
    input wire clk,
    input wire [NUMBER_BITS-1:0] number,
    input wire [2:0] pass,

    output logic [2:0] last_leg,  // the radix less 1
    output logic [1:0] drop,  // the bits of growth that its results lose
    output logic [BITS-1:0] span,  // the columns from one leg to the next
    output logic [BITS-1:0] alike,  // the neighbouring butterflies that have the same twiddles
    // What leg 1's exponent moves by from those butterflies to the next, and with radix 3 from one lane to the next.
    output logic [EXPONENT_BITS-1:0] column_unit,
    output logic [EXPONENT_BITS-1:0] lane_unit,
    output logic [BITS+1:0] input_step  // {thirds of the frame, columns}
);
  localparam int PASSES = rtlfft_dft_pkg::MOST_PASSES, ROW = 7 + 3 * BITS + 2 * EXPONENT_BITS;
  localparam logic [rtlfft_dft_pkg::MOST_SIZES*16-1:0] SIZES = rtlfft_dft_pkg::sizes(POINTS);

  wire [ROW-1:0] of_pass[PASSES];

  genvar p, s;
  generate
    for (p = 0; p < PASSES; p++) begin : g_pass
      logic [(ROW<<NUMBER_BITS)-1:0] rows;

      for (s = 0; s < 1 << NUMBER_BITS; s++) begin : g_size
        localparam int SIZE = {16'd0, SIZES[s*16+:16]}, RADIX = rtlfft_dft_pkg::radix(SIZE, p);

        if (RADIX == 1) begin : g_unused
          assign rows[s*ROW+:ROW] = '0;
        end else begin : g_used
          localparam int SPAN = rtlfft_dft_pkg::span(SIZE, p), CIRCLE = rtlfft_dft_pkg::circle(SIZE, p);
          localparam int LAST_LEG = RADIX - 1, ALIKE = RADIX == 3 ? 1 : SPAN * RADIX / CIRCLE;
          localparam int DROP = 3 * SPAN * RADIX == SIZE ? 0 : $clog2(3 * SPAN * RADIX) - $clog2(3 * SPAN);
          localparam int UNIT = rtlfft_dft_pkg::largest_circle(POINTS, RADIX == 4 ? 2 : RADIX) / CIRCLE;
          localparam int COLUMN_UNIT = RADIX == 3 ? 3 * UNIT : UNIT, LANE_UNIT = RADIX == 3 ? UNIT : 0;
          localparam int STEP = rtlfft_dft_pkg::input_step(SIZE, p);
          localparam int THIRDS = STEP / (SIZE / 3), COLUMNS = STEP % (SIZE / 3);

          assign rows[s*ROW+:BITS+2] = {THIRDS[1:0], COLUMNS[BITS-1:0]};
          assign rows[s*ROW+BITS+2+:2*EXPONENT_BITS] = {COLUMN_UNIT[EXPONENT_BITS-1:0], LANE_UNIT[EXPONENT_BITS-1:0]};
          assign rows[(s+1)*ROW-1-:2*BITS+5] = {LAST_LEG[2:0], DROP[1:0], SPAN[BITS-1:0], ALIKE[BITS-1:0]};
        end
      end

      rtlfft_logic_rom #(
          .ADDRESS_BITS(NUMBER_BITS),
          .WIDTH(ROW)
      ) u_rom (
          .entries(rows),
          .address(number),
          .entry  (of_pass[p])
      );
    end
  endgenerate

  always_ff @(posedge clk) {last_leg, drop, span, alike, column_unit, lane_unit, input_step} <= of_pass[pass];
endmodule
