// Weighted overlap-add (WOLA): joins frames into a stream, as after an inverse transform. Each frame releases the next
// HOP samples of
//
//   out[i] = sum over m of w[i - m * HOP] * frame_m[i - m * HOP] / 2^SHIFT
//
//   input --> window --> sum --> finish --> queue --> output
//
// Products and sums are exact, so each result is rounded once.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_overlap_add #(
    parameter int LOG2_N = 10,  // a frame has 2^LOG2_N samples; 3 to 16
    parameter int IN_WIDTH = 16,  // bits in each component of an input sample; 4 to 32
    parameter int OUT_WIDTH = IN_WIDTH,  // bits in each component of an output sample; 4 to 50
    parameter int SHIFT = 0,  // the result is divided by 2^SHIFT; 0 to LOG2_N + 1
    parameter int TWIDDLE_WIDTH = 18,  // bits in a value of the window; 8 to 32
    parameter int WINDOW = 0,  // 0: none, 1: Hann, 2: Hamming, 3: Blackman-Harris, 4: flat top, 5: sine
    parameter int REAL_INPUT = 0,  // 1: the samples on both sides are real
    parameter int DSP_WIDTH = 25,  // a wider operand goes in pieces; 16 to 32
    parameter int REUSE = 1,  // products that each multiplier computes in turn; 1, 2, 4, 8 or 16
    parameter int HOP = 1 << LOG2_N  // samples from one frame's start to the next; 1 to N
) (
    input wire clk,
    input wire rst,  // synchronous

    input wire s_axis_tvalid,
    output logic s_axis_tready,
    input wire [(REAL_INPUT == 1 ? 1 : 2)*rtlfft_pkg::padded(IN_WIDTH)-1:0] s_axis_tdata,
    input wire s_axis_tlast,  // on each frame's last beat
    /* verilator lint_off UNUSEDSIGNAL */
    input wire [31:0] s_axis_tuser,  // ignored
    /* verilator lint_on UNUSEDSIGNAL */

    output logic m_axis_tvalid,
    input wire m_axis_tready,
    output logic [(REAL_INPUT == 1 ? 1 : 2)*rtlfft_pkg::padded(OUT_WIDTH)-1:0] m_axis_tdata,
    output logic m_axis_tlast,
    output logic [31:0] m_axis_tuser  // bit 1: saturated; 2: bad frame; 31:8: the sample's place in its hop
);
  localparam int COMPONENTS = REAL_INPUT == 1 ? 1 : 2;

  logic [2:0] unused_passed;

  // verilog_format: off  (one line for each check)
  rtlfft_check #(.LOG2_N(LOG2_N), .IN_WIDTH(IN_WIDTH), .OUT_WIDTH(OUT_WIDTH), .SHIFT(SHIFT),
                 .TWIDDLE_WIDTH(TWIDDLE_WIDTH), .DSP_WIDTH(DSP_WIDTH)) u_check (.passed(unused_passed[0]));
  rtlfft_check_options #(.REUSE(REUSE)) u_check_options (.passed(unused_passed[1]));
  rtlfft_check_block #(.LOG2_N(LOG2_N), .WINDOW(WINDOW), .REAL_INPUT(REAL_INPUT), .HOP(HOP))
      u_check_block (.passed(unused_passed[2]));
  // verilog_format: on

  // Some tools would fail on these widths before they reach the checks.
  generate
    if (LOG2_N >= 3 && LOG2_N <= 16 && HOP > 0 && HOP <= 1 << LOG2_N) begin : g_block
      localparam int FRACTION = WINDOW == 0 ? 0 : TWIDDLE_WIDTH - 2;
      localparam int WIDTH = IN_WIDTH + FRACTION + $clog2(((1 << LOG2_N) + HOP - 1) / HOP);  // of a sum
      localparam int STEPS = WINDOW == 0 ? 0 : rtlfft_pkg::window_latency(1, REUSE);

      logic accepted, last, wrong_tlast, misframed, step, has_room, unused_first;
      logic terms_valid, terms_bad, sums_valid, sums_end, results_valid, results_saturated, results_end, results_bad;
      logic advance, out_valid, out_last, out_saturated, out_bad;
      /* verilator lint_off UNUSEDSIGNAL */  // with no window
      logic [LOG2_N-1:0] position;
      /* verilator lint_on UNUSEDSIGNAL */
      logic [LOG2_N-1:0] out_index;
      logic [COMPONENTS*IN_WIDTH-1:0] samples;
      logic [COMPONENTS*WIDTH-1:0] terms, sums;
      logic [COMPONENTS*OUT_WIDTH-1:0] results, out;

      rtlfft_axis_in #(
          .COMPONENTS(COMPONENTS),
          .WIDTH(IN_WIDTH)
      ) u_input (
          .ready(step),
          .*
      );
      rtlfft_frame_counter #(
          .BITS(LOG2_N)
      ) u_counter (
          .in_prefix(1'b0),
          .in_misframed(wrong_tlast),
          .last_position({LOG2_N{1'b1}}),
          .first(unused_first),
          .*
      );

      if (WINDOW != 0) begin : g_window
        // export: keep if WINDOW != 0
        rtlfft_window #(
            .WINDOW(WINDOW),
            .LOG2_N(LOG2_N),
            .COMPONENTS(COMPONENTS),
            .BITS(LOG2_N),
            .IN_WIDTH(IN_WIDTH),
            .FRACTION(FRACTION),
            .OUT_WIDTH(WIDTH),
            .WINDOW_WIDTH(TWIDDLE_WIDTH),
            .DSP_WIDTH(DSP_WIDTH),
            .REUSE(REUSE)
        ) u_window (
            .may_step(has_room),
            .in_valid(accepted),
            .in(samples),
            .out_valid(terms_valid),
            .out(terms),
            .*
        );
        // export: end
      end else begin : g_no_window
        genvar c;

        assign {step, terms_valid} = {has_room, accepted};
        for (c = 0; c < COMPONENTS; c++) begin : g_component
          assign terms[c*WIDTH+:WIDTH] = WIDTH'({
            {WIDTH{samples[c*IN_WIDTH+IN_WIDTH-1]}}, samples[c*IN_WIDTH+:IN_WIDTH]
          });
        end
      end

      rtlfft_overlap_sum #(
          .LOG2_N(LOG2_N),
          .HOP(HOP),
          .COMPONENTS(COMPONENTS),
          .WIDTH(WIDTH)
      ) u_sum (
          .clk,
          .rst,
          .en(has_room),
          .in_valid(terms_valid),
          .in(terms),
          .out_valid(sums_valid),
          .out_ends(sums_end),
          .out(sums)
      );
      rtlfft_block_finish #(
          .COMPONENTS(COMPONENTS),
          .IN_WIDTH(WIDTH),
          .DROP(FRACTION + SHIFT),
          .OUT_WIDTH(OUT_WIDTH)
      ) u_finish (
          .clk,
          .rst,
          .en(has_room),
          .in_valid(sums_valid),
          .in(sums),
          .out_valid(results_valid),
          .out_saturated(results_saturated),
          .out(results)
      );

      // verilog_format: off  (one line for each delay)
      rtlfft_delay #(.DEPTH(STEPS)) u_beside_window (.clk, .en(step), .in(misframed), .out(terms_bad));
      rtlfft_delay #(.DEPTH(1 + rtlfft_pkg::FINISH_LATENCY))
          u_bad (.clk, .en(has_room), .in(terms_bad), .out(results_bad));
      rtlfft_valid_delay #(.DEPTH(rtlfft_pkg::FINISH_LATENCY))
          u_end (.clk, .rst, .en(has_room), .in(sums_end), .out(results_end));
      // verilog_format: on

      rtlfft_overlap_queue #(
          .HOP(HOP),
          .INDEX_BITS(LOG2_N),
          .WIDTH(1 + COMPONENTS * OUT_WIDTH)
      ) u_queue (
          .in_ready(has_room),
          .in_valid(results_valid),
          .in({results_saturated, results}),
          .in_ends(results_end),
          .in_bad(results_bad),
          .out_ready(advance),
          .out({out_saturated, out}),
          .*
      );
      rtlfft_axis_out #(
          .COMPONENTS(COMPONENTS),
          .WIDTH(OUT_WIDTH),
          .INDEX_BITS(LOG2_N)
      ) u_output (
          .valid(out_valid),
          .last(out_last),
          .inverse(1'b0),
          .saturated(out_saturated),
          .misframed(out_bad),
          .shift(5'd0),
          .index(out_index),
          .samples(out),
          .*
      );
    end
  endgenerate
endmodule
