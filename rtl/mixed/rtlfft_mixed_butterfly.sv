// A serial butterfly of radix R = 3 or 5. It takes its R samples on consecutive cycles, and gives its results likewise.
// Samples i and R - i meet conjugate factors, so each such pair needs only real constants:
//
//   a[k] = x[0] + sum over pairs of cos(2*pi*i*k / R) * (x[i] + x[R - i])           y[k]     = a[k] - j b[k]
//   b[k] =        sum over pairs of sin(2*pi*i*k / R) * (x[i] - x[R - i])           y[R - k] = a[k] + j b[k]
//
// That is R sums, as b[0] is 0, and one is made on each cycle: a[0], and then a[k] and b[k] for each other k.
//
//   x[1], x[R - 1] --[+-]--( * )--+     x[2], x[R - 2] --[+-]--( * )--+
//   x[0] or 0 -------------------[+]---------------------------------[+]--[a -+ jb]-- y
//
// The results are not rounded. Each sum keeps FRACTION bits, and its lowest records whether any more were set.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_mixed_butterfly #(
    parameter int RADIX         = 5,
    parameter int IN_WIDTH      = 18,
    parameter int FRACTION      = 1,   // a negative value drops whole bits too
    parameter int OUT_WIDTH     = 21,  // must hold the results
    parameter int TWIDDLE_WIDTH = 18,
    parameter int DSP_WIDTH     = 18
) (
    input wire clk,
    input wire en,
    input wire starts,  // `in` is x[0]
    input wire [2*IN_WIDTH-1:0] in,
    output logic [2*OUT_WIDTH-1:0] out  // odd_butterfly_latency cycles later, in the order of rtlfft_mixed_pkg::result
);
  localparam int PAIRS = RADIX / 2;
  localparam int CUT = TWIDDLE_WIDTH - 2 - FRACTION, SUM = OUT_WIDTH + CUT;
  localparam int FIRST_SUM = rtlfft_pkg::odd_butterfly_latency(RADIX) - 3;  // the cycle on which a[0] is ready
  localparam logic [4:0] A_SUMS = 5'b01011, B_SUMS = 5'b10100;

  // Bit n is set n cycles after x[0]. Reset need not clear it, as what is left of it runs ahead of any new sample.
  logic [FIRST_SUM+RADIX:1] cycle_q;
  logic [RADIX-2:0][2*IN_WIDTH-1:0] taps;  // `in`, delayed by each number of cycles
  logic [(RADIX-2)*2*IN_WIDTH-1:0] taps_q;
  logic [2*IN_WIDTH-1:0] first_q, held_q, x0_q;

  function automatic logic [IN_WIDTH:0] widened(input logic [2*IN_WIDTH-1:0] sample, input int component);
    widened = {sample[(component+1)*IN_WIDTH-1], sample[component*IN_WIDTH+:IN_WIDTH]};
  endfunction

  assign taps = {taps_q, in};

  always_ff @(posedge clk) begin
    if (en) {cycle_q, taps_q} <= {cycle_q[FIRST_SUM+RADIX-1:1], starts, taps[RADIX-3:0]};
    if (en && starts) first_q <= in;
    if (en && cycle_q[RADIX]) held_q <= first_q;
    if (en) x0_q <= |(cycle_q[RADIX+1+:RADIX] & B_SUMS[RADIX-1:0]) ? '0 : held_q;
  end

  genvar i, s, c;
  generate
    for (i = 1; i <= PAIRS; i++) begin : g_pair  // each works one cycle behind the last
      localparam int START = RADIX + i - 1;

      logic subtract_q;
      logic [TWIDDLE_WIDTH-1:0] factor_q;
      logic [2*IN_WIDTH-1:0] low_q, high_q;

      always_ff @(posedge clk) begin
        if (en && cycle_q[START-1]) {low_q, high_q} <= {taps[RADIX-2], taps[2*i-2]};
        if (en) subtract_q <= |(cycle_q[START-1+:RADIX] & B_SUMS[RADIX-1:0]);
      end

      for (s = 0; s < RADIX; s++) begin : g_sum
        localparam int K = s == 0 ? 0 : s - 1 + s % 2;
        localparam int COSINE = rtlfft_twiddle_pkg::twiddle_re(RADIX, i * K, TWIDDLE_WIDTH);
        localparam int SINE = rtlfft_twiddle_pkg::twiddle_im(RADIX, -i * K, TWIDDLE_WIDTH);
        localparam int FACTOR = A_SUMS[s] ? COSINE : SINE;

        logic [TWIDDLE_WIDTH-1:0] factor;

        // No bit may be constant, or Yosys leaves the operand's register out of the DSP block.
        if (s == 0) begin : g_first
          assign factor = FACTOR[TWIDDLE_WIDTH-1:0] ^ {TWIDDLE_WIDTH{!cycle_q[START-1]}};
        end else begin : g_later
          assign factor = cycle_q[START-1+s] ? FACTOR[TWIDDLE_WIDTH-1:0] : g_sum[s-1].factor;
        end
      end

      always_ff @(posedge clk) if (en) factor_q <= g_sum[RADIX-1].factor;

      for (c = 0; c < 2; c++) begin : g_component
        logic [IN_WIDTH:0] operand;
        logic [SUM-1:0] earlier, sum;

        if (i == 1) begin : g_first
          assign earlier = SUM'({{SUM{x0_q[(c+1)*IN_WIDTH-1]}}, widened(x0_q, c)}) << (TWIDDLE_WIDTH - 2);
        end else begin : g_later
          assign earlier = g_pair[i-1].g_component[c].sum;
        end

        rtlfft_add_subtract #(
            .WIDTH(IN_WIDTH + 1)
        ) u_operand (
            .subtract(subtract_q),
            .base(widened(low_q, c)),
            .term(widened(high_q, c)),
            .out(operand)
        );
        rtlfft_product #(
            .X_WIDTH(IN_WIDTH + 1),
            .Y_WIDTH(TWIDDLE_WIDTH),
            .OUT_WIDTH(SUM),
            .DSP_WIDTH(DSP_WIDTH),
            .ADDS(1)
        ) u_product (
            .clk,
            .en,
            .x(operand),
            .y(factor_q),
            .addend(earlier),
            .out(sum)
        );
