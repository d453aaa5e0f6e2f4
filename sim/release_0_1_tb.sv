// A design written against release 0.1.0, commit 333dce3: it gives parameters and ports by position, and asks the
// latency functions. It passes there too, so add to it and never adapt it.
module release_0_1_tb;
  localparam int CORES = 7;
  // Neighbours differ, so that a parameter which moves is seen.
  localparam int LOG2_N = 4, IN = 12, OUT = 20, SHIFT = 2, TWIDDLE = 15, GUARD = 2, PRODUCTS = 3;
  localparam int N = 1 << LOG2_N, IMPULSE = 400, STREAM = 5, ITERATIVE = 6, OFF = 0, ON = 1, TWO = 2;

  logic clk = 0, rst = 1;
  logic [CORES-1:0] done = '0;
  initial forever #1 clk = !clk;

  for (genvar c = 0; c < CORES; c++) begin : g_core
    localparam int LANES = c == STREAM ? 2 : c == ITERATIVE ? 1 : N;
    localparam int OF_STREAM = rtlfft_pkg::stream_latency(LOG2_N, 2, 1, 0, 1);
    localparam int OF_ITERATIVE = rtlfft_pkg::iterative_latency(LOG2_N, 4, 0);
    localparam int OF_SPLIT = rtlfft_pkg::split_radix_latency(LOG2_N);
    localparam int OF_RADIX = rtlfft_pkg::parallel_latency(LOG2_N, c == 0 ? 16 : 1 << c);
    localparam int LATENCY = c == STREAM ? OF_STREAM : c == ITERATIVE ? OF_ITERATIVE : c == 4 ? OF_SPLIT : OF_RADIX;

    int sent = 0, clocks = 0;
    logic ready, out_valid, out_last;
    logic [LANES*48-1:0] out;
    logic [31:0] user;
    wire valid = !rst && sent < N, last = sent == N - LANES;
    wire [LANES*32-1:0] in = sent == 0 ? IMPULSE : 0;

    `define PARAMETERS LOG2_N, IN, OUT, SHIFT, TWIDDLE, GUARD, PRODUCTS
    `define BY_NAME u.LOG2_N, u.IN_WIDTH, u.OUT_WIDTH, u.SHIFT, u.TWIDDLE_WIDTH, u.GUARD_BITS, u.MULTIPLIERS
    `define PORTS clk, rst, valid, ready, in, last, 32'd0, out_valid, 1'b1, out, out_last, user
    // verilog_lint: waive-start module-parameter
    // verilog_lint: waive-start module-port
    // verilog_format: off
    if (c == 0) begin : g_parallel
      rtlfft_parallel #(`PARAMETERS, 32'd16) u (`PORTS);
      initial if ({`BY_NAME, u.RADIX} != {`PARAMETERS, 32'd16}) $fatal(1, "core %0d: a parameter has moved", c);
    end
    if (c == 1) begin : g_radix2
      rtlfft_radix2 #(`PARAMETERS) u (`PORTS);
      initial if ({`BY_NAME} != {`PARAMETERS}) $fatal(1, "core %0d: a parameter has moved", c);
    end
    if (c == 2) begin : g_radix4
      rtlfft_radix4 #(`PARAMETERS) u (`PORTS);
      initial if ({`BY_NAME} != {`PARAMETERS}) $fatal(1, "core %0d: a parameter has moved", c);
    end
    if (c == 3) begin : g_radix8
      rtlfft_radix8 #(`PARAMETERS) u (`PORTS);
      initial if ({`BY_NAME} != {`PARAMETERS}) $fatal(1, "core %0d: a parameter has moved", c);
    end
    if (c == 4) begin : g_split
      rtlfft_split_radix #(`PARAMETERS) u (`PORTS);
      initial if ({`BY_NAME} != {`PARAMETERS}) $fatal(1, "core %0d: a parameter has moved", c);
    end
    if (c == STREAM) begin : g_stream
      rtlfft_stream #(`PARAMETERS, ON, TWO, OFF, ON) u (`PORTS);
      initial if ({`BY_NAME, u.NATURAL_OUTPUT, u.LANES, u.RUNTIME_SIZE, u.CYCLIC_PREFIX} !=
                  {`PARAMETERS, ON, TWO, OFF, ON})
        $fatal(1, "core %0d: a parameter has moved", c);
    end
    if (c == ITERATIVE) begin : g_iterative
      rtlfft_iterative #(`PARAMETERS, 32'd4, OFF) u (`PORTS);
      initial if ({`BY_NAME, u.RADIX, u.IN_PLACE} != {`PARAMETERS, 32'd4, OFF})
        $fatal(1, "core %0d: a parameter has moved", c);
    end
    // verilog_format: on

    always @(posedge clk) begin
      if (valid && ready) sent <= sent + LANES;
      if (sent > 0 || valid && ready) clocks <= clocks + 1;
      if (!rst && out_valid && !done[c]) begin
        if (clocks != LATENCY) $fatal(1, "core %0d: latency %0d, not %0d", c, clocks, LATENCY);
        if (out !== {LANES{48'(IMPULSE >> SHIFT)}} || user !== 0) $fatal(1, "core %0d: %h, %h", c, out, user);
        done[c] <= 1'b1;
      end
    end
  end

  initial begin
    #8 rst = 0;
    #1000 if (&done) $display("PASS");
    $finish;
  end
endmodule
