// The mixed-radix core's arithmetic: decimation in frequency, by 5s, then 3s, then 2s. At 1200 points, with each
// stage named for its radix and its delay:
//
//   5 x 240 -(W_25)- 5 x 48 --- 3 x 16 --- the streaming core's pipeline of 16 points
//
// Write a block's size as Q * R, where Q is a power of the radix r and R is prime to r. Its transform is
//
//   X[R*j + Q*k] = sum over n of x[n] * W_Q^(n*j) * W_R^(n*k)
//
// so no twiddle lies between Q and R (the prime-factor, or Good-Thomas, algorithm). A stage takes off the
// lowest digit d of j. That leaves W_Q^(n*d), which is a butterfly and then a twiddle, or just a butterfly
// if Q is r (rtlfft_mixed_legs).
// Results are unrounded, and leave in the order of their digits (rtlfft_mixed_bin).
/* verilator lint_off TIMESCALEMOD */
module rtlfft_mixed_transform #(
    parameter int POINTS        = 1536,  // no power of two
    parameter int IN_WIDTH      = 16,
    parameter int SHIFT         = 11,
    parameter int TWIDDLE_WIDTH = 18,
    parameter int GUARD_BITS    = 1,
    parameter int MULTIPLIERS   = 4,
    parameter int DSP_WIDTH     = 18,
    parameter int OUT_WIDTH     = 20     // pipeline_width after the last stage
) (
    input wire clk,
    input wire rst,
    input wire en,

    input wire in_valid,
    input wire in_centred,  // the size is odd, and the frame's first sample is number (POINTS + 1) / 2
    input wire [2*IN_WIDTH-1:0] in,

    output logic out_valid,  // STREAM_LEAD cycles ahead of `out`
    output logic [2*OUT_WIDTH-1:0] out
);
  localparam int LOG2_N = $clog2(POINTS);
  localparam int EVEN = rtlfft_mixed_pkg::circle(POINTS, 2), EVEN_STAGES = $clog2(EVEN);
  localparam int ODD_STAGES = rtlfft_mixed_pkg::stages(POINTS, EVEN);

  genvar s;
  generate
    for (s = 0; s <= ODD_STAGES; s++) begin : g_after
      localparam int GROWTH = rtlfft_mixed_pkg::growth(POINTS, s);
      localparam int EXTRA = rtlfft_mixed_pkg::extra_bits(POINTS, s);
      localparam int LSB = rtlfft_width_pkg::pipeline_lsb(LOG2_N, IN_WIDTH, SHIFT, GUARD_BITS, GROWTH) - EXTRA;
      localparam int WIDTH = rtlfft_width_pkg::pipeline_width(IN_WIDTH, GROWTH, GROWTH, LSB);

      logic valid;
      /* verilator lint_off UNUSEDSIGNAL */  // after the last stage
      logic centred;
      /* verilator lint_on UNUSEDSIGNAL */
      logic [2*WIDTH-1:0] samples;

      if (s == 0) begin : g_input
        assign {valid, centred} = {in_valid, in_centred};
        rtlfft_delay #(
            .WIDTH(2 * WIDTH),
            .DEPTH(rtlfft_pkg::STREAM_LEAD)
        ) u_lead (
            .clk,
            .en,
            .in,
            .out(samples)
        );
      end else begin : g_stage
        localparam int BLOCK = rtlfft_mixed_pkg::block_after(POINTS, s - 1);
        localparam int RADIX = rtlfft_mixed_pkg::radix(BLOCK);
        localparam int CIRCLE = rtlfft_mixed_pkg::circle(BLOCK, RADIX);
        localparam int EARLIER = rtlfft_mixed_pkg::growth(POINTS, s - 1);
        localparam int EARLIER_LSB = rtlfft_width_pkg::pipeline_lsb(LOG2_N, IN_WIDTH, SHIFT, GUARD_BITS, EARLIER);

        logic combined_valid, combined_centred;
        /* verilator lint_off UNUSEDSIGNAL */  // with no twiddle
        logic ends_segment;
        logic [$clog2(RADIX)-1:0] segment;
        /* verilator lint_on UNUSEDSIGNAL */
        logic [2*WIDTH-1:0] combined;

        rtlfft_mixed_stage #(
            .RADIX(RADIX),
            .DELAY(BLOCK / RADIX),
            .IN_WIDTH(rtlfft_width_pkg::pipeline_width(IN_WIDTH, EARLIER, EARLIER, EARLIER_LSB)),
            .DROP(LSB - EARLIER_LSB),
            .OUT_WIDTH(WIDTH),
            .TWIDDLE_WIDTH(TWIDDLE_WIDTH)
        ) u_stage (
            .clk,
            .rst,
            .en,
            .in_valid(g_after[s-1].valid),
            .in_centred(g_after[s-1].centred),
            .in(g_after[s-1].samples),
            .out_valid(combined_valid),
            .out_centred(combined_centred),
            .out_segment(segment),
            .out_ends_segment(ends_segment),
            .out(combined)
        );

        if (CIRCLE == RADIX) begin : g_straight
          assign {valid, centred, samples} = {combined_valid, combined_centred, combined};
        end else begin : g_twiddle
          rtlfft_mixed_rotate #(
              .RADIX(RADIX),
              .CIRCLE(CIRCLE),
              .WIDTH(WIDTH),
              .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
              .MULTIPLIERS(MULTIPLIERS),
              .DSP_WIDTH(DSP_WIDTH)
          ) u_rotate (
              .clk,
              .rst,
              .en,
              .in_valid(combined_valid),
              .in_centred(combined_centred),
              .segment,
              .ends_segment,
              .in(combined),
              .out_valid(valid),
              .out_centred(centred),
              .out(samples)
          );
        end
      end
    end

    if (EVEN == 1) begin : g_odd
      assign {out_valid, out} = {g_after[ODD_STAGES].valid, g_after[ODD_STAGES].samples};
    end else begin : g_even
      localparam int EARLIER = LOG2_N - EVEN_STAGES;

      logic [EVEN_STAGES-1:0] position;

      rtlfft_counter #(
          .BITS(EVEN_STAGES)
      ) u_position (
          .clk,
          .rst,
          .step (en && g_after[ODD_STAGES].valid),
          .top  ({EVEN_STAGES{1'b1}}),
          .count(position)
      );
      rtlfft_stream_pipeline #(
          .STAGES(EVEN_STAGES),
          .LOG2_N(LOG2_N),
          .IN_WIDTH(IN_WIDTH),
          .SHIFT(SHIFT),
          .GUARD_BITS(GUARD_BITS),
          .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
          .MULTIPLIERS(MULTIPLIERS),
          .DSP_WIDTH(DSP_WIDTH),
          .EARLIER(EARLIER),
          .FIRST_WIDTH(rtlfft_width_pkg::data_width(LOG2_N, IN_WIDTH, SHIFT, GUARD_BITS, EARLIER)),
          .OUT_WIDTH(OUT_WIDTH)
      ) u_pipeline (
          .clk,
          .rst,
          .en,
          .last_position({EVEN_STAGES{1'b1}}),
          .in_valid(g_after[ODD_STAGES].valid),
          .in_position(position),
          .in(g_after[ODD_STAGES].samples),
          .out_valid,
          .out
      );
    end
  endgenerate
endmodule
