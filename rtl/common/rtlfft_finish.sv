// Turns a result into an output sample in FINISH_LATENCY cycles: rounds it and saturates each component.
// On the way it can negate either component, and then exchange them, as an inverse transform needs
// (see rtlfft_direction).
/* verilator lint_off TIMESCALEMOD */
module rtlfft_finish #(
    parameter int IN_WIDTH  = 20,
    parameter int DROP      = 3,   // low bits to round away
    parameter int OUT_WIDTH = 16
) (
    input  wire                   clk,
    input  wire                   en,
    input  wire  [           1:0] negate,  // {imaginary, real}
    input  wire                   swap,
    input  wire  [2*IN_WIDTH-1:0] in,
    output logic [ 2*OUT_WIDTH:0] out      // {saturated, imaginary, real}
);
  // One bit more than remains, because the largest value may round up.
  localparam int WIDTH = rtlfft_math_pkg::max(IN_WIDTH - DROP + 1, OUT_WIDTH);

  logic [WIDTH-1:0] re, im;
  logic swap_q;

  function automatic logic overflows(input logic [WIDTH-1:0] component);
    overflows = component[WIDTH-1:OUT_WIDTH-1] != {(WIDTH - OUT_WIDTH + 1) {component[WIDTH-1]}};
  endfunction

  function automatic logic [OUT_WIDTH-1:0] saturate(input logic [WIDTH-1:0] component);
    saturate = overflows(component) ? {component[WIDTH-1], {(OUT_WIDTH - 1) {!component[WIDTH-1]}}} :
        component[OUT_WIDTH-1:0];
  endfunction

  rtlfft_round #(
      .IN_WIDTH(IN_WIDTH),
      .DROP(DROP),
      .OUT_WIDTH(WIDTH)
  ) u_round (
      .clk,
      .en,
      .negate,
      .in,
      .out({im, re})
  );

  always_ff @(posedge clk)
    if (en) begin
      swap_q <= swap;
      out <= {overflows(re) || overflows(im), saturate(swap_q ? re : im), saturate(swap_q ? im : re)};
    end
endmodule