`ifdef RTLFFT_COUNT
        initial $display("real_multipliers=1 real_adders=2");
`endif
      end
    end
  endgenerate

  // ---- Each a waits a cycle for its b, and the two then stay for two results ----

  logic take, is_second_q;
  logic [2*OUT_WIDTH-1:0] shortened, older_q, a_q, b_q, results;

  assign take = |(cycle_q[FIRST_SUM+1+:RADIX] & A_SUMS[RADIX-1:0]);

  always_ff @(posedge clk) begin
    if (en) {older_q, is_second_q, out} <= {shortened, !take, results};
    if (en && take) {a_q, b_q} <= {older_q, cycle_q[FIRST_SUM+1] ? {2 * OUT_WIDTH{1'b0}} : shortened};
  end

  generate
    for (c = 0; c < 2; c++) begin : g_result
      rtlfft_round_odd #(
          .IN_WIDTH(SUM),
          .DROP(CUT)
      ) u_shorten (
          .in (g_pair[PAIRS].g_component[c].sum),
          .out(shortened[c*OUT_WIDTH+:OUT_WIDTH])
      );
      rtlfft_add_subtract #(
          .WIDTH(OUT_WIDTH)
      ) u_result (
          .subtract(is_second_q != (c == 1)),
          .base(a_q[c*OUT_WIDTH+:OUT_WIDTH]),
          .term(b_q[(1-c)*OUT_WIDTH+:OUT_WIDTH]),
          .out(results[c*OUT_WIDTH+:OUT_WIDTH])
      );
    end
  endgenerate

`ifdef RTLFFT_COUNT
  initial $display("complex_adds=%0d real_adders=2", RADIX);
`endif
endmodule
