// Sends one cycle of a complex tone through the streaming core, and expects it in bin 1 alone.
module rtlfft_tone_tb #(
    parameter int LOG2_N = 6
);
  localparam int N = 1 << LOG2_N;
  localparam int AMPLITUDE = 20000;
  localparam real TAU = 6.283185307179586;

  logic clk = 0, rst = 1;
  logic s_axis_tvalid, s_axis_tready, s_axis_tlast, m_axis_tvalid, m_axis_tlast;
  logic [31:0] s_axis_tdata, m_axis_tdata, m_axis_tuser;
  logic signed [15:0] re, im;
  int sent = 0, cycles = 0;

  rtlfft_stream #(
      .LOG2_N(LOG2_N)
  ) u_fft (
      .s_axis_tuser (32'b0),
      .m_axis_tready(1'b1),
      .*
  );

  function automatic logic [15:0] component(input real value);
    component = $rtoi($floor(AMPLITUDE * value + 0.5));
  endfunction

  function automatic logic near(input logic signed [15:0] got, input int expected);
    near = got >= expected - 1 && got <= expected + 1;
  endfunction

  assign s_axis_tvalid = !rst && sent < N;
  assign s_axis_tlast = sent == N - 1;
  assign s_axis_tdata = {component($sin(TAU * sent / N)), component($cos(TAU * sent / N))};
  assign {im, re} = m_axis_tdata;

  initial forever #5 clk = !clk;

  always @(posedge clk) begin
    rst <= 0;
    cycles <= cycles + 1;
    if (s_axis_tvalid && s_axis_tready) sent <= sent + 1;
    if (cycles > 4 * N + 200) $fatal(1, "FAIL: the frame did not come out");

    if (!rst && m_axis_tvalid) begin
      if ((near(re, m_axis_tuser[31:8] == 1 ? AMPLITUDE : 0) && near(im, 0)) !== 1'b1)
        $fatal(1, "FAIL: bin %0d is (%0d, %0d)", m_axis_tuser[31:8], re, im);
      if (m_axis_tlast) begin
        $display("PASS: the tone is in bin 1 of %0d", N);
        $finish;
      end
    end
  end
endmodule
