// Delays a valid flag by DEPTH clocks. Reset clears it, which drops the data beside it.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_valid_delay #(
    parameter int DEPTH = 1  // at least 1
) (
    input  wire  clk,
    input  wire  rst,
    input  wire  en,
    input  wire  in,
    output logic out
);
  logic [DEPTH-1:0] line_q, line_d;
  assign {out, line_d} = {line_q, in};

  always_ff @(posedge clk)
    if (rst) line_q <= '0;
    else if (en) line_q <= line_d;
endmodule
