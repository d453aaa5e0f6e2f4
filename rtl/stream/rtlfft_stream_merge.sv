// Joins the lanes' transforms into one. Lane l carries Y_l, the M-point transform of x[LANES*n + l],
// and what is left is the last step of a decimation in time:
//
//   X[k + q*M] = sum over l of  W_LANES^(l*q) * ( W_N^(l*k) * Y_l[k] )
//
// The pipeline gives the two lanes of a pair on alternate beats, so a last commutator, of one beat, parts them first.
// Output lane j holds q = reverse_bits(j), so the whole frame stays in bit-reversed order.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_stream_merge #(
    parameter int STAGES        = 8,   // log2 of M
    parameter int LOG2_LANES    = 2,
    parameter int IN_WIDTH      = 20,
    parameter int DROP          = 2,   // low bits to round away at the rotation
    parameter int WIDTH         = 18,  // bits in each component after it
    parameter int TWIDDLE_WIDTH = 18,
    parameter int MULTIPLIERS   = 4,
    parameter int DSP_WIDTH     = 18
) (
    input wire clk,
    input wire rst,
    input wire en,
    /* verilator lint_off UNUSEDSIGNAL */  // a frame of one beat has nothing to count
    input wire [rtlfft_math_pkg::max(STAGES, 1)-1:0] last_position,
    /* verilator lint_on UNUSEDSIGNAL */
    input wire in_valid,  // STREAM_LEAD cycles ahead of `in`
    input wire [2**LOG2_LANES-1:0][2*IN_WIDTH-1:0] in,
    output logic out_valid,  // STREAM_LEAD cycles ahead of `out`
    output logic [2**LOG2_LANES-1:0][2*(WIDTH+LOG2_LANES)-1:0] out
);
  localparam int LANES = 1 << LOG2_LANES, WORD = 2 * IN_WIDTH, SIDE = LANES / 2 * WORD;

  logic [LANES-1:0][2*WIDTH-1:0] rotated, reversed;
  logic [LANES-1:0][2*(WIDTH+LOG2_LANES)-1:0] spectrum;

  genvar lane;
  generate
    if (STAGES == 0) begin : g_one_beat
      for (lane = 0; lane < LANES; lane++) begin : g_lane
        rtlfft_round #(
            .IN_WIDTH(IN_WIDTH),
            .DROP(DROP),
            .OUT_WIDTH(WIDTH)
        ) u_widen (
            .clk,
            .en,
            .negate(2'b00),
            .in(in[lane]),
            .out(rotated[lane])
        );
      end
    end else begin : g_rotate
      logic valid, negate, is_odd;
      logic [STAGES-1:0] position, k;
      logic [LANES*WORD-1:0] late_q;
      logic [SIDE-1:0] later_q;

      always_ff @(posedge clk) if (en) {late_q, later_q} <= {in, late_q[SIDE+:SIDE]};
      rtlfft_valid_delay u_late (
          .clk,
          .rst,
          .en,
          .in (in_valid),
          .out(valid)
      );

      // The first stage left a factor of -1 on the differences of each pair's upper lane.
      rtlfft_delay #(
          .WIDTH(2),
          .DEPTH(rtlfft_pkg::STREAM_LEAD)
      ) u_place (
          .clk,
          .en,
          .in ({|({position, 1'b0} & ~{1'b0, last_position}), position[0]}),
          .out({negate, is_odd})
      );
      rtlfft_counter #(
          .BITS(STAGES)
      ) u_position (
          .clk,
          .rst,
          .step (en && valid),
          .top  (last_position),
          .count(position)
      );
      rtlfft_reverse #(
          .BITS(STAGES)
      ) u_k (
          .in (position),
          .out(k)
      );

      for (lane = 0; lane < LANES; lane++) begin : g_lane
        logic [2*TWIDDLE_WIDTH-1:0] twiddle;
        logic [WORD-1:0] sample;

        if (lane < LANES / 2) begin : g_lower
          assign sample = is_odd ? later_q[lane*WORD+:WORD] : late_q[lane*WORD+:WORD];
        end else begin : g_upper
          assign sample = is_odd ? late_q[lane*WORD-SIDE+:WORD] : in[lane];
        end

        if (lane == 0) begin : g_unity
          assign twiddle = '0;
        end else begin : g_table
          rtlfft_twiddle #(
              .LOG2_N(STAGES + LOG2_LANES),
              .INDEX_BITS(STAGES),
              .STEP(lane),
              .WIDTH(TWIDDLE_WIDTH)
          ) u_twiddle (
              .clk,
              .en,
              .index(k),
              .twiddle
          );
        end

        rtlfft_stream_product #(
            .IN_WIDTH(IN_WIDTH),
            .DROP(DROP),
            .OUT_WIDTH(WIDTH),
            .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
            .MULTIPLIERS(MULTIPLIERS),
            .DSP_WIDTH(DSP_WIDTH),
            .COARSER(rtlfft_stream_pkg::merge_extra_bits(STAGES, LOG2_LANES)),
            .UNITY(lane == 0)
        ) u_product (
            .clk,
            .en,
            .negate(negate && lane >= LANES / 2),
            .in(sample),
            .twiddle,
            .out(rotated[lane])
        );
      end
    end

    for (lane = 0; lane < LANES; lane++) begin : g_reverse
      localparam int MIRROR = rtlfft_math_pkg::reverse_bits(lane, LOG2_LANES);
      assign reversed[lane] = rotated[MIRROR];
      assign out[lane] = spectrum[MIRROR];
    end
  endgenerate

  rtlfft_dit #(
      .LOG2_N(LOG2_LANES),
      .LOG2_RADIX(2),
      .WIDTH(WIDTH),
      .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
      .MULTIPLIERS(LANES <= 8 ? 0 : MULTIPLIERS)  // W8 alone is made of shifts and adds, as it is in a group
  ) u_transform (
      .clk,
      .en,
      .in (reversed),
      .out(spectrum)
  );
  rtlfft_valid_delay #(
      .DEPTH(rtlfft_pkg::stream_merge_latency(STAGES, LOG2_LANES))
  ) u_valid (
      .clk,
      .rst,
      .en,
      .in (in_valid),
      .out(out_valid)
  );
endmodule
