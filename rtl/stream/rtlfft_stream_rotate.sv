// The rotation that follows one stage of the pipeline.
//
// After stage s, the top s bits of a beat's position are frequency bits, in reverse order, and
// the rest are still time bits. The rotation is W^(frequency * time), over just the bits on each
// side of that line that rtlfft_stream_pkg names. The size of its circle decides the hardware:
//
//   4 points: -i, by a swap and a negation
//   8 points: -i and an eighth turn, by shifts and adds
//   more:     a twiddle table and a complex multiplier
/* verilator lint_off TIMESCALEMOD */
module rtlfft_stream_rotate #(
    parameter int STAGES        = 10,
    parameter int STAGE         = 2,   // counted from 1
    parameter int LANES         = 1,
    parameter int IN_WIDTH      = 18,
    parameter int DROP          = 1,   // low bits to round away; 0 below 8 points
    parameter int OUT_WIDTH     = 18,
    parameter int TWIDDLE_WIDTH = 18,
    parameter int MULTIPLIERS   = 4
) (
    input  wire                                clk,
    input  wire                                rst,
    input  wire                                en,
    /* verilator lint_off UNUSEDSIGNAL */  // only the bits that this rotation counts
    input  wire  [STAGES-1:0]                  last_position,
    /* verilator lint_on UNUSEDSIGNAL */
    input  wire                                in_valid,       // STREAM_LEAD clocks ahead of `in`
    input  wire  [ LANES-1:0][ 2*IN_WIDTH-1:0] in,
    output logic                               out_valid,      // STREAM_LEAD clocks ahead of `out`
    output logic [ LANES-1:0][2*OUT_WIDTH-1:0] out
);
  localparam int LEAD = rtlfft_pkg::STREAM_LEAD;
  localparam int CIRCLE = rtlfft_stream_pkg::circle(STAGES, STAGE);
  localparam int FREQUENCY_BITS = STAGE == STAGES ? STAGES : rtlfft_stream_pkg::frequency_bits(STAGES, STAGE);
  localparam int UNRESOLVED = STAGES - STAGE;
  localparam int BITS = FREQUENCY_BITS + UNRESOLVED;

  logic [BITS-1:0] position;

  rtlfft_counter #(
      .BITS(BITS)
  ) u_position (
      .clk,
      .rst,
      .step (en && in_valid),
      .top  (last_position[BITS-1:0]),
      .count(position)
  );
  rtlfft_valid_delay #(
      .DEPTH(rtlfft_pkg::stream_rotate_latency(CIRCLE))
  ) u_valid (
      .clk,
      .rst,
      .en,
      .in (in_valid),
      .out(out_valid)
  );

  genvar lane;
  generate
    if (CIRCLE == 1) begin : g_sign
      // Every stage negated its differences, so each set bit of the position is one change of sign.
      logic negate;
      rtlfft_delay #(
          .DEPTH(LEAD)
      ) u_negate (
          .clk,
          .en,
          .in (^position),
          .out(negate)
      );

      for (lane = 0; lane < LANES; lane++) begin : g_lane
        rtlfft_reflect #(
            .WIDTH(IN_WIDTH)
        ) u_sign (
            .clk,
            .en,
            .swap(1'b0),
            .negate_re(negate),
            .negate_im(negate),
            .in(in[lane]),
            .out(out[lane])
        );
      end
    end else if (CIRCLE <= 3) begin : g_fixed
      // Only differences are turned, and a difference is never the most negative value.
      logic quarter;
      logic [LANES*2*IN_WIDTH-1:0] turned;
      rtlfft_delay #(
          .DEPTH(LEAD)
      ) u_quarter (
          .clk,
          .en,
          .in (position[BITS-1] && position[BITS-2]),
          .out(quarter)
      );

      for (lane = 0; lane < LANES; lane++) begin : g_lane
        rtlfft_reflect #(
            .WIDTH(IN_WIDTH)
        ) u_quarter_turn (
            .clk,
            .en,
            .swap(quarter),
            .negate_re(1'b0),
            .negate_im(quarter),
            .in(in[lane]),
            .out(turned[lane*2*IN_WIDTH+:2*IN_WIDTH])
        );
      end

      if (CIRCLE == 2) begin : g_quarter
        assign out = turned;
      end else begin : g_eighth
        logic turn;
        rtlfft_delay #(
            .DEPTH(LEAD + 1)
        ) u_turn (
            .clk,
            .en,
            .in (position[BITS-1] && position[BITS-3]),
            .out(turn)
        );

        for (lane = 0; lane < LANES; lane++) begin : g_lane
          rtlfft_stream_eighth_turn #(
              .IN_WIDTH(IN_WIDTH),
              .DROP(DROP),
              .OUT_WIDTH(OUT_WIDTH),
              .TWIDDLE_WIDTH(TWIDDLE_WIDTH)
          ) u_eighth_turn (
              .clk,
              .en,
              .turn,
              .in (turned[lane*2*IN_WIDTH+:2*IN_WIDTH]),
              .out(out[lane])
          );
        end
      end
    end else begin : g_general
      logic [FREQUENCY_BITS-1:0] frequency;
      logic [BITS-1:0] exponent_q;  // frequency * time, built up by adding
      logic [2*TWIDDLE_WIDTH-1:0] twiddle;

      rtlfft_reverse #(
          .BITS(FREQUENCY_BITS)
      ) u_frequency (
          .in (position[BITS-1:UNRESOLVED]),
          .out(frequency)
      );

      always_ff @(posedge clk)
        if (rst) exponent_q <= '0;
        else if (en && in_valid) exponent_q <= &position[UNRESOLVED-1:0] ? '0 : exponent_q + BITS'(frequency);

      rtlfft_twiddle #(
          .LOG2_N(BITS),
          .INDEX_BITS(BITS),
          .WIDTH(TWIDDLE_WIDTH)
      ) u_twiddle (
          .clk,
          .en,
          .index(exponent_q),
          .twiddle
      );

      for (lane = 0; lane < LANES; lane++) begin : g_lane
        rtlfft_stream_product #(
            .IN_WIDTH(IN_WIDTH),
            .DROP(DROP),
            .OUT_WIDTH(OUT_WIDTH),
            .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
            .MULTIPLIERS(MULTIPLIERS)
        ) u_product (
            .clk,
            .en,
            .in (in[lane]),
            .twiddle,
            .out(out[lane])
        );
      end
    end
  endgenerate
endmodule
