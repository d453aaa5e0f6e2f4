// Writes in * 2^(LSB_EXPONENT - less) as 1.fraction * 2^exponent, rounded to nearest with ties to even,
// in NORMALISE_LATENCY cycles.
//
// Seven stages shift out 64, 32, ... and 1 leading zeros, where there are that many. Each keeps only the
// bits that can still reach the fraction, and a lowest one that records the rest.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_normalise #(
    parameter int IN_WIDTH     = 56,   // at most 128
    parameter int LSB_EXPONENT = -44,
    parameter int FRACTION     = 23
) (
    input  wire                 clk,
    input  wire                 en,
    input  wire  [IN_WIDTH-1:0] in,        // unsigned
    input  wire  [         4:0] less,
    output logic                zero,
    output logic [         7:0] exponent,  // two's complement
    output logic [FRACTION-1:0] fraction
);
  localparam int STAGES = rtlfft_pkg::NORMALISE_LATENCY - 1;
  localparam int WIDTH = rtlfft_math_pkg::max(IN_WIDTH, FRACTION + 3);
  localparam int TOP_EXPONENT = LSB_EXPONENT + WIDTH - 1;

  genvar s;
  generate
    for (s = 0; s <= STAGES; s++) begin : g_stage
      localparam int ZEROS = 1 << (STAGES - s);
      localparam int KEPT = s == 0 ? WIDTH : rtlfft_math_pkg::min(WIDTH, FRACTION + 2 + ZEROS);

      logic [  KEPT-1:0] value;
      logic [STAGES-1:0] shifts;

      if (s == 0) begin : g_input
        assign {shifts, value} = {STAGES'(1'b0), WIDTH'(in)};
      end else begin : g_shift
        localparam int GIVEN = s == 1 ? WIDTH : rtlfft_math_pkg::min(WIDTH, FRACTION + 2 + 2 * ZEROS);
        localparam int SHIFT = ZEROS < WIDTH ? ZEROS : 0;

        logic [GIVEN-1:0] given, moved;
        logic empty;

        assign given = g_stage[s-1].value;
        assign empty = SHIFT > 0 && given[GIVEN-1-:SHIFT>0?SHIFT : 1] == 0;
        assign moved = empty ? given << SHIFT : given;
        always_ff @(posedge clk)
          if (en) begin
            value  <= {moved[GIVEN-1-:KEPT-1], |moved[GIVEN-KEPT:0]};
            shifts <= g_stage[s-1].shifts | STAGES'(empty) << (STAGES - s);
          end
      end
    end
  endgenerate

  logic one, half, rest;
  logic [FRACTION-1:0] truncated;
  logic [7:0] top_exponent;

  rtlfft_delay #(
      .WIDTH(8),
      .DEPTH(STAGES)
  ) u_top_exponent (
      .clk,
      .en,
      .in (TOP_EXPONENT[7:0] - 8'(less)),
      .out(top_exponent)
  );

  assign {one, truncated, half, rest} = g_stage[STAGES].value;

  // A fraction that rounds up to 2 carries into the exponent.
  always_ff @(posedge clk)
    if (en) begin
      zero <= !one;
      {exponent, fraction} <= {top_exponent - 8'(g_stage[STAGES].shifts), truncated} +
          (FRACTION + 8)'(half && (rest || truncated[0]));
    end
endmodule
