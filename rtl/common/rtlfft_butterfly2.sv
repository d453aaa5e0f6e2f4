// The radix-2 butterfly, from which all others are built. One cycle, and one bit of growth.
//
//   a --o--(+)-- sum        = a + b
//        \/
//        /\
//   b --o--(-)-- difference = a - b
/* verilator lint_off TIMESCALEMOD */
module rtlfft_butterfly2 #(
    parameter int WIDTH   = 18,  // bits in each component of an input
    parameter bit MINUS_J = 0    // 1: b is first multiplied by -j, which is only wiring
) (
    input  wire                    clk,
    input  wire                    en,
    input  wire  [    2*WIDTH-1:0] a,
    input  wire  [    2*WIDTH-1:0] b,
    output logic [2*(WIDTH+1)-1:0] sum,
    output logic [2*(WIDTH+1)-1:0] difference
);
  logic signed [WIDTH-1:0] a_re, a_im, b_re, b_im;
  logic signed [WIDTH:0] sum_re_q, sum_im_q, difference_re_q, difference_im_q;

  assign {a_im, a_re} = a;
  assign {b_im, b_re} = b;
  assign sum = {sum_im_q, sum_re_q};
  assign difference = {difference_im_q, difference_re_q};

  always_ff @(posedge clk)
    if (en && MINUS_J) begin
      sum_re_q <= a_re + b_im;
      sum_im_q <= a_im - b_re;
      difference_re_q <= a_re - b_im;
      difference_im_q <= a_im + b_re;
    end else if (en) begin
      sum_re_q <= a_re + b_re;
      sum_im_q <= a_im + b_im;
      difference_re_q <= a_re - b_re;
      difference_im_q <= a_im - b_im;
    end

`ifdef RTLFFT_COUNT
  initial $display("complex_adds=2 real_adders=4");
`endif
endmodule
