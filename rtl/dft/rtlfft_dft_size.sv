// Finds a size's number among the sizes, from the smallest, in one cycle. 0 and an illegal size stand for the largest.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_dft_size #(
    parameter int POINTS      = 3240,
    parameter int NUMBER_BITS = 6
) (
    input  wire                    clk,
    input  wire  [           15:0] size,
    output logic [NUMBER_BITS-1:0] number_q,
    output logic                   illegal_q
);
  localparam int COUNT = rtlfft_dft_pkg::count_sizes(POINTS), LARGEST = COUNT - 1;
  localparam logic [rtlfft_dft_pkg::MOST_SIZES*16-1:0] SIZES = rtlfft_dft_pkg::sizes(POINTS);

  logic [COUNT-1:0] matched;

  // At most one size matches. Each flips the bits in which its number differs from the largest's.
  function automatic logic [NUMBER_BITS-1:0] number_of(input logic [COUNT-1:0] one_hot);
    number_of = '0;
    for (int i = 0; i < COUNT; i++) number_of = number_of | {NUMBER_BITS{one_hot[i]}} & NUMBER_BITS'(i ^ LARGEST);
    number_of = number_of ^ LARGEST[NUMBER_BITS-1:0];
  endfunction

  genvar s;
  generate
    for (s = 0; s < COUNT; s++) begin : g_size
      assign matched[s] = size == SIZES[s*16+:16];
    end
  endgenerate

  always_ff @(posedge clk) {number_q, illegal_q} <= {number_of(matched), matched == 0 && size != 0};
endmodule
