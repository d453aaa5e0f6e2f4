// The window's values for the samples of each beat, for `{{ options }}`.
// A row follows its address by one cycle.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_window_rom #(
    /* verilator lint_off UNUSEDPARAM */
    parameter int WINDOW       = 1,
    parameter int POINTS       = 1024,
    parameter int TAPS         = 1,
    /* verilator lint_on UNUSEDPARAM */
    parameter int TAP          = 0,
    parameter int LANES        = 1,
    parameter int ADDRESS_BITS = 9,
    parameter int WIDTH        = 18
) (
    input  wire                     clk,
    input  wire                     en,
    input  wire  [ADDRESS_BITS-1:0] address,
    output logic [ LANES*WIDTH-1:0] values
);
  localparam int SPARE = rtlfft_tech_pkg::spare_columns(1 << ADDRESS_BITS, 1);
  localparam logic [14:0] EVEN = '0, ODD = ~(~EVEN << SPARE);

  /* verilator lint_off UNUSEDSIGNAL */  // the spare columns
  logic [15+LANES*WIDTH-1:0] entry_q;
  /* verilator lint_on UNUSEDSIGNAL */

  assign values = entry_q[LANES*WIDTH-1:0];

  generate
{% for rows in taps %}
    if (TAP == {{ loop.index0 }}) begin : g_tap_{{ loop.index0 }}
      always_ff @(posedge clk)
        if (en)
          case (address)
{{ rows }}
          endcase
    end
{% endfor %}
  endgenerate
endmodule
