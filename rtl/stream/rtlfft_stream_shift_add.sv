// Multiplies by a constant with one adder for each of its signed binary digits. It has no clock.
// Writing the product out keeps synthesis from spending a DSP block on it.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_stream_shift_add #(
    parameter int WIDTH    = 36,  // must hold the product
    parameter int CONSTANT = 257
) (
    /* verilator lint_off UNUSEDSIGNAL */  // when the constant is 0
    input  wire  [WIDTH-1:0] in,
    /* verilator lint_on UNUSEDSIGNAL */
    output logic [WIDTH-1:0] out
);
  // The sparsest digits are where CONSTANT and three times it differ, one place further up.
  localparam int PLUS = (3 * CONSTANT) & ~CONSTANT;
  localparam int MINUS = ~(3 * CONSTANT) & CONSTANT;
  localparam int DIGITS = $clog2((PLUS | MINUS) / 2 + 1);

  genvar digit;
  generate
    for (digit = 0; digit <= DIGITS; digit++) begin : g_digit
      logic [WIDTH-1:0] sum;  // over the digits below this one

      if (digit == 0) begin : g_start
        assign sum = '0;
      end else if (PLUS[digit]) begin : g_add
        assign sum = g_digit[digit-1].sum + (in << (digit - 1));
      end else if (MINUS[digit]) begin : g_subtract
        assign sum = g_digit[digit-1].sum - (in << (digit - 1));
      end else begin : g_skip
        assign sum = g_digit[digit-1].sum;
      end
    end
  endgenerate

  assign out = g_digit[DIGITS].sum;
endmodule
