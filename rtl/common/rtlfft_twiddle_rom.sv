// A table of W^(STEP*address) on a circle of POINTS points. Data follows its address by one clock.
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

  logic [2*WIDTH-1:0] entries[ENTRIES];

  // One long loop would take Yosys minutes, and Quartus would refuse it.
  genvar first;
  generate
    for (first = 0; first < ENTRIES; first = first + COUNT) begin : g_run
      localparam logic [RUN*64-1:0] TWIDDLES = rtlfft_twiddle_pkg::twiddles(POINTS, STEP, first, COUNT, WIDTH);
      initial for (int k = 0; k < COUNT; k++) entries[first+k] = {TWIDDLES[k*64+32+:WIDTH], TWIDDLES[k*64+:WIDTH]};
    end
  endgenerate

  always_ff @(posedge clk) if (en) twiddle <= entries[address];
endmodule
