// The output buffer. It takes the last pass's unrounded results, and gives them in natural order, shifted and rounded.
//
// The passes keep their words full at any size. So a smaller frame needs no shift of its own, until its shift would go
// below 0. That rest, or the one that block floating point finds, is the extra shift of rtlfft_rescale.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_dft_unload #(
    parameter int POINTS      = 3240,
    parameter int NUMBER_BITS = 6,
    parameter int BITS        = 11,
    parameter int IN_WIDTH    = 20,
    parameter int DROP        = 3,     // low bits to round away at the least shift
    parameter int LEAST_SHIFT = 12,
    parameter bit BLOCK_FLOAT = 0,
    parameter int OUT_WIDTH   = 16
) (
    input wire clk,
    input wire rst,

    output logic free,
    input wire claim,  // the last pass starts, for the frame that the next three describe
    input wire [NUMBER_BITS-1:0] in_number,
    input wire in_inverse,
    input wire in_bad,
    input wire write,
    input wire write_last,
    input wire [BITS-1:0] write_address,
    input wire [3*2*IN_WIDTH-1:0] in,

    input wire advance,
    output logic out_valid,
    output logic out_last,
    output logic out_inverse,
    output logic out_saturated,
    output logic out_bad,
    output logic [4:0] out_shift,
    output logic [$clog2(POINTS)-1:0] out_index,
    output logic [2*OUT_WIDTH-1:0] out
);
  localparam int LOG2_N = $clog2(POINTS), MOST_HALVINGS = LOG2_N - $clog2(12), SAMPLE = 2 * IN_WIDTH;
  localparam int MOST_EXTRA = rtlfft_math_pkg::max((BLOCK_FLOAT ? LOG2_N + 1 : MOST_HALVINGS) - LEAST_SHIFT, 0);
  localparam int RESCALE = rtlfft_pkg::finish_latency(MOST_EXTRA > 0 ? 1 : 0);
  localparam int READ = 4;  // the address, the RAM, a register and the choice of a lane

  logic written, fetching_q, fetched_last, next_valid;
  logic [1:0] fetch_lane, lane;
  logic [3:0] halvings;
  logic [4:0] least_extra_q, extra_shift_q;
  /* verilator lint_off UNUSEDSIGNAL */  // no shift needs the top bit
  logic [5:0] measured;
  /* verilator lint_on UNUSEDSIGNAL */
  logic [NUMBER_BITS-1:0] number_q;
  logic [BITS-1:0] five_weight, two_weight, address, read_address_q;
  logic [3*BITS-1:0] last_digits;
  logic [3*rtlfft_dft_pkg::MOST_PASSES-1:0] unused_legs;
  logic [BITS+2:0] unused_fields;
  logic [3*SAMPLE-1:0] column, column_q;
  logic [SAMPLE-1:0] sample_q;

  assign out_last = out_valid && !next_valid;  // a frame is fetched without a gap

  always_ff @(posedge clk) begin
    if (rst) {free, fetching_q, out_valid} <= 3'b100;
    else begin
      free <= free ? !claim : advance && out_last;
      fetching_q <= written || (fetching_q && !(advance && fetched_last));
      if (advance) out_valid <= next_valid;
    end
    if (claim) {number_q, out_inverse, out_bad} <= {in_number, in_inverse, in_bad};
    if (free || (advance && out_valid)) out_index <= free ? '0 : out_index + 1'b1;

    least_extra_q <= {1'b0, halvings} > LEAST_SHIFT[4:0] ? {1'b0, halvings} - LEAST_SHIFT[4:0] : '0;
    extra_shift_q <= measured[4:0] > least_extra_q ? measured[4:0] : least_extra_q;
    out_shift <= BLOCK_FLOAT ? LEAST_SHIFT[4:0] + extra_shift_q - {1'b0, halvings} : '0;

    if (advance) begin
      {read_address_q, column_q} <= {address, column};
      sample_q <= lane[1] ? column_q[2*SAMPLE+:SAMPLE] : lane[0] ? column_q[SAMPLE+:SAMPLE] : column_q[0+:SAMPLE];
    end
  end

  // verilog_format: off  (one line for each delay)
  // With no extra shift the rescaling is a cycle shorter. Waiting for that cycle keeps the latency the same.
  rtlfft_valid_delay #(.DEPTH(rtlfft_pkg::DFT_UNLOAD_LATENCY - READ - RESCALE))
      u_written (.clk, .rst, .en(1'b1), .in(write_last), .out(written));
  rtlfft_valid_delay #(.DEPTH(READ + RESCALE - 1))
      u_valid (.clk, .rst, .en(advance), .in(fetching_q), .out(next_valid));
  rtlfft_delay #(.WIDTH(2), .DEPTH(READ - 1)) u_lane (.clk, .en(advance), .in(fetch_lane), .out(lane));
  // verilog_format: on

  rtlfft_dft_size_table #(
      .POINTS(POINTS),
      .NUMBER_BITS(NUMBER_BITS),
      .BITS(BITS)
  ) u_table (
      .number(number_q),
      .last_column(unused_fields[3+:BITS]),
      .last_pass(unused_fields[2:0]),
      .last_legs(unused_legs),
      .*
  );
  rtlfft_dft_bins #(
      .BITS(BITS)
  ) u_bins (
      .step  (advance && fetching_q),
      .last  (fetched_last),
      .lane_q(fetch_lane),
      .*
  );
  rtlfft_ram #(
      .ADDRESS_BITS(BITS),
      .WORDS(POINTS / 3),
      .WIDTH(3 * SAMPLE)
  ) u_ram (
      .write_data(in),
      .read(advance),
      .read_address(read_address_q),
      .read_data(column),
      .*
  );

  generate
    if (BLOCK_FLOAT) begin : g_block_float
      // export: keep if BLOCK_FLOAT == 1
      rtlfft_block_float #(
          .LOG2_N(LOG2_N),
          .COMPONENTS(6),
          .IN_WIDTH(IN_WIDTH),
          .DROP(DROP),
          .MOST_EXTRA(MOST_EXTRA),
          .OUT_WIDTH(OUT_WIDTH)
      ) u_measure (
          .en(1'b1),
          .halvings(4'd0),
          .valid(write),
          .last(write_last),
          .extra_shift(measured),
          .*
      );
      // export: end
    end else begin : g_fixed
      assign measured = '0;
    end
  endgenerate

  rtlfft_rescale #(
      .IN_WIDTH(IN_WIDTH),
      .DROP(DROP),
      .MOST_EXTRA(MOST_EXTRA),
      .OUT_WIDTH(OUT_WIDTH)
  ) u_rescale (
      .clk,
      .en(advance),
      .extra_shift({1'b0, extra_shift_q}),
      .negate(2'b00),
      .swap(out_inverse),
      .in(sample_q),
      .out({out_saturated, out})
  );
endmodule
