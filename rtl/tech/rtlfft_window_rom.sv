// A window's values, or one tap of a filter bank's, for the LANES samples of each beat. Data follows its address by one
// cycle.
// For tools that ignore `initial`, `rtlfft export --name` writes this module as a `case`.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_window_rom #(
    parameter int WINDOW       = 1,
    parameter int POINTS       = 1024,
    parameter int LANES        = 1,
    parameter int ADDRESS_BITS = 9,
    parameter int WIDTH        = 18,
    parameter int TAPS         = 1,
    parameter int TAP          = 0
) (
    input  wire                     clk,
    input  wire                     en,
    input  wire  [ADDRESS_BITS-1:0] address,
    output logic [ LANES*WIDTH-1:0] values
);
  localparam int ROWS = 1 << ADDRESS_BITS;
  localparam int RUN = rtlfft_window_pkg::RUN;
  localparam int COUNT = rtlfft_math_pkg::min(ROWS * LANES, RUN);
  localparam int CIRCLE = rtlfft_window_pkg::circle(WINDOW, TAPS * POINTS);
  localparam int ROW = LANES * WIDTH;
  localparam int WORD = ROW + rtlfft_tech_pkg::spare_columns(ROWS, 1);

  logic [WORD-1:0] rows  [ROWS];
  /* verilator lint_off UNUSEDSIGNAL */  // the spare columns
  logic [WORD-1:0] row_q;
  /* verilator lint_on UNUSEDSIGNAL */

  function automatic logic [RUN*WIDTH-1:0] narrowed(input logic [RUN*32-1:0] run);
    int k;
    for (k = 0; k < RUN; k = k + 1) narrowed[k*WIDTH+:WIDTH] = run[k*32+:WIDTH];
  endfunction

  // In runs, as in rtlfft_twiddle_rom.
  genvar first;
  generate
    for (first = 0; first < ROWS * LANES; first = first + COUNT) begin : g_run
      localparam int FIRST = TAP * POINTS + first;
      localparam logic [RUN*64-1:0] TWIDDLES = rtlfft_twiddle_pkg::twiddles(CIRCLE, 1, FIRST, COUNT, 32);
      localparam logic [RUN*32-1:0] WIDE = rtlfft_window_pkg::values(
          WINDOW, POINTS, TAPS, FIRST, TWIDDLES, COUNT, WIDTH
      );
      localparam logic [RUN*WIDTH-1:0] VALUES = narrowed(WIDE);
      initial
        for (int k = 0; k < COUNT / LANES; k++)
          rows[first/LANES+k] = WORD'({{15{k[0] ^ (first / COUNT % 2 == 1)}}, VALUES[k*ROW+:ROW]});
    end
  endgenerate

  always_ff @(posedge clk) if (en) row_q <= rows[address];
  assign values = row_q[ROW-1:0];
endmodule
