// The bin that a position of a bit-reversed frame holds, for frames of any size up to 2^BITS.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_stream_bin #(
    parameter int BITS = 10
) (
    input  wire  [BITS-1:0] last_position,
    input  wire  [BITS-1:0] position,       // bits above the frame's size are ignored
    output logic [BITS-1:0] bin
);
  logic [BITS-1:0] reversed;

  // Each halving of the frame leaves a zero at the top of last_position, and one bit too many here.
  function automatic logic [3:0] halvings(input logic [BITS-1:0] mask);
    halvings = '0;
    for (int i = 1; i < BITS; i++) if (!mask[BITS-i]) halvings = 4'(i);
  endfunction

  rtlfft_reverse #(
      .BITS(BITS)
  ) u_reverse (
      .in (position),
      .out(reversed)
  );
  assign bin = reversed >> halvings(last_position);
endmodule
