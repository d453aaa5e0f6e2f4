// Plays @FILE_PREFIX@input.hex into @SUBJECT@, and expects @FILE_PREFIX@output.hex bit for bit, with no X.
// A line of either file is {tlast, tuser, tdata}. The first frame flows freely, which shows the
// latency. After it the source pauses and the sink stalls.
module @TESTBENCH@;
  localparam int IN_BEATS = @IN_BEATS@;
  localparam int OUT_BEATS = @OUT_BEATS@;
  localparam int LATENCY = @LATENCY@;
  localparam int TIME_LIMIT = 1000 + 8 * (LATENCY + @PERIOD@ + OUT_BEATS);

  logic clk = 0, rst = 1;
  logic s_axis_tvalid = 0, s_axis_tready, s_axis_tlast;
  logic m_axis_tvalid, m_axis_tready = 1, m_axis_tlast;
  logic [@IN_MSB@:0] s_axis_tdata;
  logic [@OUT_MSB@:0] m_axis_tdata;
  logic [31:0] s_axis_tuser, m_axis_tuser;

  logic [@IN_MSB@+33:0] stimulus[0:IN_BEATS-1];
  logic [@OUT_MSB@+33:0] expected[0:OUT_BEATS-1];
  int clock = 0, start = 0, sent = 0, received = 0;

  @SUBJECT@ @INSTANCE@;

  initial begin
    $readmemh("@FILE_PREFIX@input.hex", stimulus);
    $readmemh("@FILE_PREFIX@output.hex", expected);
    forever #5 clk = !clk;
  end

  always @(posedge clk) begin
    clock++;
    rst <= 0;
    if (clock > TIME_LIMIT) $fatal(1, "FAIL: only %0d of %0d beats came out", received, OUT_BEATS);

    if (!rst) begin
      if (^{s_axis_tready, m_axis_tvalid} === 1'bx) $fatal(1, "FAIL: a handshake is unknown");
      if (s_axis_tvalid && s_axis_tready) begin
        if (sent == 0) start = clock;
        sent++;
      end
      if (m_axis_tvalid && m_axis_tready) begin
        if (received == 0 && clock - start != LATENCY) $fatal(1, "FAIL: the latency is %0d", clock - start);
        if ({m_axis_tlast, m_axis_tuser, m_axis_tdata} !== expected[received] || ^expected[received] === 1'bx)
          $fatal(1, "FAIL: beat %0d is %h, not %h", received, {m_axis_tlast, m_axis_tuser, m_axis_tdata},
                 expected[received]);
        received++;
      end
      if (received == OUT_BEATS) begin
        $display("PASS: %0d beats, with a latency of %0d clocks", received, LATENCY);
        $finish;
      end

      m_axis_tready <= received == 0 || clock % 3 != 0;
      if (!s_axis_tvalid || s_axis_tready) begin
        s_axis_tvalid <= 0;
        {s_axis_tlast, s_axis_tuser, s_axis_tdata} <= @IDLE@;
        if (sent < IN_BEATS && (received == 0 || clock % 5 != 0)) begin
          s_axis_tvalid <= 1;
          {s_axis_tlast, s_axis_tuser, s_axis_tdata} <= stimulus[sent];
        end
      end
    end
  end
endmodule
