// Puts the transform's frames into natural or centred order, and adds cyclic prefixes.
//
// For a power of 3 or 5 the order is a reversal of digits, which undoes itself. So one frame of memory serves, as in
// rtlfft_stream_reorder: frames are written by bin and read straight, or written straight and read by bin, in turn.
// Any other order, or a read that starts elsewhere than bin 0, takes two frames, in the even and the odd words.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_mixed_reorder #(
    parameter int POINTS        = 1536,
    parameter int WIDTH         = 33,    // bits in a word
    parameter bit CYCLIC_PREFIX = 0,
    parameter bit DC_CENTRED    = 0
) (
    input  wire  clk,
    input  wire  rst,
    input  wire  en,
    output logic hold, // the input beat is not taken

    input wire in_valid,
    input wire [$clog2(POINTS)-1:0] in_prefix,
    input wire in_inverse,
    input wire in_misframed,
    input wire [WIDTH-1:0] in,

    output logic out_valid,
    output logic out_last,
    output logic [$clog2(POINTS)-1:0] out_bin,
    output logic out_inverse,
    output logic out_misframed,
    output logic [WIDTH-1:0] out
);
  localparam int BITS = $clog2(POINTS), LAST = POINTS - 1;
  localparam int LAG = rtlfft_pkg::mixed_lag(POINTS, CYCLIC_PREFIX ? 1 : 0, DC_CENTRED ? 1 : 0);
  localparam int FRAMES = LAG < LAST ? 1 : 2;
  localparam int LATENCY = rtlfft_pkg::MIXED_READ_LATENCY;

  logic write, in_last, written, start, reading, last, write_odd_q, read_odd_q, inverse_q, misframed_q;
  logic [BITS-1:0] in_position, in_bin, position, from_centre, bin;
  logic [BITS+FRAMES-2:0] write_address, read_address, read_address_q;
  logic [WIDTH-1:0] fetched;

  assign write = in_valid && !hold;
  assign written = write && in_last;
  assign start = FRAMES == 1 ? write && in_position == LAG[BITS-1:0] : written;
  assign bin = DC_CENTRED && !inverse_q ? from_centre : position;

  // verilog_format: off  (one line for each small part)
  rtlfft_mixed_centre #(.POINTS(POINTS)) u_centre (.position, .index(from_centre));
  rtlfft_counter #(.BITS(BITS))
      u_position (.clk, .rst(rst || (en && written)), .step(en && write), .top({BITS{1'b1}}), .count(in_position));
  rtlfft_mixed_index #(.POINTS(POINTS)) u_bin (.clk, .rst, .step(en && write), .index(in_bin), .last(in_last));
  // verilog_format: on

  rtlfft_stream_readout #(
      .BITS(BITS),
      .PREFIXES(CYCLIC_PREFIX),
      .ANY_LENGTH(1)
  ) u_readout (
      .clk,
      .rst,
      .en,
      .last_position(LAST[BITS-1:0]),
      .start,
      .prefix(in_prefix),
      .hold,
      .reading,
      .last,
      .position
  );

  generate
    if (FRAMES == 1) begin : g_one_frame
      logic unused_last;
      logic [BITS-1:0] reversed;

      rtlfft_mixed_index #(
          .POINTS(POINTS)
      ) u_reversed (
          .clk,
          .rst,
          .step (en && reading),
          .index(reversed),
          .last (unused_last)
      );
      assign write_address = write_odd_q ? in_position : in_bin;
      assign read_address  = read_odd_q ? reversed : bin;
    end else begin : g_two_frames
      assign write_address = {in_bin, write_odd_q};
      assign read_address  = {bin, read_odd_q};
    end
  endgenerate

  always_ff @(posedge clk) begin
    if (rst) write_odd_q <= 1'b0;
    else if (en && written) write_odd_q <= !write_odd_q;
    if (en && start) {read_odd_q, inverse_q, misframed_q} <= {write_odd_q, in_inverse, in_misframed};
    if (en) {read_address_q, out} <= {read_address, fetched};
  end

  rtlfft_ram #(
      .ADDRESS_BITS(BITS + FRAMES - 1),
      .WORDS(FRAMES * POINTS),
      .WIDTH(WIDTH)
  ) u_ram (
      .clk,
      .write(en && write),
      .write_address,
      .write_data(in),
      .read(en),
      .read_address(read_address_q),
      .read_data(fetched)
  );

  // verilog_format: off  (one line for each delay)
  rtlfft_valid_delay #(.DEPTH(LATENCY)) u_valid (.clk, .rst, .en, .in(reading), .out(out_valid));
  rtlfft_delay #(.WIDTH(3 + BITS), .DEPTH(LATENCY)) u_sideband (
      .clk, .en, .in({last, inverse_q, misframed_q, bin}), .out({out_last, out_inverse, out_misframed, out_bin}));
  // verilog_format: on
endmodule
