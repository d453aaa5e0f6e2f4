// Winograd's radix-5 butterfly: 17 complex adds and four products with real constants, then a rounding.
// With s1 = sin(72 degrees) and s2 = sin(144 degrees):
//
//   t1, d1 = x1 +- x4        base = x0 - t/4                  a, b = base +- e * sqrt(5)/4
//   t2, d2 = x2 +- x3        u = s1*d1 + s2*d2                y1, y4 = a -+ j*u
//   t, e   = t1 +- t2        v = s2*d1 - s1*d2                y2, y3 = b -+ j*v          y0 = x0 + t
//
// u and v share a product: with w = s1 * (d1 + d2), u = w - (s1 - s2) * d2 and v = (s1 + s2) * d1 - w.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_butterfly5 #(
    parameter int IN_WIDTH      = 18,
    parameter int DROP          = 2,   // low bits to round away
    parameter int OUT_WIDTH     = 18,  // must hold the results
    parameter int TWIDDLE_WIDTH = 18
) (
    input wire clk,
    input wire en,
    input wire [4:0][2*IN_WIDTH-1:0] x,
    output logic [4:0][2*OUT_WIDTH-1:0] y  // odd_butterfly_latency cycles later
);
  localparam int F = rtlfft_mixed_pkg::fraction(DROP, TWIDDLE_WIDTH);
  localparam int W = OUT_WIDTH + DROP + F;
  localparam int S1 = rtlfft_twiddle_pkg::twiddle_im(5, -1, TWIDDLE_WIDTH);
  localparam int S2 = rtlfft_twiddle_pkg::twiddle_im(5, -2, TWIDDLE_WIDTH);
  // sqrt(5)/4 is cos(72 degrees) + 1/4.
  localparam int ROOT = rtlfft_twiddle_pkg::twiddle_re(5, 1, TWIDDLE_WIDTH) + (1 << (TWIDDLE_WIDTH - 4));

  logic [2*(IN_WIDTH+1)-1:0] t1, t2, d1, d2, d1_q, d2_q;
  logic [2*(IN_WIDTH+2)-1:0] t, e, d;
  logic [2*W-1:0] base, root_e, w, from_d1, from_d2, y0;
  logic [2*(W+1)-1:0] a, b, u, v;
  logic [4:1][2*(W+2)-1:0] sums;

  always_ff @(posedge clk) if (en) {d1_q, d2_q} <= {d1, d2};

  // verilog_format: off  (one line for each node of the flow graph)
  rtlfft_butterfly2 #(.WIDTH(IN_WIDTH))     u_14 (.clk, .en, .a(x[1]), .b(x[4]), .sum(t1), .difference(d1));
  rtlfft_butterfly2 #(.WIDTH(IN_WIDTH))     u_23 (.clk, .en, .a(x[2]), .b(x[3]), .sum(t2), .difference(d2));
  rtlfft_butterfly2 #(.WIDTH(IN_WIDTH + 1)) u_t  (.clk, .en, .a(t1),   .b(t2),   .sum(t),  .difference(e));

  rtlfft_mixed_base #(.LAYERS(2), .IN_WIDTH(IN_WIDTH), .FRACTION(F), .DROP(F + DROP), .OUT_WIDTH(W))
      u_base (.clk, .en, .x0(x[0]), .total(t), .base, .sum(y0));
  rtlfft_mixed_scale #(
      .IN_WIDTH(IN_WIDTH + 2), .FACTOR(ROOT),    .TWIDDLE_WIDTH(TWIDDLE_WIDTH), .FRACTION(F), .OUT_WIDTH(W)
  ) u_e  (.clk, .en, .in(e),    .out(root_e));
  rtlfft_mixed_scale #(
      .IN_WIDTH(IN_WIDTH + 2), .FACTOR(S1),      .TWIDDLE_WIDTH(TWIDDLE_WIDTH), .FRACTION(F), .OUT_WIDTH(W)
  ) u_w  (.clk, .en, .in(d),    .out(w));
  rtlfft_mixed_scale #(
      .IN_WIDTH(IN_WIDTH + 1), .FACTOR(S1 + S2), .TWIDDLE_WIDTH(TWIDDLE_WIDTH), .FRACTION(F), .OUT_WIDTH(W)
  ) u_d1 (.clk, .en, .in(d1_q), .out(from_d1));
  rtlfft_mixed_scale #(
      .IN_WIDTH(IN_WIDTH + 1), .FACTOR(S1 - S2), .TWIDDLE_WIDTH(TWIDDLE_WIDTH), .FRACTION(F), .OUT_WIDTH(W)
  ) u_d2 (.clk, .en, .in(d2_q), .out(from_d2));

  rtlfft_butterfly2 #(.WIDTH(W)) u_ab (.clk, .en, .a(base), .b(root_e), .sum(a), .difference(b));
  rtlfft_butterfly2 #(.WIDTH(W + 1), .MINUS_J(1))
      u_y14 (.clk, .en, .a(a), .b(u), .sum(sums[1]), .difference(sums[4]));
  rtlfft_butterfly2 #(.WIDTH(W + 1), .MINUS_J(1))
      u_y23 (.clk, .en, .a(b), .b(v), .sum(sums[2]), .difference(sums[3]));

  rtlfft_round_off #(.IN_WIDTH(W), .DROP(F + DROP), .OUT_WIDTH(OUT_WIDTH)) u_y0 (.in(y0), .out(y[0]));
  // verilog_format: on

  genvar p, k;
  generate
    for (p = 0; p < 2; p++) begin : g_component
      logic signed [IN_WIDTH+1:0] d_q;
      logic signed [W:0] u_q, v_q;

      always_ff @(posedge clk)
        if (en) begin
          d_q <= $signed(d1[p*(IN_WIDTH+1)+:IN_WIDTH+1]) + $signed(d2[p*(IN_WIDTH+1)+:IN_WIDTH+1]);
          u_q <= $signed(w[p*W+:W]) - $signed(from_d2[p*W+:W]);
          v_q <= $signed(from_d1[p*W+:W]) - $signed(w[p*W+:W]);
        end
      assign {d[p*(IN_WIDTH+2)+:IN_WIDTH+2], u[p*(W+1)+:W+1], v[p*(W+1)+:W+1]} = {d_q, u_q, v_q};
    end

    for (k = 1; k < 5; k++) begin : g_result
      rtlfft_round_off #(
          .IN_WIDTH(W + 2),
          .DROP(F + DROP),
          .OUT_WIDTH(OUT_WIDTH)
      ) u_round (
          .in (sums[k]),
          .out(y[k])
      );
    end
  endgenerate

`ifdef RTLFFT_COUNT
  initial $display("complex_adds=3 real_adders=6");
`endif
endmodule
