// From the transform's bins to the words of a spectrum, in detect_latency cycles. With REUSE it takes a beat in each
// step, and then waits for the whole frame.
//
//   power --> accumulate --> normalise --> binary32, or decibels
/* verilator lint_off TIMESCALEMOD */
module rtlfft_spectrometer_detect #(
    parameter int LOG2_BEATS      = 10,  // in a frame
    parameter int BINS            = 1,   // in a beat
    parameter int INDEX_BITS      = 10,
    parameter int IN_WIDTH        = 23,
    parameter int FULL_SCALE      = 22,  // a component of 2 to this power has a power of 1
    parameter int MAX_LOG2_FRAMES = 10,
    parameter int DSP_WIDTH       = 18,
    parameter bit DECIBELS        = 0,
    parameter bit DC_CENTRED      = 0,
    parameter int REUSE           = 1
) (
    input wire clk,
    input wire rst,
    input wire en,

    output logic step,  // the beat below is taken
    input wire in_valid,
    input wire in_starts,  // this and the next four are from rtlfft_spectrometer_groups
    input wire in_ends,
    input wire in_peak_hold,
    input wire [4:0] in_shift,
    input wire in_bad,
    input wire in_last,
    input wire [INDEX_BITS-1:0] in_index,
    input wire [BINS-1:0][2*IN_WIDTH-1:0] in,

    output logic out_valid,
    output logic out_last,
    output logic out_bad,
    output logic [INDEX_BITS-1:0] out_index,
    output logic [BINS-1:0][(DECIBELS ? 16 : 32)-1:0] out
);
  localparam int POWER_STEPS = rtlfft_pkg::power_latency(REUSE);
  localparam int LATER = rtlfft_pkg::detect_latency(DECIBELS ? 1 : 0, REUSE) - POWER_STEPS * REUSE;
  localparam int TOTAL_WIDTH = 2 * IN_WIDTH + MAX_LOG2_FRAMES;
  localparam int FRACTION = DECIBELS ? 8 : 23;
  localparam int BIAS = DECIBELS ? 0 : 127;

  logic tick, valid, starts, ends, peak_hold, last, bad, replay, total_valid, total_last, total_bad;
  logic [3:0] phase;
  logic [4:0] shift, total_shift, shift_q;
  /* verilator lint_off UNUSEDSIGNAL */  // with REUSE
  logic [INDEX_BITS-1:0] index;
  /* verilator lint_on UNUSEDSIGNAL */
  logic [INDEX_BITS-1:0] total_index;
  logic [BINS-1:0][2*IN_WIDTH-1:0] powers;
  logic [BINS-1:0][TOTAL_WIDTH-1:0] totals;

  rtlfft_accumulate #(
      .LOG2_BEATS(LOG2_BEATS),
      .LANES(BINS),
      .IN_WIDTH(2 * IN_WIDTH),
      .OUT_WIDTH(TOTAL_WIDTH)
  ) u_accumulate (
      .clk,
      .rst,
      .step(en && (valid || replay)),
      .restart(starts),
      .peak_hold,
      .replay,
      .in(powers),
      .out(totals)
  );

  genvar bin;
  generate
    for (bin = 0; bin < BINS; bin++) begin : g_bin
      logic zero;
      logic [7:0] exponent;
      logic [FRACTION-1:0] fraction;

      rtlfft_power #(
          .WIDTH(IN_WIDTH),
          .DSP_WIDTH(DSP_WIDTH),
          .REUSE(REUSE)
      ) u_power (
          .clk,
          .tick,
          .step,
          .phase,
          .in (in[bin]),
          .out(powers[bin])
      );
      rtlfft_normalise #(
          .IN_WIDTH(TOTAL_WIDTH),
          .LSB_EXPONENT(BIAS - 2 * FULL_SCALE),
          .FRACTION(FRACTION)
      ) u_normalise (
          .clk,
          .en,
          .in  (totals[bin]),
          .less(shift_q),
          .zero,
          .exponent,
          .fraction
      );

      if (DECIBELS) begin : g_decibels
        rtlfft_decibels u_decibels (
            .clk,
            .en,
            .zero,
            .exponent,
            .fraction,
            .out(out[bin])
        );
      end else begin : g_binary32
        assign out[bin] = zero ? 32'd0 : {1'b0, exponent, fraction};
      end
    end
  endgenerate

  // ---- What travels beside the bins. Only a group's last frame goes on from the accumulator. ----

  // verilog_format: off  (one line for each delay)
  rtlfft_pace #(.REUSE(REUSE), .STEPS(POWER_STEPS))
      u_pace (.clk, .rst, .may_step(en && !replay), .in_valid, .out_valid(valid), .step, .tick, .phase);
  rtlfft_delay #(.WIDTH(10 + INDEX_BITS), .DEPTH(POWER_STEPS)) u_beside_power (
      .clk, .en(step), .in({in_starts, in_ends, in_peak_hold, in_shift, in_last, in_bad, in_index}),
      .out({starts, ends, peak_hold, shift, last, bad, index}));
  rtlfft_valid_delay #(.DEPTH(LATER)) u_out_valid (.clk, .rst, .en, .in(total_valid), .out(out_valid));
  rtlfft_delay #(.WIDTH(2 + INDEX_BITS), .DEPTH(LATER))
      u_sideband (.clk, .en, .in({total_last, total_bad, total_index}), .out({out_last, out_bad, out_index}));
  // verilog_format: on

  always_ff @(posedge clk) if (en) shift_q <= total_shift;

  generate
    if (REUSE < 2) begin : g_at_once
      assign {replay, total_valid} = {1'b0, valid && ends};
      assign {total_last, total_bad, total_shift, total_index} = {last, bad, shift, index};
    end else begin : g_replay
      logic [LOG2_BEATS-1:0] number;

      rtlfft_spectrometer_replay #(
          .BITS(LOG2_BEATS),
          .DC_CENTRED(DC_CENTRED)
      ) u_replay (
          .clk,
          .rst,
          .en,
          .complete(valid && ends && last),
          .in_bad(bad),
          .in_shift(shift),
          .valid(replay),
          .last(total_last),
          .bad(total_bad),
          .shift(total_shift),
          .bin(number)
      );
      assign {total_valid, total_index} = {replay, INDEX_BITS'(number)};
    end
  endgenerate
endmodule
