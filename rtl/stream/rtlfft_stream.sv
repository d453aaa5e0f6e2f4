// A pipelined FFT that takes LANES samples on every clock, with frames back to back.
//
//   input ----> transform ----> finish ----> order ----> block_float ----> output
//   settings,   an FFT on each  shifts,      natural or  finds each
//   stripping   lane, merged    rounds,      centred,    frame's shift
//   a prefix                    saturates    a prefix    and rounds
//
// The algorithm is in rtlfft_stream_pipeline. A position numbers the beats of a frame, and a frame's
// labels, {extra shift, misframed, inverse}, travel beside it.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_stream #(
    parameter int LOG2_N = 10,  // the transform has 2^LOG2_N points; 1 to 16
    parameter int IN_WIDTH = 16,  // bits in each part of an input sample; 4 to 32
    parameter int OUT_WIDTH = IN_WIDTH,  // bits in each part of an output sample; 4 to 50
    parameter int SHIFT = LOG2_N,  // the result is divided by 2^SHIFT; 0 to LOG2_N + 1
    parameter int TWIDDLE_WIDTH = 18,  // bits in each part of a twiddle factor; 8 to 32
    parameter int GUARD_BITS = 1,  // extra fraction bits kept inside; 0 to 8
    parameter int MULTIPLIERS = 4,  // real multipliers for each complex product; 3 or 4
    parameter int NATURAL_OUTPUT = 1,  // 0: bins leave in bit-reversed order, with no reorder memory
    parameter int LANES = 1,  // samples in a beat; a power of two up to N and up to 64
    parameter int RUNTIME_SIZE = 0,  // 1: each frame chooses its size
    parameter int CYCLIC_PREFIX = 0,  // 1: each frame chooses a cyclic prefix; needs natural order
    parameter int GROUP_STAGES = 3,  // the most stages between two multipliers; 2 to 4
    parameter int BLOCK_FLOAT = 0,  // 1: the core chooses each frame's shift; needs natural order
    parameter int RUNTIME_SHIFT = 0,  // 1: the sender chooses it; not with BLOCK_FLOAT
    parameter int MIN_SHIFT = LOG2_N > 4 ? LOG2_N / 2 - 2 : 0,  // with either: the smallest shift; 0 to LOG2_N
    parameter int DC_CENTRED = 0,  // 1: bins are in the order of numpy.fft.fftshift; needs natural order
    parameter int STRIP_PREFIX = 0,  // 1: a forward frame arrives behind a prefix, which is dropped
    parameter int CHANNELS = 1,  // interleaved signals; a power of two up to 64; needs one lane
    parameter int DSP_WIDTH = MULTIPLIERS == 4 ? 18 : 25,  // a wider operand is multiplied in pieces; 16 to 32
    parameter bit NESTED = 0  // not for users: lifts the limits on the widths, inside another core
) (
    input wire clk,
    input wire rst,  // synchronous

    input wire s_axis_tvalid,
    output logic s_axis_tready,
    input wire [LANES*2*rtlfft_pkg::padded(IN_WIDTH)-1:0] s_axis_tdata,  // {imaginary, real} in whole bytes
    input wire s_axis_tlast,
    input wire [31:0] s_axis_tuser,  // bit 0: inverse; 7:3: shift; 12:8: log2 of size; 31:16: prefix

    output logic m_axis_tvalid,
    input wire m_axis_tready,
    output logic [LANES*2*rtlfft_pkg::padded(OUT_WIDTH)-1:0] m_axis_tdata,
    output logic m_axis_tlast,
    output logic [31:0] m_axis_tuser  // bit 0: inverse; 1: saturated; 2: bad frame; 7:3: shift; 31:8: bin
);
  localparam int LOG2_LANES = $clog2(LANES);
  localparam int LOG2_CHANNELS = $clog2(CHANNELS);

  logic [1:0] unused_passed;

  rtlfft_check #(
      .LOG2_N(LOG2_N),
      .IN_WIDTH(IN_WIDTH),
      .OUT_WIDTH(OUT_WIDTH),
      .SHIFT(SHIFT),
      .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
      .GUARD_BITS(GUARD_BITS),
      .MULTIPLIERS(MULTIPLIERS),
      .DSP_WIDTH(DSP_WIDTH),
      .NESTED(NESTED)
  ) u_check (
      .passed(unused_passed[0])
  );
  rtlfft_check_options #(
      .LOG2_N(LOG2_N),
      .NATURAL_OUTPUT(NATURAL_OUTPUT),
      .RUNTIME_SIZE(RUNTIME_SIZE),
      .CYCLIC_PREFIX(CYCLIC_PREFIX),
      .BLOCK_FLOAT(BLOCK_FLOAT),
      .RUNTIME_SHIFT(RUNTIME_SHIFT),
      .MIN_SHIFT(MIN_SHIFT),
      .DC_CENTRED(DC_CENTRED),
      .STRIP_PREFIX(STRIP_PREFIX)
  ) u_check_options (
      .passed(unused_passed[1])
  );

  generate
    if (LOG2_N < 1 || LOG2_N > 16) begin : g_log2_n
      rtlfft_LOG2_N_must_be_1_to_16 stop ();
    end else if (LANES != 1 << LOG2_LANES || LANES > 64 || LOG2_LANES > LOG2_N) begin : g_lanes
      rtlfft_LANES_must_be_a_power_of_two_up_to_N_and_64 stop ();
    end else if (CHANNELS != 1 << LOG2_CHANNELS || CHANNELS > 64 || (CHANNELS > 1 && LANES > 1)) begin : g_channels
      rtlfft_CHANNELS_must_be_a_power_of_two_up_to_64_and_needs_one_lane stop ();
    end else if (GROUP_STAGES < 2 || GROUP_STAGES > 4) begin : g_group_stages
      rtlfft_GROUP_STAGES_must_be_2_to_4 stop ();
    end else begin : g_core
      localparam int STAGES = LOG2_N - LOG2_LANES;
      localparam int BITS = rtlfft_math_pkg::max(STAGES, 1) + LOG2_CHANNELS;  // of a position
      localparam int INDEX_BITS = BITS + LOG2_LANES;
      localparam int LEAST_SHIFT = rtlfft_width_pkg::least_shift(SHIFT, BLOCK_FLOAT, RUNTIME_SHIFT, MIN_SHIFT);
      localparam int MOST_EXTRA = LOG2_N + 1 - LEAST_SHIFT;

      // The transform last rounds in the lanes' pipeline, or in their merge.
      localparam int ROUNDED = LANES == 1 ? rtlfft_stream_pkg::last_rounding(STAGES, GROUP_STAGES, STAGES) : STAGES;
      localparam bit EXACT = LANES == 1 && ROUNDED == 0;
      localparam int LSB = EXACT ? 0 : rtlfft_width_pkg::data_lsb(LOG2_N, IN_WIDTH, LEAST_SHIFT, GUARD_BITS, ROUNDED);
      localparam int WIDTH = rtlfft_width_pkg::pipeline_width(IN_WIDTH, LOG2_N, EXACT ? 0 : 1, LSB);
      // Block floating point keeps results whole until they are in order.
      localparam int WORD = BLOCK_FLOAT == 1 ? 2 * WIDTH : 2 * OUT_WIDTH + 1;

      logic advance, hold, en, unused_inverse;
      logic in_valid, spectrum_valid, finished_valid, ordered_valid, out_valid, ordered_last, out_last;
      logic [3:0] halvings;
      logic [4:0] least_shift;
      logic [6:0] in_labels, spectrum_labels, finished_labels, out_labels;
      /* verilator lint_off UNUSEDSIGNAL */  // block floating point finds the extra shift itself
      logic [6:0] ordered_labels;
      /* verilator lint_on UNUSEDSIGNAL */
      logic [BITS-1:0] last_position, in_position, finished_position, in_prefix, spectrum_prefix, finished_prefix;
      logic [INDEX_BITS-1:0] ordered_index, out_index;
      logic [LANES*2*IN_WIDTH-1:0] samples;
      logic [LANES*2*WIDTH-1:0] spectrum;
      logic [LANES*WORD-1:0] finished, ordered;
      logic [LANES*(2*OUT_WIDTH+1)-1:0] results;

      assign en = advance && !hold;
      assign least_shift = rtlfft_width_pkg::shift_at(LEAST_SHIFT[4:0], halvings);

      rtlfft_stream_input #(
          .LOG2_N(LOG2_N),
          .LOG2_LANES(LOG2_LANES),
          .LOG2_CHANNELS(LOG2_CHANNELS),
          .BITS(BITS),
          .WIDTH(IN_WIDTH),
          .RUNTIME_SIZE(RUNTIME_SIZE == 1),
          .CYCLIC_PREFIX(CYCLIC_PREFIX == 1),
          .STRIP_PREFIX(STRIP_PREFIX == 1),
          .RUNTIME_SHIFT(RUNTIME_SHIFT == 1),
          .SHIFT(SHIFT),
          .MIN_SHIFT(MIN_SHIFT)
      ) u_input (
          .clk,
          .rst,
          .en,
          .s_axis_tvalid,
          .s_axis_tready,
          .s_axis_tdata,
          .s_axis_tlast,
          .s_axis_tuser,
          .frame_left(advance && out_valid && out_last),
          .last_position,
          .halvings,
          .valid(in_valid),
          .position(in_position),
          .samples,
          .is_inverse(unused_inverse),
          .labels(in_labels),
          .prefix(in_prefix)
      );

      rtlfft_stream_transform #(
          .LOG2_N(LOG2_N),
          .LOG2_LANES(LOG2_LANES),
          .LOG2_CHANNELS(LOG2_CHANNELS),
          .BITS(BITS),
          .LABEL_BITS(BITS + 7),
          .IN_WIDTH(IN_WIDTH),
          .SHIFT(LEAST_SHIFT),
          .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
          .GUARD_BITS(GUARD_BITS),
          .MULTIPLIERS(MULTIPLIERS),
          .GROUP_STAGES(GROUP_STAGES),
          .DSP_WIDTH(DSP_WIDTH),
          .OUT_WIDTH(WIDTH)
      ) u_transform (
          .clk,
          .rst,
          .en,
          .last_position,
          .in_valid,
          .in_position,
          .in_labels({in_prefix, in_labels}),
          .in(samples),
          .out_valid(spectrum_valid),
          .out_labels({spectrum_prefix, spectrum_labels}),
          .out(spectrum)
      );

      rtlfft_stream_finish #(
          .STAGES(STAGES),
          .BITS(BITS),
          .GROUP_STAGES(GROUP_STAGES),
          .LANES(LANES),
          .DC_CENTRED(DC_CENTRED == 1),
          .IN_WIDTH(WIDTH),
          .DROP(BLOCK_FLOAT == 1 ? 0 : LEAST_SHIFT - LSB),
          .MOST_EXTRA(RUNTIME_SHIFT == 1 ? MOST_EXTRA : 0),
          .OUT_WIDTH(WORD / 2),
          .WORD(WORD)
      ) u_finish (
          .clk,
          .rst,
          .en,
          .last_position,
          .in_valid(spectrum_valid),
          .in_prefix(spectrum_prefix),
          .in_labels(spectrum_labels),
          .in(spectrum),
          .out_valid(finished_valid),
          .out_position(finished_position),
          .out_prefix(finished_prefix),
          .out_labels(finished_labels),
          .out(finished)
      );

      rtlfft_stream_order #(
          .STAGES(STAGES),
          .LOG2_LANES(LOG2_LANES),
          .LOG2_CHANNELS(LOG2_CHANNELS),
          .BITS(BITS),
          .WIDTH(WORD),
          .NATURAL_OUTPUT(NATURAL_OUTPUT == 1),
          .DC_CENTRED(DC_CENTRED == 1),
          .WHOLE_FRAME(RUNTIME_SIZE + CYCLIC_PREFIX + BLOCK_FLOAT > 0)
      ) u_order (
          .clk,
          .rst,
          .en(advance),
          .last_position,
          .hold,
          .in_valid(finished_valid),
          .in_position(finished_position),
          .in_prefix(CYCLIC_PREFIX == 1 ? finished_prefix : BITS'(1'b0)),
          .in_labels(finished_labels),
          .in(finished),
          .out_valid(ordered_valid),
          .out_last(ordered_last),
          .out_index(ordered_index),
          .out_labels(ordered_labels),
          .out(ordered)
      );

      if (BLOCK_FLOAT == 1) begin : g_block_float
        rtlfft_stream_block_float #(
            .LOG2_N(LOG2_N),
            .LOG2_LANES(LOG2_LANES),
            .LABEL_BITS(INDEX_BITS + 3),
            .IN_WIDTH(WIDTH),
            .DROP(LEAST_SHIFT - LSB),
            .MOST_EXTRA(MOST_EXTRA),
            .OUT_WIDTH(OUT_WIDTH)
        ) u_block_float (
            .clk,
            .rst,
            .en(advance),
            .halvings,
            .write(finished_valid && !hold),
            .write_last(finished_position == last_position),
            .written(finished),
            .in_valid(ordered_valid),
            .in_labels({ordered_last, ordered_index, ordered_labels[1:0]}),
            .in(ordered),
            .out_valid,
            .out_labels({out_last, out_index, out_labels[1:0]}),
            .out_extra_shift(out_labels[6:2]),
            .out(results)
        );
      end else begin : g_no_block_float
        assign {out_valid, out_last, out_index} = {ordered_valid, ordered_last, ordered_index};
        assign {out_labels, results} = {ordered_labels, ordered};
      end

      rtlfft_axis_out #(
          .LANES(LANES),
          .WIDTH(OUT_WIDTH),
          .INDEX_BITS(INDEX_BITS)
      ) u_output (
          .clk,
          .rst,
          .advance,
          .valid(out_valid),
          .last(out_last),
          .inverse(out_labels[0]),
          .misframed(out_labels[1]),
          .shift(BLOCK_FLOAT + RUNTIME_SHIFT > 0 ? least_shift + out_labels[6:2] : 5'd0),
          .index(out_index),
          .results,
          .m_axis_tvalid,
          .m_axis_tready,
          .m_axis_tdata,
          .m_axis_tlast,
          .m_axis_tuser
      );
    end
  endgenerate
endmodule
