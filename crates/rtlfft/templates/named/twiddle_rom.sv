// The tables of W^(STEP*address) on a circle of POINTS points, for `@OPTIONS@`.
// Each entry is {imaginary, real}, and follows its address by one clock.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_twiddle_rom #(
    parameter int POINTS       = 1024,
    parameter int ADDRESS_BITS = 7,
    parameter int STEP         = 1,
    parameter int WIDTH        = 18
) (
    input  wire                     clk,
    input  wire                     en,
    input  wire  [ADDRESS_BITS-1:0] address,
    output logic [     2*WIDTH-1:0] twiddle
);
  generate
@TABLES@
  endgenerate
endmodule
