// An averaged periodogram (Welch's method), on a Cooley-Tukey FFT. It turns an ADC's samples into a power spectrum.
// For each group of 2^A frames it gives
//
//   P[k] = the mean, or the largest, of  | fft(w * in)[k] / (N * 2^(IN_WIDTH-1)) |^2
//
//   input --> frames --> window --> transform --> detect --> output
//               |                                   ^        power, accumulate, and binary32 or decibels
//               +-------------> groups -------------+
//
// With HOP or TAPS, the sum of rtlfft_framer takes the place of w * in.
//
// Words are wide enough that nothing wraps or saturates, and fine enough to reach below
// the noise that the ADC's own rounding leaves in a bin.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_spectrometer #(
    parameter int LOG2_N = 10,  // a frame has 2^LOG2_N samples; 4 to 16
    parameter int IN_WIDTH = 16,  // bits in each component of an input sample; 4 to 32
    parameter int TWIDDLE_WIDTH = 18,  // bits in each component of a twiddle factor; 8 to 32
    parameter int MULTIPLIERS = 4,  // real multipliers for each complex product; 3 or 4
    parameter int LANES = 1,  // samples in a beat; a power of two up to 64, and up to N, or N/8 if real
    parameter int ITERATIVE = 0,  // 1: one butterfly, for the least area; needs one lane
    parameter int DC_CENTRED = 0,  // 1: bins are in the order of numpy.fft.fftshift
    parameter int WINDOW = 1,  // 0: none, 1: Hann, 2: Hamming, 3: Blackman-Harris, 4: flat top, 5: sine
    parameter int REAL_INPUT = 0,  // 1: samples are real, and the bins are 0 to N/2 - 1; not with DC_CENTRED
    parameter int MAX_LOG2_FRAMES = 10,  // the largest A; 0 to 24
    parameter int DECIBELS = 0,  // 0: a bin is an IEEE binary32; 1: 16 signed bits, in 1/128 dB
    parameter int DSP_WIDTH = MULTIPLIERS == 4 && ITERATIVE == 0 ? 18 : 25,  // a wider operand goes in pieces; 16 to 32
    parameter int REUSE = 1,  // products that each multiplier computes in turn; 1, 2, 4, 8 or 16; needs ITERATIVE
    parameter int HOP = 1 << LOG2_N,  // samples from one frame's start to the next; a multiple of LANES up to N
    parameter int TAPS = 1  // 1 to 16; more than 1 is a polyphase filter bank
) (
    input wire clk,
    input wire rst,  // synchronous

    input wire s_axis_tvalid,
    output logic s_axis_tready,
    input wire [LANES*(REAL_INPUT == 1 ? 1 : 2)*rtlfft_pkg::padded(IN_WIDTH)-1:0] s_axis_tdata,
    input wire s_axis_tlast,  // on each frame's last beat; ignored with HOP or TAPS
    /* verilator lint_off UNUSEDSIGNAL */  // the other bits are reserved
    input wire [31:0] s_axis_tuser,  // on a group's first beat; bit 1: peak hold; 7:3: A
    /* verilator lint_on UNUSEDSIGNAL */

    output logic m_axis_tvalid,
    input wire m_axis_tready,
    output logic [(REAL_INPUT == 1 && LANES > 1 ? LANES / 2 : LANES)*(DECIBELS == 1 ? 16 : 32)-1:0] m_axis_tdata,
    output logic m_axis_tlast,
    output logic [31:0] m_axis_tuser  // bit 2: bad frame; 31:8: bin
);
  localparam int LOG2_LANES = $clog2(LANES);

  logic [1:0] unused_passed;

  rtlfft_check #(
      .LOG2_N(LOG2_N),
      .IN_WIDTH(IN_WIDTH),
      .SHIFT(0),
      .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
      .MULTIPLIERS(MULTIPLIERS),
      .DSP_WIDTH(DSP_WIDTH)
  ) u_check (
      .passed(unused_passed[0])
  );
  rtlfft_check_options #(
      .DC_CENTRED(DC_CENTRED),
      .ITERATIVE(ITERATIVE),
      .REUSE(REUSE)
  ) u_check_options (
      .passed(unused_passed[1])
  );

  generate
    if (LOG2_N < 4 || LOG2_N > 16) begin : g_log2_n
      rtlfft_LOG2_N_must_be_4_to_16 stop ();  // export: omit
    end else if (REAL_INPUT != 0 && (REAL_INPUT != 1 || DC_CENTRED != 0)) begin : g_real_input
      rtlfft_REAL_INPUT_must_be_0_or_1_and_not_with_DC_CENTRED stop ();  // export: omit
    end else if (LANES != 1 << LOG2_LANES || LANES > 64 || LOG2_LANES > LOG2_N - 3 * REAL_INPUT) begin : g_lanes
      rtlfft_LANES_must_be_a_power_of_two_up_to_64_and_N_or_if_real_N_over_8 stop ();  // export: omit
    end else if (ITERATIVE != 0 && (ITERATIVE != 1 || LANES != 1)) begin : g_iterative
      rtlfft_ITERATIVE_must_be_0_or_1_and_needs_one_lane stop ();  // export: omit
    end else if (MAX_LOG2_FRAMES < 0 || MAX_LOG2_FRAMES > 24) begin : g_max_log2_frames
      rtlfft_MAX_LOG2_FRAMES_must_be_0_to_24 stop ();  // export: omit
    end else if (DECIBELS != 0 && DECIBELS != 1) begin : g_decibels
      rtlfft_DECIBELS_must_be_0_or_1 stop ();  // export: omit
    end else if (TAPS < 1) begin : g_taps
      rtlfft_TAPS_must_be_1_to_16 stop ();  // export: omit
    end else begin : g_core
      localparam int COMPONENTS = REAL_INPUT == 1 ? 1 : 2;  // in a sample
      localparam int BINS = (LANES * COMPONENTS + 1) / 2;  // in an output beat
      localparam int LOG2_BEATS = LOG2_N - LOG2_LANES;
      localparam int BITS = rtlfft_math_pkg::max(LOG2_BEATS, 1);  // of an input beat's position
      localparam int WORD = DECIBELS == 1 ? 16 : 32;
      localparam int LATENCY = rtlfft_pkg::spectrometer_latency_with(
          LOG2_N, LANES, ITERATIVE, DC_CENTRED, REAL_INPUT, DECIBELS, HOP, TAPS
      );
      // These are between the beat that completes them and their last bin.
      localparam int FRAMES_INSIDE = (LATENCY >> LOG2_BEATS) + 2 - (TAPS - 1);

      // Fraction bits below the input's lowest: of a windowed sample, and of a bin of fft / N.
      localparam int SAMPLE_FRACTION = WINDOW == 0 && TAPS == 1 ? 0 : 3;
      localparam int BIN_FRACTION = (LOG2_N + 1) / 2 + 2;
      localparam int SAMPLE_WIDTH = IN_WIDTH + SAMPLE_FRACTION + rtlfft_width_pkg::tap_headroom(TAPS);
      // A component of a bin can reach sqrt(2) times full scale, and a filter bank can double that. Each window
      // but the sine takes away enough to need no more bits.
      localparam int BIN_WIDTH = IN_WIDTH + BIN_FRACTION + (TAPS > 1 ? 2 : WINDOW == 0 || WINDOW == 5 ? 1 : 0);

      logic accepted, first, last, wrong_tlast, misframed, frames_have_room, groups_have_room, taps_valid, window_step;
      logic unused_block_passed, windowed_valid, windowed_ready, bins_valid, bins_last, bins_step, advance;
      logic starts, ends, peak_hold, bad, out_valid, out_last, out_bad;
      logic [4:0] shift;
      logic [BITS-1:0] position;
      logic [LOG2_N-1:0] bins_index, out_index;
      logic [LANES*COMPONENTS*IN_WIDTH-1:0] samples;
      logic [TAPS*LANES*COMPONENTS*IN_WIDTH-1:0] taps;
      logic [LANES*COMPONENTS*SAMPLE_WIDTH-1:0] windowed;
      logic [BINS*2*BIN_WIDTH-1:0] spectrum;
      logic [BINS*WORD-1:0] words;

      rtlfft_check_block #(
          .LOG2_N(LOG2_N),
          .LANES(LANES),
          .WINDOW(WINDOW),
          .HOP(HOP),
          .TAPS(TAPS)
      ) u_check_block (
          .passed(unused_block_passed)
      );

      rtlfft_axis_in #(
          .LANES(LANES),
          .COMPONENTS(COMPONENTS),
          .WIDTH(IN_WIDTH)
      ) u_input (
          .clk,
          .rst,
          .s_axis_tvalid,
          .s_axis_tready,
          .s_axis_tdata,
          .s_axis_tlast,
          .ready(frames_have_room && groups_have_room),
          .last,
          .accepted,
          .wrong_tlast,
          .samples
      );
      rtlfft_spectrometer_frames #(
          .LOG2_BEATS(LOG2_BEATS),
          .BITS(BITS),
          .HOP(HOP / LANES),
          .TAPS(TAPS),
          .REUSE(REUSE),
          .WIDTH(LANES * COMPONENTS * IN_WIDTH)
      ) u_frames (
          .in_ready(frames_have_room),
          .in(samples),
          .step(window_step),
          .out_valid(taps_valid),
          .out_position(position),
          .out(taps),
          .*
      );

      rtlfft_spectrometer_groups #(
          .MAX_LOG2_FRAMES(MAX_LOG2_FRAMES),
          .QUEUE_BITS($clog2(FRAMES_INSIDE))
      ) u_groups (
          .clk,
          .rst,
          .has_room(groups_have_room),
          .accepted,
          .first,
          .last,
          .misframed,
          .asked_log2_frames(s_axis_tuser[rtlfft_tuser_pkg::LOG2_FRAMES+:5]),
          .asked_peak_hold(s_axis_tuser[rtlfft_tuser_pkg::PEAK_HOLD]),
          .frame_left(bins_step && bins_valid && bins_last),
          .out_starts(starts),
          .out_ends(ends),
          .out_peak_hold(peak_hold),
          .out_bad(bad),
          .out_shift(shift)
      );

      // While an iterative core is busy, its next frame's first samples get ready for it.
      rtlfft_window #(
          .WINDOW(WINDOW),
          .LOG2_N(LOG2_N),
          .LANES(LANES),
          .COMPONENTS(COMPONENTS),
          .TAPS(TAPS),
          .BITS(BITS),
          .IN_WIDTH(IN_WIDTH),
          .FRACTION(SAMPLE_FRACTION),
          .OUT_WIDTH(SAMPLE_WIDTH),
          .WINDOW_WIDTH(rtlfft_math_pkg::max(TWIDDLE_WIDTH, rtlfft_math_pkg::min(IN_WIDTH + 2, 32))),
          .DSP_WIDTH(DSP_WIDTH),
          .REUSE(REUSE)
      ) u_window (
          .clk,
          .rst,
          .may_step(windowed_ready || (ITERATIVE == 1 && !windowed_valid)),
          .step(window_step),
          .in_valid(taps_valid),
          .position,
          .in(taps),
          .out_valid(windowed_valid),
          .out(windowed)
      );

      rtlfft_spectrometer_transform #(
          .LOG2_N(LOG2_N),
          .IN_WIDTH(SAMPLE_WIDTH),
          .OUT_WIDTH(BIN_WIDTH),
          .SHIFT(LOG2_N + SAMPLE_FRACTION - BIN_FRACTION),
          .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
          .MULTIPLIERS(MULTIPLIERS),
          .DSP_WIDTH(DSP_WIDTH),
          .LANES(LANES),
          .BINS(BINS),
          .DC_CENTRED(DC_CENTRED),
          .REAL_INPUT(REAL_INPUT == 1),
          .ITERATIVE(ITERATIVE == 1),
          .REUSE(REUSE)
      ) u_transform (
          .clk,
          .rst,
          .in_valid(windowed_valid),
          .in_ready(windowed_ready),
          .in(windowed),
          .out_valid(bins_valid),
          .advance(bins_step),
          .out_last(bins_last),
          .out_index(bins_index),
          .out(spectrum)
      );

      rtlfft_spectrometer_detect #(
          .LOG2_BEATS(LOG2_N - REAL_INPUT - $clog2(BINS)),
          .BINS(BINS),
          .INDEX_BITS(LOG2_N),
          .IN_WIDTH(BIN_WIDTH),
          .FULL_SCALE(IN_WIDTH - 1 + BIN_FRACTION),
          .MAX_LOG2_FRAMES(MAX_LOG2_FRAMES),
          .DSP_WIDTH(DSP_WIDTH),
          .DECIBELS(DECIBELS == 1),
          .DC_CENTRED(DC_CENTRED == 1),
          .REUSE(REUSE)
      ) u_detect (
          .clk,
          .rst,
          .en(advance),
          .step(bins_step),
          .in_valid(bins_valid),
          .in_starts(starts),
          .in_ends(ends),
          .in_peak_hold(peak_hold),
          .in_shift(shift),
          .in_bad(bad),
          .in_last(bins_last),
          .in_index(bins_index),
          .in(spectrum),
          .out_valid,
          .out_last,
          .out_bad,
          .out_index,
          .out(words)
      );

      rtlfft_axis_out #(
          .LANES(BINS),
          .COMPONENTS(1),
          .WIDTH(WORD),
          .INDEX_BITS(LOG2_N)
      ) u_output (
          .clk,
          .rst,
          .advance,
          .valid(out_valid),
          .last(out_last),
          .inverse(1'b0),
          .saturated(1'b0),
          .misframed(out_bad),
          .shift(5'd0),
          .index(out_index),
          .samples(words),
          .m_axis_tvalid,
          .m_axis_tready,
          .m_axis_tdata,
          .m_axis_tlast,
          .m_axis_tuser
      );
    end
  endgenerate
endmodule
