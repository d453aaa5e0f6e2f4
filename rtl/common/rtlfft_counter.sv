// Counts steps from 0 up to `top`, and round again.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_counter #(
    parameter int BITS    = 1,
    parameter bit ANY_TOP = 0   // 0: `top` is one less than a power of two, which saves comparing
) (
    input  wire             clk,
    input  wire             rst,
    input  wire             step,
    input  wire  [BITS-1:0] top,
    output logic [BITS-1:0] count
);
  always_ff @(posedge clk)
    if (rst) count <= '0;
    else if (step) count <= !ANY_TOP ? (count + 1'b1) & top : count == top ? '0 : count + 1'b1;
endmodule
