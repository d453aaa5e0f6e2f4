// One radix-2 stage of single-path delay feedback: a butterfly between samples D beats apart.
//
//                 +--[ D words ]--+        first D beats:  store a,      emit the last block's differences
//                 |               |        next D beats:   store b - a,  emit a + b
//   in ---------> +---butterfly---+--> out
//
// Differences leave at full rate whether or not input comes, so the stage drains by itself, and
// the write pointer can never catch the read pointer.
//
// The difference is b - a, not a - b, because then each adder and its multiplexer share one LUT
// for each bit. rtlfft_stream_rotate restores the sign once, after the last stage.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_stream_stage #(
    parameter int LOG2_DELAY     = 3,
    parameter int LANES          = 1,
    parameter int WIDTH          = 18,  // bits in each part of an input; an output has one more
    parameter bit BYPASS_DOUBLES = 1    // a bypassed stage has a gain of 2, not 1
) (
    input  wire                           clk,
    input  wire                           rst,
    input  wire                           en,
    input  wire                           bypass,     // the frame is too short to need this stage
    input  wire                           in_valid,   // STREAM_LEAD clocks ahead of `in`
    input  wire  [2*LANES-1:0][WIDTH-1:0] in,
    output logic                          out_valid,  // STREAM_LEAD clocks ahead of `out`
    output logic [2*LANES-1:0][  WIDTH:0] out
);
  localparam int BITS = LOG2_DELAY + 1;
  localparam int WORD = 2 * LANES * (WIDTH + 1);
  localparam int LEAD = rtlfft_pkg::STREAM_LEAD;

  // ---- Control runs ahead of the data, so that a stored word is fetched by the time it is due ----

  logic announce, emit, arrived, second_half;
  logic [BITS-1:0] announced, emitted, received;  // the top bit of each marks the second half

  assign announce = in_valid && !bypass;
  assign emit = (announce && announced[BITS-1]) || emitted[BITS-1];
  assign second_half = received[BITS-1];

  rtlfft_counter #(
      .BITS(BITS)
  ) u_announced (
      .clk,
      .rst,
      .step (en && announce),
      .top  ({BITS{1'b1}}),
      .count(announced)
  );
  rtlfft_counter #(
      .BITS(BITS)
  ) u_emitted (
      .clk,
      .rst,
      .step (en && emit),
      .top  ({BITS{1'b1}}),
      .count(emitted)
  );
  rtlfft_counter #(
      .BITS(BITS)
  ) u_received (
      .clk,
      .rst,
      .step (en && arrived),
      .top  ({BITS{1'b1}}),
      .count(received)
  );
  rtlfft_valid_delay #(
      .DEPTH(LEAD)
  ) u_arrived (
      .clk,
      .rst,
      .en,
      .in (announce),
      .out(arrived)
  );
  rtlfft_valid_delay #(
      .DEPTH(1)
  ) u_out_valid (
      .clk,
      .rst,
      .en,
      .in (bypass ? in_valid : emit),
      .out(out_valid)
  );

  // ---- The butterfly ----

  logic [2*LANES-1:0][WIDTH:0] stored, to_store;

  genvar p;
  generate
    for (p = 0; p < 2 * LANES; p++) begin : g_part
      logic [WIDTH-1:0] arriving;
      logic [WIDTH:0] a, b, sum, out_q;

      assign arriving = in[p];
      assign a = stored[p];
      assign b = {arriving[WIDTH-1], arriving};
      rtlfft_stream_gated_pair #(
          .WIDTH(WIDTH + 1)
      ) u_butterfly (
          .combine(second_half),
          .a,
          .b,
          .sum,
          .difference(to_store[p])
      );
      assign out[p] = out_q;

      always_ff @(posedge clk) if (en) out_q <= bypass ? b << BYPASS_DOUBLES : sum;
    end
  endgenerate

  // ---- The delay line ----

  generate
    if (LOG2_DELAY == 0) begin : g_register
      always_ff @(posedge clk) if (en && arrived) stored <= to_store;
    end else begin : g_memory
      // A line long enough for block RAM gets a second register, because such RAM is slow to read.
      localparam int EXTRA = LOG2_DELAY >= 6 ? 1 : 0;

      logic [LOG2_DELAY-1:0] read_address;
      logic [WORD-1:0] read_data;

      rtlfft_delay #(
          .WIDTH(LOG2_DELAY),
          .DEPTH(LEAD - 1 - EXTRA)
      ) u_address (
          .clk,
          .en,
          .in (emitted[LOG2_DELAY-1:0]),
          .out(read_address)
      );
      // A stall repeats the same write, which is harmless, so `en` need not gate it.
      rtlfft_ram #(
          .ADDRESS_BITS(LOG2_DELAY),
          .WIDTH(WORD)
      ) u_line (
          .clk,
          .write(arrived),
          .write_address(received[LOG2_DELAY-1:0]),
          .write_data(to_store),
          .read(en),
          .read_address,
          .read_data
      );
      rtlfft_delay #(
          .WIDTH(WORD),
          .DEPTH(EXTRA)
      ) u_stored (
          .clk,
          .en,
          .in (read_data),
          .out(stored)
      );
    end
  endgenerate

`ifdef RTLFFT_COUNT
  genvar lane;
  generate
    for (lane = 0; lane < LANES; lane++) begin : g_count
      initial $display("complex_adds=2 real_adders=4");
    end
  endgenerate
`endif
endmodule
