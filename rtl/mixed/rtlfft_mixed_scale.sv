// Multiplies a sample by a real constant with shifts and adds, in SCALE_LATENCY cycles.
// The product keeps FRACTION bits, and the lowest of them records whether any more were set.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_mixed_scale #(
    parameter int IN_WIDTH      = 19,
    parameter int FACTOR        = 56756,  // in the units of a twiddle
    parameter int TWIDDLE_WIDTH = 18,
    parameter int FRACTION      = 2,
    parameter int OUT_WIDTH     = 22      // must hold the result
) (
    input wire clk,
    input wire en,
    input wire [1:0][IN_WIDTH-1:0] in,
    output logic [1:0][OUT_WIDTH-1:0] out
);
  localparam int CUT = TWIDDLE_WIDTH - 2 - FRACTION;

  genvar p;
  generate
    for (p = 0; p < 2; p++) begin : g_component
      logic [OUT_WIDTH+CUT-1:0] product;
      logic [OUT_WIDTH-1:0] component_q;

      rtlfft_shift_add #(
          .WIDTH(IN_WIDTH),
          .A(FACTOR),
          .B(0),
          .OUT_WIDTH(OUT_WIDTH + CUT),
          .DROP(0),
          .LATENCY(rtlfft_pkg::SCALE_LATENCY - 1)
      ) u_product (
          .clk,
          .en,
          .a  (in[p]),
          .b  ({IN_WIDTH{1'b0}}),
          .out(product)
      );
      always_ff @(posedge clk) if (en) component_q <= {product[OUT_WIDTH+CUT-1:CUT+1], |product[CUT:0]};
      assign out[p] = component_q;
    end
  endgenerate
endmodule
