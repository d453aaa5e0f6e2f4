// Multiplies each sample by the window's value at its place. With TAPS it is the weighted sum of a polyphase filter
// bank instead. The result is rounded to FRACTION bits below the sample's own. It takes window_latency steps of REUSE
// cycles.
//
//   position --> lookup --> sum over the taps --> round --> out
//   in ---------------------^
/* verilator lint_off TIMESCALEMOD */
module rtlfft_window #(
    parameter int WINDOW       = 1,   // 0: none
    parameter int LOG2_N       = 10,
    parameter int LANES        = 1,
    parameter int COMPONENTS   = 2,   // in a sample
    parameter int TAPS         = 1,
    parameter int BITS         = 10,  // of a position
    parameter int IN_WIDTH     = 16,
    parameter int FRACTION     = 3,
    parameter int OUT_WIDTH    = 19,  // must hold the result
    parameter int WINDOW_WIDTH = 18,
    parameter int DSP_WIDTH    = 18,
    parameter int REUSE        = 1
) (
    input wire clk,
    input wire rst,
    input wire may_step,

    output logic step,  // a beat is taken at the input, and at the output
    input wire in_valid,
    /* verilator lint_off UNUSEDSIGNAL */  // with no window
    input wire [BITS-1:0] position,
    /* verilator lint_on UNUSEDSIGNAL */
    // A beat for each tap, with the newest in the low bits. Each group of taps comes a step after the one before it.
    input wire [TAPS*LANES*COMPONENTS*IN_WIDTH-1:0] in,

    output logic out_valid,
    output logic [LANES*COMPONENTS*OUT_WIDTH-1:0] out
);
  localparam bit WEIGHTED = WINDOW != 0 || TAPS > 1;
  localparam int FULL = IN_WIDTH + WINDOW_WIDTH;
  localparam int DROP = WINDOW_WIDTH - 2 - FRACTION;
  localparam int GROUP = rtlfft_pkg::tap_group(TAPS, REUSE);
  localparam int STEPS = rtlfft_pkg::window_latency(TAPS, REUSE);

  /* verilator lint_off UNUSEDSIGNAL */  // with no window
  logic tick;
  logic [3:0] phase;
  /* verilator lint_on UNUSEDSIGNAL */
  logic [TAPS*LANES*COMPONENTS*IN_WIDTH-1:0] components;

  rtlfft_pace #(
      .REUSE(REUSE),
      .STEPS(STEPS)
  ) u_pace (
      .*
  );
  rtlfft_delay #(
      .WIDTH(TAPS * LANES * COMPONENTS * IN_WIDTH),
      .DEPTH(WEIGHTED ? 2 : STEPS)
  ) u_components (
      .clk,
      .en (step),
      .in,
      .out(components)
  );

  genvar age, lane, c;
  generate
    if (!WEIGHTED) begin : g_none
      assign out = components;
    end else begin : g_window
      wire [BITS-1:0] positions[TAPS];
      wire [LANES*WINDOW_WIDTH-1:0] values[TAPS];

      for (age = 0; age < TAPS; age++) begin : g_tap
        if (age == 0) begin : g_newest
          assign positions[0] = position;
        end else begin : g_older
          // verilog_format: off
          rtlfft_delay #(.WIDTH(BITS), .DEPTH(age % GROUP == 0 ? 1 : 0))
              u_position (.clk, .en(step), .in(positions[age-1]), .out(positions[age]));
          // verilog_format: on
        end

        // export: keep if WINDOW != 0 or TAPS > 1
        rtlfft_window_lookup #(
            .WINDOW(WINDOW),
            .LOG2_N(LOG2_N),
            .LANES(LANES),
            .TAPS(TAPS),
            .TAP(TAPS - 1 - age),
            .BITS(BITS),
            .WIDTH(WINDOW_WIDTH)
        ) u_lookup (
            .clk,
            .step,
            .position(positions[age]),
            .values_q(values[age])
        );
        // export: end
      end

      for (lane = 0; lane < LANES; lane++) begin : g_lane
        logic [COMPONENTS*TAPS*IN_WIDTH-1:0] own_samples;
        logic [TAPS*WINDOW_WIDTH-1:0] own_values;
        logic [COMPONENTS*FULL-1:0] sums;
        /* verilator lint_off UNUSEDSIGNAL */  // a real sample has no second component
        logic [2*OUT_WIDTH-1:0] rounded;
        /* verilator lint_on UNUSEDSIGNAL */

        for (age = 0; age < TAPS; age++) begin : g_tap
          assign own_values[age*WINDOW_WIDTH+:WINDOW_WIDTH] = values[age][lane*WINDOW_WIDTH+:WINDOW_WIDTH];
          for (c = 0; c < COMPONENTS; c++) begin : g_component
            localparam int PLACE = (age * LANES + lane) * COMPONENTS + c;

            assign own_samples[(c*TAPS+age)*IN_WIDTH+:IN_WIDTH] = components[PLACE*IN_WIDTH+:IN_WIDTH];
          end
        end

        rtlfft_window_sum #(
            .TAPS(TAPS),
            .GROUP(GROUP),
            .COMPONENTS(COMPONENTS),
            .IN_WIDTH(IN_WIDTH),
            .WINDOW_WIDTH(WINDOW_WIDTH),
            .DSP_WIDTH(DSP_WIDTH),
            .DROP(DROP),
            .REUSE(REUSE)
        ) u_sum (
            .samples(own_samples),
            .values (own_values),
            .*
        );
        rtlfft_round_off #(
            .IN_WIDTH(FULL),
            .DROP(DROP),
            .OUT_WIDTH(OUT_WIDTH)
        ) u_round (
            .in ((2 * FULL)'(sums)),
            .out(rounded)
        );
        assign out[lane*COMPONENTS*OUT_WIDTH+:COMPONENTS*OUT_WIDTH] = rounded[COMPONENTS*OUT_WIDTH-1:0];
      end
    end
  endgenerate
endmodule
