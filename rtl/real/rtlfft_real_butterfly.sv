// The post-processing of one bin, from its own word and its mirror's. With A = own + conj(mirror) and
// B = own - conj(mirror), that is A - j W B forward, and A + j conj(W) B inverse.
// It rounds once, and takes four cycles more than its product.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_real_butterfly #(
    parameter bit INVERSE       = 0,
    parameter int IN_WIDTH      = 17,
    parameter int DROP          = 2,   // low bits to round away; from -2
    parameter int OUT_WIDTH     = 16,
    parameter int TWIDDLE_WIDTH = 18,
    parameter int MULTIPLIERS   = 4,
    parameter int DSP_WIDTH     = 18
) (
    input  wire                        clk,
    input  wire                        en,
    input  wire  [     2*IN_WIDTH-1:0] own,
    input  wire  [     2*IN_WIDTH-1:0] mirror,
    input  wire  [2*TWIDDLE_WIDTH-1:0] twiddle,  // a cycle later
    output logic [      2*OUT_WIDTH:0] out       // {saturated, imaginary, real}
);
  localparam int W = IN_WIDTH + 1;
  localparam int FULL = W + TWIDDLE_WIDTH;
  localparam int KEPT = 2 + rtlfft_math_pkg::max(-DROP, 0);  // fraction bits of the product that reach the adders
  localparam int SUM = W + 1 + KEPT;
  localparam int CUT = TWIDDLE_WIDTH - 2 - KEPT;

  function automatic logic [W-1:0] widened(input logic [2*IN_WIDTH-1:0] word, input int number);
    widened = {word[number*IN_WIDTH+IN_WIDTH-1], word[number*IN_WIDTH+:IN_WIDTH]};
  endfunction

  logic [W-1:0] a_re_q, a_im_q, b_re_q, b_im_q, a_re, a_im;
  logic [2*W-1:0] operand;
  /* verilator lint_off UNUSEDSIGNAL */  // the top bits repeat the sign
  logic [2*FULL-1:0] product;
  /* verilator lint_on UNUSEDSIGNAL */
  logic [SUM-1:0] t_re, t_im, re_q, im_q;

  always_ff @(posedge clk)
    if (en) begin
      {a_im_q, a_re_q} <= {widened(own, 1) - widened(mirror, 1), widened(own, 0) + widened(mirror, 0)};
      {b_im_q, b_re_q} <= {widened(own, 1) + widened(mirror, 1), widened(own, 0) - widened(mirror, 0)};
    end

  // Exchanging the components before and after a product conjugates the twiddle.
  assign operand = INVERSE ? {b_re_q, b_im_q} : {b_im_q, b_re_q};

  rtlfft_multiply #(
      .WIDTH(W),
      .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
      .MULTIPLIERS(MULTIPLIERS),
      .DSP_WIDTH(DSP_WIDTH)
  ) u_multiply (
      .clk,
      .en,
      .in (operand),
      .twiddle,
      .out(product)
  );
  rtlfft_delay #(
      .WIDTH(2 * W),
      .DEPTH(rtlfft_pkg::MULTIPLY_LATENCY)
  ) u_a (
      .clk,
      .en,
      .in ({a_im_q, a_re_q}),
      .out({a_im, a_re})
  );

  // verilog_format: off  (one line for each component)
  rtlfft_round_odd #(.IN_WIDTH(CUT + SUM), .DROP(CUT)) u_t_re (.in(product[0+:CUT+SUM]), .out(t_re));
  rtlfft_round_odd #(.IN_WIDTH(CUT + SUM), .DROP(CUT)) u_t_im (.in(product[FULL+:CUT+SUM]), .out(t_im));
  // verilog_format: on

  always_ff @(posedge clk)
    if (en) begin
      re_q <= INVERSE ? {a_re[W-1], a_re, KEPT'(1'b0)} - t_re : {a_re[W-1], a_re, KEPT'(1'b0)} + t_im;
      im_q <= INVERSE ? {a_im[W-1], a_im, KEPT'(1'b0)} + t_im : {a_im[W-1], a_im, KEPT'(1'b0)} - t_re;
    end

  rtlfft_finish #(
      .IN_WIDTH(SUM),
      .DROP(KEPT + DROP),
      .OUT_WIDTH(OUT_WIDTH)
  ) u_finish (
      .clk,
      .en,
      .negate(2'b00),
      .swap(1'b0),
      .in({im_q, re_q}),
      .out
  );

`ifdef RTLFFT_COUNT
  initial $display("complex_adds=3 real_adders=6");
`endif
endmodule
