// Plays input.hex into a core, and prints its ports on each cycle for a timing diagram. The source is idle for one
// cycle before beat 2, and the sink applies backpressure for two cycles on beat 2. The results must be output.hex.
module timing_tb;
  localparam int IN_BEATS = @in_beats@, OUT_BEATS = @out_beats@;
  localparam int IN_BITS = @in_bits@, OUT_BITS = @out_bits@;

  logic clk = 0, rst = 1;
  logic s_axis_tvalid = 0, s_axis_tready, s_axis_tlast = 0;
  logic m_axis_tvalid, m_axis_tready, m_axis_tlast;
  logic [IN_BITS-1:0] s_axis_tdata;
  logic [OUT_BITS-1:0] m_axis_tdata;
  logic [31:0] s_axis_tuser, m_axis_tuser;

  logic [IN_BITS+32:0] stimulus[0:IN_BEATS-1];
  logic [OUT_BITS+32:0] expected[0:OUT_BEATS-1];
  int cycle = 0, sent = 0, received = 0, held = 0;

  @module@ u_core (.*);

  initial begin
    $readmemh("input.hex", stimulus);
    $readmemh("output.hex", expected);
    forever #5 clk = !clk;
  end

  assign m_axis_tready = !(received == 2 && held < 2);

  always @(posedge clk) begin
    rst <= 0;
    cycle++;
    if (cycle > 10000) $fatal(1, "the core hangs");
    // The core is ready two cycles after the reset.
    if (cycle > 2) begin
      $display("%0d %0d %0d %0d %0d %0d %0d %0d", s_axis_tvalid, s_axis_tready, s_axis_tvalid && s_axis_tlast,
               s_axis_tvalid ? s_axis_tuser : 0, m_axis_tvalid, m_axis_tready, m_axis_tvalid && m_axis_tlast,
               m_axis_tvalid ? m_axis_tuser : 0);
      if (received == OUT_BEATS) $finish(0);

      if (s_axis_tvalid && s_axis_tready) sent++;
      s_axis_tvalid <= sent < IN_BEATS && !(sent == 2 && s_axis_tvalid && s_axis_tready);
      {s_axis_tlast, s_axis_tuser, s_axis_tdata} <= stimulus[sent];

      if (m_axis_tvalid && !m_axis_tready) held <= held + 1;
      if (m_axis_tvalid && m_axis_tready) begin
        if ({m_axis_tlast, m_axis_tuser, m_axis_tdata} !== expected[received]) $fatal(1, "a result is wrong");
        received <= received + 1;
      end
    end
  end
endmodule
