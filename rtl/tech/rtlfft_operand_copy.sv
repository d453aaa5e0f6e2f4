// A register for an operand that many multipliers share. Each group of them gets an instance of its own.
//
// On the ECP5, Yosys leaves the operands' registers outside the DSP blocks, and merges those that have the same input.
// One register then drives blocks all over the device. So for such 18-bit blocks the copies are kept apart.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_operand_copy #(
    parameter int WIDTH     = 18,
    parameter int DSP_WIDTH = 18
) (
    input  wire              clk,
    input  wire  [WIDTH-1:0] in,
    output logic [WIDTH-1:0] out
);
  generate
    if (rtlfft_tech_pkg::FOR_YOSYS && DSP_WIDTH == 18) begin : g_kept
      (* keep *) always_ff @(posedge clk) out <= in;
    end else begin : g_plain
      always_ff @(posedge clk) out <= in;
    end
  endgenerate
endmodule
