// A parallel radix-3 butterfly, which splits the frame among the three lanes. It takes six cycles.
//
//   y0 = x0 + (x1 + x2)        y1, y2 = x0 - (x1 + x2) / 2  -+  j * sin(120 degrees) * (x1 - x2)
/* verilator lint_off TIMESCALEMOD */
module rtlfft_dft_butterfly3 #(
    parameter int IN_WIDTH      = 16,
    parameter int OUT_WIDTH     = 18,  // these bits hold the range of IN_WIDTH + 3
    parameter int TWIDDLE_WIDTH = 18,
    parameter int DSP_WIDTH     = 18
) (
    input  wire                      clk,
    input  wire  [ 3*2*IN_WIDTH-1:0] in,
    output logic [3*2*OUT_WIDTH-1:0] out
);
  localparam int DROP = IN_WIDTH + 3 - OUT_WIDTH;
  localparam int FRACTION = rtlfft_math_pkg::min(rtlfft_math_pkg::max(2, 2 - DROP), TWIDDLE_WIDTH - 2);
  localparam int WHOLE = IN_WIDTH + 2, WIDTH = WHOLE + FRACTION, PRODUCT = WHOLE + TWIDDLE_WIDTH - 2;
  localparam int SINE = rtlfft_twiddle_pkg::twiddle_im(3, -1, TWIDDLE_WIDTH);

  logic [2*(IN_WIDTH+1)-1:0] sum, difference;
  logic [2*IN_WIDTH-1:0] x0_q;
  logic [2*WIDTH-1:0] scaled;
  logic [3*2*WIDTH-1:0] results;

  always_ff @(posedge clk) x0_q <= in[0+:2*IN_WIDTH];

  rtlfft_butterfly2 #(
      .WIDTH(IN_WIDTH)
  ) u_pair (
      .clk,
      .en(1'b1),
      .a (in[2*IN_WIDTH+:2*IN_WIDTH]),
      .b (in[4*IN_WIDTH+:2*IN_WIDTH]),
      .sum,
      .difference
  );

  genvar c, k;
  generate
    for (c = 0; c < 2; c++) begin : g_component
      logic [WHOLE:0] x0, pair, twice_base_q;
      logic [WHOLE-1:0] y0_q, y0;
      logic [WHOLE:0] twice_base;
      logic [PRODUCT-1:0] product;
      logic [WIDTH-1:0] base, other, plus_q, minus_q;

      assign x0 = {{3{x0_q[(c+1)*IN_WIDTH-1]}}, x0_q[c*IN_WIDTH+:IN_WIDTH]};
      assign pair = {{2{sum[(c+1)*(IN_WIDTH+1)-1]}}, sum[c*(IN_WIDTH+1)+:IN_WIDTH+1]};
      assign base = {twice_base, (FRACTION - 1)'(1'b0)};
      assign other = scaled[(1-c)*WIDTH+:WIDTH];

      always_ff @(posedge clk) begin
        {y0_q, twice_base_q} <= {x0[WHOLE-1:0] + pair[WHOLE-1:0], (x0 << 1) - pair};
        {plus_q, minus_q} <= {base + other, base - other};
      end

      // verilog_format: off  (one line for each step)
      rtlfft_product #(.X_WIDTH(IN_WIDTH + 1), .Y_WIDTH(TWIDDLE_WIDTH - 1), .OUT_WIDTH(PRODUCT), .DSP_WIDTH(DSP_WIDTH))
          u_product (.clk, .en(1'b1), .x(difference[c*(IN_WIDTH+1)+:IN_WIDTH+1]), .y(SINE[TWIDDLE_WIDTH-2:0]),
                     .addend({PRODUCT{1'b0}}), .out(product));
      rtlfft_round_odd #(.IN_WIDTH(PRODUCT), .DROP(PRODUCT - WIDTH))
          u_scaled (.in(product), .out(scaled[c*WIDTH+:WIDTH]));
      rtlfft_delay #(.WIDTH(WHOLE + 1), .DEPTH(2)) u_base (.clk, .en(1'b1), .in(twice_base_q), .out(twice_base));
      rtlfft_delay #(.WIDTH(WHOLE), .DEPTH(3)) u_y0 (.clk, .en(1'b1), .in(y0_q), .out(y0));
      // verilog_format: on

      assign results[c*WIDTH+:WIDTH] = {y0, FRACTION'(1'b0)};
      assign results[(2+c)*WIDTH+:WIDTH] = c == 0 ? plus_q : minus_q;
      assign results[(4+c)*WIDTH+:WIDTH] = c == 0 ? minus_q : plus_q;
`ifdef RTLFFT_COUNT
      initial $display("real_multipliers=1 real_adders=4 complex_adds=2");
`endif
    end

    for (k = 0; k < 3; k++) begin : g_result
      rtlfft_round #(
          .IN_WIDTH(WIDTH),
          .DROP(FRACTION + DROP),
          .OUT_WIDTH(OUT_WIDTH)
      ) u_round (
          .clk,
          .en(1'b1),
          .negate(2'b00),
          .in(results[k*2*WIDTH+:2*WIDTH]),
          .out(out[k*2*OUT_WIDTH+:2*OUT_WIDTH])
      );
    end
  endgenerate
endmodule
