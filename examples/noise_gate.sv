// A spectral noise gate for 16-bit audio, on an iCE40 UP5K. docs/noise-gate.md walks through it.
//
//   ADC --> sine window, 50% overlap --> FFT --> gain --> inverse FFT --> sine window, overlap-add --> DAC
/* verilator lint_off TIMESCALEMOD */
module noise_gate #(
    parameter int THRESHOLD = 2048  // a bin below this is turned down; 0 gives every bin a gain of 1
) (
    input wire clk,  // at least 128 times the sample rate
    input wire rst,

    input wire in_valid,  // high for one cycle in each sample period
    output logic in_ready,  // it stays high at that rate
    input wire [15:0] sample,

    output logic out_valid,  // with in_valid, once the first frame is through
    output logic signed [15:0] gated
);
  localparam int REUSE = 16;

  logic frame_valid, frame_ready, frame_last, bin_valid, bin_ready, bin_last;
  logic segment_valid, segment_ready, segment_last, playing, unused_last;
  logic [15:0] frame_data;
  logic [47:0] bin_data, gated_bin;  // two components of 20 bits, each in three bytes
  logic [23:0] segment_data;
  logic [31:0] unused_users [4];

  rtlfft_framer #(
      .LOG2_N(8),
      .WINDOW(5),
      .REAL_INPUT(1),
      .REUSE(REUSE),
      .HOP(128)
  ) u_framer (
      .clk,
      .rst,
      .s_axis_tvalid(in_valid),
      .s_axis_tready(in_ready),
      .s_axis_tdata (sample),
      .s_axis_tlast (1'b0),
      .s_axis_tuser (32'd0),
      .m_axis_tvalid(frame_valid),
      .m_axis_tready(frame_ready),
      .m_axis_tdata (frame_data),
      .m_axis_tlast (frame_last),
      .m_axis_tuser (unused_users[0])
  );

  rtlfft_real #(
      .LOG2_N(8),
      .OUT_WIDTH(20),
      .SHIFT(4),
      .ITERATIVE(1),
      .REUSE(REUSE)
  ) u_fft (
      .clk,
      .rst,
      .s_axis_tvalid(frame_valid),
      .s_axis_tready(frame_ready),
      .s_axis_tdata (frame_data),
      .s_axis_tlast (frame_last),
      .s_axis_tuser (32'd0),
      .m_axis_tvalid(bin_valid),
      .m_axis_tready(bin_ready),
      .m_axis_tdata (bin_data),
      .m_axis_tlast (bin_last),
      .m_axis_tuser (unused_users[1])
  );

  // ---- Your own step. This one gives a quiet bin a gain of 1/16, and any other a gain of 1. ----

  logic signed [23:0] re, im;
  logic is_quiet;

  assign {im, re}  = bin_data;
  assign is_quiet  = re > -24'(THRESHOLD) && re < 24'(THRESHOLD) && im > -24'(THRESHOLD) && im < 24'(THRESHOLD);
  assign gated_bin = is_quiet ? {im >>> 4, re >>> 4} : bin_data;

  // The two transforms multiply by 256, and the three shifts divide by it. The segment keeps a bit on each side.
  rtlfft_real #(
      .LOG2_N(8),
      .IN_WIDTH(20),
      .OUT_WIDTH(18),
      .SHIFT(3),
      .INVERSE(1),
      .ITERATIVE(1),
      .REUSE(REUSE)
  ) u_inverse_fft (
      .clk,
      .rst,
      .s_axis_tvalid(bin_valid),
      .s_axis_tready(bin_ready),
      .s_axis_tdata (gated_bin),
      .s_axis_tlast (bin_last),
      .s_axis_tuser (32'd0),
      .m_axis_tvalid(segment_valid),
      .m_axis_tready(segment_ready),
      .m_axis_tdata (segment_data),
      .m_axis_tlast (segment_last),
      .m_axis_tuser (unused_users[2])
  );

  rtlfft_overlap_add #(
      .LOG2_N(8),
      .IN_WIDTH(18),
      .OUT_WIDTH(16),
      .SHIFT(1),
      .WINDOW(5),
      .REAL_INPUT(1),
      .REUSE(REUSE),
      .HOP(128)
  ) u_overlap_add (
      .clk,
      .rst,
      .s_axis_tvalid(segment_valid),
      .s_axis_tready(segment_ready),
      .s_axis_tdata (segment_data),
      .s_axis_tlast (segment_last),
      .s_axis_tuser (32'd0),
      .m_axis_tvalid(playing),
      .m_axis_tready(in_valid),
      .m_axis_tdata (gated),
      .m_axis_tlast (unused_last),
      .m_axis_tuser (unused_users[3])
  );

  assign out_valid = playing && in_valid;
endmodule
