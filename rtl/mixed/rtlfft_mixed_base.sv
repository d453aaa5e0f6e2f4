// The part of an odd butterfly that needs no product. With t the total of all its inputs but x0:
//
//   sum = x0 + t, which is result 0          base = x0 - t / (RADIX - 1), on which the others build
//
// Both hold the half that starts a rounding, so that one adder serves every result.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_mixed_base #(
    parameter int LAYERS    = 1,   // of adders that make t: log2(RADIX - 1)
    parameter int IN_WIDTH  = 18,
    parameter int FRACTION  = 2,
    parameter int DROP      = 4,   // the low bits that rtlfft_round_off will drop
    parameter int OUT_WIDTH = 22   // must hold the results, with their fraction
) (
    input wire clk,
    input wire en,
    input wire [1:0][IN_WIDTH-1:0] x0,
    input wire [1:0][IN_WIDTH+LAYERS-1:0] total,  // LAYERS cycles after x0
    output logic [2*OUT_WIDTH-1:0] base,  // SCALE_LATENCY cycles after the total, as the products are
    output logic [2*OUT_WIDTH-1:0] sum  // LAYERS cycles later still, as the other results are
);
  localparam logic [OUT_WIDTH-1:0] HALF = DROP > 0 ? OUT_WIDTH'(1'b1) << (DROP - 1) : '0;

  logic [1:0][OUT_WIDTH-1:0] raised, late, sums, bases;

  genvar p;
  generate
    for (p = 0; p < 2; p++) begin : g_component
      logic [IN_WIDTH-1:0] x;
      logic [IN_WIDTH+LAYERS-1:0] t;
      logic [OUT_WIDTH-1:0] wide;

      assign {x, t} = {x0[p], total[p]};
      assign wide = OUT_WIDTH'({{OUT_WIDTH{t[IN_WIDTH+LAYERS-1]}}, t});
      assign raised[p] = (OUT_WIDTH'({{OUT_WIDTH{x[IN_WIDTH-1]}}, x}) << FRACTION) + HALF;
      assign sums[p] = late[p] + (wide << FRACTION);
      assign bases[p] = late[p] - (wide << (FRACTION - LAYERS));
    end
  endgenerate

  // verilog_format: off  (one line for each delay)
  rtlfft_delay #(.WIDTH(2 * OUT_WIDTH), .DEPTH(LAYERS)) u_x0 (.clk, .en, .in(raised), .out(late));
  rtlfft_delay #(.WIDTH(2 * OUT_WIDTH), .DEPTH(rtlfft_pkg::SCALE_LATENCY)) u_base (.clk, .en, .in(bases), .out(base));
  rtlfft_delay #(.WIDTH(2 * OUT_WIDTH), .DEPTH(rtlfft_pkg::SCALE_LATENCY + LAYERS))
      u_sum (.clk, .en, .in(sums), .out(sum));
  // verilog_format: on

`ifdef RTLFFT_COUNT
  initial $display("complex_adds=2 real_adders=4");
`endif
endmodule
