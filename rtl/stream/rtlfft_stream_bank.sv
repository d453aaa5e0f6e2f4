// One bank of the reorder memory. Data follows its address by one cycle.
//
// A RAM must not be read where it is being written (see rtlfft_ram). With either of these, a slot may be:
//
//   TWO_PAGES    frames alternate between two halves of a RAM that is twice as deep
//   LATE_WRITE   each write waits in a register for a cycle
//
// A late word is not yet in the RAM on the cycle after its write. If it can be read so soon, BYPASS takes it from the
// register.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_stream_bank #(
    parameter int BITS         = 10,
    parameter int WIDTH        = 33,
    parameter bit TWO_PAGES    = 0,
    parameter bit LATE_WRITE   = 0,
    parameter bit BYPASS       = 0,
    parameter bit BYPASS_ALONE = 0    // 1: nothing is written during such a read, which saves a second register
) (
    input wire clk,
    input wire en,

    input wire write,
    input wire write_page,
    input wire [BITS-1:0] write_address,
    input wire [WIDTH-1:0] write_data,

    input wire read_page,
    input wire [BITS-1:0] read_address,
    output logic [WIDTH-1:0] read_data
);
  localparam int RAM_BITS = TWO_PAGES ? BITS + 1 : BITS;
  localparam int LATE = LATE_WRITE ? 1 : 0;

  logic ram_write;
  logic [RAM_BITS-1:0] paged_write_address, ram_write_address, ram_read_address;
  logic [WIDTH-1:0] ram_write_data, ram_read_data;

  assign paged_write_address = RAM_BITS'({write_page, write_address});
  assign ram_read_address = RAM_BITS'({read_page, read_address});

  // A stray write after a reset does no harm, so these need none.
  rtlfft_delay #(
      .WIDTH(1 + RAM_BITS),
      .DEPTH(LATE)
  ) u_late_address (
      .clk,
      .en,
      .in ({write, paged_write_address}),
      .out({ram_write, ram_write_address})
  );
  rtlfft_delay #(
      .WIDTH(WIDTH),
      .DEPTH(LATE)
  ) u_late_data (
      .clk,
      .en (en && write),
      .in (write_data),
      .out(ram_write_data)
  );
  rtlfft_ram #(
      .ADDRESS_BITS(RAM_BITS),
      .WIDTH(WIDTH)
  ) u_ram (
      .clk,
      .write(en && ram_write),
      .write_address(ram_write_address),
      .write_data(ram_write_data),
      .read(en),
      .read_address(ram_read_address),
      .read_data(ram_read_data)
  );

  generate
    if (BYPASS) begin : g_bypass
      logic collided_q;
      logic [WIDTH-1:0] late_word;

      always_ff @(posedge clk) if (en) collided_q <= ram_write && ram_write_address == ram_read_address;
      rtlfft_delay #(
          .WIDTH(WIDTH),
          .DEPTH(BYPASS_ALONE ? 0 : 1)
      ) u_late_word (
          .clk,
          .en,
          .in (ram_write_data),
          .out(late_word)
      );
      assign read_data = collided_q ? late_word : ram_read_data;
    end else begin : g_no_bypass
      assign read_data = ram_read_data;
    end
  endgenerate
endmodule
