// The index that stands at a position of a frame in the order of numpy.fft.fftshift. It has no clock.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_mixed_centre #(
    parameter int POINTS = 75
) (
    input  wire  [$clog2(POINTS)-1:0] position,
    output logic [$clog2(POINTS)-1:0] index
);
  localparam int BITS = $clog2(POINTS), HALF = POINTS / 2;

  assign index = position + BITS'(position < HALF[BITS-1:0] ? POINTS - HALF : -HALF);
endmodule
