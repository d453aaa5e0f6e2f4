// The memory in front of a serial butterfly, which brings each butterfly's samples together, on consecutive cycles.
// A block is written in order into one of two pages, and is read without a gap:
//
//   first stage    the whole odd transform, once it is complete, in the order of rtlfft_mixed_index
//   later stages   RADIX transforms of one stage less, as the rows of a matrix, column by column
//
// So only the first stage's input can have gaps, and a later stage starts as soon as it cannot overtake its input.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_mixed_gather #(
    parameter int WORDS  = 75,  // in a block
    parameter int RADIX  = 5,
    parameter bit FIRST  = 0,
    parameter int FACTOR = 1,   // for the FIRST stage: the size's power of two
    parameter int WIDTH  = 36
) (
    input wire clk,
    input wire rst,
    input wire en,

    input wire in_valid,  // this and the next are STREAM_LEAD cycles ahead of `in`
    input wire in_centred,  // the block's first sample is number (WORDS + 1) / 2
    input wire [WIDTH-1:0] in,

    output logic out_valid,  // likewise
    output logic [$clog2(RADIX)-1:0] out_leg,
    output logic [WIDTH-1:0] out
);
  localparam int BITS = $clog2(WORDS), LAST = WORDS - 1, LAST_LEG = RADIX - 1;
  localparam int COLUMNS = WORDS / RADIX, LAG = FIRST ? LAST : LAST_LEG * (COLUMNS - 1);

  logic write, centred, start, last, write_page_q, read_page_q;
  logic [BITS-1:0] position, from_centre, write_address, read_address;
  logic [WIDTH-1:0] fetched;

  assign start = write && position == LAG[BITS-1:0];
  assign write_address = centred ? from_centre : position;

  // verilog_format: off  (one line for each small part)
  rtlfft_mixed_centre #(.POINTS(WORDS)) u_centre (.position, .index(from_centre));
  rtlfft_valid_delay #(.DEPTH(rtlfft_pkg::STREAM_LEAD)) u_write (.clk, .rst, .en, .in(in_valid), .out(write));
  rtlfft_delay #(.DEPTH(rtlfft_pkg::STREAM_LEAD)) u_centred (.clk, .en, .in(in_centred), .out(centred));
  rtlfft_counter #(.BITS(BITS), .ANY_TOP(1))
      u_position (.clk, .rst, .step(en && write), .top(LAST[BITS-1:0]), .count(position));
  rtlfft_counter #(.BITS($clog2(RADIX)), .ANY_TOP(1))
      u_leg (.clk, .rst, .step(en && out_valid), .top(LAST_LEG[$clog2(RADIX)-1:0]), .count(out_leg));
  // verilog_format: on

  generate
    if (FIRST) begin : g_index_map
      rtlfft_mixed_index #(
          .POINTS (WORDS),
          .OF_BINS(0),
          .FACTOR (FACTOR)
      ) u_index (
          .clk,
          .rst,
          .step (en && out_valid),
          .index(read_address),
          .last
      );
    end else begin : g_columns
      localparam int BACK = 1 - LAST_LEG * COLUMNS;

      assign last = read_address == LAST[BITS-1:0];
      always_ff @(posedge clk)
        if (rst || (en && last)) read_address <= '0;
        else if (en && out_valid)
          read_address <= read_address + (out_leg[$clog2(RADIX)-1] ? BACK[BITS-1:0] : COLUMNS[BITS-1:0]);
    end
  endgenerate

  always_ff @(posedge clk) begin
    if (rst) {out_valid, write_page_q} <= '0;
    else if (en)
      {out_valid, write_page_q} <= {
        start || (out_valid && !last), write_page_q != (write && position == LAST[BITS-1:0])
      };
    if (en && start) read_page_q <= write_page_q;
    if (en) out <= fetched;
  end

  rtlfft_ram #(
      .ADDRESS_BITS(BITS + 1),
      .WORDS(2 * WORDS),
      .WIDTH(WIDTH)
  ) u_ram (
      .clk,
      .write,
      .write_address({write_address, write_page_q}),
      .write_data(in),
      .read(en),
      .read_address({read_address, read_page_q}),
      .read_data(fetched)
  );
endmodule
