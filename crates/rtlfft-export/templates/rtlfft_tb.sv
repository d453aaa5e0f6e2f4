// Plays {{ file_prefix }}input.hex into {{ subject }}, and expects {{ file_prefix }}output.hex bit for bit, with no X.
// A line of either file is {tlast, tuser, tdata}. The first frame flows freely, which shows the
// latency. After it the source has idle cycles, and the sink applies backpressure.
module {{ testbench }};
  localparam int IN_BEATS = {{ in_beats }};
  localparam int OUT_BEATS = {{ out_beats }};
  localparam int LATENCY = {{ latency }};
  localparam int TIME_LIMIT = 1000 + 8 * (LATENCY + {{ period }} + IN_BEATS + OUT_BEATS);

  logic clk = 0, rst = 1;
  logic s_axis_tvalid = 0, s_axis_tready, s_axis_tlast;
  logic m_axis_tvalid, m_axis_tready = 1, m_axis_tlast;
  logic [{{ in_bits - 1 }}:0] s_axis_tdata;
  logic [{{ out_bits - 1 }}:0] m_axis_tdata;
  logic [31:0] s_axis_tuser, m_axis_tuser;

  logic [{{ in_bits + 32 }}:0] stimulus[0:IN_BEATS-1];
  logic [{{ out_bits + 32 }}:0] expected[0:OUT_BEATS-1];
  int cycle = 0, start = 0, sent = 0, received = 0;

  {{ subject }} {{ instance }};

  initial begin
    $readmemh("{{ file_prefix }}input.hex", stimulus);
    $readmemh("{{ file_prefix }}output.hex", expected);
    forever #5 clk = !clk;
  end

  always @(posedge clk) begin
    cycle++;
    rst <= 0;
    if (cycle > TIME_LIMIT) $fatal(1, "FAIL: only %0d of %0d beats came out", received, OUT_BEATS);

    if (!rst) begin
      if (^{s_axis_tready, m_axis_tvalid} === 1'bx) $fatal(1, "FAIL: a handshake is unknown");
      if (s_axis_tvalid && s_axis_tready) begin
        if (sent == 0) start = cycle;
        sent++;
      end
      if (m_axis_tvalid && m_axis_tready) begin
        if (received == 0 && cycle - start != LATENCY) $fatal(1, "FAIL: the latency is %0d", cycle - start);
        if ({m_axis_tlast, m_axis_tuser, m_axis_tdata} !== expected[received] || ^expected[received] === 1'bx)
          $fatal(1, "FAIL: beat %0d is %h, not %h", received, {m_axis_tlast, m_axis_tuser, m_axis_tdata},
                 expected[received]);
        received++;
      end
      if (received == OUT_BEATS) begin
        $display("PASS: %0d beats, with a latency of %0d cycles", received, LATENCY);
        $finish;
      end

      m_axis_tready <= received == 0 || cycle % 3 != 0;
      if (!s_axis_tvalid || s_axis_tready) begin
        s_axis_tvalid <= 0;
        {s_axis_tlast, s_axis_tuser, s_axis_tdata} <= {{ idle }};
        if (sent < IN_BEATS && (received == 0 || cycle % 5 != 0)) begin
          s_axis_tvalid <= 1;
          {s_axis_tlast, s_axis_tuser, s_axis_tdata} <= stimulus[sent];
        end
      end
    end
  end
endmodule
