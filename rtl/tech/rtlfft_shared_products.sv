// Exact sums of products, on multipliers that are shared in time. The operands stay for a step of REUSE cycles, and the
// sums are there at the end of the step that comes shared_latency steps later.
//
// A multiplier takes one product on each cycle of a step. While the step has cycles to spare, it takes on more work, in
// this order: the terms of one sum, the other sum, and the halves of operands that are wider than a 16-bit DSP block.
// If cycles are still left, it repeats the work. Halves are added up by Horner's rule. With p bits in each low half:
//
//   x * y = (x_high * y_high * 2^p + x_high * y_low + x_low * y_high) * 2^p + x_low * y_low
/* verilator lint_off TIMESCALEMOD */
module rtlfft_shared_products #(
    parameter int REUSE     = 16,  // 2, 4, 8 or 16
    parameter int SUMS      = 2,   // 1 or 2
    parameter int TERMS     = 2,   // in each sum; a power of two up to REUSE
    parameter int X_WIDTH   = 18,
    parameter int Y_WIDTH   = 18,
    parameter int OUT_WIDTH = 36,  // must hold a sum
    parameter int DSP_WIDTH = 16,  // this and the next are rtlfft_product's
    parameter int DROP      = 0
) (
    input wire clk,
    input wire en,
    input wire [3:0] phase,  // the cycle within the step
    input wire [SUMS*TERMS*X_WIDTH-1:0] x,  // the first sum's terms are in the low bits
    input wire [SUMS*TERMS*Y_WIDTH-1:0] y,
    output logic [SUMS*OUT_WIDTH-1:0] out
);
  localparam int SUMS_EACH = rtlfft_math_pkg::min(SUMS, REUSE / TERMS), MULTIPLIERS = SUMS / SUMS_EACH;
  localparam int SPARE = REUSE / TERMS / SUMS_EACH;
  localparam int X_HALVES = X_WIDTH > 16 && SPARE > (X_WIDTH >= Y_WIDTH ? 1 : 2) ? 2 : 1;
  localparam int Y_HALVES = Y_WIDTH > 16 && SPARE > X_HALVES ? 2 : 1;
  localparam int SUM_CYCLES = TERMS * X_HALVES * Y_HALVES;

  localparam int LOW = rtlfft_math_pkg::max(X_WIDTH, Y_WIDTH) < 32 ? 15 : rtlfft_tech_pkg::piece_bits(DSP_WIDTH);
  localparam int X_BITS = X_HALVES == 1 ? X_WIDTH : rtlfft_math_pkg::max(LOW + 1, X_WIDTH - LOW);
  localparam int Y_BITS = Y_HALVES == 1 ? Y_WIDTH : rtlfft_math_pkg::max(LOW + 1, Y_WIDTH - LOW);
  localparam int CHOICE_BITS = $clog2(TERMS) + 1, LAST_TERM = TERMS - 1;
  localparam int PRODUCT_CYCLES = 4;  // the choice of operands, and rtlfft_product
  localparam logic [OUT_WIDTH-1:0] HALF = DROP > 0 ? OUT_WIDTH'(1'b1) << (DROP - 1) : '0;

  // One bit of a cycle's number, if it has two values.
  function automatic logic digit(input logic [3:0] cycle, input int weight, input int choices);
    digit = choices == 2 && (32'(cycle) & weight) != 0;
  endfunction

  logic is_second_sum, starts, shifts;
  logic [CHOICE_BITS-1:0] choice;  // {sum, term}
  logic [3:0] arriving;  // the phase whose product is ready now

  assign is_second_sum = digit(phase, SUM_CYCLES, SUMS_EACH);
  assign choice = CHOICE_BITS'({5{is_second_sum}} & TERMS[4:0] | {1'b0, phase} & LAST_TERM[4:0]);
  assign arriving = 4'(phase - PRODUCT_CYCLES[3:0]) & 4'(REUSE - 1);
  assign starts = (arriving & 4'(SUM_CYCLES - 1)) == 0;
  assign shifts = (arriving & LAST_TERM[3:0]) == 0 && digit(arriving, TERMS, SUM_CYCLES > TERMS ? 2 : 1);

  genvar m, i;
  generate
    for (m = 0; m < MULTIPLIERS; m++) begin : g_multiplier
      wire  [X_WIDTH-1:0] xs  [2*TERMS];
      wire  [Y_WIDTH-1:0] ys  [2*TERMS];
      logic [ X_BITS-1:0] x_q;
      logic [ Y_BITS-1:0] y_q;
      logic [OUT_WIDTH-1:0] product, sum_q;
      logic [SUMS_EACH*OUT_WIDTH-1:0] sums, sums_q;

      for (i = 0; i < 2 * TERMS; i++) begin : g_operands
        localparam int NUMBER = (m + i / TERMS % SUMS_EACH) * TERMS + i % TERMS;

        assign {xs[i], ys[i]} = {x[NUMBER*X_WIDTH+:X_WIDTH], y[NUMBER*Y_WIDTH+:Y_WIDTH]};
      end

      // verilog_format: off  (the same for each operand)
      rtlfft_shared_operand #(.WIDTH(X_WIDTH), .LOW(LOW * (X_HALVES - 1)), .BITS(X_BITS))
          u_x (.clk, .en, .low_half(digit(phase, TERMS * Y_HALVES, X_HALVES)), .in(xs[choice]), .out(x_q));
      rtlfft_shared_operand #(.WIDTH(Y_WIDTH), .LOW(LOW * (Y_HALVES - 1)), .BITS(Y_BITS))
          u_y (.clk, .en, .low_half(digit(phase, TERMS, Y_HALVES)), .in(ys[choice]), .out(y_q));
      // verilog_format: on

      rtlfft_product #(
          .X_WIDTH  (X_BITS),
          .Y_WIDTH  (Y_BITS),
          .OUT_WIDTH(OUT_WIDTH),
          .DSP_WIDTH(DSP_WIDTH)
      ) u_product (
          .clk,
          .en,
          .x(x_q),
          .y(y_q),
          .addend({OUT_WIDTH{1'b0}}),
          .out(product)
      );

      always_ff @(posedge clk) begin
        if (en) sum_q <= (starts ? '0 : shifts ? sum_q << LOW : sum_q) + product;
        if (en && arriving == 0) sums_q <= sums;
      end

      if (SUMS_EACH == 1) begin : g_one_sum
        assign sums = sum_q + HALF;
      end else begin : g_two_sums
        logic [OUT_WIDTH-1:0] first_q;

        always_ff @(posedge clk) if (en && arriving == SUM_CYCLES[3:0]) first_q <= sum_q + HALF;
        assign sums = {sum_q + HALF, first_q};
      end
      assign out[m*OUT_WIDTH+:SUMS_EACH*OUT_WIDTH] = sums_q;
`ifdef RTLFFT_COUNT
      initial $display("real_multipliers=1 real_adders=1");
`endif
    end
  endgenerate
endmodule
