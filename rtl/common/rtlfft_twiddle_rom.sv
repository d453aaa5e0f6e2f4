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

  logic [2*WIDTH-1:0] entries[ENTRIES];

  // One initial block for each entry, because Yosys takes quadratic time over a long one.
  // Two loops, because Verilator limits how far it unrolls one.
  for (genvar first = 0; first < ENTRIES; first = first + 128) begin : g_block
    for (genvar i = first; i < first + 128 && i < ENTRIES; i++) begin : g_entry
      localparam int RE = rtlfft_pkg::twiddle_re(LOG2_N, STEP * i, WIDTH);
      localparam int IM = rtlfft_pkg::twiddle_im(LOG2_N, STEP * i, WIDTH);
      initial entries[i] = {IM[WIDTH-1:0], RE[WIDTH-1:0]};
    end
  end

  always_ff @(posedge clk) if (en) twiddle <= entries[address];
endmodule
