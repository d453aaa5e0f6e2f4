// A small table in logic. It has no clock.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_logic_rom #(
    parameter int ADDRESS_BITS = 8,
    parameter int WIDTH        = 12
) (
    input  wire  [(2**ADDRESS_BITS)*WIDTH-1:0] entries,  // usually constants, with the first in the low bits
    input  wire  [           ADDRESS_BITS-1:0] address,
    output logic [                  WIDTH-1:0] entry
);
  // Nets in an array, which keeps Yosys from putting the table in block RAM (see spare_columns).
  wire [WIDTH-1:0] rows[2**ADDRESS_BITS];

  genvar row;
  generate
    for (row = 0; row < 2 ** ADDRESS_BITS; row++) begin : g_row
      assign rows[row] = entries[row*WIDTH+:WIDTH];
    end
  endgenerate

  assign entry = rows[address];
endmodule
