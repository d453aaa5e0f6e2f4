// Makes one pass over a frame, on three lanes that share their addresses. So a column of three samples is one word of
// memory, and no two accesses ever need the same bank.
//
//   fed --+--> lanes --+--> results
//         |            |
//         +-- memory <-+
/* verilator lint_off TIMESCALEMOD */
module rtlfft_dft_engine #(
    parameter int POINTS        = 3240,
    parameter int NUMBER_BITS   = 6,
    parameter int BITS          = 11,
    parameter int WIDTH         = 18,
    parameter int TWIDDLE_WIDTH = 18,
    parameter int MULTIPLIERS   = 4,
    parameter int DSP_WIDTH     = 18
) (
    input wire clk,
    input wire rst,

    input wire start,  // the next three hold from this cycle, or from the next, until `done`
    input wire [NUMBER_BITS-1:0] number,
    input wire [2:0] pass,
    input wire [BITS-1:0] last_column,
    input wire [3*2*WIDTH-1:0] fed,  // pass 0's columns, from DFT_FEED_LATENCY cycles after `start`

    output logic write,
    output logic done,  // with the last write
    output logic [BITS-1:0] write_address,
    output logic [3*2*(WIDTH+2)-1:0] results
);
  localparam int EXPONENT_BITS = rtlfft_dft_pkg::exponent_bits(POINTS);
  // The walk runs this far ahead of the samples that enter the lanes. Reading them takes three of those cycles.
  localparam int LEAD = rtlfft_pkg::TWIDDLE_LATENCY + 1;
  localparam int TO_CONTROL = LEAD + rtlfft_pkg::MULTIPLY_LATENCY - 1;

  logic walk_start, walking, read, control_valid, legs_valid, is_fed_q;
  logic [1:0] drop, load;
  logic [2:0] last_leg, leg, control_leg;
  logic [3:0] take;
  logic [7:1] is_b;
  logic [BITS-1:0] span, alike, base, address, read_address, control_base;
  logic [BITS+1:0] unused_step;
  logic [EXPONENT_BITS-1:0] column_unit, lane_unit;
  logic [  3*EXPONENT_BITS-1:0] exponents;
  logic [  2*TWIDDLE_WIDTH-1:0] factors;
  logic [3*2*TWIDDLE_WIDTH-1:0] twiddles;
  logic [3*2*WIDTH-1:0] kept, stored, stored_q, column_q;

  // verilog_format: off  (one line for each delay)
  rtlfft_valid_delay #(.DEPTH(rtlfft_pkg::DFT_FEED_LATENCY - LEAD))
      u_start (.clk, .rst, .en(1'b1), .in(start), .out(walk_start));
  rtlfft_delay #(.WIDTH(1 + BITS), .DEPTH(LEAD - 3))
      u_read (.clk, .en(1'b1), .in({walking, address}), .out({read, read_address}));
  rtlfft_valid_delay #(.DEPTH(TO_CONTROL)) u_valid (.clk, .rst, .en(1'b1), .in(walking), .out(control_valid));
  rtlfft_delay #(.WIDTH(3 + BITS), .DEPTH(TO_CONTROL))
      u_leg (.clk, .en(1'b1), .in({leg, base}), .out({control_leg, control_base}));
  // verilog_format: on

  rtlfft_dft_pass_table #(
      .POINTS(POINTS),
      .NUMBER_BITS(NUMBER_BITS),
      .BITS(BITS),
      .EXPONENT_BITS(EXPONENT_BITS)
  ) u_table (
      .input_step(unused_step),
      .*
  );
  rtlfft_dft_walk #(
      .BITS(BITS),
      .EXPONENT_BITS(EXPONENT_BITS)
  ) u_walk (
      .start(walk_start),
      .valid_q(walking),
      .leg_q(leg),
      .base_q(base),
      .address_q(address),
      .*
  );
  rtlfft_dft_twiddles #(
      .POINTS(POINTS),
      .EXPONENT_BITS(EXPONENT_BITS),
      .WIDTH(TWIDDLE_WIDTH)
  ) u_twiddles (
      .*
  );
  rtlfft_dft_control #(
      .BITS(BITS),
      .TWIDDLE_WIDTH(TWIDDLE_WIDTH)
  ) u_control (
      .in_valid(control_valid),
      .leg(control_leg),
      .base(control_base),
      .legs_valid_q(legs_valid),
      .take_q(take),
      .load_q(load),
      .is_b_q(is_b),
      .write_last(done),
      .*
  );

  rtlfft_ram #(
      .ADDRESS_BITS(BITS),
      .WORDS(POINTS / 3),
      .WIDTH(3 * 2 * WIDTH)
  ) u_memory (
      .write_data(kept),
      .read_data (stored),
      .*
  );

  always_ff @(posedge clk) {is_fed_q, stored_q, column_q} <= {pass == 0, stored, is_fed_q ? fed : stored_q};

  genvar lane;
  generate
    for (lane = 0; lane < 3; lane++) begin : g_lane
      logic [2*(WIDTH+2)-1:0] result;

      rtlfft_dft_lane #(
          .WIDTH(WIDTH),
          .TWIDDLE_WIDTH(TWIDDLE_WIDTH),
          .MULTIPLIERS(MULTIPLIERS),
          .DSP_WIDTH(DSP_WIDTH)
      ) u_lane (
          .in(column_q[lane*2*WIDTH+:2*WIDTH]),
          .twiddle(twiddles[lane*2*TWIDDLE_WIDTH+:2*TWIDDLE_WIDTH]),
          .out(result),
          .*
      );

      assign results[lane*2*(WIDTH+2)+:2*(WIDTH+2)] = result;
      assign kept[lane*2*WIDTH+:2*WIDTH] = {result[WIDTH+2+:WIDTH], result[0+:WIDTH]};
    end
  endgenerate
endmodule
