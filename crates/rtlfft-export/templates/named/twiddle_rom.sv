// The tables of W^(STEP*address) on a circle of POINTS points, for `{{ options }}`.
// Each entry is {imaginary, real}, and follows its address by one cycle.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_twiddle_rom #(
    parameter int POINTS       = 1024,
    parameter int ADDRESS_BITS = 7,
    parameter int STEP         = 1,
    parameter int WIDTH        = 18
) (
    input  wire                     clk,
    input  wire                     en,
    input  wire  [ADDRESS_BITS-1:0] address,
    output logic [     2*WIDTH-1:0] twiddle
);
  generate
{% for table in tables %}
    if (POINTS == {{ table.points }} && ADDRESS_BITS == {{ table.address_bits }} && STEP == {{ table.step }}) begin : g_table{{ loop.index0 }}
      always_ff @(posedge clk)
        if (en)
          case (address)
{{ table.rows }}
          endcase
    end
{% endfor %}
  endgenerate
endmodule
