// A first-in, first-out queue of 2^ADDRESS_BITS + 1 words, in one RAM. A word moves on each cycle on
// which valid and ready are both high, and can leave two cycles after it came.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_fifo #(
    parameter int ADDRESS_BITS = 4,
    parameter int WIDTH        = 16
) (
    input  wire              clk,
    input  wire              rst,        // synchronous; empties it
    input  wire              in_valid,
    output logic             in_ready,
    input  wire  [WIDTH-1:0] in,
    output logic             out_valid,
    input  wire              out_ready,
    output logic [WIDTH-1:0] out
);
  logic write, read;
  logic [ADDRESS_BITS:0] written_q, read_q;  // the top bit tells full from empty

  assign in_ready = written_q != {!read_q[ADDRESS_BITS], read_q[ADDRESS_BITS-1:0]};
  assign write = in_valid && in_ready;
  assign read = written_q != read_q && (out_ready || !out_valid);

  always_ff @(posedge clk)
    if (rst) begin
      {written_q, read_q, out_valid} <= '0;
    end else begin
      if (write) written_q <= written_q + 1'b1;
      if (read) read_q <= read_q + 1'b1;
      out_valid <= read || (out_valid && !out_ready);
    end

  rtlfft_ram #(
      .ADDRESS_BITS(ADDRESS_BITS),
      .WIDTH(WIDTH)
  ) u_ram (
      .clk,
      .write,
      .write_address(written_q[ADDRESS_BITS-1:0]),
      .write_data(in),
      .read,
      .read_address(read_q[ADDRESS_BITS-1:0]),
      .read_data(out)
  );
endmodule
