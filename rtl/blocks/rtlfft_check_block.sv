// Stops elaboration when a parameter that the blocks and the spectrometer share is out of range.
// It works as rtlfft_check does. A module leaves out the parameters that it lacks.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_check_block #(
    parameter int LOG2_N     = 10,
    parameter int LANES      = 1,
    parameter int CHANNELS   = 1,
    parameter int WINDOW     = 0,
    parameter int REAL_INPUT = 0,
    parameter int HOP        = 1 << LOG2_N,
    parameter int TAPS       = 1,
    parameter int LOG2_ROWS  = 0
) (
    output logic passed
);
  localparam int LOG2_MOST_SAMPLES = 22;
  localparam int LOG2_MOST_FRAMES = LOG2_MOST_SAMPLES - LOG2_N - $clog2(CHANNELS);

  assign passed = 1'b1;

  generate
    if (LOG2_N < 3 || LOG2_N > 16) begin : g_log2_n
      rtlfft_LOG2_N_must_be_3_to_16 stop ();  // export: omit
    end else if (LANES != 1 << $clog2(LANES) || LANES > 64 || LANES > 1 << LOG2_N) begin : g_lanes
      rtlfft_LANES_must_be_a_power_of_two_up_to_N_and_64 stop ();  // export: omit
    end else if (CHANNELS != 1 << $clog2(CHANNELS) || CHANNELS > (LANES == 1 ? 64 : 1)) begin : g_channels
      rtlfft_CHANNELS_must_be_a_power_of_two_up_to_64_and_needs_one_lane stop ();  // export: omit
    end else if (WINDOW < 0 || WINDOW > 5) begin : g_window
      rtlfft_WINDOW_must_be_0_to_5 stop ();  // export: omit
    end else if (REAL_INPUT != 0 && REAL_INPUT != 1) begin : g_real_input
      rtlfft_REAL_INPUT_must_be_0_or_1 stop ();  // export: omit
    end else if (HOP < 1 || HOP > 1 << LOG2_N || HOP % LANES != 0) begin : g_hop
      rtlfft_HOP_must_be_a_multiple_of_LANES_up_to_N stop ();  // export: omit
    end else if (TAPS < 1 || TAPS > 16 || TAPS > 1 << LOG2_MOST_FRAMES) begin : g_taps
      rtlfft_TAPS_must_be_1_to_16_and_span_at_most_4194304_samples stop ();  // export: omit
    end else if (LOG2_ROWS > LOG2_MOST_FRAMES) begin : g_log2_rows
      rtlfft_LOG2_ROWS_must_be_small_enough_for_a_matrix_of_4194304_samples stop ();  // export: omit
    end
  endgenerate
endmodule
