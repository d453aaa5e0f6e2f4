// The product (a + jb)(c + js) of a sample and a twiddle, in MULTIPLY_LATENCY cycles.
// It is exact, but for the half that starts a rounding.
//
// A twiddle of more than 18 bits needs the DSP block's wide port. A wide sample is then cut into slices for the narrow
// port. Each slice has a cascade of its own, which uses every register of its blocks, and one adder joins them:
//
//   (low + 2^17 high) * twiddle = low * twiddle + 2^17 (high * twiddle)
/* verilator lint_off TIMESCALEMOD */
module rtlfft_multiply #(
    parameter int WIDTH         = 18,  // bits in each component of the sample
    parameter int TWIDDLE_WIDTH = 18,
    parameter int MULTIPLIERS   = 4,   // 3 trades a multiplier for adders, with the same result
    parameter int DSP_WIDTH     = 0,   // see rtlfft_product
    parameter int DROP          = 0    // the low bits that rtlfft_round_off will drop
) (
    input  wire                                clk,
    input  wire                                en,
    input  wire  [                2*WIDTH-1:0] in,
    input  wire  [        2*TWIDDLE_WIDTH-1:0] twiddle,
    output logic [2*(WIDTH+TWIDDLE_WIDTH)-1:0] out
);
  localparam int FULL = WIDTH + TWIDDLE_WIDTH;
  localparam int SLICES = rtlfft_tech_pkg::slices(WIDTH, TWIDDLE_WIDTH, MULTIPLIERS, DSP_WIDTH);
  localparam int STEP = WIDTH - 17 * (SLICES - 1) == 1 ? 16 : 17;  // the top slice needs more than its sign
  localparam int HALF_SLICE = rtlfft_math_pkg::min(rtlfft_math_pkg::max(DROP - 1, 0) / STEP, SLICES - 1);

  genvar s, c;
  generate
    for (s = 0; s < SLICES; s++) begin : g_slice
      // Only the top slice has a sign. The others get a zero on top.
      localparam int TAKEN = s == SLICES - 1 ? WIDTH - s * STEP : STEP;
      localparam int BITS = s == SLICES - 1 ? TAKEN : STEP + 1;
      localparam int PRODUCT = BITS + TWIDDLE_WIDTH;

      logic [2*PRODUCT-1:0] product;

      rtlfft_multiply_cascade #(
          .WIDTH(BITS),
          .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
          .MULTIPLIERS(MULTIPLIERS),
          .DSP_WIDTH(DSP_WIDTH),
          .DROP(s == HALF_SLICE ? DROP - s * STEP : 0),
          .IS_POSITIVE(s < SLICES - 1),
          .SHARES_TWIDDLE(SLICES > 1)
      ) u_cascade (
          .clk,
          .en,
          .in ({BITS'(in[WIDTH+s*STEP+:TAKEN]), BITS'(in[s*STEP+:TAKEN])}),
          .twiddle,
          .out(product)
      );

      for (c = 0; c < 2; c++) begin : g_component
        localparam int UPPER = FULL - s * STEP;

        logic [UPPER-1:0] term;
        logic [ FULL-1:0] sum;

        assign term = {{(UPPER - PRODUCT + 1) {product[c*PRODUCT+PRODUCT-1]}}, product[c*PRODUCT+:PRODUCT-1]};
        if (s == 0) begin : g_first
          assign sum = term;
        end else begin : g_later
          logic [FULL-1:0] earlier;

          assign earlier = g_slice[s-1].g_component[c].sum;
          assign sum = {earlier[FULL-1:s*STEP] + term, earlier[s*STEP-1:0]};
        end
      end
    end
  endgenerate

`ifdef RTLFFT_COUNT
  generate
    if (MULTIPLIERS == 4) begin : g_count_four
      initial $display("general_rotations=1 real_multipliers=4 real_adders=2");
    end else begin : g_count_three
      initial $display("general_rotations=1 real_multipliers=3 real_adders=3");
    end
  endgenerate
`endif

  assign out = {g_slice[SLICES-1].g_component[1].sum, g_slice[SLICES-1].g_component[0].sum};
endmodule
