// Delays data by DEPTH cycles. It has no reset, so it can map to shift-register LUTs.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_delay #(
    parameter int WIDTH = 1,
    parameter int DEPTH = 1   // 0 is a wire
) (
    /* verilator lint_off UNUSEDSIGNAL */  // a wire has no clock
    input  wire              clk,
    input  wire              en,
    /* verilator lint_on UNUSEDSIGNAL */
    input  wire  [WIDTH-1:0] in,
    output logic [WIDTH-1:0] out
);
  generate
    if (DEPTH == 0) begin : g_wire
      assign out = in;
    end else if (DEPTH == 1) begin : g_register
      always_ff @(posedge clk) if (en) out <= in;
    end else begin : g_line
      logic [DEPTH*WIDTH-1:0] line_q;
      always_ff @(posedge clk) if (en) line_q <= {line_q[(DEPTH-1)*WIDTH-1:0], in};
      assign out = line_q[(DEPTH-1)*WIDTH+:WIDTH];
    end
  endgenerate
endmodule
