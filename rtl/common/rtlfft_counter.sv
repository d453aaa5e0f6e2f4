// Counts steps from 0 up to `top`, and round again.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_counter #(
    parameter int BITS = 1
) (
    input  wire             clk,
    input  wire             rst,
    input  wire             step,
    input  wire  [BITS-1:0] top,   // one less than a power of two
    output logic [BITS-1:0] count
);
  always_ff @(posedge clk)
    if (rst) count <= '0;
    else if (step) count <= (count + 1'b1) & top;
endmodule
