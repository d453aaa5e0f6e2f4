// Turns a sample of two binary32 components into integers, in TO_FIXED_LATENCY cycles. A component that has the
// frame's largest exponent fills the word. A smaller one is shifted right, and rounded to nearest with ties to even.
// A subnormal one counts as zero.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_float_to_fixed #(
    parameter int WIDTH = 26  // 25 to 29, so that the largest component is exact and the longest shift leaves nothing
) (
    input  wire                clk,
    input  wire                en,
    input  wire  [        7:0] largest,  // the frame's exponent, with its bias
    input  wire  [       63:0] in,
    output logic [2*WIDTH-1:0] out
);
  // A sign, the magnitude, a half bit, and a sticky bit that records the rest.
  localparam int BITS = WIDTH + 2;

  logic [1:0] negative;
  logic [2*BITS-1:0] magnitudes;

  function automatic logic [BITS-1:0] shifted(input logic [BITS-1:0] value, input logic [4:0] distance);
    shifted = value >> distance | BITS'(|(value & ~({BITS{1'b1}} << distance)));
  endfunction

  genvar c;
  generate
    for (c = 0; c < 2; c++) begin : g_component
      logic [7:0] exponent, distance;
      logic [ 4:0] distance_q;
      logic [ 2:0] rest_q;
      logic [22:0] fraction_q;
      logic [BITS-1:0] coarse_q, fine_q;

      assign exponent = in[32*c+23+:8];
      assign distance = largest - exponent;

      always_ff @(posedge clk)
        if (en) begin
          fraction_q <= in[32*c+:23];
          distance_q <= exponent == 0 || distance[7:5] != 0 ? 5'd31 : distance[4:0];
          coarse_q <= shifted({2'b01, fraction_q, {(BITS - 25) {1'b0}}}, {distance_q[4:3], 3'd0});
          rest_q <= distance_q[2:0];
          fine_q <= shifted(coarse_q, {2'd0, rest_q});
        end
      assign magnitudes[c*BITS+:BITS] = fine_q;
    end
  endgenerate

  rtlfft_delay #(
      .WIDTH(2),
      .DEPTH(rtlfft_pkg::TO_FIXED_LATENCY - 1)
  ) u_signs (
      .clk,
      .en,
      .in ({in[63], in[31]}),
      .out(negative)
  );
  rtlfft_round #(
      .IN_WIDTH(BITS),
      .DROP(2),
      .OUT_WIDTH(WIDTH)
  ) u_round (
      .clk,
      .en,
      .negate(negative),
      .in(magnitudes),
      .out
  );
endmodule
