// The RADIX - 1 delay lines of an odd stage. Line j holds segment j of a block until the last segment comes, and then
// result j + 1 until it leaves. Each `segment` and `slot` is STREAM_LEAD cycles ahead of its words.
//
// With FEEDBACK both are one memory. Samples are then written as late as results are, so that they share the
// write port. Without, each has its own, which a line shorter than the butterfly's pipeline needs.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_mixed_lines #(
    parameter int RADIX     = 3,
    parameter int DELAY     = 512,
    parameter int BITS      = 9,    // of a slot
    parameter int IN_WIDTH  = 32,   // of a sample
    parameter int OUT_WIDTH = 36,   // of a result, and no less
    parameter int LATENCY   = 6,    // from samples to their results
    parameter bit FEEDBACK  = 1
) (
    input wire clk,
    input wire en,

    input wire in_valid,
    input wire [$clog2(RADIX)-1:0] in_segment,
    input wire [BITS-1:0] in_slot,
    input wire [IN_WIDTH-1:0] in,
    output logic [RADIX-2:0][IN_WIDTH-1:0] samples,  // those of in_slot, during the last segment

    input wire [RADIX-2:0][OUT_WIDTH-1:0] results,
    input wire [BITS-1:0] out_slot,  // with FEEDBACK it is in_slot during the last segment
    output logic [RADIX-2:0][OUT_WIDTH-1:0] stored
);
  localparam int LATE = FEEDBACK ? LATENCY : 0;

  logic write_results;
  logic [RADIX-1:0] write_segment;
  logic [BITS-1:0] sample_slot, result_slot;
  logic [IN_WIDTH-1:0] sample;

  // A stray write after a reset does no harm, so these need none.
  // verilog_format: off  (one line for each delay)
  rtlfft_delay #(.WIDTH(RADIX + BITS), .DEPTH(rtlfft_pkg::STREAM_LEAD + LATE))
      u_sample_slot (.clk, .en, .in({RADIX'(in_valid) << in_segment, in_slot}), .out({write_segment, sample_slot}));
  rtlfft_delay #(.WIDTH(IN_WIDTH), .DEPTH(LATE)) u_sample (.clk, .en, .in, .out(sample));
  rtlfft_delay #(.WIDTH(1 + BITS), .DEPTH(LATENCY - LATE))
      u_result_slot (.clk, .en, .in({write_segment[RADIX-1], sample_slot}), .out({write_results, result_slot}));
  // verilog_format: on

  genvar line;
  generate
    for (line = 0; line < RADIX - 1; line++) begin : g_line
      logic [OUT_WIDTH-1:0] word;

      rtlfft_stream_store #(
          .WORDS(DELAY),
          .BITS (BITS),
          .WIDTH(OUT_WIDTH)
      ) u_results (
          .clk,
          .en,
          .write(write_results || (FEEDBACK && write_segment[line])),
          .write_address(result_slot),
          .read_address(out_slot),
          .in(write_results || !FEEDBACK ? results[line] : OUT_WIDTH'(sample)),
          .out(word)
      );
      assign stored[line] = word;

      if (FEEDBACK) begin : g_shared
        assign samples[line] = word[IN_WIDTH-1:0];
      end else begin : g_own
        rtlfft_stream_store #(
            .WORDS(DELAY),
            .BITS (BITS),
            .WIDTH(IN_WIDTH)
        ) u_samples (
            .clk,
            .en,
            .write(write_segment[line]),
            .write_address(sample_slot),
            .read_address(in_slot),
            .in(sample),
            .out(samples[line])
        );
      end
    end
  endgenerate
endmodule
