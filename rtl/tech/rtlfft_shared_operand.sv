// The register for one operand of a shared multiplier. It takes the whole operand, or one half of it at a time.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_shared_operand #(
    parameter int WIDTH = 18,
    parameter int LOW   = 15,  // bits in the low half, which gets a zero on top as its sign; 0 if there are no halves
    parameter int BITS  = 16   // of the multiplier's port
) (
    input  wire              clk,
    input  wire              en,
    input  wire              low_half,
    input  wire  [WIDTH-1:0] in,
    output logic [ BITS-1:0] out
);
  localparam logic [BITS-1:0] LOW_MASK = ~({BITS{1'b1}} << LOW);

  logic [BITS-1:0] high;

  assign high = BITS'({{BITS{in[WIDTH-1]}}, in} >> LOW);

  always_ff @(posedge clk) if (en) out <= low_half ? in[BITS-1:0] & LOW_MASK : high;
endmodule
