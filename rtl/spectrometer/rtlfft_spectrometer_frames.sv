// Makes the spectrometer's frames for rtlfft_window. With no overlap and one tap, they are the input's own beats.
// Otherwise they come from the framer's buffer, and the beat that completes a frame stands for all of it.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_spectrometer_frames #(
    parameter int LOG2_BEATS = 10,    // in a frame
    parameter int BITS       = 10,    // of a position
    parameter int HOP        = 1024,  // in beats
    parameter int TAPS       = 1,
    /* verilator lint_off UNUSEDPARAM */  // in an export with no framer
    parameter int REUSE      = 1,
    /* verilator lint_on UNUSEDPARAM */
    parameter int WIDTH      = 32     // of a beat
) (
    input wire clk,
    input wire rst,

    // The beat on the input port.
    output logic in_ready,
    input wire accepted,
    /* verilator lint_off UNUSEDSIGNAL */  // the framer ignores it
    input wire wrong_tlast,
    /* verilator lint_on UNUSEDSIGNAL */
    input wire [WIDTH-1:0] in,
    output logic first,  // it has the frame's settings
    output logic last,
    output logic misframed,

    input wire step,
    output logic out_valid,
    output logic [BITS-1:0] out_position,
    output logic [TAPS*WIDTH-1:0] out
);
  localparam int BEATS = 1 << LOG2_BEATS;

  generate
    if (HOP == BEATS && TAPS == 1) begin : g_as_sent
      localparam int LAST = BEATS - 1;

      assign {in_ready, out_valid, out} = {step, accepted, in};

      rtlfft_frame_counter #(
          .BITS(BITS)
      ) u_counter (
          .in_prefix(1'b0),
          .in_misframed(wrong_tlast),
          .last_position(LAST[BITS-1:0]),
          .position(out_position),
          .*
      );
    end else begin : g_framer
      localparam int SPAN = TAPS * BEATS, COUNT_BITS = $clog2(SPAN + 1);

      logic [COUNT_BITS-1:0] lacking_q;  // the beats that the next frame still needs

      assign {first, last, misframed} = {{2{lacking_q == 1}}, 1'b0};

      always_ff @(posedge clk)
        if (rst) lacking_q <= SPAN[COUNT_BITS-1:0];
        else if (accepted) lacking_q <= last ? HOP[COUNT_BITS-1:0] : lacking_q - 1'b1;

      // export: keep if HOP < POINTS or TAPS > 1
      rtlfft_framer_buffer #(
          .LOG2_BEATS(LOG2_BEATS),
          .BITS(BITS),
          .HOP(HOP),
          .TAPS(TAPS),
          .GROUP(rtlfft_pkg::tap_group(TAPS, REUSE)),
          .WIDTH(WIDTH)
      ) u_buffer (
          .in_valid(accepted),
          .*
      );
      // export: end
    end
  endgenerate
endmodule
