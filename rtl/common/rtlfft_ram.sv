// Memory with one write port and one read port. Data follows its address by one clock.
/* verilator lint_off TIMESCALEMOD */
module rtlfft_ram #(
    parameter int ADDRESS_BITS = 4,
    parameter int WORDS        = 1 << ADDRESS_BITS,
    parameter int WIDTH        = 32,
    parameter bit READ_FIRST   = 0                   // 1: a word may be read on the clock that replaces it
) (
    input  wire                     clk,
    input  wire                     write,
    input  wire  [ADDRESS_BITS-1:0] write_address,
    input  wire  [       WIDTH-1:0] write_data,
    input  wire                     read,
    input  wire  [ADDRESS_BITS-1:0] read_address,
    output logic [       WIDTH-1:0] read_data
);
  generate
    if (READ_FIRST) begin : g_read_first
      logic [WIDTH-1:0] words[WORDS];
      always_ff @(posedge clk) if (write) words[write_address] <= write_data;
      always_ff @(posedge clk) if (read) read_data <= words[read_address];
    end else begin : g_any_order
      // Nobody uses what a collision reads. Yosys, Quartus, Synplify and Vivado are each told so, in that
      // order, or they would add logic to settle it.
      (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check", rw_addr_collision = "no" *)
      logic [WIDTH-1:0] words[WORDS];
      always_ff @(posedge clk) if (write) words[write_address] <= write_data;
      always_ff @(posedge clk) if (read) read_data <= words[read_address];
    end
  endgenerate
endmodule
