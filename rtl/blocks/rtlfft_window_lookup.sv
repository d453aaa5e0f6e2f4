// One tap's coefficients for a beat, two steps after its position.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_window_lookup #(
    parameter int WINDOW = 1,
    parameter int LOG2_N = 10,
    parameter int LANES  = 1,
    parameter int TAPS   = 1,
    parameter int TAP    = 0,
    parameter int BITS   = 10,  // of a position
    parameter int WIDTH  = 18
) (
    input  wire                    clk,
    input  wire                    step,
    input  wire  [       BITS-1:0] position,
    output logic [LANES*WIDTH-1:0] values_q
);
  // A plain window on one lane keeps only its first half, which is read backwards from the 1.0 in the middle.
  localparam int HALVED = LANES == 1 && TAPS == 1 ? 1 : 0;

  logic backwards, middle_q;
  logic [LANES*WIDTH-1:0] values;

  assign backwards = HALVED == 1 && position[BITS-1];

  rtlfft_window_rom #(
      .WINDOW(WINDOW),
      .POINTS(1 << LOG2_N),
      .LANES(LANES),
      .ADDRESS_BITS(BITS - HALVED),
      .WIDTH(WIDTH),
      .TAPS(TAPS),
      .TAP(TAP)
  ) u_rom (
      .clk,
      .en(step),
      .address(backwards ? -position[BITS-HALVED-1:0] : position[BITS-HALVED-1:0]),
      .values
  );

  always_ff @(posedge clk)
    if (step) begin
      middle_q <= backwards && position[BITS-HALVED-1:0] == 0;
      values_q <= middle_q ? (LANES * WIDTH)'(1'b1) << (WIDTH - 2) : values;
    end
endmodule
