// The input buffer. It takes a frame in natural order, with each third in a RAM of its own, and then feeds the first
// pass with three samples that are a third of the frame apart.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_dft_load #(
    parameter int POINTS      = 3240,
    parameter int NUMBER_BITS = 6,
    parameter int BITS        = 11,
    parameter int WIDTH       = 16     // of a component
) (
    input wire clk,
    input wire rst,

    input wire in_valid,  // only while in_ready
    output logic in_ready,
    output logic in_last,
    input wire in_misframed,
    input wire in_inverse,  // this and the next are read on a first beat
    input wire [15:0] in_size,
    input wire [2*WIDTH-1:0] in,

    // These hold while `full` is high.
    output logic full,
    output logic [NUMBER_BITS-1:0] number,
    output logic inverse,
    output logic bad,

    input wire feed,  // the first samples come seven cycles later, and then more on each cycle
    output logic [3*2*WIDTH-1:0] out
);
  localparam int SAMPLE = 2 * WIDTH;

  logic first_q, third_ends, misframed_q, illegal, reading, read_last;
  logic [1:0] read_third, out_third;
  logic [ 2:0] thirds_q;  // one-hot
  logic [15:0] size_q;
  logic [BITS-1:0] column_q, last_column, read_column;
  logic [3*rtlfft_dft_pkg::MOST_PASSES-1:0] last_legs;
  logic [5*BITS+6:0] unused_fields;
  logic [SAMPLE-1:0] sample;
  logic [3*SAMPLE-1:0] words, words_q;

  // The size is known three cycles after the first beat. A third has a multiple of 4 samples, so that is in time.
  assign third_ends = column_q == (last_column | BITS'(2'b11));
  assign in_last = third_ends && thirds_q[2];
  assign in_ready = !full;
  assign bad = misframed_q || illegal;

  always_ff @(posedge clk) begin
    if (rst) {first_q, thirds_q, column_q} <= {4'b1001, BITS'(1'b0)};
    else if (in_valid) begin
      first_q  <= in_last;
      column_q <= third_ends ? '0 : column_q + 1'b1;
      if (third_ends) thirds_q <= {thirds_q[1:0], thirds_q[2]};
    end
    full <= !rst && (full ? !read_last : in_valid && in_last);

    if (in_valid && first_q) size_q <= in_size;
    if (in_valid) misframed_q <= in_misframed || (misframed_q && !first_q);
  end

  rtlfft_direction #(
      .WIDTH(WIDTH)
  ) u_direction (
      .accepted(in_valid),
      .first(first_q && !full),
      .out(sample),
      .*
  );
  rtlfft_dft_size #(
      .POINTS(POINTS),
      .NUMBER_BITS(NUMBER_BITS)
  ) u_size (
      .clk,
      .size(size_q),
      .number_q(number),
      .illegal_q(illegal)
  );
  rtlfft_dft_size_table #(
      .POINTS(POINTS),
      .NUMBER_BITS(NUMBER_BITS),
      .BITS(BITS)
  ) u_table (
      .last_pass(unused_fields[2:0]),
      .halvings(unused_fields[6:3]),
      .five_weight(unused_fields[7+:BITS]),
      .two_weight(unused_fields[7+BITS+:BITS]),
      .last_digits(unused_fields[7+2*BITS+:3*BITS]),
      .*
  );
  rtlfft_dft_order #(
      .POINTS(POINTS),
      .NUMBER_BITS(NUMBER_BITS),
      .BITS(BITS)
  ) u_order (
      .start(feed),
      .valid(reading),
      .last(read_last),
      .third_q(read_third),
      .column_q(read_column),
      .*
  );
  rtlfft_delay #(
      .WIDTH(2),
      .DEPTH(2)
  ) u_third (
      .clk,
      .en (1'b1),
      .in (read_third),
      .out(out_third)
  );

  always_ff @(posedge clk) words_q <= words;

  genvar t;
  generate
    for (t = 0; t < 3; t++) begin : g_third
      localparam int NEXT = (t + 1) % 3, OTHER = (t + 2) % 3;

      logic [SAMPLE-1:0] leg_q;

      rtlfft_ram #(
          .ADDRESS_BITS(BITS),
          .WORDS(POINTS / 3),
          .WIDTH(SAMPLE)
      ) u_ram (
          .clk,
          .write(in_valid && thirds_q[t]),
          .write_address(column_q),
          .write_data(sample),
          .read(reading),
          .read_address(read_column),
          .read_data(words[t*SAMPLE+:SAMPLE])
      );

      // Leg 0 may be in any third, and the other legs follow it round the frame.
      always_ff @(posedge clk)
        case (out_third)
          2'd0: leg_q <= words_q[t*SAMPLE+:SAMPLE];
          2'd1: leg_q <= words_q[NEXT*SAMPLE+:SAMPLE];
          default: leg_q <= words_q[OTHER*SAMPLE+:SAMPLE];
        endcase
      assign out[t*SAMPLE+:SAMPLE] = leg_q;
    end
  endgenerate
endmodule
