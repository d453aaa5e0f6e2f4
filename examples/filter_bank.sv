// A polyphase filter-bank spectrometer for a fast ADC, with 256 channels. docs/filter-bank.md walks through it.
//
//   ADC, 8 real samples on each cycle --> filter bank --> FFT --> power --> mean of 4 frames --> decibels
/* verilator lint_off TIMESCALEMOD */
module filter_bank #(
    parameter int TAPS = 4  // 1 is a plain Hann window
) (
    input wire clk,
    input wire rst,

    input wire in_valid,
    output logic in_ready,  // it stays high, even with a beat on every cycle
    input wire [8*16-1:0] adc_beat,  // the earliest sample is in the low bits

    output logic out_valid,
    output logic out_last,
    output logic [4*16-1:0] decibels  // four channels, in 128ths
);
  localparam int LOG2_FRAMES = 2;

  logic [31:0] unused_user;

  rtlfft_spectrometer #(
      .LOG2_N(9),
      .MULTIPLIERS(3),
      .LANES(8),
      .WINDOW(1),
      .REAL_INPUT(1),
      .MAX_LOG2_FRAMES(LOG2_FRAMES),
      .DECIBELS(1),
      .TAPS(TAPS)
  ) u_spectrometer (
      .clk,
      .rst,
      .s_axis_tvalid(in_valid),
      .s_axis_tready(in_ready),
      .s_axis_tdata (adc_beat),
      .s_axis_tlast (1'b0),
      .s_axis_tuser ({24'd0, LOG2_FRAMES[4:0], 3'd0}),
      .m_axis_tvalid(out_valid),
      .m_axis_tready(1'b1),
      .m_axis_tdata (decibels),
      .m_axis_tlast (out_last),
      .m_axis_tuser (unused_user)
  );
endmodule
