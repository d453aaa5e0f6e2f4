// An FMCW radar's range-Doppler map, from 64 chirps of 256 real samples. docs/fmcw-radar.md walks through it.
//
//   ADC --> Hann window --> range FFT --> corner turn --> Hann window, Doppler FFT, decibels --> detector
/* verilator lint_off TIMESCALEMOD */
module fmcw_radar #(
    parameter int THRESHOLD_DB = -70
) (
    input wire clk,
    input wire rst,

    input wire in_valid,  // the first sample after a reset starts a chirp
    output logic in_ready,  // it stays high, even with a sample on every cycle
    input wire [15:0] sample,

    output logic out_valid,  // one cell of the map
    output logic [6:0] range_bin,
    output logic signed [5:0] doppler_bin,
    output logic signed [15:0] decibels,  // in 128ths
    output logic detected
);
  logic chirp_valid, chirp_ready, chirp_last, range_valid, range_ready, range_last;
  logic column_valid, column_ready, column_last, row_last;
  logic [15:0] chirp_data;
  logic [47:0] range_data, column_data;  // two components of 18 bits, each in three bytes
  logic [31:0] cell_user, unused_users[3];

  rtlfft_framer #(
      .LOG2_N(8),
      .WINDOW(1),
      .REAL_INPUT(1)
  ) u_range_window (
      .clk,
      .rst,
      .s_axis_tvalid(in_valid),
      .s_axis_tready(in_ready),
      .s_axis_tdata (sample),
      .s_axis_tlast (1'b0),
      .s_axis_tuser (32'd0),
      .m_axis_tvalid(chirp_valid),
      .m_axis_tready(chirp_ready),
      .m_axis_tdata (chirp_data),
      .m_axis_tlast (chirp_last),
      .m_axis_tuser (unused_users[0])
  );

  rtlfft_real #(
      .LOG2_N(8),
      .OUT_WIDTH(18),
      .SHIFT(6),
      .MULTIPLIERS(3)
  ) u_range_fft (
      .clk,
      .rst,
      .s_axis_tvalid(chirp_valid),
      .s_axis_tready(chirp_ready),
      .s_axis_tdata (chirp_data),
      .s_axis_tlast (chirp_last),
      .s_axis_tuser (32'd0),
      .m_axis_tvalid(range_valid),
      .m_axis_tready(range_ready),
      .m_axis_tdata (range_data),
      .m_axis_tlast (range_last),
      .m_axis_tuser (unused_users[1])
  );

  rtlfft_transpose #(
      .LOG2_N(7),
      .IN_WIDTH(18),
      .LOG2_ROWS(6)
  ) u_corner_turn (
      .clk,
      .rst,
      .s_axis_tvalid(range_valid),
      .s_axis_tready(range_ready),
      .s_axis_tdata (range_data),
      .s_axis_tlast (range_last),
      .s_axis_tuser (32'd0),
      .m_axis_tvalid(column_valid),
      .m_axis_tready(column_ready),
      .m_axis_tdata (column_data),
      .m_axis_tlast (column_last),
      .m_axis_tuser (unused_users[2])
  );

  rtlfft_spectrometer #(
      .LOG2_N(6),
      .IN_WIDTH(18),
      .MULTIPLIERS(3),
      .DC_CENTRED(1),
      .WINDOW(1),
      .MAX_LOG2_FRAMES(0),
      .DECIBELS(1)
  ) u_doppler_fft (
      .clk,
      .rst,
      .s_axis_tvalid(column_valid),
      .s_axis_tready(column_ready),
      .s_axis_tdata (column_data),
      .s_axis_tlast (column_last),
      .s_axis_tuser (32'd0),
      .m_axis_tvalid(out_valid),
      .m_axis_tready(1'b1),
      .m_axis_tdata (decibels),
      .m_axis_tlast (row_last),
      .m_axis_tuser (cell_user)
  );

  // ---- Your own step. This one numbers the cells, and compares each with a fixed threshold. ----

  logic [25:0] unused_flags;

  assign {unused_flags[25:8], doppler_bin, unused_flags[7:0]} = cell_user;
  assign detected = decibels > 16'(128 * THRESHOLD_DB);

  always_ff @(posedge clk)
    if (rst) range_bin <= '0;
    else if (out_valid && row_last) range_bin <= range_bin + 1'b1;
endmodule
