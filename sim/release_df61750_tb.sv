// A design written against the second release, commit df61750: it gives the newer cores, the later parameters and
// the FIFO by position, and asks the latency functions. It passes there too, so add to it and never adapt it.
module release_df61750_tb;
  localparam int REAL = 0, SPECTROMETER = 1, MIXED = 2, STREAM = 3, ITERATIVE = 4, CORES = 5;
  // Neighbours differ, so that a parameter which moves is seen.
  localparam int LOG2_N = 4, IN = 12, OUT = 20, SHIFT = 2, TWIDDLE = 15, GUARD = 2, PRODUCTS = 3, DSP = 27;
  localparam int IMPULSE = 512, OFF = 0, ON = 1, TWO = 2, FOUR = 4, POINTS = 12;

  logic clk = 0, rst = 1;
  logic [CORES-1:0] done = '0;
  initial forever #1 clk = !clk;

  for (genvar c = 0; c < CORES; c++) begin : g_core
    localparam int BEATS = c == REAL ? 8 : c == MIXED ? POINTS : c == STREAM ? 32 : 16;
    localparam int OF_REAL = rtlfft_pkg::real_latency(LOG2_N, 2, 0, 0);
    localparam int OF_SPECTROMETER = rtlfft_pkg::spectrometer_latency(LOG2_N, 1, 0, 1, 0, 0);
    localparam int OF_MIXED = rtlfft_pkg::mixed_latency(POINTS, 1, 0);
    localparam int OF_STREAM = rtlfft_pkg::stream_latency_with(LOG2_N, 1, 1, 0, 1, 4, 0, 1, 0, 2);
    localparam int OF_ITERATIVE = rtlfft_pkg::iterative_latency_with(LOG2_N, 4, 0, 1, 0);
    localparam logic [CORES*32-1:0] LATENCIES = {OF_ITERATIVE, OF_STREAM, OF_MIXED, OF_SPECTROMETER, OF_REAL};

    // An impulse's first bin. The real core's also holds bin N/2, and the spectrometer's is 2^-12 as a binary32.
    localparam int BIN = IMPULSE >> SHIFT, OUT_BITS = c == SPECTROMETER ? 32 : 2 * rtlfft_pkg::padded(OUT);
    localparam logic [47:0] FIRST = c == SPECTROMETER ? 48'h39800000 : {c == REAL ? BIN[23:0] : 24'd0, BIN[23:0]};
    localparam int FIRST_USER = c == SPECTROMETER ? 8 << 8 : c >= STREAM ? SHIFT << 3 : 0;

    int sent = 0, clocks = 0;
    logic ready, out_valid, out_last;
    logic [OUT_BITS-1:0] out;
    logic [31:0] user;
    wire valid = !rst && sent < BEATS, last = sent == BEATS - 1;
    wire [31:0] in = sent == 0 ? IMPULSE : 0, settings = c == STREAM ? SHIFT << 3 : 0;

    `define SHARED IN, OUT, SHIFT, TWIDDLE, GUARD, PRODUCTS
    `define BY_NAME u.IN_WIDTH, u.OUT_WIDTH, u.SHIFT, u.TWIDDLE_WIDTH, u.GUARD_BITS, u.MULTIPLIERS
    `define PORTS clk, rst, valid, ready, in, last, settings, out_valid, 1'b1, out, out_last, user
    // verilog_lint: waive-start module-parameter
    // verilog_lint: waive-start module-port
    // verilog_format: off
    if (c == REAL) begin : g_real
      rtlfft_real #(LOG2_N, `SHARED, TWO, OFF, OFF, DSP) u (`PORTS);
      rtlfft_real #(LOG2_N, `SHARED, ON, OFF, ON) idle ();
      initial if ({u.LOG2_N, `BY_NAME, u.LANES, u.INVERSE, u.ITERATIVE, u.DSP_WIDTH, idle.ITERATIVE} !=
                  {LOG2_N, `SHARED, TWO, OFF, OFF, DSP, ON})
        $fatal(1, "core %0d: a parameter has moved", c);
    end
    if (c == SPECTROMETER) begin : g_spectrometer
      rtlfft_spectrometer #(LOG2_N, IN, TWIDDLE, PRODUCTS, ON, OFF, ON, OFF, OFF, FOUR, OFF, DSP) u (`PORTS);
      rtlfft_spectrometer #(LOG2_N, IN, TWIDDLE, PRODUCTS, ON, OFF, OFF, TWO, ON) idle ();
      initial if ({u.LOG2_N, u.IN_WIDTH, u.TWIDDLE_WIDTH, u.MULTIPLIERS, u.LANES, u.ITERATIVE, u.DC_CENTRED,
                   idle.WINDOW, idle.REAL_INPUT, u.MAX_LOG2_FRAMES, u.DECIBELS, u.DSP_WIDTH} !=
                  {LOG2_N, IN, TWIDDLE, PRODUCTS, ON, OFF, ON, TWO, ON, FOUR, OFF, DSP})
        $fatal(1, "core %0d: a parameter has moved", c);
    end
    if (c == MIXED) begin : g_mixed
      rtlfft_mixed #(POINTS, `SHARED, ON, OFF, ON, DSP) u (`PORTS);
      initial if ({u.POINTS, `BY_NAME, u.CYCLIC_PREFIX, u.DC_CENTRED, u.STRIP_PREFIX, u.DSP_WIDTH} !=
                  {POINTS, `SHARED, ON, OFF, ON, DSP})
        $fatal(1, "core %0d: a parameter has moved", c);
    end
    if (c == STREAM) begin : g_stream
      rtlfft_stream #(LOG2_N, `SHARED, ON, ON, OFF, ON, FOUR, OFF, ON, TWO, OFF, ON, TWO, DSP) u (`PORTS);
      initial if ({u.GROUP_STAGES, u.BLOCK_FLOAT, u.RUNTIME_SHIFT, u.MIN_SHIFT, u.DC_CENTRED, u.STRIP_PREFIX,
                   u.CHANNELS, u.DSP_WIDTH} != {FOUR, OFF, ON, TWO, OFF, ON, TWO, DSP})
        $fatal(1, "core %0d: a parameter has moved", c);
    end
    if (c == ITERATIVE) begin : g_iterative
      rtlfft_iterative #(LOG2_N, `SHARED, FOUR, OFF, ON, OFF, TWO, OFF, DSP) u (`PORTS);
      initial if ({u.BLOCK_FLOAT, u.RUNTIME_SHIFT, u.MIN_SHIFT, u.DC_CENTRED, u.DSP_WIDTH} != {ON, OFF, TWO, OFF, DSP})
        $fatal(1, "core %0d: a parameter has moved", c);
    end
    // verilog_format: on

    always @(posedge clk) begin
      if (valid && ready) sent <= sent + 1;
      if (sent > 0 || valid && ready) clocks <= clocks + 1;
      if (!rst && out_valid && !done[c]) begin
        if (clocks != LATENCIES[c*32+:32]) $fatal(1, "core %0d: latency %0d", c, clocks);
        if (out !== FIRST[OUT_BITS-1:0] || user !== FIRST_USER) $fatal(1, "core %0d: %h, %h", c, out, user);
        done[c] <= 1'b1;
      end
    end
  end

  // Nothing is read from it, so it fills, and offers the first word.
  logic has_room, has_word;
  logic [6:0] word;
  rtlfft_fifo #(2, 7) u_fifo (
      clk,
      rst,
      1'b1,
      has_room,
      7'd99,
      has_word,
      1'b0,
      word
  );

  initial begin
    #8 rst = 0;
    #1000 if (&done && {has_room, has_word, word} === {2'b01, 7'd99}) $display("PASS");
    $finish;
  end
endmodule
