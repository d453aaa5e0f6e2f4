// Multiplies a sample by W^INDEX on a circle of 2^LOG2_N points, and rounds to the same width.
// Quarter turns only swap and negate, and odd eighth turns need two real products.
// Every case takes ROTATE_LATENCY clocks, so paths through a stage stay aligned.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_rotate_const #(
    parameter int LOG2_N        = 3,
    parameter int INDEX         = 1,   // power of W
    parameter int WIDTH         = 18,  // bits in each part, with headroom for a 45-degree turn
    parameter int TWIDDLE_WIDTH = 18,
    parameter int MULTIPLIERS   = 4
) (
    input  wire                clk,
    input  wire                en,
    input  wire  [2*WIDTH-1:0] in,
    output logic [2*WIDTH-1:0] out
);
  localparam int N = 1 << LOG2_N;
  localparam int FULL = WIDTH + TWIDDLE_WIDTH;
  localparam int C = rtlfft_twiddle_pkg::twiddle_re(N, INDEX, TWIDDLE_WIDTH);
  localparam int S = rtlfft_twiddle_pkg::twiddle_im(N, INDEX, TWIDDLE_WIDTH);

  logic signed [WIDTH-1:0] a, b;
  assign {b, a} = in;

  generate
    if (4 * INDEX % N == 0) begin : g_quarter_turns
      logic [2*WIDTH-1:0] turned;
      assign turned = C > 0 ? {b, a} : C < 0 ? {-b, -a} : S < 0 ? {-a, b} : {a, -b};
      rtlfft_delay #(
          .WIDTH(2 * WIDTH),
          .DEPTH(rtlfft_pkg::ROTATE_LATENCY)
      ) u_align (
          .clk,
          .en,
          .in(turned),
          .out
      );
    end else begin : g_product
      localparam logic signed [TWIDDLE_WIDTH-1:0] COS = C[TWIDDLE_WIDTH-1:0], SIN = S[TWIDDLE_WIDTH-1:0];
      logic [2*FULL-1:0] product;

      if (8 * INDEX % N == 0) begin : g_eighth_turn
        // The twiddle's parts have one size, so it factors out of a sum and a difference.
        logic signed [WIDTH:0] sum_q, difference_q;
        logic signed [FULL-1:0] re_q, im_q;

        always_ff @(posedge clk)
          if (en) begin
            sum_q <= a + b;
            difference_q <= a - b;
            re_q <= C == S ? difference_q * COS : sum_q * COS;
            im_q <= C == S ? sum_q * SIN : difference_q * SIN;
            product <= {im_q, re_q};
          end
`ifdef RTLFFT_COUNT
        initial $display("eighth_turns=1 real_multipliers=2 real_adders=2");
`endif
      end else begin : g_general
        rtlfft_multiply #(
            .WIDTH(WIDTH),
            .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
            .MULTIPLIERS(MULTIPLIERS)
        ) u_multiply (
            .clk,
            .en,
            .in({b, a}),
            .twiddle({SIN, COS}),
            .out(product)
        );
      end

      rtlfft_round #(
          .IN_WIDTH(FULL),
          .DROP(TWIDDLE_WIDTH - 2),
          .OUT_WIDTH(WIDTH)
      ) u_round (
          .clk,
          .en,
          .in(product),
          .out
      );
    end
  endgenerate
endmodule
