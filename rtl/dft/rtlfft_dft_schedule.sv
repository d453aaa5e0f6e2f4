// Starts each pass. The first waits for a full input buffer, and the last for a free output buffer.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_dft_schedule #(
    parameter int POINTS      = 3240,
    parameter int NUMBER_BITS = 6,
    parameter int BITS        = 11,
    parameter int SIDEBAND    = 2
) (
    input wire clk,
    input wire rst,

    input wire loaded,
    input wire [NUMBER_BITS-1:0] in_number,
    input wire [SIDEBAND-1:0] in_sideband,
    input wire output_free,

    output logic start_q,  // the others hold from this cycle, or from the next, until `done`
    input wire done,
    output logic [2:0] pass_q,
    output logic is_last_q,
    output logic [NUMBER_BITS-1:0] number_q,
    output logic [SIDEBAND-1:0] sideband_q,
    output logic [BITS-1:0] last_column
);
  logic busy_q, is_first, is_last, starts;
  logic [2:0] last_pass;
  logic [3*rtlfft_dft_pkg::MOST_PASSES-1:0] unused_legs;
  logic [5*BITS+3:0] unused_fields;

  assign is_first = pass_q == 0;
  assign is_last  = is_first ? in_number == 0 : pass_q == last_pass;  // only the smallest size has a single pass
  assign starts   = !busy_q && (loaded || !is_first) && (output_free || !is_last);

  always_ff @(posedge clk) begin
    if (rst) begin
      {busy_q, start_q, pass_q} <= '0;
    end else begin
      {busy_q, start_q} <= {starts || (busy_q && !done), starts};
      if (done) pass_q <= is_last_q ? '0 : pass_q + 1'b1;
    end
    if (starts) is_last_q <= is_last;
    if (starts && is_first) {number_q, sideband_q} <= {in_number, in_sideband};
  end

  rtlfft_dft_size_table #(
      .POINTS(POINTS),
      .NUMBER_BITS(NUMBER_BITS),
      .BITS(BITS)
  ) u_table (
      .number(number_q),
      .last_legs(unused_legs),
      .halvings(unused_fields[3:0]),
      .five_weight(unused_fields[4+:BITS]),
      .two_weight(unused_fields[4+BITS+:BITS]),
      .last_digits(unused_fields[4+2*BITS+:3*BITS]),
      .*
  );
endmodule
