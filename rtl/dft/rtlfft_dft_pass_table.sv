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
  localparam int PASSES = rtlfft_dft_pkg::MOST_PASSES, PASS_BITS = rtlfft_dft_pkg::PASS_BITS;
  localparam int ROW = 7 + 3 * BITS + 2 * EXPONENT_BITS;
  localparam int OF_TWO = rtlfft_dft_pkg::largest_circle(POINTS, 2);
  localparam int OF_THREE = rtlfft_dft_pkg::largest_circle(POINTS, 3);
  localparam int OF_FIVE = rtlfft_dft_pkg::largest_circle(POINTS, 5);
  localparam logic [rtlfft_dft_pkg::MOST_SIZES*16-1:0] SIZES = rtlfft_dft_pkg::sizes(POINTS);

  function automatic logic [PASSES*ROW-1:0] rows_of(input int own_size, input logic [PASSES*PASS_BITS-1:0] plan);
    /* verilator lint_off UNUSEDSIGNAL */  // each field takes only the bits that it needs
    int p, radix, between, circle, step, unit, growth, same, thirds, columns;
    /* verilator lint_on UNUSEDSIGNAL */
    rows_of = '0;
    p = 0;
    between = 1;
    while (3 * between < own_size) begin
      radix = plan[p*PASS_BITS+:32];
      circle = plan[p*PASS_BITS+32+:32];
      step = plan[p*PASS_BITS+64+:32];
      unit = (radix == 3 ? OF_THREE : radix == 5 ? OF_FIVE : OF_TWO) / circle;
      growth = 3 * between * radix == own_size ? 0 : $clog2(3 * between * radix) - $clog2(3 * between);
      same = radix == 3 ? 1 : between * radix / circle;
      thirds = 3 * step / own_size;
      columns = step % (own_size / 3);
      rows_of[p*ROW+:BITS+2] = {thirds[1:0], columns[BITS-1:0]};
      rows_of[p*ROW+BITS+2+:EXPONENT_BITS] = radix == 3 ? unit[EXPONENT_BITS-1:0] : '0;
      if (radix == 3) unit = 3 * unit;
      rows_of[p*ROW+BITS+2+EXPONENT_BITS+:EXPONENT_BITS] = unit[EXPONENT_BITS-1:0];
      rows_of[(p+1)*ROW-2*BITS-5+:2*BITS+5] = {radix[2:0] - 3'd1, growth[1:0], between[BITS-1:0], same[BITS-1:0]};
      between = between * radix;
      p = p + 1;
    end
  endfunction

  logic [(PASSES*ROW<<NUMBER_BITS)-1:0] rows;
  logic [PASSES*ROW-1:0] of_size;
  logic [ROW-1:0] row;

  genvar s;
  generate
    for (s = 0; s < 1 << NUMBER_BITS; s++) begin : g_size
      localparam int SIZE = {16'd0, SIZES[s*16+:16]};
      localparam logic [PASSES*PASS_BITS-1:0] PLAN = rtlfft_dft_pkg::plan(SIZE);
      localparam logic [PASSES*ROW-1:0] ROWS = rows_of(SIZE, PLAN);

      assign rows[s*PASSES*ROW+:PASSES*ROW] = ROWS;
    end
  endgenerate

  // verilog_format: off  (one line for each half of the address)
  rtlfft_logic_rom #(.ADDRESS_BITS(NUMBER_BITS), .WIDTH(PASSES * ROW))
      u_size (.entries(rows), .address(number), .entry(of_size));
  rtlfft_logic_rom #(.ADDRESS_BITS(3), .WIDTH(ROW)) u_pass (.entries(of_size), .address(pass), .entry(row));
  // verilog_format: on

  always_ff @(posedge clk) {last_leg, drop, span, alike, column_unit, lane_unit, input_step} <= row;
endmodule
