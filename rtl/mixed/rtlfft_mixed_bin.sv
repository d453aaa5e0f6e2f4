// The bin of each result, in the order in which they leave the transform.
//
// A position has a digit for each stage, with the first stage's on top: which result of its butterfly this is.
// The bin is the sum of digit * POINTS / circle, modulo POINTS. So each step adds a constant, which depends only
// on how far the carry ran. The digits count one position ahead, to have that constant ready.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_mixed_bin #(
    parameter int POINTS = 1536
) (
    input wire clk,
    input wire rst,
    input wire step,
    output logic [$clog2(POINTS)-1:0] bin
);
  localparam int BITS = $clog2(POINTS), STAGES = rtlfft_mixed_pkg::stages(POINTS, 1);
  localparam int FIRST_STEP = rtlfft_mixed_pkg::bin_step(POINTS, STAGES);

  logic ends_q;  // this is a frame's last position
  logic [BITS-1:0] ahead_q, behind_q;  // the step, and POINTS less that
  logic [BITS:0] wrapped;

  genvar s;
  generate
    for (s = 0; s <= STAGES; s++) begin : g_digit  // from the last stage's
      logic carry;
      logic [2*BITS-1:0] steps;  // {behind, ahead}, if the carry stops below this digit

      if (s == 0) begin : g_none
        assign {carry, steps} = {1'b1, {(2 * BITS) {1'b0}}};
      end else begin : g_counter
        localparam int RADIX = rtlfft_mixed_pkg::radix(rtlfft_mixed_pkg::block_after(POINTS, STAGES - s));
        localparam int AHEAD = rtlfft_mixed_pkg::bin_step(POINTS, STAGES - s + 1), BEHIND = POINTS - AHEAD;
        localparam int DIGIT_BITS = $clog2(RADIX);

        logic is_last;
        logic [DIGIT_BITS-1:0] digit_q;

        assign is_last = digit_q[DIGIT_BITS-1];  // 1, 2 or 4
        assign carry = g_digit[s-1].carry && is_last;
        assign steps = g_digit[s-1].steps | (g_digit[s-1].carry && !is_last ? {BEHIND[BITS-1:0], AHEAD[BITS-1:0]} : '0);

        always_ff @(posedge clk)
          if (rst) digit_q <= DIGIT_BITS'(s == 1);
          else if (step && g_digit[s-1].carry) digit_q <= is_last ? '0 : digit_q + 1'b1;
      end
    end
  endgenerate

  assign wrapped = {1'b0, bin} - {1'b0, behind_q};

  always_ff @(posedge clk)
    if (rst) begin
      {ends_q, behind_q, ahead_q, bin} <= {1'b0, BITS'(POINTS - FIRST_STEP), FIRST_STEP[BITS-1:0], {BITS{1'b0}}};
    end else if (step) begin
      {ends_q, behind_q, ahead_q} <= {g_digit[STAGES].carry, g_digit[STAGES].steps};
      bin <= ends_q ? '0 : wrapped[BITS] ? bin + ahead_q : wrapped[BITS-1:0];
    end
endmodule
