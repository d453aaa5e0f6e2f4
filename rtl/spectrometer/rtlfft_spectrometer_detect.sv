// From the transform's bins to the words of a spectrum, in detect_latency cycles.
//
//   power --> accumulate --> normalise --> binary32, or decibels
/* verilator lint_off TIMESCALEMOD */
module rtlfft_spectrometer_detect #(
    parameter int LOG2_BEATS      = 10,  // in a frame
    parameter int BINS            = 1,   // in a beat
    parameter int SIDEBAND_BITS   = 1,
    parameter int IN_WIDTH        = 23,
    parameter int FULL_SCALE      = 22,  // a component of 2 to this power has a power of 1
    parameter int MAX_LOG2_FRAMES = 10,
    parameter int DSP_WIDTH       = 18,
    parameter bit DECIBELS        = 0
) (
    input wire clk,
    input wire rst,
    input wire en,

    input wire in_valid,
    input wire in_starts,  // this and the next three are from rtlfft_spectrometer_groups
    input wire in_ends,
    input wire in_peak_hold,
    input wire [4:0] in_shift,
    input wire [SIDEBAND_BITS-1:0] in_sideband,
    input wire [BINS-1:0][2*IN_WIDTH-1:0] in,

    output logic out_valid,
    output logic [SIDEBAND_BITS-1:0] out_sideband,
    output logic [BINS-1:0][(DECIBELS ? 16 : 32)-1:0] out
);
  localparam int POWER = rtlfft_pkg::POWER_LATENCY;
  localparam int LATENCY = rtlfft_pkg::detect_latency(DECIBELS ? 1 : 0);
  localparam int TOTAL_WIDTH = 2 * IN_WIDTH + MAX_LOG2_FRAMES;
  localparam int FRACTION = DECIBELS ? 8 : 23;
  localparam int BIAS = DECIBELS ? 0 : 127;

  logic valid, starts, ends, peak_hold;
  logic [4:0] shift;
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
      .step(en && valid),
      .restart(starts),
      .peak_hold,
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
          .DSP_WIDTH(DSP_WIDTH)
      ) u_power (
          .clk,
          .en,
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
          .less(shift),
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

  rtlfft_valid_delay #(
      .DEPTH(POWER)
  ) u_valid (
      .clk,
      .rst,
      .en,
      .in (in_valid),
      .out(valid)
  );
  rtlfft_valid_delay #(
      .DEPTH(LATENCY - POWER)
  ) u_out_valid (
      .clk,
      .rst,
      .en,
      .in (valid && ends),
      .out(out_valid)
  );
  rtlfft_delay #(
      .WIDTH(3),
      .DEPTH(POWER)
  ) u_group (
      .clk,
      .en,
      .in ({in_starts, in_ends, in_peak_hold}),
      .out({starts, ends, peak_hold})
  );
  rtlfft_delay #(
      .WIDTH(5),
      .DEPTH(POWER + 1)
  ) u_shift (
      .clk,
      .en,
      .in (in_shift),
      .out(shift)
  );
  rtlfft_delay #(
      .WIDTH(SIDEBAND_BITS),
      .DEPTH(LATENCY)
  ) u_sideband (
      .clk,
      .en,
      .in (in_sideband),
      .out(out_sideband)
  );
endmodule
