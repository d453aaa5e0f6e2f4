// The exact product (a + ib)(c + is) of a sample and a twiddle, in MULTIPLY_LATENCY clocks.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_multiply #(
    parameter int WIDTH         = 18,  // bits in each part of the sample
    parameter int TWIDDLE_WIDTH = 18,
    parameter int MULTIPLIERS   = 4    // 3 trades a multiplier for adders, with the same result
) (
    input  wire                                clk,
    input  wire                                en,
    input  wire  [                2*WIDTH-1:0] in,
    input  wire  [        2*TWIDDLE_WIDTH-1:0] twiddle,
    output logic [2*(WIDTH+TWIDDLE_WIDTH)-1:0] out
);
  localparam int FULL = WIDTH + TWIDDLE_WIDTH;

  logic signed [WIDTH-1:0] a, b, a_q, b_q;
  logic signed [TWIDDLE_WIDTH-1:0] c, s, c_q;
  logic signed [FULL-1:0] re_q, im_q;

  // The product that is added to another. Yosys can give its register to two iCE40 blocks at once and so
  // lose it, unless it is kept and has a second reader. Only Yosys's two front ends see that, because in
  // Vivado it could keep the register out of the DSP block.
`ifdef YOSYS
  `define RTLFFT_KEEP_ADDEND
`elsif __slang__
  `define RTLFFT_KEEP_ADDEND
`endif
`ifdef RTLFFT_KEEP_ADDEND
  (* keep *) logic signed [FULL-1:0] addend_q;
  (* keep *) logic unused_reader;
  assign unused_reader = !addend_q[0];
  `undef RTLFFT_KEEP_ADDEND
`else
  logic signed [FULL-1:0] addend_q;
`endif

  assign {b, a} = in;
  assign {s, c} = twiddle;
  assign out = {im_q, re_q};

  always_ff @(posedge clk) if (en) {a_q, b_q, c_q} <= {a, b, c};

  generate
    if (MULTIPLIERS == 4) begin : g_four
      logic signed [TWIDDLE_WIDTH-1:0] s_q;
      logic signed [FULL-1:0] ac_q, bs_q, as_q;

      always_ff @(posedge clk)
        if (en) begin
          s_q <= s;
          ac_q <= a_q * c_q;
          bs_q <= b_q * s_q;
          as_q <= a_q * s_q;
          addend_q <= b_q * c_q;
          re_q <= ac_q - bs_q;
          im_q <= as_q + addend_q;
        end
`ifdef RTLFFT_COUNT
      initial $display("general_rotations=1 real_multipliers=4 real_adders=2");
`endif
    end else begin : g_three
      // re = (a + b)c + b(-c - s) and im = (a + b)c + a(s - c).
      // Neither sum of twiddle parts exceeds sqrt(2), so both fit a twiddle's width.
      logic signed [WIDTH:0] sum_q;
      logic signed [TWIDDLE_WIDTH-1:0] for_re_q, for_im_q;
      logic signed [FULL-1:0] re_term_q, im_term_q;

      always_ff @(posedge clk)
        if (en) begin
          sum_q <= a + b;
          for_re_q <= -c - s;
          for_im_q <= s - c;
          addend_q <= sum_q * c_q;
          re_term_q <= b_q * for_re_q;
          im_term_q <= a_q * for_im_q;
          re_q <= re_term_q + addend_q;
          im_q <= im_term_q + addend_q;
        end
`ifdef RTLFFT_COUNT
      initial $display("general_rotations=1 real_multipliers=3 real_adders=3");
`endif
    end
  endgenerate
endmodule
