// Holds each frame's HOP finished samples until the frame has ended, when it is known whether its tlast was right.
// It has room for two frames' samples, so a DAC can take one frame's at its own pace while the next frame comes in.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_overlap_queue #(
    parameter int HOP        = 512,
    parameter int INDEX_BITS = 10,
    parameter int WIDTH      = 33
) (
    input wire clk,
    input wire rst,

    output logic in_ready,  // a sample, the end of a frame, or both are taken
    input wire in_valid,
    input wire [WIDTH-1:0] in,
    input wire in_ends,
    input wire in_bad,  // with in_ends

    input wire out_ready,
    output logic out_valid,
    output logic out_last,
    output logic out_bad,
    output logic [INDEX_BITS-1:0] out_index,
    output logic [WIDTH-1:0] out
);
  localparam int LAST = HOP - 1;

  logic unused_valid, unused_ready;

  assign out_last = out_index == LAST[INDEX_BITS-1:0];

  rtlfft_fifo #(
      .ADDRESS_BITS(rtlfft_math_pkg::max($clog2(2 * HOP), 1)),
      .WIDTH(WIDTH)
  ) u_samples (
      .out_valid(unused_valid),
      .out_ready(out_valid && out_ready),
      .*
  );

  // The samples of at most four frames fit above, so this never fills.
  rtlfft_fifo #(
      .ADDRESS_BITS(2),
      .WIDTH(1)
  ) u_frames (
      .clk,
      .rst,
      .in_valid(in_ready && in_ends),
      .in_ready(unused_ready),
      .in(in_bad),
      .out_valid,
      .out_ready(out_ready && out_last),
      .out(out_bad)
  );

  rtlfft_counter #(
      .BITS(INDEX_BITS),
      .ANY_TOP(HOP != 1 << $clog2(HOP))
  ) u_index (
      .clk,
      .rst,
      .step (out_valid && out_ready),
      .top  (LAST[INDEX_BITS-1:0]),
      .count(out_index)
  );
endmodule
