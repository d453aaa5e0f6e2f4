// The least that a core needs around it: one frame of a cosine goes in, and each bin that is not zero is printed.
module first_transform_tb;
  localparam int N = 16;

  logic clk = 0, rst = 1;
  logic in_valid, in_ready, out_valid, out_last;
  logic signed [15:0] in_re, out_re, out_im;
  logic [31:0] out_user;
  int sent = 0;

  rtlfft_stream #(
      .LOG2_N  ($clog2(N)),
      .IN_WIDTH(16)
  ) u_fft (
      .clk,
      .rst,
      .s_axis_tvalid(in_valid),
      .s_axis_tready(in_ready),
      .s_axis_tdata ({16'd0, in_re}),
      .s_axis_tlast (sent == N - 1),
      .s_axis_tuser (32'd0),
      .m_axis_tvalid(out_valid),
      .m_axis_tready(1'b1),
      .m_axis_tdata ({out_im, out_re}),
      .m_axis_tlast (out_last),
      .m_axis_tuser (out_user)
  );

  assign in_valid = !rst && sent < N;
  always_comb in_re = 16'(int'(1000.0 * $cos(2.0 * 3.14159265358979 * 3 * sent / N)));

  initial forever #5 clk = !clk;

  always @(posedge clk) begin
    rst <= 0;
    if (in_valid && in_ready) sent <= sent + 1;
    if (!rst && out_valid) begin
      if (out_re != 0 || out_im != 0) $display("bin %0d: real %0d, imaginary %0d", out_user[31:8], out_re, out_im);
      if (out_last) $finish(0);
    end
  end
endmodule
