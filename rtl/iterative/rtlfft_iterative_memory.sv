// A buffer that reads and writes all the legs of a butterfly on every cycle, from one plain RAM
// for each leg. Data follows its index by BANK_READ_LATENCY cycles.
//
// A word's bank is the XOR of its index's digits. The legs of any butterfly differ in LOG2_RADIX
// adjacent bits and no others, so they always lie in different banks.
// Leg 0 also serves single words, and gets its bank whatever the other legs ask for.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_iterative_memory #(
    parameter int INDEX_BITS = 10,
    parameter int LOG2_RADIX = 1,
    parameter int WIDTH      = 36   // bits in a word
) (
    input wire clk,

    input wire write_all,
    input wire write_one,  // leg 0 alone
    input wire [(2**LOG2_RADIX)*INDEX_BITS-1:0] write_indices,
    input wire [(2**LOG2_RADIX)*WIDTH-1:0] write_data,

    input wire read_en,  // the read pipeline's clock enable
    input wire [(2**LOG2_RADIX)*INDEX_BITS-1:0] read_indices,
    output logic [2**LOG2_RADIX-1:0][WIDTH-1:0] read_data
);
  localparam int R = 1 << LOG2_RADIX;
  localparam int ADDRESS_BITS = INDEX_BITS - LOG2_RADIX;
  localparam logic [INDEX_BITS-1:0] LOW_BITS = INDEX_BITS'({INDEX_BITS{LOG2_RADIX'(1)}});  // of each digit

  function automatic logic [LOG2_RADIX-1:0] bank_of(input logic [INDEX_BITS-1:0] index);
    for (int i = 0; i < LOG2_RADIX; i++) bank_of[i] = ^((index >> i) & LOW_BITS);
  endfunction

  function automatic logic [LOG2_RADIX-1:0] leg_in(input logic [LOG2_RADIX-1:0] bank,
                                                   input logic [R*INDEX_BITS-1:0] indices);
    leg_in = '1;
    for (int leg = R - 2; leg >= 0; leg--)
    if (bank_of(indices[leg*INDEX_BITS+:INDEX_BITS]) == bank) leg_in = LOG2_RADIX'(leg);
  endfunction

  // Nets in arrays, so that a selection is a plain multiplexer and not a shifter.
  wire [ADDRESS_BITS-1:0] write_addresses[R], read_addresses[R];
  wire [WIDTH-1:0] written[R], fetched[R];

  genvar bank;
  generate
    for (bank = 0; bank < R; bank++) begin : g_bank
      localparam logic [LOG2_RADIX-1:0] BANK = LOG2_RADIX'(bank);

      logic write_q;
      logic [LOG2_RADIX-1:0] writer, reader;
      logic [ADDRESS_BITS-1:0] write_address_q, read_address_q;
      logic [WIDTH-1:0] write_data_q, word, word_q;

      assign writer = leg_in(BANK, write_indices);
      assign reader = leg_in(BANK, read_indices);
      assign fetched[bank] = word_q;

      always_ff @(posedge clk) begin
        write_q <= write_all || (write_one && writer == 0);
        {write_address_q, write_data_q} <= {write_addresses[writer], written[writer]};
        if (read_en) {read_address_q, word_q} <= {read_addresses[reader], word};
      end

      rtlfft_ram #(
          .ADDRESS_BITS(ADDRESS_BITS),
          .WIDTH(WIDTH)
      ) u_ram (
          .clk,
          .write(write_q),
          .write_address(write_address_q),
          .write_data(write_data_q),
          .read(read_en),
          .read_address(read_address_q),
          .read_data(word)
      );
    end
  endgenerate

  genvar leg;
  generate
    for (leg = 0; leg < R; leg++) begin : g_leg
      logic [LOG2_RADIX-1:0] source;
      logic [WIDTH-1:0] word_q;

      assign write_addresses[leg] = write_indices[leg*INDEX_BITS+LOG2_RADIX+:ADDRESS_BITS];
      assign read_addresses[leg] = read_indices[leg*INDEX_BITS+LOG2_RADIX+:ADDRESS_BITS];
      assign written[leg] = write_data[leg*WIDTH+:WIDTH];
      assign read_data[leg] = word_q;

      rtlfft_delay #(
          .WIDTH(LOG2_RADIX),
          .DEPTH(rtlfft_pkg::BANK_READ_LATENCY - 1)
      ) u_source (
          .clk,
          .en (read_en),
          .in (bank_of(read_indices[leg*INDEX_BITS+:INDEX_BITS])),
          .out(source)
      );
      always_ff @(posedge clk) if (read_en) word_q <= fetched[source];
    end
  endgenerate
endmodule
