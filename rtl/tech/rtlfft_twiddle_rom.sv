// A table of W^(STEP*address) on a circle of POINTS points. Data follows its address by one cycle.
// For tools that ignore `initial`, `rtlfft export --name` writes this module as a `case`.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_twiddle_rom #(
    parameter int POINTS       = 1024,
    parameter int ADDRESS_BITS = 7,
    parameter int STEP         = 1,
    parameter int WIDTH        = 18
) (
    input  wire                     clk,
    input  wire                     en,
    input  wire  [ADDRESS_BITS-1:0] address,
    output logic [     2*WIDTH-1:0] twiddle
);
  localparam int ENTRIES = 1 << ADDRESS_BITS;
  localparam int RUN = rtlfft_twiddle_pkg::RUN;
  localparam int COUNT = rtlfft_math_pkg::min(ENTRIES, RUN);

  // In the first eighth of the circle only the fractions need storing. A cosine is then at least a half, or else is 1.
  localparam bit EIGHTH = STEP == -1 && 8 * ENTRIES == POINTS;
  localparam int COMPONENT = EIGHTH ? WIDTH - 2 : WIDTH;
  localparam int SPARE = rtlfft_tech_pkg::spare_columns(ENTRIES, EIGHTH ? 2 * COMPONENT : 1);
  localparam int WORD = 2 * COMPONENT + SPARE;

  logic [WORD-1:0] entries [ENTRIES];
  /* verilator lint_off UNUSEDSIGNAL */  // the spare columns
  logic [WORD-1:0] entry_q;
  /* verilator lint_on UNUSEDSIGNAL */

  // One long loop would take Yosys minutes, and Quartus and Gowin would refuse it.
  genvar first;
  generate
    for (first = 0; first < ENTRIES; first = first + COUNT) begin : g_run
      localparam logic [RUN*64-1:0] TWIDDLES = rtlfft_twiddle_pkg::twiddles(POINTS, STEP, first, COUNT, WIDTH);
      initial
        for (int k = 0; k < COUNT; k++)
          entries[first+k] = WORD'({{15{k[0]}}, TWIDDLES[k*64+32+:COMPONENT], TWIDDLES[k*64+:COMPONENT]});
    end

    if (EIGHTH) begin : g_fractions
      assign twiddle = {2'b00, entry_q[COMPONENT+:COMPONENT], 1'b0, !entry_q[COMPONENT-1], entry_q[0+:COMPONENT]};
    end else begin : g_whole
      assign twiddle = entry_q[2*COMPONENT-1:0];
    end
  endgenerate

  always_ff @(posedge clk) if (en) entry_q <= entries[address];
endmodule
