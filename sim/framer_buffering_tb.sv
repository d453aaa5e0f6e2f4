// The framer never refuses a steady source whose HOP samples take as long as its sink needs for a frame. This sink is
// the worst: it takes each frame in the last cycles of its time.
module framer_buffering_tb #(
    parameter int HOP = 16,
    parameter int TAPS = 1,
    parameter int WINDOW = 0,
    parameter int CYCLES_PER_SAMPLE = 3,
    parameter int SINK_CYCLES = HOP * CYCLES_PER_SAMPLE
);
  localparam int POINTS = 16, FRAMES = 200;

  logic clk = 0, rst = 1;
  logic s_axis_tvalid = 0, s_axis_tready, m_axis_tvalid, m_axis_tready, m_axis_tlast;
  logic [31:0] m_axis_tdata, m_axis_tuser;
  int cycle = 0, busy = 0, frames = 0;

  rtlfft_framer #(
      .LOG2_N($clog2(POINTS)),
      .WINDOW(WINDOW),
      .HOP(HOP),
      .TAPS(TAPS)
  ) u_framer (
      .s_axis_tdata(cycle),
      .s_axis_tlast(1'b0),
      .s_axis_tuser(32'd0),
      .*
  );

  assign m_axis_tready = busy >= SINK_CYCLES - POINTS;

  initial forever #5 clk = !clk;

  always @(posedge clk) begin
    rst <= 0;
    cycle <= cycle + 1;
    s_axis_tvalid <= cycle > 2 && cycle % CYCLES_PER_SAMPLE == 0;
    if (s_axis_tvalid && !s_axis_tready) $fatal(1, "FAIL: a sample was refused in frame %0d", frames);
    if (cycle > 2 * FRAMES * SINK_CYCLES) $fatal(1, "FAIL: only %0d frames came out", frames);

    if (!rst && m_axis_tvalid) busy <= m_axis_tready && m_axis_tlast ? 0 : busy + 1;
    if (!rst && m_axis_tvalid && m_axis_tready && m_axis_tlast) frames++;
    if (frames == FRAMES) begin
      $display("PASS");
      $finish;
    end
  end
endmodule
