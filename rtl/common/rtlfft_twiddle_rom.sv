// A table of W^(STEP*address) on a circle of 2^LOG2_N points. Data follows its address by one clock.
module rtlfft_twiddle_rom #(
    parameter int LOG2_N       = 10,
    parameter int ADDRESS_BITS = 7,
    parameter int STEP         = 1,
    parameter int WIDTH        = 18
) (
    input  logic                    clk,
    input  logic                    en,
    input  logic [ADDRESS_BITS-1:0] address,
    output logic [     2*WIDTH-1:0] twiddle
);
  localparam int ENTRIES = 1 << ADDRESS_BITS;
  localparam int BLOCK = rtlfft_pkg::min(ENTRIES, 64);
  localparam int ONE = 1 << (WIDTH - 2);
  localparam real ANGLE = 6.283185307179586 * STEP / (1 << LOG2_N);

  logic [2*WIDTH-1:0] entries[ENTRIES];

  // These are rtlfft_pkg's twiddle_re and twiddle_im. They are written out, and in short blocks, because
  // Yosys takes minutes over a large table that calls a function or has one long loop.
  for (genvar first = 0; first < ENTRIES; first = first + BLOCK) begin : g_block
    initial
      for (int i = first; i < first + BLOCK; i++)
        entries[i] = {
          WIDTH'(-$rtoi($floor($sin(ANGLE * i) * ONE + 0.5))), WIDTH'($rtoi($floor($cos(ANGLE * i) * ONE + 0.5)))
        };
  end

  always_ff @(posedge clk) if (en) twiddle <= entries[address];
endmodule
