// Reverses the bits of an index. It is only wires.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_reverse #(
    parameter int BITS = 1
) (
    input  wire  [BITS-1:0] in,
    output logic [BITS-1:0] out
);
  genvar i;
  generate
    for (i = 0; i < BITS; i++) begin : g_bit
      assign out[i] = in[BITS-1-i];
    end
  endgenerate
endmodule
