// Delays a valid flag by DEPTH cycles. Reset clears it, which drops the data beside it.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_valid_delay #(
    parameter int DEPTH = 1  // 0 is a wire
) (
    /* verilator lint_off UNUSEDSIGNAL */  // a wire has no clock
    input  wire  clk,
    input  wire  rst,
    input  wire  en,
    /* verilator lint_on UNUSEDSIGNAL */
    input  wire  in,
    output logic out
);
  generate
    if (DEPTH == 0) begin : g_wire
      assign out = in;
    end else begin : g_line
      logic [DEPTH-1:0] line_q, line_d;
      assign {out, line_d} = {line_q, in};

      always_ff @(posedge clk)
        if (rst) line_q <= '0;
        else if (en) line_q <= line_d;
    end
  endgenerate
endmodule
