// A serial butterfly of any radix R from 2 to 5. It takes its samples on consecutive cycles, and gives its results
// likewise. It is rtlfft_mixed_butterfly with the radix chosen at run time:
//
//   a[k] = x[0] + sum over pairs of cos(2*pi*i*k / R) * (x[i] + x[R - i])           y[k]     = a[k] - j b[k]
//   b[k] =        sum over pairs of sin(2*pi*i*k / R) * (x[i] - x[R - i])           y[R - k] = a[k] + j b[k]
//
// With an even radix, sample R/2 is paired with a zero. The factors are then 0, 1 and -1, and the results are exact.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_dft_butterfly #(
    parameter int WIDTH         = 18,
    parameter int FRACTION      = 2,   // the bits that the sums keep below the samples' lowest
    parameter int TWIDDLE_WIDTH = 18,
    parameter int DSP_WIDTH     = 18
) (
    input wire clk,

    // These are from rtlfft_dft_control.
    input wire legs_valid,
    input wire [3:0] take,
    input wire [1:0] load,
    /* verilator lint_off UNUSEDSIGNAL */  // nothing is chosen while a slot is in the multipliers
    input wire [7:1] is_b,
    /* verilator lint_on UNUSEDSIGNAL */
    input wire [2*TWIDDLE_WIDTH-1:0] factors,

    input wire [2*WIDTH-1:0] in,
    output logic [2*(WIDTH+3+FRACTION)-1:0] out  // from eight cycles after the last leg
);
  localparam int OUT_WIDTH = WIDTH + 3 + FRACTION, CUT = TWIDDLE_WIDTH - 2 - FRACTION, SUM = OUT_WIDTH + CUT;

  logic [4*2*WIDTH-1:0] legs;  // each is zero unless this radix has it before its last
  logic [2*TWIDDLE_WIDTH-1:0] own_factors;
  logic [2*WIDTH-1:0] x0_q, term_q, addend_q;
  logic [2*2*WIDTH-1:0] low_q, high_q;  // of each pair
  logic [2*OUT_WIDTH-1:0] shortened, older_q, a_q, b_q, results;

  function automatic logic [WIDTH:0] widened(input logic [WIDTH-1:0] component);
    widened = {component[WIDTH-1], component};
  endfunction

  always_ff @(posedge clk) begin
    if (load[0]) {x0_q, low_q[0+:2*WIDTH], high_q[0+:2*WIDTH]} <= {legs[0+:2*WIDTH], legs[2*WIDTH+:2*WIDTH], in};
    if (load[1]) {high_q[2*WIDTH+:2*WIDTH], low_q[2*WIDTH+:2*WIDTH]} <= legs[4*WIDTH+:4*WIDTH];
    {addend_q, term_q} <= {term_q, is_b[1] ? {2 * WIDTH{1'b0}} : x0_q};

    // Each a waits a cycle for its b, if it has one, and the two then stay for two results.
    {older_q, out} <= {shortened, results};
    if (!is_b[6]) {a_q, b_q} <= {older_q, is_b[5] ? shortened : {2 * OUT_WIDTH{1'b0}}};
  end

  rtlfft_operand_copy #(
      .WIDTH(2 * TWIDDLE_WIDTH),
      .DSP_WIDTH(DSP_WIDTH)
  ) u_factors (
      .clk,
      .in (factors),
      .out(own_factors)
  );

  genvar leg, c, pair;
  generate
    for (leg = 0; leg < 4; leg++) begin : g_leg
      logic [2*WIDTH-1:0] sample_q;

      always_ff @(posedge clk)
        if (!legs_valid) sample_q <= '0;
        else if (take[leg]) sample_q <= in;
      assign legs[leg*2*WIDTH+:2*WIDTH] = sample_q;
    end

    for (c = 0; c < 2; c++) begin : g_component
      wire [SUM-1:0] sums[3];

      assign sums[0] = {{3{addend_q[(c+1)*WIDTH-1]}}, addend_q[c*WIDTH+:WIDTH], (TWIDDLE_WIDTH - 2)'(1'b0)};

      for (pair = 0; pair < 2; pair++) begin : g_pair  // the second works one cycle behind the first
        logic [WIDTH:0] operand;

        rtlfft_add_subtract #(
            .WIDTH(WIDTH + 1)
        ) u_operand (
            .subtract(is_b[1+pair]),
            .base(widened(low_q[(2*pair+c)*WIDTH+:WIDTH])),
            .term(widened(high_q[(2*pair+c)*WIDTH+:WIDTH])),
            .out(operand)
        );
        rtlfft_product #(
            .X_WIDTH(WIDTH + 1),
            .Y_WIDTH(TWIDDLE_WIDTH),
            .OUT_WIDTH(SUM),
            .DSP_WIDTH(DSP_WIDTH),
            .ADDS(1)
        ) u_product (
            .clk,
            .en(1'b1),
            .x(operand),
            .y(own_factors[pair*TWIDDLE_WIDTH+:TWIDDLE_WIDTH]),
            .addend(sums[pair]),
            .out(sums[pair+1])
        );
      end

      rtlfft_round_odd #(
          .IN_WIDTH(SUM),
          .DROP(CUT)
      ) u_shorten (
          .in (sums[2]),
          .out(shortened[c*OUT_WIDTH+:OUT_WIDTH])
      );
      rtlfft_add_subtract #(
          .WIDTH(OUT_WIDTH)
      ) u_result (
          .subtract(is_b[7] != (c == 1)),
          .base(a_q[c*OUT_WIDTH+:OUT_WIDTH]),
          .term(b_q[(1-c)*OUT_WIDTH+:OUT_WIDTH]),
          .out(results[c*OUT_WIDTH+:OUT_WIDTH])
      );
    end
  endgenerate

`ifdef RTLFFT_COUNT
  initial $display("complex_adds=5 real_multipliers=4 real_adders=10");
`endif
endmodule
