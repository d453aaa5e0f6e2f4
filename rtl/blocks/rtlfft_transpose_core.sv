// Transposes matrices in place: each word that comes in takes the place of one that has just been read.
//
// In a matrix of M words with N in each row, the j-th word to leave is the one that came in as number j * N, modulo
// M - 1. So a matrix that was written with one stride is read with N times that stride, and so is the next written.
//
// Word 0 is read before its matrix is complete, and waits. That keeps the reads one word ahead of the next matrix.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_transpose_core #(
    parameter int LOG2_N        = 8,
    parameter int LOG2_ROWS     = 6,
    parameter int LOG2_CHANNELS = 0,
    parameter int WIDTH         = 32
) (
    input wire clk,
    input wire rst,

    input wire in_valid,  // only while in_ready
    output logic in_ready,
    input wire in_inverse,  // read on a matrix's first beat
    input wire in_misframed,
    input wire [WIDTH-1:0] in,

    input wire advance,
    output logic out_valid,
    output logic out_inverse,
    output logic out_misframed,  // any beat of the matrix
    output logic [WIDTH-1:0] out
);
  localparam int BITS = LOG2_N + LOG2_ROWS, ADDRESS_BITS = BITS + LOG2_CHANNELS;

  logic write_first_q, write_last, inverse_q, misframed, misframed_q;
  logic full_q, full_misframed_q;  // a whole matrix is written, and not all of it is read
  logic apart, read, read_first_q, read_last;
  logic fetched_q, fetched_first_q, fetched_inverse_q, fetched_misframed_q, may_leave;
  logic [ADDRESS_BITS-1:0] write_address, read_address;
  logic [WIDTH-1:0] fetched;

  assign apart = write_address != read_address;
  assign in_ready = !full_q || apart;
  assign misframed = in_misframed || (misframed_q && !write_first_q);
  assign may_leave = fetched_q && (full_q || !fetched_first_q);
  assign read = (advance || !fetched_q) && (full_q || (read_first_q && !write_first_q));

  // verilog_format: off  (the same for each side)
  rtlfft_transpose_address #(.BITS(BITS), .LOG2_CHANNELS(LOG2_CHANNELS), .TURN(LOG2_N), .LOG2_STRIDE(0))
      u_write (.clk, .rst, .step(in_valid), .last(write_last), .address(write_address));
  rtlfft_transpose_address #(.BITS(BITS), .LOG2_CHANNELS(LOG2_CHANNELS), .TURN(LOG2_N), .LOG2_STRIDE(LOG2_N))
      u_read (.clk, .rst, .step(read), .last(read_last), .address(read_address));
  // verilog_format: on

  rtlfft_ram #(
      .ADDRESS_BITS(ADDRESS_BITS),
      .WIDTH(WIDTH)
  ) u_matrix (
      .write(in_valid),
      .write_data(in),
      .read_data(fetched),
      .*
  );

  always_ff @(posedge clk)
    if (rst) begin
      {write_first_q, read_first_q, full_q, fetched_q, out_valid} <= 5'b11000;
    end else begin
      if (in_valid) write_first_q <= write_last;
      if (read) read_first_q <= read_last;
      full_q <= full_q ? !(read && read_last) : in_valid && write_last;
      fetched_q <= read || (fetched_q && !(advance && may_leave));
      if (advance) out_valid <= may_leave;
    end

  always_ff @(posedge clk) begin
    if (in_valid) misframed_q <= misframed;
    if (in_valid && write_first_q) inverse_q <= in_inverse;
    if (in_valid && write_last) full_misframed_q <= misframed;

    if (read) {fetched_first_q, fetched_misframed_q} <= {read_first_q, full_misframed_q};
    if (read && read_first_q) fetched_inverse_q <= inverse_q;
    if (advance) {out_inverse, out_misframed, out} <= {fetched_inverse_q, fetched_misframed_q, fetched};
  end
endmodule
