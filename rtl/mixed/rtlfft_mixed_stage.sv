// One radix-3 or radix-5 stage of single-path delay feedback (SDF): a butterfly between samples DELAY beats apart.
//
//           +---[ line 0 ]---+                 segment 0:  store x0,         emit the last block's y1
//           +---[ line 1 ]---+                 segment 1:  store x1,         emit its y2
//   in -----+--- butterfly --+---> out         segment 2:  store y1 and y2,  emit y0
//
// As in rtlfft_stream_stage, stored results leave at full rate whether or not input comes, and a valid flag
// runs STREAM_LEAD cycles ahead of each beat.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_mixed_stage #(
    parameter int RADIX         = 3,
    parameter int DELAY         = 512,
    parameter int IN_WIDTH      = 16,
    parameter int DROP          = 1,    // low bits to round away
    parameter int OUT_WIDTH     = 18,
    parameter int TWIDDLE_WIDTH = 18
) (
    input wire clk,
    input wire rst,
    input wire en,

    input wire in_valid,
    input wire in_centred,  // the block's first sample is not number 0
    input wire [2*IN_WIDTH-1:0] in,

    output logic out_valid,
    output logic out_centred,
    output logic [$clog2(RADIX)-1:0] out_segment,  // which result of its butterfly a beat is
    output logic out_ends_segment,
    output logic [2*OUT_WIDTH-1:0] out
);
  localparam int BITS = rtlfft_math_pkg::max($clog2(DELAY), 1), SEGMENT_BITS = $clog2(RADIX), LAST = RADIX - 1;
  localparam bit PERMUTES = DELAY % RADIX != 0;  // in place of a twiddle
  localparam int LATENCY = rtlfft_pkg::odd_butterfly_latency(RADIX) + (PERMUTES ? 1 : 0);
  // Lines in block RAM are worth sharing. Their results are then fetched EARLY, when their samples are.
  localparam bit FEEDBACK = DELAY >= rtlfft_pkg::BLOCK_RAM_WORDS;
  localparam int EARLY = FEEDBACK ? LATENCY : 0;

  // ---- Control ----

  logic combine, combined, combined_centred, emit, ends_segment, centred, centred_q, is_first;
  /* verilator lint_off UNUSEDSIGNAL */  // unless the legs are permuted
  logic in_ends_segment;
  /* verilator lint_on UNUSEDSIGNAL */
  logic [SEGMENT_BITS-1:0] in_segment, segment, fetched_segment;
  logic [BITS-1:0] in_slot, slot;

  assign combine = in_valid && in_segment == LAST[SEGMENT_BITS-1:0];
  assign emit = combined || segment != 0;
  assign centred = combined ? combined_centred : centred_q;

  always_ff @(posedge clk) if (en) centred_q <= centred;

  // verilog_format: off  (one line for each counter and delay)
  rtlfft_mixed_position #(.RADIX(RADIX), .DELAY(DELAY), .BITS(BITS))
      u_in (.clk, .rst, .step(en && in_valid), .segment(in_segment), .slot(in_slot), .ends_segment(in_ends_segment));
  rtlfft_mixed_position #(.RADIX(RADIX), .DELAY(DELAY), .BITS(BITS))
      u_out (.clk, .rst, .step(en && emit), .segment, .slot, .ends_segment);

  rtlfft_valid_delay #(.DEPTH(LATENCY - EARLY)) u_combined (.clk, .rst, .en, .in(combine), .out(combined));
  rtlfft_delay #(.DEPTH(LATENCY - EARLY)) u_centred (.clk, .en, .in(in_centred), .out(combined_centred));
  rtlfft_valid_delay #(.DEPTH(EARLY + 1)) u_valid (.clk, .rst, .en, .in(emit), .out(out_valid));
  rtlfft_delay #(.WIDTH(SEGMENT_BITS + 2), .DEPTH(EARLY + 1))
      u_sideband (.clk, .en, .in({centred, segment, ends_segment}), .out({out_centred, out_segment, out_ends_segment}));
  rtlfft_delay #(.WIDTH(SEGMENT_BITS), .DEPTH(rtlfft_pkg::STREAM_LEAD))
      u_segment (.clk, .en, .in(segment), .out(fetched_segment));
  rtlfft_delay #(.DEPTH(rtlfft_pkg::STREAM_LEAD - 1)) u_first (.clk, .en, .in(out_segment == 0), .out(is_first));
  // verilog_format: on

  // ---- Data ----

  logic [LAST:0][2*IN_WIDTH-1:0] segments, wired, legs;
  logic [LAST:0][2*OUT_WIDTH-1:0] results;
  logic [LAST-1:0][2*IN_WIDTH-1:0] samples;
  logic [LAST-1:0][2*OUT_WIDTH-1:0] stored;
  logic [2*OUT_WIDTH-1:0] next;

  rtlfft_mixed_lines #(
      .RADIX(RADIX),
      .DELAY(DELAY),
      .BITS(BITS),
      .IN_WIDTH(2 * IN_WIDTH),
      .OUT_WIDTH(2 * OUT_WIDTH),
      .LATENCY(LATENCY),
      .FEEDBACK(FEEDBACK)
  ) u_lines (
      .clk,
      .en,
      .in_valid,
      .in_segment,
      .in_slot,
      .in,
      .samples,
      .results (results[LAST:1]),
      .out_slot(slot),
      .stored
  );
  assign segments = {in, samples};

  genvar p;
  generate
    // A step of DELAY samples is this many steps of 1/RADIX round the stage's circle.
    for (p = 0; p < RADIX; p++) begin : g_leg
      localparam int STRIDE = DELAY / rtlfft_mixed_pkg::circle(DELAY, RADIX);
      assign wired[p*STRIDE%RADIX] = segments[p];
    end

    if (PERMUTES) begin : g_permuted
      rtlfft_mixed_legs #(
          .RADIX(RADIX),
          .DELAY(DELAY),
          .WIDTH(2 * IN_WIDTH)
      ) u_legs (
          .clk,
          .rst,
          .en,
          .valid(in_valid),
          .ends_segment(in_ends_segment),
          .centred(in_centred),
          .in(wired),
          .out(legs)
      );
    end else begin : g_fixed
      assign legs = wired;
    end

    // verilog_format: off  (the two differ only in name)
    if (RADIX == 3) begin : g_three
      rtlfft_butterfly3 #(.IN_WIDTH(IN_WIDTH), .DROP(DROP), .OUT_WIDTH(OUT_WIDTH), .TWIDDLE_WIDTH(TWIDDLE_WIDTH))
          u_butterfly (.clk, .en, .x(legs), .y(results));
    end else begin : g_five
      rtlfft_butterfly5 #(.IN_WIDTH(IN_WIDTH), .DROP(DROP), .OUT_WIDTH(OUT_WIDTH), .TWIDDLE_WIDTH(TWIDDLE_WIDTH))
          u_butterfly (.clk, .en, .x(legs), .y(results));
    end
    // verilog_format: on
  endgenerate

  // Result j is in line j - 1. The last has only the top bit set, so the bits below that are enough to choose.
  function automatic logic [2*OUT_WIDTH-1:0] pick(input logic [LAST*2*OUT_WIDTH-1:0] lines,
                                                  input logic [SEGMENT_BITS-1:0] result);
    pick = lines[(LAST-1)*2*OUT_WIDTH+:2*OUT_WIDTH];
    for (int j = 1; j < LAST; j++)
    if ((result & ~LAST[SEGMENT_BITS-1:0]) == SEGMENT_BITS'(j)) pick = lines[(j-1)*2*OUT_WIDTH+:2*OUT_WIDTH];
  endfunction

  rtlfft_delay #(
      .WIDTH(2 * OUT_WIDTH),
      .DEPTH(EARLY)
  ) u_next (
      .clk,
      .en,
      .in (pick(stored, fetched_segment)),
      .out(next)
  );
  always_ff @(posedge clk) if (en) out <= is_first ? results[0] : next;
endmodule
