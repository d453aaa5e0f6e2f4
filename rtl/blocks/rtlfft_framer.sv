// Cuts an endless stream into windowed, overlapping frames of N samples, for a short-time Fourier transform (STFT).
// With T = TAPS above 1 it is the front end of a polyphase filter bank (weighted overlap-add). Frame m is
//
//   out[n] = 2^(OUT_WIDTH - IN_WIDTH) * sum over t < T of h[tN + n] * in[m * HOP + tN + n]
//
// With one tap h is the window. With more, h[j] is sinc(j/N - T/2) times the window of TN points.
//
//   input --> buffer --> window --> finish --> output
/* verilator lint_off TIMESCALEMOD */
module rtlfft_framer #(
    parameter int LOG2_N = 10,  // a frame has 2^LOG2_N samples; 3 to 16
    parameter int IN_WIDTH = 16,  // bits in each component of an input sample; 4 to 32
    parameter int OUT_WIDTH = IN_WIDTH,  // bits in each component of an output sample; 4 to 50
    parameter int TWIDDLE_WIDTH = 18,  // bits in a coefficient; 8 to 32
    parameter int LANES = 1,  // samples in a beat; a power of two up to N and up to 64
    parameter int CHANNELS = 1,  // interleaved signals; a power of two up to 64; needs one lane
    parameter int WINDOW = 0,  // 0: none, 1: Hann, 2: Hamming, 3: Blackman-Harris, 4: flat top, 5: sine
    parameter int REAL_INPUT = 0,  // 1: the samples on both sides are real
    parameter int DSP_WIDTH = 25,  // a wider operand goes in pieces; 16 to 32
    parameter int REUSE = 1,  // products that each multiplier computes in turn; 1, 2, 4, 8 or 16
    parameter int HOP = 1 << LOG2_N,  // samples from one frame's start to the next; a multiple of LANES up to N
    parameter int TAPS = 1  // 1 to 16
) (
    input wire clk,
    input wire rst,  // synchronous

    input wire s_axis_tvalid,
    output logic s_axis_tready,
    input wire [LANES*(REAL_INPUT == 1 ? 1 : 2)*rtlfft_pkg::padded(IN_WIDTH)-1:0] s_axis_tdata,
    input wire s_axis_tlast,  // ignored
    /* verilator lint_off UNUSEDSIGNAL */
    input wire [31:0] s_axis_tuser,  // ignored
    /* verilator lint_on UNUSEDSIGNAL */

    output logic m_axis_tvalid,
    input wire m_axis_tready,
    output logic [LANES*(REAL_INPUT == 1 ? 1 : 2)*rtlfft_pkg::padded(OUT_WIDTH)-1:0] m_axis_tdata,
    output logic m_axis_tlast,
    output logic [31:0] m_axis_tuser  // bit 1: saturated; 31:8: the sample's place in its frame
);
  localparam int COMPONENTS = REAL_INPUT == 1 ? 1 : 2;
  localparam int LOG2_LANES = $clog2(LANES), LOG2_CHANNELS = $clog2(CHANNELS);

  logic [2:0] unused_passed;

  // verilog_format: off  (one line for each check)
  rtlfft_check #(.LOG2_N(LOG2_N), .IN_WIDTH(IN_WIDTH), .OUT_WIDTH(OUT_WIDTH), .SHIFT(0), .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
                 .DSP_WIDTH(DSP_WIDTH)) u_check (.passed(unused_passed[0]));
  rtlfft_check_options #(.REUSE(REUSE)) u_check_options (.passed(unused_passed[1]));
  rtlfft_check_block #(.LOG2_N(LOG2_N), .LANES(LANES), .CHANNELS(CHANNELS), .WINDOW(WINDOW), .REAL_INPUT(REAL_INPUT),
                       .HOP(HOP), .TAPS(TAPS)) u_check_block (.passed(unused_passed[2]));
  // verilog_format: on

  // Some tools would fail on these widths before they reach the checks.
  generate
    if (LOG2_N >= LOG2_LANES && LOG2_N <= 16 && LANES > 0 && CHANNELS > 0 && TAPS > 0) begin : g_block
      localparam int LOG2_BEATS = LOG2_N - LOG2_LANES + LOG2_CHANNELS, LAST = (1 << LOG2_BEATS) - 1;
      localparam int BITS = rtlfft_math_pkg::max(LOG2_BEATS, 1);  // of a beat's position
      localparam int INDEX_BITS = LOG2_N + LOG2_CHANNELS;
      localparam int BEAT = LANES * COMPONENTS * IN_WIDTH;
      localparam bit WEIGHTED = WINDOW != 0 || TAPS > 1;
      // A sum of taps can pass full scale, and so can a sample that is rounded up.
      localparam int HEADROOM = rtlfft_width_pkg::tap_headroom(TAPS) + (TAPS == 1 && OUT_WIDTH < IN_WIDTH ? 1 : 0);
      localparam int SUM_WIDTH = WEIGHTED ? OUT_WIDTH + HEADROOM : IN_WIDTH;

      logic accepted, has_room, step, taps_valid, sums_valid, out_valid, out_saturated, advance, unused_tlast;
      /* verilator lint_off UNUSEDSIGNAL */  // the window needs no channel
      logic [BITS-1:0] position;
      /* verilator lint_on UNUSEDSIGNAL */
      logic [BITS-1:0] out_position;
      logic [BEAT-1:0] samples;
      logic [TAPS*BEAT-1:0] taps;
      logic [LANES*COMPONENTS*SUM_WIDTH-1:0] sums;
      logic [LANES*COMPONENTS*OUT_WIDTH-1:0] out;

      rtlfft_axis_in #(
          .LANES(LANES),
          .COMPONENTS(COMPONENTS),
          .WIDTH(IN_WIDTH)
      ) u_input (
          .ready(has_room),
          .last(1'b0),
          .wrong_tlast(unused_tlast),
          .*
      );

      rtlfft_framer_buffer #(
          .LOG2_BEATS(LOG2_BEATS),
          .BITS(BITS),
          .HOP(HOP * CHANNELS / LANES),
          .TAPS(TAPS),
          .GROUP(rtlfft_pkg::tap_group(TAPS, REUSE)),
          .WIDTH(BEAT)
      ) u_buffer (
          .clk,
          .rst,
          .in_valid(accepted),
          .in_ready(has_room),
          .in(samples),
          .step,
          .out_valid(taps_valid),
          .out_position(position),
          .out(taps)
      );

      if (WEIGHTED) begin : g_window
        // export: keep if WINDOW != 0 or TAPS > 1
        rtlfft_window #(
            .WINDOW(WINDOW),
            .LOG2_N(LOG2_N),
            .LANES(LANES),
            .COMPONENTS(COMPONENTS),
            .TAPS(TAPS),
            .BITS(BITS - LOG2_CHANNELS),
            .IN_WIDTH(IN_WIDTH),
            .FRACTION(OUT_WIDTH - IN_WIDTH),
            .OUT_WIDTH(SUM_WIDTH),
            .WINDOW_WIDTH(TWIDDLE_WIDTH),
            .DSP_WIDTH(DSP_WIDTH),
            .REUSE(REUSE)
        ) u_window (
            .clk,
            .rst,
            .may_step(advance),
            .step,
            .in_valid(taps_valid),
            .position(position[BITS-1:LOG2_CHANNELS]),
            .in(taps),
            .out_valid(sums_valid),
            .out(sums)
        );
        // export: end
      end else begin : g_no_window
        assign {step, sums_valid, sums} = {advance, taps_valid, taps};
      end

      rtlfft_block_finish #(
          .LANES(LANES),
          .COMPONENTS(COMPONENTS),
          .IN_WIDTH(SUM_WIDTH),
          .DROP(WEIGHTED ? 0 : IN_WIDTH - OUT_WIDTH),
          .OUT_WIDTH(OUT_WIDTH)
      ) u_finish (
          .en(advance),
          .in_valid(sums_valid),
          .in(sums),
          .*
      );

      rtlfft_counter #(
          .BITS(BITS)
      ) u_position (
          .clk,
          .rst,
          .step (advance && out_valid),
          .top  (LAST[BITS-1:0]),
          .count(out_position)
      );
      rtlfft_axis_out #(
          .LANES(LANES),
          .COMPONENTS(COMPONENTS),
          .WIDTH(OUT_WIDTH),
          .INDEX_BITS(INDEX_BITS)
      ) u_output (
          .valid(out_valid),
          .last(out_position == LAST[BITS-1:0]),
          .inverse(1'b0),
          .saturated(out_saturated),
          .misframed(1'b0),
          .shift(5'd0),
          .index(INDEX_BITS'(32'(out_position) << LOG2_LANES)),
          .samples(out),
          .*
      );
    end
  endgenerate
endmodule
