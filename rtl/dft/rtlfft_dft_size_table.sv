// What the core needs to know about a size, a cycle after its number. Each user needs only a part of it.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_dft_size_table #(
    parameter int POINTS      = 3240,
    parameter int NUMBER_BITS = 6,
    parameter int BITS        = 11     // of a column's address
) (
    input wire clk,
    input wire [NUMBER_BITS-1:0] number,

    output logic [BITS-1:0] last_column,  // a column is one sample of each lane
    output logic [2:0] last_pass,
    output logic [3*rtlfft_dft_pkg::MOST_PASSES-1:0] last_legs,  // each pass's radix less 1, with the first lowest
    output logic [3:0] halvings,
    // A bin's address has a digit for each prime. The digit of 3 weighs 1, and these are the other weights.
    output logic [BITS-1:0] five_weight,
    output logic [BITS-1:0] two_weight,
    output logic [3*BITS-1:0] last_digits  // the largest that the digits of 3, 5 and 2 add, from the low bits up
);
  localparam int PASSES = rtlfft_dft_pkg::MOST_PASSES, PASS_BITS = rtlfft_dft_pkg::PASS_BITS;
  localparam int ROW = 6 * BITS + 7 + 3 * PASSES;
  localparam logic [rtlfft_dft_pkg::MOST_SIZES*16-1:0] SIZES = rtlfft_dft_pkg::sizes(POINTS);

  // {last_legs, last_pass}
  function automatic logic [3*PASSES+2:0] radices(input logic [PASSES*PASS_BITS-1:0] plan);
    int pass;
    radices = '0;
    pass = 0;
    while (pass < PASSES) begin
      if (plan[pass*PASS_BITS+:3] != 0) begin
        radices[3*pass+3+:3] = plan[pass*PASS_BITS+:3] - 3'd1;
        radices[2:0] = pass[2:0];
      end
      pass = pass + 1;
    end
  endfunction

  logic [(ROW<<NUMBER_BITS)-1:0] rows;
  logic [ROW-1:0] row;

  genvar s;
  generate
    for (s = 0; s < 1 << NUMBER_BITS; s++) begin : g_size
      localparam int SIZE = SIZES[s*16+:16] == 0 ? POINTS : {16'd0, SIZES[s*16+:16]};
      localparam int LAST_COLUMN = SIZE / 3 - 1;
      localparam logic [PASSES*PASS_BITS-1:0] PLAN = rtlfft_dft_pkg::plan(SIZE);
      localparam logic [3*PASSES+2:0] RADICES = radices(PLAN);
      localparam int HALVINGS = $clog2(POINTS) - $clog2(SIZE);
      localparam int FIVE = rtlfft_mixed_pkg::circle(SIZE, 3) / 3, TWO = FIVE * rtlfft_mixed_pkg::circle(SIZE, 5);
      localparam int LAST_THREE = FIVE - 1, LAST_FIVE = TWO - FIVE, LAST_TWO = SIZE / 3 - TWO;

      assign rows[s*ROW+:3*BITS] = {LAST_TWO[BITS-1:0], LAST_FIVE[BITS-1:0], LAST_THREE[BITS-1:0]};
      assign rows[s*ROW+3*BITS+:3*BITS] = {LAST_COLUMN[BITS-1:0], FIVE[BITS-1:0], TWO[BITS-1:0]};
      assign rows[s*ROW+6*BITS+:7+3*PASSES] = {RADICES, HALVINGS[3:0]};
    end
  endgenerate

  rtlfft_logic_rom #(
      .ADDRESS_BITS(NUMBER_BITS),
      .WIDTH(ROW)
  ) u_rom (
      .entries(rows),
      .address(number),
      .entry  (row)
  );

  always_ff @(posedge clk) {last_legs, last_pass, halvings, last_column, five_weight, two_weight, last_digits} <= row;
endmodule
